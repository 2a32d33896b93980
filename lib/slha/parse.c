/* Cuts text into sections and reads the rows of blocks. A row that cannot be read is kept as such:
 * it is an error only to whoever needs its block. */
#include "slha/decode.h"
#include "slha/sections.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    sd_document *document;
    int line;        /* The number of the line at hand, */
    int begin, end;  /* and where it lies, with its LF. */
    int unassigned;  /* The lines from here on are in no section yet. */
    bool has_header; /* The last section is a block or a table. */
    bool has_block;
} parser;

static bool is_word(sd_span word, const char *capitals)
{
    return sd_starts_with(word, capitals) && (size_t)(word.end - word.begin) == strlen(capitals);
}

static bool has_digit(sd_span line)
{
    for (const char *c = line.begin; c < line.end && *c != '#'; c++)
        if (*c >= '0' && *c <= '9')
            return true;
    return false;
}

/* Gives the lines before `end` to `section`. */
static bool assign(parser *p, sd_section *section, int end)
{
    if (!section)
        return false;
    section->begin = p->unassigned;
    section->end = p->unassigned = end;
    return true;
}

static bool close_comments(parser *p, int end)
{
    return p->unassigned == end || assign(p, sd_add_section(p->document, SD_SECTION_COMMENTS), end);
}

static bool open_section(parser *p, sd_section_kind kind, sd_span name, double scale, int pdg)
{
    if (!close_comments(p, p->begin))
        return false;
    sd_section *section = kind == SD_SECTION_BLOCK ? sd_add_block(p->document, name)
                                                   : sd_add_section(p->document, kind);
    if (!assign(p, section, p->end))
        return false;
    section->line = p->line;
    section->scale = scale;
    section->pdg = pdg;
    p->has_header = true;
    p->has_block |= kind == SD_SECTION_BLOCK;
    return true;
}

/* Words without a digit, such as a closing "EOF", are no row. */
static bool add_row(const parser *p, sd_section *block, sd_span line)
{
    sd_row row = sd_parse_row(line);
    if (row.kind == SD_ROW_UNREADABLE && !has_digit(line))
        return true;
    /* Early ISAJET gives the angle an index. Without it, a setter finds the entry. */
    if (row.rank == 1 && row.index[0] == 1 && strcmp(block->name, "ALPHA") == 0)
        row.rank = row.index[0] = 0;
    sd_entry *entry = sd_add_entry(block);
    if (entry)
        *entry = (sd_entry){.value = row.value,
                            .i = row.index[0],
                            .j = row.index[1],
                            .line = p->line,
                            .offset = p->begin,
                            .kind = row.kind,
                            .rank = (unsigned char)row.rank};
    return entry != NULL;
}

static bool continue_section(parser *p, sd_span line, sd_span first_word)
{
    const bool indented_comment = first_word.begin > line.begin && *first_word.begin == '#';
    if (!p->has_header || (sd_is_empty(first_word) && !indented_comment))
        return true;
    sd_section *section = &p->document->sections[p->document->count - 1];
    section->end = p->unassigned = p->end;
    return indented_comment || section->kind != SD_SECTION_BLOCK || add_row(p, section, line);
}

/* Returns false when out of memory. */
static bool parse_line(parser *p, sd_span line)
{
    sd_span rest = line;
    const sd_span first = sd_take_word(&rest);
    if (!sd_starts_with(first, "BLOCK") && !sd_starts_with(first, "DECAY") &&
        !is_word(first, "XSECTION"))
        return continue_section(p, line, first);

    const sd_span second = sd_take_word(&rest);
    double code;
    if (is_word(first, "BLOCK"))
        return open_section(p, SD_SECTION_BLOCK, second, sd_parse_scale(rest), 0);
    if (is_word(first, "XSECTION"))
        return open_section(p, SD_SECTION_XSECTION, second, 0.0, 0);
    if (is_word(first, "DECAY") && sd_parse_number(second, &code) == SD_INTEGER)
        return open_section(p, SD_SECTION_DECAY, second, 0.0, (int)code);
    /* SPheno's DECAY1L, or a misspelt header: its rows must not join the block above. */
    return !p->has_header || open_section(p, SD_SECTION_BLOCK, first, 0.0, 0);
}

static sd_status parse_text(sd_document *document, int skipped_lines, sd_report *report)
{
    parser p = {.document = document, .line = skipped_lines};
    for (; p.begin < document->size; p.begin = p.end) {
        const sd_span line = sd_line_at(document->text + p.begin, document->text + document->size);
        p.end = (int)(line.end - document->text) + 1;
        p.line++;
        if (!parse_line(&p, line))
            return sd_out_of_memory(report);
    }
    if (!close_comments(&p, document->size))
        return sd_out_of_memory(report);
    if (!p.has_block)
        return sd_fail(report, SD_ERROR_SYNTAX,
                       "the input %s; give the SLHA output of a spectrum generator",
                       document->size == 0 ? "is empty" : "has no line that starts with BLOCK");
    return SD_OK;
}

/* Takes over the bytes of `input`, which was read with this status. */
static sd_status parse_input(sd_input *input, sd_status status, sd_document **out,
                             sd_report *report)
{
    *out = NULL;
    if (status == SD_OK)
        status = sd_input_decode(input, report);
    sd_document *document = status == SD_OK ? sd_document_new() : NULL;
    if (!document) {
        free(input->bytes);
        return status == SD_OK ? sd_out_of_memory(report) : status;
    }
    char *fitted = realloc(input->bytes, input->size + 1);
    document->text = fitted ? fitted : input->bytes;
    document->size = (int)input->size;
    document->excerpt = input->excerpt;
    status = parse_text(document, input->skipped_lines, report);
    if (status == SD_OK)
        *out = document;
    else
        sd_document_free(document);
    return status;
}

static sd_status cannot_read(const char *name, sd_report *report)
{
    char reason[128] = "unknown error";
    strerror_r(errno, reason, sizeof reason);
    return sd_fail(report, SD_ERROR_FILE, "cannot read %.300s: %s", name, reason);
}

static sd_status read_named_stream(FILE *stream, const char *name, sd_document **out,
                                   sd_report *report)
{
    sd_input input = {0};
    const sd_status status = stream ? sd_input_from_stream(&input, stream, report) : SD_ERROR_FILE;
    if (status == SD_ERROR_FILE)
        cannot_read(name, report);
    return parse_input(&input, status, out, report);
}

sd_status sd_document_read_stream(FILE *stream, sd_document **out, sd_report *report)
{
    return read_named_stream(stream, "the input", out, report);
}

sd_status sd_document_read_file(const char *path, sd_document **out, sd_report *report)
{
    FILE *file = fopen(path, "rbe");
    const sd_status status = read_named_stream(file, path, out, report);
    if (file)
        fclose(file);
    return status;
}

sd_status sd_document_read_bytes(const void *bytes, size_t size, sd_document **out,
                                 sd_report *report)
{
    sd_input input = {0};
    const sd_status status = sd_input_from_bytes(&input, bytes, size, report);
    return parse_input(&input, status, out, report);
}
