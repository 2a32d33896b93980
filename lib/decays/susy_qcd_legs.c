#include "decays/susy_qcd_legs.h"

#include "decays/propagators.h"
#include "loops/passarino_veltman.h"

#include <string.h>

static const double t_f = 0.5;

/* Of a Majorana ino's two conjugate vertices, either gives the coupling. */
static void read_tree(sd_squark_couplings *all, int ino)
{
    memset(all->tree[ino], 0, sizeof all->tree[ino]);
    const sd_vertex_list list = sd_vertices_of(all->vertices, sd_state_of(SD_GLUINO + ino));
    for (int i = 0; i < list.count; i++) {
        const sd_vertex *v = &list.at[i];
        const int quark = sd_particle_of(v->a) - SD_DOWN, squark = sd_particle_of(v->b) - SD_SDOWN;
        if (squark >= 0 && squark < SD_SQUARKS)
            all->tree[ino][quark][squark % SD_SFERMIONS] = sd_quark_coupling(v);
    }
    all->has_tree[ino] = true;
}

static void join(sd_squark_couplings *all, int q, int s)
{
    const sd_chiral c = sd_ino_coupling(all, 0, q, s);
    if (sd_chiral_is_zero(c))
        return;
    sd_leg *quark = &all->quarks[q], *squark = &all->squarks[s];
    quark->partners.at[quark->partners.count++] = s;
    squark->partners.at[squark->partners.count++] = q;
    quark->slope.left += SD_C_F * sd_abs2(c.left) / 2;
    quark->slope.right += SD_C_F * sd_abs2(c.right) / 2;
    squark->slope.left += SD_C_F * sd_chiral_abs2(c);
    all->gluino.slope.left += t_f * sd_chiral_abs2(c) / 2;
}

static sd_squark_couplings *new_couplings(const sd_parent *parent)
{
    sd_squark_couplings *all = sd_arena_take(parent->propagators->arena, sizeof *all);
    if (!all)
        return NULL;
    all->model = parent->model;
    all->vertices = parent->propagators->vertices;
    all->arena = parent->propagators->arena;
    memset(all->higgs, 0, sizeof all->higgs);
    memset(all->has_tree, 0, sizeof all->has_tree);
    memset(all->quarks, 0, sizeof all->quarks);
    memset(all->squarks, 0, sizeof all->squarks);
    all->gluino = (sd_leg){0};
    read_tree(all, 0);
    for (int q = 0; q < SD_QUARKS; q++) {
        all->quark_mass[q] = q % SD_GENERATIONS == 2 ? all->model->mass[SD_DOWN + q] : 0.0;
        for (int j = 0; j < SD_SFERMIONS; j++)
            join(all, q, q / SD_GENERATIONS * SD_SFERMIONS + j);
    }
    return all;
}

sd_squark_couplings *sd_squark_couplings_of(const sd_parent *parent)
{
    sd_propagators *shared = parent->propagators;
    if (!shared->squark_couplings)
        shared->squark_couplings = new_couplings(parent);
    return shared->squark_couplings;
}

static sd_self_energy self_energy(const sd_squark_couplings *all, const double masses[4],
                                  sd_chiral c_i, sd_chiral c_j)
{
    const double unit = 1 / all->model->parameters.scale;
    return (sd_self_energy){
        masses[0] * unit, masses[1] * unit, masses[2] * unit, masses[3] * unit, c_i, c_j,
        SD_LOOP_SMEARING};
}

static void add_kinetic_term(sd_leg *l, bool diagonal, int j, sd_chiral h)
{
    if (diagonal)
        l->own = (sd_moduli){creal(h.left), creal(h.right)};
    else if (!sd_chiral_is_zero(h))
        l->others[l->mixed++] = (sd_admixture){j, h};
}

static void dress_squark(sd_squark_couplings *all, int s)
{
    sd_leg *l = &all->squarks[s];
    const double *mass = all->model->mass;
    for (int j = s - s % SD_SFERMIONS, end = j + SD_SFERMIONS; j < end; j++) {
        double complex sum = 0;
        for (int n = 0; n < l->partners.count; n++) {
            const int q = l->partners.at[n];
            const double masses[] = {mass[SD_SDOWN + s], mass[SD_SDOWN + j], mass[SD_GLUINO],
                                     all->quark_mass[q]};
            if (sd_chiral_is_zero(sd_ino_coupling(all, 0, q, j)))
                continue;
            const sd_self_energy loop = self_energy(all, masses, sd_ino_coupling(all, 0, q, s),
                                                    sd_ino_coupling(all, 0, q, j));
            sum += SD_C_F * sd_squark_kinetic_term(&loop);
        }
        add_kinetic_term(l, j == s, j, (sd_chiral){sum, 0});
    }
    l->known = true;
}

static void dress_quark(sd_squark_couplings *all, int q)
{
    sd_leg *l = &all->quarks[q];
    const double *mass = all->model->mass;
    for (int j = q - q % SD_GENERATIONS, end = j + SD_GENERATIONS; j < end; j++) {
        sd_chiral sum = {0, 0};
        for (int n = 0; n < l->partners.count; n++) {
            const int s = l->partners.at[n];
            const double masses[] = {all->quark_mass[j], all->quark_mass[q], mass[SD_GLUINO],
                                     mass[SD_SDOWN + s]};
            if (sd_chiral_is_zero(sd_ino_coupling(all, 0, j, s)))
                continue;
            const sd_self_energy loop = self_energy(all, masses, sd_ino_coupling(all, 0, j, s),
                                                    sd_ino_coupling(all, 0, q, s));
            sd_add_to_chiral(&sum, SD_C_F, sd_fermion_kinetic_term(&loop));
        }
        add_kinetic_term(l, j == q, j, sum);
    }
    l->known = true;
}

/* A loop and its conjugate give the left- and the right-handed field the sum of both terms. */
static void dress_gluino(sd_squark_couplings *all)
{
    const double *mass = all->model->mass;
    for (int q = 0; q < SD_QUARKS; q++)
        for (int n = 0; n < all->quarks[q].partners.count; n++) {
            const int s = all->quarks[q].partners.at[n];
            const double masses[] = {mass[SD_GLUINO], mass[SD_GLUINO], all->quark_mass[q],
                                     mass[SD_SDOWN + s]};
            const sd_chiral c = sd_ino_coupling(all, 0, q, s);
            const sd_self_energy loop = self_energy(all, masses, c, c);
            const sd_chiral h = sd_fermion_kinetic_term(&loop);
            all->gluino.own.left += t_f * creal(h.left + h.right);
        }
    all->gluino.known = true;
}

void sd_prepare_ino(sd_squark_couplings *all, int ino)
{
    if (!all->has_tree[ino])
        read_tree(all, ino);
    if (ino == 0 && !all->gluino.known)
        dress_gluino(all);
}

void sd_prepare_quark(sd_squark_couplings *all, int quark)
{
    if (!all->quarks[quark].known)
        dress_quark(all, quark);
}

void sd_prepare_squark(sd_squark_couplings *all, int squark)
{
    if (!all->squarks[squark].known)
        dress_squark(all, squark);
}

static void read_higgs(sd_higgs_couplings *couplings, sd_vertices *vertices, sd_state higgs)
{
    const sd_vertex_list list = sd_vertices_of(vertices, higgs);
    for (const sd_vertex *listed = list.at; listed < list.at + list.count; listed++) {
        if (sd_numbers_of(listed->a)->colours != 3)
            continue;
        const sd_vertex v = listed->a & 1 ? sd_vertex_reversed(higgs, *listed) : *listed;
        const sd_particle from = sd_particle_of(v.b), to = sd_particle_of(v.a);
        if (sd_is_sparticle(to))
            couplings->squarks[from - SD_SDOWN][to - SD_SDOWN] = v.g;
        else
            couplings->quarks[from - SD_DOWN][to - SD_DOWN] = v.c;
    }
}

sd_higgs_couplings *sd_higgs_couplings_of(sd_squark_couplings *all, sd_state higgs)
{
    sd_higgs_couplings **kept = &all->higgs[higgs - sd_state_of(SD_HIGGS)];
    if (*kept)
        return *kept;
    *kept = sd_arena_take(all->arena, sizeof **kept);
    if (*kept) {
        **kept = (sd_higgs_couplings){.mass = sd_mass_of(all->model, higgs)};
        read_higgs(*kept, all->vertices, higgs);
    }
    return *kept;
}

double sd_squark_bubble(const sd_squark_couplings *all, sd_higgs_couplings *higgs, int k, int l)
{
    if (higgs->bubbles[k][l] == 0.0) {
        const double unit = 1 / all->model->parameters.scale, *mass = &all->model->mass[SD_SDOWN];
        const double p = sd_sq(higgs->mass * unit);
        higgs->bubbles[k][l] = higgs->bubbles[l][k] =
            sd_bubble_of(p, sd_sq(sd_max(mass[k], mass[l]) * unit),
                         sd_sq(sd_min(mass[k], mass[l]) * unit), SD_LOOP_SMEARING * (p + 1e-12))
                .b0;
    }
    return higgs->bubbles[k][l];
}
