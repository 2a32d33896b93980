/* Neutral Higgs bosons to two photons, Z and photon, and two gluons. */
#include "decays/higgs/boson.h"
#include "decays/higgs/hadrons.h"
#include "decays/higgs/uncertainty.h"
#include "decays/higgs/z_charges.h"
#include "loops/higgs_loops.h"
#include "qcd/higgs_gluons.h"
#include "qcd/higgs_photons.h"

static const sd_chiral unit_charge = {1.0, 1.0};
/* Above this mass, in GeV, the loops of e, u and d are below 1e-4 of those of their kin. */
static const double first_generation_until = 10.0;

/* The sums over the particles in the loop. */
typedef struct {
    sd_loop_amplitude photons, z_photon;
    sd_loop_amplitude top, other_quarks, squarks; /* for gluons */
    bool has_z_photon;
    double tan_theta; /* from the masses of W and Z */
} amplitudes;

static double charge_of(sd_particle p)
{
    return sd_particles[p].thrice_charge / 3.0;
}

/* The charge, times the number of colours: what the photon adds to each loop. */
static double weight_of(sd_particle p)
{
    return sd_particles[p].colours * charge_of(p);
}

static sd_loop_amplitude matter_loop(const sd_higgs *h, sd_particle fermion, double mass,
                                     double m_vector, sd_chiral z)
{
    const double complex left = -mass / h->v * sd_reduced_coupling(h, fermion);
    if (left == 0)
        return (sd_loop_amplitude){0};
    return sd_fermion_loop(h->mass, m_vector, mass, mass, (sd_chiral){left, conj(left)}, z);
}

/* At NLO the mass runs from the pole mass to half the Higgs boson's, if that is higher. */
static sd_loop_amplitude corrected_quark_loop(const sd_higgs *h, sd_particle quark, double pole)
{
    const sd_qcd *qcd = h->parent->qcd;
    const double scale = fmax(h->mass / 2, pole);
    const sd_qcd_point high = sd_qcd_at(qcd, h->flavours, scale);
    const double mass = pole * high.mass_factor / sd_qcd_at(qcd, h->flavours, pole).mass_factor;
    const sd_loop_amplitude correction = sd_quark_loop_correction(h->mass, mass, scale);
    const double complex slope = sd_reduced_coupling(h, quark) / h->v;
    sd_loop_amplitude sum = matter_loop(h, quark, mass, 0.0, unit_charge);
    sd_loop_add(&sum, high.a,
                (sd_loop_amplitude){creal(slope) * correction.even, cimag(slope) * correction.odd});
    return sum;
}

static void add_matter_loops(const sd_higgs *h, sd_particle fermion, amplitudes *sum)
{
    const double mass = sd_fermion_mass(h, fermion, h->rules->photon_loop);
    const double charge = charge_of(fermion);
    const bool corrected = h->qcd == SD_QCD_RESUMMED && sd_is_heavy_quark(fermion) && mass > 0;
    const double share =
        sd_is_quark(fermion) && !sd_is_heavy_quark(fermion) ? sd_parton_share(h) : 1.0;
    sd_loop_add(&sum->photons, weight_of(fermion) * charge * share,
                corrected ? corrected_quark_loop(h, fermion, mass)
                          : matter_loop(h, fermion, mass, 0.0, unit_charge));
    if (sum->has_z_photon) {
        const sd_chiral z = sd_z_charges(h->model, fermion, fermion, sum->tan_theta);
        sd_loop_add(&sum->z_photon, weight_of(fermion),
                    matter_loop(h, fermion, mass, h->model->mass[SD_Z], z));
    }
    if (sd_is_quark(fermion))
        sd_loop_add(fermion == SD_TOP ? &sum->top : &sum->other_quarks, 1.0,
                    matter_loop(h, fermion, sd_fermion_mass(h, fermion, h->rules->gluon_loop), 0.0,
                                unit_charge));
}

static void add_w_loops(const sd_higgs *h, amplitudes *sum)
{
    if (h->reduced_vector == 0)
        return;
    const double m_w = h->model->mass[SD_W], slope = h->reduced_vector / h->v;
    sd_loop_add(&sum->photons, 1.0, sd_w_loop(h->mass, 0.0, m_w, slope));
    if (sum->has_z_photon)
        sd_loop_add(&sum->z_photon, 1.0, sd_w_loop(h->mass, h->model->mass[SD_Z], m_w, slope));
}

/* The loop of the vertex (a, anti b), for a vector with the vertex z. */
static sd_loop_amplitude vertex_loop(const sd_higgs *h, const sd_vertex *v, double m_vector,
                                     sd_chiral z)
{
    const double m1 = sd_mass_of(h->model, v->a), m2 = sd_mass_of(h->model, v->b);
    return sd_numbers_of(v->a)->spin == SD_SCALAR
               ? sd_scalar_loop(h->mass, m_vector, m1, m2, v->g, z.left)
               : sd_fermion_loop(h->mass, m_vector, m1, m2, v->c, z);
}

static void add_diagonal_loop(const sd_higgs *h, const sd_vertex *v, amplitudes *sum)
{
    const sd_particle p = sd_particle_of(v->a);
    const sd_loop_amplitude loop = vertex_loop(h, v, 0.0, unit_charge);
    const bool is_squark = sd_particles[p].colours > 1;
    const double factor =
        is_squark && h->qcd == SD_QCD_RESUMMED ? sd_squark_loop_factor(h->at_mass.a) : 1.0;
    sd_loop_add(&sum->photons, weight_of(p) * charge_of(p) * factor, loop);
    if (is_squark)
        sd_loop_add(&sum->squarks, 1.0, loop);
}

static void add_z_loop(const sd_higgs *h, const sd_vertex *v, amplitudes *sum)
{
    const sd_particle a = sd_particle_of(v->a);
    const sd_chiral z = sd_z_charges(h->model, sd_particle_of(v->b), a, sum->tan_theta);
    if (sd_chiral_abs2(z) > 0)
        sd_loop_add(&sum->z_photon, weight_of(a), vertex_loop(h, v, h->model->mass[SD_Z], z));
}

/* H+, charginos and charged sfermions. */
static bool is_new_charged_particle(sd_state s)
{
    const sd_particle p = sd_particle_of(s);
    return p >= SD_CHARGED_HIGGS && !sd_is_goldstone(p) && sd_particles[p].thrice_charge != 0;
}

static void add_new_loops(const sd_higgs *h, amplitudes *sum)
{
    const sd_state s = h->parent->state;
    const sd_vertex_list list = sd_vertices_of(h->parent->vertices, s);
    for (int i = 0; i < list.count; i++) {
        const sd_vertex *listed = &list.at[i];
        if (!is_new_charged_particle(listed->a) || !is_new_charged_particle(listed->b))
            continue;
        const sd_vertex v = listed->a & 1 ? sd_vertex_reversed(s, *listed) : *listed;
        if (v.b == sd_anti(v.a))
            add_diagonal_loop(h, &v, sum);
        if (sum->has_z_photon)
            add_z_loop(h, &v, sum);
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

/* e^2/(4 pi) in the vertex of the Z. */
static double alpha_of_z(const sd_higgs *h, double tan_theta)
{
    const double sin2_theta = sd_sq(tan_theta) / (1 + sd_sq(tan_theta));
    return h->rules->gauge == SD_GAUGE_ON_SHELL
               ? sd_sq(h->model->mass[SD_W] / h->v) * sin2_theta / SD_PI
               : h->alpha;
}

void sd_add_higgs_loop_modes(const sd_higgs *h)
{
    const double m_w = h->model->mass[SD_W], m_z = h->model->mass[SD_Z];
    amplitudes sum = {.has_z_photon = h->mass > m_z && m_z > m_w,
                      .tan_theta = sqrt(fmax(sd_sq(m_z / m_w) - 1, 0.0))};
    for (sd_particle fermion = SD_DOWN; fermion < SD_NEUTRINO; fermion++)
        if (sd_generation_of(fermion) > 0 || h->mass < first_generation_until)
            add_matter_loops(h, fermion, &sum);
    add_w_loops(h, &sum);
    add_new_loops(h, &sum);
    sd_loop_add(&sum.photons, 1.0, sd_add_higgs_to_mesons(h, sum.squarks));

    const sd_state photon = sd_state_of(SD_PHOTON);
    sd_add_higgs_line(h, photon, photon, sd_width_photon_photon(h->mass, h->alpha, sum.photons),
                      sd_photon_uncertainty(h, sum.photons));
    sd_add_higgs_line(
        h, photon, sd_state_of(SD_Z),
        sd_width_photon_vector(h->mass, m_z, h->alpha, alpha_of_z(h, sum.tan_theta), sum.z_photon),
        sd_photon_uncertainty(h, sum.z_photon));
    add_gluons(h, &sum);
}
