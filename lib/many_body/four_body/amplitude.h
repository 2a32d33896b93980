/* The squared amplitude, from explicit spinors, at four points of phase space at once. */
#ifndef SD_MANY_BODY_FOUR_BODY_AMPLITUDE_H
#define SD_MANY_BODY_FOUR_BODY_AMPLITUDE_H

#include "many_body/four_body/operators.h"

enum { SD_LANES = 4 };

/* In the parent's rest frame. */
typedef struct {
    double p[SD_FOUR][4][SD_LANES]; /* [daughter][E, x, y, z] */
} sd_events;

/* |A|^2 + 2 Re(A conj(B)), where A is the sum of the first `own` diagrams and B of the rest. */
typedef struct {
    const sd_four_body *decay;
    const sd_expansion *diagrams;
    int own, count;
    const sd_group_pole *cascade[2]; /* Unless NULL, only the diagrams with this pole count. */
} sd_share;

/* The sum over spins, colours and the lanes. */
typedef double sd_squarer(const sd_share *share, const sd_events *events);

/* amplitude.c, compiled for any processor and, on x86-64, for AVX2 with FMA. */
sd_squarer sd_square_baseline, sd_square_avx2;

#endif
