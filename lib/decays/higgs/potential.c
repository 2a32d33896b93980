#include "decays/higgs/potential.h"

#include "decays/higgs/sfermion_pair.h"

/* The entry (h, H) can differ from our estimate by the loops that we leave out, which are smaller
 * than the top loop's part of the squared mass of h. In GeV^2. */
static const double tolerance = 7000.0;
/* Below this mass of H, in GeV, no mismatch of orders comes near that. */
static const double heavy_mass = 300.0;

/* The squared masses. The entry between h and a direction (H + i A) z + S s, with S normalised
 * as the columns of the mixing matrix are, is Re(conj(doublet) z + conj(singlet) s). */
typedef struct {
    double hh, heavy;
    double complex doublet, singlet;
    double complex odd_singlet; /* the same as `singlet` for the row of A */
} mass_row;

/* False if the states do not span the fields. */
static bool row_of_spectrum(const sd_model *model, mass_row *sum)
{
    const double c = sd_cos_beta(&model->parameters), s = sd_sin_beta(&model->parameters);
    double doublet_states = 0, singlet_states = 0;
    *sum = (mass_row){0};
    for (int i = 0; i < SD_HIGGSES; i++) {
        if (!model->present[SD_HIGGS + i])
            continue;
        const double complex *row = model->mixing.higgs[i];
        const double square = sd_sq(model->mass[SD_HIGGS + i]);
        const double along = creal(c * row[SD_HD] + s * row[SD_HU]);
        const double complex across = s * row[SD_HD] - c * conj(row[SD_HU]);
        sum->hh += square * along * along;
        sum->heavy += square * sd_sq(creal(across));
        sum->doublet += square * along * across;
        sum->singlet += square * along * row[SD_SINGLET];
        sum->odd_singlet += square * cimag(across) * row[SD_SINGLET];
        doublet_states += sd_sq(along) + sd_abs2(across);
        singlet_states += sd_abs2(row[SD_SINGLET]);
    }
    return doublet_states > 2.9 && (model->parameters.lambda == 0 || singlet_states > 1.9);
}

/* The coefficient of -conj(Hu0 Hd0) S in |F_S|^2. */
static double complex singlet_f_term(const sd_parameters *p)
{
    return conj(p->lambda) * (2 * p->kappa * p->singlet_vev + p->mu_prime);
}

/* From the D and F terms, and the soft term in A_lambda. */
static mass_row row_at_tree_level(const sd_parameters *p)
{
    const double sin_2b = 2 * sd_sin_beta(p) * sd_cos_beta(p),
                 cos_2b = 2 * sd_sq(sd_cos_beta(p)) - 1;
    const double d_terms = (sd_sq(p->g) + sd_sq(p->g_prime)) * sd_sq(p->v) / 4;
    const double f_terms = sd_abs2(p->lambda) * sd_sq(p->v) / 2;
    const double complex bilinear = singlet_f_term(p) + p->lambda * p->a_lambda;
    const double complex slope = p->lambda * conj(sd_higgsino_mass(p)) - sin_2b / 2 * bilinear;
    return (mass_row){.hh = d_terms * sd_sq(cos_2b) + f_terms * sd_sq(sin_2b),
                      .doublet = (d_terms - f_terms) * sin_2b * cos_2b,
                      .singlet = SD_SQRT2 * p->v * conj(slope)};
}

/* The stop loop gives 3 m_t^4/(16 pi^2) (x - x^2/12), with x = |A_t - conj(mu) cot(beta)|^2/M^2,
 * whose dependence on beta mixes h with H: Carena, Haber, Low, Shah and Wagner, arXiv:1410.4969. */
static double stop_mixing_term(const sd_model *model)
{
    const sd_parameters *p = &model->parameters;
    const sd_sfermion_pair stops = sd_sfermion_pair_of(model, SD_UP_TYPE, 2);
    const double y = p->yukawa[SD_UP_TYPE][2], split = stops.right - stops.left;
    if (!(stops.light > 0 && y > 0))
        return 0.0;
    const double mean =
        fabs(split) > 1e-6 * stops.left ? split / log(stops.right / stops.left) : stops.left;
    const double complex mu = sd_higgsino_mass(p);
    const double complex mixing = p->trilinear[SD_UP_TYPE][2][2] / y - conj(mu) / p->tan_beta;
    return -3 * sd_sq(y * y * sd_vev_of(p, SD_UP_TYPE)) / (8 * SD_PI * SD_PI) * creal(mixing * mu) /
           mean * (1 - sd_abs2(mixing) / (6 * mean));
}

/* The entry (h, H) that goes with this entry (h, h). The loops are those of top and stops, which
 * see Hu alone but for the stops' mixing; that part cannot exceed the whole. */
static double expected_mixing(const sd_model *model, const mass_row *tree, double hh, double stops)
{
    const double loops = hh - tree->hh;
    return creal(tree->doublet) - loops / model->parameters.tan_beta +
           fmin(fmax(stops, -fabs(loops)), fabs(loops));
}

/* Near 0 for |x| < 1, and near 1 above. */
static double step(double x)
{
    return 1 - 1 / (1 + sd_sq(sd_sq(x)));
}

/* The angle by which the eigenstates of the (h, H) block miss those of the potential, and how far
 * that is beyond doubt. */
typedef struct {
    double angle, certainty;
} misalignment;

static misalignment misalignment_of(const sd_model *model, const mass_row *row)
{
    const mass_row tree = row_at_tree_level(&model->parameters);
    const double gap = row->heavy - row->hh, mixing = creal(row->doublet);
    const double split = hypot(gap, 2 * mixing), lower = (row->heavy + row->hh - split) / 2;
    const double stops = stop_mixing_term(model);
    double angle = 0.0, expected = 0.0;
    for (int pass = 0; pass < 4; pass++) {
        expected = expected_mixing(model, &tree, lower + split * sd_sq(sin(angle)), stops);
        angle = asin(fmin(fmax(2 * expected / split, -1.0), 1.0)) / 2;
    }
    return (misalignment){angle - atan2(2 * mixing, gap) / 2,
                          step((mixing - expected) / tolerance) * step(split / sd_sq(heavy_mass))};
}

/* Generators write NMAMIX with tan(beta) at M_Z, which is several per cent off that of HMIX. */
static void remove_goldstone_parts(sd_model *model)
{
    const double c = sd_cos_beta(&model->parameters), s = sd_sin_beta(&model->parameters);
    for (int i = 0; i < SD_HIGGSES; i++) {
        double complex *state = model->mixing.higgs[i];
        const double part = cimag(s * state[SD_HU] - c * state[SD_HD]);
        state[SD_HD] += I * c * part;
        state[SD_HU] -= I * s * part;
    }
}

void sd_align_higgs_mixing(sd_model *model, sd_report *report)
{
    remove_goldstone_parts(model);
    mass_row row;
    if (!row_of_spectrum(model, &row) || !(row.heavy > row.hh))
        return;
    const misalignment miss = misalignment_of(model, &row);
    const double turn = miss.certainty * miss.angle, c = cos(turn), s = sin(turn);
    for (int i = 0; i < SD_HIGGSES; i++) {
        double complex *state = model->mixing.higgs[i];
        const double down = creal(state[SD_HD]), up = creal(state[SD_HU]);
        state[SD_HD] = c * down - s * up + I * cimag(state[SD_HD]);
        state[SD_HU] = c * up + s * down + I * cimag(state[SD_HU]);
    }
    if (miss.certainty > 0.5)
        sd_warn(report,
                "the mixing of the CP-even Higgs bosons does not fit tan(beta) and their masses, "
                "and is turned by %.2g: scheme tree keeps it as it stands",
                turn);
}

void sd_fit_higgs_potential(const sd_model *model, sd_parameters *p)
{
    mass_row row;
    if (!row_of_spectrum(model, &row))
        return;
    if (p->lambda != 0)
        p->a_lambda = (singlet_f_term(p) + I * SD_SQRT2 * conj(row.odd_singlet) / p->v) / p->lambda;
    const mass_row tree = row_at_tree_level(p);
    const double s = sd_sin_beta(p), up_squared = sd_sq(p->v * s), loops = row.hh - tree.hh;
    p->delta_lambda_mixed = conj(row.doublet - tree.doublet + loops / p->tan_beta) / up_squared;
    p->delta_lambda_up =
        loops / (2 * up_squared * s * s) - 2 * creal(p->delta_lambda_mixed) / p->tan_beta;
    p->delta_singlet = conj(row.singlet - tree.singlet) / (SD_SQRT2 * p->v * s * s);
}
