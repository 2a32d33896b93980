/* Inside the loops, g_s is the parent's. The other couplings are those of the file's scale, which
 * all parents share: the difference is of second order. */
#include "decays/susy_qcd_couplings.h"

#include "decays/propagators.h"
#include "qcd/gluino_loops.h"

#include <string.h>

enum { QUARKS = 2 * SD_GENERATIONS, SQUARKS = 2 * SD_SFERMIONS, INOS = SD_GRAVITINO - SD_GLUINO };

static const double c_f = 4.0 / 3, t_f = 0.5, loop_factor = 1 / (16 * SD_PI * SD_PI);

/* Quarks, squarks and inos are numbered from SD_DOWN, SD_SDOWN and SD_GLUINO. */
struct sd_squark_couplings {
    const sd_parent *parent;
    double smearing;
    struct {
        bool electroweak[QUARKS], quark[QUARKS], squark[SQUARKS], gluino;
    } known;
    /* The charges fix the squark's type. */
    sd_chiral tree[INOS][QUARKS][SD_SFERMIONS];
    /* The kinetic terms H[i][j] of squarks and gluino, and H[j][i] of quarks, within a type. */
    double complex squark[SQUARKS][SD_SFERMIONS];
    sd_chiral quark[QUARKS][SD_GENERATIONS];
    double gluino;
};

static int first_quark_of(int squark)
{
    return squark / SD_SFERMIONS * SD_GENERATIONS;
}

static int first_squark_of(int quark)
{
    return quark / SD_GENERATIONS * SD_SFERMIONS;
}

static bool is_zero(sd_chiral c)
{
    return c.left == 0.0 && c.right == 0.0;
}

static double mass_of(const sd_squark_couplings *all, sd_particle p)
{
    return all->parent->model->mass[p] / all->parent->parameters->scale;
}

/* In these loops the first two generations are massless. */
static double quark_mass(const sd_squark_couplings *all, int quark)
{
    return quark % SD_GENERATIONS == 2 ? mass_of(all, SD_DOWN + quark) : 0.0;
}

static bool is_squark(sd_particle p)
{
    return p >= SD_SDOWN && p < SD_SLEPTON;
}

static void add_to(sd_chiral *sum, double complex weight, sd_chiral term)
{
    sum->left += weight * term.left;
    sum->right += weight * term.right;
}

static sd_vertex_list vertices_of(const sd_squark_couplings *all, sd_particle p)
{
    return sd_vertices_of(all->parent->propagators->vertices, sd_state_of(p));
}

/* gluino -> antiquark squark has the coupling of quark -> gluino squark. */
static void read_strong_couplings(sd_squark_couplings *all)
{
    memset(all->tree[0], 0, sizeof all->tree[0]);
    const sd_vertex_list list = vertices_of(all, SD_GLUINO);
    const double g_s_of_file = all->parent->model->parameters.g_s;
    for (int i = 0; i < list.count; i++) {
        const sd_particle quark = sd_particle_of(list.at[i].a), b = sd_particle_of(list.at[i].b);
        if (is_squark(b) && list.at[i].b == sd_state_of(b))
            add_to(&all->tree[0][quark - SD_DOWN][(b - SD_SDOWN) % SD_SFERMIONS],
                   all->parent->parameters->g_s / g_s_of_file, list.at[i].c);
    }
}

static void read_electroweak_couplings(sd_squark_couplings *all, int quark)
{
    for (int ino = 1; ino < INOS; ino++)
        memset(all->tree[ino][quark], 0, sizeof all->tree[ino][quark]);
    const sd_vertex_list list = vertices_of(all, SD_DOWN + quark);
    for (int i = 0; i < list.count; i++) {
        const sd_particle ino = sd_particle_of(list.at[i].a), b = sd_particle_of(list.at[i].b);
        if (is_squark(b) && ino >= SD_NEUTRALINO && ino < SD_GRAVITINO)
            all->tree[ino - SD_GLUINO][quark][(b - SD_SDOWN) % SD_SFERMIONS] = list.at[i].c;
    }
    all->known.electroweak[quark] = true;
}

static sd_chiral strong(const sd_squark_couplings *all, int quark, int squark)
{
    return all->tree[0][quark][squark % SD_SFERMIONS];
}

static sd_chiral coupling(sd_squark_couplings *all, int ino, int quark, int squark)
{
    if (ino > 0 && !all->known.electroweak[quark])
        read_electroweak_couplings(all, quark);
    return all->tree[ino][quark][squark % SD_SFERMIONS];
}

static double complex squark_kinetic_term(const sd_squark_couplings *all, int i, int j)
{
    double complex sum = 0;
    for (int q = first_quark_of(i); q < first_quark_of(i) + SD_GENERATIONS; q++)
        if (!is_zero(strong(all, q, i)) && !is_zero(strong(all, q, j)))
            sum += sd_squark_kinetic_term(&(sd_self_energy){
                mass_of(all, SD_SDOWN + i), mass_of(all, SD_SDOWN + j), mass_of(all, SD_GLUINO),
                quark_mass(all, q), strong(all, q, i), strong(all, q, j), all->smearing});
    return c_f * loop_factor * sum;
}

static sd_chiral quark_kinetic_term(const sd_squark_couplings *all, int i, int j)
{
    sd_chiral sum = {0, 0};
    for (int s = first_squark_of(i); s < first_squark_of(i) + SD_SFERMIONS; s++)
        if (!is_zero(strong(all, i, s)) && !is_zero(strong(all, j, s)))
            add_to(&sum, c_f * loop_factor,
                   sd_fermion_kinetic_term(
                       &(sd_self_energy){quark_mass(all, i), quark_mass(all, j),
                                         mass_of(all, SD_GLUINO), mass_of(all, SD_SDOWN + s),
                                         strong(all, i, s), strong(all, j, s), all->smearing}));
    return sum;
}

/* A loop and its conjugate give the left- and the right-handed field the sum of both terms. */
static double gluino_kinetic_term(const sd_squark_couplings *all)
{
    const double m = mass_of(all, SD_GLUINO);
    double sum = 0;
    for (int q = 0; q < QUARKS; q++) {
        for (int s = first_squark_of(q); s < first_squark_of(q) + SD_SFERMIONS; s++) {
            const sd_chiral c = strong(all, q, s);
            if (is_zero(c))
                continue;
            const sd_chiral h = sd_fermion_kinetic_term(&(sd_self_energy){
                m, m, quark_mass(all, q), mass_of(all, SD_SDOWN + s), c, c, all->smearing});
            sum += creal(h.left + h.right);
        }
    }
    return t_f * loop_factor * sum;
}

static void need_kinetic_terms(sd_squark_couplings *all, int ino, int q, int s)
{
    for (int j = 0; !all->known.squark[s] && j < SD_SFERMIONS; j++)
        all->squark[s][j] = squark_kinetic_term(all, s, s - s % SD_SFERMIONS + j);
    for (int j = 0; !all->known.quark[q] && j < SD_GENERATIONS; j++)
        all->quark[q][j] = quark_kinetic_term(all, q - q % SD_GENERATIONS + j, q);
    all->known.squark[s] = all->known.quark[q] = true;
    if (ino == 0 && !all->known.gluino) {
        all->gluino = gluino_kinetic_term(all);
        all->known.gluino = true;
    }
}

/* The couplings of the other squarks and quarks, which the self-energies mix in. */
static void add_mixing(sd_chiral *c, sd_squark_couplings *all, int ino, int q, int s)
{
    for (int j = 0; j < SD_SFERMIONS; j++)
        if (j != s % SD_SFERMIONS && all->squark[s][j] != 0.0)
            add_to(c, -all->squark[s][j] / 2, coupling(all, ino, q, j));
    for (int j = 0; j < SD_GENERATIONS; j++) {
        const sd_chiral h = all->quark[q][j];
        if (j == q % SD_GENERATIONS || is_zero(h))
            continue;
        const sd_chiral other = coupling(all, ino, q - q % SD_GENERATIONS + j, s);
        add_to(c, -0.5, (sd_chiral){other.left * h.left, other.right * h.right});
    }
}

/* Whether the triangle changes |c|^2 by more than 2e-4 of a typical loop. Most of those that need
 * a light quark's Yukawa coupling do not. */
static bool matters(const sd_gluino_triangle *t, sd_chiral c, double g_s)
{
    const sd_chiral size = sd_gluino_vertex_size(t);
    const double interference = sqrt(sd_abs2(size.left * c.left) + sd_abs2(size.right * c.right));
    return interference + loop_factor * sd_chiral_abs2(size) > 2e-4 * g_s * g_s * sd_chiral_abs2(c);
}

static void add_triangles(sd_chiral *c, sd_squark_couplings *all, int ino, int q, int s,
                          const sd_yukawa_legs *legs)
{
    sd_gluino_triangle t = {.m_quark = quark_mass(all, q),
                            .m_x = legs->mass[1],
                            .m_squark = legs->mass[SD_SCALAR_LEG],
                            .m_gluino = mass_of(all, SD_GLUINO),
                            .smearing = all->smearing};
    for (int quark = first_quark_of(s); quark < first_quark_of(s) + SD_GENERATIONS; quark++) {
        t.at_squark = strong(all, quark, s);
        if (is_zero(t.at_squark))
            continue;
        t.m_inner_quark = quark_mass(all, quark);
        for (int j = first_squark_of(q); j < first_squark_of(q) + SD_SFERMIONS; j++) {
            t.at_quark = strong(all, q, j);
            t.at_x = coupling(all, ino, quark, j);
            t.m_inner_squark = mass_of(all, SD_SDOWN + j);
            if (!is_zero(t.at_quark) && !is_zero(t.at_x) &&
                matters(&t, *c, all->parent->parameters->g_s))
                add_to(c, sd_dipole_colour(legs, 1) * loop_factor, sd_gluino_vertex(&t));
        }
    }
}

sd_squark_couplings *sd_squark_couplings_new(const sd_parent *parent, double smearing)
{
    sd_squark_couplings *all = sd_arena_take(parent->arena, sizeof *all);
    if (!all)
        return NULL;
    all->parent = parent;
    all->smearing = smearing;
    memset(&all->known, 0, sizeof all->known);
    read_strong_couplings(all);
    return all;
}

/* The residues hold the logarithms of heavy sparticles, and are exponentiated. */
sd_chiral sd_dressed_coupling(sd_squark_couplings *all, sd_squark_vertex v, sd_chiral tree,
                              const sd_yukawa_legs *legs)
{
    const int ino = v.ino - SD_GLUINO, q = v.quark - SD_DOWN, s = v.squark - SD_SDOWN;
    need_kinetic_terms(all, ino, q, s);
    sd_chiral c = tree;
    add_mixing(&c, all, ino, q, s);
    add_triangles(&c, all, ino, q, s, legs);
    const double common = creal(all->squark[s][s % SD_SFERMIONS]) + (ino == 0 ? all->gluino : 0.0);
    const sd_chiral h = all->quark[q][q % SD_GENERATIONS];
    return (sd_chiral){c.left * exp(-(common + creal(h.left)) / 2),
                       c.right * exp(-(common + creal(h.right)) / 2)};
}
