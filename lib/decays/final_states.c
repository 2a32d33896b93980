#include "decays/final_states.h"

#include "decays/goldstone.h"
#include "kinematics/kallen.h"

#include <stddef.h>

enum { BUCKETS = 256 };

typedef struct {
    const sd_parent *parent;
    int kinds;
    bool self_conjugate, line_shapes, radiation;
    bool has_fermion_path;
    sd_final_state *first, *buckets[BUCKETS];
} search;

static sd_final_state *channel_for(search *s, uint64_t key, sd_state a, const sd_vertex *pair)
{
    sd_final_state **bucket = &s->buckets[key * UINT64_C(0x9e3779b97f4a7c15) >> 56];
    for (sd_final_state *channel = *bucket; channel; channel = channel->next_in_bucket)
        if (channel->key == key)
            return channel;
    sd_final_state *channel = sd_arena_take(s->parent->arena, sizeof *channel);
    if (!channel)
        return NULL;
    const sd_state b = pair->a, c = pair->b, high = a > b ? a : b, low = a > b ? b : a;
    const sd_state highest = c > high ? c : high, lowest = c < low ? c : low;
    *channel = (sd_final_state){.next = s->first,
                                .next_in_bucket = *bucket,
                                .key = key,
                                .radiation = s->radiation,
                                .daughters = {highest, a + b + c - highest - lowest, lowest}};
    return s->first = *bucket = channel;
}

/* A particle that emits a W and keeps its mass misses its resonance by M_W, and must count fully.
 */
static double share_off_shell(const search *s, const sd_production *p, const sd_branch *branch)
{
    const double mass = p->propagator->mass, gap = sd_max(branch->threshold - mass, mass - p->room);
    return sd_smooth_step(gap / (s->parent->model->mass[SD_W] / 2));
}

static void add_paths(search *s, const sd_production *p, const sd_branch *branch)
{
    const uint64_t own = sd_key_of(p->spectator), conjugate = sd_key_of(sd_anti(p->spectator));
    const double mass = p->propagator->mass, room = p->room;
    const double fermion_weight = sd_is_matter(sd_particle_of(p->x)) ? p->weight : 0.0;
    const bool is_produced =
        !s->line_shapes &&
        sd_is_open(s->parent->mass, sd_mass_of(s->parent->model, p->spectator), mass);
    for (; branch; branch = branch->next) {
        const uint64_t key = own + branch->key;
        if (branch->threshold >= room ||
            (s->self_conjugate && conjugate + branch->conjugate_key < key))
            continue;
        sd_final_state *channel = channel_for(s, key, p->spectator, &branch->vertex);
        if (!channel || (channel->resonates |= is_produced && branch->threshold < mass))
            continue;
        sd_path *path = sd_arena_take(s->parent->arena, sizeof *path);
        if (!path)
            return;
        *path = (sd_path){channel->paths, p, branch};
        channel->paths = path;
        channel->fermion_weight = sd_max(channel->fermion_weight, fermion_weight);
        s->has_fermion_path |= fermion_weight > 0;
        if (s->radiation)
            channel->radiation = sd_min(channel->radiation, share_off_shell(s, p, branch));
    }
}

static bool radiates(const search *s, sd_state spectator, sd_state x)
{
    return s->line_shapes && sd_kind_of(x) == SD_A_SFERMION &&
           sd_kind_of(spectator) == SD_A_BOSON &&
           (sd_numbers_of(spectator)->spin == SD_VECTOR || x == s->parent->state);
}

static void follow(search *s, const sd_vertex *vertex, sd_state spectator, sd_state x,
                   bool radiating)
{
    const sd_parent *parent = s->parent;
    const double room = parent->mass - sd_mass_of(parent->model, spectator);
    const int kinds = s->kinds - sd_kind_of(spectator);
    const sd_propagator *propagator = sd_propagator_of(parent, x);
    const sd_branch_group *group = sd_branches_of_kinds(propagator, kinds);
    if (!group->first || group->first->kinds != kinds || group->threshold >= room)
        return;
    const double weight =
        s->line_shapes ? sd_resonance_weight(propagator, room - propagator->mass) : 1.0;
    sd_production *production =
        weight > 0 || s->radiation ? sd_arena_take(parent->arena, sizeof *production) : NULL;
    if (!production)
        return;
    *production = (sd_production){
        .spectator = spectator,
        .x = x,
        .vertex = vertex,
        .coupling = sd_with_goldstone_strength(parent, parent->vertices, parent->state, vertex).c,
        .propagator = propagator,
        .room = room,
        .weight = weight,
        .radiates = radiating,
    };
    add_paths(s, production, group->first);
}

/* Each kind has two bits of the sum. */
static bool can_lead(const search *s, sd_state spectator, sd_state x)
{
    return s->kinds & 3 * sd_kind_of(spectator) && sd_kind_of(x) != SD_NO_DAUGHTER &&
           sd_mass_of(s->parent->model, spectator) < s->parent->mass;
}

static void follow_vertices(search *s, bool radiating)
{
    const sd_vertex_list list = sd_vertices_of(s->parent->vertices, s->parent->state);
    for (int i = 0; i < list.count; i++) {
        const sd_vertex *v = &list.at[i];
        if (can_lead(s, v->a, v->b) && radiates(s, v->a, v->b) == radiating)
            follow(s, v, v->a, v->b, radiating);
        if (can_lead(s, v->b, v->a) && radiates(s, v->b, v->a) == radiating)
            follow(s, v, v->b, v->a, radiating);
    }
}

sd_final_state *sd_find_final_states(const sd_parent *parent, int kinds)
{
    const bool line_shapes = parent->settings->scheme->line_shapes;
    search s = {.parent = parent,
                .kinds = kinds,
                .self_conjugate = sd_numbers_of(parent->state)->self_conjugate,
                .line_shapes = line_shapes,
                .radiation = line_shapes && parent->settings->radiation};
    follow_vertices(&s, false);
    if (s.has_fermion_path || s.radiation) /* Otherwise the rest have no weight. */
        follow_vertices(&s, true);
    return s.first;
}
