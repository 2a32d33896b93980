/* Masses and decay constants are those of the Review of Particle Physics. The shapes of two and
 * three pions are from Kuhn and Santamaria, Z. Phys. C48, 445. The decay constants of the a1, rho'
 * and K* are those that give the tau its measured branching ratios. */
#include "qcd/light_hadrons.h"

#include "kinematics/kallen.h"
#include "kinematics/virtuality.h"
#include "many_body/current.h"

#define M_PION 0.13957039
#define M_KAON 0.497611
#define M_OMEGA 0.78266
#define F_PION 0.1302

typedef struct {
    enum { PSEUDOSCALAR, VECTOR, AXIAL_VECTOR } kind;
    double decay_constant;
    sd_pole pole;       /* A narrow one has no width. */
    double products[2]; /* the masses that a broad one decays to */
} meson;

static const meson mesons[SD_HADRON_SYSTEMS] = {
    [SD_CHARGED_PION] = {PSEUDOSCALAR, F_PION, {M_PION, 0}, {0}},
    [SD_NEUTRAL_PION] = {PSEUDOSCALAR, F_PION, {0.1349768, 0}, {0}},
    [SD_CHARGED_KAON] = {PSEUDOSCALAR, 0.1557, {0.493677, 0}, {0}},
    [SD_ETA] = {PSEUDOSCALAR, F_PION, {0.547862, 0}, {0}},
    [SD_ETA_PRIME] = {PSEUDOSCALAR, F_PION, {0.95778, 0}, {0}},
    [SD_OMEGA] = {VECTOR, 0.197, {M_OMEGA, 0}, {0}},
    [SD_PHI] = {VECTOR, 0.228, {1.019461, 0}, {0}},
    [SD_TWO_PIONS] = {VECTOR, 0, {0.773, 0.145}, {M_PION, M_PION}},
    [SD_THREE_PIONS] = {AXIAL_VECTOR, 0.305, {1.251, 0.599}, {M_PION, 2 * M_PION}},
    [SD_FOUR_PIONS] = {VECTOR, 0.224, {1.465, 0.400}, {M_PION, M_OMEGA}},
    [SD_KAON_PION] = {VECTOR, 0.220, {0.8955, 0.0462}, {M_PION, M_KAON}},
};

/* The second resonance in the pion's form factor, and its weight beside the rho. */
static const meson excited_rho = {VECTOR, 0, {1.370, 0.510}, {M_PION, M_PION}};
static const double excited_rho_weight = -0.145;

bool sd_is_axial(sd_hadrons hadrons)
{
    return mesons[hadrons].kind != VECTOR;
}

double sd_hadron_threshold(sd_hadrons hadrons)
{
    const meson *h = &mesons[hadrons];
    return h->pole.width > 0 ? h->products[0] + h->products[1] : h->pole.mass;
}

/* Of a1 -> rho pi -> 3 pi, as a function of s in GeV^2. */
static double three_pion_phase_space(double s)
{
    const double x = s - 9 * sd_sq(M_PION);
    if (s < sd_sq(mesons[SD_TWO_PIONS].pole.mass + M_PION))
        return 4.1 * sd_cube(x) * (1 - 3.3 * x + 5.8 * x * x);
    return 1.623 * s + 10.38 - 9.32 / s + 0.65 / (s * s);
}

/* How the imaginary part of a meson's self-energy grows with its mass: a P wave for a vector. */
static double phase_space(const meson *h, double mass)
{
    if (h->kind == AXIAL_VECTOR)
        return three_pion_phase_space(sd_sq(mass));
    const double kallen = fmax(sd_kallen(mass, h->products[0], h->products[1]), 0.0);
    return kallen * sqrt(kallen) / sd_sq(sd_sq(mass));
}

/* 1 at s = 0 */
static double complex breit_wigner(const meson *h, double mass)
{
    const double m = h->pole.mass;
    const double width = h->pole.width * phase_space(h, mass) / phase_space(h, m);
    return m * m / (m * m - mass * mass - I * (m * width));
}

static double two_pion_density(double mass)
{
    const double complex form_factor = (breit_wigner(&mesons[SD_TWO_PIONS], mass) +
                                        excited_rho_weight * breit_wigner(&excited_rho, mass)) /
                                       (1 + excited_rho_weight);
    return phase_space(&excited_rho, mass) * sd_abs2(form_factor) / (24 * sd_sq(SD_PI));
}

typedef struct {
    double m, m_fermion;
    sd_chiral c;
    const meson *h;
} decay;

static double spectrum(const void *context, double mass)
{
    const decay *d = context;
    const double density =
        d->h == &mesons[SD_TWO_PIONS]
            ? two_pion_density(mass)
            : sd_sq(d->h->decay_constant) * cimag(breit_wigner(d->h, mass)) / SD_PI;
    return sd_current_spectrum(d->m, d->m_fermion, d->c, mass, (sd_spectral_density){density, 0});
}

double sd_width_to_hadrons(double m, double m_fermion, sd_chiral c, sd_hadrons hadrons)
{
    const meson *h = &mesons[hadrons];
    if (h->pole.width > 0)
        return sd_integrate_virtuality(&(sd_virtuality){.density = spectrum,
                                                        .context = &(decay){m, m_fermion, c, h},
                                                        .low = sd_hadron_threshold(hadrons),
                                                        .high = m - m_fermion,
                                                        .pole = h->pole});
    const double strength = sd_sq(h->decay_constant * h->pole.mass);
    const sd_spectral_density density = {h->kind == VECTOR ? strength : 0.0,
                                         h->kind == PSEUDOSCALAR ? strength : 0.0};
    return sd_current_spectrum(m, m_fermion, c, h->pole.mass, density);
}

/* A width is below |c|^2 gap^3 f^2 / 2, and no f^2 summed over a resonance reaches 0.2 GeV^2. */
double sd_hadron_width_bound(double gap, sd_chiral c)
{
    return 0.1 * sd_chiral_abs2(c) * sd_cube(gap);
}
