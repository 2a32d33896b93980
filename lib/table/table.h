/* The result of a calculation: parents, their channels, and the warnings. */
#ifndef SD_TABLE_TABLE_H
#define SD_TABLE_TABLE_H

#include "model/particles.h"
#include "susydecay.h"
#include "table/names.h"

typedef struct {
    int daughters[SD_MAX_DAUGHTERS]; /* padded with 0 */
    double width;
} sd_channel;

/* Of a channel; both are absolute. */
typedef struct {
    double width, branching_ratio;
} sd_uncertainty;

typedef struct {
    double mass;
    double width;  /* of all modes; NaN if one of them was negative or not a number */
    double listed; /* of the channels that passed the cut */
    double width_uncertainty;
    int pdg;
    int first, count; /* its channels among those of the table */
} sd_decay;

/* What the writers need to know of the calculation. */
typedef struct {
    const char *scheme; /* static */
    sd_naming naming;
    bool partial_widths; /* Block SOFTSUSY asks for them. */
    bool stale_top;      /* An old table of the top is replaced even if this one has none. */
} sd_table_origin;

struct sd_table {
    sd_table_origin origin;
    sd_decay decays[SD_PARTICLES]; /* in the order of their codes */
    int decay_count;
    int open; /* the decay that is being filled */
    sd_channel *channels;
    sd_uncertainty *uncertainties; /* one for each channel; NULL unless they were asked for */
    int channel_count, channel_capacity;
    char **warnings;
    int warning_count;
};

/* An empty table; NULL when out of memory. */
sd_table *sd_table_new(void);

/* The decay of a parent or of its antiparticle, or NULL. */
const sd_decay *sd_table_find(const sd_table *table, int pdg);

/* The position in table->channels of a final state, in any order, of this decay; or -1. */
int sd_table_find_channel(const sd_table *table, const sd_decay *decay, const int *daughters,
                          int count);

static inline const sd_channel *sd_channel_of(const sd_table *table, const sd_decay *decay, int i)
{
    return &table->channels[decay->first + i];
}

static inline sd_uncertainty sd_uncertainty_of(const sd_table *table, const sd_channel *channel)
{
    return table->uncertainties[channel - table->channels];
}

static inline double sd_branching_ratio(const sd_decay *decay, const sd_channel *channel)
{
    return channel->width / decay->listed;
}

int sd_daughter_count(const sd_channel *channel);

/* In seconds and in metres; infinite for a stable particle. */
double sd_lifetime(const sd_decay *decay);
double sd_ctau(const sd_decay *decay);

#endif
