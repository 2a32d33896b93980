/* Tree-level mass matrices, from SLHA2 (arXiv:0801.0045) and, for the Higgs bosons of the NMSSM,
 * from Ellwanger, Hugonie and Teixeira (arXiv:0910.1785). */
#include "random_model.h"

#include <gsl/gsl_eigen.h>
#include <string.h>

enum { LARGEST = 6 };
typedef double complex matrix[LARGEST][LARGEST];

/* m = rows^dagger diag(values) rows, with ascending values. Reads the lower triangle of m. */
static void eigensystem(int n, matrix m, double values[], matrix rows)
{
    matrix work, columns;
    memcpy(work, m, sizeof work);
    const size_t size = (size_t)n;
    gsl_matrix_complex_view a =
        gsl_matrix_complex_view_array_with_tda((double *)work, size, size, LARGEST);
    gsl_matrix_complex_view vectors =
        gsl_matrix_complex_view_array_with_tda((double *)columns, size, size, LARGEST);
    gsl_vector_view eigenvalues = gsl_vector_view_array(values, size);
    gsl_eigen_hermv_workspace *space = gsl_eigen_hermv_alloc(size);
    gsl_eigen_hermv(&a.matrix, &eigenvalues.vector, &vectors.matrix, space);
    gsl_eigen_hermv_free(space);
    gsl_eigen_hermv_sort(&eigenvalues.vector, &vectors.matrix, GSL_EIGEN_SORT_VAL_ASC);
    for (int i = 0; i < n; i++)
        for (int k = 0; k < n; k++)
            rows[i][k] = conj(columns[k][i]);
}

/* m = u^T diag(masses) v */
static void singular_values(int n, matrix m, double masses[], matrix u, matrix v)
{
    matrix square = {0};
    for (int i = 0; i < n; i++)
        for (int j = 0; j < n; j++)
            for (int k = 0; k < n; k++)
                square[i][j] += conj(m[k][i]) * m[k][j];
    eigensystem(n, square, masses, v);
    memset(u, 0, sizeof(matrix));
    for (int i = 0; i < n; i++) {
        masses[i] = sqrt(masses[i]);
        for (int a = 0; a < n; a++)
            for (int b = 0; b < n; b++)
                u[i][a] += m[a][b] * conj(v[i][b]) / masses[i];
    }
}

static void diagonalise_neutralinos(sd_model *model, int n)
{
    const sd_parameters *p = &model->parameters;
    const double vd = SD_SQRT2 * sd_vev_of(p, SD_DOWN_TYPE), vu = vd * p->tan_beta;
    matrix m = {
        {p->m1, 0, -p->g_prime * vd / 2, p->g_prime * vu / 2},
        {0, p->m2, p->g * vd / 2, -p->g * vu / 2},
        {0, 0, 0, -sd_higgsino_mass(p), -p->lambda * vu / SD_SQRT2},
        {0, 0, 0, 0, -p->lambda * vd / SD_SQRT2},
        {0, 0, 0, 0, 2 * p->kappa * p->singlet_vev + p->mu_prime},
    };
    for (int i = 0; i < n; i++)
        for (int j = 0; j < i; j++)
            m[i][j] = m[j][i];
    matrix u, v;
    singular_values(n, m, &model->mass[SD_NEUTRALINO], u, v);
    memset(model->mixing.neutralino, 0, sizeof model->mixing.neutralino);
    for (int i = 0; i < n; i++) {
        double complex phase = 0.0; /* u = phase v, row by row */
        for (int a = 0; a < n; a++)
            phase += u[i][a] * conj(v[i][a]);
        for (int a = 0; a < n; a++)
            model->mixing.neutralino[i][a] = csqrt(phase) * v[i][a];
    }
}

static void diagonalise_charginos(sd_model *model)
{
    const sd_parameters *p = &model->parameters;
    matrix x = {{p->m2, p->g * sd_vev_of(p, SD_UP_TYPE)},
                {p->g * sd_vev_of(p, SD_DOWN_TYPE), sd_higgsino_mass(p)}};
    matrix u, v;
    singular_values(2, x, &model->mass[SD_CHARGINO], u, v);
    for (int i = 0; i < 2; i++) {
        memcpy(model->mixing.u[i], u[i], sizeof model->mixing.u[i]);
        memcpy(model->mixing.v[i], v[i], sizeof model->mixing.v[i]);
    }
}

static double d_term(const sd_parameters *p, double isospin, double charge)
{
    const double cos_2beta = sd_sq(sd_cos_beta(p)) - sd_sq(sd_sin_beta(p));
    return (sd_sq(p->g) * isospin - sd_sq(p->g_prime) * (charge - isospin)) * cos_2beta *
           sd_sq(p->v) / 4;
}

static double complex left_mass(const test_point *point, sd_matter_type type, int i, int j)
{
    if (type != SD_UP_TYPE)
        return type == SD_DOWN_TYPE ? point->soft.left_squark[i][j]
                                    : point->soft.left_slepton[i][j];
    const sd_parameters *p = &point->model.parameters;
    double complex sum = 0.0;
    for (int a = 0; a < 3; a++)
        for (int b = 0; b < 3; b++)
            sum += p->ckm[i][a] * point->soft.left_squark[a][b] * conj(p->ckm[j][b]);
    return sum;
}

/* Diagonalises the block of m with these indices, which also number its eigenstates. */
static bool diagonalise_block(int n, const int index[], matrix m, double masses[], int width,
                              double complex mixing[][width])
{
    matrix block, rows;
    double squares[LARGEST];
    for (int i = 0; i < n; i++)
        for (int j = 0; j <= i; j++)
            block[i][j] = m[index[i]][index[j]];
    eigensystem(n, block, squares, rows);
    for (int i = 0; i < n; i++) {
        masses[index[i]] = sqrt(fabs(squares[i]));
        memset(mixing[index[i]], 0, sizeof *mixing);
        for (int j = 0; j < n; j++)
            mixing[index[i]][index[j]] = rows[i][j];
    }
    return squares[0] > sd_sq(50.0);
}

/* With flavour codes, only the third generation mixes. */
static bool diagonalise_family(const sd_model *model, int n, matrix m, double masses[],
                               double complex mixing[n][n])
{
    if (!model->has_flavour_codes)
        return diagonalise_block(n, (int[]){0, 1, 2, 3, 4, 5}, m, masses, n, mixing);
    bool positive = diagonalise_block(n / 3, (int[]){2, 5}, m, masses, n, mixing);
    for (int i = 0; i < n; i++)
        if (i % 3 != 2)
            positive &= diagonalise_block(1, &i, m, masses, n, mixing);
    return positive;
}

static bool diagonalise_sfermions(test_point *point, sd_matter_type type)
{
    sd_model *model = &point->model;
    const sd_parameters *p = &model->parameters;
    const bool up = type == SD_UP_TYPE;
    const double charge = sd_particles[SD_DOWN + 3 * type].thrice_charge / 3.0;
    matrix m = {0};
    for (int i = 0; i < 3; i++) {
        for (int j = 0; j < 3; j++) {
            m[i][j] = left_mass(point, type, i, j);
            m[3 + i][3 + j] = point->soft.right[type][i][j];
            m[3 + i][j] = sd_vev_of(p, type) * p->trilinear[type][i][j];
        }
        const double mass = p->yukawa[type][i] * sd_vev_of(p, type);
        m[i][i] += sd_sq(mass) + d_term(p, up ? 0.5 : -0.5, charge);
        m[3 + i][3 + i] += sd_sq(mass) - d_term(p, 0.0, charge);
        m[3 + i][i] -= conj(sd_higgsino_mass(p)) * mass * (up ? 1 / p->tan_beta : p->tan_beta);
    }
    return diagonalise_family(model, 6, m, &model->mass[SD_SDOWN + 6 * type],
                              model->mixing.sfermion[type]);
}

static bool diagonalise_sneutrinos(test_point *point)
{
    sd_model *model = &point->model;
    matrix m = {0};
    for (int i = 0; i < 3; i++) {
        memcpy(m[i], point->soft.left_slepton[i], sizeof point->soft.left_slepton[i]);
        m[i][i] += d_term(&model->parameters, 0.5, 0.0);
    }
    return diagonalise_family(model, 3, m, &model->mass[SD_SNEUTRINO], model->mixing.sneutrino);
}

/* The parameters of the singlet are real. Soft masses and tadpoles make its own entries free. */
static bool diagonalise_higgs_bosons(test_point *point, int n)
{
    sd_model *model = &point->model;
    const sd_parameters *p = &model->parameters;
    const double c = sd_cos_beta(p), s = sd_sin_beta(p), v = p->v / SD_SQRT2;
    const double lambda = creal(p->lambda), mu = creal(sd_higgsino_mass(p));
    const double singlino = creal(2 * p->kappa * p->singlet_vev + p->mu_prime);
    const double a = creal(p->a_lambda), m_a2 = point->soft.m_a_squared;
    const double m_z2 = sd_sq(model->mass[SD_Z]), lv2 = sd_sq(lambda * v);
    matrix even = {
        {m_z2 * c * c + m_a2 * s * s},
        {(2 * lv2 - m_z2 - m_a2) * s * c, m_z2 * s * s + m_a2 * c * c},
        {lambda * v * (2 * mu * c - (a + singlino) * s),
         lambda * v * (2 * mu * s - (a + singlino) * c), point->soft.singlet_squared[0]},
    };
    matrix odd = {{m_a2}, {lambda * v * (a - singlino), point->soft.singlet_squared[1]}};

    matrix scalar, pseudoscalar;
    double squares[SD_HIGGSES] = {0};
    eigensystem(n, even, squares, scalar);
    eigensystem(n - 1, odd, squares + 3, pseudoscalar);
    memset(model->mixing.higgs, 0, sizeof model->mixing.higgs);
    for (int i = 0; i < n; i++)
        for (int k = 0; k < n; k++)
            model->mixing.higgs[i][k] = creal(scalar[i][k]);
    for (int i = 0; i < n - 1; i++) {
        double complex *row = model->mixing.higgs[3 + i];
        row[SD_HD] = I * s * creal(pseudoscalar[i][0]);
        row[SD_HU] = I * c * creal(pseudoscalar[i][0]);
        row[SD_SINGLET] = n == 3 ? I * creal(pseudoscalar[i][1]) : 0.0;
    }
    for (int i = 0; i < SD_HIGGSES; i++)
        model->mass[SD_HIGGS + i] = sqrt(fabs(squares[i]));
    const double charged = m_a2 + sd_sq(model->mass[SD_W]) - lv2;
    model->mass[SD_CHARGED_HIGGS] = sqrt(fabs(charged));
    return fmin(fmin(squares[0], squares[3]), charged) > sd_sq(15.0);
}

bool diagonalise(test_point *point)
{
    sd_model *model = &point->model;
    const bool singlet = model->parameters.lambda != 0.0;
    model->present[SD_HIGGS + 2] = model->present[SD_HIGGS + 4] = singlet;
    model->present[SD_NEUTRALINO + 4] = singlet;
    model->mass[SD_GLUINO] = cabs(model->parameters.m3);
    model->mixing.gluino = csqrt(model->parameters.m3 / model->mass[SD_GLUINO]);
    diagonalise_neutralinos(model, singlet ? 5 : 4);
    diagonalise_charginos(model);
    bool positive = diagonalise_sneutrinos(point);
    for (sd_matter_type type = 0; type < SD_TYPES; type++)
        positive &= diagonalise_sfermions(point, type);
    return diagonalise_higgs_bosons(point, singlet ? 3 : 2) && positive;
}
