/* What the reader lets through ends in finite widths, in every scheme. */
#include "../support/documents.h"
#include "../support/suite.h"
#include "susydecay.h"

#include <stdlib.h>
#include <string.h>

static const char *const schemes[] = {"tree", "softsusy", "best"};

static void assert_finite_widths(const sd_table *table)
{
    int count, pdg;
    sd_table_parent_count(table, &count);
    ck_assert_int_gt(count, 0);
    for (int position = 0; position < count; position++) {
        double width;
        sd_table_parent(table, position, &pdg);
        sd_table_width(table, pdg, &width);
        ck_assert_msg(isfinite(width) && width >= 0.0, "%d has width %g", pdg, width);
    }
}

static sd_table *finite_table(sd_document *document, const char *scheme)
{
    char *text = text_of(document);
    sd_spectrum *spectrum;
    sd_options *options = sd_options_new();
    sd_table *table = NULL;
    sd_options_set(options, "scheme", scheme);
    ck_assert_int_eq(sd_spectrum_read_text(text, &spectrum), SD_OK);
    ck_assert_msg(sd_compute_all(spectrum, options, &table) == SD_OK, "%s", sd_last_error());
    assert_finite_widths(table);
    sd_options_free(options);
    sd_spectrum_free(spectrum);
    sd_document_free(document);
    free(text);
    return table;
}

static sd_document *with_all_masses(sd_document *document, sd_particle first, double mass)
{
    double old;
    for (sd_particle p = first; p < SD_GRAVITINO; p++)
        if (sd_document_get(document, "MASS", sd_particles[p].pdg, 0, &old))
            with_entry(document, "MASS", sd_particles[p].pdg, 0, mass);
    return document;
}

START_TEST(degenerate_masses_give_finite_widths_at_every_accepted_size)
{
    const double masses[] = {1e-3, 91.1876, 1e5, 1e12};
    for (int k = 0; k < SD_COUNT(masses); k++) {
        sd_document *d = with_all_masses(example_document("nmssm"), SD_HIGGS, masses[k]);
        sd_table_free(finite_table(sd_document_copy(d), schemes[_i]));
        sd_table_free(finite_table(with_entry(d, "MASS", 1000022, 0, 0.0), schemes[_i]));
    }
}
END_TEST

START_TEST(running_stops_short_of_a_landau_pole_with_a_warning)
{
    sd_document *d = with_entry(example_document("cmssm"), "YU", 3, 3, 1.5);
    sd_table *table = finite_table(with_entry(d, "MASS", 2000001, 0, 1e12), "best");
    int count, found = 0;
    sd_table_warning_count(table, &count);
    for (int w = 0; w < count; w++) {
        const char *text;
        sd_table_warning(table, w, &text);
        found += strstr(text, "becomes strong") != NULL;
    }
    ck_assert_int_eq(found, 1);
    sd_table_free(table);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, degenerate_masses_give_finite_widths_at_every_accepted_size, 0,
                        SD_COUNT(schemes));
    tcase_add_test(tests, running_stops_short_of_a_landau_pole_with_a_warning);
}
