/* The top to a quark and a W or an H+, with the Yukawa couplings of the Higgs bosons' decays. */
#include "qcd/top.h"
#include "decays/higgs/boson.h"
#include "decays/higgs/uncertainty.h"
#include "two_body/two_body.h"

bool sd_is_top_to_boson(const sd_parent *parent, const sd_vertex *v)
{
    return parent->state == sd_state_of(SD_TOP) &&
           parent->settings->scheme->higgs->qcd == SD_QCD_RESUMMED &&
           (v->b == sd_state_of(SD_W) || v->b == sd_state_of(SD_CHARGED_HIGGS));
}

/* The top's vertex is the adjoint of that of H+. */
static double width_to_charged_higgs(const sd_higgs *h, sd_particle quark)
{
    const sd_chiral c =
        sd_charged_coupling(h, SD_TOP, quark, sd_fermion_mass(h, SD_TOP, SD_MASS_RUNNING),
                            sd_fermion_mass(h, quark, SD_MASS_RUNNING));
    return sd_width_f_fs(h->mass, h->model->mass[quark], h->model->mass[SD_CHARGED_HIGGS],
                         sd_chiral_bar(c));
}

static void add_mode(const sd_higgs *h, const sd_vertex *v)
{
    const sd_particle quark = sd_particle_of(v->a);
    const bool to_w = v->b == sd_state_of(SD_W);
    const double tree = to_w ? sd_tree_width(h->parent, v) : width_to_charged_higgs(h, quark);
    if (tree == 0)
        return;
    const double ratio = fmin(fmax(sd_sq(sd_mass_of(h->model, v->b) / h->mass), 1e-12), 0.999);
    const double nlo = to_w ? sd_top_to_vector_nlo(ratio) : sd_top_to_scalar_nlo(ratio);
    const double correction = h->qcd == SD_WITHOUT_QCD ? 0.0 : h->at_mass.a * nlo;
    sd_add_higgs_line(h, v->a, v->b, tree * fmax(1 + correction, 0.0),
                      sd_top_uncertainty(h, to_w ? SD_NO_PARTICLE : quark, correction));
}

void sd_add_top_to_bosons(sd_parent *top)
{
    const sd_higgs h = sd_higgs_of(top, SD_CHARGED_HIGGS);
    const sd_vertex_list list = sd_vertices_of(top->vertices, top->state);
    for (int i = 0; i < list.count; i++)
        if (sd_is_top_to_boson(top, &list.at[i]))
            add_mode(&h, &list.at[i]);
}
