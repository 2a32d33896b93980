#include "model/unitary.h"

static double complex overlap(int n, const double complex *a, const double complex *b)
{
    double complex sum = 0.0;
    for (int k = 0; k < n; k++)
        sum += conj(a[k]) * b[k];
    return sum;
}

/* Gram-Schmidt keeps exact zeros between blocks, and the empty rows of absent particles. */
static void orthonormalise(int n, double complex rows[n][n])
{
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < i; j++) {
            const double complex share = overlap(n, rows[j], rows[i]);
            for (int k = 0; share != 0.0 && k < n; k++)
                rows[i][k] -= share * rows[j][k];
        }
        const double norm = sqrt(creal(overlap(n, rows[i], rows[i])));
        for (int k = 0; norm > 0 && k < n; k++)
            rows[i][k] *= 1 / norm;
    }
}

void sd_restore_unitarity(sd_model *model)
{
    sd_mixing *mixing = &model->mixing;
    orthonormalise(SD_NEUTRALINOS, mixing->neutralino);
    orthonormalise(SD_CHARGINOS, mixing->u);
    orthonormalise(SD_CHARGINOS, mixing->v);
    for (sd_matter_type type = 0; type < SD_TYPES; type++)
        orthonormalise(SD_SFERMIONS, mixing->sfermion[type]);
    orthonormalise(SD_GENERATIONS, mixing->sneutrino);
    orthonormalise(SD_GENERATIONS, model->parameters.ckm);
}
