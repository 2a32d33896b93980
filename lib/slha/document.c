/* The life of a document, and its entries by block and index. */
#include "slha/sections.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

sd_document *sd_document_new(void)
{
    return calloc(1, sizeof(sd_document));
}

void sd_document_free(sd_document *document)
{
    if (!document)
        return;
    for (int s = 0; s < document->count; s++) {
        free(document->sections[s].name);
        free(document->sections[s].entries);
    }
    free(document->sections);
    free(document->text);
    free(document);
}

/* NULL for no bytes, and on failure, which clears *ok. */
static void *duplicate(const void *bytes, size_t size, bool *ok)
{
    if (size == 0)
        return NULL;
    void *copy = malloc(size);
    if (!copy) {
        *ok = false;
        return NULL;
    }
    return memcpy(copy, bytes, size);
}

sd_document *sd_document_copy(const sd_document *document)
{
    bool ok = true;
    sd_document *copy = duplicate(document, sizeof *document, &ok);
    if (!copy)
        return NULL;
    copy->text = duplicate(document->text, (size_t)document->size, &ok);
    copy->sections =
        duplicate(document->sections, (size_t)document->count * sizeof(sd_section), &ok);
    copy->capacity = copy->count = copy->sections ? document->count : 0;
    for (int s = 0; s < copy->count; s++) {
        sd_section *section = &copy->sections[s];
        section->name =
            duplicate(section->name, section->name ? strlen(section->name) + 1 : 0, &ok);
        section->entries =
            duplicate(section->entries, (size_t)section->count * sizeof(sd_entry), &ok);
        section->capacity = section->count;
    }
    if (ok)
        return copy;
    sd_document_free(copy);
    return NULL;
}

bool sd_document_is_excerpt(const sd_document *document)
{
    return document->excerpt;
}

int sd_document_section_count(const sd_document *document)
{
    return document->count;
}

sd_section_label sd_document_section(const sd_document *document, int section)
{
    const sd_section *s = &document->sections[section];
    return (sd_section_label){s->kind, s->name ? s->name : "", s->pdg};
}

bool sd_document_has_block(const sd_document *document, const char *block)
{
    return sd_find_block(document, block) != NULL;
}

static bool is_at(const sd_entry *entry, int i, int j)
{
    return entry->i == i && entry->j == j && entry->kind != SD_ROW_UNREADABLE;
}

bool sd_document_get(const sd_document *document, const char *block, int i, int j, double *value)
{
    for (const sd_section *part = sd_find_block(document, block); part;
         part = sd_next_part(document, part))
        for (int e = 0; e < part->count; e++) {
            const sd_entry *entry = &part->entries[e];
            if (is_at(entry, i, j) && entry->kind != SD_ROW_NOT_FINITE) {
                *value = entry->value;
                return true;
            }
        }
    return false;
}

bool sd_document_get_scale(const sd_document *document, const char *block, double *scale)
{
    const sd_section *found = sd_find_block(document, block);
    if (!found || found->scale == 0.0)
        return false;
    *scale = found->scale;
    return true;
}

static sd_section *editable(sd_document *document, const sd_section *section)
{
    return section ? document->sections + (section - document->sections) : NULL;
}

static bool is_valid_name(const char *name)
{
    for (const char *c = name; *c; c++)
        if ((unsigned char)*c <= ' ' || (unsigned char)*c > '~' || *c == '#')
            return false;
    return *name != '\0';
}

/* NULL after an error. */
static sd_section *find_or_add_block(sd_document *document, const char *name, sd_report *report)
{
    if (!is_valid_name(name)) {
        sd_fail(report, SD_ERROR_ARGUMENT, "the name of a block must be one word of ASCII");
        return NULL;
    }
    sd_section *block = editable(document, sd_find_block(document, name));
    if (!block)
        block = sd_add_block(document, (sd_span){name, name + strlen(name)});
    if (!block)
        sd_out_of_memory(report);
    return block;
}

static bool overwrite(sd_section *block, int i, int j, double value)
{
    bool found = false;
    for (int e = 0; e < block->count; e++) {
        sd_entry *entry = &block->entries[e];
        if (!is_at(entry, i, j))
            continue;
        entry->value = value;
        entry->edited = found = true;
        if (entry->kind == SD_ROW_NOT_FINITE)
            entry->kind = SD_ROW_NUMBER;
    }
    return found;
}

/* ALPHA is the one block without an index; elsewhere 0 is an index like any other. */
static unsigned char rank_of(const sd_section *block, int i, int j)
{
    return j != 0 ? 2 : i != 0 || strcmp(block->name, "ALPHA") != 0;
}

sd_status sd_document_set(sd_document *document, const char *block, int i, int j, double value,
                          sd_report *report)
{
    if (!isfinite(value))
        return sd_fail(report, SD_ERROR_ARGUMENT, "the value for %.40s %d %d is not finite", block,
                       i, j);
    sd_section *first = find_or_add_block(document, block, report);
    if (!first)
        return report->status;
    bool found = false;
    for (sd_section *part = first; part; part = editable(document, sd_next_part(document, part)))
        found |= overwrite(part, i, j, value);
    if (found)
        return SD_OK;

    sd_entry *entry = sd_add_entry(first);
    if (!entry)
        return sd_out_of_memory(report);
    *entry = (sd_entry){.value = value, .i = i, .j = j, .rank = rank_of(first, i, j)};
    return SD_OK;
}

sd_status sd_document_set_scale(sd_document *document, const char *block, double scale,
                                sd_report *report)
{
    if (!isfinite(scale) || scale < SD_MIN_SCALE || scale > SD_MAX_SCALE)
        return sd_fail(report, SD_ERROR_ARGUMENT,
                       "the scale of %.40s must lie between %g and %g GeV", block, SD_MIN_SCALE,
                       SD_MAX_SCALE);
    sd_section *part = find_or_add_block(document, block, report);
    if (!part)
        return report->status;
    while (part) {
        sd_section *next = editable(document, sd_next_part(document, part));
        part->scale = scale;
        part->scale_edited = true;
        part = next;
    }
    return SD_OK;
}
