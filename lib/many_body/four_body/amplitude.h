/* The squared amplitude, from the products of the momenta, at several points of phase space at
 * once. */
#ifndef SD_MANY_BODY_FOUR_BODY_AMPLITUDE_H
#define SD_MANY_BODY_FOUR_BODY_AMPLITUDE_H

#include "many_body/four_body/contraction.h"
#include "many_body/instruction_set.h"

enum { SD_LANES = 8 };

/* A number for each event, and a loop over them that becomes vector instructions. */
typedef double sd_lanes[SD_LANES];
/* NOLINTNEXTLINE(bugprone-macro-parentheses): `lane` is declared. */
#define SD_FOR_LANES(lane) _Pragma("omp simd") for (int lane = 0; lane < SD_LANES; lane++)

typedef struct {
    sd_lanes re, im;
} sd_complex_lanes;

typedef struct {
    sd_lanes dot[SD_PAIRS]; /* p_i.p_j of the daughters, at sd_pair(i, j) */
} sd_events;

/* residue/(s - position), as the rules at hand see a pole */
typedef struct {
    sd_complex_lanes residue, value;
    sd_lanes s;
} sd_pole_lanes;

typedef struct {
    /* First the work space, so that it is aligned as the whole is. */
    sd_pole_lanes propagator[SD_MOST_POLES];
    sd_lanes counts[SD_MOST_FOUR_BODY_DIAGRAMS]; /* for each summand, 1 or 0 */
    sd_complex_lanes coefficient[SD_AMPLITUDES][SD_OPERATORS];
    sd_lanes spin_sum[SD_MOST_SPIN_SUMS];

    const sd_four_body *decay;
    sd_contraction contraction;
    struct {
        sd_group group;
        double complex position;
    } pole[SD_MOST_POLES];
    sd_pole_set fixed; /* These have one value for all events of a series. */
    sd_pole_set known;
} sd_integrand;

static inline sd_pole_set sd_poles_in(const sd_integrand *integrand)
{
    return integrand->contraction.own_poles | integrand->contraction.rest_poles;
}

/* Begins a series of events. In each lane, only the diagrams with all poles of `cascade` count. */
#define sd_begin_series SD_IN_THIS_COPY(sd_begin_series)
void sd_begin_series(sd_integrand *integrand, const sd_pole_set cascade[SD_LANES]);

/* Adds `weight` times the sum over spins and colours, averaged with the events' mirror images. */
#define sd_add_square SD_IN_THIS_COPY(sd_add_square)
void sd_add_square(sd_integrand *integrand, const sd_events *events, double weight, sd_lanes sum);

#endif
