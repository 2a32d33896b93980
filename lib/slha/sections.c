#include "slha/sections.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The SPA convention (hep-ph/0511344) gives parameters at this scale, in GeV. */
#define CONVENTIONAL_SCALE 1000.0

/* `array` with room for one more item, or NULL. */
static void *with_room(void *array, int count, int *capacity, size_t item_size)
{
    if (count < *capacity)
        return array;
    const int larger = 2 * count + 1;
    void *moved = realloc(array, (size_t)larger * item_size);
    if (moved)
        *capacity = larger;
    return moved;
}

static unsigned bucket_of(const char *name)
{
    unsigned hash = 0;
    for (; *name; name++)
        hash = 31 * hash + (*name & 0x1f); /* the same in either case */
    return hash % SD_BUCKETS;
}

sd_section *sd_add_section(sd_document *document, sd_section_kind kind)
{
    sd_section *sections =
        with_room(document->sections, document->count, &document->capacity, sizeof *sections);
    if (!sections)
        return NULL;
    document->sections = sections;
    sections[document->count] = (sd_section){.kind = kind};
    return &sections[document->count++];
}

sd_section *sd_add_block(sd_document *document, sd_span name)
{
    char *capitals = strndup(name.begin, (size_t)(name.end - name.begin));
    sd_section *block = capitals ? sd_add_section(document, SD_SECTION_BLOCK) : NULL;
    if (!block) {
        free(capitals);
        return NULL;
    }
    for (char *c = capitals; *c; c++)
        *c = sd_capital(*c);
    int *bucket = &document->buckets[bucket_of(capitals)];
    document->has_imaginary_parts |= strncmp(capitals, "IM", 2) == 0;
    block->name = capitals;
    block->next_in_bucket = *bucket;
    *bucket = document->count;
    return block;
}

sd_entry *sd_add_entry(sd_section *block)
{
    sd_entry *entries = with_room(block->entries, block->count, &block->capacity, sizeof *entries);
    if (!entries)
        return NULL;
    block->entries = entries;
    return &entries[block->count++];
}

static bool is_named(const sd_section *block, const char *name)
{
    const char *own = block->name;
    for (; *own && *own == sd_capital(*name); own++)
        name++;
    return *own == '\0' && *name == '\0';
}

/* The first block of this name along a bucket, from `link` on. */
static const sd_section *copy_from(const sd_document *document, int link, const char *name)
{
    for (; link; link = document->sections[link - 1].next_in_bucket)
        if (is_named(&document->sections[link - 1], name))
            return &document->sections[link - 1];
    return NULL;
}

static const sd_section *first_copy(const sd_document *document, const char *name)
{
    return copy_from(document, document->buckets[bucket_of(name)], name);
}

static const sd_section *next_copy(const sd_document *document, const sd_section *block)
{
    return copy_from(document, block->next_in_bucket, block->name);
}

/* A ratio of scales. A copy without one loses to a near copy, and wins over a far one. */
static double distance(const sd_section *block, double scale)
{
    return block->scale > 0.0 ? fmax(block->scale / scale, scale / block->scale) : 10.0;
}

static const sd_section *nearest_copy(const sd_document *document, const sd_section *first,
                                      double scale)
{
    const sd_section *best = first;
    for (const sd_section *copy = first; copy; copy = next_copy(document, copy)) {
        const double gain = distance(best, scale) - distance(copy, scale);
        if (gain > 0.0 || (gain == 0.0 && copy->scale < best->scale))
            best = copy;
    }
    return best;
}

const sd_section *sd_find_block(const sd_document *document, const char *name)
{
    const sd_section *first = first_copy(document, name);
    if (!first || !next_copy(document, first))
        return first;
    const sd_section *hmix =
        nearest_copy(document, first_copy(document, "HMIX"), CONVENTIONAL_SCALE);
    return nearest_copy(document, first,
                        hmix && hmix->scale > 0.0 ? hmix->scale : CONVENTIONAL_SCALE);
}

const sd_section *sd_next_part(const sd_document *document, const sd_section *block)
{
    const sd_section *part = next_copy(document, block);
    while (part && part->scale != block->scale)
        part = next_copy(document, part);
    return part;
}

void sd_quote_entry(const sd_document *document, const sd_entry *entry, int first_word, char *text,
                    size_t size)
{
    size_t length = 0;
    if (entry->line > 0) {
        sd_span line = sd_line_at(document->text + entry->offset, document->text + document->size);
        for (int word = 0; word < first_word; word++)
            sd_take_word(&line);
        for (const char *c = line.begin; c < line.end && length + 1 < size; c++) {
            const unsigned char byte = (unsigned char)*c;
            if (byte > ' ')
                text[length++] = (char)(byte < 0x7f ? byte : '?');
            else if (length > 0 && text[length - 1] != ' ')
                text[length++] = ' ';
        }
    }
    length -= length > 0 && text[length - 1] == ' ';
    text[length] = '\0';
}
