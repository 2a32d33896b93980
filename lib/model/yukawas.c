/* Yukawa couplings and trilinear terms, in the super-CKM basis with positive couplings. */
#include "model/reader.h"

/* Off-diagonal couplings, relative to the largest: rounding, and the least that is worth a word. */
#define ROUNDING_SHARE 1e-9
#define NOTABLE_SHARE 1e-3

static sd_matrix rotated(const sd_flavour_rotation *rotation, const sd_matrix *m)
{
    const sd_matrix right = sd_conjugate(&rotation->right);
    const sd_matrix half = sd_product(&right, m);
    return sd_product_with_adjoint(&half, &rotation->left);
}

/* SARAH leaves the Yukawa matrices as they are, and lists the fermions' mixing. */
static bool is_in_gauge_basis(const sd_reader *r)
{
    if (!sd_find_block(r->source.document, "UULMIX"))
        return false;
    for (sd_matter_type type = 0; type < SD_TYPES; type++)
        if (sd_off_diagonal_share(&r->yukawa[type]) > ROUNDING_SHARE)
            return true;
    return false;
}

static void read_rotation(sd_reader *r, const char *block, sd_matrix *u)
{
    if (!sd_read_mixing(&r->source, block, SD_GENERATIONS, SD_GENERATIONS, u))
        *u = sd_identity(SD_GENERATIONS);
}

/* Some versions write the left-handed index first: the rotation must make the result diagonal. */
static sd_matrix diagonalise(sd_reader *r, sd_matter_type type)
{
    const sd_type_names *names = &sd_names_of_type[type];
    sd_flavour_rotation *rotation = &r->rotation[type];
    rotation->needed = true;
    read_rotation(r, names->left_rotation, &rotation->left);
    read_rotation(r, names->right_rotation, &rotation->right);
    const sd_matrix transpose = sd_transpose(&r->yukawa[type]);
    const sd_matrix y = rotated(rotation, &r->yukawa[type]), other = rotated(rotation, &transpose);
    rotation->transposed = sd_off_diagonal_share(&y) > NOTABLE_SHARE &&
                           sd_off_diagonal_share(&other) < sd_off_diagonal_share(&y);
    if (rotation->transposed)
        sd_note_convention(r, "Yukawa and trilinear matrices have the left-handed index first");
    return rotation->transposed ? other : y;
}

/* The right-handed superfield takes the phase. */
static void absorb_phase(sd_flavour_rotation *rotation, int generation, double complex phase)
{
    if (!rotation->needed)
        rotation->left = rotation->right = sd_identity(SD_GENERATIONS);
    rotation->needed = true;
    for (int j = 0; j < SD_GENERATIONS; j++)
        rotation->right.at[generation][j] *= phase;
}

static double running_mass(sd_reader *r, sd_matter_type type, int generation)
{
    static const sd_quark quarks[][SD_GENERATIONS] = {
        [SD_DOWN_TYPE] = {SD_QUARK_D, SD_QUARK_S, SD_QUARK_B},
        [SD_UP_TYPE] = {SD_QUARK_U, SD_QUARK_C, SD_QUARK_T}};
    if (type == SD_LEPTON_TYPE)
        return r->model->mass[SD_LEPTON + generation];
    const sd_qcd *qcd = sd_reader_qcd(r);
    if (r->quark_mass_factor == 0.0)
        r->quark_mass_factor = sd_dr_bar_mass(qcd, SD_QUARK_T, r->model->parameters.scale) /
                               qcd->invariant_mass[SD_QUARK_T];
    return r->quark_mass_factor * qcd->invariant_mass[quarks[type][generation]];
}

/* The accord leaves out the first two generations as a rule. */
static double derive_yukawa(sd_reader *r, sd_matter_type type, int generation)
{
    const sd_parameters *p = &r->model->parameters;
    const double y = running_mass(r, type, generation) / sd_vev_of(p, type);
    if (generation < 2)
        return y;
    r->model->lacks_yukawa[type] = true;
    sd_warn(r->report,
            "%s 3 3 is missing: it is taken as %.4g, from the Standard Model's mass at %.4g "
            "GeV without supersymmetric thresholds%s",
            sd_names_of_type[type].yukawa, y, p->scale,
            type == SD_UP_TYPE ? "" : ", which scheme best adds");
    return y;
}

static void check_scale(sd_reader *r, const char *block)
{
    const double own = sd_block_scale(&r->source, block), scale = r->model->parameters.scale;
    if (own > 0.0 && (own > 2.0 * scale || own < 0.5 * scale))
        sd_warn(r->report, "block %s is at %.4g GeV, and is used as if it were at %.4g GeV", block,
                own, scale);
}

static void read_yukawas_of(sd_reader *r, sd_matter_type type, const sd_matrix *y)
{
    const char *block = sd_names_of_type[type].yukawa;
    check_scale(r, block);
    if (sd_off_diagonal_share(y) > NOTABLE_SHARE)
        sd_warn(r->report,
                "block %s is not diagonal, and no mixing of the fermions makes it so: its diagonal "
                "is used, and the sfermions are taken to be in the super-CKM basis",
                block);
    for (int g = 0; g < SD_GENERATIONS; g++) {
        const double complex listed = y->at[g][g];
        const bool given = listed != 0.0 || sd_has_entry(&r->source, block, g + 1, g + 1);
        r->model->parameters.yukawa[type][g] = given ? cabs(listed) : derive_yukawa(r, type, g);
        if (sd_phase_of(listed) != 1.0) {
            sd_note_convention(r, "phases of Yukawa couplings are moved to right-handed fields");
            absorb_phase(&r->rotation[type], g, sd_phase_of(listed));
        }
    }
}

void sd_read_yukawas(sd_reader *r)
{
    r->in_gauge_basis = is_in_gauge_basis(r);
    if (r->in_gauge_basis)
        sd_note_convention(r, "sfermions are in the gauge basis, and are rotated to super-CKM");
    for (sd_matter_type type = 0; type < SD_TYPES; type++) {
        if (r->in_gauge_basis)
            r->yukawa[type] = diagonalise(r, type);
        read_yukawas_of(r, type, &r->yukawa[type]);
    }
}

static bool read_t_terms(sd_reader *r, sd_matter_type type, sd_matrix *t)
{
    if (!sd_read_matrix(&r->source, sd_names_of_type[type].t_term, SD_GENERATIONS, SD_GENERATIONS,
                        t))
        return false;
    const sd_flavour_rotation *rotation = &r->rotation[type];
    if (rotation->transposed)
        *t = sd_transpose(t);
    if (rotation->needed)
        *t = rotated(rotation, t);
    return true;
}

static bool nearly_equal(double complex a, double complex b)
{
    return cabs(a - b) <= 0.02 * cabs(a);
}

/* Where a file has both, A decides: NMSSMTools 5 repeats it in the place of T = A y. */
static void apply_a_terms(sd_reader *r, sd_matter_type type, const sd_matrix *a, sd_matrix *t)
{
    const sd_type_names *names = &sd_names_of_type[type];
    for (int g = 0; g < SD_GENERATIONS; g++) {
        const double complex a_term = a->at[g][g], listed = t->at[g][g];
        if (a_term == 0.0 &&
            (listed == 0.0 || !sd_has_entry(&r->source, names->a_term, g + 1, g + 1)))
            continue;
        t->at[g][g] = a_term * r->model->parameters.yukawa[type][g];
        if (g < 2 || listed == 0.0 || nearly_equal(t->at[g][g], listed))
            continue;
        if (nearly_equal(a_term, listed))
            sd_note_convention(r, "TU, TD and TE repeat the A terms, and are not used");
        else
            sd_warn(r->report, "%s 3 3 is not %s 3 3 times the Yukawa coupling: %s is used",
                    names->t_term, names->a_term, names->a_term);
    }
}

static bool take_a_term_from_input(sd_reader *r, sd_matter_type type, sd_matrix *t)
{
    const sd_type_names *names = &sd_names_of_type[type];
    sd_list extpar;
    sd_read_weak_scale_input(r, &extpar);
    if (!extpar.given[names->extpar_a_term])
        return false;
    sd_warn(r->report, "blocks %s and %s are missing: the %s's A term is taken from EXTPAR %d",
            names->a_term, names->t_term, names->third_sfermion, names->extpar_a_term);
    t->at[2][2] = extpar.value[names->extpar_a_term] * r->model->parameters.yukawa[type][2];
    return true;
}

void sd_read_trilinears(sd_reader *r)
{
    for (sd_matter_type type = 0; type < SD_TYPES; type++) {
        sd_matrix t, a;
        const bool has_t = read_t_terms(r, type, &t);
        if (sd_read_matrix(&r->source, sd_names_of_type[type].a_term, SD_GENERATIONS,
                           SD_GENERATIONS, &a))
            apply_a_terms(r, type, &a, &t);
        else if (has_t)
            r->model->has_t_term[type] = true;
        else
            r->lacks_trilinear[type] = !take_a_term_from_input(r, type, &t);
        for (int i = 0; i < SD_GENERATIONS; i++)
            for (int j = 0; j < SD_GENERATIONS; j++)
                r->model->parameters.trilinear[type][i][j] = t.at[i][j];
    }
}
