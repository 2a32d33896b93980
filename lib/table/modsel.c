#include "table/modsel.h"

#include "table/table.h"

#include <string.h>

enum { BREAKING = 1, PARTICLE_CONTENT = 3, CP_VIOLATION = 5, FLAVOUR_VIOLATION = 6 };

static bool has_block(const sd_document *document, const char *name)
{
    for (int i = 0, count = sd_document_section_count(document); i < count; i++)
        if (strcmp(sd_document_section(document, i).name, name) == 0)
            return true;
    return false;
}

/* MODSEL 6 is 1 for mixing among quarks, 2 among leptons and 3 for both. */
static bool has_flavour_blocks(const sd_document *document)
{
    double mixing = 0;
    sd_document_get(document, "MODSEL", FLAVOUR_VIOLATION, 0, &mixing);
    const bool quarks = has_block(document, "VCKMIN") && has_block(document, "USQMIX") &&
                        has_block(document, "DSQMIX");
    const bool leptons = has_block(document, "UPMNSIN") && has_block(document, "SELMIX") &&
                         has_block(document, "SNUMIX");
    return (mixing == 2 || quarks) && (mixing == 1 || leptons);
}

/* An omitted entry is 0, and a line that is right is left as the user wrote it. */
static void ensure(sd_document *document, int entry, double value, sd_report *report)
{
    double old = 0;
    sd_document_get(document, "MODSEL", entry, 0, &old);
    if (old != value)
        sd_document_set(document, "MODSEL", entry, 0, value, report);
}

sd_status sd_fill_modsel(sd_document *document, const sd_table *table, sd_report *report)
{
    double breaking;
    if (!sd_document_get(document, "MODSEL", BREAKING, 0, &breaking))
        sd_document_set(document, "MODSEL", BREAKING, 0, 0, report); /* the general model */
    ensure(document, PARTICLE_CONTENT, table->origin.naming.singlet, report);
    /* Pythia gives up on a spectrum that lacks the blocks which these two entries promise. */
    if (!has_block(document, "CVHMIX"))
        ensure(document, CP_VIOLATION, 0, report);
    if (!has_flavour_blocks(document))
        ensure(document, FLAVOUR_VIOLATION, 0, report);
    return report->status;
}
