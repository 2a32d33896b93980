#include "decays/parent.h"

#include "table/builder.h"
#include "table/table.h"

/* Daughters are listed sparticles first, then bosons, and particles before antiparticles. */
static int place_of(sd_state s)
{
    const sd_particle p = sd_particle_of(s);
    const int group = sd_is_sparticle(p) ? 0 : sd_is_matter(p) ? 2 : 1;
    return (2 * group + (s & 1)) * SD_STATES + s;
}

void sd_add_channel(sd_parent *parent, const sd_state *daughters, int count, double width)
{
    sd_add_hadronic_channel(parent, daughters, count, &(const int){0}, width);
}

void sd_add_hadronic_channel(sd_parent *parent, const sd_state *daughters, int count,
                             const int *hadrons, double width)
{
    if (width == 0.0)
        return;
    if (!(width > 0 && width < INFINITY)) {
        sd_fail(parent->report, SD_ERROR_SPECTRUM,
                "a width of particle %d is not a finite positive number: check its entry in MASS, "
                "and GAUGE, HMIX and the Yukawa blocks, for values far outside the physical range",
                sd_pdg_of(parent->state));
        return;
    }
    int places[SD_MOST_DAUGHTERS], codes[SD_MOST_DAUGHTERS] = {0};
    for (int i = 0; i < count; i++) {
        const int place = place_of(daughters[i]);
        int j = i;
        for (; j > 0 && places[j - 1] > place; j--) {
            places[j] = places[j - 1];
            codes[j] = codes[j - 1];
        }
        places[j] = place;
        codes[j] = sd_pdg_of(daughters[i]);
    }
    while (*hadrons)
        codes[count++] = *hadrons++;
    if (sd_table_add_channel(parent->table, codes, count, width) != SD_OK)
        sd_out_of_memory(parent->report);
    parent->width += width;
}

void sd_note_uncertainty(sd_parent *parent, sd_state a, sd_state b, double relative)
{
    sd_table *notes = parent->settings->notes;
    if (!notes)
        return;
    const int pdg = sd_pdg_of(parent->state), codes[] = {sd_pdg_of(a), sd_pdg_of(b)};
    if ((!sd_table_find(notes, pdg) && sd_table_open_parent(notes, pdg, parent->mass) != SD_OK) ||
        sd_table_add_channel(notes, codes, 2, relative) != SD_OK)
        sd_out_of_memory(parent->report);
}
