#include "decays/final_states.h"

#include "decays/goldstone.h"
#include "kinematics/kallen.h"

#include <stddef.h>

enum { BUCKETS = 256 };

typedef struct {
    const sd_parent *parent;
    int kinds;
    sd_final_state *first, *buckets[BUCKETS];
} search;

/* The three states in descending order, as one number. */
static int key_of(sd_state a, sd_state b, sd_state c)
{
    const sd_state high = a > b ? a : b, low = a > b ? b : a;
    const sd_state highest = c > high ? c : high, lowest = c < low ? c : low;
    return highest << 16 | (a + b + c - highest - lowest) << 8 | lowest;
}

static sd_final_state *channel_for(search *s, int key)
{
    sd_final_state **bucket = &s->buckets[(unsigned)key * 2654435761U >> 24];
    for (sd_final_state *channel = *bucket; channel; channel = channel->next_in_bucket)
        if (channel->key == key)
            return channel;
    sd_final_state *channel = sd_arena_take(s->parent->arena, sizeof *channel);
    if (!channel)
        return NULL;
    *channel = (sd_final_state){.next = s->first,
                                .next_in_bucket = *bucket,
                                .key = key,
                                .daughters = {key >> 16, key >> 8 & 255, key & 255}};
    return s->first = *bucket = channel;
}

static void add_path(search *s, sd_path path, bool resonates)
{
    const sd_state a = path.spectator, b = path.branch->vertex.a, c = path.branch->vertex.b;
    const int key = key_of(a, b, c);
    if (sd_numbers_of(s->parent->state)->self_conjugate &&
        key_of(sd_anti(a), sd_anti(b), sd_anti(c)) < key)
        return;
    sd_final_state *channel = channel_for(s, key);
    if (!channel || (channel->resonates |= resonates))
        return;
    sd_path *stored = sd_arena_take(s->parent->arena, sizeof *stored);
    if (!stored)
        return;
    path.next = channel->paths;
    *stored = path;
    channel->paths = stored;
}

static void follow(search *s, const sd_vertex *production, sd_state spectator, sd_state x)
{
    const sd_parent *parent = s->parent;
    const double m_spectator = sd_mass_of(parent->model, spectator);
    const double room = parent->mass - m_spectator, m_x = sd_mass_of(parent->model, x);
    const bool produced = sd_is_open(parent->mass, m_spectator, m_x);
    const bool line_shapes = parent->settings->scheme->line_shapes;
    const double weight =
        produced && line_shapes ? sd_resonance_weight(parent, x, room - m_x) : 1.0;
    if (weight == 0.0)
        return;

    const sd_propagator *propagator = sd_propagator_of(parent, x);
    const int kinds = s->kinds - sd_kind_of(spectator);
    for (int i = 0; i < propagator->count; i++) {
        const sd_branch *branch = &propagator->branches[i];
        if (branch->kinds == kinds && branch->threshold < room)
            add_path(s, (sd_path){NULL, production, branch, spectator, x, weight},
                     produced && !line_shapes && branch->threshold < m_x);
    }
}

/* Each kind has two bits of the sum. */
static bool can_lead(const search *s, sd_state spectator, sd_state x)
{
    return s->kinds & 3 * sd_kind_of(spectator) && sd_kind_of(x) != SD_NO_DAUGHTER &&
           sd_mass_of(s->parent->model, spectator) < s->parent->mass;
}

sd_final_state *sd_find_final_states(const sd_parent *parent, int kinds)
{
    search s = {.parent = parent, .kinds = kinds};
    const sd_vertex_list list = sd_vertices_of(parent->vertices, parent->state);
    sd_vertex *production = sd_arena_take(parent->arena, (size_t)list.count * sizeof *production);
    for (int i = 0; production && i < list.count; i++) {
        const sd_state a = list.at[i].a, b = list.at[i].b;
        const bool a_leads = can_lead(&s, a, b), b_leads = can_lead(&s, b, a);
        if (a_leads || b_leads)
            production[i] =
                sd_with_goldstone_strength(parent, parent->vertices, parent->state, &list.at[i]);
        if (a_leads)
            follow(&s, &production[i], a, b);
        if (b_leads)
            follow(&s, &production[i], b, a);
    }
    return s.first;
}
