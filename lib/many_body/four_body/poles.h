/* The propagators of a four-body diagram, as poles in the mass of a group of daughters. */
#ifndef SD_MANY_BODY_FOUR_BODY_POLES_H
#define SD_MANY_BODY_FOUR_BODY_POLES_H

#include "many_body/four_body/four_body.h"

#include <stdint.h>

/* Bit i stands for daughter i. */
typedef unsigned sd_group;
enum { SD_ALL_FOUR = 15, SD_LIGHT_PAIR = 12 };

static inline bool sd_is_pair(sd_group group)
{
    return 0x1668 >> group & 1;
}

static inline double sd_threshold_of(const sd_four_body *decay, sd_group group)
{
    double sum = 0.0;
    for (int i = 0; i < SD_FOUR; i++)
        sum += group >> i & 1 ? decay->mass[i] : 0.0;
    return sum;
}

/* The daughters whose momentum is that of these fermions of a diagram. */
static inline sd_group sd_daughters_of(const sd_four_body *decay, sd_group fermions)
{
    return decay->crossed && fermions & 1 ? (SD_ALL_FOUR ^ fermions) | 1 : fermions;
}

static inline sd_group sd_group_of_x(const sd_four_body *decay, const sd_four_body_diagram *d)
{
    const sd_group a = 1U << d->a, b = 1U << d->b;
    return sd_daughters_of(decay, d->x.spin == SD_FERMION ? SD_ALL_FOUR ^ a : a | b);
}

static inline sd_group sd_group_of_y(const sd_four_body *decay, const sd_four_body_diagram *d)
{
    return sd_daughters_of(decay, 1U << d->c | 1U << d->d);
}

/* The mass of every group has a range as long as the energy release. This is where a mass lies
 * in it, from 0 to 1. */
static inline double sd_place_of(const sd_four_body *decay, sd_group group, double mass)
{
    return (mass - sd_threshold_of(decay, group)) / sd_energy_release(decay);
}

/* Every pole has at least this width, which keeps it finite at its threshold. */
static inline double sd_least_width(const sd_four_body *decay)
{
    return 1e-6 * sd_energy_release(decay);
}

typedef struct {
    sd_group group;
    double mass, width;
    double blurred_width; /* for rules that must resolve it */
    double outside;       /* how far it is from its range, in units of that */
} sd_group_pole;

/* Bit i stands for entry i of a decay's table of poles. */
typedef uint64_t sd_pole_set;
enum { SD_MOST_POLES = 64 };

static inline sd_pole_set sd_only_pole(int i)
{
    return UINT64_C(1) << i;
}

static inline int sd_first_pole(sd_pole_set set)
{
    return __builtin_ctzll(set);
}

/* A pole nearer than this is smooth in no variable but its own. */
#define SD_NEAR 0.2

static inline bool sd_is_near(const sd_group_pole *pole)
{
    return pole->outside < SD_NEAR;
}

/* Whether a pole's group has one daughter of a pair without the other. */
static inline bool sd_splits(const sd_group_pole *pole, sd_group pair)
{
    return (pole->group & pair) != 0 && (pole->group & pair) != pair;
}

/* The typical size of the product of a diagram's denominators. */
double sd_typical_denominators(const sd_four_body *decay, const sd_four_body_diagram *diagram);

/* The typical size of a diagram's amplitude, up to a factor that all share. */
double sd_diagram_size(const sd_four_body *decay, const sd_four_body_diagram *diagram);

#endif
