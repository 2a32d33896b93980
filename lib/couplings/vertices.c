/* The list of a state is made when first asked for, from every sector that has it for a leg. */
#include "couplings/vertices.h"

#include "couplings/sectors.h"

#include <string.h>

struct sd_vertices {
    sd_arena *arena;
    sd_vertex_list lists[SD_STATES]; /* `at` is NULL until the list is asked for */
    sd_couplings couplings;
};

static sd_vertex_list of_particle(const sd_vertices *vertices, sd_particle p, double heaviest_pair)
{
    const sd_couplings *c = &vertices->couplings;
    sd_collector found;
    found.parent = p;
    found.count = 0;
    found.heaviest_pair = heaviest_pair;
    if (c->present & SD_ONLY(p)) {
        sd_add_fermion_vertices(c, &found);
        sd_add_fermion_sfermion_vertices(c, &found);
        sd_add_sfermion_vertices(c, &found);
        sd_add_ino_vertices(c, &found);
        sd_add_higgs_gauge_vertices(c, &found);
        sd_add_higgs_self_couplings(c, &found);
        sd_add_supercurrent_vertices(c, &found);
    }
    const size_t size = (size_t)found.count * sizeof *found.at;
    sd_vertex *list = sd_arena_take(vertices->arena, size);
    if (!list)
        return (sd_vertex_list){NULL, 0};
    return (sd_vertex_list){memcpy(list, found.at, size), found.count};
}

static sd_vertex_list of_antiparticle(sd_vertices *vertices, sd_particle p)
{
    const sd_vertex_list list = sd_vertices_of(vertices, sd_state_of(p));
    sd_vertex *conjugates = sd_arena_take(vertices->arena, (size_t)list.count * sizeof *conjugates);
    for (int i = 0; conjugates && i < list.count; i++)
        conjugates[i] = sd_vertex_conjugate(sd_state_of(p), list.at[i]);
    return (sd_vertex_list){conjugates, conjugates ? list.count : 0};
}

static sd_vertices *without_lists(sd_arena *arena)
{
    sd_vertices *vertices = sd_arena_take(arena, sizeof *vertices);
    if (!vertices)
        return NULL;
    vertices->arena = arena;
    memset(vertices->lists, 0, sizeof vertices->lists);
    return vertices;
}

sd_vertices *sd_vertices_new(const sd_model *model, const sd_parameters *parameters,
                             sd_arena *arena)
{
    sd_vertices *vertices = without_lists(arena);
    if (vertices)
        sd_couplings_init(&vertices->couplings, model, parameters);
    return vertices;
}

sd_vertices *sd_vertices_like(const sd_vertices *vertices, const sd_parameters *parameters,
                              sd_arena *arena)
{
    sd_vertices *other = without_lists(arena);
    if (!other)
        return NULL;
    other->couplings = vertices->couplings;
    sd_couplings_set_parameters(&other->couplings, parameters);
    return other;
}

sd_vertex_list sd_vertices_of(sd_vertices *vertices, sd_state s)
{
    if (!vertices->lists[s].at)
        vertices->lists[s] = s & 1 ? of_antiparticle(vertices, sd_particle_of(s))
                                   : of_particle(vertices, sd_particle_of(s), INFINITY);
    return vertices->lists[s];
}

sd_vertex_list sd_short_list_of(sd_vertices *vertices, sd_particle boson)
{
    const sd_vertex_list whole = vertices->lists[sd_state_of(boson)];
    return whole.at ? whole : of_particle(vertices, boson, vertices->couplings.mass[boson]);
}

sd_vertex sd_vertex_reversed(sd_state s, sd_vertex v)
{
    sd_vertex reversed = {.a = v.b, .b = v.a, .c = v.c};
    if (sd_numbers_of(s)->spin != SD_VECTOR)
        return reversed;
    if (sd_numbers_of(v.a)->spin == SD_SCALAR)
        reversed.g = -v.g;
    else
        reversed.c = (sd_chiral){-v.c.right, -v.c.left};
    return reversed;
}

sd_vertex sd_vertex_between(sd_vertices *vertices, sd_state s, sd_state a, sd_state b)
{
    const bool one_spin = sd_numbers_of(a)->spin == sd_numbers_of(b)->spin;
    const sd_vertex_list list = sd_vertices_of(vertices, s);
    for (const sd_vertex *v = list.at; list.count > 0 && v < list.at + list.count; v++) {
        if (v->a == a && v->b == b)
            return *v;
        if (v->a == b && v->b == a)
            return one_spin ? sd_vertex_reversed(s, *v) : *v;
    }
    return (sd_vertex){.a = a, .b = b};
}
