/* Tables that earlier releases packed must open for ever. Never rewrite a file in stored/. */
#include "../interface/handles.h"

#include <zlib.h>

enum { VERSION_PLACE = 16, CHECKSUM_SIZE = 4 };

typedef struct {
    char bytes[1024];
    size_t size;
} packed;

static packed first_layout(void)
{
    packed p;
    FILE *file = fopen(PROJECT_ROOT "/tests/uncertainty/stored/layout-1.table", "rb");
    ck_assert_ptr_nonnull(file);
    p.size = fread(p.bytes, 1, sizeof p.bytes, file);
    fclose(file);
    return p;
}

static void renew_checksum(packed *p)
{
    const size_t end = p->size - CHECKSUM_SIZE;
    const unsigned long sum = crc32_z(0, (const Bytef *)p->bytes, end);
    for (size_t i = 0; i < CHECKSUM_SIZE; i++)
        p->bytes[end + i] = (char)(sum >> 8 * i);
}

START_TEST(table_of_the_first_layout_opens_bit_for_bit)
{
    const packed p = first_layout();
    const int quarks[] = {5, -5};
    sd_table *table;
    const char *warning;
    double x[5];
    assert_ok(sd_table_unpack(p.bytes, p.size, &table));
    assert_ok(sd_table_width_uncertainty(table, 25, &x[0]));
    assert_ok(sd_table_partial_width(table, 25, 2, quarks, &x[1]));
    assert_ok(sd_table_partial_width_uncertainty(table, 25, 2, quarks, &x[2]));
    assert_ok(sd_table_branching_ratio(table, 25, 2, quarks, &x[3]));
    assert_ok(sd_table_branching_ratio_uncertainty(table, 25, 2, quarks, &x[4]));
    ck_assert(width_of(table, 25) == 0.0033359799063055126 && x[0] == 0.0001369740764471223);
    ck_assert(x[1] == 0.002499258692840128 && x[2] == 0.00011754918395748982);
    ck_assert(x[3] == 0.8366331791152715 && x[4] == 0.005638402983619389);
    ck_assert_double_eq(width_of(table, LIGHTEST_NEUTRALINO), 0.0);
    assert_ok(sd_table_warning(table, 0, &warning));
    ck_assert_ptr_nonnull(strstr(warning, "SOFTSUSY"));
    sd_table_free(table);
}
END_TEST

START_TEST(newer_layout_asks_for_a_later_release)
{
    packed p = first_layout();
    sd_table *table;
    p.bytes[VERSION_PLACE] = 100;
    renew_checksum(&p);
    assert_fails(sd_table_unpack(p.bytes, p.size, &table), SD_ERROR_SYNTAX, "later release");
}
END_TEST

START_TEST(wrong_byte_under_a_right_checksum_is_refused_or_harmless)
{
    const packed original = first_layout();
    for (size_t place = 0; place < original.size - CHECKSUM_SIZE; place++) {
        packed p = original;
        sd_table *table;
        char *text;
        p.bytes[place] = (char)~p.bytes[place];
        renew_checksum(&p);
        const sd_status status = sd_table_unpack(p.bytes, p.size, &table);
        ck_assert(status == SD_OK || status == SD_ERROR_SYNTAX);
        if (status != SD_OK)
            continue;
        assert_ok(sd_table_to_text(table, NULL, NULL, &text));
        sd_text_free(text);
        sd_table_free(table);
    }
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_test(tests, table_of_the_first_layout_opens_bit_for_bit);
    tcase_add_test(tests, newer_layout_asks_for_a_later_release);
    tcase_add_test(tests, wrong_byte_under_a_right_checksum_is_refused_or_harmless);
}
