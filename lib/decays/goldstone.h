/* The emission of a longitudinal W or Z by a sparticle grows as (mixing x mass splitting)^2/M_V^2.
 * Gauge invariance ties that product to the coupling of the Goldstone boson, but a file with
 * loop-corrected masses and tree-level mixings does not, and for heavy, nearly degenerate
 * sparticles the width is then wrong by any factor. */
#ifndef SD_DECAYS_GOLDSTONE_H
#define SD_DECAYS_GOLDSTONE_H

#include "decays/parent.h"

/* The vertex of s with the Goldstone boson in place of the W or Z. */
sd_vertex sd_goldstone_vertex(sd_vertices *vertices, sd_state s, const sd_vertex *vertex);

sd_vertex sd_match_to_goldstone(const sd_model *model, sd_vertices *vertices, sd_state s,
                                const sd_vertex *vertex);

/* The factor on the matched width of a sfermion, if loops multiply that to the Goldstone boson by
 * `factor`. It is near 1 where the file's masses and mixing hold those loops. */
double sd_response_to_goldstone(const sd_model *model, sd_state s, const sd_vertex *vertex,
                                double complex goldstone, double factor);

/* One of the `vertices` of s, scaled to the Goldstone boson's strength as far as the longitudinal
 * polarisation dominates it. It is unchanged in a consistent spectrum, if it is of another kind,
 * and in schemes that take the file as it stands. */
static inline sd_vertex sd_with_goldstone_strength(const sd_parent *parent, sd_vertices *vertices,
                                                   sd_state s, const sd_vertex *v)
{
    const sd_particle boson = sd_particle_of(v->b), p = sd_particle_of(s);
    if (!parent->settings->scheme->goldstone_equivalence || (boson != SD_W && boson != SD_Z) ||
        !sd_is_sparticle(p) || p == SD_GRAVITINO || sd_particle_of(v->a) == SD_GRAVITINO)
        return *v;
    return sd_match_to_goldstone(parent->model, vertices, s, v);
}

#endif
