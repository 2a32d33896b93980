#include "model/running.h"

/* Each variable is the ratio of a parameter to its value at the start. */
enum {
    G_PRIME,
    G,
    G_S,
    VEV_DOWN,
    VEV_UP,
    LIGHT_YUKAWA,                           /* by type, for the first two generations */
    HEAVY_YUKAWA = LIGHT_YUKAWA + SD_TYPES, /* by type, for the third */
    VARIABLES = HEAVY_YUKAWA + SD_TYPES
};

typedef struct {
    double of[VARIABLES];
} ratios;

/* d ratio / d ln(scale) */
static ratios slope(const sd_parameters *start, const ratios *r)
{
    const double g1 = sd_sq(start->g_prime * r->of[G_PRIME]), g2 = sd_sq(start->g * r->of[G]);
    const double g3 = sd_sq(start->g_s * r->of[G_S]);
    double y[SD_TYPES];
    for (sd_matter_type type = 0; type < SD_TYPES; type++)
        y[type] = sd_sq(start->yukawa[type][2] * r->of[HEAVY_YUKAWA + type]);
    const double top = y[SD_UP_TYPE], bottom = y[SD_DOWN_TYPE], tau = y[SD_LEPTON_TYPE];

    /* The Yukawa parts of the anomalous dimensions of Hd and Hu. */
    const double hd = 3 * bottom + tau + sd_abs2(start->lambda);
    const double hu = 3 * top + sd_abs2(start->lambda);
    const double down = hd - 16 * g3 / 3 - 3 * g2 - 7 * g1 / 9;
    const double up = hu - 16 * g3 / 3 - 3 * g2 - 13 * g1 / 9;
    const double lepton = hd - 3 * g2 - 3 * g1;
    ratios beta = {{
        [G_PRIME] = 11 * g1,
        [G] = g2,
        [G_S] = -3 * g3,
        [VEV_DOWN] = (3 * g2 + g1) / 2 - hd,
        [VEV_UP] = (3 * g2 + g1) / 2 - hu,
        [LIGHT_YUKAWA + SD_DOWN_TYPE] = down,
        [LIGHT_YUKAWA + SD_UP_TYPE] = up,
        [LIGHT_YUKAWA + SD_LEPTON_TYPE] = lepton,
        [HEAVY_YUKAWA + SD_DOWN_TYPE] = down + 3 * bottom + top,
        [HEAVY_YUKAWA + SD_UP_TYPE] = up + 3 * top + bottom,
        [HEAVY_YUKAWA + SD_LEPTON_TYPE] = lepton + 3 * tau,
    }};
    for (int i = 0; i < VARIABLES; i++)
        beta.of[i] *= r->of[i] * (1 / (16 * SD_PI * SD_PI));
    return beta;
}

static ratios advanced(ratios r, double step, const ratios *rate)
{
    for (int i = 0; i < VARIABLES; i++)
        r.of[i] += step * rate->of[i];
    return r;
}

/* A coupling that changes at a rate of 1/2 per step reaches its pole within that step. */
static bool nears_pole(const ratios *r, const ratios *rate, double step)
{
    for (int i = 0; i < VARIABLES; i++)
        if (fabs(step * rate->of[i]) > 0.35 * r->of[i])
            return true;
    return false;
}

/* Leaves `r` as it is, and returns false, near a pole. */
static bool runge_kutta_step(const sd_parameters *start, ratios *r, double step)
{
    static const double weight[] = {1.0 / 3, 1.0 / 3, 1.0 / 6}, reach[] = {0.5, 0.5, 1.0};
    ratios rate = slope(start, r);
    if (nears_pole(r, &rate, step))
        return false;
    ratios end = advanced(*r, step / 6, &rate);
    for (int stage = 0; stage < SD_COUNT(weight); stage++) {
        const ratios probe = advanced(*r, reach[stage] * step, &rate);
        rate = slope(start, &probe);
        end = advanced(end, weight[stage] * step, &rate);
    }
    *r = end;
    return true;
}

void sd_scale_yukawa(sd_parameters *p, sd_matter_type type, int generation, double factor)
{
    p->yukawa[type][generation] *= factor;
    for (int left = 0; left < SD_GENERATIONS; left++)
        p->trilinear[type][generation][left] *= factor;
}

bool sd_run_parameters(sd_parameters *p, double scale)
{
    /* Steps of up to three e-folds are good to 1e-5. */
    const double span = log(scale / p->scale);
    const int steps = 1 + (int)fmin(fabs(span) / 3, 20);
    ratios r;
    for (int i = 0; i < VARIABLES; i++)
        r.of[i] = 1.0;
    int done = 0;
    while (done < steps && runge_kutta_step(p, &r, span / steps))
        done++;

    p->scale = scale;
    p->g_prime *= r.of[G_PRIME];
    p->g *= r.of[G];
    p->g_s *= r.of[G_S];
    p->v *= sqrt(sd_sq(sd_cos_beta(p) * r.of[VEV_DOWN]) + sd_sq(sd_sin_beta(p) * r.of[VEV_UP]));
    p->tan_beta *= r.of[VEV_UP] / r.of[VEV_DOWN];
    for (sd_matter_type type = 0; type < SD_TYPES; type++)
        for (int i = 0; i < SD_GENERATIONS; i++)
            sd_scale_yukawa(p, type, i, r.of[(i == 2 ? HEAVY_YUKAWA : LIGHT_YUKAWA) + type]);
    return done == steps;
}
