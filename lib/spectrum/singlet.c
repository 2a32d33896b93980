/* The singlet's self-energies at one loop, from the higgsinos, the singlino and the Higgs bosons.
 * The doublets' vevs are neglected in them, so that S = s + (even + i odd)/sqrt2 is the only
 * background, and each vertex is a derivative of a mass by one of its two parts. */
#include "loops/passarino_veltman.h"
#include "spectrum/point.h"

enum { EVEN, ODD, PARTS };

/* Squared masses and momenta are in units of the squared scale. The sums lack 1/(16 pi^2). */
typedef struct {
    double scale;
    double mass2[PARTS]; /* of the singlet, at tree level */
    double smearing;
    double self_energy[PARTS], tadpole;
} loops;

static double one_point(double m2)
{
    return m2 > 0 ? m2 * (log(m2) - 1) : 0;
}

static double bubble(const loops *l, int part, double m0, double m1)
{
    return sd_bubble_of(l->mass2[part], m0, m1, l->smearing).b0;
}

/* `count` Majorana fermions, whose mass is `mass` + y (even + i odd). */
static void add_fermions(loops *l, int count, double mass, double y)
{
    const double m = mass / l->scale, m2 = m * m, a = one_point(m2);
    for (int part = EVEN; part < PARTS; part++) {
        const double threshold = part == EVEN ? 4 * m2 : 0;
        l->self_energy[part] -=
            count * y * y * (2 * a + (l->mass2[part] - threshold) * bubble(l, part, m2, m2));
    }
    l->tadpole -= 2 * count * y * m * a;
}

/* Two kinds of scalar, each with `count` real fields, and the derivatives of their matrix of
 * squared masses by each part of the singlet. The odd part only turns one kind into the other. */
typedef struct {
    int count;
    double mass2[2];
    double slope[2], mixing_slope[PARTS];
    double curvature[PARTS][2];
} scalar_pair;

static void add_scalars(loops *l, const scalar_pair *s)
{
    const double weight = s->count / 2.0, *m2 = s->mass2;
    for (int i = 0; i < 2; i++) {
        const double a = one_point(m2[i]), slope = s->slope[i] / l->scale;
        l->tadpole += weight * slope * a;
        l->self_energy[EVEN] -= weight * slope * slope * bubble(l, EVEN, m2[i], m2[i]);
        for (int part = EVEN; part < PARTS; part++)
            l->self_energy[part] += weight * s->curvature[part][i] * a;
    }
    for (int part = EVEN; part < PARTS; part++)
        l->self_energy[part] -=
            2 * weight * sd_sq(s->mixing_slope[part] / l->scale) * bubble(l, part, m2[0], m2[1]);
}

/* The doublet that has the vev, with the mass `light`, and the heavy one. */
static scalar_pair doublets(const sd_higgs_sector *h, double light, double scale)
{
    const double v2 = sd_sq(h->vu) + sd_sq(h->vd), lambda = h->lambda;
    const double sin_2b = 2 * h->vu * h->vd / v2, cos_2b = (sd_sq(h->vd) - sd_sq(h->vu)) / v2;
    const double singlino = 2 * h->kappa * h->s + h->mu_prime;
    const double f_term = SD_SQRT2 * lambda * (h->mu + lambda * h->s);
    const double even = lambda * (h->a_lambda + singlino) / SD_SQRT2;
    const double less = lambda * (lambda - h->kappa * sin_2b);
    const double more = lambda * (lambda + h->kappa * sin_2b);
    return (scalar_pair){
        .count = 4,
        .mass2 = {sd_sq(light / scale), (sd_sq(light) + fabs(sd_doublet_mass2(h))) / sd_sq(scale)},
        .slope = {f_term - even * sin_2b, f_term + even * sin_2b},
        .mixing_slope = {even * cos_2b, lambda * (h->a_lambda - singlino) / SD_SQRT2},
        .curvature = {{less, more}, {more, less}}};
}

static scalar_pair singlets(const sd_higgs_sector *h, const double mass2[PARTS])
{
    const double singlino = 2 * h->kappa * h->s + h->mu_prime, k2 = sd_sq(h->kappa);
    const double even_odd_odd = SD_SQRT2 * h->kappa * (singlino - h->a_kappa);
    return (scalar_pair){.count = 1,
                         .mass2 = {mass2[EVEN], mass2[ODD]},
                         .slope = {SD_SQRT2 * h->kappa * (3 * singlino + h->a_kappa), even_odd_odd},
                         .mixing_slope = {0, even_odd_odd},
                         .curvature = {{6 * k2, 2 * k2}, {2 * k2, 6 * k2}}};
}

sd_singlet_masses2 sd_singlet_loops(const sd_point *point, const sd_higgs_sector *h,
                                    sd_singlet_masses2 tree)
{
    const double scale = point->model.parameters.scale, unit = sd_sq(scale);
    const double m_z = point->model.mass[SD_Z];
    loops l = {.scale = scale,
               .mass2 = {fabs(tree.even) / unit, fabs(tree.odd) / unit},
               .smearing = 1e-2 * sd_sq(m_z) / unit};
    add_fermions(&l, 4, h->mu + h->lambda * h->s, h->lambda / SD_SQRT2);
    add_fermions(&l, 1, 2 * h->kappa * h->s + h->mu_prime, SD_SQRT2 * h->kappa);
    const scalar_pair pairs[] = {doublets(h, m_z, scale), singlets(h, l.mass2)};
    for (int i = 0; i < SD_COUNT(pairs); i++)
        add_scalars(&l, &pairs[i]);
    /* The soft mass of the singlet cancels the tadpole. */
    const double soft = -l.tadpole * scale / (SD_SQRT2 * h->s), k = unit / sd_sq(4 * SD_PI);
    return (sd_singlet_masses2){k * (l.self_energy[EVEN] + soft), k * (l.self_energy[ODD] + soft)};
}
