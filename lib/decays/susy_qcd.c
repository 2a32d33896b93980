#include "decays/susy_qcd.h"

#include "decays/susy_qcd_couplings.h"
#include "kinematics/kallen.h"

#include <string.h>

/* Widths and hadronisation cut off the singularities of a threshold at this gap, in GeV. */
static const double soft_gap = 2.0;

/* The least gaps, over the parent's mass, at which gluon terms and triangles keep their digits. */
static const double gluon_gap = 3e-4, triangle_gap = 1e-2;

/* Mass times width of the particles in the gluino's loops, over the outer squared mass. */
static const double smearing = 1e-3;

typedef struct {
    double factor, uncertainty;
} correction;

enum { QUARKS = SD_LEPTON - SD_DOWN, SPARTICLES = SD_GRAVITINO - SD_SDOWN };

struct sd_susy_qcd {
    const sd_parent *parent;
    sd_squark_couplings *couplings; /* NULL until a mode needs them */
    /* By the daughters, so that conjugate modes share an entry. */
    bool known[QUARKS][SPARTICLES];
    correction of[QUARKS][SPARTICLES];
};

static double casimir_of(sd_particle p)
{
    const int colours = sd_particles[p].colours;
    return colours == 8 ? 3.0 : colours == 3 ? 4.0 / 3 : 0.0;
}

/* The legs in units of the scale, with the parent at least `least_gap` above the threshold. No
 * mass is quite 0, since masses regulate the collinear gluons. */
static sd_yukawa_legs legs_of(const sd_parent *parent, sd_squark_vertex v, double least_gap)
{
    const sd_particle particles[SD_LEGS] = {v.quark, v.ino, v.squark};
    const int heavy = sd_particle_of(parent->state) == v.ino ? 1 : SD_SCALAR_LEG;
    sd_yukawa_legs legs;
    double threshold = 0;
    for (int l = 0; l < SD_LEGS; l++) {
        legs.casimir[l] = casimir_of(particles[l]);
        legs.mass[l] = fmax(parent->model->mass[particles[l]], 1e-6 * least_gap);
        threshold += l == heavy ? 0.0 : legs.mass[l];
    }
    legs.mass[heavy] =
        threshold + sqrt(sd_sq(fmax(parent->mass - threshold, 0)) + sd_sq(least_gap));
    for (int l = 0; l < SD_LEGS; l++)
        legs.mass[l] /= parent->parameters->scale;
    return legs;
}

/* The change of 1/alpha_s over one e-fold, with six quarks. */
static const double running = 7 / (2 * SD_PI);

/* The gluons have momenta from that of the daughters, p, up to the parent's mass M. Their
 * logarithms take alpha_s at the geometric mean of 2 p and M. */
static double soft_alpha_s(double alpha_s, const sd_yukawa_legs *legs)
{
    const sd_by_parity w = sd_yukawa_strengths(legs);
    const double heavy = fmax(legs->mass[1], legs->mass[SD_SCALAR_LEG]);
    const double e_folds = log(w.scalar * w.pseudoscalar / sd_sq(sd_sq(heavy))) / 4;
    return alpha_s / fmax(1 + running * alpha_s * e_folds, 1.0 / 3);
}

/* Sommerfeld's factor 1 + delta + delta^2/3 + ..., which is positive, and sums the Coulomb terms of
 * either sign exactly. */
static double resummed(double delta)
{
    return delta == 0.0 ? 1.0 : -2 * delta / expm1(-2 * delta);
}

static double strength_of(sd_chiral c, sd_by_parity weight)
{
    return sd_abs2(c.left + c.right) * weight.scalar +
           sd_abs2(c.left - c.right) * weight.pseudoscalar;
}

/* The size of a factor's departure from 1; at most 1. */
static double departure(double factor)
{
    return fabs(factor - 1) / fmax(factor, 1.0);
}

/* The next order is this one, in which gluon and gluino are not allowed to cancel, times the larger
 * of two parameters: half of itself, and the change of alpha_s over a factor 4 in scale. */
static double next_order(double alpha_s, double gluon_factor, double gluino_factor)
{
    const double size = sqrt(sd_sq(departure(gluon_factor)) + sd_sq(departure(gluino_factor)) +
                             sd_sq(2 * alpha_s / SD_PI));
    return size * sqrt(sd_sq(size / 2) + sd_sq(running * alpha_s * log(4.0)));
}

static correction correct(sd_susy_qcd *loops, sd_squark_vertex v, sd_chiral c)
{
    const sd_parent *parent = loops->parent;
    const sd_yukawa_legs legs = legs_of(parent, v, fmax(soft_gap, gluon_gap * parent->mass));
    const sd_yukawa_legs hard = legs_of(parent, v, fmax(soft_gap, triangle_gap * parent->mass));
    const sd_by_parity weight = sd_yukawa_strengths(&legs);
    const double tree = strength_of(c, weight);
    const sd_chiral dressed = sd_dressed_coupling(loops->couplings, v, c, &hard);
    const double without_gluons = strength_of(dressed, weight);
    if (tree == 0.0 || without_gluons == 0.0)
        return (correction){1.0, 0.0};

    const double alpha_s = soft_alpha_s(sd_sq(parent->parameters->g_s) / (4 * SD_PI), &legs);
    const sd_gluon_terms g = sd_gluon_terms_of(&legs, 1.0);
    const double unit = alpha_s / (4 * SD_PI);
    const sd_by_parity with_gluons = {
        weight.scalar * resummed(unit * (g.virtual.scalar + g.real.scalar)),
        weight.pseudoscalar * resummed(unit * (g.virtual.pseudoscalar + g.real.pseudoscalar))};
    const double full = strength_of(dressed, with_gluons);
    return (correction){full / tree,
                        next_order(alpha_s, full / without_gluons, without_gluons / tree)};
}

/* A vertex that makes a quark is the adjoint of that for quark -> ino squark. */
static sd_chiral coupling_of(const sd_vertex *v)
{
    return v->a & 1 ? v->c : (sd_chiral){conj(v->c.right), conj(v->c.left)};
}

static correction correction_of(sd_susy_qcd *loops, const sd_vertex *vertex)
{
    const correction none = {1.0, 0.0};
    const sd_particle quark = sd_particle_of(vertex->a), other = sd_particle_of(vertex->b);
    if (!loops || quark < SD_DOWN || quark >= SD_LEPTON || other < SD_SDOWN ||
        other >= SD_GRAVITINO)
        return none;
    if (!loops->couplings)
        loops->couplings = sd_squark_couplings_new(loops->parent, smearing);
    if (!loops->couplings)
        return none;

    const int i = quark - SD_DOWN, j = other - SD_SDOWN;
    const sd_particle p = sd_particle_of(loops->parent->state);
    const sd_squark_vertex v = {quark, p < other ? other : p, p < other ? p : other};
    if (!loops->known[i][j])
        loops->of[i][j] = correct(loops, v, coupling_of(vertex));
    loops->known[i][j] = true;
    return loops->of[i][j];
}

sd_susy_qcd *sd_susy_qcd_new(const sd_parent *parent)
{
    if (!parent->settings->scheme->susy_qcd || !parent->settings->qcd ||
        !sd_is_sparticle(sd_particle_of(parent->state)))
        return NULL;
    sd_susy_qcd *loops = sd_arena_take(parent->arena, sizeof *loops);
    if (!loops)
        return NULL;
    loops->parent = parent;
    loops->couplings = NULL;
    memset(loops->known, 0, sizeof loops->known);
    return loops;
}

double sd_susy_qcd_factor(sd_susy_qcd *loops, const sd_vertex *vertex)
{
    return correction_of(loops, vertex).factor;
}

double sd_susy_qcd_uncertainty(sd_susy_qcd *loops, const sd_vertex *vertex)
{
    return correction_of(loops, vertex).uncertainty;
}
