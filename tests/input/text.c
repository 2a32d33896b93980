/* However a spectrum is saved, it reads the same. */
#include "../support/documents.h"
#include "../support/suite.h"
#include "slha/number.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

enum { LIMIT = SD_DOCUMENT_MAX_MIB << 20 };

static sd_number_kind parse(const char *text, double *value)
{
    return sd_parse_number((sd_span){text, text + strlen(text)}, value);
}

static const struct {
    const char *text;
    double value;
} spellings[] = {
    {"1.25E+02", 125.0},
    {"1.25d2", 125.0},
    {"+.5", 0.5},
    {"7.", 7.0},
    {"1e5", 1e5},
    {"3.30429756-107", 3.30429756e-107},
    {"-7.199401757+165", -7.199401757e165},
    {"\xe2\x88\x92"
     "2.5",
     -2.5},
    {"1,25E+02", 125.0},
    {"0,125", 0.125},
    {"172,5", 172.5},
    {"1.0E-999", 0.0},
    {"0.000000000000000000000012", 1.2e-23},
    {"9.963440918909281E-01", 9.963440918909281e-01},
    {"12345678901234567890123", 12345678901234567890123.0},
};

START_TEST(every_spelling_of_a_number_gives_the_nearest_double)
{
    double value;
    ck_assert_int_eq(parse(spellings[_i].text, &value), SD_REAL);
    ck_assert(value == spellings[_i].value);
}
END_TEST

START_TEST(ambiguous_and_broken_numbers_are_not_numbers)
{
    const char *const broken[] = {"1,250", "1-1", "1.2.3", "1.5E", "1.5GeV", "0x10", "-", ".", ""};
    const char *const infinite[] = {"NaN", "-nan", "nan(0x8)", "+Infinity", "inf", "****", "1e400"};
    double value;
    for (int k = 0; k < SD_COUNT(broken); k++)
        ck_assert_msg(parse(broken[k], &value) == SD_NOT_A_NUMBER, "%s", broken[k]);
    for (int k = 0; k < SD_COUNT(infinite); k++)
        ck_assert_msg(parse(infinite[k], &value) == SD_NOT_FINITE, "%s", infinite[k]);
}
END_TEST

START_TEST(a_formatted_number_reads_back_to_the_last_bit)
{
    for (double x = -1.2345e-200; fabs(x) < 1e200; x *= -SD_PI) {
        char text[SD_NUMBER_SIZE];
        double value;
        sd_format_number(x, text);
        parse(text + (text[0] == ' '), &value);
        ck_assert(value == x);
    }
}
END_TEST

/* Bytes on their way to a file. */
typedef struct {
    char *bytes;
    size_t size;
} file;

static file example_file(void)
{
    sd_document *document = example_document("cmssm");
    char *text = text_of(document);
    sd_document_free(document);
    return (file){text, strlen(text)};
}

static file edited(file old, const char *before, const char *from, const char *to,
                   const char *after)
{
    file f;
    FILE *out = open_memstream(&f.bytes, &f.size);
    fputs(before, out);
    for (const char *c = old.bytes; *c;)
        if (*from && strncmp(c, from, strlen(from)) == 0) {
            fputs(to, out);
            c += strlen(from);
        } else {
            fputc(*c++, out);
        }
    fputs(after, out);
    fclose(out);
    free(old.bytes);
    return f;
}

static file gzipped(file old)
{
    const size_t room = compressBound(old.size) + 32;
    file f = {malloc(room), 0};
    z_stream z = {.next_in = (Bytef *)old.bytes,
                  .avail_in = (uInt)old.size,
                  .next_out = (Bytef *)f.bytes,
                  .avail_out = (uInt)room};
    deflateInit2(&z, Z_BEST_SPEED, Z_DEFLATED, 16 + MAX_WBITS, 8, Z_DEFAULT_STRATEGY);
    ck_assert_int_eq(deflate(&z, Z_FINISH), Z_STREAM_END);
    f.size = z.total_out;
    deflateEnd(&z);
    free(old.bytes);
    return f;
}

static file padded(file old, size_t size)
{
    file f = {realloc(old.bytes, size), size};
    memset(f.bytes + old.size, '\n', size - old.size);
    return f;
}

static sd_status try_to_read(file f, sd_document **document, sd_report *report)
{
    FILE *stream = fmemopen(f.bytes, f.size, "r");
    const sd_status status = sd_document_read_stream(stream, document, report);
    fclose(stream);
    sd_report again = {0};
    sd_document *from_bytes;
    ck_assert_int_eq(sd_document_read_bytes(f.bytes, f.size, &from_bytes, &again), status);
    sd_document_free(from_bytes);
    free(f.bytes);
    return status;
}

static void assert_is_the_example(file f)
{
    sd_report report = {0};
    sd_document *document;
    ck_assert_msg(try_to_read(f, &document, &report) == SD_OK, "%s", report.error);
    const sd_model model = read_without_warning(document);
    const sd_model expected = read_without_warning(example_document("cmssm"));
    assert_same_physics(&model, &expected, 0.0);
}

static void assert_is_not_slha(file f, const char *part_of_error)
{
    sd_report report = {0};
    sd_document *document;
    ck_assert_int_eq(try_to_read(f, &document, &report), SD_ERROR_SYNTAX);
    ck_assert_ptr_null(document);
    ck_assert_msg(strstr(report.error, part_of_error), "%s", report.error);
}

static const char *const edits[][4] = {
    {"", "\n", "\r\n", ""},
    {"", "\n", "\r", "\x1a"},
    {"", " ", "\t", ""},
    {"", "  ", "\xc2\xa0 ", ""},
    {"", "\n ", "\n", ""},
    {"", "\n", "\n\n  ", "EOF"},
    {"", "  #", "#", ""},
    {"", "E+", "D+", ""},
    {"", "E-", "-", ""},
    {"", ".", ",", ""},
    {"", "Q= ", "Q=", ""},
    {"", "Q= ", "at q = ", ""},
    {"", "# ", "# \xe9\xb5 ", ""},
    {"\xef\xbb\xbf", "# The CMSSM", "BLOCK EMPTY #", ""},
    {"Decay study 3, from a mail\n1 2 3\n", "", "", ""},
    {"", "BLOCK NMIX", "DECAY1L 25 1.0\n 1.0 2 5 -5\nBLOCK NMIX", ""},
    {"", "BLOCK NMIX", "XSECTION 13000 2212 2212 2 25 25\n 0 0 0 0 0 0 1.0 x\nBLOCK NMIX", ""},
    {"", "        35    7.06", "BLOCK MASS\n 35 7.06", "BLOCK GAUGE Q= 2e16\n 1 0.72\n"},
    {"BLOCK HMIX Q= 91\n 1 1.0\nBLOCK YU Q= 91\n 3 3 1.0\n", "", "", ""},
    {"<LesHouchesEvents version=\"1.0\">\n<header>\n<slha>\n", "", "",
     "</slha>\n</header>\n<event>\n 5 1 0.1\n"},
    {"<?xml version=\"1.0\"?>\n<slha><![CDATA[", "", "", "]]></slha>"},
};

START_TEST(layout_and_wrapping_do_not_change_the_spectrum)
{
    const char *const *e = edits[_i];
    assert_is_the_example(edited(example_file(), e[0], e[1], e[2], e[3]));
}
END_TEST

START_TEST(letter_case_does_not_change_the_spectrum)
{
    const file f = example_file();
    for (size_t k = 0; k < f.size; k++)
        f.bytes[k] = (char)tolower((unsigned char)f.bytes[k]);
    assert_is_the_example(f);
}
END_TEST

START_TEST(utf16_is_read_in_either_byte_order_with_or_without_its_mark)
{
    const int low = _i % 2, mark = _i / 2 * 2;
    const file ascii = example_file();
    const file f = {calloc(ascii.size + 1, 2), 2 * ascii.size + (size_t)mark};
    f.bytes[low] = '\xff';
    f.bytes[!low] = mark ? '\xfe' : '\0';
    for (size_t k = 0; k < ascii.size; k++)
        f.bytes[(size_t)(mark + low) + 2 * k] = ascii.bytes[k];
    free(ascii.bytes);
    assert_is_the_example(f);
}
END_TEST

START_TEST(utf16_comments_come_out_as_utf8)
{
    const char utf16[] = "\xff\xfe"
                         "B\0L\0O\0C\0K\0 \0X\0#\0\xbc\x03\x35\xd8\x12\xdf";
    sd_report report = {0};
    sd_document *document;
    ck_assert_int_eq(sd_document_read_bytes(utf16, sizeof utf16 - 1, &document, &report), SD_OK);
    char *text = text_of(document);
    ck_assert_str_eq(text, "BLOCK X#\xce\xbc\xf0\x9d\x9c\x92\n");
    free(text);
    sd_document_free(document);
}
END_TEST

START_TEST(gzip_is_read_whole_and_refused_when_cut_short)
{
    assert_is_the_example(gzipped(example_file()));
    file cut = gzipped(example_file());
    cut.size -= 20;
    assert_is_not_slha(cut, "gzip");
}
END_TEST

START_TEST(the_size_limit_holds_after_decompression)
{
    assert_is_the_example(padded(example_file(), LIMIT));
    assert_is_not_slha(padded(example_file(), LIMIT + 1), "16 MiB");
    assert_is_not_slha(gzipped(padded(example_file(), LIMIT + 1)), "16 MiB");
}
END_TEST

START_TEST(the_events_of_an_lhe_file_do_not_count_towards_the_limit)
{
    const file lhe = edited(example_file(), "<LesHouchesEvents>\n<slha>\n", "", "", "</slha>\n");
    assert_is_the_example(gzipped(padded(lhe, 2 * (size_t)LIMIT)));
}
END_TEST

START_TEST(what_is_not_slha_is_refused_with_the_reason)
{
    assert_is_not_slha(edited(example_file(), "", "BLOCK", "TABLE", ""), "BLOCK");
    assert_is_not_slha(edited(example_file(), "<LesHouchesEvents>\n", "", "", ""), "<slha>");
    const file binary = example_file();
    binary.bytes[100] = '\0';
    assert_is_not_slha(binary, "zero bytes");

    sd_report report = {0};
    sd_document *document;
    ck_assert_int_eq(sd_document_read_file(EXAMPLE_SPECTRA, &document, &report), SD_ERROR_FILE);
    ck_assert_ptr_nonnull(strstr(report.error, EXAMPLE_SPECTRA));
}
END_TEST

START_TEST(lines_are_counted_from_the_top_of_an_lhe_file)
{
    assert_refused(document_of("<LesHouchesEvents>\r\n<slha>\r\nBLOCK MASS\r\n 25 NaN\r\n</slha>"),
                   SD_ERROR_SPECTRUM, "line 4,");
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, every_spelling_of_a_number_gives_the_nearest_double, 0,
                        SD_COUNT(spellings));
    tcase_add_test(tests, ambiguous_and_broken_numbers_are_not_numbers);
    tcase_add_test(tests, a_formatted_number_reads_back_to_the_last_bit);
    tcase_add_loop_test(tests, layout_and_wrapping_do_not_change_the_spectrum, 0, SD_COUNT(edits));
    tcase_add_test(tests, letter_case_does_not_change_the_spectrum);
    tcase_add_loop_test(tests, utf16_is_read_in_either_byte_order_with_or_without_its_mark, 0, 4);
    tcase_add_test(tests, utf16_comments_come_out_as_utf8);
    tcase_add_test(tests, gzip_is_read_whole_and_refused_when_cut_short);
    tcase_add_test(tests, the_size_limit_holds_after_decompression);
    tcase_add_test(tests, the_events_of_an_lhe_file_do_not_count_towards_the_limit);
    tcase_add_test(tests, what_is_not_slha_is_refused_with_the_reason);
    tcase_add_test(tests, lines_are_counted_from_the_top_of_an_lhe_file);
}
