/* Higgs bosons to W W and Z Z, and to another Higgs boson with a W or Z. */
#include "decays/higgs/boson.h"
#include "decays/higgs/uncertainty.h"
#include "kinematics/kallen.h"
#include "two_body/two_body.h"

/* The mass that the gauge coupling and the vev give the W or Z. */
static double coupling_mass(const sd_higgs *h, sd_particle vector)
{
    if (h->rules->measured_inputs)
        return h->model->mass[vector];
    const sd_vector_couplings c = sd_vector_couplings_of(h->parent->parameters);
    return h->v / 2 * (vector == SD_W ? c.g : sqrt(sd_sq(c.g) + sd_sq(c.g_prime)));
}

/* The sum of the squared left and right charges under the Z, for |T3| = 1/2. */
static double z_charges(double charge, double sin2_theta)
{
    return sd_sq(0.5 - charge * sin2_theta) + sd_sq(charge * sin2_theta);
}

/* It decays to every quark and lepton but the top, all taken as massless. */
static sd_unstable line_of(const sd_higgs *h, sd_particle vector)
{
    const double mass = h->model->mass[vector], s2 = h->sin2_theta;
    const double a = h->qcd == SD_QCD_RESUMMED ? sd_alpha_s(h->parent->qcd, mass) / SD_PI : 0.0;
    const double colours = 3 * (1 + a);
    const double charges =
        vector == SD_W ? (3 + 2 * colours) / 2
                       : 3 * (z_charges(0, s2) + z_charges(1, s2)) +
                             colours * (2 * z_charges(2.0 / 3, s2) + 3 * z_charges(1.0 / 3, s2));
    const double rate = sd_sq(2 * coupling_mass(h, vector) / h->v) * charges * mass / (24 * SD_PI);
    return (sd_unstable){mass, rate, h->rules->line_shapes ? rate : 0.0};
}

static double vector_pair_width(const sd_higgs *h, sd_particle vector)
{
    const sd_unstable line = line_of(h, vector);
    const double g = 2 * sd_sq(coupling_mass(h, vector)) / h->v * h->reduced_vector;
    if (h->rules->line_shapes)
        return sd_off_shell_s_vv_both(h->mass, line, g);
    if (sd_is_open(h->mass, line.mass, line.mass))
        return sd_width_s_vv(h->mass, line.mass, line.mass, g);
    sd_warn_at_sharp_threshold(h, 2 * line.mass, line);
    return sd_off_shell_s_vv_either(h->mass, line, g);
}

void sd_add_higgs_to_vector_pairs(const sd_higgs *h)
{
    if (h->reduced_vector == 0)
        return;
    const sd_state w = sd_state_of(SD_W), z = sd_state_of(SD_Z);
    const double uncertainty = sd_vector_uncertainty(h->reduced_vector);
    sd_add_higgs_line(h, w, sd_anti(w), vector_pair_width(h, SD_W), uncertainty);
    sd_add_higgs_line(h, z, z, vector_pair_width(h, SD_Z) / 2, uncertainty);
}

bool sd_is_higgs_to_scalar_and_vector(sd_state s, const sd_vertex *v)
{
    const sd_particle vector = sd_particle_of(v->b);
    return (vector == SD_W || vector == SD_Z) && sd_is_higgs(sd_particle_of(v->a)) &&
           sd_is_higgs(sd_particle_of(s));
}

static double scalar_and_vector_width(const sd_higgs *h, const sd_vertex *v)
{
    const double m_scalar = sd_mass_of(h->model, v->a);
    const sd_unstable line = line_of(h, sd_particle_of(v->b));
    const bool sharp = !h->rules->line_shapes && sd_is_open(h->mass, m_scalar, line.mass);
    if (sharp || !sd_has_off_shell_modes(h))
        return sd_tree_width(h->parent, v);
    sd_warn_at_sharp_threshold(h, m_scalar + line.mass, line);
    return sd_off_shell_s_sv(h->mass, m_scalar, line, v->g);
}

void sd_add_higgs_to_scalar_and_vector(const sd_higgs *h)
{
    const sd_vertex_list list = sd_vertices_of(h->parent->vertices, h->parent->state);
    for (int i = 0; i < list.count; i++) {
        const sd_vertex *v = &list.at[i];
        if (!sd_is_higgs_to_scalar_and_vector(h->parent->state, v) ||
            sd_mass_of(h->model, v->a) >= h->mass)
            continue;
        const double reduced = cabs(v->g) * h->v / coupling_mass(h, sd_particle_of(v->b));
        sd_add_higgs_line(h, v->a, v->b, scalar_and_vector_width(h, v),
                          sd_vector_uncertainty(reduced));
    }
}
