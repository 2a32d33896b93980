/* The listed channels of the hardest spectra, against far finer rules that neglect no term. */
#include "many_body/four_body/four_body.h"

#include "../support/tables.h"
#include "compressed_model.h"

static int judged;

static sd_four_body_result judged_width(const sd_four_body *decay, double cut,
                                        sd_four_body_workspace *workspace)
{
    const sd_four_body_result result = sd_four_body_width(decay, cut, workspace);
    if (result.width > cut) {
        assert_close(result.width, sd_four_body_width_converged(decay, workspace), 0.01);
        judged++;
    }
    return result;
}

/* This copy of the channel finder takes the place of the library's. */
#define sd_four_body_width judged_width
#include "decays/four_body.c"

/* The finer rules are slow, so the cut should leave few channels. */
static void judge_stop(sd_model model, double min_br)
{
    sd_settings settings = every_mode("best");
    settings.min_br = min_br;
    judged = 0;
    sd_table_free(decays_with(&model, settings, SD_SUP + 2).table);
    ck_assert_int_gt(judged, 0);
}

/* The chargino is within a width of its threshold, and the sbottom just below its range. */
START_TEST(pole_of_a_triple_is_resolved_in_a_corner_of_the_masses)
{
    judge_stop(compressed_without_ckm(1691), 1e-5);
}
END_TEST

/* The cascades are subtracted, so that terms far smaller than they are make the width. */
START_TEST(small_terms_count_beside_large_cascades)
{
    judge_stop(compressed_with_ckm(1870), 1e-6);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_test(tests, pole_of_a_triple_is_resolved_in_a_corner_of_the_masses);
    tcase_add_test(tests, small_terms_count_beside_large_cascades);
}
