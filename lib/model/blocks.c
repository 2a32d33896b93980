#include "model/blocks.h"

#include <string.h>

/* Between these, products of a few entries neither overflow nor become subnormal. */
#define LARGEST_ENTRY 1e40
#define SMALLEST_ENTRY 1e-40

/* Generators keep a mixing unitary to 1e-6, and three digits by hand to 1e-3. */
#define ROUGH_UNITARITY 2e-3
#define BROKEN_UNITARITY 0.05

enum { NAME_SIZE = 32, PLACE_SIZE = SD_QUOTE_SIZE + 64, ANY_RANK_BELOW_TWO = -1 };

static void describe_place(const sd_source *source, const char *block, const sd_entry *entry,
                           char place[PLACE_SIZE])
{
    char quote[SD_QUOTE_SIZE];
    sd_quote_entry(source->document, entry, 0, quote, sizeof quote);
    if (entry->line > 0 && !entry->edited)
        snprintf(place, PLACE_SIZE, "line %d, in block %s (\"%s\")", entry->line, block, quote);
    else if (entry->rank == 2)
        snprintf(place, PLACE_SIZE, "%s %d %d", block, entry->i, entry->j);
    else
        snprintf(place, PLACE_SIZE, "%s %d", block, entry->i);
}

void sd_refuse_entry(const sd_source *source, sd_status status, const char *block,
                     const sd_entry *entry, const char *problem)
{
    char place[PLACE_SIZE];
    describe_place(source, block, entry, place);
    sd_fail(source->report, status, "%s: %s", place, problem);
}

void sd_refuse_repeated_entry(const sd_source *source, const char *block, const sd_entry *entry)
{
    sd_refuse_entry(source, SD_ERROR_SPECTRUM, block, entry,
                    "this entry is given twice, with different values; keep the right one, and "
                    "give one spectrum per file");
}

double sd_within(const sd_source *source, const char *block, int i, const char *meaning,
                 double value, double low, double high)
{
    if (value >= low && value <= high)
        return value;
    sd_fail(source->report, SD_ERROR_SPECTRUM,
            "%s %d: %s is %g, outside the range from %g to %g; correct the entry", block, i,
            meaning, value, low, high);
    return value < low ? low : high;
}

#define MEND_LINE "; correct the line, or start it with # if it is a comment"

static const char *expected_form(int rank)
{
    if (rank == 2)
        return "expected two integer indices and a number" MEND_LINE;
    return rank == 1 ? "expected an integer index and a number" MEND_LINE
                     : "expected one number" MEND_LINE;
}

static bool is_sound(const sd_source *source, const char *block, const sd_entry *entry, int rank)
{
    const bool right_rank = rank == ANY_RANK_BELOW_TWO ? entry->rank < 2 : entry->rank == rank;
    if (entry->kind == SD_ROW_NOT_FINITE)
        sd_refuse_entry(source, SD_ERROR_SPECTRUM, block, entry,
                        "the value is not a finite number, so the generator has failed at this "
                        "point; run it again with other input");
    else if (entry->kind == SD_ROW_UNREADABLE || !right_rank)
        sd_refuse_entry(source, SD_ERROR_SYNTAX, block, entry, expected_form(rank));
    else if (fabs(entry->value) > LARGEST_ENTRY)
        sd_refuse_entry(source, SD_ERROR_SPECTRUM, block, entry,
                        "the value is beyond the limit of 1e40; correct it");
    return source->report->status == SD_OK;
}

/* Many files name the model after the number in MODSEL. One warning per block is enough. */
static void warn_of_extra_words(const sd_source *source, const char *block, const sd_entry *entry)
{
    if (strcmp(block, "MODSEL") == 0)
        return;
    char place[PLACE_SIZE];
    describe_place(source, block, entry, place);
    sd_warn(source->report, "%s: what follows the number %g is ignored", place, entry->value);
}

bool sd_visit_block(const sd_source *source, const char *name, int rank, sd_entry_visitor *visit,
                    void *context)
{
    const sd_section *part = sd_find_block(source->document, name);
    if (part && part->scale > source->max_scale) {
        sd_warn(source->report, "block %s is ignored: its scale, %g GeV, is far above all masses",
                name, part->scale);
        return false;
    }
    bool found = false, warned = false;
    for (; part; part = sd_next_part(source->document, part))
        for (int e = 0; e < part->count; e++) {
            const sd_entry *entry = &part->entries[e];
            if (!is_sound(source, name, entry, rank))
                return false;
            if (entry->kind == SD_ROW_NUMBER_AND_MORE && !warned) {
                warn_of_extra_words(source, name, entry);
                warned = true;
            }
            visit(context, entry, fabs(entry->value) < SMALLEST_ENTRY ? 0.0 : entry->value);
            found = true;
        }
    return found && source->report->status == SD_OK;
}

/* Fills the real or the imaginary parts of a list or a matrix. */
typedef struct {
    const sd_source *source;
    const char *name;
    bool imaginary;
    bool seen[SD_LIST_SIZE];
    sd_list *list;
    sd_matrix *matrix;
} filler;

static void fill(filler *f, const sd_entry *entry, double value, int slot, double complex *z)
{
    if (!f->seen[slot])
        *z += f->imaginary ? I * value : value;
    else if (value != (f->imaginary ? cimag(*z) : creal(*z)))
        sd_refuse_repeated_entry(f->source, f->name, entry);
    f->seen[slot] = true;
}

static void fill_list(void *context, const sd_entry *entry, double value)
{
    filler *f = context;
    const int i = entry->i;
    /* A zero imaginary part says nothing of a missing real part. */
    if (i < 0 || i >= SD_LIST_SIZE || (f->imaginary && value == 0.0 && !f->list->given[i]))
        return;
    if (!f->list->given[i])
        f->list->value[i] = 0.0;
    f->list->given[i] = true;
    fill(f, entry, value, i, &f->list->value[i]);
}

static void fill_matrix(void *context, const sd_entry *entry, double value)
{
    filler *f = context;
    const int i = entry->i, j = entry->j;
    if (i >= 1 && i <= f->matrix->rows && j >= 1 && j <= f->matrix->columns)
        fill(f, entry, value, SD_MAX_DIMENSION * i + j, &f->matrix->at[i - 1][j - 1]);
    else if (value != 0.0)
        sd_refuse_entry(f->source, SD_ERROR_UNSUPPORTED, f->name, entry,
                        "the matrix has no such row or column in the MSSM or the NMSSM; correct "
                        "the indices, or use a program for extended models, such as SARAH");
}

static bool fill_both_parts(filler *f, int rank, sd_entry_visitor *visit)
{
    const bool has_real = sd_visit_block(f->source, f->name, rank, visit, f);
    if (!f->source->document->has_imaginary_parts)
        return has_real;
    char name[NAME_SIZE] = "IM";
    memcpy(name + 2, f->name, strlen(f->name) + 1);
    filler imaginary = {
        .source = f->source, .name = name, .imaginary = true, .list = f->list, .matrix = f->matrix};
    return sd_visit_block(f->source, name, rank, visit, &imaginary) || has_real;
}

bool sd_read_list(const sd_source *source, const char *name, sd_list *list)
{
    list->name = name;
    memset(list->given, 0, sizeof list->given);
    return fill_both_parts(&(filler){.source = source, .name = name, .list = list}, 1, fill_list);
}

bool sd_read_matrix(const sd_source *source, const char *name, int rows, int columns,
                    sd_matrix *matrix)
{
    *matrix = (sd_matrix){.rows = rows, .columns = columns};
    return fill_both_parts(&(filler){.source = source, .name = name, .matrix = matrix}, 2,
                           fill_matrix);
}

bool sd_read_mixing(const sd_source *source, const char *name, int rows, int columns,
                    sd_matrix *matrix)
{
    if (!sd_read_matrix(source, name, rows, columns, matrix))
        return false;
    int row;
    const double defect = sd_unitarity_defect(matrix, &row);
    if (defect > BROKEN_UNITARITY) {
        sd_fail(source->report, SD_ERROR_SPECTRUM,
                "block %s is not unitary: row %d is off by %.2g; give every row in full, with any "
                "imaginary parts in block IM%s",
                name, row + 1, defect, name);
        *matrix = (sd_matrix){.rows = rows, .columns = columns};
    } else if (defect > ROUGH_UNITARITY) {
        sd_warn(source->report,
                "block %s is unitary only to %.2g (row %d), and is used as it stands: widths that "
                "rest on a cancellation are unreliable",
                name, defect, row + 1);
    }
    return true;
}

int sd_block_extent(const sd_source *source, const char *name, int position)
{
    int extent = 0;
    for (const sd_section *part = sd_find_block(source->document, name); part;
         part = sd_next_part(source->document, part))
        for (int e = 0; e < part->count; e++) {
            const int index = position == 0 ? part->entries[e].i : part->entries[e].j;
            if (index > extent && part->entries[e].value != 0.0)
                extent = index;
        }
    return extent;
}

bool sd_has_entry(const sd_source *source, const char *name, int i, int j)
{
    const sd_section *block = sd_find_block(source->document, name);
    double value;
    return block && block->scale <= source->max_scale &&
           sd_document_get(source->document, name, i, j, &value);
}

double sd_block_scale(const sd_source *source, const char *name)
{
    const sd_section *block = sd_find_block(source->document, name);
    return block && block->count > 0 && block->scale <= source->max_scale ? block->scale : 0.0;
}

static void fill_single(void *context, const sd_entry *entry, double value)
{
    filler *f = context;
    fill(f, entry, value, 0, &f->matrix->at[0][0]);
}

bool sd_read_single(const sd_source *source, const char *name, double *value)
{
    sd_matrix single = {.rows = 1, .columns = 1};
    filler f = {.source = source, .name = name, .matrix = &single};
    const bool found = sd_visit_block(source, name, ANY_RANK_BELOW_TWO, fill_single, &f);
    *value = creal(single.at[0][0]);
    return found;
}

bool sd_read_text(const sd_source *source, const char *name, int key, char text[SD_QUOTE_SIZE])
{
    text[0] = '\0';
    for (const sd_section *part = sd_find_block(source->document, name); part;
         part = sd_next_part(source->document, part))
        for (int e = 0; e < part->count; e++) {
            /* Unless a number follows it, the key was taken for the value. */
            const sd_entry *entry = &part->entries[e];
            if (entry->rank > 0 ? entry->i == key : entry->value == key) {
                sd_quote_entry(source->document, entry, 1, text, SD_QUOTE_SIZE);
                return true;
            }
        }
    return false;
}
