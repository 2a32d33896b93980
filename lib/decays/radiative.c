/* A neutralino or gluino to a lighter one and a photon or gluon: one loop for each pair of charged
 * or coloured particles that both have a vertex with. Those vertices are at the scale of the file,
 * near the masses in the loop. */
#include "decays/propagators.h"
#include "loops/dipole.h"

enum { MAJORANAS = SD_CHARGINO - SD_GLUINO };

/* An ino's vertices with a charged fermion, of each conjugate pair one, and their loops. */
typedef struct {
    const sd_vertex **vertices;
    sd_dipole_end *ends;
    int count;
    bool known;
} loop_list;

struct sd_radiative_loops {
    loop_list of[MAJORANAS];
};

static bool is_majorana_sparticle(sd_particle p)
{
    return p >= SD_GLUINO && p < SD_CHARGINO;
}

static int order_of(const sd_vertex *v)
{
    return v->a * SD_STATES + v->b;
}

static loop_list list_loops(const sd_parent *parent, sd_particle ino)
{
    const sd_vertex_list list = sd_vertices_of(parent->propagators->vertices, sd_state_of(ino));
    sd_arena *arena = parent->propagators->arena;
    const size_t most = (size_t)list.count / 2;
    loop_list loops = {sd_arena_take(arena, most * sizeof(const sd_vertex *)),
                       sd_arena_take(arena, most * sizeof *loops.ends), 0, true};
    for (int i = 0; loops.vertices && loops.ends && i < list.count; i++) {
        const sd_vertex *v = &list.at[i];
        if (v->a & 1 || sd_numbers_of(v->a)->thrice_charge == 0 || (size_t)loops.count == most)
            continue;
        int place = loops.count++;
        for (; place > 0 && order_of(loops.vertices[place - 1]) > order_of(v); place--)
            loops.vertices[place] = loops.vertices[place - 1];
        loops.vertices[place] = v;
    }
    for (int i = 0; i < loops.count; i++) {
        loops.ends[i].m_fermion = sd_mass_of(parent->model, loops.vertices[i]->a);
        loops.ends[i].m_boson = sd_mass_of(parent->model, loops.vertices[i]->b);
        loops.ends[i].p2 = sd_sq(parent->model->mass[ino]);
    }
    sd_prepare_dipole_ends(loops.ends, loops.count);
    return loops;
}

static const loop_list *loops_of(const sd_parent *parent, sd_particle ino)
{
    loop_list *loops = &parent->propagators->radiative_loops->of[ino - SD_GLUINO];
    if (!loops->known)
        *loops = list_loops(parent, ino);
    return loops;
}

/* The coupling of the loop's fermion to the emitted vector, summed over its colours. A gluon meets
 * the gluino's colour in tr(T^a T^b) = delta^ab / 2. */
static double loop_charge(const sd_parent *parent, sd_particle emitted, sd_state fermion)
{
    const sd_quantum_numbers *numbers = sd_numbers_of(fermion);
    if (emitted == SD_GLUON)
        return parent->parameters->g_s / 2;
    return sqrt(4 * SD_PI * SD_ALPHA_THOMSON) / 3 * (numbers->colours * numbers->thrice_charge);
}

static void add_radiative_mode(sd_parent *parent, sd_particle daughter)
{
    const sd_state s = parent->state, ino = sd_state_of(daughter);
    const bool coloured = sd_numbers_of(s)->colours != sd_numbers_of(ino)->colours;
    const sd_particle emitted = coloured ? SD_GLUON : SD_PHOTON;
    const loop_list *first = loops_of(parent, sd_particle_of(s));
    const loop_list *second = loops_of(parent, daughter);
    sd_dipole dipole = {.m1 = parent->mass, .m2 = parent->model->mass[daughter]};
    for (int i = 0, j = 0; i < first->count && j < second->count;) {
        const sd_vertex *v = first->vertices[i], *w = second->vertices[j];
        const int lead = order_of(v) - order_of(w);
        if (lead == 0)
            sd_add_dipole_loop(
                &dipole, &first->ends[i], &second->ends[j], sd_numbers_of(v->b)->spin,
                sd_dipole_couplings_of(loop_charge(parent, emitted, v->a), v->c, w->c));
        i += lead <= 0;
        j += lead >= 0;
    }
    sd_add_channel(parent, (sd_state[]){ino, sd_state_of(emitted)}, 2,
                   sd_width_dipole(&dipole) * sd_colour_factor(s, ino, sd_state_of(emitted)));
}

void sd_add_radiative_modes(sd_parent *parent)
{
    if (!parent->settings->scheme->loop_modes ||
        !is_majorana_sparticle(sd_particle_of(parent->state)))
        return;
    sd_propagators *shared = parent->propagators;
    if (!shared->radiative_loops) {
        shared->radiative_loops = sd_arena_take(shared->arena, sizeof *shared->radiative_loops);
        if (!shared->radiative_loops)
            return;
        *shared->radiative_loops = (struct sd_radiative_loops){0};
    }
    for (sd_particle p = SD_GLUINO; is_majorana_sparticle(p); p++)
        if (parent->model->present[p] && parent->model->mass[p] < parent->mass)
            add_radiative_mode(parent, p);
}
