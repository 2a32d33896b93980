/* The sparticle loops in the Yukawa couplings, against self-energies that are summed over the mass
 * eigenstates with the couplings of the vertex table. */
#include "decays/higgs/thresholds.h"
#include "couplings/vertices.h"
#include "decays/higgs/boson.h"
#include "decays/higgs/sfermion_pair.h"
#include "midpoint.h"
#include "widths.h"

static const double loop_factor = 1 / (16 * SD_PI * SD_PI);

/* B0 at rest for two masses, and its derivative by the squared momentum. */
typedef struct {
    double value, slope;
} bubble;

static bubble bubble_of(double first, double second)
{
    enum { POINTS = 60 };
    bubble b = {0};
    for (int i = 0; i < POINTS; i++) {
        const node n = node_of(i, POINTS);
        const double mean = n.x * sd_sq(first) + (1 - n.x) * sd_sq(second);
        b.value -= n.weight * log(mean / 1e8);
        b.slope += n.weight * n.x * (1 - n.x) / mean;
    }
    return b;
}

/* Sparticles far above v, and the same Yukawa couplings for any tan(beta). */
static sd_model heavy_model(int seed, double tan_beta)
{
    test_point point = scaled_point(seed, WITH_PHASES, 100);
    point.model.parameters.tan_beta = tan_beta;
    ck_assert(diagonalise(&point));
    return point.model;
}

/* The part of the self-energy that flips the chirality, over the mass at tree level. */
static double complex mass_loops(const sd_model *model, sd_particle fermion, double alpha_s)
{
    sd_parameters p = model->parameters;
    p.g_s = sqrt(4 * SD_PI * alpha_s);
    sd_arena arena = {0};
    const sd_vertex_list list =
        sd_vertices_of(sd_vertices_new(model, &p, &arena), sd_state_of(fermion));
    double complex sum = 0;
    for (const sd_vertex *v = list.at; v < list.at + list.count; v++) {
        const sd_particle ino = sd_particle_of(v->a);
        if (sd_is_sparticle(ino) && ino != SD_GRAVITINO)
            sum -= (ino == SD_GLUINO ? 4.0 / 3 : 1.0) * conj(v->c.right) * v->c.left *
                   model->mass[ino] * bubble_of(model->mass[ino], sd_mass_of(model, v->b)).value;
    }
    sd_arena_release(&arena);
    const sd_matter_type type = sd_type_of(fermion);
    return loop_factor * sum / (p.yukawa[type][2] * sd_vev_of(&p, type));
}

START_TEST(epsilon_is_the_part_of_the_mass_that_comes_from_the_other_doublet)
{
    static const sd_particle fermions[] = {SD_TOP, SD_BOTTOM, SD_TAU};
    const sd_model low = heavy_model(_i, 0.5), high = heavy_model(_i, 2);
    sd_qcd qcd;
    sd_qcd_of_model(&qcd, &low);
    for (const sd_particle *f = fermions; f < fermions + SD_COUNT(fermions); f++) {
        const sd_sfermion_pair s = sd_sfermion_pair_of(&low, sd_type_of(*f), 2);
        const double alpha_s =
            sd_alpha_s(&qcd, (sqrt(s.light) + sqrt(s.heavy) + low.mass[SD_GLUINO]) / 3);
        const sd_yukawa_threshold t = sd_yukawa_threshold_of(&low, &qcd, *f);
        const double complex step = sd_mass_factor(&high.parameters, sd_type_of(*f), t) -
                                    sd_mass_factor(&low.parameters, sd_type_of(*f), t);
        const double complex loops = mass_loops(&high, *f, alpha_s) - mass_loops(&low, *f, alpha_s);
        ck_assert_double_lt(cabs(loops / step - 1), 5e-3);
    }
}
END_TEST

/* The coefficient of p^2 in the sparticles' self-energy between two neutral bosons. */
static double kinetic_term(const sd_model *model, sd_particle first, sd_particle second)
{
    sd_arena arena = {0};
    sd_vertices *vertices = sd_vertices_new(model, &model->parameters, &arena);
    const sd_vertex_list list = sd_vertices_of(vertices, sd_state_of(first));
    double complex sum = 0;
    for (const sd_vertex *v = list.at; v < list.at + list.count; v++) {
        if (!sd_is_sparticle(sd_particle_of(v->a)) || sd_particle_of(v->a) == SD_GRAVITINO ||
            sd_particle_of(v->b) == SD_GRAVITINO)
            continue;
        const sd_vertex w = sd_vertex_between(vertices, sd_state_of(second), v->a, v->b);
        const double m_a = sd_mass_of(model, v->a), m_b = sd_mass_of(model, v->b);
        const double weight = sd_numbers_of(v->a)->colours * (v->a == v->b ? 0.5 : 1.0);
        const bubble b = bubble_of(m_a, m_b);
        if (sd_numbers_of(v->a)->spin != SD_FERMION) {
            sum += weight * v->g * conj(w.g) * b.slope;
            continue;
        }
        const double complex keep = v->c.left * conj(w.c.left) + v->c.right * conj(w.c.right);
        const double complex flip = v->c.left * conj(w.c.right) + v->c.right * conj(w.c.left);
        sum += weight * (keep * (b.value - (m_a * m_a + m_b * m_b) * b.slope) -
                         2 * flip * m_a * m_b * b.slope);
    }
    sd_arena_release(&arena);
    return loop_factor * creal(sum);
}

/* At a large tan(beta), the Goldstone boson is Im Hu0, and A and H make up Hd0. */
START_TEST(doublet_mixing_is_the_kinetic_term_between_heavy_and_goldstone_bosons)
{
    const sd_model model = heavy_model(_i, 1e5);
    const double complex mixing = sd_doublet_mixing(&model, 0);
    for (sd_particle boson = SD_HIGGS + 1; boson <= SD_HIGGS + 3; boson += 2) {
        const double complex expected = mixing * I * model.mixing.higgs[boson - SD_HIGGS][SD_HD];
        ck_assert_double_eq_tol(kinetic_term(&model, boson, SD_GOLDSTONE_Z), creal(expected),
                                0.01 * cabs(mixing));
    }
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, epsilon_is_the_part_of_the_mass_that_comes_from_the_other_doublet, 0,
                        8);
    tcase_add_loop_test(
        tests, doublet_mixing_is_the_kinetic_term_between_heavy_and_goldstone_bosons, 0, 8);
}
