/* The Higgs bosons. The tree-level matrices are those of Ellwanger, Hugonie and Teixeira,
 * arXiv:0910.1785, section 2.1, with a bare mu added. The third generation's sfermions correct them
 * at the scale of the parameters, and the Standard Model's running does so from there down.
 * The singlet has loops of its own, in singlet.c. */
#include "loops/passarino_veltman.h"
#include "spectrum/eigen.h"
#include "spectrum/point.h"

enum { FIRST_PSEUDOSCALAR = 3 }; /* among the rows of sd_mixing.higgs */

static const double loop_factor = 1 / (16 * SD_PI * SD_PI);

/* The coefficient of -2 vu vd in the potential. */
static double bilinear(const sd_higgs_sector *h)
{
    return h->lambda * (h->s * (h->a_lambda + h->kappa * h->s + h->mu_prime) + h->xi_f) +
           h->m_a2 / (h->vu / h->vd + h->vd / h->vu);
}

/* What the terms linear in S add to both of the singlet's diagonal entries. */
static double singlet_tadpole(const sd_higgs_sector *h)
{
    const double doublets =
        (h->a_lambda + h->mu_prime) * h->vu * h->vd - h->mu * (sd_sq(h->vu) + sd_sq(h->vd));
    return (h->lambda * doublets - h->xi_s - h->xi_f * h->mu_prime) / h->s;
}

double sd_doublet_mass2(const sd_higgs_sector *h)
{
    return bilinear(h) * (h->vu / h->vd + h->vd / h->vu);
}

double sd_odd_singlet_mass2(const sd_higgs_sector *h)
{
    return singlet_tadpole(h) - 2 * h->m_s_prime2 +
           h->kappa *
               (4 * (h->lambda * h->vu * h->vd - h->xi_f) - h->s * (3 * h->a_kappa + h->mu_prime));
}

/* In (Hd, Hu, S). */
static sd_symmetric scalars_at_tree_level(const sd_point *point, const sd_higgs_sector *h)
{
    const sd_parameters *p = &point->model.parameters;
    const double g2 = (sd_sq(p->g) + sd_sq(p->g_prime)) / 2, b = bilinear(h);
    const double vd = h->vd, vu = h->vu, lambda = h->lambda, kappa_s = h->kappa * h->s;
    sd_symmetric m2 = {2,
                       {{g2 * vd * vd + b * vu / vd},
                        {(2 * lambda * lambda - g2) * vu * vd - b, g2 * vu * vu + b * vd / vu}}};
    if (point->has_singlet) {
        const double mu = h->mu + lambda * h->s, slope = h->a_lambda + 2 * kappa_s + h->mu_prime;
        m2.size = 3;
        m2.at[SD_SINGLET][SD_HD] = lambda * (2 * mu * vd - slope * vu);
        m2.at[SD_SINGLET][SD_HU] = lambda * (2 * mu * vu - slope * vd);
        m2.at[SD_SINGLET][SD_SINGLET] =
            singlet_tadpole(h) + kappa_s * (h->a_kappa + 4 * kappa_s + 3 * h->mu_prime);
    }
    return m2;
}

/* The one-loop potential of a pair of sfermions depends on the fields through the squares of the
 * fermion's mass, M, and of the left-right element, W. These are its derivatives. */
typedef struct {
    double w, mm, mw, ww;
    double left_right;
} pair_potential;

static pair_potential potential_of(const sd_model *model, sd_matter_type type)
{
    const sd_parameters *p = &model->parameters;
    const double *mass = &model->mass[sd_first_sfermion(type)], unit = sd_sq(p->scale);
    const double light = sd_sq(mass[2]), heavy = sd_sq(mass[5]), sum = light + heavy;
    const double k = (type == SD_LEPTON_TYPE ? 1 : 3) * loop_factor;
    const double x = (heavy - light) / sum;
    const double excess = x < 1e-3 ? 1.0 / 3 : (log(heavy / light) / (2 * x) - 1) / (x * x);
    return (pair_potential){.w = -k * sd_bubble_of(0, light / unit, heavy / unit, 1e-20).b0,
                            .mm = k * log(light * heavy / sd_sq(unit)),
                            .mw = 2 * k * (1 + x * x * excess) / sum,
                            .ww = -2 * k * excess / sd_sq(sum),
                            .left_right = creal(sd_tree_level_right_left(p, type))};
}

/* The first derivatives go into the soft terms, and of these only A_lambda is an input. */
static sd_higgs_sector with_effective_a_lambda(const sd_point *point)
{
    sd_higgs_sector h = point->higgs;
    for (sd_matter_type type = 0; type < SD_TYPES; type++)
        h.a_lambda += sd_sq(point->model.parameters.yukawa[type][2]) * sd_a_term(point, type) *
                      potential_of(&point->model, type).w;
    return h;
}

static void add_sfermion_loop(const sd_point *point, sd_matter_type type, sd_symmetric *m2)
{
    const sd_parameters *p = &point->model.parameters;
    const pair_potential v = potential_of(&point->model, type);
    const int own = type == SD_UP_TYPE ? SD_HU : SD_HD, other = SD_HU + SD_HD - own;
    const double y = p->yukawa[type][2], vev[] = {point->higgs.vd, point->higgs.vu};
    double dm[SD_NEUTRAL_SCALARS] = {0}, dw[SD_NEUTRAL_SCALARS];
    dm[own] = 2 * y * y * vev[own];
    dw[own] = 2 * v.left_right * y * sd_a_term(point, type);
    dw[other] = -2 * v.left_right * y * creal(sd_higgsino_mass(p));
    dw[SD_SINGLET] = -2 * v.left_right * y * point->higgs.lambda * vev[other];
    for (int a = 0; a < m2->size; a++)
        for (int b = 0; b <= a; b++)
            m2->at[a][b] += (v.mm * dm[a] * dm[b] + v.mw * (dm[a] * dw[b] + dm[b] * dw[a]) +
                             v.ww * dw[a] * dw[b]) /
                            2;
}

/* The entry of the doublet that has the vev. */
static double along_vevs(const sd_parameters *p, const sd_symmetric *m2)
{
    const double c = sd_cos_beta(p), s = sd_sin_beta(p);
    return c * c * m2->at[SD_HD][SD_HD] + 2 * c * s * m2->at[SD_HU][SD_HD] +
           s * s * m2->at[SD_HU][SD_HU];
}

/* The electroweak thresholds of the quartic coupling, whose tree-level value is `quartic`: the
 * stops' D terms and wave function, and the logarithms of light inos. Bagnaschi, Giudice, Slavich
 * and Strumia, arXiv:1407.4081, with the loop functions of degenerate stops. */
static double electroweak_thresholds(const sd_model *model, double quartic)
{
    const sd_parameters *p = &model->parameters;
    const double g1 = sd_sq(p->g_prime), g2 = sd_sq(p->g);
    const double c2 = sd_sq(sd_cos_beta(p)), s2 = 1 - c2;
    const pair_potential v = potential_of(model, SD_UP_TYPE);
    const double mixing = 2 * sd_sq(v.left_right / p->v) * v.mw;
    const double logarithm = sd_sq(p->yukawa[SD_UP_TYPE][2]) * s2 * v.mm;
    const double stops = (g1 + g2) * (c2 - s2) * (logarithm + mixing) / 4 - quartic * mixing / 3;

    const double beta = 2 * quartic * (g1 + 3 * g2) - 4 * g1 * g2 * s2 * c2 -
                        (g1 * g1 + 5 * g2 * g2) * (s2 * s2 + c2 * c2) -
                        2 * (g1 * c2 + g2 * s2) * (g1 * s2 + g2 * c2);
    const double inos = fmax(fmax(cabs(p->m2), cabs(sd_higgsino_mass(p))), model->mass[SD_Z]);
    return stops + loop_factor * beta * log(inos / p->scale);
}

/* The loops below the sparticles are mostly the top's, so they go into the entry of Hu. */
static sd_symmetric scalar_matrix(const sd_point *point, const sd_higgs_sector *h)
{
    const sd_model *model = &point->model;
    const sd_parameters *p = &model->parameters;
    sd_symmetric m2 = scalars_at_tree_level(point, h);
    const double tree = along_vevs(p, &m2) / sd_sq(p->v);
    for (sd_matter_type type = 0; type < SD_TYPES; type++)
        add_sfermion_loop(point, type, &m2);
    const double above = along_vevs(p, &m2);
    sd_sm_couplings sm = point->sm;
    sm.of[SD_QUARTIC] = above / sd_sq(p->v) + electroweak_thresholds(model, tree);
    const double shift = (sd_sm_higgs_mass2(model, sm) - above) / sd_sq(sd_sin_beta(p));
    if (point->higgs_mass == 0)
        m2.at[SD_HU][SD_HU] += shift;
    return m2;
}

/* The scalar with the largest coupling to W and Z. */
static int standard_like(const sd_point *point, const sd_eigensystem *scalars)
{
    int best = 0;
    double largest = 0;
    for (int i = 0; i < SD_NEUTRAL_SCALARS; i++) {
        const double *row = scalars->row[i];
        const double part = fabs(row[SD_HD] * point->higgs.vd + row[SD_HU] * point->higgs.vu);
        if (part > largest) {
            largest = part;
            best = i;
        }
    }
    return best;
}

/* Adding d to the entry of Hu gives the eigenvalue m^2 if d [(M^2 - m^2)^-1]_uu = -1. */
static sd_eigensystem with_given_mass(sd_point *point, sd_symmetric m2, sd_eigensystem scalars)
{
    const double wanted = sd_sq(point->higgs_mass);
    double resolvent = 0;
    for (int i = 0; i < m2.size; i++)
        resolvent += sd_sq(scalars.row[i][SD_HU]) / (scalars.value[i] - wanted);
    if (fabs(resolvent) > 0) {
        m2.at[SD_HU][SD_HU] -= 1 / resolvent;
        scalars = sd_eigensystem_of(m2, SD_BY_VALUE);
    }
    double *found = &scalars.value[standard_like(point, &scalars)];
    if (fabs(*found - wanted) < 1e-4 * wanted)
        *found = wanted;
    else
        sd_fail(point->report, SD_ERROR_SPECTRUM,
                "WEAKSCALE 1: the Higgs boson that is like the Standard Model's cannot have %g "
                "GeV, since it mixes with a scalar near that mass; change one of the two",
                point->higgs_mass);
    return scalars;
}

static const char *inputs_of(const sd_point *point)
{
    return point->has_singlet ? "lambda, kappa, A_lambda, A_kappa or mu in EXTPAR 61 to 65"
                              : "the mass of A, the A terms or mu in EXTPAR";
}

static void diagonalise_scalars(sd_point *point, sd_symmetric m2)
{
    if (!isfinite(m2.at[SD_HU][SD_HU])) {
        sd_fail(point->report, SD_ERROR_SPECTRUM,
                "h (25) is a tachyon, with a quartic coupling that runs to minus infinity; lower "
                "|mu| or the A terms in EXTPAR");
        return;
    }
    sd_eigensystem scalars = sd_eigensystem_of(m2, SD_BY_VALUE);
    if (point->higgs_mass > 0)
        scalars = with_given_mass(point, m2, scalars);
    for (int i = 0; i < m2.size; i++) {
        sd_set_scalar_mass(point, SD_HIGGS + i, scalars.value[i], inputs_of(point));
        for (int a = 0; a < m2.size; a++)
            point->model.mixing.higgs[i][a] = scalars.row[i][a];
    }
}

/* In (A, S), with A = (sin b, cos b) in the doublets. */
static sd_symmetric pseudoscalar_matrix(const sd_point *point, const sd_higgs_sector *h)
{
    const sd_parameters *p = &point->model.parameters;
    sd_symmetric m2 = {1, {{sd_doublet_mass2(h)}}};
    if (point->has_singlet) {
        m2.size = 2;
        m2.at[1][0] =
            h->lambda * (h->a_lambda - 2 * h->kappa * h->s - h->mu_prime) * p->v / SD_SQRT2;
        m2.at[1][1] = sd_odd_singlet_mass2(h);
    }
    return m2;
}

static void diagonalise_pseudoscalars(sd_point *point, sd_symmetric m2)
{
    const sd_parameters *p = &point->model.parameters;
    const sd_eigensystem odd = sd_eigensystem_of(m2, SD_BY_VALUE);
    for (int i = 0; i < m2.size; i++) {
        sd_set_scalar_mass(point, SD_HIGGS + FIRST_PSEUDOSCALAR + i, odd.value[i],
                           inputs_of(point));
        double complex *row = point->model.mixing.higgs[FIRST_PSEUDOSCALAR + i];
        row[SD_HD] = I * odd.row[i][0] * sd_sin_beta(p);
        row[SD_HU] = I * odd.row[i][0] * sd_cos_beta(p);
        row[SD_SINGLET] = I * odd.row[i][1];
    }
}

/* A light singlet is a small difference of large terms. Where the loops are one of these, their
 * missing orders weigh as much in its mass. */
static void warn_of_singlets(const sd_point *point, sd_singlet_masses2 loops)
{
    const sd_model *model = &point->model;
    for (int i = 0; i < SD_HIGGSES && point->report->status == SD_OK; i++) {
        const double complex part = model->mixing.higgs[i][SD_SINGLET];
        const double shift = loops.even * sd_sq(creal(part)) + loops.odd * sd_sq(cimag(part));
        const double mass = model->mass[SD_HIGGS + i];
        if (fabs(shift) > sd_sq(mass) / 2)
            sd_warn(point->report,
                    "MASS %d, %.3g GeV, may be off by tens of per cent: loops move its square by "
                    "%.3g GeV^2. Set that entry in the spectrum if you know it",
                    sd_particles[SD_HIGGS + i].pdg, mass, shift);
    }
}

void sd_diagonalise_higgs_bosons(sd_point *point)
{
    const sd_model *model = &point->model;
    const sd_higgs_sector h = with_effective_a_lambda(point);
    sd_symmetric even = scalar_matrix(point, &h), odd = pseudoscalar_matrix(point, &h);
    sd_singlet_masses2 loops = {0};
    if (point->has_singlet) {
        const sd_singlet_masses2 tree = {even.at[SD_SINGLET][SD_SINGLET], odd.at[1][1]};
        loops = sd_singlet_loops(point, &h, tree);
        even.at[SD_SINGLET][SD_SINGLET] += loops.even;
        odd.at[1][1] += loops.odd;
    }
    diagonalise_pseudoscalars(point, odd);
    const double charged =
        sd_doublet_mass2(&h) + sd_sq(model->mass[SD_W]) - sd_sq(h.lambda * model->parameters.v) / 2;
    sd_set_scalar_mass(point, SD_CHARGED_HIGGS, charged, inputs_of(point));
    diagonalise_scalars(point, even);
    warn_of_singlets(point, loops);
}
