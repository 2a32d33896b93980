#include "api/parents.h"

#include "table/text.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static bool is_beyond_standard_model(sd_particle p)
{
    return sd_is_higgs(p) || sd_is_sparticle(p);
}

/* The particle for a PDG code in digits, or SD_NO_PARTICLE. */
static sd_particle particle_numbered(const char *word)
{
    char *end;
    const long code = strtol(word, &end, 10);
    return *end || code != (int)code ? SD_NO_PARTICLE : sd_particle_from_pdg((int)code);
}

/* The parent for a name or a code, or SD_NO_PARTICLE. */
static sd_particle parent_called(sd_naming naming, const char *word)
{
    const int code = isdigit((unsigned char)*word) ? 0 : sd_code_of(naming, word);
    const sd_particle p = code ? sd_particle_from_pdg(code) : particle_numbered(word);
    return is_beyond_standard_model(p) || p == SD_TOP ? p : SD_NO_PARTICLE;
}

static bool is_ever_a_parent(const char *word)
{
    return parent_called((sd_naming){0}, word) != SD_NO_PARTICLE ||
           parent_called((sd_naming){.mass_ordered = true, .singlet = true}, word) !=
               SD_NO_PARTICLE;
}

sd_status sd_read_particle_list(const char *option, const char *text, sd_particle_list *list,
                                sd_report *report)
{
    static const char separators[] = ", \t";
    sd_particle_list read = {0};
    while (*(text += strspn(text, separators))) {
        if (read.count == SD_PARTICLES)
            return sd_fail(report, SD_ERROR_ARGUMENT, "%s: the list has more than %d particles",
                           option, SD_PARTICLES);
        const size_t length = strcspn(text, separators);
        char *word = read.words[read.count++];
        if (length < SD_WORD_SIZE)
            memcpy(word, text, length);
        if (!is_ever_a_parent(word))
            return sd_fail(report, SD_ERROR_ARGUMENT,
                           "%s: \"%.*s\" is not a sparticle, a Higgs boson or the top; give a PDG "
                           "code, or a name such as ~g, ~t_1, ~chi_20, ~chi_1+ or H+",
                           option, length < 40 ? (int)length : 40, text);
        text += length;
    }
    *list = read;
    return SD_OK;
}

sd_naming sd_naming_of(const sd_model *model)
{
    return (sd_naming){
        .mass_ordered = !model->has_flavour_codes,
        .singlet =
            model->present[sd_particle_from_pdg(45)] || model->present[sd_particle_from_pdg(46)],
    };
}

/* Fails if a name belongs to another kind of spectrum, rather than guess what was meant. */
static sd_particle resolve(const sd_model *model, const char *word, sd_report *report)
{
    const sd_naming naming = sd_naming_of(model);
    const sd_particle p = parent_called(naming, word);
    if (p == SD_NO_PARTICLE)
        sd_fail(report, SD_ERROR_NOT_FOUND,
                "no particle is called %s in this spectrum, whose sfermions are named by %s and "
                "whose Higgs bosons are %s; use such a name or a PDG code",
                word, naming.mass_ordered ? "mass (~u_1 to ~u_6)" : "flavour (~u_L, ~t_1)",
                naming.singlet ? "H1, H2, H3, A1 and A2" : "h, H and A");
    return p;
}

/* The position of the first table of a particle or its antiparticle, or -1. */
static int old_table_of(const sd_document *document, int pdg)
{
    for (int i = 0, count = sd_document_section_count(document); i < count; i++) {
        const int code = sd_document_section(document, i).pdg;
        if (code == pdg || code == -pdg)
            return i;
    }
    return -1;
}

sd_status sd_skip_parents(const sd_document *document, const sd_model *model,
                          const sd_options *options, bool skipped[SD_PARTICLES], sd_report *report)
{
    for (sd_particle p = 0; p < SD_PARTICLES; p++)
        skipped[p] = options->particles.count > 0;
    for (int i = 0; i < options->particles.count; i++) {
        const char *word = options->particles.words[i];
        const sd_particle p = resolve(model, word, report);
        if (p == SD_NO_PARTICLE)
            return report->status;
        if (!model->present[p])
            return sd_fail(report, SD_ERROR_NOT_FOUND,
                           "particle %s was asked for, but Block MASS has no entry %d", word,
                           sd_particles[p].pdg);
        skipped[p] = false;
    }
    for (int i = 0; i < options->keep.count; i++) {
        const char *word = options->keep.words[i];
        const sd_particle p = resolve(model, word, report);
        if (p == SD_NO_PARTICLE)
            return report->status;
        if (old_table_of(document, sd_particles[p].pdg) < 0)
            return sd_fail(report, SD_ERROR_NOT_FOUND,
                           "the table of %s is to be kept, but the spectrum has no DECAY %d; add "
                           "it, or take the particle off the list",
                           word, sd_particles[p].pdg);
        skipped[p] = true;
    }
    return report->status;
}

/* A row is "BR NDA code code ... # comment". */
static bool has_exotic_daughter(char *row)
{
    row[strcspn(row, "#")] = '\0';
    char *rest;
    int position = 0;
    for (char *word = strtok_r(row, " \t", &rest); word; word = strtok_r(NULL, " \t", &rest))
        if (position++ >= 2 && is_beyond_standard_model(particle_numbered(word)))
            return true;
    return false;
}

bool sd_has_exotic_top_table(const sd_document *document, sd_report *report)
{
    const int section = old_table_of(document, sd_particles[SD_TOP].pdg);
    if (section < 0)
        return false;
    sd_text text = {0};
    sd_document_write_section(document, section, sd_text_sink, &text);
    if (sd_text_finish(&text, report) != SD_OK)
        return false;
    bool found = false;
    char *rest;
    strtok_r(text.bytes, "\n", &rest); /* the header */
    for (char *row; !found && (row = strtok_r(NULL, "\n", &rest));)
        found = has_exotic_daughter(row);
    free(text.bytes);
    return found;
}
