/* Widths that others have calculated. */
#include "decays/scheme.h"

#include "../support/documents.h"
#include "../support/tables.h"

static double partial(const sd_model *model, const char *scheme, const int codes[4])
{
    const decays d = decays_of(model, scheme, sd_particle_from_pdg(codes[0]));
    const double width = width_of_codes(d, codes + 1, codes[3] ? 3 : 2);
    sd_table_free(d.table);
    return width;
}

typedef struct {
    int codes[4]; /* the parent, then the daughters */
    double width, tolerance;
} known_width;

/* An MSSM with phases in mu, M1, M3 and the A terms. */
static sd_model complex_mssm(void)
{
    static const double left[2][3] = {{780, 787.8, 730}, {380, 383.8, 400}};
    static const double right[SD_TYPES][3] = {
        {730, 737.3, 690}, {750, 757.5, 470}, {250, 252.5, 240}};
    const double complex a[SD_TYPES] = {700 * cexp(-1.2 * I), 900 * cexp(2.3 * I),
                                        500 * cexp(0.5 * I)};
    test_point point = random_point(0, 0);
    sd_parameters *p = &point.model.parameters;
    p->tan_beta = 7;
    p->g_s = sqrt(4 * SD_PI * 0.118);
    p->mu = 450 * cexp(0.9 * I);
    p->m1 = 160 * cexp(-2.1 * I);
    p->m2 = 300;
    p->m3 = 950 * cexp(0.6 * I);
    point.soft.m_a_squared = sd_sq(2100);
    for (sd_matter_type type = 0; type < SD_TYPES; type++) {
        p->yukawa[type][2] = point.model.mass[SD_BOTTOM + 3 * type] / sd_vev_of(p, type);
        p->trilinear[type][2][2] = a[type] * p->yukawa[type][2];
        for (int i = 0; i < 3; i++) {
            point.soft.right[type][i][i] = sd_sq(right[type][i]);
            point.soft.left_squark[i][i] = sd_sq(left[0][i]);
            point.soft.left_slepton[i][i] = sd_sq(left[1][i]);
        }
    }
    ck_assert(diagonalise(&point));
    return point.model;
}

/* Evaluated from public Feynman rules (MadGraph's MSSM_SLHA2 and SARAH's MSSM). */
static const known_width from_feynman_rules[] = {
    {{35, 25, 25}, 3.51946970682e-03, 1e-6},
    {{36, 1000006, -1000006}, 4.32836268561e-03, 1e-6},
    {{37, 1000037, 1000025}, 9.89116917759e-01, 1e-6},
    {{37, 2000006, -1000005}, 1.56175797038e-01, 1e-6},
    {{1000021, -1000006, 6}, 8.48832094712, 1e-6},
    {{1000025, 1000023, 23}, 5.02721491609e-01, 1e-6},
    {{1000035, 1000023, 25}, 4.91988480267e-01, 1e-6},
    {{2000006, 1000006, 23}, 7.49958538930, 1e-6},
    {{1000021, 1000025, 6, -6}, 2.13277785950e-02, 1e-3},
    {{1000023, 1000024, 11, -12}, 1.25207066470e-16, 1e-3},
    {{1000035, 1000024, 5, -6}, 8.65216773880e-06, 1e-3},
    {{1000035, 1000025, 5, -5}, 2.62889440287e-07, 1e-3},
    {{1000006, 1000023, 24, 5}, 9.54549357267e-05, 1e-3},
    {{1000006, 1000012, -11, 5}, 3.76878486902e-07, 1e-3},
    {{2000011, -1000015, 15, 11}, 1.14849426299e-10, 1e-3},
    {{2000011, 1000015, -15, 11}, 2.88709922240e-10, 1e-3},
};

START_TEST(the_tree_scheme_gives_the_widths_of_public_feynman_rules)
{
    const sd_model model = complex_mssm();
    const known_width *known = &from_feynman_rules[_i];
    assert_close(partial(&model, "tree", known->codes), known->width, known->tolerance);
}
END_TEST

/* The tables of arXiv:1703.09717. The staus are SUSY-HIT's: SOFTSUSY exchanges left and right. */
static const known_width from_the_paper[] = {
    {{1000021, 1, -1000001}, 3.02052e-01, 1e-3}, {{1000021, -2, 2000002}, 6.11877e-01, 1e-3},
    {{1000021, 5, -1000005}, 1.04207, 1e-3},     {{1000021, 6, -1000006}, 1.59074, 1e-3},
    {{1000006, 5, 1000024}, 1.83340, 0.03},      {{1000006, 6, 1000022}, 1.30402, 0.03},
    {{1000015, 15, 1000022}, 0.02987, 1e-3},     {{2000015, 15, 1000022}, 0.2152, 1e-3},
};

START_TEST(the_softsusy_scheme_gives_the_tables_of_the_paper)
{
    const sd_model model = read_without_warning(example_document("cmssm"));
    const known_width *known = &from_the_paper[_i];
    assert_close(partial(&model, "softsusy", known->codes), known->width, known->tolerance);
}
END_TEST

START_TEST(a_gluino_with_a_negative_mass_decays)
{
    const sd_model positive = read_without_warning(example_document("cmssm"));
    sd_model negative = positive;
    negative.mixing.gluino = I;
    const int light[4] = {1000021, 1, -1000001};
    assert_close(partial(&negative, "softsusy", light), partial(&positive, "softsusy", light),
                 1e-9);
}
END_TEST

/* The paper's NMSSM without Z3. It prints 0.0200, since SOFTSUSY drops the bare mu from this
 * vertex; Goldstone equivalence wants a value near that of Z Z, 0.080. */
START_TEST(the_bare_mu_enters_the_self_couplings)
{
    sd_model model = random_model(1, WITH_SINGLET);
    sd_parameters *p = &model.parameters;
    p->g_prime = 0.361577031, p->g = 0.643972003, p->tan_beta = 9.72791402, p->v = 244.663206;
    p->lambda = 0.105004856, p->kappa = 0.0975499122, p->mu = 277.914509;
    p->a_lambda = -186.830565, p->a_kappa = -285.334763, p->singlet_vev = 210.009713 / p->lambda;
    const double rows[2][3] = {{0.105678474, 0.992253185, -0.0653121477},
                               {0.0287103056, 0.0626079929, 0.997625159}};
    for (int a = 0; a < SD_NEUTRAL_SCALARS; a++) {
        model.mixing.higgs[0][a] = rows[0][a];
        model.mixing.higgs[1][a] = rows[1][a];
    }
    model.mass[SD_HIGGS] = 106.164533;
    model.mass[SD_HIGGS + 1] = 519.313921;
    assert_close(partial(&model, "softsusy", (int[4]){35, 25, 25}), 0.0965, 1e-3);
}
END_TEST

/* An independent calculation for the paper's CMSSM gives these masses at M_Z. */
START_TEST(the_softsusy_scheme_takes_yukawa_couplings_from_the_masses_at_m_z)
{
    sd_model model = read_without_warning(example_document("cmssm"));
    sd_scheme scheme = *sd_scheme_named("softsusy");
    scheme.bottom_pole_mass = scheme.light_quarks_at_m_z = false;
    sd_report report = {0};
    sd_scheme_adjust_model(&scheme, NULL, &model, &report);
    const double masses[SD_TYPES] = {2.63, 155.1, 1.808};
    for (sd_matter_type type = 0; type < SD_TYPES; type++)
        assert_close(model.parameters.yukawa[type][2] * sd_vev_of(&model.parameters, type),
                     masses[type], 2e-3);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, the_tree_scheme_gives_the_widths_of_public_feynman_rules, 0,
                        SD_COUNT(from_feynman_rules));
    tcase_add_loop_test(tests, the_softsusy_scheme_gives_the_tables_of_the_paper, 0,
                        SD_COUNT(from_the_paper));
    tcase_add_test(tests, a_gluino_with_a_negative_mass_decays);
    tcase_add_test(tests, the_bare_mu_enters_the_self_couplings);
    tcase_add_test(tests, the_softsusy_scheme_takes_yukawa_couplings_from_the_masses_at_m_z);
}
