/* Feynman rules: each term of the Lagrangian, contracted with three states in every way. */
#include "couplings/vertices.h"

#include "couplings/lagrangian.h"

#include <float.h>
#include <string.h>

struct sd_vertices {
    sd_arena *arena;
    sd_parameters parameters;
    sd_vertex_list lists[SD_STATES]; /* `at` is NULL until the list is asked for */
    const double *mass;              /* NULL unless closed pairs of bosons are omitted */
    double lightest[SD_FIELDS];      /* the least mass in each boson field, if they are */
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
    double room;                              /* Heavier pairs of bosons are left out. */
    unsigned char slot[SD_STATES][SD_STATES]; /* where [a][b] is in the arrays, from 1 */
    unsigned char a[MOST_VERTICES + 1], b[MOST_VERTICES + 1];
    double complex sum[2][MOST_VERTICES + 1]; /* left and right; bosons use the first */
} accumulator;

static bool is_spinor(sd_field f)
{
    return f >= sd_weyl(0) && f < SD_FIELD_PHOTON;
}

static sd_spin spin_of(sd_state s)
{
    return sd_numbers_of(s)->spin;
}

static inline int slot_for(accumulator *sums, sd_state a, sd_state b)
{
    int i = sums->slot[a][b];
    if (!i) {
        i = ++sums->count;
        sums->slot[a][b] = (unsigned char)i;
        sums->a[i] = (unsigned char)a;
        sums->b[i] = (unsigned char)b;
        sums->sum[0][i] = sums->sum[1][i] = 0.0;
    }
    return i;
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
                sums->sum[chirality][slot_for(sums, a, b)] += product;
            if (b <= a)
                sums->sum[swapped_chirality][slot_for(sums, b, a)] +=
                    of_vector ? -product : product;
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
        const sd_field x = term->field[after[n]] ^ adjoint, y = term->field[after[n + 1]] ^ adjoint;
        if (sums->room < INFINITY && vertices->lightest[x] + vertices->lightest[y] >= sums->room)
            continue;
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

static inline sd_vertex vertex_at(const accumulator *sums, int i)
{
    static const int place[] = {
        [SD_FERMION] = 0, [SD_SPIN_THREE_HALVES] = 1, [SD_SCALAR] = 2, [SD_VECTOR] = 3};
    const sd_state a = sums->a[i], b = sums->b[i];
    const bool in_order = place[spin_of(a)] <= place[spin_of(b)];
    return (sd_vertex){
        .a = in_order ? a : b, .b = in_order ? b : a, .c = {sums->sum[0][i], sums->sum[1][i]}};
}

/* The h.c. exchanges the chiralities, and a current changes its sign. */
static inline sd_vertex conjugate_of(sd_spin spin, sd_vertex v)
{
    const sd_spin a = spin_of(v.a), b = spin_of(v.b);
    const int vectors = (spin == SD_VECTOR) + (a == SD_VECTOR) + (b == SD_VECTOR);
    const double sign = vectors == 1 ? -1.0 : 1.0;
    const sd_chiral c = a & 1 ? (sd_chiral){v.c.right, v.c.left} : v.c;
    return (sd_vertex){
        .a = sd_anti(v.a), .b = sd_anti(v.b), .c = {sign * conj(c.left), sign * conj(c.right)}};
}

/* A self-conjugate particle is also annihilated by the adjoints of its fields. What they add to
 * vertex i is the h.c. of the sum for the antiparticles of its daughters. */
static inline sd_vertex with_adjoints(accumulator *sums, sd_state s, int i)
{
    sd_vertex v = vertex_at(sums, i);
    const sd_state a = sd_anti(v.a), b = sd_anti(v.b);
    const int mirror = a < b ? slot_for(sums, a, b) : slot_for(sums, b, a);
    sd_vertex more = conjugate_of(spin_of(s), vertex_at(sums, mirror));
    if (more.a != v.a)
        more = sd_vertex_reversed(s, more);
    v.c = (sd_chiral){v.c.left + more.c.left, v.c.right + more.c.right};
    return v;
}

/* Such a sum may lack terms. */
static bool is_omitted(const sd_vertices *vertices, const accumulator *sums, int i)
{
    const sd_state a = sums->a[i], b = sums->b[i];
    return sums->room < INFINITY && !((spin_of(a) | spin_of(b)) & 1) &&
           vertices->mass[sd_particle_of(a)] + vertices->mass[sd_particle_of(b)] >= sums->room;
}

static sd_vertex_list collect(const sd_vertices *vertices, accumulator *sums, sd_state s)
{
    sd_vertex found[MOST_VERTICES];
    int count = 0;
    for (int i = 1; i <= sums->count; i++) {
        if (is_omitted(vertices, sums, i))
            continue;
        sd_vertex v =
            sd_numbers_of(s)->self_conjugate ? with_adjoints(sums, s, i) : vertex_at(sums, i);
        const double least =
            is_a_mass(spin_of(s), spin_of(v.a), spin_of(v.b)) ? least_mass : least_number;
        v.c = (sd_chiral){unless_rounding(v.c.left, least), unless_rounding(v.c.right, least)};
        found[count] = v;
        count += sd_chiral_abs2(v.c) != 0.0;
    }
    sd_vertex *list = sd_arena_take(vertices->arena, (size_t)count * sizeof *list);
    if (!list)
        return (sd_vertex_list){NULL, 0};
    return (sd_vertex_list){memcpy(list, found, (size_t)count * sizeof *list), count};
}

static sd_vertex_list of_particle(const sd_vertices *vertices, sd_particle p)
{
    accumulator sums;
    sums.count = 0;
    sums.room = vertices->mass && !sd_is_higgs(p) ? vertices->mass[p] : INFINITY;
    memset(sums.slot, 0, sizeof sums.slot);
    const sd_content *fields = &vertices->contents.of_particle[p];
    for (int i = 0; i < fields->count; i++)
        contract_field(vertices, fields->label[i], fields->amplitude[i], &sums);
    return collect(vertices, &sums, sd_state_of(p));
}

static sd_vertex_list of_antiparticle(sd_vertices *vertices, sd_particle p)
{
    const sd_vertex_list list = sd_vertices_of(vertices, sd_state_of(p));
    sd_vertex *conjugates = sd_arena_take(vertices->arena, (size_t)list.count * sizeof *conjugates);
    for (int i = 0; conjugates && i < list.count; i++)
        conjugates[i] = conjugate_of(sd_particles[p].spin, list.at[i]);
    return (sd_vertex_list){conjugates, conjugates ? list.count : 0};
}

sd_vertices *sd_vertices_new(const sd_model *model, const sd_parameters *parameters,
                             sd_arena *arena)
{
    sd_vertices *vertices = sd_arena_take(arena, sizeof *vertices);
    if (!vertices)
        return NULL;
    vertices->arena = arena;
    vertices->mass = NULL;
    vertices->parameters = *parameters;
    memset(vertices->lists, 0, sizeof vertices->lists);
    sd_expand_fields(model, parameters, &vertices->contents);
    sd_write_lagrangian(&vertices->lagrangian, &vertices->parameters, model->present[SD_GRAVITINO]);
    return vertices;
}

void sd_vertices_omit_closed_bosons(sd_vertices *vertices, const sd_model *model)
{
    vertices->mass = model->mass;
    for (sd_field f = 0; f < SD_FIELDS; f++) {
        const sd_content *content = &vertices->contents.of_field[f];
        double least = is_spinor(f) ? -INFINITY : DBL_MAX / 2;
        for (int i = 0; i < content->count; i++)
            least = sd_min(sd_mass_of(model, content->label[i]), least);
        vertices->lightest[f] = least;
    }
}

sd_vertex_list sd_vertices_of(sd_vertices *vertices, sd_state s)
{
    if (!vertices->lists[s].at)
        vertices->lists[s] = s & 1 ? of_antiparticle(vertices, sd_particle_of(s))
                                   : of_particle(vertices, sd_particle_of(s));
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
