/* Feynman rules: each term of the Lagrangian, contracted with three states in every way. */
#include "couplings/vertices.h"

#include "couplings/lagrangian.h"

#include <string.h>

struct sd_vertices {
    sd_arena *arena;
    sd_parameters parameters;
    sd_vertex_list lists[SD_STATES]; /* `at` is NULL until the list is asked for */
    sd_field_contents contents;
    sd_lagrangian lagrangian;
};

/* No state has this many: a neutral Higgs boson with full flavour mixing has about 190. */
enum { MOST_VERTICES = 255 };

/* A sum that is this much smaller than its terms is zero by unitarity. */
static const double cancellation = 1e-13;

/* The vertices of one state while they are being summed. */
typedef struct {
    int count;
    unsigned char slot[SD_STATES][SD_STATES]; /* one more than the index of [a][b], or 0 */
    struct {
        sd_state a, b;
        double complex sum[2]; /* left and right; bosons use the first */
        double size[2];        /* the sum of the terms' sizes */
    } entries[MOST_VERTICES];
} accumulator;

/* The order of daughters: fermions, scalars, vectors. */
static int rank(sd_state s)
{
    static const int place[] = {
        [SD_FERMION] = 0, [SD_SPIN_THREE_HALVES] = 1, [SD_SCALAR] = 2, [SD_VECTOR] = 3};
    return SD_STATES * place[sd_numbers_of(s)->spin] + s;
}

static bool is_spinor(sd_field f)
{
    return f >= sd_weyl(0) && f < SD_FIELD_PHOTON;
}

static double size_of(double complex z)
{
    return fabs(creal(z)) + fabs(cimag(z));
}

/* Which chirality a contraction adds to, and with what sign. */
typedef struct {
    int chirality;
    double sign;
} structure;

/* A chain of spinors, or the momenta of a scalar current, start on the parent unless it is the
 * odd one out; then they start on daughter b. An adjoint field there makes the coupling
 * right-handed, and reverses a current. */
static structure structure_of(sd_term_kind kind, sd_field parent, sd_field b)
{
    const bool on_parent = kind == SD_PRODUCT ? is_spinor(parent) : parent < SD_FIELD_PHOTON;
    const sd_field start = on_parent ? parent : b;
    return (structure){.chirality = is_spinor(start) && sd_is_adjoint(start),
                       .sign = kind != SD_PRODUCT && sd_is_adjoint(start) ? -1.0 : 1.0};
}

static inline void accumulate(accumulator *sums, sd_state a, sd_state b, structure s,
                              double complex value)
{
    if (!sums->slot[a][b]) {
        memset(&sums->entries[sums->count], 0, sizeof *sums->entries);
        sums->entries[sums->count].a = a;
        sums->entries[sums->count].b = b;
        sums->slot[a][b] = (unsigned char)++sums->count;
    }
    const int i = sums->slot[a][b] - 1;
    sums->entries[i].sum[s.chirality] += s.sign * value;
    sums->entries[i].size[s.chirality] += size_of(value);
}

/* The field `parent` of a term annihilates the parent; x and y create the daughters. */
static void contract(const sd_field_contents *contents, sd_term_kind kind, double complex value,
                     sd_field parent, sd_field x, sd_field y, accumulator *sums)
{
    const sd_content *first = &contents->of[sd_adjoint(x)], *second = &contents->of[sd_adjoint(y)];
    const structure direct = structure_of(kind, parent, y), swapped = structure_of(kind, parent, x);
    for (int i = 0; i < first->count; i++) {
        const double complex partial = value * conj(first->amplitude[i]);
        const sd_state a = first->state[i];
        for (int j = 0; j < second->count; j++) {
            const double complex product = partial * conj(second->amplitude[j]);
            const sd_state b = second->state[j];
            if (rank(a) <= rank(b))
                accumulate(sums, a, b, direct, product);
            if (rank(b) <= rank(a))
                accumulate(sums, b, a, swapped, product);
        }
    }
}

/* Every term, and every h.c., in which field f annihilates the parent with this amplitude. */
static void contract_field(const sd_vertices *vertices, sd_field f, double complex amplitude,
                           accumulator *sums)
{
    const sd_lagrangian *l = &vertices->lagrangian;
    for (int leg = l->first_leg[f / 2]; leg != SD_NO_LEG; leg = l->terms[leg / 4].next[leg % 4]) {
        const sd_term *term = &l->terms[leg / 4];
        const int n = leg % 4, adjoint = term->field[n] ^ f;
        if (adjoint && term->kind == SD_NEUTRAL_CURRENT)
            continue;
        contract(&vertices->contents, term->kind,
                 amplitude * (adjoint ? conj(term->value) : term->value), f,
                 term->field[(n + 1) % 3] ^ adjoint, term->field[(n + 2) % 3] ^ adjoint, sums);
    }
}

static double complex unless_cancelled(double complex sum, double size)
{
    return size_of(sum) > cancellation * size ? sum : 0.0;
}

static sd_vertex_list collect(const accumulator *sums, sd_arena *arena)
{
    sd_vertex *list = sd_arena_take(arena, (size_t)sums->count * sizeof *list);
    int count = 0;
    for (int i = 0; list && i < sums->count; i++) {
        const sd_chiral c = {unless_cancelled(sums->entries[i].sum[0], sums->entries[i].size[0]),
                             unless_cancelled(sums->entries[i].sum[1], sums->entries[i].size[1])};
        if (c.left != 0.0 || c.right != 0.0)
            list[count++] = (sd_vertex){.a = sums->entries[i].a, .b = sums->entries[i].b, .c = c};
    }
    return (sd_vertex_list){list, count};
}

static sd_vertex_list derive(const sd_vertices *vertices, sd_state s)
{
    accumulator sums;
    sums.count = 0;
    memset(sums.slot, 0, sizeof sums.slot);
    for (sd_field f = 0; f < SD_FIELDS; f++) {
        const sd_content *content = &vertices->contents.of[f];
        for (int i = 0; i < content->count; i++)
            if (content->state[i] == s)
                contract_field(vertices, f, content->amplitude[i], &sums);
    }
    return collect(&sums, vertices->arena);
}

sd_vertices *sd_vertices_new(const sd_model *model, const sd_parameters *parameters,
                             sd_arena *arena)
{
    sd_vertices *vertices = sd_arena_take(arena, sizeof *vertices);
    if (!vertices)
        return NULL;
    vertices->arena = arena;
    vertices->parameters = *parameters;
    memset(vertices->lists, 0, sizeof vertices->lists);
    sd_expand_fields(model, parameters, &vertices->contents);
    sd_write_lagrangian(&vertices->lagrangian, &vertices->parameters, model->present[SD_GRAVITINO]);
    return vertices;
}

sd_vertex_list sd_vertices_of(sd_vertices *vertices, sd_state s)
{
    if (!vertices->lists[s].at)
        vertices->lists[s] = derive(vertices, s);
    return vertices->lists[s];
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
