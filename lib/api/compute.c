/* From a spectrum and options to a table. */
#include "api/call.h"
#include "api/parents.h"
#include "model/read.h"
#include "table/builder.h"
#include "table/off_shell.h"
#include "table/table.h"
#include "uncertainty/estimate.h"

static const double default_min_br = 1e-6;

/* An option overrides Block SOFTSUSY, and that the default. */
static sd_settings settings_of(const sd_options *options, sd_softsusy_switches block)
{
    const double min_br = block.has_min_br ? block.min_br : default_min_br;
    return (sd_settings){
        .scheme = options->scheme ? options->scheme : sd_scheme_named("best"),
        .min_br = options->has_min_br ? options->min_br : min_br,
        .three_body = sd_switch_or(options->three_body, !block.has_three_body || block.three_body),
        .radiation = sd_switch_or(options->radiation, false),
        .qcd = sd_switch_or(options->qcd, true),
    };
}

/* The last guard against a width that is no width. */
static void require_sound(const sd_table *table, sd_report *report)
{
    for (int i = 0; i < table->decay_count; i++)
        if (!isfinite(table->decays[i].width))
            sd_fail(report, SD_ERROR_SPECTRUM,
                    "a width of particle %d is negative or not finite; look for a mass or a "
                    "parameter far outside its physical range",
                    table->decays[i].pdg);
}

static void require_no_warning(sd_report *report)
{
    if (report->warning_count == 1)
        sd_fail(report, SD_ERROR_STRICT, "strict: %s", report->warnings[0]);
    else if (report->warning_count > 1)
        sd_fail(report, SD_ERROR_STRICT, "strict: the first of %d warnings: %s",
                report->warning_count, report->warnings[0]);
}

static void move_warnings(sd_report *report, sd_table *table)
{
    table->warnings = report->warnings;
    table->warning_count = report->warning_count;
    report->warnings = NULL;
    report->warning_count = 0;
}

static sd_status fill_decays(sd_table *table, const sd_model *model, const sd_settings *settings,
                             const sd_options *options, sd_report *report)
{
    sd_workspace memory = {0};
    if (sd_decays_compute_in(&memory, model, settings, table, report) == SD_OK)
        require_sound(table, report);
    if (options->split_off_shell == SD_ON && report->status == SD_OK)
        sd_split_off_shell(table, model, settings->min_br, report);
    if (options->uncertainties == SD_ON && report->status == SD_OK)
        sd_estimate_uncertainties(&memory, model, settings, table, report);
    sd_workspace_release(&memory);
    return report->status;
}

/* Computes `only`, or the parents that the options choose if it is SD_NO_PARTICLE. */
static sd_status fill(sd_table *table, const sd_document *document, const sd_options *options,
                      sd_particle only, sd_report *report)
{
    sd_model model;
    if (sd_model_read(document, &model, report) != SD_OK)
        return report->status;
    const sd_softsusy_switches block = sd_softsusy_switches_of(document, report);
    sd_settings settings = settings_of(options, block);
    if (only != SD_NO_PARTICLE)
        for (sd_particle p = 0; p < SD_PARTICLES; p++)
            settings.skipped[p] = p != only;
    else if (sd_skip_parents(document, &model, options, settings.skipped, report) != SD_OK)
        return report->status;

    if (options->uncertainties == SD_ON && sd_require_best_settings(&settings, report) != SD_OK)
        return report->status;
    if (fill_decays(table, &model, &settings, options, report) != SD_OK)
        return report->status;
    table->origin = (sd_table_origin){
        .scheme = sd_scheme_name(settings.scheme),
        .naming = sd_naming_of(&model),
        .partial_widths = block.has_partial_widths && block.partial_widths,
        .stale_top = !settings.skipped[SD_TOP] && sd_has_exotic_top_table(document, report),
    };
    if (options->strict == SD_ON)
        require_no_warning(report);
    return report->status;
}

static sd_status compute(const sd_spectrum *spectrum, const sd_options *options, sd_particle only,
                         sd_table **out)
{
    sd_table *table = sd_table_new();
    if (!table)
        return sd_refuse(SD_ERROR_MEMORY, "out of memory");
    sd_call call;
    if (sd_call_begin(&call) && fill(table, spectrum->document, sd_options_or_defaults(options),
                                     only, &call.report) == SD_OK) {
        move_warnings(&call.report, table);
        sd_table_trim(table);
        *out = table;
    } else {
        sd_table_free(table);
    }
    return sd_call_end(&call);
}

sd_status sd_compute_all(const sd_spectrum *spectrum, const sd_options *options, sd_table **out)
{
    SD_REQUIRE_OUT(out);
    SD_REQUIRE(spectrum);
    return compute(spectrum, options, SD_NO_PARTICLE, out);
}

sd_status sd_compute_parent(const sd_spectrum *spectrum, const sd_options *options, int pdg,
                            sd_table **out)
{
    SD_REQUIRE_OUT(out);
    SD_REQUIRE(spectrum);
    const sd_particle parent = sd_particle_from_pdg(pdg);
    const sd_status status =
        parent == SD_NO_PARTICLE ? SD_OK : compute(spectrum, options, parent, out);
    if (status != SD_OK || (*out && sd_table_find(*out, pdg)))
        return status;
    sd_table_free(*out);
    *out = NULL;
    return sd_refuse(SD_ERROR_NOT_FOUND,
                     "particle %d gets no table: the parents are the sparticles and Higgs bosons "
                     "in Block MASS, and a top with a mode beyond the Standard Model",
                     pdg);
}
