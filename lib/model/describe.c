/* Says in words how a file was understood. */
#include "model/reader.h"

#include <string.h>

static bool is_complex(double complex z)
{
    return fabs(cimag(z)) > 1e-9 * fabs(creal(z));
}

static bool violates_cp(const sd_parameters *p)
{
    bool found = is_complex(p->m1) || is_complex(p->m2) || is_complex(p->m3) ||
                 is_complex(sd_higgsino_mass(p)) || is_complex(p->lambda) || is_complex(p->kappa) ||
                 is_complex(p->a_lambda) || is_complex(p->a_kappa) || is_complex(p->ckm[0][2]);
    for (sd_matter_type type = 0; type < SD_TYPES; type++)
        found |= is_complex(p->trilinear[type][2][2]);
    return found;
}

static void describe_model(const sd_reader *r, char text[SD_DESCRIPTION_SIZE])
{
    const sd_model *model = r->model;
    bool mixes = false;
    for (sd_matter_type type = 0; type < SD_TYPES; type++)
        mixes |= sd_mixes_generations(model, type);
    const char *nmssm = r->breaks_z3 ? "NMSSM without Z3" : "NMSSM with Z3";
    snprintf(text, SD_DESCRIPTION_SIZE, "%s%s%s%s", r->has_singlet ? nmssm : "MSSM",
             violates_cp(&model->parameters) ? ", CP violation" : "",
             mixes ? ", flavour mixing" : "", model->present[SD_GRAVITINO] ? ", gravitino" : "");
}

/* SPINFO 1 or 2, without the comment. */
static void read_generator(const sd_reader *r, int key, char text[SD_QUOTE_SIZE])
{
    sd_read_text(&r->source, "SPINFO", key, text);
    size_t length = strcspn(text, "#");
    length -= length > 0 && text[length - 1] == ' ';
    text[length] = '\0';
}

static void describe_dialect(const sd_reader *r, char text[SD_DESCRIPTION_SIZE])
{
    char name[SD_QUOTE_SIZE], version[SD_QUOTE_SIZE];
    read_generator(r, 1, name);
    read_generator(r, 2, version);
    snprintf(text, SD_DESCRIPTION_SIZE, "SLHA%d from %.50s%s%.50s",
             r->has_six_by_six || r->has_singlet ? 2 : 1, *name ? name : "an unnamed program",
             *version ? " " : "", version);
}

sd_status sd_model_describe(const sd_document *document, sd_description *description,
                            sd_report *report)
{
    sd_model model;
    sd_reader r;
    *description = (sd_description){0};
    if (sd_reader_run(&r, document, &model, report) != SD_OK)
        return report->status;
    if (!model.has_flavour_codes)
        sd_note_convention(&r, "sfermion codes do not show flavour and chirality; the mixing does");
    describe_model(&r, description->model);
    describe_dialect(&r, description->dialect);
    description->scale = model.parameters.scale;
    description->convention_count = r.convention_count;
    memcpy(description->conventions, r.conventions, sizeof r.conventions);
    return SD_OK;
}
