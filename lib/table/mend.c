#include "table/mend.h"

#include "model/read.h"
#include "slha/line.h"
#include "table/text.h"

#include <stdlib.h>

/* NMSSMTools writes "3  # message", and pyslha needs a value after the key. */
static void uncover_message(char *row, sd_span line)
{
    double key;
    if (sd_parse_number(sd_take_word(&line), &key) != SD_INTEGER ||
        !sd_is_empty(sd_take_word(&line)) || sd_is_empty(line))
        return;
    char *mark = row + (line.begin++ - row);
    if (!sd_is_empty(sd_take_word(&line)))
        *mark = ' ';
}

/* As the annihilation channels that micrOMEGAs adds to LOWEN. pyslha skips it if not indented. */
static void hide_free_text(char *row, sd_span line)
{
    bool has_words = false;
    double value;
    for (sd_span word; !sd_is_empty(word = sd_take_word(&line)); has_words = true)
        if (sd_parse_number(word, &value) != SD_NOT_A_NUMBER)
            return;
    if (has_words && (*row == ' ' || *row == '\t'))
        *row = '#';
}

/* The block is the end of `text`, from `start` on. */
static void mend_rows(sd_text *text, size_t start, const char *name)
{
    const char *end = text->bytes + text->size;
    for (sd_span line = sd_line_at(text->bytes + start, end); line.end + 1 < end;) {
        line = sd_line_at(line.end + 1, end);
        char *row = text->bytes + (line.begin - text->bytes);
        if (strcmp(name, "SPINFO") == 0)
            uncover_message(row, line);
        hide_free_text(row, line);
    }
}

static sd_document *with_rows_mended(const sd_document *document, sd_report *report)
{
    sd_text text = {0};
    for (int s = 0; s < sd_document_section_count(document); s++) {
        const sd_section_label label = sd_document_section(document, s);
        const size_t start = text.size;
        sd_document_write_section(document, s, sd_text_sink, &text);
        if (label.kind == SD_SECTION_BLOCK && !text.exhausted)
            mend_rows(&text, start, label.name);
    }
    sd_document *copy = NULL;
    if (sd_text_finish(&text, report) == SD_OK)
        sd_document_read_bytes(text.bytes, text.size, &copy, report);
    free(text.bytes);
    return copy;
}

static double entry_or_zero(const sd_document *document, const char *block, int i, int j)
{
    double value = 0;
    sd_document_get(document, block, i, j, &value);
    return value;
}

/* Pythia does not read IMNMNMIX. An imaginary row is a real one with the opposite mass. */
static void make_neutralinos_real(sd_document *document, sd_report *report)
{
    for (int i = 1; i <= SD_NEUTRALINOS; i++) {
        double real = 0, imaginary = 0;
        for (int j = 1; j <= SD_NEUTRALINOS; j++) {
            real += sd_sq(entry_or_zero(document, "NMNMIX", i, j));
            imaginary += sd_sq(entry_or_zero(document, "IMNMNMIX", i, j));
        }
        if (real >= 1e-16 * imaginary)
            continue;
        for (int j = 1; j <= SD_NEUTRALINOS; j++) {
            const double element = entry_or_zero(document, "IMNMNMIX", i, j);
            sd_document_set(document, "NMNMIX", i, j, element, report);
            sd_document_set(document, "IMNMNMIX", i, j, 0, report);
        }
        const int pdg = sd_particles[SD_NEUTRALINO + i - 1].pdg;
        sd_document_set(document, "MASS", pdg, 0, -entry_or_zero(document, "MASS", pdg, 0), report);
    }
}

/* With the values that the widths were computed from. */
static void add_nmssmrun(sd_document *document, sd_report *report)
{
    sd_model model;
    if (sd_model_read(document, &model, report) != SD_OK)
        return;
    const sd_parameters *p = &model.parameters;
    const double complex mu_effective = p->lambda * p->singlet_vev;
    const struct {
        int entry;
        double complex value;
    } rows[] = {{1, p->lambda},    {2, p->kappa}, {3, p->a_lambda}, {4, p->a_kappa},
                {5, mu_effective}, {6, p->xi_f},  {8, p->mu_prime}};
    for (int i = 0; i < SD_COUNT(rows); i++) {
        sd_document_set(document, "NMSSMRUN", rows[i].entry, 0, creal(rows[i].value), report);
        if (cimag(rows[i].value) != 0)
            sd_document_set(document, "IMNMSSMRUN", rows[i].entry, 0, cimag(rows[i].value), report);
    }
    sd_document_set_scale(document, "NMSSMRUN", p->scale, report);
}

sd_document *sd_mended(const sd_document *document, sd_report *report)
{
    sd_document *copy = with_rows_mended(document, report);
    if (copy && sd_document_has_block(copy, "NMNMIX")) {
        make_neutralinos_real(copy, report);
        if (!sd_document_has_block(copy, "NMSSMRUN"))
            add_nmssmrun(copy, report);
    }
    if (report->status == SD_OK)
        return copy;
    sd_document_free(copy);
    return NULL;
}
