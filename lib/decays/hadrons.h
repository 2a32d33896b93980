/* Where hadrons take the place of quarks. */
#ifndef SD_DECAYS_HADRONS_H
#define SD_DECAYS_HADRONS_H

#include "decays/parent.h"
#include "qcd/light_hadrons.h"

enum { SD_MOST_HADRONS = 4, SD_MOST_HADRON_MODES = 12 };

/* One final state of a transition between two colourless fermions. */
typedef struct {
    int codes[SD_MOST_HADRONS + 1]; /* ends with 0 */
    sd_hadrons hadrons;
    sd_chiral coupling; /* for sd_width_to_hadrons() */
} sd_hadron_mode;

/* Lists the modes of s -> a hadrons, open or closed, and returns their number. */
int sd_list_hadron_modes(const sd_parent *parent, sd_state s, sd_state a,
                         sd_hadron_mode modes[SD_MOST_HADRON_MODES]);

/* The mass of the lightest meson with the flavour of this quark. */
double sd_lightest_meson(sd_state quark);

/* The share of a width to quarks that is listed, if `excess` is the energy that the lightest mesons
 * of its heavy quarks leave. */
double sd_share_beyond_mesons(const sd_parent *parent, double excess);

/* The share of the parent's decay to a sparticle and two quarks that is listed as such. It rises
 * from 0 to 1 with the gap, as the hadronic modes fade or past the threshold of a heavy flavour. */
double sd_partonic_share(const sd_parent *parent, sd_state sparticle, sd_state quark,
                         sd_state antiquark);

#endif
