/* What is behind the handles for spectra and options. */
#ifndef SD_API_HANDLES_H
#define SD_API_HANDLES_H

#include "api/file.h"
#include "decays/decays.h"
#include "slha/document.h"

struct sd_spectrum {
    sd_document *document;
    sd_file_identity source;
};

/* Unset, a switch leaves the choice to the spectrum or to the default. */
typedef enum { SD_UNSET, SD_OFF, SD_ON } sd_switch;

static inline bool sd_switch_or(sd_switch choice, bool otherwise)
{
    return choice == SD_UNSET ? otherwise : choice == SD_ON;
}

/* Names are kept as they were given, since what they stand for depends on the spectrum. */
enum { SD_WORD_SIZE = 16 };
typedef struct {
    char words[SD_PARTICLES][SD_WORD_SIZE];
    int count;
} sd_particle_list;

typedef enum { SD_SLHA, SD_JSON, SD_SUMMARY } sd_format;

/* {0} is the defaults. */
struct sd_options {
    const sd_scheme *scheme;
    bool has_min_br;
    double min_br;
    sd_switch three_body, radiation, qcd, split_off_shell, uncertainties, strict;
    sd_switch partial_widths, tables_only, modsel, mend;
    sd_particle_list particles, keep;
    sd_format format;
};

const sd_options *sd_options_or_defaults(const sd_options *options);

#endif
