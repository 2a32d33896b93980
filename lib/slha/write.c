/* A document as text: the user's own, with the edits spliced in. */
#include "slha/sections.h"

#include <string.h>

typedef struct {
    sd_sink *sink;
    void *context;
    const char *next, *end; /* The part of the section's text that is still to be written. */
} writer;

static void put(const writer *w, const char *text)
{
    w->sink(w->context, text, strlen(text));
}

static void put_number(const writer *w, double value)
{
    char text[SD_NUMBER_SIZE];
    sd_format_number(value, text);
    put(w, text);
}

static void copy_until(writer *w, const char *stop)
{
    if (stop != w->next)
        w->sink(w->context, w->next, (size_t)(stop - w->next));
    w->next = stop;
}

static void write_comments(writer *w)
{
    while (w->next != w->end) {
        sd_span line = sd_line_at(w->next, w->end);
        if (!sd_is_empty(sd_take_word(&line)))
            put(w, "# ");
        copy_until(w, line.end + 1);
    }
}

static void put_scale(const writer *w, const sd_section *block)
{
    if (block->scale == 0.0)
        return;
    put(w, " Q=");
    put_number(w, block->scale);
}

static void write_new_header(const writer *w, const sd_section *block)
{
    put(w, "BLOCK ");
    put(w, block->name);
    put_scale(w, block);
    put(w, "\n");
}

/* Replaces what stands between the name and the comment. */
static void write_rescaled_header(writer *w, const sd_section *block)
{
    sd_span line = sd_line_at(w->next, w->end);
    sd_take_word(&line);
    copy_until(w, sd_take_word(&line).end);
    put_scale(w, block);
    const char *comment = memchr(line.begin, '#', (size_t)(line.end - line.begin));
    if (comment)
        put(w, "  ");
    w->next = comment ? comment : line.end;
}

static void write_edited_entry(writer *w, const char *line, double value)
{
    const sd_span old = sd_parse_row(sd_line_at(line, w->end)).value_text;
    copy_until(w, old.begin);
    put_number(w, value);
    w->next = old.end;
}

static void write_new_entry(const writer *w, const sd_entry *entry)
{
    char indices[32] = "";
    if (entry->rank == 1)
        snprintf(indices, sizeof indices, " %9d", entry->i);
    if (entry->rank == 2)
        snprintf(indices, sizeof indices, " %2d %2d", entry->i, entry->j);
    put(w, indices);
    put(w, "   ");
    put_number(w, entry->value);
    put(w, "\n");
}

void sd_document_write_section(const sd_document *document, int section, sd_sink *sink,
                               void *context)
{
    const sd_section *s = &document->sections[section];
    const char *text = document->text ? document->text : "";
    writer w = {sink, context, text + s->begin, text + s->end};
    if (s->kind == SD_SECTION_COMMENTS)
        write_comments(&w);
    else if (s->begin == s->end)
        write_new_header(&w, s);
    else if (s->scale_edited)
        write_rescaled_header(&w, s);

    /* Entries from the file come first, in the order of their lines. */
    int e = 0;
    for (; e < s->count && s->entries[e].line > 0; e++)
        if (s->entries[e].edited)
            write_edited_entry(&w, text + s->entries[e].offset, s->entries[e].value);
    copy_until(&w, w.end);
    for (; e < s->count; e++)
        write_new_entry(&w, &s->entries[e]);
}

void sd_document_write(const sd_document *document, sd_sink *sink, void *context)
{
    for (int section = 0; section < document->count; section++)
        sd_document_write_section(document, section, sink, context);
}
