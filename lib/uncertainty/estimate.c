/* Repeats the calculation with each choice that is open at its order, and adds the missing orders.
 * So a family of modes needs no code here to have its scale and its mixings varied. */
#include "uncertainty/estimate.h"

#include "decays/scheme.h"
#include "uncertainty/budget.h"
#include "uncertainty/mixings.h"

#include <stdlib.h>

/* The second loop in the splitting of a chargino from its neutralino, in GeV: alpha_2/2 times the
 * first, which is up to alpha M_Z/2. */
static const double chargino_splitting = 0.005;

/* All that goes into a calculation. */
typedef struct {
    sd_model model;
    sd_scheme scheme;
    sd_settings settings;
} inputs;

static void halve_scale(inputs *in)
{
    in->settings.scale_octaves = -1;
}

static void double_scale(inputs *in)
{
    in->settings.scale_octaves = 1;
}

static void mix_as_lagrangian(inputs *in)
{
    sd_mix_as_lagrangian(&in->model);
}

static void mix_with_another_loop(inputs *in)
{
    sd_mix_with_another_loop(&in->model);
}

static void raise_charginos(inputs *in)
{
    for (sd_particle p = SD_CHARGINO; p < SD_CHARGINO + SD_CHARGINOS; p++)
        in->model.mass[p] += in->model.present[p] ? chargino_splitting : 0.0;
}

static void drop_goldstone_matching(inputs *in)
{
    in->scheme.goldstone_equivalence = false;
}

static double in_full(double width, double varied)
{
    return varied - width;
}

/* Two of these give the root mean square. */
static double as_one_of_two(double width, double varied)
{
    return (varied - width) / SD_SQRT2;
}

/* For a choice that is the worse one, and can be wrong by any factor: half of the step while that
 * is small, and at most half of the width. */
static double as_a_warning(double width, double varied)
{
    return width / fmax(width, varied) * (varied - width) / 2;
}

static const struct {
    void (*apply)(inputs *);
    sd_measure *measure;
} variations[] = {
    {halve_scale, as_one_of_two}, {double_scale, as_one_of_two},
    {mix_as_lagrangian, in_full}, {mix_with_another_loop, in_full},
    {raise_charginos, in_full},   {drop_goldstone_matching, as_a_warning},
};

typedef struct {
    sd_workspace *memory;
    const sd_model *model;
    sd_settings settings;
    sd_table *table, *reference;
    sd_table *other; /* the families' notes, and then each varied table */
    sd_report *report;
} estimate;

/* The user has the warnings of the table itself. */
static bool recompute(estimate *e, const sd_model *model, const sd_settings *settings,
                      sd_table *table)
{
    sd_report own = {0};
    table->decay_count = table->channel_count = 0;
    if (sd_decays_compute_in(e->memory, model, settings, table, &own) != SD_OK)
        sd_fail(e->report, own.status, "%s", own.error);
    sd_report_release(&own);
    return e->report->status == SD_OK;
}

static bool is_unstable(const estimate *e, const sd_decay *decay)
{
    const sd_decay *whole = sd_table_find(e->reference, decay->pdg);
    return decay->count > 0 && whole && whole->count > 0;
}

static double noted_for(const sd_table *notes, int pdg, const sd_channel *channel)
{
    const sd_decay *decay = sd_table_find(notes, pdg);
    const int found =
        decay ? sd_table_find_channel(notes, decay, channel->daughters, sd_daughter_count(channel))
              : -1;
    return found < 0 ? 0.0 : notes->channels[found].width;
}

static void add_missing_orders(estimate *e, const sd_qcd *qcd, sd_decay *decay)
{
    sd_arena *arena = &e->memory->scratch;
    const sd_decay *whole = sd_table_find(e->reference, decay->pdg);
    const size_t count = (size_t)whole->count;
    sd_arena_rewind(arena);
    sd_missing_order *orders = sd_arena_take(arena, SD_ORDERS * count * sizeof *orders);
    for (size_t i = 0; orders && i < count; i++) {
        const sd_channel *channel = sd_channel_of(e->reference, whole, (int)i);
        sd_missing_order found[SD_ORDERS];
        sd_find_missing_orders(e->model, qcd, whole, channel,
                               noted_for(e->other, decay->pdg, channel), found);
        for (size_t k = 0; k < SD_ORDERS; k++)
            orders[k * count + i] = found[k];
    }
    for (size_t k = 0; orders && k < SD_ORDERS; k++)
        sd_budget_order(e->table, decay, e->reference, orders + k * count, arena);
    if (arena->exhausted)
        sd_out_of_memory(e->report);
}

static bool compute_reference(estimate *e)
{
    sd_settings noting = e->settings;
    noting.notes = e->other;
    if (!recompute(e, e->model, &noting, e->reference))
        return false;
    sd_qcd qcd;
    sd_qcd_of_model(&qcd, e->model);
    for (int i = 0; i < e->table->decay_count; i++)
        if (is_unstable(e, &e->table->decays[i]))
            add_missing_orders(e, &qcd, &e->table->decays[i]);
    return e->report->status == SD_OK;
}

static bool compute_variation(estimate *e, void (*apply)(inputs *), sd_measure *measure)
{
    inputs in = {*e->model, *e->settings.scheme, e->settings};
    in.settings.scheme = &in.scheme;
    apply(&in);
    if (!recompute(e, &in.model, &in.settings, e->other))
        return false;
    for (int i = 0; i < e->table->decay_count; i++)
        if (is_unstable(e, &e->table->decays[i]))
            sd_budget_variation(e->table, &e->table->decays[i], e->reference, e->other, measure);
    return true;
}

static bool is_finite(const sd_table *table, const sd_decay *decay)
{
    double sum = decay->width_uncertainty;
    for (int i = decay->first; i < decay->first + decay->count; i++)
        sum += table->uncertainties[i].width + table->uncertainties[i].branching_ratio;
    return isfinite(sum);
}

static void fill(estimate *e)
{
    bool going = compute_reference(e);
    for (int i = 0; going && i < SD_COUNT(variations); i++)
        going = compute_variation(e, variations[i].apply, variations[i].measure);
    for (int i = 0; going && i < e->table->decay_count; i++) {
        const sd_decay *decay = &e->table->decays[i];
        if (!is_finite(e->table, decay))
            sd_fail(e->report, SD_ERROR_SPECTRUM,
                    "an uncertainty of particle %d is not finite; look for a mass or a parameter "
                    "far outside its physical range",
                    decay->pdg);
        sd_budget_close(e->table, decay);
    }
}

sd_status sd_estimate_uncertainties(sd_workspace *memory, const sd_model *model,
                                    const sd_settings *settings, sd_table *table, sd_report *report)
{
    estimate e = {memory, model, *settings, table, sd_table_new(), sd_table_new(), report};
    /* A listed channel that a variation takes below this cut has all but vanished. */
    e.settings.min_br = fmin(settings->min_br, 1e-4) / 30;
    table->uncertainties = calloc((size_t)table->channel_count + 1, sizeof *table->uncertainties);
    if (e.reference && e.other && table->uncertainties)
        fill(&e);
    else
        sd_out_of_memory(report);
    sd_table_free(e.reference);
    sd_table_free(e.other);
    return report->status;
}

sd_status sd_require_best_settings(const sd_settings *settings, sd_report *report)
{
    if (settings->scheme != sd_scheme_named("best"))
        return sd_fail(report, SD_ERROR_ARGUMENT,
                       "uncertainties need the scheme best: %s leaves out known corrections, some "
                       "of them large; compare its widths with those of best instead",
                       sd_scheme_name(settings->scheme));
    if (!settings->qcd)
        return sd_fail(report, SD_ERROR_ARGUMENT,
                       "uncertainties need the QCD corrections: leave the option qcd on");
    if (!settings->three_body)
        return sd_fail(report, SD_ERROR_ARGUMENT,
                       "uncertainties need the many-body modes: turn the option three-body on, "
                       "which also overrides Block SOFTSUSY");
    return SD_OK;
}
