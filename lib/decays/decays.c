/* Goes through the parents, and lets each family of modes add its channels. */
#include "decays/four_body.h"
#include "decays/gaugino_mixing.h"
#include "decays/higgs/thresholds.h"
#include "decays/stability.h"
#include "decays/three_body.h"
#include "table/builder.h"

/* What the parents of one call share. */
typedef struct {
    sd_model model;
    sd_qcd qcd;
    sd_yukawa_thresholds thresholds;
    const sd_settings *settings;
    sd_propagators propagators;
    sd_arena *scratch;
} calculation;

static bool has_new_mode(const sd_parent *top)
{
    const sd_vertex_list list = sd_vertices_of(top->vertices, top->state);
    for (int i = 0; i < list.count; i++)
        if (sd_particle_of(list.at[i].b) >= SD_HIGGS && sd_tree_width(top, &list.at[i]) > 0)
            return true;
    return false;
}

static void add_modes(sd_parent *parent)
{
    sd_add_two_body_modes(parent);
    if (sd_is_higgs(sd_particle_of(parent->state)))
        sd_add_higgs_to_standard_model(parent);
    if (parent->state == sd_state_of(SD_TOP))
        sd_add_top_to_bosons(parent);
    sd_add_radiative_modes(parent);
    sd_add_hadronic_modes(parent);
    if (parent->settings->three_body)
        sd_add_three_body_modes(parent);
    sd_add_gravitino_modes(parent);
    sd_add_off_shell_tau_modes(parent);
    if (parent->settings->three_body)
        sd_add_four_body_modes(parent);
    sd_add_stop_flavour_modes(parent);
}

static void add_modes_of_gravitino(sd_parent *parent)
{
    sd_add_gravitino_modes(parent);
    sd_add_off_shell_tau_modes(parent);
}

static void tabulate(calculation *c, sd_particle p, sd_table *table, sd_report *report)
{
    sd_arena_rewind(c->scratch);
    const double mass = c->model.mass[p];
    const sd_parameters parameters = sd_scheme_parameters(c->settings->scheme, &c->model,
                                                          ldexp(mass, c->settings->scale_octaves));
    const bool own_couplings = c->settings->scheme->couplings == SD_COUPLINGS_AT_PARENT_MASS;
    sd_parent parent = {
        .state = sd_state_of(p),
        .mass = mass,
        .model = &c->model,
        .settings = c->settings,
        .qcd = &c->qcd,
        .parameters = &parameters,
        .vertices = own_couplings
                        ? sd_vertices_like(c->propagators.vertices, &parameters, c->scratch)
                        : c->propagators.vertices,
        .propagators = &c->propagators,
        .arena = c->scratch,
        .report = report,
        .table = table,
        .thresholds = &c->thresholds,
    };
    if (!parent.vertices || (p == SD_TOP && !has_new_mode(&parent)))
        return;
    if (sd_table_open_parent(table, sd_particles[p].pdg, mass) != SD_OK) {
        sd_out_of_memory(report);
        return;
    }
    if (p == SD_GRAVITINO)
        add_modes_of_gravitino(&parent);
    else
        add_modes(&parent);
    sd_warn_of_slow_quarks(&parent);
    sd_warn_of_missing_modes(&parent);
    sd_warn_of_gaugino_mixing(&parent);
    sd_table_close_parent(table, c->settings->min_br);
}

static bool is_parent(const sd_model *model, sd_particle p)
{
    return model->present[p] && (sd_is_sparticle(p) || sd_is_higgs(p) || p == SD_TOP);
}

sd_status sd_decays_compute_in(sd_workspace *memory, const sd_model *model,
                               const sd_settings *settings, sd_table *table, sd_report *report)
{
    /* glibc's malloc keeps twice its largest block from one call to the next. Beyond that it
     * returns the pages to the system each time, at a quarter of the cost of a call. So this block
     * is larger than all the others together; what is not touched costs nothing. */
    memory->lasting.first_size = (size_t)832 * 1024;
    memory->scratch.first_size = (size_t)128 * 1024;
    sd_arena_rewind(&memory->lasting);
    calculation c = {.model = *model, .settings = settings, .scratch = &memory->scratch};
    sd_qcd_of_model(&c.qcd, model);
    sd_scheme_adjust_model(settings->scheme, &c.qcd, &c.model, report);
    c.propagators.arena = &memory->lasting;
    c.propagators.vertices = sd_vertices_new(&c.model, &c.model.parameters, &memory->lasting);
    if (!c.propagators.vertices)
        sd_out_of_memory(report);

    for (sd_particle p = 0; p < SD_PARTICLES && report->status == SD_OK; p++)
        if (is_parent(&c.model, p) && !settings->skipped[p])
            tabulate(&c, p, table, report);

    if (memory->lasting.exhausted || memory->scratch.exhausted)
        sd_out_of_memory(report);
    return report->status;
}

void sd_workspace_release(sd_workspace *memory)
{
    sd_arena_release(&memory->lasting);
    sd_arena_release(&memory->scratch);
}

sd_status sd_decays_compute(const sd_model *model, const sd_settings *settings, sd_table *table,
                            sd_report *report)
{
    sd_workspace memory = {0};
    const sd_status status = sd_decays_compute_in(&memory, model, settings, table, report);
    sd_workspace_release(&memory);
    return status;
}
