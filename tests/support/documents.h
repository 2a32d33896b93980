/* Making, damaging and reading documents. A function that takes a document which is not const
 * either returns it or frees it, so that calls can be nested. */
#ifndef TESTS_DOCUMENTS_H
#define TESTS_DOCUMENTS_H

#include "model/read.h"

sd_document *document_of(const char *text);

/* The file of spectrum_path(). */
sd_document *example_document(const char *name);

/* From malloc. */
char *text_of(const sd_document *document);

/* Every block of SLHA2 that the model needs, with positive masses and complex mixings. */
sd_document *document_of_model(const sd_model *model);

double entry_of(const sd_document *document, const char *block, int i, int j);

/* An imaginary part goes to the IM block. */
sd_document *with_entry(sd_document *document, const char *block, int i, int j,
                        double complex value);
sd_document *with_scale(sd_document *document, const char *block, double scale);
sd_document *with_text(sd_document *document, const char *more);

/* The first `old` in the document's text becomes `new`. */
sd_document *with_replacement(sd_document *document, const char *old, const char *new);

/* `names` has a space after each name. IM blocks go too. */
sd_document *without_blocks(sd_document *document, const char *names);
sd_document *without_entry(sd_document *document, const char *block, int i);

/* Multiplies a row or a column of a matrix block; 0 stands for all. */
sd_document *with_factor(sd_document *document, const char *block, int row, int column,
                         double complex factor);

sd_model read_without_warning(sd_document *document);
sd_model read_with_warning(sd_document *document, const char *part_of_warning);
void assert_refused(sd_document *document, sd_status status, const char *part_of_error);

/* Equal masses and parameters, and mixings that differ only in the phases of the eigenstates. */
void assert_same_physics(const sd_model *a, const sd_model *b, double tolerance);

#endif
