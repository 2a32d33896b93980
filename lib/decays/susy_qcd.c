#include "decays/susy_qcd.h"

#include "decays/goldstone.h"
#include "decays/susy_qcd_couplings.h"
#include "kinematics/kallen.h"

#include <string.h>

/* Widths and hadronisation cut off the singularities of a threshold at this gap, in GeV. */
static const double soft_gap = 2.0;

/* The least gaps, over the parent's mass, at which gluon terms and triangles keep their digits. */
static const double gluon_gap = 3e-4, triangle_gap = 1e-2;

/* A quark of the first two generations is massless below this share of the energy release. */
static const double light_quark = 1e-2;

/* The factors on a width from the gluons and from the gluino's loops. */
typedef struct {
    double gluon, gluino, alpha_s;
} correction;

enum { ROWS = SD_QUARKS + SD_SDOWN - SD_HIGGS, SPARTICLES = SD_GRAVITINO - SD_SDOWN };

struct sd_susy_qcd {
    const sd_parent *parent;
    bool started; /* The rest waits for a mode that needs it. */
    sd_squark_loops squarks;
    /* By the daughters, so that conjugate modes share an entry; see row_of(). */
    bool known[ROWS][SPARTICLES];
    correction of[ROWS][SPARTICLES];
};

/* The parent's mass, raised to at least `least_gap` above the threshold. */
static double above(const sd_parent *parent, double threshold, double least_gap)
{
    return threshold + sqrt(sd_sq(sd_max(parent->mass - threshold, 0)) + sd_sq(least_gap));
}

/* The legs in units of the scale, with the parent so raised. No mass is quite 0, since masses
 * regulate the collinear gluons. */
static inline sd_yukawa_legs legs_of(const sd_susy_qcd *loops, sd_yukawa_legs legs, int heavy,
                                     double least_gap)
{
    double threshold = 0;
    for (int l = 0; l < SD_LEGS; l++) {
        const double mass = sd_max(legs.mass[l], 1e-6 * least_gap);
        legs.mass[l] = mass * loops->squarks.unit;
        threshold += l == heavy ? 0.0 : mass;
    }
    legs.mass[heavy] = above(loops->parent, threshold, least_gap) * loops->squarks.unit;
    return legs;
}

/* The change of 1/alpha_s over one e-fold, with six quarks. */
static const double running = 7 / (2 * SD_PI);

/* The gluons have momenta from that of the daughters, p, up to the parent's mass M. Their
 * logarithms take alpha_s at the geometric mean of 2 p and M. */
static double soft_alpha_s(double alpha_s, double kallen, double mass)
{
    const double e_folds = log(kallen / sd_sq(sd_sq(mass))) / 4;
    return alpha_s / sd_max(1 + running * alpha_s * e_folds, 1.0 / 3);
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
static double next_order(correction c)
{
    const double size =
        sqrt(sd_sq(departure(c.gluon)) + sd_sq(departure(c.gluino)) + sd_sq(2 * c.alpha_s / SD_PI));
    return size * sqrt(sd_sq(size / 2) + sd_sq(running * c.alpha_s * log(4.0)));
}

static const correction none = {1.0, 1.0, 0.0};

static sd_by_parity gluon_factors(const sd_yukawa_legs *legs, bool massless, double alpha_s)
{
    const double unit = alpha_s / (4 * SD_PI);
    if (massless) {
        const double factor = resummed(unit * sd_gluon_term_of_massless(legs));
        return (sd_by_parity){factor, factor};
    }
    const sd_gluon_terms g = sd_gluon_terms_of(legs, 1.0);
    return (sd_by_parity){resummed(unit * (g.virtual.scalar + g.real.scalar)),
                          resummed(unit * (g.virtual.pseudoscalar + g.real.pseudoscalar))};
}

static correction correct(const sd_susy_qcd *loops, sd_squark_vertex v, sd_chiral c)
{
    const sd_parent *parent = loops->parent;
    const double *mass = parent->model->mass, m = parent->mass, m_quark = mass[v.quark];
    const sd_particle p = sd_particle_of(parent->state);
    const int heavy = p == v.quark ? 0 : p == v.ino ? 1 : SD_SCALAR_LEG;
    const sd_yukawa_legs given = {{m_quark, mass[v.ino], mass[v.squark]},
                                  {SD_C_F, v.ino == SD_GLUINO ? 3.0 : 0.0, SD_C_F}};
    const bool massless = v.quark != SD_BOTTOM && v.quark != SD_TOP &&
                          m_quark <= light_quark * fabs(mass[v.ino] - mass[v.squark]);
    const sd_yukawa_legs legs = legs_of(loops, given, heavy, sd_max(soft_gap, gluon_gap * m));
    const sd_yukawa_legs hard = legs_of(loops, given, heavy, sd_max(soft_gap, triangle_gap * m));
    const sd_by_parity weight = sd_yukawa_strengths(&legs);
    const double tree = strength_of(c, weight);
    const sd_chiral dressed = sd_dressed_coupling(&loops->squarks, v, c, &hard);
    const double without_gluons = strength_of(dressed, weight);
    if (tree == 0.0 || without_gluons == 0.0)
        return none;

    const double alpha_s = soft_alpha_s(sd_sq(parent->parameters->g_s) / (4 * SD_PI),
                                        weight.scalar * weight.pseudoscalar, legs.mass[heavy]);
    const sd_by_parity gluons = gluon_factors(&legs, massless, alpha_s);
    const double full =
        strength_of(dressed, (sd_by_parity){weight.scalar * gluons.scalar,
                                            weight.pseudoscalar * gluons.pseudoscalar});
    return (correction){full / without_gluons, without_gluons / tree, alpha_s};
}

static correction correct_scalars(const sd_susy_qcd *loops, sd_trilinear_vertex v, double complex g)
{
    const double *mass = loops->parent->model->mass, m = loops->parent->mass;
    const int heavy = v.higgs == loops->parent->state ? SD_SCALAR_LEG : 0;
    const sd_yukawa_legs given = {{mass[v.from], mass[v.to], mass[sd_particle_of(v.higgs)]},
                                  {SD_C_F, SD_C_F, 0.0}};
    const sd_yukawa_legs legs = legs_of(loops, given, heavy, sd_max(soft_gap, gluon_gap * m));
    const sd_yukawa_legs hard = legs_of(loops, given, heavy, sd_max(soft_gap, triangle_gap * m));
    const double without_gluons = sd_abs2(sd_dressed_trilinear(&loops->squarks, v, g, &hard));
    if (sd_abs2(g) == 0.0 || without_gluons == 0.0)
        return none;

    const sd_by_parity kallen = sd_yukawa_strengths(&legs);
    const double alpha_s = soft_alpha_s(sd_sq(loops->parent->parameters->g_s) / (4 * SD_PI),
                                        kallen.scalar * kallen.pseudoscalar, legs.mass[heavy]);
    return (correction){resummed(alpha_s / (4 * SD_PI) * sd_gluon_term_of_scalars(&legs, 1.0)),
                        without_gluons / sd_abs2(g), alpha_s};
}

static bool start(sd_susy_qcd *loops)
{
    if (!loops->started) {
        loops->squarks = sd_squark_loops_of(loops->parent);
        memset(loops->known, 0, sizeof loops->known);
        loops->started = true;
    }
    return loops->squarks.all;
}

/* The row of a mode whose daughters are a <= b, or -1 if it has no correction. A sparticle's modes
 * take the rows by their quark or Higgs boson, and those of the others by their first squark. */
static int row_of(sd_particle a, sd_particle b)
{
    if (b < SD_SDOWN || b == SD_GRAVITINO)
        return -1;
    if (a >= SD_DOWN && a < SD_LEPTON)
        return a - SD_DOWN;
    if (sd_is_squark(a))
        return a - SD_SDOWN;
    return a >= SD_HIGGS && sd_is_squark(b) ? SD_QUARKS + a - SD_HIGGS : -1;
}

static sd_trilinear_vertex trilinear_of(sd_state s, const sd_vertex *v)
{
    if (sd_is_higgs(sd_particle_of(s)))
        return (sd_trilinear_vertex){s, sd_particle_of(v->a & 1 ? v->a : v->b),
                                     sd_particle_of(v->a & 1 ? v->b : v->a)};
    return (sd_trilinear_vertex){sd_anti(v->a < v->b ? v->a : v->b), sd_particle_of(s),
                                 sd_particle_of(v->a < v->b ? v->b : v->a)};
}

static correction correction_of(sd_susy_qcd *loops, const sd_vertex *vertex)
{
    const sd_particle a = sd_particle_of(vertex->a < vertex->b ? vertex->a : vertex->b);
    const sd_particle b = sd_particle_of(vertex->a < vertex->b ? vertex->b : vertex->a);
    const int row = row_of(a, b);
    if (!loops || row < 0 || !start(loops))
        return none;
    correction *c = &loops->of[row][b - SD_SDOWN];
    if (loops->known[row][b - SD_SDOWN])
        return *c;
    loops->known[row][b - SD_SDOWN] = true;
    const sd_particle p = sd_particle_of(loops->parent->state);
    if (p == SD_TOP)
        *c = correct(loops, (sd_squark_vertex){p, b, a}, vertex->c);
    else if (sd_is_matter(a))
        *c = correct(loops, (sd_squark_vertex){a, p < b ? b : p, p < b ? p : b},
                     sd_quark_coupling(vertex));
    else
        *c = correct_scalars(loops, trilinear_of(loops->parent->state, vertex), vertex->g);
    return *c;
}

sd_susy_qcd *sd_susy_qcd_new(const sd_parent *parent)
{
    const sd_particle p = sd_particle_of(parent->state);
    if (!parent->settings->scheme->susy_qcd || !parent->settings->qcd ||
        !(sd_is_sparticle(p) || sd_is_higgs(p) || p == SD_TOP))
        return NULL;
    sd_susy_qcd *loops = sd_arena_take(parent->arena, sizeof *loops);
    if (!loops)
        return NULL;
    loops->parent = parent;
    loops->started = false;
    return loops;
}

static double factor_of(sd_susy_qcd *loops, const sd_vertex *vertex)
{
    const correction c = correction_of(loops, vertex);
    return c.gluon * c.gluino;
}

/* The current of a W or Z is conserved but for masses, so its own loops are about 1%. */
static double factor_of_vector(sd_susy_qcd *loops, const sd_vertex *vertex)
{
    const sd_parent *parent = loops->parent;
    const sd_vertex scalar = sd_goldstone_vertex(parent->vertices, parent->state, vertex);
    if (!parent->settings->scheme->goldstone_equivalence || scalar.g == 0.0)
        return 1.0;
    return sd_response_to_goldstone(parent->model, parent->state, vertex, scalar.g,
                                    factor_of(loops, &scalar));
}

double sd_susy_qcd_factor(sd_susy_qcd *loops, const sd_vertex *vertex)
{
    const sd_particle boson = sd_particle_of(vertex->b);
    if (loops && (boson == SD_W || boson == SD_Z) && sd_is_squark(sd_particle_of(vertex->a)))
        return factor_of_vector(loops, vertex);
    return factor_of(loops, vertex);
}

double sd_susy_qcd_uncertainty(sd_susy_qcd *loops, const sd_vertex *vertex)
{
    return next_order(correction_of(loops, vertex));
}
