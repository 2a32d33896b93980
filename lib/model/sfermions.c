/* Every form of sfermion mixing, as 6x6 matrices in the super-CKM basis. */
#include "model/reader.h"

/* The rows and columns of the third generation. */
enum { LEFT = 2, RIGHT = 5 };

/* R^dagger diag(m^2) R. Most elements of R are 0 as a rule. */
static sd_matrix squared_masses(const sd_model *model, sd_particle first, const sd_matrix *mixing)
{
    const int size = mixing->rows;
    sd_matrix m2 = {.rows = size, .columns = size};
    for (int k = 0; k < size; k++) {
        const double complex *row = mixing->at[k];
        int filled[SD_MAX_DIMENSION], count = 0;
        for (int i = 0; i < size; i++)
            if (sd_abs2(row[i]) > 0.0)
                filled[count++] = i;
        for (const int *i = filled; i < filled + count; i++)
            for (const int *j = filled; j < filled + count; j++)
                m2.at[*i][*j] += sd_sq(model->mass[first + k]) * conj(row[*i]) * row[*j];
    }
    return m2;
}

bool sd_mixes_generations(const sd_model *model, sd_matter_type type)
{
    for (int k = 0; k < SD_SFERMIONS; k++) {
        const double complex *row = model->mixing.sfermion[type][k];
        int generations = 0;
        for (int g = 0; g < SD_GENERATIONS; g++)
            generations += sd_abs2(row[g]) + sd_abs2(row[SD_GENERATIONS + g]) > 1e-16;
        if (generations > 1)
            return true;
    }
    return false;
}

/* The row of an absent state is dropped, unless the state mixes with one that is there. */
static void drop_absent_rows(sd_reader *r, const char *block, sd_particle first, sd_matrix *mixing)
{
    const bool *present = &r->model->present[first];
    for (int k = 0; k < mixing->rows; k++)
        for (int j = 0; !present[k] && j < mixing->columns; j++) {
            for (int other = 0; other < mixing->rows; other++)
                if (present[other] && cabs(mixing->at[k][j] * mixing->at[other][j]) > 1e-3)
                    sd_fail(r->report, SD_ERROR_SPECTRUM,
                            "MASS %d is missing, but block %s mixes that state with %d; give its "
                            "mass",
                            sd_particles[first + k].pdg, block, sd_particles[first + other].pdg);
            mixing->at[k][j] = 0.0;
        }
}

/* MSOFT has a signed root of each squared soft mass; SLHA2 has the matrices. */
static bool read_soft_mass2(sd_reader *r, int entry, const char *matrix, double *m2)
{
    sd_list extpar;
    sd_read_weak_scale_input(r, &extpar);
    sd_matrix squares;
    if (!r->msoft.given[entry] &&
        sd_read_matrix(&r->source, matrix, SD_GENERATIONS, SD_GENERATIONS, &squares)) {
        *m2 = creal(squares.at[2][2]);
        return true;
    }
    const double m = sd_real_or(&r->msoft, entry, sd_real_or(&extpar, entry, 0.0));
    *m2 = m * fabs(m);
    return r->msoft.given[entry] || extpar.given[entry];
}

/* M2_LL - M2_RR of the third generation at tree level. */
static bool read_left_right_gap(sd_reader *r, sd_matter_type type, double *gap)
{
    static const struct {
        const char *left, *right;
        double isospin, charge;
    } fields[SD_TYPES] = {[SD_DOWN_TYPE] = {"MSQ2", "MSD2", -0.5, -1.0 / 3.0},
                          [SD_UP_TYPE] = {"MSQ2", "MSU2", 0.5, 2.0 / 3.0},
                          [SD_LEPTON_TYPE] = {"MSL2", "MSE2", -0.5, -1.0}};
    double left, right;
    if (!read_soft_mass2(r, sd_names_of_type[type].msoft_left, fields[type].left, &left) ||
        !read_soft_mass2(r, sd_names_of_type[type].msoft_right, fields[type].right, &right))
        return false;
    const sd_parameters *p = &r->model->parameters;
    const double cos_2b = sd_sq(sd_cos_beta(p)) - sd_sq(sd_sin_beta(p));
    const double d_term = fields[type].isospin * (sd_sq(p->g) + sd_sq(p->g_prime)) -
                          2.0 * fields[type].charge * sd_sq(p->g_prime);
    *gap = left - right + d_term * cos_2b * sd_sq(p->v) / 4.0;
    return true;
}

/* Diagonalises the tree-level matrix; the rows follow the order of the two masses in the file. */
static sd_matrix derive_two_by_two(sd_reader *r, sd_matter_type type)
{
    const sd_type_names *names = &sd_names_of_type[type];
    double gap;
    if (!read_left_right_gap(r, type, &gap) || (type == SD_UP_TYPE && r->lacks_trilinear[type])) {
        sd_fail(r->report, SD_ERROR_SPECTRUM,
                "blocks %s and %s are missing, and so are the soft terms to derive the %s mixing "
                "from; give one of the blocks, or MSOFT %d and %d with %s",
                names->two_by_two, names->six_by_six, names->third_sfermion, names->msoft_left,
                names->msoft_right, names->a_term);
        return sd_identity(2);
    }
    sd_warn(r->report, "block %s is missing: the %s mixing is derived from the soft terms",
            names->two_by_two, names->third_sfermion);
    const double complex right_left = sd_tree_level_right_left(&r->model->parameters, type);
    const double angle = atan2(2.0 * cabs(right_left), gap) / 2.0;
    const double complex phase = conj(sd_phase_of(right_left));
    const double *mass = &r->model->mass[sd_first_sfermion(type)];
    const int heavier = mass[RIGHT] >= mass[LEFT];
    sd_matrix mixing = {.rows = 2, .columns = 2};
    mixing.at[heavier][0] = cos(angle);
    mixing.at[heavier][1] = sin(angle) * phase;
    mixing.at[1 - heavier][0] = -sin(angle);
    mixing.at[1 - heavier][1] = cos(angle) * phase;
    return mixing;
}

/* SLHA1: only the third generation mixes. */
static sd_matrix read_two_by_two(sd_reader *r, sd_matter_type type)
{
    const sd_type_names *names = &sd_names_of_type[type];
    const bool *present = &r->model->present[sd_first_sfermion(type)];
    sd_matrix third, mixing = sd_identity(SD_SFERMIONS);
    if (!sd_read_mixing(&r->source, names->two_by_two, 2, 2, &third)) {
        if (!present[LEFT] && !present[RIGHT])
            return mixing;
        r->lacks_mixing = names->six_by_six;
        third = derive_two_by_two(r, type);
    }
    for (int i = 0; i < 2; i++)
        for (int j = 0; j < 2; j++)
            mixing.at[i ? RIGHT : LEFT][j ? RIGHT : LEFT] = third.at[i][j];
    return mixing;
}

/* FeynHiggs and NMSSMTools write both forms. An edit of the unused one must not pass unseen. */
static void compare_with_two_by_two(sd_reader *r, sd_matter_type type, const sd_matrix *mixing)
{
    const sd_type_names *names = &sd_names_of_type[type];
    sd_matrix third;
    if (!sd_read_matrix(&r->source, names->two_by_two, 2, 2, &third))
        return;
    const double weight = sd_abs2(mixing->at[LEFT][LEFT]) + sd_abs2(mixing->at[LEFT][RIGHT]);
    const double difference = sd_abs2(mixing->at[LEFT][LEFT]) - sd_abs2(third.at[0][0]);
    if (weight < 0.99 || fabs(difference) > 0.01)
        sd_warn(r->report, "blocks %s and %s disagree on what particle %d is: %s is used",
                names->two_by_two, names->six_by_six,
                sd_particles[sd_first_sfermion(type) + LEFT].pdg, names->six_by_six);
}

/* The left columns turn with left^dagger, and the right ones with right^T. */
static void rotate_columns(sd_matrix *mixing, const sd_flavour_rotation *rotation)
{
    const sd_matrix old = *mixing;
    for (int k = 0; k < old.rows; k++)
        for (int i = 0; i < SD_GENERATIONS; i++) {
            double complex left = 0.0, right = 0.0;
            for (int j = 0; j < SD_GENERATIONS; j++) {
                left += old.at[k][j] * conj(rotation->left.at[i][j]);
                right += old.at[k][SD_GENERATIONS + j] * rotation->right.at[i][j];
            }
            mixing->at[k][i] = left;
            mixing->at[k][SD_GENERATIONS + i] = right;
        }
}

static void read_charged(sd_reader *r, sd_matter_type type)
{
    const sd_type_names *names = &sd_names_of_type[type];
    sd_matrix mixing;
    const bool six =
        sd_read_mixing(&r->source, names->six_by_six, SD_SFERMIONS, SD_SFERMIONS, &mixing);
    r->has_six_by_six |= six;
    if (six)
        compare_with_two_by_two(r, type, &mixing);
    else
        mixing = read_two_by_two(r, type);
    const bool is_derived = r->lacks_mixing == names->six_by_six;
    if (r->rotation[type].needed && !is_derived && (six || !r->in_gauge_basis))
        rotate_columns(&mixing, &r->rotation[type]);
    drop_absent_rows(r, six ? names->six_by_six : names->two_by_two, sd_first_sfermion(type),
                     &mixing);
    for (int k = 0; k < SD_SFERMIONS; k++)
        for (int j = 0; j < SD_SFERMIONS; j++)
            r->model->mixing.sfermion[type][k][j] = mixing.at[k][j];
    r->sfermion[type] = squared_masses(r->model, sd_first_sfermion(type), &mixing);
}

/* By SU(2), sneutrinos and left sleptons have the same mass matrix, up to a multiple of 1. */
static double doublet_misfit(const sd_reader *r, const sd_matrix *mixing)
{
    const sd_matrix m2 = squared_masses(r->model, SD_SNEUTRINO, mixing);
    double sum = 0.0;
    for (int i = 0; i < SD_GENERATIONS; i++)
        for (int j = 0; j < SD_GENERATIONS; j++)
            sum += sd_abs2(m2.at[i][j] - r->sfermion[SD_LEPTON_TYPE].at[i][j]);
    return sum;
}

/* In the accord the columns of SNUMIX belong to the neutrinos' mass eigenstates, but generators
 * that list UPMNS may not have used it. */
static void undo_pmns(sd_reader *r, sd_matrix *mixing)
{
    sd_matrix pmns;
    int row;
    if (!sd_read_matrix(&r->source, "UPMNS", SD_GENERATIONS, SD_GENERATIONS, &pmns) ||
        sd_off_diagonal_share(&pmns) == 0.0 || sd_unitarity_defect(&pmns, &row) > 2e-3)
        return;
    const sd_matrix by_flavour = sd_product_with_adjoint(mixing, &pmns);
    if (doublet_misfit(r, &by_flavour) > doublet_misfit(r, mixing))
        return;
    sd_note_convention(r, "sneutrinos are rotated from the super-PMNS to the flavour basis");
    *mixing = by_flavour;
}

/* Whether each row is mostly of the generation that its code has in SLHA1, and in the first two
 * generations, if `and_chirality`, of that chirality. */
static bool follows_codes(const sd_model *model, sd_matter_type type, bool and_chirality)
{
    for (int k = 0; k < SD_SFERMIONS; k++) {
        const double complex *row = model->mixing.sfermion[type][k];
        const bool may_mix = !and_chirality || k % SD_GENERATIONS == 2;
        const double partner = may_mix ? sd_abs2(row[(k + SD_GENERATIONS) % SD_SFERMIONS]) : 0.0;
        if (model->present[sd_first_sfermion(type) + k] && sd_abs2(row[k]) + partner < 0.9)
            return false;
    }
    return true;
}

static void read_sneutrinos(sd_reader *r)
{
    sd_matrix mixing;
    if (!sd_read_mixing(&r->source, "SNUMIX", SD_GENERATIONS, SD_GENERATIONS, &mixing)) {
        mixing = sd_identity(SD_GENERATIONS);
        if (!follows_codes(r->model, SD_LEPTON_TYPE, false))
            sd_warn(r->report, "block SNUMIX is missing although SELMIX is not in the order of "
                               "flavour: 1000012, 1000014 and 1000016 are taken as e, mu and tau");
    } else if (r->in_gauge_basis) {
        rotate_columns(&mixing, &r->rotation[SD_LEPTON_TYPE]);
    } else {
        undo_pmns(r, &mixing);
    }
    drop_absent_rows(r, "SNUMIX", SD_SNEUTRINO, &mixing);
    for (int k = 0; k < SD_GENERATIONS; k++)
        for (int j = 0; j < SD_GENERATIONS; j++)
            r->model->mixing.sneutrino[k][j] = mixing.at[k][j];
    r->sneutrino = squared_masses(r->model, SD_SNEUTRINO, &mixing);
}

static bool has_flavour_codes(const sd_model *model)
{
    for (int g = 0; g < SD_GENERATIONS; g++)
        if (model->present[SD_SNEUTRINO + g] && sd_abs2(model->mixing.sneutrino[g][g]) < 0.9)
            return false;
    for (sd_matter_type type = 0; type < SD_TYPES; type++)
        if (!follows_codes(model, type, true))
            return false;
    return true;
}

void sd_read_sfermion_mixing(sd_reader *r)
{
    for (sd_matter_type type = 0; type < SD_TYPES; type++)
        read_charged(r, type);
    read_sneutrinos(r);
    r->model->has_flavour_codes = has_flavour_codes(r->model);
    if (r->lacks_mixing && (!r->model->has_flavour_codes || sd_real_or(&r->modsel, 6, 0.0) != 0.0))
        sd_fail(r->report, SD_ERROR_SPECTRUM,
                "block %s is missing, and in SLHA2 form only it tells which sfermion is which; "
                "give the block",
                r->lacks_mixing);
}
