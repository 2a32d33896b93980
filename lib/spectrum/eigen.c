#include "spectrum/eigen.h"

#include <gsl/gsl_blas.h>
#include <gsl/gsl_eigen.h>

/* The workspace is on the stack, since GSL's allocators call its error handler. */
sd_eigensystem sd_eigensystem_of(sd_symmetric matrix, sd_order order)
{
    const size_t n = (size_t)matrix.size;
    double scratch[4][SD_MAX_STATES];
    gsl_eigen_symmv_workspace work = {n, scratch[0], scratch[1], scratch[2], scratch[3]};
    sd_eigensystem system = {0};
    gsl_matrix_view a = gsl_matrix_view_array_with_tda(*matrix.at, n, n, SD_MAX_STATES);
    gsl_matrix_view rows = gsl_matrix_view_array_with_tda(*system.row, n, n, SD_MAX_STATES);
    gsl_vector_view values = gsl_vector_view_array(system.value, n);
    gsl_eigen_symmv(&a.matrix, &values.vector, &rows.matrix, &work);
    gsl_eigen_symmv_sort(&values.vector, &rows.matrix,
                         order == SD_BY_VALUE ? GSL_EIGEN_SORT_VAL_ASC : GSL_EIGEN_SORT_ABS_ASC);
    gsl_matrix_transpose(&rows.matrix);
    for (size_t i = 0; i < n; i++) {
        gsl_vector_view row = gsl_matrix_row(&rows.matrix, i);
        if (system.row[i][gsl_blas_idamax(&row.vector)] < 0)
            gsl_vector_scale(&row.vector, -1.0);
    }
    return system;
}
