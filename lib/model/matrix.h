/* The small complex matrices of SLHA blocks. Indices start at 0. */
#ifndef SD_MODEL_MATRIX_H
#define SD_MODEL_MATRIX_H

#include "base/numeric.h"

enum { SD_MAX_DIMENSION = 6 };

typedef struct {
    int rows, columns;
    double complex at[SD_MAX_DIMENSION][SD_MAX_DIMENSION];
} sd_matrix;

sd_matrix sd_identity(int size);
sd_matrix sd_transpose(const sd_matrix *m);
sd_matrix sd_conjugate(const sd_matrix *m);

/* a b, and a b^dagger */
sd_matrix sd_product(const sd_matrix *a, const sd_matrix *b);
sd_matrix sd_product_with_adjoint(const sd_matrix *a, const sd_matrix *b);

/* The largest element of m m^dagger - 1 in modulus; *row is the later of its two rows. */
double sd_unitarity_defect(const sd_matrix *m, int *row);

/* The largest modulus off the diagonal over the largest of all; 0 for a zero matrix. */
double sd_off_diagonal_share(const sd_matrix *m);

/* z/|z|, and 1 for 0. */
static inline double complex sd_phase_of(double complex z)
{
    if (cimag(z) == 0.0)
        return creal(z) < 0.0 ? -1.0 : 1.0;
    return z / cabs(z);
}

#endif
