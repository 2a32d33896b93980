#include "decays/final_states.h"

#include "decays/goldstone.h"
#include "kinematics/kallen.h"

#include <string.h>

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
    const sd_state daughters[3] = {key >> 16, key >> 8 & 255, key & 255};
    sd_final_state **bucket = &s->buckets[(unsigned)key * 2654435761U >> 24];
    for (sd_final_state *channel = *bucket; channel; channel = channel->next_in_bucket)
        if (memcmp(channel->daughters, daughters, sizeof daughters) == 0)
            return channel;
    sd_final_state *channel = sd_arena_take(s->parent->arena, sizeof *channel);
    if (!channel)
        return NULL;
    *channel = (sd_final_state){.next = s->first, .next_in_bucket = *bucket};
    memcpy(channel->daughters, daughters, sizeof daughters);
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
    const int kinds = s->kinds - sd_kind_of(spectator);
    const double m_spectator = sd_mass_of(parent->model, spectator);
    const double room = parent->mass - m_spectator, m_x = sd_mass_of(parent->model, x);
    /* A kind that the final state lacks would borrow from the next digit. */
    if (room <= 0 || !(s->kinds & 3 * sd_kind_of(spectator)) || sd_kind_of(x) == SD_NO_DAUGHTER)
        return;

    const bool produced = sd_is_open(parent->mass, m_spectator, m_x);
    const bool line_shapes = parent->settings->scheme->line_shapes;
    const sd_propagator *propagator = sd_propagator_of(parent, x);
    for (int i = 0; i < propagator->count && propagator->branches[i].threshold < room; i++) {
        const sd_branch *branch = &propagator->branches[i];
        if (branch->kinds != kinds)
            continue;
        const bool on_shell = produced && branch->threshold < m_x;
        const double weight =
            on_shell && line_shapes
                ? sd_resonance_weight(parent, x, fmin(room - m_x, m_x - branch->threshold))
                : 1.0;
        if (weight > 0)
            add_path(s, (sd_path){NULL, production, branch, spectator, x, weight},
                     on_shell && !line_shapes);
    }
}

sd_final_state *sd_find_final_states(const sd_parent *parent, int kinds)
{
    search s = {.parent = parent, .kinds = kinds};
    const sd_vertex_list list = sd_vertices_of(parent->vertices, parent->state);
    sd_vertex *production = sd_arena_take(parent->arena, (size_t)list.count * sizeof *production);
    for (int i = 0; production && i < list.count; i++) {
        sd_vertex *v = &production[i];
        *v = sd_with_goldstone_strength(parent, parent->vertices, parent->state, &list.at[i]);
        follow(&s, v, v->a, v->b);
        follow(&s, v, v->b, v->a);
    }
    return s.first;
}
