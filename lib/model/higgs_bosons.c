/* The masses of the Higgs bosons, and the many ways of writing their mixing. */
#include "model/reader.h"

#include <string.h>

/* The rows of sd_mixing.higgs, by PDG code. */
enum { H_25, H_35, H_45, H_36, H_46 };

/* In GeV. */
#define OBSERVED_HIGGS_MASS 125.0

typedef double complex higgs_row[SD_NEUTRAL_SCALARS];

double sd_tree_level_alpha(double tan_beta, double m_a2, double m_z2)
{
    return atan2(-2.0 * tan_beta * (m_a2 + m_z2), (sd_sq(tan_beta) - 1.0) * (m_a2 - m_z2)) / 2.0;
}

static double overlap(const double complex a[], const double complex b[])
{
    return creal(conj(a[SD_HD]) * b[SD_HD] + conj(a[SD_HU]) * b[SD_HU] +
                 conj(a[SD_SINGLET]) * b[SD_SINGLET]);
}

double sd_higgs_mass2_along(const sd_model *model, const double complex direction[])
{
    double m2 = 0.0;
    for (int h = 0; h < SD_HIGGSES; h++)
        m2 += sd_sq(model->mass[SD_HIGGS + h] * overlap(model->mixing.higgs[h], direction));
    return m2;
}

static double goldstone_overlap(const sd_parameters *p, const higgs_row row)
{
    const higgs_row goldstone = {I * sd_cos_beta(p), -I * sd_sin_beta(p), 0.0};
    return fabs(overlap(goldstone, row));
}

static void derive_mass(sd_reader *r, sd_particle p, double mass2, const char *origin)
{
    if (r->model->present[p] || mass2 <= 0.0)
        return;
    const int pdg = sd_particles[p].pdg;
    r->model->present[p] = true;
    r->model->mass[p] = sd_within(&r->source, "MASS", pdg, "the mass derived for this entry",
                                  sqrt(mass2), 1e-3, SD_MAX_MASS);
    sd_warn(r->report, "MASS %d is missing: it is taken as %.5g GeV, from %s", pdg, sqrt(mass2),
            origin);
}

/* The lightest is left out: loops make up half of its squared mass. */
static void derive_heavy_mssm_masses(sd_reader *r)
{
    const double *mass = r->model->mass;
    const sd_particle a = SD_HIGGS + H_36;
    if (!r->model->present[a]) {
        sd_list extpar;
        sd_read_weak_scale_input(r, &extpar);
        derive_mass(r, a, sd_sq(sd_real_or(&extpar, 26, 0.0)), "EXTPAR 26");
        derive_mass(r, a, sd_sq(mass[SD_CHARGED_HIGGS]) - sd_sq(mass[SD_W]), "MASS 37");
        derive_mass(r, a, sd_real_or(&r->hmix, 4, 0.0), "the running mass in HMIX 4");
        derive_mass(r, a, sd_real_or(&extpar, 24, 0.0), "the running mass in EXTPAR 24");
    }
    if (!r->model->present[a])
        return;
    const sd_parameters *p = &r->model->parameters;
    const double m_a2 = sd_sq(mass[a]), m_z2 = sd_sq(mass[SD_Z]);
    const double sin_2b = 2.0 * sd_sin_beta(p) * sd_cos_beta(p);
    const double gap = sqrt(sd_sq(m_a2 - m_z2) + 4.0 * m_a2 * m_z2 * sd_sq(sin_2b));
    derive_mass(r, SD_HIGGS + H_35, (m_a2 + m_z2 + gap) / 2.0, "the mass of A at tree level");
    derive_mass(r, SD_CHARGED_HIGGS, m_a2 + sd_sq(mass[SD_W]), "the mass of A at tree level");
}

static void require_masses(sd_reader *r)
{
    for (sd_particle p = SD_HIGGS; p <= SD_CHARGED_HIGGS; p++) {
        const bool is_nmssm_state = p == SD_HIGGS + H_45 || p == SD_HIGGS + H_46;
        if (!r->model->present[p] && (r->has_singlet || !is_nmssm_state))
            sd_fail(r->report, SD_ERROR_SPECTRUM,
                    "MASS %d is missing; give the mass of every Higgs boson of the %s",
                    sd_particles[p].pdg, r->has_singlet ? "NMSSM" : "MSSM");
    }
}

/* A Higgs field is real: of phases it can take only a sign. */
static bool read_real_mixing(sd_reader *r, const char *block, int rows, int columns, sd_matrix *m)
{
    if (!sd_read_mixing(&r->source, block, rows, columns, m))
        return false;
    for (int i = 0; i < rows; i++)
        for (int j = 0; j < columns; j++)
            if (fabs(cimag(m->at[i][j])) > 1e-6)
                sd_fail(r->report, SD_ERROR_UNSUPPORTED,
                        "IM%s %d %d is not zero, but the mixing of neutral Higgs bosons is real; "
                        "give CP mixing in CVHMIX, or in a SCALARMIX of real and imaginary parts",
                        block, i + 1, j + 1);
    return true;
}

/* Rows of `even` real parts and then `odd` imaginary parts. One row more than there are `slots`
 * is the Goldstone boson, which is found by its direction. */
static bool read_rows(sd_reader *r, const char *block, int rows, int even, int odd,
                      const int slots[], int slot_count)
{
    sd_matrix m;
    if (!read_real_mixing(r, block, rows, even + odd, &m))
        return false;
    higgs_row states[SD_MAX_DIMENSION] = {{0}};
    const sd_parameters *p = &r->model->parameters;
    int goldstone = 0;
    for (int i = 0; i < rows; i++) {
        for (int a = 0; a < even; a++)
            states[i][a] += creal(m.at[i][a]);
        for (int a = 0; a < odd; a++)
            states[i][a] += I * creal(m.at[i][even + a]);
        if (rows > slot_count &&
            goldstone_overlap(p, states[i]) > goldstone_overlap(p, states[goldstone]))
            goldstone = i;
    }
    if (rows > slot_count)
        sd_note_convention(r, "the Goldstone boson's row in the Higgs mixing is left out");
    for (int k = 0; k < slot_count; k++) {
        const int row = rows > slot_count && k >= goldstone ? k + 1 : k;
        memcpy(r->model->mixing.higgs[slots[k]], states[row], sizeof(higgs_row));
    }
    return true;
}

static void set_mssm_mixing(sd_model *model, double alpha)
{
    higgs_row *higgs = model->mixing.higgs;
    higgs[H_25][SD_HD] = -sin(alpha);
    higgs[H_25][SD_HU] = cos(alpha);
    higgs[H_35][SD_HD] = cos(alpha);
    higgs[H_35][SD_HU] = sin(alpha);
    higgs[H_36][SD_HD] = I * sd_sin_beta(&model->parameters);
    higgs[H_36][SD_HU] = I * sd_cos_beta(&model->parameters);
}

static const int mssm_slots[] = {H_25, H_35, H_36};

/* CPsuperH's first doublet is the conjugate of Hd, which shows in the relative sign of the two
 * imaginary parts. */
static bool read_cvhmix(sd_reader *r)
{
    if (sd_block_extent(&r->source, "CVHMIX", 1) < 4 ||
        !read_rows(r, "CVHMIX", 3, 2, 2, mssm_slots, 3))
        return false;
    higgs_row *higgs = r->model->mixing.higgs;
    double product = 0.0;
    for (int h = 0; h < SD_HIGGSES; h++)
        product += cimag(higgs[h][SD_HD]) * cimag(higgs[h][SD_HU]);
    if (product < 0.0) {
        sd_note_convention(r, "column 3 of CVHMIX is of the conjugate of Hd, and is negated");
        for (int h = 0; h < SD_HIGGSES; h++)
            higgs[h][SD_HD] = conj(higgs[h][SD_HD]);
    }
    return true;
}

/* FeynHiggs's CVHMIX is 3x3 and acts on the tree-level (h, H, A). ALPHA already holds its effect
 * unless it mixes A with the others. */
static bool read_feynhiggs_cvhmix(sd_reader *r)
{
    sd_matrix u;
    if (!sd_read_matrix(&r->source, "CVHMIX", 3, 3, &u) ||
        cabs(u.at[0][2]) + cabs(u.at[1][2]) < 1e-9 || !read_real_mixing(r, "CVHMIX", 3, 3, &u))
        return false;
    sd_model *model = r->model;
    const double m_a2 = fmax(sd_sq(model->mass[SD_CHARGED_HIGGS]) - sd_sq(model->mass[SD_W]), 0.0);
    set_mssm_mixing(
        model, sd_tree_level_alpha(model->parameters.tan_beta, m_a2, sd_sq(model->mass[SD_Z])));
    higgs_row *higgs = model->mixing.higgs;
    for (int a = SD_HD; a <= SD_HU; a++) {
        const double complex tree[] = {higgs[H_25][a], higgs[H_35][a], higgs[H_36][a]};
        for (int i = 0; i < 3; i++)
            higgs[mssm_slots[i]][a] = creal(u.at[i][0]) * tree[0] + creal(u.at[i][1]) * tree[1] +
                                      creal(u.at[i][2]) * tree[2];
    }
    sd_warn(r->report, "CVHMIX is 3x3, not 3x4: it is taken to mix the tree-level h, H and A, as "
                       "in FeynHiggs");
    return true;
}

static bool read_mssm_scalarmix(sd_reader *r)
{
    if (sd_block_extent(&r->source, "SCALARMIX", 0) > 2)
        return read_rows(r, "SCALARMIX", 4, 2, 2, mssm_slots, 3);
    set_mssm_mixing(r->model, 0.0);
    return read_rows(r, "SCALARMIX", 2, 2, 0, mssm_slots, 2);
}

static double alpha_without_mixing_block(sd_reader *r)
{
    if (r->hmix.given[11]) {
        sd_note_convention(r, "the Higgs mixing angle is HMIX 11");
        return creal(r->hmix.value[11]);
    }
    const sd_model *model = r->model;
    const double alpha = sd_tree_level_alpha(
        model->parameters.tan_beta, sd_sq(model->mass[SD_HIGGS + H_36]), sd_sq(model->mass[SD_Z]));
    sd_warn(r->report,
            "block ALPHA is missing: the Higgs mixing angle is taken as %.4f, its tree-level value",
            alpha);
    return alpha;
}

static void read_mssm_mixing(sd_reader *r)
{
    double alpha;
    if (read_cvhmix(r) || read_feynhiggs_cvhmix(r))
        return;
    if (sd_read_single(&r->source, "ALPHA", &alpha) ||
        sd_read_single(&r->source, "FRALPHA", &alpha))
        set_mssm_mixing(r->model, alpha);
    else if (read_mssm_scalarmix(r))
        sd_note_convention(r, "the Higgs mixing is in SCALARMIX");
    else
        set_mssm_mixing(r->model, alpha_without_mixing_block(r));
}

/* How far the mass along the vevs is from the observed one, if row k belongs to slots[k]. */
static double misfit_of_light_doublet(const sd_model *model, const int slots[3])
{
    const sd_parameters *p = &model->parameters;
    const higgs_row vevs = {sd_cos_beta(p), sd_sin_beta(p), 0.0};
    double m2 = 0.0;
    for (int k = 0; k < 3; k++)
        m2 += sd_sq(model->mass[SD_HIGGS + slots[k]] * overlap(model->mixing.higgs[k], vevs));
    return fabs(sqrt(m2) - OBSERVED_HIGGS_MASS);
}

/* NMSSMTools may give code 25 to the scalar that is like the Standard Model's, and yet keep the
 * rows of NMHMIX in the order of mass. */
static void match_scalars_to_codes(sd_reader *r)
{
    sd_model *model = r->model;
    const double *mass = &model->mass[SD_HIGGS];
    if (mass[H_25] <= mass[H_35] && mass[H_35] <= mass[H_45])
        return;
    const int by_code[] = {H_25, H_35, H_45};
    int by_mass[3];
    for (int h = 0; h < 3; h++) {
        int lighter = 0;
        for (int other = 0; other < 3; other++)
            lighter += mass[other] < mass[h] || (mass[other] == mass[h] && other < h);
        by_mass[lighter] = h;
    }
    const double misfit = misfit_of_light_doublet(model, by_mass);
    const bool in_mass_order = misfit < 15.0 && misfit < misfit_of_light_doublet(model, by_code);
    sd_warn(r->report,
            "25, 35 and 45 are not in order of mass: the rows of NMHMIX are taken to follow the %s",
            in_mass_order ? "masses, which puts the doublet-like state nearer to 125 GeV"
                          : "codes, as the accord has it");
    if (!in_mass_order)
        return;
    higgs_row rows[3];
    memcpy(rows, model->mixing.higgs, sizeof rows);
    for (int k = 0; k < 3; k++)
        memcpy(model->mixing.higgs[by_mass[k]], rows[k], sizeof(higgs_row));
}

static bool read_pseudoscalars(sd_reader *r, const char *block)
{
    static const int slots[] = {H_36, H_46};
    const int rows = sd_block_extent(&r->source, block, 0) >= 3 ? 3 : 2;
    return read_rows(r, block, rows, 0, 3, slots, 2);
}

static void read_nmssm_mixing(sd_reader *r)
{
    static const int scalars[] = {H_25, H_35, H_45}, mixed[] = {H_25, H_35, H_36, H_45, H_46};
    if (sd_block_extent(&r->source, "SCALARMIX", 0) > 3) {
        read_rows(r, "SCALARMIX", 6, 3, 3, mixed, 5);
        sd_warn(r->report, "SCALARMIX is 6x6: its rows are taken as 25, 35, 36, 45 and 46, as "
                           "SARAH lists them. SPheno can exchange the rows of states that loops "
                           "reorder, so check which of them is like the Standard Model's");
        return;
    }
    const bool has_scalars = read_rows(r, "NMHMIX", 3, 3, 0, scalars, 3) ||
                             read_rows(r, "SCALARMIX", 3, 3, 0, scalars, 3);
    if (has_scalars &&
        (read_pseudoscalars(r, "NMAMIX") || read_pseudoscalars(r, "PSEUDOSCALARMIX")))
        match_scalars_to_codes(r);
    else
        sd_fail(r->report, SD_ERROR_SPECTRUM,
                "block %s is missing, and the NMSSM's Higgs mixing cannot be derived; give the "
                "full output of a spectrum generator",
                has_scalars ? "NMAMIX" : "NMHMIX");
}

static void check_goldstone_direction(sd_reader *r)
{
    const sd_parameters *p = &r->model->parameters;
    for (int h = 0; h < SD_HIGGSES; h++) {
        const double part = goldstone_overlap(p, r->model->mixing.higgs[h]);
        const int pdg = sd_particles[SD_HIGGS + h].pdg;
        if (part > 0.25)
            sd_fail(r->report, SD_ERROR_SPECTRUM,
                    "the mixing of Higgs boson %d does not fit tan(beta) = %.4g: its CP-odd parts "
                    "of Hd and Hu must have that ratio; correct NMAMIX, CVHMIX or HMIX 2",
                    pdg, p->tan_beta);
        else if (part > 0.04)
            sd_warn(r->report,
                    "the mixing of Higgs boson %d overlaps the Goldstone boson of tan(beta) = %.4g "
                    "by %.2g: both are used as they stand",
                    pdg, p->tan_beta, part);
    }
}

void sd_read_higgs_bosons(sd_reader *r)
{
    if (!r->has_singlet)
        derive_heavy_mssm_masses(r);
    require_masses(r);
    if (r->has_singlet)
        read_nmssm_mixing(r);
    else
        read_mssm_mixing(r);
    check_goldstone_direction(r);
}
