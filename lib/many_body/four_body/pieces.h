/* The square of the amplitude as a sum of pieces, each of which has a chart that suits its poles.
 */
#ifndef SD_MANY_BODY_FOUR_BODY_PIECES_H
#define SD_MANY_BODY_FOUR_BODY_PIECES_H

#include "many_body/four_body/charts.h"

/* There are 18 charts for squares, three in each of three families, and six interferences. */
enum { SD_FAMILIES = 4, SD_MOST_PIECES = 40 };

typedef struct {
    sd_share share;
    sd_group outer, inner; /* see sd_chart */
    int family;            /* of its own diagrams */
    bool isotropic;        /* The outer pair decays alike in all directions. */
} sd_piece;

typedef struct {
    const sd_four_body *decay;
    sd_expansion diagrams[SD_MOST_FOUR_BODY_DIAGRAMS];
    const sd_expansion *order[SD_MOST_FOUR_BODY_DIAGRAMS];
    sd_group_pole poles[SD_MOST_POLES];
    sd_piece pieces[SD_MOST_PIECES];
    int diagram_count, pole_count, piece_count;
    double least_product; /* see sd_plan_contraction() */
} sd_plan;

/* What may be given up for speed. */
typedef struct {
    /* The share of the largest diagram's amplitude below which a term is left out. */
    double negligible;
    double negligible_product; /* the same for products of amplitudes */
    /* A narrower resonance gets this width, in units of the energy release, and a faint one more.
     * Its tails, all that is kept, change by about ten times as much. */
    double blur;
} sd_licence;

void sd_plan_pieces(const sd_four_body *decay, sd_licence licence, sd_plan *plan);

/* How fine the rules of a chart are, for each kind of coordinate: from 0, which is good to a few
 * per cent, to SD_FINEST. The masses also take -1. */
enum { SD_MASSES, SD_LINE, SD_SPHERE, SD_KINDS_OF_COORDINATE, SD_FINEST = 5 };
typedef struct {
    int level[SD_KINDS_OF_COORDINATE];
} sd_resolution;

typedef struct {
    double net;   /* in GeV */
    double gross; /* the same with its cascades */
    /* The errors that the rules of level 0 may be expected to leave, by kind of coordinate, as
     * shares of `size`. */
    double doubt[SD_KINDS_OF_COORDINATE], size;
    bool converges_slowly; /* in the masses, as a power of the nodes' number */
    int calls;             /* of sd_add_square() */
} sd_partial_width;

/* Sets up the chart, and the doubts and the convergence in `out`. False if the piece is nothing. */
bool sd_fit_chart(const sd_plan *plan, const sd_piece *piece, sd_resolution resolution,
                  sd_chart *chart, sd_partial_width *out);

/* The chart is work space. There is one copy for each instruction set. */
typedef sd_partial_width sd_piece_integrator(const sd_plan *plan, const sd_piece *piece,
                                             sd_resolution resolution, sd_chart *chart);
sd_piece_integrator sd_integrate_piece_baseline, sd_integrate_piece_avx2;

#endif
