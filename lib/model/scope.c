/* Refuses the files that are not a valid spectrum of the MSSM or the NMSSM with R parity. */
#include "model/reader.h"

#define RPV_REMEDY "is not supported; SPheno and Herwig compute such decays"

static void check_generator_error(sd_reader *r)
{
    char text[SD_QUOTE_SIZE];
    double code;
    const bool is_all_clear =
        sd_document_get(r->source.document, "SPINFO", 4, 0, &code) && code == 0.0;
    if (!is_all_clear && sd_read_text(&r->source, "SPINFO", 4, text))
        sd_fail(r->report, SD_ERROR_SPECTRUM,
                "SPINFO 4: the generator reports an error (\"%s\"), so the spectrum is not valid; "
                "run it again with other input",
                text);
}

/* What was assumed for a spectrum that this library made from weak-scale parameters. */
static void repeat_own_warnings(sd_reader *r)
{
    if (!sd_generator_is(r, "SUSYDECAY"))
        return;
    const sd_section *spinfo = sd_find_block(r->source.document, "SPINFO");
    for (const sd_entry *entry = spinfo->entries; entry < spinfo->entries + spinfo->count; entry++)
        if (entry->rank == 0 && entry->value == 3.0) {
            char text[SD_MESSAGE_SIZE];
            sd_quote_entry(r->source.document, entry, 1, text, sizeof text);
            sd_warn(r->report, "%s", text);
        }
}

/* Couplings have up to three indices, which leaves the value of such a row to be found here. */
static bool is_zero(const sd_document *document, const sd_entry *entry)
{
    if (entry->line == 0 || entry->edited)
        return entry->value == 0.0;
    sd_span line = sd_line_at(document->text + entry->offset, document->text + document->size);
    double last = 0.0;
    for (sd_span word = sd_take_word(&line); !sd_is_empty(word); word = sd_take_word(&line))
        if (sd_parse_number(word, &last) == SD_NOT_FINITE)
            return false;
    return last == 0.0;
}

static void check_r_parity(sd_reader *r)
{
    static const char *const blocks[] = {"RVLAMLLE", "RVLAMLQD", "RVLAMUDD", "RVTLLE",
                                         "RVTLQD",   "RVTUDD",   "RVKAPPA",  "RVD",
                                         "RVSNVEV",  "RVM2LH1",  "RVNMIX"};
    if (sd_real_or(&r->modsel, 4, 0.0) != 0.0)
        sd_fail(r->report, SD_ERROR_UNSUPPORTED, "MODSEL 4: R-parity violation " RPV_REMEDY);
    const sd_document *document = r->source.document;
    for (int b = 0; b < SD_COUNT(blocks); b++)
        for (const sd_section *part = sd_find_block(document, blocks[b]); part;
             part = sd_next_part(document, part))
            for (int e = 0; e < part->count && !sd_reader_failed(r); e++)
                if (!is_zero(document, &part->entries[e]))
                    sd_refuse_entry(&r->source, SD_ERROR_UNSUPPORTED, blocks[b], &part->entries[e],
                                    "R-parity violation " RPV_REMEDY);
}

static void check_particle_content(sd_reader *r)
{
    const double content = sd_real_or(&r->modsel, 3, 0.0);
    if (content != 0.0 && content != 1.0)
        sd_fail(r->report, SD_ERROR_UNSUPPORTED,
                "MODSEL 3 is %g, neither the MSSM (0) nor the NMSSM (1); use a program for "
                "extended models, such as SARAH",
                content);
    if (sd_block_extent(&r->source, "SNSMIX", 0) > 0)
        sd_fail(r->report, SD_ERROR_UNSUPPORTED,
                "block SNSMIX: sneutrinos split into CP-even and CP-odd states are not supported; "
                "give complex ones, with block SNUMIX");
    if (sd_find_block(r->source.document, "CVNMHMIX"))
        sd_fail(r->report, SD_ERROR_UNSUPPORTED,
                "block CVNMHMIX: the private layout of NMSSMTools for CP violation is not "
                "supported; give NMNMIX, UMIX and VMIX with their IM blocks, and a 6x6 SCALARMIX");
}

void sd_check_model(sd_reader *r)
{
    sd_read_list(&r->source, "MODSEL", &r->modsel);
    check_r_parity(r);
    check_particle_content(r);
}

void sd_check_scope(sd_reader *r)
{
    check_generator_error(r);
    repeat_own_warnings(r);
    sd_check_model(r);
}
