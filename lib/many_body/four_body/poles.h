/* The propagators of a four-body diagram, as poles in the mass of a group of daughters. */
#ifndef SD_MANY_BODY_FOUR_BODY_POLES_H
#define SD_MANY_BODY_FOUR_BODY_POLES_H

#include "many_body/four_body/four_body.h"

/* Bit i stands for daughter i. */
typedef unsigned sd_group;
enum { SD_ALL_FOUR = 15 };

typedef struct {
    sd_group group;
    double mass, width;
    /* In units of the energy release, which is the range of every group's mass: how far the mass
     * is outside that range, and the same with the half width as a second dimension. */
    double outside, distance;
} sd_group_pole;

static inline double sd_threshold_of(const sd_four_body *decay, sd_group group)
{
    double sum = 0.0;
    for (int i = 0; i < SD_FOUR; i++)
        sum += group >> i & 1 ? decay->mass[i] : 0.0;
    return sum;
}

/* A resonance narrower than a thousandth of the energy release is widened to that: its tails, all
 * that is kept, stay. Any other pole gets just enough width to be finite at its threshold. */
static inline sd_group_pole sd_pole_in(const sd_four_body *decay, sd_group group, sd_line line)
{
    const double release = sd_energy_release(decay);
    const double place = (line.mass - sd_threshold_of(decay, group)) / release;
    const double outside = place < 0 ? -place : place > 1 ? place - 1 : 0.0;
    const double least = (outside > 0 || line.spin == SD_FERMION ? 1e-6 : 1e-3) * release;
    const double width = line.width > least ? line.width : least;
    return (sd_group_pole){group, line.mass, width, outside,
                           sqrt(sd_sq(outside) + sd_sq(width / (2 * release)))};
}

static inline sd_group_pole sd_pole_of_x(const sd_four_body *decay, const sd_four_body_diagram *d)
{
    const sd_group a = 1U << d->a, b = 1U << d->b;
    return sd_pole_in(decay, d->x.spin == SD_FERMION ? SD_ALL_FOUR ^ a : a | b, d->x);
}

static inline sd_group_pole sd_pole_of_y(const sd_four_body *decay, const sd_four_body_diagram *d)
{
    return sd_pole_in(decay, 1U << d->c | 1U << d->d, d->y);
}

static inline bool sd_same_pole(const sd_group_pole *p, const sd_group_pole *q)
{
    return p->group == q->group && p->mass == q->mass && p->width == q->width;
}

/* The typical size of a diagram's amplitude, up to a factor that all share. */
double sd_diagram_size(const sd_four_body *decay, const sd_four_body_diagram *diagram);

static inline bool sd_is_pair(sd_group group)
{
    return __builtin_popcount(group) == 2;
}

#endif
