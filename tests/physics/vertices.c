/* Every vertex is a Feynman rule of the Lagrangian. Gauge invariance also ties those of a W or Z to
 * those of its Goldstone boson, and to masses from matrices that lib/couplings never sees. */
#include "couplings/vertices.h"
#include "couplings/crossing.h"

#include "../support/lagrangian/feynman_rules.h"
#include "../support/random_model.h"
#include "../support/suite.h"

enum { POINTS = 4 * (ALL_FEATURES + 1) };

/* k_mu M^mu = phase M_V M(Goldstone), with the phase set by how Hu holds the Goldstone boson. */
static double complex ward_phase(sd_state vector)
{
    return sd_particle_of(vector) == SD_Z ? I : vector & 1 ? 1.0 : -1.0;
}

static void check_ward_identity(const sd_model *model, sd_vertices *vertices, sd_state s,
                                sd_state a, sd_state vector)
{
    const sd_vertex gauge = sd_vertex_between(vertices, s, a, vector);
    const sd_vertex scalar = sd_vertex_between(vertices, s, a, sd_goldstone_of(vector));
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
            const sd_state s = sd_state_of(h), v = sd_state_of(p), g = sd_goldstone_of(v);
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

static double complex random_complex(unsigned long long *state)
{
    return CMPLX(random_between(state, -1, 1), random_between(state, -1, 1));
}

/* The Feynman rules need no mass matrix, so the Higgs sector may have phases that it would lack. */
static sd_model model_with_every_term(int features)
{
    sd_model model = random_model(features, features);
    sd_parameters *p = &model.parameters;
    unsigned long long state = (unsigned)features + 1;
    model.present[SD_GRAVITINO] = true;
    p->g_vector = 0.66;
    p->g_prime_vector = 0.34;
    p->delta_lambda_up = 0.1;
    if (!(features & WITH_PHASES))
        return model;
    double complex *phased[] = {&p->lambda,  &p->kappa,    &p->a_lambda,
                                &p->a_kappa, &p->mu_prime, &p->singlet_vev};
    for (int i = 0; i < SD_COUNT(phased); i++)
        *phased[i] *= random_complex(&state);
    p->delta_lambda_mixed = random_complex(&state);
    p->delta_singlet = 100 * random_complex(&state);
    p->trilinear[SD_UP_TYPE][1][2] += 100 * random_complex(&state);
    for (int i = 0; i < SD_HIGGSES; i++)
        for (int a = 0; a < SD_NEUTRAL_SCALARS; a++)
            model.mixing.higgs[i][a] = random_complex(&state);
    return model;
}

/* Takes each vertex off the rules, of which nothing may be left. */
static void check_rules(const sd_model *model, sd_vertices *vertices, sd_state s)
{
    static feynman_rules rules;
    derive_feynman_rules(model, s, &rules);
    const sd_vertex_list list = sd_vertices_of(vertices, s);
    for (int i = 0; i < list.count; i++) {
        const sd_vertex *v = &list.at[i];
        sd_chiral *rule = &rules.to[v->a][v->b];
        *rule = (sd_chiral){rule->left - v->c.left, rule->right - v->c.right};
        rules.to[v->b][v->a] = *rule;
    }
    for (sd_state a = 0; a < SD_STATES; a++)
        for (sd_state b = a; b < SD_STATES; b++)
            if (!(sd_chiral_abs2(rules.to[a][b]) < 1e-19))
                ck_abort_msg("state %d -> %d %d is off by %g", s, a, b,
                             sqrt(sd_chiral_abs2(rules.to[a][b])));
}

START_TEST(the_vertices_are_the_feynman_rules_of_the_lagrangian)
{
    const sd_model model = model_with_every_term(_i);
    sd_arena arena = {0};
    sd_vertices *vertices = sd_vertices_new(&model, &model.parameters, &arena);
    for (sd_state s = 0; s < SD_STATES; s++)
        if (s == sd_state_of(sd_particle_of(s)) || !sd_numbers_of(s)->self_conjugate)
            check_rules(&model, vertices, s);
    sd_arena_release(&arena);
}
END_TEST

START_TEST(no_list_outgrows_its_room_even_if_nothing_cancels)
{
    sd_model model = model_with_every_term(ALL_FEATURES);
    sd_parameters *p = &model.parameters;
    p->g = p->g_prime = p->g_s = p->g_vector = p->v = p->lambda = NAN;
    sd_arena arena = {0};
    sd_vertices *vertices = sd_vertices_new(&model, p, &arena);
    for (sd_particle i = 0; i < SD_PARTICLES; i++)
        ck_assert_int_lt(sd_vertices_of(vertices, sd_state_of(i)).count, SD_MOST_VERTICES - 32);
    sd_arena_release(&arena);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, every_vertex_of_a_vector_obeys_its_ward_identity, 0, POINTS);
    tcase_add_loop_test(tests, goldstone_pairs_couple_to_the_higgs_mass, 0, POINTS);
    tcase_add_loop_test(tests,
                        vertices_conserve_charge_and_r_parity_and_photons_see_only_the_charge, 0,
                        ALL_FEATURES + 1);
    tcase_add_loop_test(tests, the_vertices_are_the_feynman_rules_of_the_lagrangian, 0,
                        ALL_FEATURES + 1);
    tcase_add_test(tests, no_list_outgrows_its_room_even_if_nothing_cancels);
}
