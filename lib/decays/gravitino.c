/* A sparticle to its superpartner and the gravitino. */
#include "two_body/gravitino.h"
#include "decays/parent.h"

/* The W or Z that has eaten this state, or the state itself. */
static sd_state physical(sd_state s)
{
    const sd_particle p = sd_particle_of(s);
    return sd_is_goldstone(p) ? sd_state_of(p == SD_GOLDSTONE_W ? SD_W : SD_Z) + (s & 1) : s;
}

void sd_add_gravitino_modes(sd_parent *parent)
{
    const sd_model *model = parent->model;
    const sd_state gravitino = sd_state_of(SD_GRAVITINO);
    if (!model->present[SD_GRAVITINO] || !sd_is_sparticle(sd_particle_of(parent->state)))
        return;

    /* A gauge boson is the partner of a gaugino, and its longitudinal part that of a higgsino. */
    double overlap[SD_STATES] = {0};
    const int spins = sd_numbers_of(parent->state)->spin == SD_FERMION ? 2 : 1;
    const sd_vertex_list list = sd_vertices_of(parent->vertices, parent->state);
    for (int i = 0; i < list.count; i++) {
        const sd_vertex *v = &list.at[i];
        if (v->a == gravitino || v->b == gravitino)
            overlap[physical(v->a == gravitino ? v->b : v->a)] += sd_chiral_abs2(v->c) / spins;
    }
    for (sd_state partner = 0; partner < SD_STATES; partner++)
        if (overlap[partner] > 0)
            sd_add_channel(parent, (sd_state[]){gravitino, partner}, 2,
                           sd_width_goldstino(parent->mass, sd_mass_of(model, partner),
                                              model->mass[SD_GRAVITINO], overlap[partner],
                                              parent->settings->scheme->planck_mass));
}
