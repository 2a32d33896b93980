/* Gauge invariance ties every vertex of a W or Z to that of its Goldstone boson and to the masses,
 * which come from matrices that the Lagrangian in lib/couplings never sees. */
#include "couplings/vertices.h"
#include "couplings/lagrangian.h"

#include "../support/random_model.h"
#include "../support/suite.h"

enum { POINTS = 4 * (ALL_FEATURES + 1) };

static sd_state eaten_by(sd_state vector)
{
    return sd_state_of(sd_particle_of(vector) == SD_W ? SD_GOLDSTONE_W : SD_GOLDSTONE_Z) +
           (vector & 1);
}

/* k_mu M^mu = phase M_V M(Goldstone), with the phase set by how Hu holds the Goldstone boson. */
static double complex ward_phase(sd_state vector)
{
    return sd_particle_of(vector) == SD_Z ? I : vector & 1 ? 1.0 : -1.0;
}

static void check_ward_identity(const sd_model *model, sd_vertices *vertices, sd_state s,
                                sd_state a, sd_state vector)
{
    const sd_vertex gauge = sd_vertex_between(vertices, s, a, vector);
    const sd_vertex scalar = sd_vertex_between(vertices, s, a, eaten_by(vector));
    const double m = sd_mass_of(model, s), m_a = sd_mass_of(model, a);
    const double complex unit = ward_phase(vector) * sd_mass_of(model, vector);
    double violation = 0;
    if (sd_numbers_of(s)->spin == SD_SCALAR)
        violation = cabs((m * m - m_a * m_a) * gauge.g - unit * scalar.g) / (m + m_a);
    else
        violation = cabs(m * gauge.c.right - m_a * gauge.c.left - unit * scalar.c.left) +
                    cabs(m * gauge.c.left - m_a * gauge.c.right - unit * scalar.c.right);
    if (!(violation < 1e-7))
        ck_abort_msg("%d -> %d %d violates it by %g GeV", sd_pdg_of(s), sd_pdg_of(a),
                     sd_pdg_of(vector), violation);
}

static bool is_physical(const sd_model *model, sd_state s)
{
    const sd_particle p = sd_particle_of(s);
    return p >= SD_DOWN && model->present[p] && !sd_is_goldstone(p) &&
           !(s & 1 && sd_particles[p].self_conjugate);
}

START_TEST(every_vertex_of_a_vector_obeys_its_ward_identity)
{
    const sd_model model = random_model(_i, _i & ALL_FEATURES);
    sd_arena arena = {0};
    sd_vertices *vertices = sd_vertices_new(&model, &model.parameters, &arena);
    for (sd_state s = 0; s < SD_STATES; s++) {
        for (sd_state a = 0; a < SD_STATES; a++) {
            const int charge = sd_thrice_charge_of(s) - sd_thrice_charge_of(a);
            if (is_physical(&model, s) && is_physical(&model, a) && charge % 3 == 0 &&
                charge * charge <= 9 && sd_numbers_of(s)->spin == sd_numbers_of(a)->spin)
                check_ward_identity(&model, vertices, s, a,
                                    charge ? sd_state_of(SD_W) + (charge < 0) : sd_state_of(SD_Z));
        }
    }
    sd_arena_release(&arena);
}
END_TEST

/* h G+ G- = -m_h^2 (h W W)/(2 M_W^2): the self-couplings know the masses. */
START_TEST(goldstone_pairs_couple_to_the_higgs_mass)
{
    const sd_model model = random_model(_i, _i & ALL_FEATURES);
    sd_arena arena = {0};
    sd_vertices *vertices = sd_vertices_new(&model, &model.parameters, &arena);
    for (sd_particle h = SD_HIGGS; h < SD_CHARGED_HIGGS; h++) {
        for (sd_particle p = SD_Z; p <= SD_W; p++) {
            const sd_state s = sd_state_of(h), v = sd_state_of(p), g = eaten_by(v);
            const double complex gauge = sd_vertex_between(vertices, s, v, sd_anti(v)).g;
            const double complex scalar = sd_vertex_between(vertices, s, g, sd_anti(g)).g;
            ck_assert_double_lt(cabs(scalar + gauge * sd_sq(model.mass[h] / model.mass[p]) / 2),
                                1e-7);
        }
    }
    sd_arena_release(&arena);
}
END_TEST

START_TEST(vertices_conserve_charge_and_r_parity_and_photons_see_only_the_charge)
{
    const sd_model model = random_model(_i, _i & ALL_FEATURES);
    const sd_parameters *p = &model.parameters;
    const double e = p->g * p->g_prime / hypot(p->g, p->g_prime);
    sd_arena arena = {0};
    sd_vertices *vertices = sd_vertices_new(&model, p, &arena);
    for (sd_state s = 0; s < SD_STATES; s++) {
        const sd_vertex_list list = sd_vertices_of(vertices, s);
        for (int i = 0; is_physical(&model, s) && i < list.count; i++) {
            const sd_vertex *v = &list.at[i];
            ck_assert(sd_thrice_charge_of(s) ==
                      sd_thrice_charge_of(v->a) + sd_thrice_charge_of(v->b));
            ck_assert(
                sd_is_sparticle(sd_particle_of(s)) ==
                (sd_is_sparticle(sd_particle_of(v->a)) != sd_is_sparticle(sd_particle_of(v->b))));
            if (v->b == sd_state_of(SD_PHOTON) && v->a == s)
                assert_close(creal(v->c.left), -e * sd_thrice_charge_of(s) / 3, 1e-12);
            else if (v->b == sd_state_of(SD_PHOTON))
                ck_assert_double_lt(sd_chiral_abs2(v->c), 1e-22);
        }
    }
    sd_arena_release(&arena);
}
END_TEST

START_TEST(the_most_general_lagrangian_fits_its_table)
{
    sd_model model = random_model(1, ALL_FEATURES);
    sd_parameters *p = &model.parameters;
    p->delta_lambda_up = p->delta_lambda_mixed = p->delta_singlet = 0.1;
    if (_i == 1)
        p->g = p->g_prime = p->g_s = p->v = p->lambda = p->ckm[0][0] = NAN;
    static sd_lagrangian lagrangian;
    sd_write_lagrangian(&lagrangian, p, true);
    ck_assert_int_lt(lagrangian.count, SD_MOST_TERMS);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, every_vertex_of_a_vector_obeys_its_ward_identity, 0, POINTS);
    tcase_add_loop_test(tests, goldstone_pairs_couple_to_the_higgs_mass, 0, POINTS);
    tcase_add_loop_test(tests,
                        vertices_conserve_charge_and_r_parity_and_photons_see_only_the_charge, 0,
                        ALL_FEATURES + 1);
    tcase_add_loop_test(tests, the_most_general_lagrangian_fits_its_table, 0, 2);
}
