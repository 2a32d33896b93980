#include "three_body_channels.h"

#include "decays/three_body.h"

static void visit_family(const sd_parent *parent, int kinds, channel_visitor *visit, void *data)
{
    for (const sd_final_state *c = sd_find_final_states(parent, kinds); c; c = c->next) {
        sd_three_body decay;
        sd_draw_diagrams(parent, c, &decay);
        const bool fermion_to_scalars = decay.spin[0] == SD_FERMION && decay.spin[2] == SD_SCALAR;
        if (!c->resonates && !fermion_to_scalars)
            visit(&decay, data);
    }
}

void visit_three_body_channels(const sd_model *model, bool line_shapes, channel_visitor *visit,
                               void *data)
{
    sd_scheme scheme = *sd_scheme_named("tree");
    scheme.line_shapes = line_shapes;
    const sd_settings settings = {.scheme = &scheme};
    sd_arena arena = {0};
    sd_propagators propagators = {.vertices = sd_vertices_new(model, &model->parameters, &arena),
                                  .arena = &arena};
    for (sd_particle p = SD_SDOWN; p < SD_GRAVITINO; p++) {
        const sd_parent parent = {.state = sd_state_of(p),
                                  .mass = model->mass[p],
                                  .model = model,
                                  .settings = &settings,
                                  .vertices = propagators.vertices,
                                  .propagators = &propagators,
                                  .arena = &arena};
        const int kind = sd_kind_of(parent.state), other = SD_AN_INO + SD_A_SFERMION - kind;
        visit_family(&parent, kind + 2 * SD_A_FERMION, visit, data);
        visit_family(&parent, other + SD_A_FERMION + SD_A_BOSON, visit, data);
    }
    sd_arena_release(&arena);
}
