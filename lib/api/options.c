#include "api/call.h"
#include "api/parents.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

const sd_options *sd_options_or_defaults(const sd_options *options)
{
    static const sd_options defaults = {0};
    return options ? options : &defaults;
}

sd_options *sd_options_new(void)
{
    sd_options *options = calloc(1, sizeof *options);
    if (!options)
        sd_refuse(SD_ERROR_MEMORY, "out of memory");
    return options;
}

void sd_options_free(sd_options *options)
{
    free(options);
}

static bool is_named(const char *given, const char *name)
{
    for (; *name; given++, name++)
        if (*given != *name && !(*given == '_' && *name == '-'))
            return false;
    return !*given;
}

/* The position of a word in a list, or -1. */
static int position_of(const char *word, const char *const *list, int count)
{
    for (int i = 0; i < count; i++)
        if (strcasecmp(word, list[i]) == 0)
            return i;
    return -1;
}

static sd_status refuse_value(const char *name, const char *value, const char *wanted,
                              sd_report *report)
{
    return sd_fail(report, SD_ERROR_ARGUMENT, "%s: \"%.40s\" is not %s", name, value, wanted);
}

static sd_switch *switch_named(sd_options *options, const char *name)
{
    const struct {
        const char *name;
        sd_switch *place;
    } switches[] = {
        {"three-body", &options->three_body},
        {"radiation", &options->radiation},
        {"qcd", &options->qcd},
        {"split-off-shell", &options->split_off_shell},
        {"uncertainties", &options->uncertainties},
        {"strict", &options->strict},
        {"partial-widths", &options->partial_widths},
        {"tables-only", &options->tables_only},
        {"modsel", &options->modsel},
        {"mend", &options->mend},
    };
    for (int i = 0; i < SD_COUNT(switches); i++)
        if (is_named(name, switches[i].name))
            return switches[i].place;
    return NULL;
}

static sd_status set_switch(sd_options *options, const char *name, const char *value,
                            sd_report *report)
{
    static const char *const words[] = {"false", "true", "0", "1", "no", "yes", "off", "on"};
    const bool inverted = strncmp(name, "no-", 3) == 0 || strncmp(name, "no_", 3) == 0;
    sd_switch *place = switch_named(options, inverted ? name + 3 : name);
    if (!place)
        return sd_fail(
            report, SD_ERROR_ARGUMENT,
            "there is no option \"%.40s\"; the options are scheme, min-br, three-body, "
            "radiation, qcd, particles, keep, split-off-shell, uncertainties, strict, format, "
            "partial-widths, tables-only, modsel and mend",
            name);
    const int position = position_of(value, words, SD_COUNT(words));
    if (position < 0)
        return refuse_value(name, value, "true or false", report);
    *place = (position % 2 == 1) != inverted ? SD_ON : SD_OFF;
    return SD_OK;
}

static sd_status set_scheme(sd_options *options, const char *value, sd_report *report)
{
    const sd_scheme *scheme = sd_scheme_named(value);
    if (!scheme)
        return refuse_value("scheme", value, "best, softsusy or tree", report);
    options->scheme = scheme;
    return SD_OK;
}

static sd_status set_min_br(sd_options *options, const char *value, sd_report *report)
{
    char *end;
    const double ratio = strtod(value, &end);
    if (end == value || *end || !(ratio >= 0 && ratio <= 1))
        return refuse_value("min-br", value, "a number from 0 to 1", report);
    options->has_min_br = true;
    options->min_br = ratio;
    return SD_OK;
}

static sd_status set_format(sd_options *options, const char *value, sd_report *report)
{
    static const char *const names[] = {
        [SD_SLHA] = "slha", [SD_JSON] = "json", [SD_SUMMARY] = "text"};
    const int position = position_of(value, names, SD_COUNT(names));
    if (position < 0)
        return refuse_value("format", value, "slha, json or text", report);
    options->format = (sd_format)position;
    return SD_OK;
}

static sd_status set(sd_options *options, const char *name, const char *value, sd_report *report)
{
    if (is_named(name, "scheme"))
        return set_scheme(options, value, report);
    if (is_named(name, "min-br"))
        return set_min_br(options, value, report);
    if (is_named(name, "format"))
        return set_format(options, value, report);
    if (is_named(name, "particles"))
        return sd_read_particle_list(name, value, &options->particles, report);
    if (is_named(name, "keep"))
        return sd_read_particle_list(name, value, &options->keep, report);
    return set_switch(options, name, value, report);
}

sd_status sd_options_set(sd_options *options, const char *name, const char *value)
{
    SD_REQUIRE(options && name && value);
    sd_call call;
    if (sd_call_begin(&call))
        set(options, name, value, &call.report);
    return sd_call_end(&call);
}
