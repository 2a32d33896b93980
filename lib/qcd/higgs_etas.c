/* The mesons are mixtures of (u ubar + d dbar)/sqrt2 and s sbar, with one angle and two decay
 * constants (Feldmann, Kroll and Stech). Their widths are the measured ones. */
#include "qcd/higgs_etas.h"

#include "kinematics/gauss.h"
#include "kinematics/kallen.h"

#define PI_PLUS 0.13957
#define PI_ZERO 0.13498
#define ETA 0.547862

/* In GeV; 0.1304 is the pion's. */
static const double f_light = 1.07 * 0.1304, f_strange = 1.34 * 0.1304;

static const struct meson {
    double mass, width;
    double light, strange; /* the content, for an angle of 39.3 degrees */
    double branching[SD_ETA_MODES];
} mesons[] = {
    {ETA, 1.31e-6, 0.7738, -0.6334, {0.326, 0.230, 0.043}},
    {0.95778, 1.88e-4, 0.6334, 0.7738, {0.0025, 0.0036, 0.295, 0.425, 0.224}},
};

/* Two pions, and a third daughter. */
static const struct {
    double pion, third;
} masses[SD_ETA_MODES] = {
    {PI_ZERO, PI_ZERO}, {PI_PLUS, PI_ZERO}, {PI_PLUS, 0.0}, {PI_PLUS, ETA}, {PI_ZERO, ETA}};

/* The width up to a constant: for a constant amplitude, or with a photon for that of the anomaly,
 * which is a P wave of both the pions and the photon. */
static double phase_space(double m, sd_eta_mode mode)
{
    const double least = sd_sq(2 * masses[mode].pion), third = masses[mode].third;
    if (!sd_is_open(m, 2 * masses[mode].pion, third))
        return 0.0;
    const double range = sd_sq(m - third) - least;
    double sum = 0.0;
    for (int i = 0; i < SD_GAUSS_POINTS; i++) {
        const double u = sd_gauss_nodes[i], s = least + range * sd_smooth_step(u);
        const double density = sqrt(sd_max((1 - least / s) * sd_kallen(m, sqrt(s), third), 0.0));
        sum += sd_gauss_weights[i] * u * (1 - u) * (third > 0 ? density : s * sd_cube(density));
    }
    return sum * range / sd_cube(m);
}

/* The entry of the squared mass matrix. The divergence of a quark's axial current is its mass term
 * and the anomaly, and for u and d the mass term is that of the pion. */
static double mixing_entry(const struct meson *p, const sd_light_couplings *c)
{
    const double up = p->light * f_light / SD_SQRT2, strange = p->strange * f_strange;
    const double currents = cimag(up * (c->up + c->down) + strange * c->strange);
    const double anomaly = up * (sd_sq(p->mass) - sd_sq(PI_ZERO));
    return (sd_sq(p->mass) * currents - anomaly * sd_total_phase(c)) / 2;
}

sd_eta_mixing sd_eta_mixing_of(double m, const sd_light_couplings *c)
{
    sd_eta_mixing sum = {0};
    for (const struct meson *p = mesons; p < mesons + SD_COUNT(mesons); p++) {
        const double entry = mixing_entry(p, c);
        /* The second term keeps the squared angle below 1/2 on the resonance. */
        const double damping = hypot(p->mass * p->width, SD_SQRT2 * entry);
        const double complex angle = entry / CMPLX(sd_sq(p->mass) - m * m, -damping);
        const double photons =
            (10 * SD_SQRT2 * p->light / f_light + 4 * p->strange / f_strange) / 3;
        sum.photons += sd_sq(m / p->mass) * angle * photons;
        for (sd_eta_mode mode = 0; mode < SD_ETA_MODES; mode++)
            if (p->branching[mode] > 0)
                sum.width[mode] += sd_abs2(angle) * p->width * p->branching[mode] *
                                   phase_space(m, mode) / phase_space(p->mass, mode);
    }
    return sum;
}
