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

/* Smaller couplings are what rounding leaves of a sum that unitarity or CP sets to zero. */
static const double least_number = 1e-14, least_mass = 1e-10;

/* The vertices of one state while they are being summed, with a <= b. */
typedef struct {
    int count;
    unsigned char slot[SD_STATES][SD_STATES]; /* where [a][b] is in the arrays, from 1 */
    unsigned char a[MOST_VERTICES + 1], b[MOST_VERTICES + 1];
    double complex sum[2][MOST_VERTICES + 1]; /* left and right; bosons use the first */
} accumulator;

static bool is_spinor(sd_field f)
{
    return f >= sd_weyl(0) && f < SD_FIELD_PHOTON;
}

static inline void accumulate(accumulator *sums, sd_state a, sd_state b, int chirality,
                              double complex value)
{
    int i = sums->slot[a][b];
    if (!i) {
        i = ++sums->count;
        sums->slot[a][b] = (unsigned char)i;
        sums->a[i] = (unsigned char)a;
        sums->b[i] = (unsigned char)b;
        sums->sum[0][i] = sums->sum[1][i] = 0.0;
    }
    sums->sum[chirality][i] += value;
}

/* The contents x and y create the daughters. Exchanging those of a vector reverses its current. */
static inline void contract(const sd_content *x, const sd_content *y, double complex value,
                            int chirality, int swapped_chirality, bool of_vector, accumulator *sums)
{
    for (int i = 0; i < x->count; i++) {
        const double complex partial = value * x->amplitude[i];
        const sd_state a = x->label[i];
        for (int j = 0; j < y->count; j++) {
            const double complex product = partial * y->amplitude[j];
            const sd_state b = y->label[j];
            if (a <= b)
                accumulate(sums, a, b, chirality, product);
            if (b <= a)
                accumulate(sums, b, a, swapped_chirality, of_vector ? -product : product);
        }
    }
}

/* Every term, and every h.c., in which field f annihilates the parent with this amplitude.
 *
 * A chain of spinors, or the momenta of a scalar current, start on the parent unless it is the
 * odd one out; then they start on daughter b. An adjoint field there makes the coupling
 * right-handed, and reverses a current. */
static void contract_field(const sd_vertices *vertices, sd_field f, double complex amplitude,
                           accumulator *sums)
{
    static const int after[] = {1, 2, 0, 1};
    const sd_term *terms = vertices->lagrangian.terms;
    const sd_content *contents = vertices->contents.of_field;
    const bool spinor = is_spinor(f), vector = f >= SD_FIELD_PHOTON;
    for (int leg = vertices->lagrangian.first_leg[f / 2]; leg != SD_NO_LEG;) {
        const sd_term *term = &terms[leg >> 2];
        const int n = leg & 3, adjoint = term->field[n] ^ f;
        leg = term->next[n];
        if (adjoint && term->kind == SD_NEUTRAL_CURRENT)
            continue;
        const sd_field x = term->field[after[n]] ^ adjoint, y = term->field[after[n + 1]] ^ adjoint;
        const bool current = term->kind != SD_PRODUCT;
        const sd_field start = (current ? !vector : spinor) ? f : y;
        const int chirality = is_spinor(start) && sd_is_adjoint(start);
        const double complex value = amplitude * (adjoint ? conj(term->value) : term->value);
        if (current && vector)
            contract(&contents[x], &contents[y], sd_is_adjoint(y) ? -value : value, chirality,
                     is_spinor(y) && !chirality, true, sums);
        else
            contract(&contents[x], &contents[y], current && sd_is_adjoint(f) ? -value : value,
                     chirality, chirality, false, sums);
    }
}

/* Three scalars, or a scalar and two vectors. Other couplings are numbers. */
static bool is_a_mass(sd_spin s, sd_spin a, sd_spin b)
{
    return !((s | a | b) & 1) && (s + a + b) % (2 * SD_VECTOR) == 0;
}

static double complex unless_rounding(double complex sum, double least)
{
    return fabs(creal(sum)) + fabs(cimag(sum)) > least ? sum : 0.0;
}

static sd_vertex_list collect(const accumulator *sums, sd_spin spin, sd_arena *arena)
{
    static const int place[] = {
        [SD_FERMION] = 0, [SD_SPIN_THREE_HALVES] = 1, [SD_SCALAR] = 2, [SD_VECTOR] = 3};
    sd_vertex *list = sd_arena_take(arena, (size_t)sums->count * sizeof *list);
    int count = 0;
    for (int i = 1; list && i <= sums->count; i++) {
        const sd_state a = sums->a[i], b = sums->b[i];
        const sd_spin spin_a = sd_numbers_of(a)->spin, spin_b = sd_numbers_of(b)->spin;
        const double least = is_a_mass(spin, spin_a, spin_b) ? least_mass : least_number;
        const bool in_order = place[spin_a] <= place[spin_b];
        list[count] = (sd_vertex){.a = in_order ? a : b,
                                  .b = in_order ? b : a,
                                  .c = {unless_rounding(sums->sum[0][i], least),
                                        unless_rounding(sums->sum[1][i], least)}};
        count += sd_chiral_abs2(list[count].c) != 0.0;
    }
    return (sd_vertex_list){list, count};
}

static sd_vertex_list derive(const sd_vertices *vertices, sd_particle p)
{
    accumulator sums;
    sums.count = 0;
    memset(sums.slot, 0, sizeof sums.slot);
    const sd_content *fields = &vertices->contents.of_particle[p];
    for (int i = 0; i < fields->count; i++) {
        contract_field(vertices, fields->label[i], fields->amplitude[i], &sums);
        if (sd_particles[p].self_conjugate)
            contract_field(vertices, sd_adjoint(fields->label[i]), conj(fields->amplitude[i]),
                           &sums);
    }
    return collect(&sums, sd_particles[p].spin, vertices->arena);
}

/* The h.c. exchanges the chiralities, and a current changes its sign. */
static sd_vertex_list conjugate(sd_vertex_list list, sd_spin spin, sd_arena *arena)
{
    sd_vertex *conjugates = sd_arena_take(arena, (size_t)list.count * sizeof *conjugates);
    for (int i = 0; conjugates && i < list.count; i++) {
        const sd_vertex *v = &list.at[i];
        const sd_spin spin_a = sd_numbers_of(v->a)->spin, spin_b = sd_numbers_of(v->b)->spin;
        const bool fermions = spin_a & 1,
                   current =
                       (spin == SD_VECTOR) + (spin_a == SD_VECTOR) + (spin_b == SD_VECTOR) == 1;
        const bool supercurrent = spin_a == SD_SPIN_THREE_HALVES || spin_b == SD_SPIN_THREE_HALVES;
        const double sign = current && !supercurrent ? -1.0 : 1.0;
        conjugates[i] = (sd_vertex){.a = sd_anti(v->a),
                                    .b = sd_anti(v->b),
                                    .c = {sign * conj(fermions ? v->c.right : v->c.left),
                                          fermions ? sign * conj(v->c.left) : 0.0}};
    }
    return (sd_vertex_list){conjugates, conjugates ? list.count : 0};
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
        vertices->lists[s] = s & 1 ? conjugate(sd_vertices_of(vertices, s - 1),
                                               sd_numbers_of(s)->spin, vertices->arena)
                                   : derive(vertices, sd_particle_of(s));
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
