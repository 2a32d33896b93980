/* Tests of the finished model: parameters within range, and masses and mixings that fit them.
 * The tolerances leave room for the loop corrections in a generator's pole masses. */
#include "model/reader.h"

#define MAX_COUPLING 10.0

static void check_size(sd_reader *r, const char *block, const char *meaning, double complex value,
                       double limit)
{
    if (fabs(creal(value)) > limit || fabs(cimag(value)) > limit)
        sd_fail(r->report, SD_ERROR_SPECTRUM,
                "block %s: %s is %g in size, beyond the limit of %g; correct the entry", block,
                meaning, cabs(value), limit);
}

static void check_sizes(sd_reader *r)
{
    const sd_parameters *p = &r->model->parameters;
    check_size(r, "MSOFT", "M1", p->m1, SD_MAX_MASS);
    check_size(r, "MSOFT", "M2", p->m2, SD_MAX_MASS);
    check_size(r, "MSOFT", "M3", p->m3, SD_MAX_MASS);
    check_size(r, "HMIX", "mu", p->mu, SD_MAX_MASS);
    check_size(r, "NMSSMRUN", "kappa", p->kappa, MAX_COUPLING);
    check_size(r, "NMSSMRUN", "A_lambda", p->a_lambda, SD_MAX_MASS);
    check_size(r, "NMSSMRUN", "A_kappa", p->a_kappa, SD_MAX_MASS);
    check_size(r, "NMSSMRUN", "lambda <S>", p->lambda * p->singlet_vev, SD_MAX_MASS);
    check_size(r, "NMSSMRUN", "kappa <S>", p->kappa * p->singlet_vev, SD_MAX_MASS);
    check_size(r, "NMSSMRUN", "xi_F", p->xi_f, sd_sq(SD_MAX_MASS));
    check_size(r, "NMSSMRUN", "mu'", p->mu_prime, SD_MAX_MASS);
    for (sd_matter_type type = 0; type < SD_TYPES; type++)
        for (int i = 0; i < SD_GENERATIONS; i++) {
            const sd_type_names *names = &sd_names_of_type[type];
            check_size(r, names->yukawa, "a Yukawa coupling", p->yukawa[type][i], MAX_COUPLING);
            for (int j = 0; j < SD_GENERATIONS; j++)
                check_size(r, names->t_term, "a term T = A y", p->trilinear[type][i][j],
                           SD_MAX_MASS);
        }
}

/* Within `share` of the larger, and `slack` GeV. */
static void check_element(sd_reader *r, const char *states, const char *name,
                          double complex rebuilt, double complex parameter, double share,
                          double slack)
{
    const double larger = sqrt(fmax(sd_abs2(rebuilt), sd_abs2(parameter)));
    if (sd_abs2(rebuilt - parameter) <= sd_sq(share * larger + slack))
        return;
    if (fabs(cimag(rebuilt - parameter)) > fabs(creal(rebuilt - parameter)))
        sd_warn(r->report,
                "the %s masses and mixing do not fit the phase of %s: they give %.2f, and the "
                "parameters %.2f. All are used as they stand",
                states, name, carg(rebuilt), carg(parameter));
    else
        sd_warn(r->report,
                "the %s masses and mixing do not fit %s: they give %.4g GeV, and the parameters "
                "%.4g GeV. All are used as they stand",
                states, name, creal(rebuilt), creal(parameter));
}

static void check_inos(sd_reader *r)
{
    const sd_parameters *p = &r->model->parameters;
    const sd_matrix *m = &r->neutralino, *x = &r->chargino;
    const double complex mu = sd_higgsino_mass(p);
    /* Heavy higgsinos and gauginos feed each other's masses through loops. */
    const double slack = 10.0 + 0.01 * sqrt(sd_abs2(mu) + sd_abs2(p->m1) + sd_abs2(p->m2));
    check_element(r, "neutralino", "mu", -m->at[SD_HIGGSINO_D][SD_HIGGSINO_U], mu, 0.2, slack);
    check_element(r, "neutralino", "M1", m->at[SD_BINO][SD_BINO], p->m1, 0.2, slack);
    check_element(r, "neutralino", "M2", m->at[SD_WINO][SD_WINO], p->m2, 0.2, slack);
    check_element(r, "chargino", "mu", x->at[1][1], mu, 0.2, slack);
    check_element(r, "chargino", "M2", x->at[0][0], p->m2, 0.2, slack);
    if (r->has_singlet)
        check_element(r, "neutralino", "the singlino's mass", m->at[SD_SINGLINO][SD_SINGLINO],
                      2.0 * p->kappa * p->singlet_vev + p->mu_prime, 0.2, slack);

    /* These show a wrong basis, and states that were made pure by hand. */
    const double g_vu = p->g * sd_vev_of(p, SD_UP_TYPE);
    check_element(r, "neutralino", "the wino-higgsino term g vu/2", -m->at[SD_WINO][SD_HIGGSINO_U],
                  g_vu / SD_SQRT2, 0.9, 0.0);
    check_element(r, "chargino", "the wino-higgsino term g vu/sqrt(2)", x->at[0][1], g_vu, 0.9,
                  0.0);
}

/* With Z3, the doublet pseudoscalar has M2 = 2 lambda s (A_lambda + kappa s)/sin(2 beta).
 * HMIX 4 is a soft term to be added in the accord, and the whole in NMSSMTools. */
static void check_a_lambda(sd_reader *r)
{
    const sd_parameters *p = &r->model->parameters;
    const double complex doublet[] = {I * sd_sin_beta(p), I * sd_cos_beta(p), 0.0};
    const double rebuilt = sd_higgs_mass2_along(r->model, doublet);
    const double complex factor = sd_higgsino_mass(p) / (sd_sin_beta(p) * sd_cos_beta(p));
    const double tree = creal(factor * (p->a_lambda + p->kappa * p->singlet_vev));
    const double soft = sd_real_or(&r->hmix, 4, 0.0);
    /* Loops of stops and gauginos shift A_lambda by a few per cent of their masses. */
    const double tolerance = 0.3 * rebuilt + sd_sq(p->v) + 0.03 * p->scale * cabs(factor);
    if (fmin(fabs(rebuilt - tree), fabs(rebuilt - tree - soft)) > tolerance)
        sd_warn(r->report,
                "the pseudoscalar masses and mixing do not fit A_lambda: they give a doublet mass "
                "squared of %.3g GeV^2, and the parameters %.3g GeV^2. All are used as they stand",
                rebuilt, tree);
}

/* y vev of the third generation lies between these multiples of the measured mass. */
static void check_yukawa(sd_reader *r, sd_matter_type type, const char *fermion, double measured,
                         double low, double high)
{
    const sd_parameters *p = &r->model->parameters;
    const double mass = p->yukawa[type][2] * sd_vev_of(p, type);
    if (mass < low * measured || mass > high * measured)
        sd_warn(r->report,
                "%s 3 3 and HMIX give a running %s mass of %.3g GeV: one of them is wrong, and "
                "both are used as they stand",
                sd_names_of_type[type].yukawa, fermion, mass);
}

/* Loops with mu tan(beta) can halve or double the bottom's coupling, and move the tau's by 30%. */
static void check_yukawas(sd_reader *r)
{
    const sd_model *model = r->model;
    check_yukawa(r, SD_UP_TYPE, "top", model->sm.m_top, 0.45, 1.15);
    check_yukawa(r, SD_DOWN_TYPE, "bottom", model->sm.m_bottom, 0.2, 2.0);
    check_yukawa(r, SD_LEPTON_TYPE, "tau", model->mass[SD_TAU], 0.7, 1.4);
}

/* The most of the direction of the vevs that a neutral boson of this mass can hold. The sum of
 * (part mass)^2 is the squared mass along the vevs, which is below v^2. Between two doublets only
 * quartic couplings mix, and the running of tan(beta) adds a little. */
static double largest_part_along_vevs(const sd_reader *r, double mass)
{
    const double ratio = r->model->parameters.v / mass;
    return r->has_singlet ? ratio : fmin(ratio, sd_sq(ratio) / 2.0 + 0.03);
}

/* A heavy scalar's width to W W is the square of that part times its mass cubed. */
static void check_alignment(sd_reader *r)
{
    const sd_parameters *p = &r->model->parameters;
    for (int h = 0; h < SD_HIGGSES; h++) {
        const double complex *row = r->model->mixing.higgs[h];
        const double part = creal(row[SD_HD]) * sd_cos_beta(p) + creal(row[SD_HU]) * sd_sin_beta(p);
        const double mass = r->model->mass[SD_HIGGS + h];
        if (mass > p->v && fabs(part) > largest_part_along_vevs(r, mass))
            sd_warn(r->report,
                    "Higgs boson %d has %.2g of the Standard Model's coupling to W and Z, too much "
                    "for a mass of %.4g GeV: its mixing does not fit tan(beta) and the masses, "
                    "and its widths to bosons are unreliable",
                    sd_particles[SD_HIGGS + h].pdg, fabs(part), mass);
    }
}

/* An element of M2_up V - V M2_down for the left-handed fields, with V = 1 for leptons. */
static double complex doublet_breaking(const sd_reader *r, sd_matter_type type, int i, int j)
{
    const sd_matrix *down = &r->sfermion[type], *up = &r->sfermion[SD_UP_TYPE];
    if (type == SD_LEPTON_TYPE)
        return r->sneutrino.at[i][j] - down->at[i][j];
    const sd_parameters *p = &r->model->parameters;
    double complex sum = 0.0;
    for (int k = 0; k < SD_GENERATIONS; k++)
        sum += up->at[i][k] * p->ckm[k][j] - p->ckm[i][k] * down->at[k][j];
    return sum;
}

/* SU(2) gives the two members of a doublet one mass matrix, up to terms of order v^2. What is left
 * couples them to a longitudinal W, and is harmless while it is small beside m_W times the mass. */
static void check_doublets(sd_reader *r, const char *states, const sd_matrix *up,
                           sd_matter_type down)
{
    const double v2 = sd_sq(r->model->parameters.v), m_w = r->model->mass[SD_W];
    for (int i = 0; i < SD_GENERATIONS; i++)
        for (int j = 0; j < SD_GENERATIONS; j++) {
            const double m2_up = creal(up->at[i][i]), m2_down = creal(r->sfermion[down].at[j][j]);
            const double m2 = m2_up > m2_down ? m2_up : m2_down;
            const double tolerance = i == j ? 0.1 * m2 + v2 : 0.1 * (m_w * sqrt(m2) + v2);
            if (m2_up > 0.0 && m2_down > 0.0 &&
                sd_abs2(doublet_breaking(r, down, i, j)) > sd_sq(tolerance))
                sd_warn(r->report,
                        "the masses and mixings of the left %s do not form SU(2) doublets%s: their "
                        "widths to W bosons are unreliable",
                        states, i == j ? "" : " with this flavour mixing");
        }
}

void sd_check_consistency(sd_reader *r)
{
    check_sizes(r);
    if (sd_reader_failed(r))
        return;
    check_inos(r);
    if (r->has_singlet && !r->breaks_z3)
        check_a_lambda(r);
    check_yukawas(r);
    check_alignment(r);
    check_doublets(r, "squarks", &r->sfermion[SD_UP_TYPE], SD_DOWN_TYPE);
    check_doublets(r, "sleptons", &r->sneutrino, SD_LEPTON_TYPE);
}
