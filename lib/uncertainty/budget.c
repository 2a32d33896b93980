#include "uncertainty/budget.h"

#include <string.h>

/* Between the missing orders of two kinds of channel: they share the parent, not the daughters. */
static const double correlation = 0.5;

/* The calculation lists the daughters of a channel in a fixed order. */
static const sd_channel *same_channel(const sd_table *table, int pdg, const int *daughters)
{
    const sd_decay *decay = sd_table_find(table, pdg);
    for (int i = 0; decay && i < decay->count; i++) {
        const sd_channel *channel = sd_channel_of(table, decay, i);
        if (memcmp(channel->daughters, daughters, sizeof channel->daughters) == 0)
            return channel;
    }
    return NULL;
}

/* The channel of `reference` that this one is, or else the pair of off-shell bosons that it is a
 * part of; failing both, the leading one. */
static const sd_channel *origin_of(const sd_channel *channel, const sd_table *reference, int pdg)
{
    static const int w_pair[SD_MAX_DAUGHTERS] = {24, -24};
    const sd_channel *origin = same_channel(reference, pdg, channel->daughters);
    if (!origin) /* Z Z has the same coupling, and is the rarer. */
        origin = same_channel(reference, pdg, w_pair);
    return origin ? origin : sd_channel_of(reference, sd_table_find(reference, pdg), 0);
}

static void add(double *uncertainty, double shift)
{
    *uncertainty = hypot(*uncertainty, shift);
}

static double shift_of(const sd_channel *origin, int pdg, const sd_table *varied,
                       sd_measure *measure)
{
    const sd_channel *other = same_channel(varied, pdg, origin->daughters);
    return measure(origin->width, other ? other->width : 0.0);
}

static double total_shift(int pdg, const sd_table *reference, const sd_table *varied,
                          sd_measure *measure)
{
    const sd_decay *decay = sd_table_find(reference, pdg), *other = sd_table_find(varied, pdg);
    double shift = 0.0;
    for (int i = 0; i < decay->count; i++)
        shift += shift_of(sd_channel_of(reference, decay, i), pdg, varied, measure);
    for (int i = 0; other && i < other->count; i++) {
        const sd_channel *channel = sd_channel_of(varied, other, i);
        if (!same_channel(reference, pdg, channel->daughters))
            shift += measure(0.0, channel->width);
    }
    return shift;
}

static double varied_width(const sd_channel *channel, int pdg, const sd_table *reference,
                           const sd_table *varied, sd_measure *measure)
{
    const sd_channel *origin = origin_of(channel, reference, pdg);
    return channel->width * (1 + shift_of(origin, pdg, varied, measure) / origin->width);
}

void sd_budget_variation(sd_table *table, sd_decay *decay, const sd_table *reference,
                         const sd_table *varied, sd_measure *measure)
{
    const sd_channel *channels = sd_channel_of(table, decay, 0);
    double listed = 0.0;
    for (int i = 0; i < decay->count; i++)
        listed += varied_width(&channels[i], decay->pdg, reference, varied, measure);
    for (int i = 0; i < decay->count; i++) {
        const double width = varied_width(&channels[i], decay->pdg, reference, varied, measure);
        sd_uncertainty *u = &table->uncertainties[decay->first + i];
        add(&u->width, width - channels[i].width);
        if (listed > 0)
            add(&u->branching_ratio, width / listed - sd_branching_ratio(decay, &channels[i]));
    }
    add(&decay->width_uncertainty, total_shift(decay->pdg, reference, varied, measure));
}

/* The channels that lack the same loops, and their relative shift of a sum of widths. */
typedef struct {
    const int *kind;
    double of_total, of_listed;
} group;

typedef struct {
    group *at;
    int count;
} group_list;

static group *group_of(group_list *groups, const sd_missing_order *order)
{
    for (int i = 0; i < groups->count; i++)
        if (memcmp(groups->at[i].kind, order->kind, sizeof order->kind) == 0)
            return &groups->at[i];
    groups->at[groups->count] = (group){.kind = order->kind};
    return &groups->at[groups->count++];
}

/* Builds the spread of a sum of shifts, of which any two have the correlation. */
typedef struct {
    double sum, squares;
} spread;

static void include(spread *s, double shift)
{
    s->sum += shift;
    s->squares += sd_sq(shift);
}

static double size_of(spread s)
{
    return sqrt(correlation * sd_sq(s.sum) + (1 - correlation) * s.squares);
}

static double of_total(const group_list *groups)
{
    spread s = {0};
    for (int i = 0; i < groups->count; i++)
        include(&s, groups->at[i].of_total);
    return size_of(s);
}

/* A branching ratio moves by the shift of its own width less that of the sum. */
static double of_ratio(const group_list *groups, const group *own, double size)
{
    spread s = {0};
    for (const group *g = groups->at; g < groups->at + groups->count; g++)
        include(&s, (g == own ? size : 0.0) - g->of_listed);
    return size_of(s);
}

void sd_budget_order(sd_table *table, sd_decay *decay, const sd_table *reference,
                     const sd_missing_order *orders, sd_arena *arena)
{
    const sd_decay *whole = sd_table_find(reference, decay->pdg);
    const sd_channel *origins = sd_channel_of(reference, whole, 0);
    const sd_channel *channels = sd_channel_of(table, decay, 0);
    group_list groups = {sd_arena_take(arena, (size_t)whole->count * sizeof(group)), 0};
    if (!groups.at)
        return;
    for (int i = 0; i < whole->count; i++)
        group_of(&groups, &orders[i])->of_total += origins[i].width / whole->width * orders[i].size;
    add(&decay->width_uncertainty, decay->width * of_total(&groups));

    for (int i = 0; i < decay->count; i++) {
        const sd_missing_order *o =
            &orders[origin_of(&channels[i], reference, decay->pdg) - origins];
        group_of(&groups, o)->of_listed += sd_branching_ratio(decay, &channels[i]) * o->size;
    }
    for (int i = 0; i < decay->count; i++) {
        const sd_missing_order *o =
            &orders[origin_of(&channels[i], reference, decay->pdg) - origins];
        sd_uncertainty *u = &table->uncertainties[decay->first + i];
        add(&u->width, channels[i].width * o->size);
        add(&u->branching_ratio, sd_branching_ratio(decay, &channels[i]) *
                                     of_ratio(&groups, group_of(&groups, o), o->size));
    }
}

void sd_budget_close(sd_table *table, const sd_decay *decay)
{
    for (int i = 0; i < decay->count; i++) {
        const double ratio = sd_branching_ratio(decay, sd_channel_of(table, decay, i));
        double *u = &table->uncertainties[decay->first + i].branching_ratio;
        *u = *u < 1e-14 * ratio ? 0.0 : fmin(*u, fmax(ratio, 1 - ratio));
    }
}
