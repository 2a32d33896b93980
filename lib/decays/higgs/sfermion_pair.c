#include "decays/higgs/sfermion_pair.h"

sd_sfermion_pair sd_sfermion_pair_of(const sd_model *model, sd_matter_type type, int generation)
{
    double left = 0, right = 0;
    double complex mixed = 0;
    for (int i = 0; i < SD_SFERMIONS; i++) {
        const double complex *row = model->mixing.sfermion[type][i];
        const double square = sd_sq(model->mass[SD_SDOWN + SD_SFERMIONS * type + i]);
        left += square * sd_abs2(row[generation]);
        right += square * sd_abs2(row[SD_GENERATIONS + generation]);
        mixed += square * conj(row[generation]) * row[SD_GENERATIONS + generation];
    }
    const double split = sqrt(sd_sq(left - right) / 4 + sd_abs2(mixed));
    return (sd_sfermion_pair){left, right, (left + right) / 2 - split, (left + right) / 2 + split};
}
