#include "random_model.h"

double random_between(unsigned long long *state, double low, double high)
{
    /* SplitMix64 (Steele, Lea and Flood, 2014). */
    unsigned long long z = *state += 0x9e3779b97f4a7c15ULL;
    z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9ULL;
    z = (z ^ (z >> 27)) * 0x94d049bb133111ebULL;
    return low + (high - low) * ldexp((double)((z ^ (z >> 31)) >> 11), -53);
}

typedef struct {
    unsigned long long state;
    int features;
} dice;

static double uniform(dice *d, double low, double high)
{
    return random_between(&d->state, low, high);
}

static double either_sign(dice *d, double low, double high)
{
    const double size = uniform(d, low, high);
    return uniform(d, -1, 1) < 0 ? -size : size;
}

static double complex any_phase(dice *d, double low, double high)
{
    const double size = either_sign(d, low, high), angle = uniform(d, 0, SD_PI);
    return d->features & WITH_PHASES ? size * cexp(I * angle) : size;
}

static void draw_soft_matrix(dice *d, double complex m[3][3], double low, double high)
{
    for (int i = 0; i < 3; i++) {
        m[i][i] = sd_sq(uniform(d, low, high));
        for (int j = 0; j < i; j++) {
            m[i][j] = d->features & WITH_FLAVOUR ? any_phase(d, 0, 0.3 * low * low) : 0.0;
            m[j][i] = conj(m[i][j]);
        }
    }
}

static void draw_ckm(dice *d, double complex ckm[3][3])
{
    for (int i = 0; i < 3; i++)
        ckm[i][i] = 1.0;
    for (int i = 0; i < 3 && d->features & WITH_FLAVOUR; i++) {
        const int j = (i + 1) % 3;
        const double complex s = any_phase(d, 0.05, 0.3), c = sqrt(1 - sd_abs2(s));
        for (int k = 0; k < 3; k++) {
            const double complex a = ckm[i][k], b = ckm[j][k];
            ckm[i][k] = c * a + s * b;
            ckm[j][k] = c * b - conj(s) * a;
        }
    }
}

static void set_standard_model(sd_model *model, int features)
{
    static const double masses[SD_TYPES][3] = {
        {0.0047, 0.095, 4.18}, {0.0022, 1.275, 173.2}, {0.000511, 0.10566, 1.777}};
    sd_parameters *p = &model->parameters;
    model->sm = (sd_standard_model){.alpha = 1 / 127.95,
                                    .alpha_s = 0.118,
                                    .g_fermi = 1.1663787e-5,
                                    .m_top = masses[SD_UP_TYPE][2],
                                    .m_bottom = masses[SD_DOWN_TYPE][2],
                                    .m_charm = masses[SD_UP_TYPE][1],
                                    .m_strange = masses[SD_DOWN_TYPE][1],
                                    .m_up = masses[SD_UP_TYPE][0],
                                    .m_down = masses[SD_DOWN_TYPE][0]};
    model->mass[SD_W] = model->mass[SD_GOLDSTONE_W] = 80.385;
    model->mass[SD_Z] = model->mass[SD_GOLDSTONE_Z] = 91.1876;
    p->scale = 1000;
    p->v = 1 / sqrt(SD_SQRT2 * model->sm.g_fermi);
    p->g = 2 * model->mass[SD_W] / p->v;
    p->g_prime = sqrt(sd_sq(2 * model->mass[SD_Z] / p->v) - sd_sq(p->g));
    p->g_s = 1.06;
    for (sd_matter_type type = 0; type < SD_TYPES; type++) {
        for (int i = features & WITH_FLAVOUR ? 0 : 2; i < 3; i++) {
            model->mass[SD_DOWN + 3 * type + i] = masses[type][i];
            p->yukawa[type][i] = masses[type][i] / sd_vev_of(p, type);
        }
    }
}

static void draw_singlet(dice *d, test_point *point)
{
    sd_parameters *p = &point->model.parameters;
    const double higgsino = either_sign(d, 120, 700);
    p->lambda = uniform(d, 0.1, 0.7);
    p->kappa = either_sign(d, 0.05, 0.5);
    p->mu = d->features & WITHOUT_Z3 ? either_sign(d, 0, 200) : 0.0;
    p->mu_prime = d->features & WITHOUT_Z3 ? either_sign(d, 0, 400) : 0.0;
    p->xi_f = d->features & WITHOUT_Z3 ? either_sign(d, 0, 1e4) : 0.0;
    p->singlet_vev = (higgsino - p->mu) / p->lambda;
    p->a_lambda = either_sign(d, 0, 2000);
    p->a_kappa = either_sign(d, 0, 500);
    for (int i = 0; i < 2; i++)
        point->soft.singlet_squared[i] = sd_sq(uniform(d, 60, 900));
}

static test_point draw(dice *d)
{
    test_point point = {0};
    sd_parameters *p = &point.model.parameters;
    p->tan_beta = uniform(d, 2, d->features & WITH_SINGLET ? 12 : 40);
    set_standard_model(&point.model, d->features);
    draw_ckm(d, p->ckm);
    p->m1 = any_phase(d, 100, 700);
    p->m2 = any_phase(d, 120, 900);
    p->m3 = any_phase(d, 400, 1500);
    p->mu = any_phase(d, 120, 900);
    if (d->features & WITH_SINGLET)
        draw_singlet(d, &point);
    point.soft.m_a_squared = sd_sq(uniform(d, 200, 1500));
    draw_soft_matrix(d, point.soft.left_squark, 400, 1500);
    draw_soft_matrix(d, point.soft.left_slepton, 200, 900);
    for (sd_matter_type type = 0; type < SD_TYPES; type++) {
        const double low = type == SD_LEPTON_TYPE ? 200 : 400;
        draw_soft_matrix(d, point.soft.right[type], low, 3.5 * low);
        for (int i = 0; i < 3; i++)
            for (int j = 0; j < 3; j++)
                if (i == j || d->features & WITH_FLAVOUR)
                    p->trilinear[type][i][j] =
                        i == j ? p->yukawa[type][i] * any_phase(d, 0, 1500) : any_phase(d, 0, 60);
    }
    point.model.has_ckm = true;
    point.model.has_flavour_codes = !(d->features & WITH_FLAVOUR);
    for (sd_particle i = 0; i < SD_GRAVITINO; i++)
        point.model.present[i] = true;
    return point;
}

test_point random_point(int seed, int features)
{
    dice d = {.state = (unsigned long long)seed, .features = features};
    for (;;) {
        test_point point = draw(&d);
        if (diagonalise(&point))
            return point;
    }
}

sd_model random_model(int seed, int features)
{
    return random_point(seed, features).model;
}
