/* The CKM matrix that goes with the file's squark mixing. */
#include "model/reader.h"

/* The standard parametrisation, from lambda, A, rho-bar and eta-bar (Review of Particle Physics,
 * "CKM quark-mixing matrix"). */
static sd_matrix from_wolfenstein(sd_reader *r, const sd_list *input)
{
    const sd_source *source = &r->source;
    const double s12 = sd_within(source, "VCKMIN", 1, "lambda", sd_real_or(input, 1, 0), 0.0, 0.4);
    const double a = sd_within(source, "VCKMIN", 2, "A", sd_real_or(input, 2, 0), 0.0, 2.0);
    const double rho = sd_within(source, "VCKMIN", 3, "rho", sd_real_or(input, 3, 0), -1.0, 1.0);
    const double eta = sd_within(source, "VCKMIN", 4, "eta", sd_real_or(input, 4, 0), -1.0, 1.0);
    const double s23 = a * sd_sq(s12), c12 = sqrt(1.0 - sd_sq(s12)), c23 = sqrt(1.0 - sd_sq(s23));
    const double complex apex = rho + I * eta;
    const double complex s13 = s12 * s23 * c23 * apex / (c12 * (1.0 - sd_sq(s23) * apex));
    const double c13 = sqrt(1.0 - sd_abs2(s13));
    return (sd_matrix){SD_GENERATIONS,
                       SD_GENERATIONS,
                       {{c12 * c13, s12 * c13, conj(s13)},
                        {-s12 * c23 - c12 * s23 * s13, c12 * c23 - s12 * s23 * s13, s23 * c13},
                        {s12 * s23 - c12 * c23 * s13, -c12 * s23 - s12 * c23 * s13, c23 * c13}}};
}

/* VCKMIN is input, which a generator may have ignored. With flavour-diagonal squarks it would
 * break SU(2), and open decays such as stop -> sstrange W that grow with the mass cubed. */
static bool read_input(sd_reader *r, sd_matrix *ckm)
{
    sd_list input;
    if (!sd_find_block(r->source.document, "VCKMIN"))
        return false;
    if (!sd_mixes_generations(r->model, SD_UP_TYPE) &&
        !sd_mixes_generations(r->model, SD_DOWN_TYPE)) {
        sd_note_convention(r, "VCKMIN is not used: the squarks were computed without it");
        return false;
    }
    if (!sd_read_list(&r->source, "VCKMIN", &input))
        return false;
    sd_warn(r->report, "block VCKM is missing: the CKM matrix is taken from the input in VCKMIN");
    *ckm = from_wolfenstein(r, &input);
    return true;
}

static bool read_matrix(sd_reader *r, sd_matrix *ckm)
{
    if (!r->in_gauge_basis)
        return sd_read_mixing(&r->source, "VCKM", SD_GENERATIONS, SD_GENERATIONS, ckm) ||
               read_input(r, ckm);
    *ckm = sd_product_with_adjoint(&r->rotation[SD_UP_TYPE].left, &r->rotation[SD_DOWN_TYPE].left);
    return true;
}

void sd_read_ckm(sd_reader *r)
{
    sd_matrix ckm;
    r->model->has_ckm = read_matrix(r, &ckm);
    for (int i = 0; i < SD_GENERATIONS; i++)
        for (int j = 0; j < SD_GENERATIONS; j++)
            r->model->parameters.ckm[i][j] = r->model->has_ckm ? ckm.at[i][j] : i == j;
}
