/* Drops the products of operators that light masses and small couplings make negligible. */
#include "many_body/amplitude.h"

#include <string.h>

/* Products of operators below this share of the largest are trimmed. */
static const double negligible_product = 1e-5;

/* The mean square of a diagram's propagator and colour tensor. It leaves out a peak. */
static double strength_of(const sd_amplitude *a, int i)
{
    const double *colour = a->decay->diagrams[i].colour;
    const double range = a->legs.plot.range[a->decay->diagrams[i].spectator];
    const double ends = sd_abs2(a->pole[i]) * sd_abs2(a->pole[i] - range);
    return (sd_sq(colour[0]) + sd_sq(colour[1])) / sqrt(ends + sd_sq(sd_sq(1e-4 * range)));
}

/* What multiplies the square of a coefficient in the integral of |M|^2, roughly. */
static double typical_volume(const sd_amplitude *a)
{
    const double *m = a->legs.plot.mass, *r = a->legs.plot.range;
    double volume = r[1] * r[2] * r[3] / sd_max(r[1], sd_max(r[2], r[3])) / 2;
    for (int leg = 0; leg < SD_LEGS; leg++)
        if (a->decay->spin[leg] == SD_FERMION)
            volume *= SD_SQRT2 * (m[leg] + (leg ? sd_release_of(m) / 3 : 0.0));
    return volume;
}

/* Operators fall into four classes by the chiralities of legs 2 and 3, where the light fermions
 * are. Between classes, each leg that changes its chirality costs its mass over its energy. */
enum { CLASSES = 4 };

/* Sizes are those of squared amplitudes. */
typedef struct {
    unsigned class_of[SD_MOST_OPERATORS];
    double size[SD_MOST_DIAGRAMS][SD_MOST_OPERATORS], largest[CLASSES];
    double overlap[CLASSES]; /* by the exclusive or of two classes; squared */
} survey;

static void take_survey(const sd_amplitude *a, survey *s)
{
    const double *m = a->legs.plot.mass, release = sd_release_of(m);
    double norm[SD_MOST_OPERATORS];
    for (int k = 0; k < a->basis->count; k++) {
        const sd_operator_traits traits = a->basis->traits(&a->legs, k, release);
        norm[k] = sd_sq(traits.size);
        s->class_of[k] = traits.right >> 2;
    }
    s->overlap[0] = 1.0;
    s->overlap[1] = sd_sq(m[2] / (m[2] + release / 6));
    s->overlap[2] = sd_sq(m[3] / (m[3] + release / 6));
    s->overlap[3] = s->overlap[1] * s->overlap[2];

    memset(s->largest, 0, sizeof s->largest);
    for (int i = 0; i < a->decay->count; i++) {
        const sd_numerator *n = &a->numerator[i];
        const double strength = strength_of(a, i);
        for (unsigned rest = n->used; rest; rest &= rest - 1) {
            const int k = sd_lowest_bit(rest);
            s->size[i][k] = strength * norm[k] * sd_abs2(n->coefficient[k]);
            s->largest[s->class_of[k]] = sd_max(s->largest[s->class_of[k]], s->size[i][k]);
        }
    }
}

/* Ignores the products between classes that are below the cut; returns their sum. */
static double ignore_classes(sd_amplitude *a, const survey *s, double cut)
{
    unsigned members[CLASSES] = {0}, ignored[CLASSES] = {0};
    for (int k = 0; k < a->basis->count; k++)
        members[s->class_of[k]] |= 1U << k;
    double lost = 0.0;
    for (int c = 0; c < CLASSES; c++) {
        for (int d = 0; d < CLASSES; d++) {
            const double product = s->largest[c] * s->largest[d] * s->overlap[c ^ d];
            if (product < cut) {
                ignored[c] |= members[d];
                lost += sqrt(product) / 2;
            }
        }
    }
    for (int k = 0; k < a->basis->count; k++)
        a->sums.partners[k] = ~ignored[s->class_of[k]];
    return lost;
}

double sd_amplitude_trim(sd_amplitude *a)
{
    if (!a->basis->traits || a->decay->count < a->basis->worth_trimming)
        return 0.0;
    survey s;
    take_survey(a, &s);
    double partner[CLASSES] = {0}, largest = 0.0;
    for (int c = 0; c < CLASSES; c++) {
        largest = sd_max(largest, s.largest[c]);
        for (int d = 0; d < CLASSES; d++)
            partner[c] = sd_max(partner[c], s.largest[d] * s.overlap[c ^ d]);
    }
    const double cut = sd_sq(negligible_product * largest);
    double lost = ignore_classes(a, &s, cut);
    for (int i = 0; i < a->decay->count; i++) {
        for (unsigned rest = a->numerator[i].used; rest; rest &= rest - 1) {
            const int k = sd_lowest_bit(rest);
            const double product = s.size[i][k] * partner[s.class_of[k]];
            if (product < cut) {
                lost += sqrt(product);
                a->numerator[i].used ^= 1U << k;
            }
        }
    }
    return lost * typical_volume(a);
}
