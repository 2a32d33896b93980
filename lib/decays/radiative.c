/* A neutralino or gluino to a lighter one and a photon or gluon: one loop for each pair of charged
 * or coloured particles that both have a vertex with. Those vertices are at the scale of the file,
 * near the masses in the loop. */
#include "decays/propagators.h"
#include "loops/dipole.h"

/* A fermion this much lighter than its partner in the loop counts as massless, unless its mass
 * flips the chirality. The first two generations then share their integrals. */
static const double negligible_mass = 3e-3;

static bool is_majorana_sparticle(sd_particle p)
{
    return p >= SD_GLUINO && p < SD_CHARGINO;
}

/* The coupling of the loop's fermion to the emitted vector, summed over its colours; 0 for the
 * one of two conjugate loops that the other stands for. A gluon meets the gluino's colour in
 * tr(T^a T^b) = delta^ab / 2. */
static double loop_charge(const sd_parent *parent, sd_particle emitted, sd_state fermion)
{
    const sd_quantum_numbers *numbers = sd_numbers_of(fermion);
    if (fermion & 1)
        return 0.0;
    if (emitted == SD_GLUON)
        return numbers->colours == 3 ? parent->parameters->g_s / 2 : 0.0;
    return sqrt(4 * SD_PI * SD_ALPHA_THOMSON) * numbers->colours * numbers->thrice_charge / 3;
}

typedef struct {
    sd_dipole_loop *at;
    int count;
} loop_list;

static void add_loop(loop_list *loops, const sd_model *model, const sd_vertex *v,
                     sd_dipole_couplings c)
{
    const double m_boson = sd_mass_of(model, v->b), mass = sd_mass_of(model, v->a);
    const double m_fermion = c.flip == 0.0 && mass < negligible_mass * m_boson ? 0.0 : mass;
    sd_dipole_loop *loop = loops->at, *end = loops->at + loops->count;
    while (loop < end && (loop->m_boson != m_boson || loop->m_fermion != m_fermion))
        loop++;
    if (loop == end)
        loops->at[loops->count++] = (sd_dipole_loop){.m_fermion = m_fermion, .m_boson = m_boson};
    sd_dipole_couplings *sum =
        sd_numbers_of(v->b)->spin == SD_VECTOR ? &loop->vector : &loop->scalar;
    sum->flip += c.flip;
    sum->keep += c.keep;
}

/* Two inos list their vertices in much the same order, so the search goes on where it ended. */
static const sd_vertex *find_partner(sd_vertex_list list, const sd_vertex *v, int *place)
{
    for (int tried = 0; tried < list.count; tried++) {
        const sd_vertex *candidate = &list.at[*place];
        *place = *place + 1 < list.count ? *place + 1 : 0;
        if (candidate->a == v->a && candidate->b == v->b)
            return candidate;
    }
    return NULL;
}

static void add_radiative_mode(sd_parent *parent, sd_particle daughter, sd_dipole_loop *room)
{
    const sd_state s = parent->state, ino = sd_state_of(daughter);
    const bool coloured = sd_numbers_of(s)->colours != sd_numbers_of(ino)->colours;
    const sd_particle emitted = coloured ? SD_GLUON : SD_PHOTON;
    const sd_vertex_list first = sd_vertices_of(parent->propagators->vertices, s);
    const sd_vertex_list second = sd_vertices_of(parent->propagators->vertices, ino);
    loop_list loops = {room, 0};
    for (int i = 0, place = 0; i < first.count; i++) {
        const sd_vertex *v = &first.at[i];
        const double charge = loop_charge(parent, emitted, v->a);
        const sd_vertex *partner = charge != 0.0 ? find_partner(second, v, &place) : NULL;
        if (partner)
            add_loop(&loops, parent->model, v, sd_dipole_couplings_of(charge, v->c, partner->c));
    }
    const double width =
        sd_width_dipole(parent->mass, parent->model->mass[daughter], loops.at, loops.count);
    sd_add_channel(parent, (sd_state[]){ino, sd_state_of(emitted)}, 2,
                   width * sd_colour_factor(s, ino, sd_state_of(emitted)));
}

void sd_add_radiative_modes(sd_parent *parent)
{
    if (!parent->settings->scheme->loop_modes ||
        !is_majorana_sparticle(sd_particle_of(parent->state)))
        return;
    const int count = sd_vertices_of(parent->propagators->vertices, parent->state).count;
    sd_dipole_loop *room = sd_arena_take(parent->arena, (size_t)count * sizeof *room);
    for (sd_particle p = SD_GLUINO; room && count > 0 && is_majorana_sparticle(p); p++)
        if (parent->model->present[p] && parent->model->mass[p] < parent->mass)
            add_radiative_mode(parent, p, room);
}
