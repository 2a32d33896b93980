#include "model/matrix.h"

sd_matrix sd_identity(int size)
{
    sd_matrix m = {.rows = size, .columns = size};
    for (int i = 0; i < size; i++)
        m.at[i][i] = 1.0;
    return m;
}

sd_matrix sd_transpose(const sd_matrix *m)
{
    sd_matrix result = {.rows = m->columns, .columns = m->rows};
    for (int i = 0; i < m->rows; i++)
        for (int j = 0; j < m->columns; j++)
            result.at[j][i] = m->at[i][j];
    return result;
}

sd_matrix sd_conjugate(const sd_matrix *m)
{
    sd_matrix result = *m;
    for (int i = 0; i < m->rows; i++)
        for (int j = 0; j < m->columns; j++)
            result.at[i][j] = conj(m->at[i][j]);
    return result;
}

sd_matrix sd_product(const sd_matrix *a, const sd_matrix *b)
{
    sd_matrix result = {.rows = a->rows, .columns = b->columns};
    for (int i = 0; i < a->rows; i++)
        for (int j = 0; j < b->columns; j++)
            for (int k = 0; k < a->columns; k++)
                result.at[i][j] += a->at[i][k] * b->at[k][j];
    return result;
}

sd_matrix sd_product_with_adjoint(const sd_matrix *a, const sd_matrix *b)
{
    const sd_matrix transpose = sd_transpose(b), adjoint = sd_conjugate(&transpose);
    return sd_product(a, &adjoint);
}

double sd_unitarity_defect(const sd_matrix *m, int *row)
{
    double worst = 0.0;
    *row = 0;
    for (int i = 0; i < m->rows; i++)
        for (int j = 0; j <= i; j++) {
            double complex overlap = i == j ? -1.0 : 0.0;
            for (int k = 0; k < m->columns; k++)
                overlap += m->at[i][k] * conj(m->at[j][k]);
            if (sd_abs2(overlap) > worst) {
                worst = sd_abs2(overlap);
                *row = i;
            }
        }
    return sqrt(worst);
}

double sd_off_diagonal_share(const sd_matrix *m)
{
    double largest = 0.0, largest_off = 0.0;
    for (int i = 0; i < m->rows; i++)
        for (int j = 0; j < m->columns; j++) {
            const double size = sd_abs2(m->at[i][j]);
            if (size > largest)
                largest = size;
            if (i != j && size > largest_off)
                largest_off = size;
        }
    return largest > 0.0 ? sqrt(largest_off / largest) : 0.0;
}
