/* Neutral Higgs bosons to two photons, Z and photon, and two gluons. */
#include "decays/higgs/boson.h"
#include "decays/higgs/hadrons.h"
#include "decays/higgs/uncertainty.h"
#include "decays/higgs/z_charges.h"
#include "loops/higgs_loops.h"
#include "qcd/higgs_gluons.h"
#include "qcd/higgs_photons.h"

/* Above this mass, in GeV, the loops of e, u and d are below 1e-4 of those of their kin. */
static const double first_generation_until = 10.0;

/* The sums over the particles in the loop. */
typedef struct {
    sd_loop_amplitude photons;
    sd_loop_amplitude z_isospin, z_charge, w_loop; /* for Z and photon */
    sd_loop_amplitude top, other_quarks, squarks;  /* for gluons */
    double m_z;                                    /* 0 if Z and photon are too heavy */
} amplitudes;

static double charge_of(sd_particle p)
{
    return sd_particles[p].thrice_charge * (1.0 / 3);
}

/* The charge, times the number of colours: what the photon adds to each loop. */
static double weight_of(sd_particle p)
{
    return sd_particles[p].colours * charge_of(p);
}

static inline sd_diagonal_loops matter_loops(const sd_higgs *h, sd_particle fermion, double mass,
                                             double m_vector)
{
    return sd_fermion_loops(h->mass, m_vector, mass,
                            -mass / h->v * sd_reduced_coupling(h, fermion));
}

/* At NLO the mass runs from the pole mass to half the Higgs boson's, if that is higher. */
static sd_loop_amplitude corrected_quark_loop(const sd_higgs *h, sd_particle quark, double pole)
{
    const sd_qcd *qcd = h->parent->qcd;
    const double scale = sd_max(h->mass / 2, pole);
    const sd_qcd_point low = sd_qcd_at(qcd, h->flavours, pole);
    const sd_qcd_point high = scale > pole ? sd_qcd_at(qcd, h->flavours, scale) : low;
    const double mass = pole * high.mass_factor / low.mass_factor;
    const sd_loop_amplitude correction = sd_quark_loop_correction(h->mass, mass, scale);
    const double complex slope = sd_reduced_coupling(h, quark) / h->v;
    sd_loop_amplitude sum = matter_loops(h, quark, mass, 0.0).photon;
    sd_loop_add(&sum, high.a,
                (sd_loop_amplitude){creal(slope) * correction.even, cimag(slope) * correction.odd});
    return sum;
}

static inline void add_z_photon(sd_particle p, double isospin, sd_loop_amplitude loop,
                                amplitudes *sum)
{
    sd_loop_add(&sum->z_isospin, weight_of(p) * isospin, loop);
    sd_loop_add(&sum->z_charge, weight_of(p) * charge_of(p), loop);
}

static void add_matter_loops(const sd_higgs *h, sd_particle fermion, amplitudes *sum)
{
    const double mass = sd_fermion_mass(h, fermion, h->rules->photon_loop);
    const sd_diagonal_loops loops = matter_loops(h, fermion, mass, sum->m_z);
    const bool corrected = h->qcd == SD_QCD_RESUMMED && sd_is_heavy_quark(fermion) && mass > 0;
    const double share =
        sd_is_quark(fermion) && !sd_is_heavy_quark(fermion) ? sd_parton_share(h) : 1.0;
    sd_loop_add(&sum->photons, weight_of(fermion) * charge_of(fermion) * share,
                corrected ? corrected_quark_loop(h, fermion, mass) : loops.photon);
    add_z_photon(fermion, sd_doublet_isospin(fermion) / 2, loops.vector, sum);
    if (!sd_is_quark(fermion))
        return;
    const double for_gluons = sd_fermion_mass(h, fermion, h->rules->gluon_loop);
    sd_loop_add(fermion == SD_TOP ? &sum->top : &sum->other_quarks, 1.0,
                for_gluons == mass ? loops.photon
                                   : matter_loops(h, fermion, for_gluons, 0.0).photon);
}

static void add_w_loops(const sd_higgs *h, amplitudes *sum)
{
    if (h->reduced_vector == 0)
        return;
    const sd_diagonal_loops loops =
        sd_w_loops(h->mass, sum->m_z, h->model->mass[SD_W], h->reduced_vector / h->v);
    sd_loop_add(&sum->photons, 1.0, loops.photon);
    sum->w_loop = loops.vector;
}

/* A scalar's loop is CP-even. */
static void add_scalar_loops(const sd_higgs *h, sd_particle p, double vertex, amplitudes *sum)
{
    const sd_diagonal_loops loops = sd_scalar_loops(h->mass, sum->m_z, h->model->mass[p], vertex);
    const double weight = weight_of(p), isospin = creal(sd_scalar_isospin(&h->model->mixing, p, p));
    double factor = 1.0;
    if (sd_particles[p].colours > 1) {
        sum->squarks.even += loops.photon.even;
        factor = h->qcd == SD_QCD_RESUMMED ? sd_squark_loop_factor(h->at_mass.a) : 1.0;
    }
    sum->photons.even += weight * charge_of(p) * factor * loops.photon.even;
    sum->z_isospin.even += weight * isospin * loops.vector.even;
    sum->z_charge.even += weight * charge_of(p) * loops.vector.even;
}

/* Only the Z turns one mass eigenstate into another. */
static void add_mixed_scalar_loop(const sd_higgs *h, sd_particle a, sd_particle b,
                                  double complex vertex, amplitudes *sum)
{
    const double *mass = h->model->mass;
    const double complex isospin = sd_scalar_isospin(&h->model->mixing, b, a);
    if (sum->m_z > 0 && creal(vertex * isospin) != 0)
        sd_loop_add(&sum->z_isospin, weight_of(a),
                    sd_mixed_scalar_loop(h->mass, sum->m_z, mass[a], mass[b], vertex, isospin));
}

static void add_chargino_loops(const sd_higgs *h, const sd_vertex *v, amplitudes *sum)
{
    const sd_particle a = sd_particle_of(v->a), b = sd_particle_of(v->b);
    const double *mass = h->model->mass;
    const sd_chiral isospin = sd_chargino_isospin(&h->model->mixing, b, a);
    if (a == b) {
        const sd_diagonal_loops loops = sd_fermion_loops(h->mass, sum->m_z, mass[a], v->c.left);
        sd_loop_add(&sum->photons, 1.0, loops.photon);
        add_z_photon(a, creal(isospin.left + isospin.right) / 2, loops.vector, sum);
    } else if (sum->m_z > 0) {
        sd_loop_add(&sum->z_isospin, 1.0,
                    sd_mixed_fermion_loop(h->mass, sum->m_z, mass[a], mass[b], v->c, isospin));
    }
}

/* H+, charginos and charged sfermions. */
static bool is_new_charged_particle(sd_particle p)
{
    return p >= SD_CHARGED_HIGGS && sd_particles[p].thrice_charge != 0 && !sd_is_goldstone(p);
}

/* Of the vertices (a, anti b) and (b, anti a), the one with a <= b stands for both. */
static void add_new_loops(const sd_higgs *h, amplitudes *sum)
{
    const sd_state s = h->parent->state;
    const sd_vertex_list list = sd_vertices_of(h->parent->vertices, s);
    for (const sd_vertex *v = list.at; v < list.at + list.count; v++) {
        const bool reversed = v->a & 1;
        const sd_particle a = sd_particle_of(reversed ? v->b : v->a);
        const sd_particle b = sd_particle_of(reversed ? v->a : v->b);
        if (a > b || !is_new_charged_particle(a) || sd_is_goldstone(b))
            continue;
        if (a >= SD_CHARGINO) {
            const sd_vertex ordered = reversed ? sd_vertex_reversed(s, *v) : *v;
            add_chargino_loops(h, &ordered, sum);
        } else if (a == b) {
            add_scalar_loops(h, a, creal(v->g), sum);
        } else {
            add_mixed_scalar_loop(h, a, b, v->g, sum);
        }
    }
}

static sd_loop_amplitude scaled(sd_loop_amplitude amplitude, double even, double odd)
{
    return (sd_loop_amplitude){even * amplitude.even, odd * amplitude.odd};
}

/* The top is never among the light flavours, but the paper counts it for all bosons but h. */
static int gluon_flavours(const sd_higgs *h)
{
    return h->qcd == SD_QCD_RESUMMED || h->parent->state == sd_state_of(SD_HIGGS) ? 5 : 6;
}

/* Each loop takes the root of its factor. Those of top and squarks act as one operator, whose
 * corrections are known to a higher order than those of a light quark's loop. */
static sd_loop_amplitude gluon_amplitude(const sd_higgs *h, const amplitudes *sum, double alpha_s,
                                         double *error)
{
    const double a = h->qcd == SD_WITHOUT_QCD ? 0.0 : alpha_s / SD_PI;
    const int flavours = gluon_flavours(h);
    sd_qcd_series even = sd_even_gluon_series(h->mass, h->model->mass[SD_TOP], flavours);
    sd_qcd_series odd = sd_odd_gluon_series(h->mass, h->model->mass[SD_TOP], flavours);
    if (h->qcd != SD_QCD_RESUMMED)
        even.order = odd.order = 1;

    sd_loop_amplitude heavy = sum->top;
    sd_loop_add(&heavy, sd_squark_gluon_factor(a), sum->squarks);
    sd_loop_amplitude total =
        scaled(heavy, sqrt(sd_series_value(&even, a)), sqrt(sd_series_value(&odd, a)));
    sd_loop_add(&total, 1.0,
                scaled(sum->other_quarks, sqrt(1 + even.c[1] * a), sqrt(1 + odd.c[1] * a)));
    *error = sd_gluon_uncertainty(h, sd_abs2(total.even) > sd_abs2(total.odd) ? &even : &odd, total,
                                  sum->other_quarks, sum->squarks);
    return total;
}

static void add_gluons(const sd_higgs *h, const amplitudes *sum)
{
    const sd_state gluon = sd_state_of(SD_GLUON);
    const bool five_flavours = h->rules->gauge == SD_GAUGE_ON_SHELL && h->flavours > 5;
    const double alpha_s = five_flavours ? sd_alpha_s_with(h->parent->qcd, 5, h->mass) : h->alpha_s;
    double uncertainty;
    const sd_loop_amplitude amplitude = gluon_amplitude(h, sum, alpha_s, &uncertainty);
    sd_add_higgs_line(h, gluon, gluon,
                      sd_width_gluon_gluon(h->mass, alpha_s, amplitude) * sd_parton_share(h),
                      uncertainty);
}

/* The weak angle is that of the masses of W and Z. */
static void add_z_and_photon(const sd_higgs *h, const amplitudes *sum)
{
    const double m_w = h->model->mass[SD_W], tan_theta = sqrt(sd_sq(sum->m_z / m_w) - 1);
    const sd_loop_amplitude total = {
        sd_z_charge(sum->z_isospin.even, sum->z_charge.even, tan_theta) + sum->w_loop.even,
        sd_z_charge(sum->z_isospin.odd, sum->z_charge.odd, tan_theta)};
    const double alpha_of_z = h->rules->gauge == SD_GAUGE_ON_SHELL
                                  ? sd_sq(m_w / h->v) * (1 - sd_sq(m_w / sum->m_z)) / SD_PI
                                  : h->alpha;
    sd_add_higgs_line(h, sd_state_of(SD_PHOTON), sd_state_of(SD_Z),
                      sd_width_photon_vector(h->mass, sum->m_z, h->alpha, alpha_of_z, total),
                      sd_photon_uncertainty(h, total));
}

void sd_add_higgs_loop_modes(const sd_higgs *h)
{
    const double m_z = h->model->mass[SD_Z];
    amplitudes sum = {.m_z = h->mass > m_z && m_z > h->model->mass[SD_W] ? m_z : 0.0};
    for (sd_particle fermion = SD_DOWN; fermion < SD_NEUTRINO; fermion++)
        if (sd_generation_of(fermion) > 0 || h->mass < first_generation_until)
            add_matter_loops(h, fermion, &sum);
    add_w_loops(h, &sum);
    add_new_loops(h, &sum);
    sd_loop_add(&sum.photons, 1.0, sd_add_higgs_to_mesons(h, sum.squarks));

    const sd_state photon = sd_state_of(SD_PHOTON);
    sd_add_higgs_line(h, photon, photon, sd_width_photon_photon(h->mass, h->alpha, sum.photons),
                      sd_photon_uncertainty(h, sum.photons));
    if (sum.m_z > 0)
        add_z_and_photon(h, &sum);
    add_gluons(h, &sum);
}
