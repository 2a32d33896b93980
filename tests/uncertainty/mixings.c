/* The varied mixings, against spectra that are diagonalised independently. */
#include "uncertainty/mixings.h"
#include "../support/random_model.h"
#include "../support/suite.h"

#include <string.h>

/* The largest change in the size of an entry; the phases of the rows are free. */
static double distance(const sd_mixing *a, const sd_mixing *b)
{
    double largest = 0.0;
    for (int i = 0; i < SD_SFERMIONS; i++)
        for (int j = 0; j < SD_SFERMIONS; j++) {
            for (sd_matter_type t = 0; t < SD_TYPES; t++)
                largest =
                    fmax(largest, fabs(cabs(a->sfermion[t][i][j]) - cabs(b->sfermion[t][i][j])));
            if (i < SD_NEUTRALINOS && j < SD_NEUTRALINOS)
                largest =
                    fmax(largest, fabs(cabs(a->neutralino[i][j]) - cabs(b->neutralino[i][j])));
            if (i < SD_CHARGINOS && j < SD_CHARGINOS)
                largest = fmax(largest, fabs(cabs(a->u[i][j]) - cabs(b->u[i][j])) +
                                            fabs(cabs(a->v[i][j]) - cabs(b->v[i][j])));
        }
    return largest;
}

START_TEST(tree_level_spectrum_already_mixes_as_its_lagrangian)
{
    const sd_model model = random_model(_i + 1, _i);
    sd_model varied = model;
    sd_mix_as_lagrangian(&varied);
    ck_assert_double_lt(distance(&model.mixing, &varied.mixing), 1e-9);
    sd_mix_with_another_loop(&varied);
    ck_assert_double_gt(distance(&model.mixing, &varied.mixing), 1e-3);
}
END_TEST

START_TEST(sfermion_mixings_follow_the_trilinears_to_first_order)
{
    test_point exact = random_point(_i + 1, _i);
    const sd_mixing before = exact.model.mixing;
    sd_parameters *p = &exact.model.parameters;
    p->trilinear[SD_UP_TYPE][2][2] *= CMPLX(1.0001, 0.0001);
    p->trilinear[SD_LEPTON_TYPE][2][2] *= 1.0001;
    sd_model varied = exact.model;
    sd_mix_as_lagrangian(&varied);
    ck_assert(diagonalise(&exact));
    const double step = distance(&before, &exact.model.mixing);
    ck_assert_double_lt(distance(&varied.mixing, &exact.model.mixing), 0.01 * step);
}
END_TEST

/* A change of g moves the sfermions' D terms too, so only the inos are compared. */
START_TEST(ino_mixings_follow_the_gauge_coupling_to_first_order)
{
    test_point exact = random_point(_i + 1, _i);
    sd_mixing before = exact.model.mixing;
    exact.model.parameters.g *= 1.0001;
    sd_model varied = exact.model;
    sd_mix_as_lagrangian(&varied);
    ck_assert(diagonalise(&exact));
    memcpy(before.sfermion, varied.mixing.sfermion, sizeof before.sfermion);
    memcpy(exact.model.mixing.sfermion, varied.mixing.sfermion, sizeof before.sfermion);
    const double step = distance(&before, &exact.model.mixing);
    ck_assert_double_lt(distance(&varied.mixing, &exact.model.mixing), 0.01 * step);
}
END_TEST

void test_suite(TCase *tests)
{
    const int cases = ALL_FEATURES + 1;
    tcase_add_loop_test(tests, tree_level_spectrum_already_mixes_as_its_lagrangian, 0, cases);
    tcase_add_loop_test(tests, sfermion_mixings_follow_the_trilinears_to_first_order, 0, cases);
    tcase_add_loop_test(tests, ino_mixings_follow_the_gauge_coupling_to_first_order, 0, cases);
}
