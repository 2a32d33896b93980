/* Spectra from weak-scale parameters, judged by the tests' own mass matrices and by known limits.
 */
#include "spectrum/weak_scale.h"
#include "../interface/handles.h"
#include "../support/documents.h"
#include "../support/random_model.h"

#include <stdlib.h>

static const char *const cards[] = {"cards/mssm", "cards/nmssm"};

static sd_document *with(sd_document *card, int entry, double value)
{
    return with_entry(card, "EXTPAR", entry, 0, value);
}

static sd_document *mssm(void)
{
    return example_document(cards[0]);
}

static sd_document *nmssm(void)
{
    return example_document(cards[1]);
}

static sd_document *spectrum_of(sd_document *card)
{
    sd_report report = {0};
    sd_document *spectrum = sd_weak_scale_spectrum(card, &report);
    ck_assert_msg(spectrum, "%s", report.error);
    sd_report_release(&report);
    sd_document_free(card);
    return spectrum;
}

static sd_model model_of(sd_document *card)
{
    return read_without_warning(spectrum_of(card));
}

static double higgs_mass(sd_document *card)
{
    return model_of(card).mass[SD_HIGGS];
}

static sd_document *with_stops(sd_document *card, double mass, double a_top)
{
    return with(with(with(card, 43, mass), 46, mass), 11, a_top);
}

static sd_document *without_z3(sd_document *card)
{
    return with(with(with(with(with(card, 23, 150), 24, 2e5), 66, 3e4), 68, 90), 69, -2e4);
}

/* The tree-level point with the parameters of `model` and the soft masses of `card`, which is
 * freed. Of the Higgs bosons it takes the diagonal entries that other terms can absorb. */
static test_point tree_level_twin(const sd_model *model, sd_document *card)
{
    test_point point = {.model = *model};
    for (int g = 0; g < SD_GENERATIONS; g++) {
        point.soft.left_slepton[g][g] = sd_sq(entry_of(card, "EXTPAR", 31 + g, 0));
        point.soft.left_squark[g][g] = sd_sq(entry_of(card, "EXTPAR", 41 + g, 0));
        for (sd_matter_type type = 0; type < SD_TYPES; type++) {
            const int entry = (int[]){47, 44, 34}[type] + g;
            point.soft.right[type][g][g] = sd_sq(entry_of(card, "EXTPAR", entry, 0));
            point.model.parameters.yukawa[type][g] *= g == 2;
        }
    }
    for (int h = 0; h < SD_HIGGSES; h++) {
        const double complex *row = model->mixing.higgs[h];
        const double m2 = sd_sq(model->mass[SD_HIGGS + h]);
        point.soft.m_a_squared += m2 * (sd_sq(cimag(row[SD_HD])) + sd_sq(cimag(row[SD_HU])));
        point.soft.singlet_squared[0] += m2 * sd_sq(creal(row[SD_SINGLET]));
        point.soft.singlet_squared[1] += m2 * sd_sq(cimag(row[SD_SINGLET]));
    }
    sd_document_free(card);
    ck_assert(diagonalise(&point));
    return point;
}

static int by_size(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void assert_same_masses(sd_model a, sd_model b, sd_particle first, int count, double within)
{
    qsort(&a.mass[first], (size_t)count, sizeof(double), by_size);
    qsort(&b.mass[first], (size_t)count, sizeof(double), by_size);
    for (sd_particle p = first; p < first + count; p++)
        ck_assert_double_eq_tol(a.mass[p], b.mass[p], within);
}

START_TEST(masses_are_those_of_the_tree_level_matrices)
{
    sd_document *card = _i == 2 ? without_z3(nmssm()) : example_document(cards[_i]);
    card = with(with(with(card, 1, -310), 12, 800), 13, -450);
    const sd_model ours = model_of(sd_document_copy(card));
    const sd_model tree = tree_level_twin(&ours, card).model;
    assert_same_masses(ours, tree, SD_SDOWN, SD_GLUINO - SD_SDOWN, 1e-8);
    assert_same_masses(ours, tree, SD_NEUTRALINO, SD_NEUTRALINOS, 1e-8);
    assert_same_masses(ours, tree, SD_CHARGINO, SD_CHARGINOS, 0.4);
    assert_same_masses(ours, tree, SD_HIGGS + 1, SD_HIGGSES - 1, 3.0);
}
END_TEST

START_TEST(mixings_rebuild_the_parameters_with_their_signs)
{
    const double m1 = _i & 1 ? -250 : 250, m2 = _i & 2 ? -520 : 520, mu = _i & 4 ? -400 : 400;
    const sd_model model =
        model_of(with(with(with(with(mssm(), 1, m1), 2, m2), 23, mu), 3, 4 * m2));
    const sd_parameters *p = &model.parameters;
    const sd_mixing *mix = &model.mixing;
    double complex bino = 0, higgsino = 0, wino_up = 0, wino_down = 0, stop = 0;
    for (int i = 0; i < 4; i++) {
        const double complex *n = mix->neutralino[i];
        bino += model.mass[SD_NEUTRALINO + i] * n[SD_BINO] * n[SD_BINO];
        higgsino += model.mass[SD_NEUTRALINO + i] * n[SD_HIGGSINO_D] * n[SD_HIGGSINO_U];
    }
    for (int i = 0; i < 2; i++) {
        const double complex *row = mix->sfermion[SD_UP_TYPE][2 + 3 * i];
        wino_up += model.mass[SD_CHARGINO + i] * mix->u[i][0] * mix->v[i][1];
        wino_down += model.mass[SD_CHARGINO + i] * mix->u[i][1] * mix->v[i][0];
        stop += sd_sq(model.mass[SD_SUP + 2 + 3 * i]) * row[2] * row[5];
    }
    const double m_top = p->yukawa[SD_UP_TYPE][2] * sd_vev_of(p, SD_UP_TYPE);
    assert_close(creal(bino), m1, 1e-12);
    assert_close(creal(higgsino), -mu, 1e-12);
    ck_assert_double_eq_tol(creal(wino_up), p->g * sd_vev_of(p, SD_UP_TYPE), 0.2);
    ck_assert_double_eq_tol(creal(wino_down), p->g * sd_vev_of(p, SD_DOWN_TYPE), 0.2);
    assert_close(creal(stop), m_top * (3300 - mu / 15), 1e-10);
    assert_close(creal(mix->gluino * mix->gluino) * model.mass[SD_GLUINO], 4 * m2, 1e-12);
}
END_TEST

/* Cirelli, Fornengo and Strumia, hep-ph/0512090: alpha_2 m_W sin^2(theta/2), and alpha m_Z/2. */
START_TEST(heavy_wino_and_higgsino_have_the_known_splittings)
{
    sd_document *card = with_stops(with(with(mssm(), 1, 9e6), 25, 3), 1e5, 0);
    card = with(with(card, 33, 1e5), 36, 1e5);
    const sd_model wino = model_of(with(with(sd_document_copy(card), 2, 5000), 23, 1e5));
    ck_assert_double_eq_tol(wino.mass[SD_CHARGINO] - wino.mass[SD_NEUTRALINO], 0.1617, 0.0005);
    const sd_model higgsino = model_of(with(with(card, 2, 9e6), 23, 2e4));
    ck_assert_double_eq_tol(higgsino.mass[SD_CHARGINO] - higgsino.mass[SD_NEUTRALINO], 0.3564,
                            0.002);
}
END_TEST

/* The spectrum of SOFTSUSY 4.1.22 for a point of the pMSSM. */
START_TEST(higgs_mass_and_couplings_are_near_those_of_softsusy)
{
    static const double input[][2] = {{1, 88},    {2, -184},  {3, 921},   {11, -3499}, {12, 559},
                                      {13, -622}, {23, -977}, {25, 21},   {26, 573},   {41, 1288},
                                      {42, 1288}, {43, 1793}, {44, 1508}, {45, 1508},  {46, 2798},
                                      {47, 2916}, {48, 2916}, {49, 1455}};
    sd_document *card = with_entry(mssm(), "SMINPUTS", 6, 0, 173.2);
    for (int i = 0; i < SD_COUNT(input); i++)
        card = with(card, (int)input[i][0], input[i][1]);
    const sd_model model = model_of(card);
    const sd_parameters *p = &model.parameters;
    ck_assert_double_eq_tol(model.mass[SD_HIGGS], 124.75, 2.0);
    assert_close(creal(model.mixing.higgs[0][SD_HD]), 0.05211, 0.02);
    assert_close(p->g_prime, 0.36495, 0.005);
    assert_close(p->g, 0.64476, 0.005);
    assert_close(p->g_s, 1.03752, 0.005);
    assert_close(p->yukawa[SD_UP_TYPE][2], 0.8291, 0.02);
    assert_close(p->yukawa[SD_DOWN_TYPE][2], 0.3078, 0.05);
    assert_close(p->yukawa[SD_LEPTON_TYPE][2], 0.2207, 0.05);
}
END_TEST

START_TEST(higgs_mass_rises_with_the_stops_and_peaks_at_maximal_mixing)
{
    const double unmixed = higgs_mass(with_stops(mssm(), 2000, 0));
    const double peak = higgs_mass(with_stops(mssm(), 2000, 4900));
    ck_assert_double_gt(higgs_mass(with_stops(mssm(), 20000, 0)), unmixed + 8);
    ck_assert_double_gt(peak, unmixed + 7);
    ck_assert_double_gt(peak, higgs_mass(with_stops(mssm(), 2000, 3800)));
    ck_assert_double_gt(peak, higgs_mass(with_stops(mssm(), 2000, 5800)));
}
END_TEST

START_TEST(singlet_decouples_as_lambda_vanishes)
{
    const double tan_beta = 8, mu = 300, kappa_s = 0.4 * mu;
    sd_document *card = with(with(nmssm(), 61, 1e-5), 62, 0.4e-5);
    const sd_model with_singlet = model_of(sd_document_copy(card));
    card = with_entry(without_entry(card, "EXTPAR", 61), "MODSEL", 3, 0, 0);
    for (int entry = 62; entry <= 65; entry++)
        card = without_entry(card, "EXTPAR", entry);
    const double m_a = sqrt(mu * (2200 + kappa_s) * (tan_beta + 1 / tan_beta));
    const sd_model without = model_of(with(with(card, 23, mu), 26, m_a));
    assert_close(with_singlet.mass[SD_HIGGS], without.mass[SD_HIGGS], 1e-5);
    assert_close(with_singlet.mass[SD_HIGGS + 2], without.mass[SD_HIGGS + 1], 1e-3);
    assert_close(with_singlet.mass[SD_HIGGS + 1], sqrt(kappa_s * (4 * kappa_s - 50)), 1e-6);
    assert_close(with_singlet.mass[SD_HIGGS + 3], sqrt(3 * kappa_s * 50), 1e-6);
}
END_TEST

/* S -> S + c turns one set of parameters without Z3 into another of the same physics. */
START_TEST(shift_of_the_singlet_leaves_the_higgs_masses)
{
    const double lambda = 0.15, kappa = 0.0625, a_lambda = 2200, a_kappa = -50, c = 700;
    const double xi_f = kappa * c * c, mu_prime = 2 * kappa * c;
    sd_document *card = with(with(nmssm(), 65, 300 - lambda * c), 23, lambda * c);
    card = with(with(with(card, 66, xi_f), 68, mu_prime), 69, 2 * kappa * a_kappa * c);
    card = with(card, 24, lambda * a_lambda * c * (8 + 1.0 / 8));
    /* m_S^2 c joins xi_S, and the minimum of the potential with Z3 fixes m_S^2. */
    const sd_model z3 = model_of(nmssm());
    const double s = 300 / lambda, v2 = sd_sq(z3.parameters.v) / 2, vu_vd = v2 / (8 + 1.0 / 8);
    const double m_s2 = lambda * vu_vd * (a_lambda / s + 2 * kappa) - lambda * lambda * v2 -
                        kappa * s * (a_kappa + 2 * kappa * s);
    double xi_s = kappa * a_kappa * c * c + m_s2 * c;
    /* The loops' share of m_S^2 is taken from A1; it must then put the scalar right too. */
    const double a1 = model_of(with(sd_document_copy(card), 67, xi_s)).mass[SD_HIGGS + 3];
    xi_s += (sd_sq(a1) - sd_sq(z3.mass[SD_HIGGS + 3])) * (s - c);
    const sd_model shifted = model_of(with(card, 67, xi_s));
    assert_same_masses(shifted, z3, SD_NEUTRALINO, SD_NEUTRALINOS, 1e-8);
    for (sd_particle p = SD_HIGGS; p <= SD_CHARGED_HIGGS; p++)
        assert_close(shifted.mass[p], z3.mass[p], 5e-4);
}
END_TEST

/* The parameters run to another scale with the one-loop equations that follow from the singlet's
 * anomalous dimension. The masses at tree level move, and the loops undo that. */
START_TEST(singlet_masses_do_not_depend_on_the_scale)
{
    const double lambda = 0.3, kappa = _i ? -0.3 : 0.2, a_lambda = 1500, s = 3000;
    const double a_kappa = _i ? 600 : -500, both = sd_sq(lambda) + sd_sq(kappa);
    double tree[2][2], pole[2][2];
    for (int k = 0; k < 2; k++) {
        const double scale = k ? 3000 : 1500, t = 2 * log(scale / 1500) / sd_sq(4 * SD_PI);
        const double kappa_s = kappa * s * (1 + 2 * both * t);
        const double a = a_kappa + 6 * (sd_sq(lambda) * a_lambda + sd_sq(kappa) * a_kappa) * t;
        sd_document *card = with(with(with(nmssm(), 0, scale), 61, lambda), 62, kappa_s / s);
        card = with(with(with(card, 63, a_lambda), 64, a), 65, lambda * s);
        const sd_model model = model_of(with(with(card, 25, 3), 11, 0));
        tree[k][0] = kappa_s * (a + 4 * kappa_s);
        tree[k][1] = -3 * kappa_s * a;
        pole[k][0] = pole[k][1] = 0;
        for (int h = 0; h < SD_HIGGSES; h++) {
            const double complex part = model.mixing.higgs[h][SD_SINGLET];
            pole[k][0] += sd_sq(creal(part) * model.mass[SD_HIGGS + h]);
            pole[k][1] += sd_sq(cimag(part) * model.mass[SD_HIGGS + h]);
        }
    }
    for (int part = 0; part < 2; part++)
        ck_assert_double_lt(fabs(pole[1][part] - pole[0][part]),
                            0.05 * fabs(tree[1][part] - tree[0][part]));
}
END_TEST

/* NMSSMTools 5.6.0 has 60.0 and 260.4 GeV. Without the singlet's loops, A1 is a tachyon. */
START_TEST(light_singlet_is_near_that_of_nmssmtools_and_warned_of)
{
    static const double input[][2] = {{11, 4121.7}, {25, 5},     {61, 0.35},   {62, 0.1625},
                                      {65, 280},    {124, 1389}, {125, 39.944}};
    sd_document *card = without_entry(without_entry(nmssm(), "EXTPAR", 63), "EXTPAR", 64);
    for (int i = 0; i < SD_COUNT(input); i++)
        card = with(card, (int)input[i][0], input[i][1]);
    const sd_model model = read_with_warning(spectrum_of(card), "MASS 36");
    assert_close(model.mass[SD_HIGGS + 3], 60.0, 0.02);
    assert_close(model.mass[SD_HIGGS + 1], 260.4, 0.005);
}
END_TEST

START_TEST(given_higgs_mass_goes_to_the_state_that_has_the_vev)
{
    ck_assert_double_eq(higgs_mass(with_entry(mssm(), "WEAKSCALE", 1, 0, 125.5)), 125.5);
    const sd_model light_singlet =
        model_of(with_entry(with(nmssm(), 64, -440), "WEAKSCALE", 1, 0, 125.5));
    ck_assert_double_lt(light_singlet.mass[SD_HIGGS], 100);
    ck_assert_double_eq(light_singlet.mass[SD_HIGGS + 1], 125.5);
    ck_assert_double_gt(cabs(light_singlet.mixing.higgs[1][SD_HU]), 0.95);
}
END_TEST

START_TEST(other_inputs_for_the_pseudoscalars_give_their_masses)
{
    const sd_model by_square = model_of(with(without_entry(mssm(), "EXTPAR", 26), 24, 4e4));
    assert_close(by_square.mass[SD_HIGGS + 3], 200, 1e-12);
    const sd_model by_charged = model_of(with(without_entry(mssm(), "EXTPAR", 26), 27, 300));
    assert_close(by_charged.mass[SD_CHARGED_HIGGS], 300, 1e-12);
    sd_document *card = without_entry(without_entry(nmssm(), "EXTPAR", 63), "EXTPAR", 64);
    const sd_model by_diagonal = model_of(with(with(card, 124, 2400), 125, 300));
    assert_close(by_diagonal.mass[SD_HIGGS + 3], 300, 5e-3);
    assert_close(by_diagonal.mass[SD_HIGGS + 4], 2400, 2e-3);
}
END_TEST

static void assert_card_refused(sd_document *card, sd_status status, const char *part_of_error)
{
    sd_report report = {0};
    ck_assert_ptr_null(sd_weak_scale_spectrum(card, &report));
    ck_assert_int_eq(report.status, status);
    ck_assert_msg(strstr(report.error, part_of_error), "%s", report.error);
    sd_report_release(&report);
    sd_document_free(card);
}

START_TEST(tachyons_are_refused_by_name)
{
    const sd_status bad = SD_ERROR_SPECTRUM;
    assert_card_refused(with(mssm(), 11, 25000), bad, "~t_1 (1000006) is a tachyon");
    assert_card_refused(with(mssm(), 35, -200), bad, "~mu_R- (2000013) is a tachyon");
    assert_card_refused(with(mssm(), 31, 30), bad, "~nu_e (1000012) is a tachyon");
    assert_card_refused(with(mssm(), 11, 9000), bad, "h (25) is a tachyon");
    assert_card_refused(with(nmssm(), 64, 200), bad, "A1 (36) is a tachyon");
    assert_card_refused(with(nmssm(), 64, -900), bad, "H1 (25) is a tachyon");
}
END_TEST

START_TEST(unusable_cards_are_refused_with_the_entry)
{
    const sd_status bad = SD_ERROR_SPECTRUM, beyond = SD_ERROR_UNSUPPORTED;
    assert_card_refused(without_entry(mssm(), "EXTPAR", 45), bad, "EXTPAR 45 is missing");
    assert_card_refused(with(mssm(), 24, 1e6), bad, "EXTPAR 24 and 26");
    assert_card_refused(with(mssm(), 25, 0), bad, "EXTPAR 25");
    assert_card_refused(with(mssm(), 3, 0), bad, "massless");
    assert_card_refused(with(mssm(), 61, 0.1), bad, "MODSEL 3");
    assert_card_refused(with(nmssm(), 65, 0), bad, "EXTPAR 65");
    assert_card_refused(with(with(with(mssm(), 25, 60), 23, -5000), 36, 2000), bad, "YD 3 3");
    assert_card_refused(with_entry(with(mssm(), 26, 120), "WEAKSCALE", 1, 0, 120), bad,
                        "WEAKSCALE 1");
    assert_card_refused(with(mssm(), 0, 2e16), beyond, "high scale");
    assert_card_refused(with_entry(mssm(), "MODSEL", 1, 0, 1), beyond, "high scale");
    assert_card_refused(with_entry(mssm(), "EXTPAR", 23, 0, 900 + 50 * I), beyond, "IMEXTPAR");
    assert_card_refused(with_entry(mssm(), "MSQ2IN", 1, 2, 1e4), beyond, "MSQ2IN");
}
END_TEST

START_TEST(extreme_entry_gives_a_spectrum_or_a_refusal)
{
    static const double values[] = {0, 1e-300, -1e-3, 1, -1e7, 1e7, 1e300};
    int spectra = 0;
    for (int entry = 0; entry < 70; entry++)
        for (int k = 0; k < SD_COUNT(values); k++) {
            sd_document *card = with(example_document(cards[_i]), entry, values[k]);
            sd_report report = {0};
            sd_document *spectrum = sd_weak_scale_spectrum(card, &report);
            ck_assert_msg(spectrum || strstr(report.error, "EXTPAR"), "%s", report.error);
            spectra += spectrum != NULL;
            sd_report_release(&report);
            sd_document_free(spectrum);
            sd_document_free(card);
        }
    ck_assert_int_gt(spectra, 200);
}
END_TEST

START_TEST(warnings_stay_with_the_spectrum_through_its_text)
{
    sd_document *spectrum = spectrum_of(without_entry(mssm(), "SMINPUTS", 3));
    char *text = text_of(spectrum);
    read_with_warning(document_of(text), "SMINPUTS 3 is missing");
    free(text);
    sd_document_free(spectrum);
    read_with_warning(spectrum_of(with(mssm(), 21, 1e4)), "EXTPAR 21 is not used");
    read_with_warning(spectrum_of(with(mssm(), 0, 200)), "EXTPAR 0 is far");
    read_with_warning(spectrum_of(with_entry(mssm(), "MASS", 25, 0, 125)), "MASS 25 of the card");
}
END_TEST

START_TEST(gravitino_is_carried_over_and_old_mixing_is_not)
{
    sd_document *card = with_entry(with_entry(mssm(), "MASS", 1000039, 0, 1e-6), "USQMIX", 1, 1, 1);
    ck_assert_double_eq(model_of(card).mass[SD_GRAVITINO], 1e-6);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, masses_are_those_of_the_tree_level_matrices, 0, 3);
    tcase_add_loop_test(tests, mixings_rebuild_the_parameters_with_their_signs, 0, 8);
    tcase_add_test(tests, heavy_wino_and_higgsino_have_the_known_splittings);
    tcase_add_test(tests, higgs_mass_and_couplings_are_near_those_of_softsusy);
    tcase_add_test(tests, higgs_mass_rises_with_the_stops_and_peaks_at_maximal_mixing);
    tcase_add_test(tests, singlet_decouples_as_lambda_vanishes);
    tcase_add_test(tests, shift_of_the_singlet_leaves_the_higgs_masses);
    tcase_add_loop_test(tests, singlet_masses_do_not_depend_on_the_scale, 0, 2);
    tcase_add_test(tests, light_singlet_is_near_that_of_nmssmtools_and_warned_of);
    tcase_add_test(tests, given_higgs_mass_goes_to_the_state_that_has_the_vev);
    tcase_add_test(tests, other_inputs_for_the_pseudoscalars_give_their_masses);
    tcase_add_test(tests, tachyons_are_refused_by_name);
    tcase_add_test(tests, unusable_cards_are_refused_with_the_entry);
    tcase_add_loop_test(tests, extreme_entry_gives_a_spectrum_or_a_refusal, 0, 2);
    tcase_add_test(tests, warnings_stay_with_the_spectrum_through_its_text);
    tcase_add_test(tests, gravitino_is_carried_over_and_old_mixing_is_not);
}
