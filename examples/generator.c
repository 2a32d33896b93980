/* A small spectrum generator that hands its results over in memory. It diagonalises the tree-level
 * neutralino and chargino matrices, and follows BR(~chi_20 -> ~chi_10 h) as mu grows. It has no
 * sfermions and no gluino, and a warning says so.
 *     cc generator.c $(pkg-config --cflags --libs susydecay gsl) && ./a.out */
#include <gsl/gsl_eigen.h>
#include <gsl/gsl_linalg.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <susydecay.h>

static const double m1 = 200, m2 = 500, tan_beta = 10, scale = 500;
static const double g_prime = 0.36, g = 0.645, g_s = 1.1, v = 244;

static void require(sd_status status)
{
    if (status != SD_OK) {
        fprintf(stderr, "%s\n", sd_last_error());
        exit(EXIT_FAILURE);
    }
}

static void set_running(sd_spectrum *spectrum, const char *block, const double values[3])
{
    require(sd_spectrum_set_entries(spectrum, block, 3, (int[]){1, 2, 3}, values));
    require(sd_spectrum_set_scale(spectrum, block, scale));
}

/* GSL puts the eigenvectors in columns, and SLHA in rows. */
static void set_mixing(sd_spectrum *spectrum, const char *block, gsl_matrix *vectors)
{
    const int size = (int)vectors->size1;
    gsl_matrix_transpose(vectors);
    require(sd_spectrum_set_matrix(spectrum, block, size, size, vectors->data, NULL));
}

static void set_neutralinos(sd_spectrum *spectrum, double mu, double vd, double vu)
{
    double entries[4][4] = {{m1, 0, -g_prime * vd / 2, g_prime * vu / 2},
                            {0, m2, g * vd / 2, -g * vu / 2},
                            {-g_prime * vd / 2, g * vd / 2, 0, -mu},
                            {g_prime * vu / 2, -g * vu / 2, -mu, 0}};
    double masses[4], n[16];
    gsl_matrix_view matrix = gsl_matrix_view_array(entries[0], 4, 4);
    gsl_matrix_view vectors = gsl_matrix_view_array(n, 4, 4);
    gsl_vector_view values = gsl_vector_view_array(masses, 4);
    gsl_eigen_symmv_workspace *work = gsl_eigen_symmv_alloc(4);
    gsl_eigen_symmv(&matrix.matrix, &values.vector, &vectors.matrix, work);
    gsl_eigen_symmv_sort(&values.vector, &vectors.matrix, GSL_EIGEN_SORT_ABS_ASC);
    gsl_eigen_symmv_free(work);

    const int codes[] = {1000022, 1000023, 1000025, 1000035};
    require(sd_spectrum_set_entries(spectrum, "MASS", 4, codes, masses));
    set_mixing(spectrum, "NMIX", &vectors.matrix);
}

static void set_charginos(sd_spectrum *spectrum, double mu, double vd, double vu)
{
    double x[] = {m2, g * vu / sqrt(2), g * vd / sqrt(2), mu}, right[4], masses[2], room[2];
    gsl_matrix_view u = gsl_matrix_view_array(x, 2, 2), w = gsl_matrix_view_array(right, 2, 2);
    gsl_vector_view values = gsl_vector_view_array(masses, 2),
                    work = gsl_vector_view_array(room, 2);
    gsl_linalg_SV_decomp(&u.matrix, &w.matrix, &values.vector, &work.vector);
    gsl_matrix_swap_columns(&u.matrix, 0, 1); /* The lighter one comes first. */
    gsl_matrix_swap_columns(&w.matrix, 0, 1);

    require(sd_spectrum_set_entries(spectrum, "MASS", 2, (int[]){1000037, 1000024}, masses));
    set_mixing(spectrum, "UMIX", &u.matrix);
    set_mixing(spectrum, "VMIX", &w.matrix);
}

/* The Standard Model, and a Higgs sector near the decoupling limit. */
static void set_constants(sd_spectrum *spectrum)
{
    require(
        sd_spectrum_set_entries(spectrum, "SMINPUTS", 7, (int[]){1, 2, 3, 4, 5, 6, 7},
                                (double[]){127.95, 1.16638e-5, 0.118, 91.188, 4.18, 172.6, 1.777}));
    require(sd_spectrum_set_entries(spectrum, "MASS", 5, (int[]){24, 25, 35, 36, 37},
                                    (double[]){80.37, 125.2, 3000, 3000, 3001}));
    require(sd_spectrum_set(spectrum, "ALPHA", 0, 0, atan(tan_beta) - acos(0)));
    set_running(spectrum, "GAUGE", (double[]){g_prime, g, g_s});
    set_running(spectrum, "MSOFT", (double[]){m1, m2, 3000});
    require(sd_spectrum_set(spectrum, "YU", 3, 3, 0.89));
    require(sd_spectrum_set(spectrum, "YD", 3, 3, 0.145));
    require(sd_spectrum_set(spectrum, "YE", 3, 3, 0.1));
}

int main(void)
{
    const double vd = v / hypot(1, tan_beta), vu = vd * tan_beta;
    sd_spectrum *spectrum = sd_spectrum_new();
    set_constants(spectrum);
    for (int mu = 300; mu <= 1000; mu += 100) {
        set_running(spectrum, "HMIX", (double[]){mu, tan_beta, v});
        set_neutralinos(spectrum, mu, vd, vu);
        set_charginos(spectrum, mu, vd, vu);

        sd_table *table;
        const char *warning;
        double ratio;
        require(sd_compute_parent(spectrum, NULL, 1000023, &table));
        for (int i = 0; mu == 300 && sd_table_warning(table, i, &warning) == SD_OK; i++)
            fprintf(stderr, "warning: %s\n", warning);
        require(sd_table_branching_ratio(table, 1000023, 2, (int[]){1000022, 25}, &ratio));
        printf("mu = %4d GeV: BR(~chi_20 -> ~chi_10 h) = %.4f\n", mu, ratio);
        sd_table_free(table);
    }
    sd_spectrum_free(spectrum);
    return EXIT_SUCCESS;
}
