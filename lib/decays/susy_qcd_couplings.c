/* Inside the loops, g_s is the parent's. The other couplings are those of the file's scale, which
 * all parents share: the difference is of second order. */
#include "decays/susy_qcd_couplings.h"

sd_squark_loops sd_squark_loops_of(const sd_parent *parent)
{
    const sd_parameters *own = parent->parameters, *file = &parent->model->parameters;
    const double ratio = file->g_s > 0 ? own->g_s / file->g_s : 0.0;
    return (sd_squark_loops){.all = sd_squark_couplings_of(parent),
                             .unit = 1 / own->scale,
                             .strength = sd_sq(ratio / (4 * SD_PI)),
                             .log_scale = 2 * log(own->scale / file->scale),
                             .g_s_ratio = ratio};
}

/* The couplings of the other squarks and quarks, which the self-energies mix in. */
static void add_mixing(sd_chiral *c, const sd_squark_couplings *all, double strength, int ino,
                       int q, int s)
{
    const sd_leg *squark = &all->squarks[s], *quark = &all->quarks[q];
    for (const sd_admixture *a = squark->others; a < squark->others + squark->mixed; a++)
        sd_add_to_chiral(c, -strength / 2 * a->h.left, sd_ino_coupling(all, ino, q, a->j));
    for (const sd_admixture *a = quark->others; a < quark->others + quark->mixed; a++) {
        const sd_chiral other = sd_ino_coupling(all, ino, a->j, s);
        c->left -= strength / 2 * other.left * a->h.left;
        c->right -= strength / 2 * other.right * a->h.right;
    }
}

/* Whether the triangle changes |c|^2 by more than 2e-4 of a typical loop. Most of those that need
 * a light quark's Yukawa coupling do not. */
static bool matters(const sd_gluino_triangle *t, sd_moduli c, double g_s)
{
    const sd_moduli size = sd_gluino_vertex_size(t);
    const double interference = sqrt(sd_sq(size.left * c.left) + sd_sq(size.right * c.right));
    return interference + (sd_sq(size.left) + sd_sq(size.right)) / sd_sq(4 * SD_PI) >
           2e-4 * g_s * g_s * (sd_sq(c.left) + sd_sq(c.right));
}

static sd_chiral triangles(const sd_squark_loops *loops, sd_moduli tree, int ino, int q, int s,
                           const sd_yukawa_legs *legs)
{
    const sd_squark_couplings *all = loops->all;
    const sd_partners *quarks = &all->squarks[s].partners, *squarks = &all->quarks[q].partners;
    sd_gluino_triangle t;
    t.m_quark = all->quark_mass[q] > 0 ? legs->mass[0] : 0.0;
    t.m_x = legs->mass[1];
    t.m_squark = legs->mass[SD_SCALAR_LEG];
    t.m_gluino = all->model->mass[SD_GLUINO] * loops->unit;
    t.smearing = SD_LOOP_SMEARING;
    sd_chiral sum = {0, 0};
    for (const int *quark = quarks->at; quark < quarks->at + quarks->count; quark++) {
        t.at_squark = sd_ino_coupling(all, 0, *quark, s);
        t.m_inner_quark = all->quark_mass[*quark] * loops->unit;
        for (const int *j = squarks->at; j < squarks->at + squarks->count; j++) {
            t.at_x = sd_ino_coupling(all, ino, *quark, *j);
            t.at_quark = sd_ino_coupling(all, 0, q, *j);
            t.m_inner_squark = all->model->mass[SD_SDOWN + *j] * loops->unit;
            if (!sd_chiral_is_zero(t.at_x) && matters(&t, tree, all->model->parameters.g_s)) {
                const sd_chiral term = sd_gluino_vertex(&t);
                sum = (sd_chiral){sum.left + term.left, sum.right + term.right};
            }
        }
    }
    return sum;
}

static sd_moduli diagonal_term(const sd_squark_loops *loops, const sd_leg *l)
{
    return (sd_moduli){loops->strength * (l->own.left + loops->log_scale * l->slope.left),
                       loops->strength * (l->own.right + loops->log_scale * l->slope.right)};
}

/* The residues hold the logarithms of heavy sparticles, and are exponentiated. */
sd_chiral sd_dressed_coupling(const sd_squark_loops *loops, sd_squark_vertex v, sd_chiral tree,
                              const sd_yukawa_legs *legs)
{
    sd_squark_couplings *all = loops->all;
    const int ino = v.ino - SD_GLUINO, q = v.quark - SD_DOWN, s = v.squark - SD_SDOWN;
    sd_prepare_ino(all, ino);
    sd_prepare_quark(all, q);
    sd_prepare_squark(all, s);
    const double strength = loops->strength * (ino == 0 ? loops->g_s_ratio : 1.0);
    const double weight = strength * sd_dipole_colour(legs, 1);
    const sd_chiral loop = triangles(loops, sd_moduli_of(tree), ino, q, s, legs);
    sd_chiral c = {tree.left + weight * loop.left, tree.right + weight * loop.right};
    add_mixing(&c, all, strength, ino, q, s);
    const double common = diagonal_term(loops, &all->squarks[s]).left +
                          (ino == 0 ? diagonal_term(loops, &all->gluino).left : 0.0);
    const sd_moduli h = diagonal_term(loops, &all->quarks[q]);
    return (sd_chiral){c.left * exp(-(common + h.left) / 2),
                       c.right * exp(-(common + h.right) / 2)};
}

/* The A terms stay at the file's scale, so their logarithm of the gluino's mass does too. */
static double complex quark_triangles(const sd_squark_loops *loops, const sd_higgs_couplings *higgs,
                                      int from, int to, const sd_yukawa_legs *legs)
{
    const sd_squark_couplings *all = loops->all;
    const sd_partners *firsts = &all->squarks[from].partners, *seconds = &all->squarks[to].partners;
    sd_quark_triangle t = {.m_from = legs->mass[0],
                           .m_to = legs->mass[1],
                           .m_scalar = legs->mass[SD_SCALAR_LEG],
                           .m_gluino = all->model->mass[SD_GLUINO] * loops->unit,
                           .log_scale_of_a = -loops->log_scale,
                           .smearing = SD_LOOP_SMEARING};
    double complex sum = 0;
    for (const int *q = firsts->at; q < firsts->at + firsts->count; q++)
        for (const int *r = seconds->at; r < seconds->at + seconds->count; r++) {
            t.at_scalar = higgs->quarks[*q][*r];
            if (sd_chiral_is_zero(t.at_scalar))
                continue;
            t.at_from = sd_ino_coupling(all, 0, *q, from);
            t.at_to = sd_ino_coupling(all, 0, *r, to);
            t.m_first_quark = all->quark_mass[*q] * loops->unit;
            t.m_second_quark = all->quark_mass[*r] * loops->unit;
            sum += sd_quark_triangle_term(&t);
        }
    return sum / loops->unit;
}

/* 2 g_s^2 (P_L - P_R) from squark i to squark k: the chiral sign in the D term. */
static double complex d_term(const sd_squark_couplings *all, int i, int k)
{
    const sd_partners *quarks = &all->squarks[i].partners;
    double complex sum = 0;
    for (const int *q = quarks->at; q < quarks->at + quarks->count; q++) {
        const sd_chiral in = sd_ino_coupling(all, 0, *q, i), out = sd_ino_coupling(all, 0, *q, k);
        sum += out.left * conj(in.left) - out.right * conj(in.right);
    }
    return sum;
}

/* Two squarks meet the Higgs boson, and scatter through the quartic coupling of the D term. */
static double complex squark_bubbles(const sd_squark_loops *loops, sd_higgs_couplings *higgs,
                                     int from, int to)
{
    const sd_squark_couplings *all = loops->all;
    const int first_k = from - from % SD_SFERMIONS, first_l = to - to % SD_SFERMIONS;
    double complex out[SD_SFERMIONS], sum = 0;
    for (int l = 0; l < SD_SFERMIONS; l++)
        out[l] = conj(d_term(all, to, first_l + l));
    for (int k = first_k; k < first_k + SD_SFERMIONS; k++) {
        const double complex in = d_term(all, from, k);
        for (int l = 0; in != 0.0 && l < SD_SFERMIONS; l++) {
            const double complex g = out[l] * higgs->squarks[k][first_l + l];
            if (g != 0.0)
                sum += in * g * (sd_squark_bubble(all, higgs, k, first_l + l) + loops->log_scale);
        }
    }
    return sum == 0.0 ? 0.0 : -sum / sd_sq(2 * all->model->parameters.g_s);
}

/* The couplings of the other squarks, which the self-energies mix in. */
static double complex admixtures(const sd_squark_couplings *all, const sd_higgs_couplings *higgs,
                                 int from, int to)
{
    const sd_leg *in = &all->squarks[from], *out = &all->squarks[to];
    double complex sum = 0;
    for (const sd_admixture *a = in->others; a < in->others + in->mixed; a++)
        sum += conj(a->h.left) * higgs->squarks[a->j][to];
    for (const sd_admixture *a = out->others; a < out->others + out->mixed; a++)
        sum += a->h.left * higgs->squarks[from][a->j];
    return -sum / 2;
}

double complex sd_dressed_trilinear(const sd_squark_loops *loops, sd_trilinear_vertex v,
                                    double complex tree, const sd_yukawa_legs *legs)
{
    sd_squark_couplings *all = loops->all;
    sd_higgs_couplings *higgs = sd_higgs_couplings_of(all, v.higgs);
    if (!higgs)
        return tree;
    const int from = v.from - SD_SDOWN, to = v.to - SD_SDOWN;
    sd_prepare_squark(all, from);
    sd_prepare_squark(all, to);
    const double complex vertex =
        quark_triangles(loops, higgs, from, to, legs) + squark_bubbles(loops, higgs, from, to);
    const double residues = diagonal_term(loops, &all->squarks[from]).left +
                            diagonal_term(loops, &all->squarks[to]).left;
    return (tree + loops->strength * (SD_C_F * vertex + admixtures(all, higgs, from, to))) *
           exp(-residues / 2);
}
