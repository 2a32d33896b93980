/* The user's file around our tables. Old tables that stay go after everything else, because Pythia
 * and Herwig take an XSECTION that follows a table for more of its decays. */
#include "table/write.h"

#include <string.h>

typedef enum { WITH_BLOCKS, WITH_TABLES, REPLACED } destination;

static destination destination_of_data(sd_section_label section, const sd_table *table)
{
    if (section.kind == SD_SECTION_DECAY) {
        const bool stale = table->origin.stale_top && (section.pdg == 6 || section.pdg == -6);
        return stale || sd_table_find(table, section.pdg) ? REPLACED : WITH_TABLES;
    }
    return strcmp(section.name, "DCINFO") == 0 ? REPLACED : WITH_BLOCKS;
}

/* Comments go with the section after them, or else with the one before them. They are lost only
 * between two that are replaced, where they are the headings of old tables. */
static destination destination_of(const sd_document *document, int position, const sd_table *table)
{
    const sd_section_label section = sd_document_section(document, position);
    if (section.kind != SD_SECTION_COMMENTS)
        return destination_of_data(section, table);
    if (position == 0)
        return WITH_BLOCKS;
    const destination before =
        destination_of_data(sd_document_section(document, position - 1), table);
    if (position + 1 == sd_document_section_count(document))
        return before == REPLACED ? WITH_BLOCKS : before;
    const destination after =
        destination_of_data(sd_document_section(document, position + 1), table);
    return after == REPLACED ? before : after;
}

void sd_write_passed_through(sd_text *text, const sd_document *document, const sd_table *table)
{
    const int count = sd_document_section_count(document);
    for (destination part = WITH_BLOCKS; part < REPLACED; part++)
        for (int i = 0; i < count; i++)
            if (destination_of(document, i, table) == part)
                sd_document_write_section(document, i, sd_text_sink, text);
}
