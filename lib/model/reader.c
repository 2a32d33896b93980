/* Questions that several stages ask. */
#include "model/reader.h"

#include <string.h>

const sd_type_names sd_names_of_type[SD_TYPES] = {
    [SD_DOWN_TYPE] = {"YD", "AD", "TD", "SBOTMIX", "DSQMIX", "UDLMIX", "UDRMIX", "sbottom", 12, 43,
                      49},
    [SD_UP_TYPE] = {"YU", "AU", "TU", "STOPMIX", "USQMIX", "UULMIX", "UURMIX", "stop", 11, 43, 46},
    [SD_LEPTON_TYPE] = {"YE", "AE", "TE", "STAUMIX", "SELMIX", "UELMIX", "UERMIX", "stau", 13, 33,
                        36},
};

void sd_note_convention(sd_reader *r, const char *text)
{
    for (int i = 0; i < r->convention_count; i++)
        if (r->conventions[i] == text)
            return;
    if (r->convention_count < SD_MAX_CONVENTIONS)
        r->conventions[r->convention_count++] = text;
}

bool sd_generator_is(const sd_reader *r, const char *name)
{
    char text[SD_QUOTE_SIZE];
    sd_read_text(&r->source, "SPINFO", 1, text);
    for (char *c = text; *c; c++)
        *c = sd_capital(*c);
    return strstr(text, name) != NULL;
}

void sd_read_weak_scale_input(sd_reader *r, sd_list *extpar)
{
    sd_read_list(&r->source, "EXTPAR", extpar);
    const bool is_high_scale_model = sd_real_or(&r->modsel, 1, 0.0) != 0.0;
    if (is_high_scale_model || sd_real_or(extpar, 0, 0.0) > r->source.max_scale)
        memset(extpar->given, 0, sizeof extpar->given);
}

/* Entry 4 should be the sign of mu, and is tan(beta). */
bool sd_has_isajet_minpar(const sd_reader *r, const sd_list *minpar)
{
    return sd_real_or(&r->modsel, 1, 0.0) == 2.0 && sd_real_or(minpar, 4, 0.0) > 1.0 &&
           fabs(sd_real_or(minpar, 5, 0.0)) == 1.0;
}

const sd_qcd *sd_reader_qcd(sd_reader *r)
{
    if (!r->has_qcd)
        sd_qcd_of_model(&r->model->prepared_qcd, r->model);
    r->has_qcd = true;
    return &r->model->prepared_qcd;
}
