#include "table/modsel.h"

#include "table/table.h"

enum { BREAKING = 1, PARTICLE_CONTENT = 3, CP_VIOLATION = 5, FLAVOUR_VIOLATION = 6 };

/* MODSEL 6 is 1 for mixing among quarks, 2 among leptons and 3 for both. */
static bool has_flavour_blocks(const sd_document *document)
{
    double mixing = 0;
    sd_document_get(document, "MODSEL", FLAVOUR_VIOLATION, 0, &mixing);
    const bool quarks = sd_document_has_block(document, "VCKMIN") &&
                        sd_document_has_block(document, "USQMIX") &&
                        sd_document_has_block(document, "DSQMIX");
    const bool leptons = sd_document_has_block(document, "UPMNSIN") &&
                         sd_document_has_block(document, "SELMIX") &&
                         sd_document_has_block(document, "SNUMIX");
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
    if (!sd_document_has_block(document, "CVHMIX"))
        ensure(document, CP_VIOLATION, 0, report);
    if (!has_flavour_blocks(document))
        ensure(document, FLAVOUR_VIOLATION, 0, report);
    return report->status;
}
