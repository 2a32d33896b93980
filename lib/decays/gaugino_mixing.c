#include "decays/gaugino_mixing.h"

#include "table/table.h"

#include <stdlib.h>

/* A smaller factor on a width is within what loops do anyway. */
static const double tolerated_factor = 1.5;

/* The neutralino with the most of this gauge eigenstate. */
static int most_like(const sd_model *model, int gaugino)
{
    const double complex(*n)[SD_NEUTRALINOS] = model->mixing.neutralino;
    int best = 0;
    for (int i = 1; i < SD_NEUTRALINOS; i++)
        best = sd_abs2(n[i][gaugino]) > sd_abs2(n[best][gaugino]) ? i : best;
    return best;
}

/* The tree-level mass matrix between two neutralinos, without the singlino. */
static double complex tree_level_entry(const sd_model *model, int i, int j)
{
    const sd_parameters *p = &model->parameters;
    const double complex *a = model->mixing.neutralino[i], *b = model->mixing.neutralino[j];
    const double down = sd_vev_of(p, SD_DOWN_TYPE), up = sd_vev_of(p, SD_UP_TYPE);
    const double complex zino_a = p->g * a[SD_WINO] - p->g_prime * a[SD_BINO];
    const double complex zino_b = p->g * b[SD_WINO] - p->g_prime * b[SD_BINO];
    const double complex higgsino_a = down * a[SD_HIGGSINO_D] - up * a[SD_HIGGSINO_U];
    const double complex higgsino_b = down * b[SD_HIGGSINO_D] - up * b[SD_HIGGSINO_U];
    return p->m1 * conj(a[SD_BINO] * b[SD_BINO]) + p->m2 * conj(a[SD_WINO] * b[SD_WINO]) +
           conj(zino_a * higgsino_b + higgsino_a * zino_b) / SD_SQRT2 -
           sd_higgsino_mass(p) *
               conj(a[SD_HIGGSINO_D] * b[SD_HIGGSINO_U] + a[SD_HIGGSINO_U] * b[SD_HIGGSINO_D]);
}

/* The file's squared angle over the true one; 1 unless its mixing is that of the tree level. */
static double excess_of_mixing(const sd_model *model, int bino, int wino)
{
    const double complex(*n)[SD_NEUTRALINOS] = model->mixing.neutralino;
    /* Masses of opposite signs add. */
    const double complex overlap = n[bino][SD_BINO] * conj(n[wino][SD_WINO]);
    const double complex phase = overlap * overlap / sd_abs2(overlap);
    const double complex tree =
        phase * tree_level_entry(model, wino, wino) - tree_level_entry(model, bino, bino);
    const double complex pole =
        phase * model->mass[SD_NEUTRALINO + wino] - model->mass[SD_NEUTRALINO + bino];
    const double mixing = sd_abs2(tree * n[bino][SD_WINO]);
    if (!(sd_abs2(tree_level_entry(model, bino, wino)) < sd_sq(0.2) * mixing))
        return 1.0;
    return sd_abs2(pole) / sd_abs2(tree);
}

static double width_to(const sd_parent *parent, sd_particle daughter)
{
    const sd_decay *decay = sd_table_find(parent->table, sd_pdg_of(parent->state));
    double width = 0.0;
    for (int i = 0; i < decay->count; i++) {
        const sd_channel *channel = sd_channel_of(parent->table, decay, i);
        width += abs(channel->daughters[0]) == sd_particles[daughter].pdg ? channel->width : 0.0;
    }
    return width;
}

void sd_warn_of_gaugino_mixing(const sd_parent *parent)
{
    const sd_model *model = parent->model;
    const sd_particle p = sd_particle_of(parent->state);
    if (!parent->settings->scheme->goldstone_equivalence || !sd_is_electroweakino(p))
        return;
    const int bino = most_like(model, SD_BINO), wino = most_like(model, SD_WINO);
    const sd_particle neutral = SD_NEUTRALINO + bino;
    const sd_particle charged = SD_CHARGINO + (sd_abs2(model->mixing.u[0][0]) < 0.5);
    /* The matching to the Goldstone boson mends the emission of a W well above its threshold. */
    if ((p != neutral && p != charged) || bino == wino ||
        fabs(model->mass[charged] - model->mass[neutral]) > 2 * model->mass[SD_W])
        return;
    const double excess = excess_of_mixing(model, bino, wino);
    const sd_particle daughter = p == charged ? neutral : charged;
    if (fmax(excess, 1 / excess) > tolerated_factor &&
        width_to(parent, daughter) > 0.1 * parent->width)
        sd_warn(parent->report,
                "the neutralino mixing is at tree level, but bino and wino are split %.2g times as "
                "far in MASS: the width of particle %d to %d may be about %.2g times too %s; give "
                "a mixing matrix with the loops that the masses have",
                sqrt(excess), sd_particles[p].pdg, sd_particles[daughter].pdg,
                fmax(excess, 1 / excess), excess > 1 ? "large" : "small");
}
