#include "spectrum/standard_model.h"

/* MS-bar, at M_Z (Review of Particle Physics, 2024). */
static const double sin2_theta = 0.2313;

/* m_h^2 - quartic(m_t) v^2 in GeV^2, at two loops: Buttazzo et al., arXiv:1307.3536, give
 * quartic/2 = 0.12604 for m_h = 125.15 GeV, with the tree-level slope. */
static const double pole_mass_shift = 125.15 * 125.15 - 2 * 0.12604 * 246.22 * 246.22;

/* d/dln(scale): one loop, and two in g_s, y_t and the quartic coupling (the same source). */
static sd_sm_couplings slope(const sd_sm_couplings *c)
{
    const double loop = 1 / sd_sq(4 * SD_PI), l = c->of[SD_QUARTIC];
    const double g1 = sd_sq(c->of[SD_G_PRIME]), g2 = sd_sq(c->of[SD_G]), g3 = sd_sq(c->of[SD_G_S]);
    const double t = sd_sq(c->of[SD_Y_TOP]);
    const double quark = -8 * g3 - 2.25 * g2 - loop * 108 * g3 * g3;
    sd_sm_couplings beta = {
        .of = {
            [SD_G_PRIME] = 41 * g1 / 6,
            [SD_G] = -19 * g2 / 6,
            [SD_G_S] = -g3 * (7 + loop * (26 * g3 + 2 * t)),
            [SD_Y_BOTTOM] = quark + 1.5 * t - 5 * g1 / 12,
            [SD_Y_TOP] = quark + 4.5 * t - 17 * g1 / 12 + loop * t * (36 * g3 - 12 * t),
            [SD_Y_TAU] = 3 * t - 2.25 * g2 - 3.75 * g1,
        }};
    for (int i = 0; i < SD_QUARTIC; i++)
        beta.of[i] *= loop * c->of[i];
    const double one_loop = l * (12 * l + 12 * t - 9 * g2 - 3 * g1) - 12 * t * t + 2.25 * g2 * g2 +
                            1.5 * g1 * g2 + 0.75 * g1 * g1;
    const double two_loops =
        t * t * (60 * t - 64 * g3) + l * t * (80 * g3 - 3 * t) - l * l * (72 * t + 78 * l);
    beta.of[SD_QUARTIC] = loop * (one_loop + loop * two_loops);
    return beta;
}

static sd_sm_couplings stepped(sd_sm_couplings from, double step, const sd_sm_couplings *at)
{
    const sd_sm_couplings beta = slope(at);
    for (int i = 0; i < SD_SM_COUPLINGS; i++)
        from.of[i] += step * beta.of[i];
    return from;
}

/* The midpoint rule. A fixed number of steps keeps a scan smooth. */
static sd_sm_couplings run(sd_sm_couplings c, double scale)
{
    enum { STEPS = 32 };
    const double step = log(scale / c.scale) / STEPS;
    for (int i = 0; i < STEPS; i++) {
        const sd_sm_couplings middle = stepped(c, step / 2, &c);
        c = stepped(c, step, &middle);
    }
    c.scale = scale;
    return c;
}

sd_sm_couplings sd_sm_couplings_at(const sd_model *model, const sd_qcd *qcd, double scale)
{
    const double m_t = model->sm.m_top, vev = model->parameters.v / SD_SQRT2;
    const double e2 = 4 * SD_PI * model->sm.alpha;
    const double t = log(m_t / model->mass[SD_Z]) / (8 * SD_PI * SD_PI);
    const sd_sm_couplings at_top = {m_t,
                                    {
                                        [SD_G_PRIME] = 1 / sqrt((1 - sin2_theta) / e2 - 41 * t / 6),
                                        [SD_G] = 1 / sqrt(sin2_theta / e2 + 19 * t / 6),
                                        [SD_G_S] = sqrt(4 * SD_PI * sd_alpha_s(qcd, m_t)),
                                        [SD_Y_BOTTOM] = sd_running_mass(qcd, SD_QUARK_B, m_t) / vev,
                                        [SD_Y_TOP] = sd_running_mass(qcd, SD_QUARK_T, m_t) / vev,
                                        [SD_Y_TAU] = model->mass[SD_TAU] / vev,
                                    }};
    return run(at_top, scale);
}

double sd_sm_higgs_mass2(const sd_model *model, sd_sm_couplings couplings)
{
    const double quartic = run(couplings, model->sm.m_top).of[SD_QUARTIC];
    return quartic * sd_sq(model->parameters.v) + pole_mass_shift;
}
