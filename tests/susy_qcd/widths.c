/* The corrected widths of whole spectra. */
#include "decays/propagators.h"
#include "decays/susy_qcd.h"
#include "model/running.h"

#include "../support/documents.h"
#include "../support/random_model.h"
#include "../support/suite.h"

#include <gsl/gsl_sf_dilog.h>

enum { QUARKS = 6, SQUARKS = 12, UP_LEFT = SD_SUP, STOP = SD_SUP + 2, HEAVY_STOP = SD_SUP + 5 };

/* So weak a coupling that the second order is out of sight. */
static const double weak_g_s = 0.01;

typedef struct {
    sd_particle first, other; /* a quark, a Higgs boson or a squark, and a sparticle */
    double tree, factor, uncertainty;
} mode;

/* The modes of one parent, by their daughters. */
enum { SPARTICLES = SD_PARTICLES - SD_SDOWN, MODES = (SD_SLEPTON - SD_DOWN) * SPARTICLES };
typedef struct {
    mode of[MODES];
} modes;

static int index_of(sd_particle first, sd_particle other)
{
    return (first - SD_DOWN) * SPARTICLES + other - SD_SDOWN;
}

static bool is_corrected(mode m)
{
    if (m.other < SD_SDOWN || m.first < SD_DOWN)
        return false;
    return m.first < SD_LEPTON || m.other < SD_SLEPTON ||
           (m.first >= SD_SDOWN && m.first < SD_SLEPTON);
}

static double width_of(mode m)
{
    return m.tree * m.factor;
}

static modes modes_with(const sd_model *model, const sd_parameters *parameters, sd_particle p)
{
    const sd_settings settings = {.scheme = sd_scheme_named("best"), .qcd = true};
    sd_arena arena = {0};
    sd_propagators shared = {.vertices = sd_vertices_new(model, &model->parameters, &arena),
                             .arena = &arena};
    const sd_parent parent = {.state = sd_state_of(p),
                              .mass = model->mass[p],
                              .model = model,
                              .settings = &settings,
                              .parameters = parameters,
                              .vertices = sd_vertices_new(model, parameters, &arena),
                              .propagators = &shared,
                              .arena = &arena};
    sd_susy_qcd *loops = sd_susy_qcd_new(&parent);
    modes all = {0};
    const sd_vertex_list list = sd_vertices_of(parent.vertices, parent.state);
    for (const sd_vertex *v = list.at; v < list.at + list.count; v++) {
        const sd_particle a = sd_particle_of(v->a), b = sd_particle_of(v->b);
        const mode m = {a < b ? a : b, a < b ? b : a, sd_tree_width(&parent, v),
                        sd_susy_qcd_factor(loops, v), sd_susy_qcd_uncertainty(loops, v)};
        if (is_corrected(m))
            all.of[index_of(m.first, m.other)] = m;
        else if ((m.factor != 1.0 && m.other >= SD_SLEPTON) || m.uncertainty != 0.0)
            ck_abort_msg("a mode of another kind is corrected");
    }
    sd_arena_release(&arena);
    return all;
}

static modes modes_of(const sd_model *model, sd_particle p)
{
    const sd_parameters parameters =
        sd_scheme_parameters(sd_scheme_named("best"), model, model->mass[p]);
    return modes_with(model, &parameters, p);
}

static mode mode_of(const sd_model *model, sd_particle p, sd_particle quark, sd_particle other)
{
    return modes_of(model, p).of[index_of(quark, other)];
}

/* The Higgs bosons, the squarks, then the inos. */
static sd_particle next_parent(const sd_model *model, sd_particle p)
{
    do
        p = p + 1 == SD_SLEPTON ? SD_GLUINO : p == SD_CHARGED_HIGGS ? SD_SDOWN : p + 1;
    while (p < SD_GRAVITINO && !model->present[p]);
    return p;
}

/* The running by the strong coupling alone. */
static sd_parameters moved_by_qcd(sd_parameters p, double ratio)
{
    const double step = sd_sq(p.g_s / (4 * SD_PI)) * log(ratio);
    p.scale *= ratio;
    p.g_s *= 1 - 3 * step;
    for (int i = 0; i < QUARKS; i++)
        sd_scale_yukawa(&p, i / SD_GENERATIONS, i % SD_GENERATIONS, 1 - 16 * step / 3);
    return p;
}

/* The poles in epsilon come with ln(scale), so this is also the cancellation of the UV regulator
 * against the counterterms of the couplings. */
START_TEST(widths_do_not_depend_on_the_renormalisation_scale)
{
    sd_model model = random_model(_i, _i & ALL_FEATURES);
    model.parameters.g_s = weak_g_s / 10;
    const sd_parameters moved = moved_by_qcd(model.parameters, 10);
    const double one_loop = sd_sq(model.parameters.g_s / (4 * SD_PI));
    int open = 0;
    for (sd_particle p = SD_HIGGS; p < SD_GRAVITINO; p = next_parent(&model, p)) {
        const modes low = modes_with(&model, &model.parameters, p);
        const modes high = modes_with(&model, &moved, p);
        for (int i = 0; i < MODES; i++) {
            /* The loops have no mass of u, d, s or c, which only the rarest scalar modes feel. */
            const double least = _i & WITH_FLAVOUR && low.of[i].first >= SD_HIGGS ? 1e-2 : 0.0;
            if (low.of[i].tree > least &&
                model.mass[p] - model.mass[low.of[i].other] - model.mass[low.of[i].first] > 50) {
                assert_close(width_of(high.of[i]), width_of(low.of[i]), 0.03 * one_loop);
                open++;
            }
        }
    }
    ck_assert_int_gt(open, 30);
}
END_TEST

START_TEST(the_tops_decay_to_a_stop_is_corrected_and_independent_of_the_scale)
{
    sd_model model = random_model(_i, _i & ALL_FEATURES);
    model.mass[STOP] = 110;
    model.mass[SD_NEUTRALINO] = 30;
    const double factor = mode_of(&model, SD_TOP, STOP, SD_NEUTRALINO).factor;
    ck_assert(factor != 1.0 && fabs(log(factor)) < 0.7);

    model.parameters.g_s = weak_g_s / 10;
    const sd_parameters moved = moved_by_qcd(model.parameters, 10);
    const int i = index_of(STOP, SD_NEUTRALINO);
    assert_close(width_of(modes_with(&model, &moved, SD_TOP).of[i]),
                 width_of(modes_with(&model, &model.parameters, SD_TOP).of[i]),
                 0.03 * sd_sq(model.parameters.g_s / (4 * SD_PI)));
}
END_TEST

/* The file's A terms run with the gluino's mass. A change of its scale tests that logarithm. */
START_TEST(widths_of_scalars_do_not_depend_on_the_scale_of_the_file)
{
    sd_model model = random_model(_i, _i & (WITH_SINGLET | WITH_PHASES));
    model.parameters.g_s = weak_g_s / 10;
    const double one_loop = sd_sq(model.parameters.g_s / (4 * SD_PI));
    sd_model moved = model;
    sd_parameters *high = &moved.parameters;
    *high = moved_by_qcd(model.parameters, 10);
    for (sd_matter_type type = SD_DOWN_TYPE; type <= SD_UP_TYPE; type++)
        high->trilinear[type][2][2] +=
            32.0 / 3 * one_loop * log(10) * high->m3 * high->yukawa[type][2];
    int open = 0;
    for (sd_particle p = SD_HIGGS; p < SD_SLEPTON; p = next_parent(&model, p)) {
        const modes before = modes_with(&model, &model.parameters, p);
        const modes after = modes_with(&moved, high, p);
        for (int i = index_of(SD_HIGGS, SD_SDOWN); i < MODES; i++)
            if (before.of[i].tree > 0) {
                assert_close(width_of(after.of[i]), width_of(before.of[i]), 0.03 * one_loop);
                open++;
            }
    }
    ck_assert_int_gt(open, 0);
}
END_TEST

START_TEST(the_uncertainty_covers_the_residual_scale_dependence)
{
    const sd_model model = random_model(_i, _i & ALL_FEATURES);
    int open = 0, covered = 0, small = 0;
    for (sd_particle p = SD_HIGGS; p < SD_GRAVITINO; p = next_parent(&model, p)) {
        sd_model here = model;
        sd_run_parameters(&here.parameters, model.mass[p]);
        const sd_parameters low = moved_by_qcd(here.parameters, 0.5);
        const sd_parameters high = moved_by_qcd(here.parameters, 2);
        const modes centre = modes_with(&here, &here.parameters, p);
        const modes ends[] = {modes_with(&here, &low, p), modes_with(&here, &high, p)};
        for (int i = 0; i < MODES; i++) {
            const mode m = centre.of[i];
            for (int end = 0; end < 2 && m.tree > 0; end++) {
                open++;
                covered += fabs(width_of(ends[end].of[i]) / width_of(m) - 1) < m.uncertainty;
                small += m.uncertainty < 0.1;
            }
        }
    }
    ck_assert_double_gt(covered, 0.95 * open);
    ck_assert_double_gt(small, 0.7 * open);
}
END_TEST

/* Unmixed squarks of 1 TeV, and massless quarks. */
static sd_model degenerate_model(double gluino_mass, double neutralino_mass)
{
    sd_model model = random_model(1, 0);
    for (int i = 0; i < SQUARKS; i++) {
        model.mass[SD_SDOWN + i] = 1000;
        model.mass[SD_DOWN + i / 2] = 0;
        for (int j = 0; j < SD_SFERMIONS; j++)
            model.mixing.sfermion[i / SD_SFERMIONS][i % SD_SFERMIONS][j] = i % SD_SFERMIONS == j;
    }
    for (int j = 0; j < SD_NEUTRALINOS; j++)
        model.mixing.neutralino[0][j] = j == SD_BINO;
    model.mixing.gluino = 1;
    model.mass[SD_GLUINO] = gluino_mass;
    model.mass[SD_NEUTRALINO] = neutralino_mass;
    model.parameters.scale = 1000;
    model.parameters.g_s = weak_g_s;
    return model;
}

/* In units of alpha_s/pi. */
static double first_order(const sd_model *model, sd_particle p, sd_particle other)
{
    const mode m = modes_with(model, &model->parameters, p).of[index_of(SD_UP, other)];
    return (m.factor - 1) / sd_sq(weak_g_s / (2 * SD_PI));
}

/* Djouadi, Hollik and Junger, hep-ph/9609419, as SDECAY has it, for squared masses k of the
 * neutralino and g of the gluino, over the squark's, with k g < 1. */
static double published_for_neutralino(double k, double g, double sign)
{
    const double a = (g - 1) / (g * k - 1), b = (g + k - 2) / (g * k - 1);
    const double dilogs =
        gsl_sf_dilog(a) - gsl_sf_dilog(k * a) - gsl_sf_dilog(b) + gsl_sf_dilog(k * b);
    const double flip = log(1 - k) / k + (g * log(g) - (g - 1) * log(fabs(g - 1))) / (1 - k) +
                        (k + g - 2) / sd_sq(1 - k) * dilogs;
    return -((4 * g * g - 27 * g + 25) / (g - 1) + (3 * k - 5) / (k - 1)) / 8 - sd_sq(SD_PI) / 3 -
           2 * gsl_sf_dilog(k) - (g * g - 1) / 2 * log(fabs(1 - 1 / g)) +
           (3 * g * g - 4 * g + 2) / (4 * sd_sq(1 - g)) * log(g) - (1.5 + log(k)) * log(1 - k) +
           (3 * k * k - 4 * k) / (4 * sd_sq(k - 1)) * log(k) + sign * sqrt(k * g) * flip;
}

START_TEST(a_light_squarks_decay_to_a_neutralino_has_the_published_correction)
{
    static const double masses[][2] = {{1200, 200}, {600, 400}, {3000, 300}, {1100, 800}};
    const double gluino = masses[_i / 2][0], neutralino = masses[_i / 2][1];
    sd_model model = degenerate_model(gluino, neutralino);
    model.mixing.gluino = _i % 2 ? I : 1;
    const double expected =
        published_for_neutralino(sd_sq(neutralino / 1000), sd_sq(gluino / 1000), _i % 2 ? -1 : 1);
    ck_assert_double_eq_tol(first_order(&model, UP_LEFT, SD_NEUTRALINO), 4 * expected / 3, 0.02);
}
END_TEST

/* Beenakker, Hopker and Zerwas, hep-ph/9602378, as SDECAY has it, for r = m_gluino^2/m_squark^2 and
 * six massless flavours. The -1/4 takes alpha_s from MS-bar to DR-bar. */
static double published_for_gluino(double r)
{
    const double d = r - 1, l = log(fabs(d)), log_r = log(r), pi2 = sd_sq(SD_PI);
    const double both = gsl_sf_dilog(-r) + log(1 + r) * log_r;
    const double f_a = (3 * gsl_sf_dilog(1 - r) - r * both + (5 * r - 6) * pi2 / 12 + r / 4) / d +
                       59.0 / 24 + ((3 + r) / (2 * d) * log_r - 2) * l +
                       r * (5 * r - 6) / (4 * d * d) * log_r;
    const double f_f = (-2 * gsl_sf_dilog(1 - r) + 2 * r * both + (4 - 3 * r) * pi2 / 6) / d + 2.5 -
                       r / 2 + (r - r * r / 2) * (l - log_r) - (r + 1) / d * log_r * l;
    const double flavour = -(3 + (1 - r) * (3 + r) / r * l) / (4 * r);
    return 3 * f_a + 4 * f_f / 3 + 6 * flavour - 0.25;
}

START_TEST(decays_between_a_light_squark_and_the_gluino_have_the_published_correction)
{
    static const double masses[] = {100, 500, 850, 1200, 2500};
    const sd_model model = degenerate_model(masses[_i], 100);
    const double r = sd_sq(masses[_i] / 1000);
    if (r < 1)
        ck_assert_double_eq_tol(first_order(&model, UP_LEFT, SD_GLUINO), published_for_gluino(r),
                                0.02);
    else
        ck_assert_double_eq_tol(first_order(&model, SD_GLUINO, UP_LEFT),
                                published_for_gluino(r) - 5 * sd_sq(SD_PI) / 3, 0.02);
}
END_TEST

START_TEST(stops_and_sbottoms_of_the_cmssm_have_the_widths_of_susy_hit)
{
    static const struct {
        sd_particle parent, quark, other;
        double width; /* SUSY-HIT 1.5a on this spectrum */
    } rows[] = {
        {SD_GLUINO, SD_TOP, STOP, 1.381},
        {SD_GLUINO, SD_BOTTOM, SD_SDOWN + 2, 0.9037},
        {STOP, SD_TOP, SD_NEUTRALINO, 1.302},
        {STOP, SD_BOTTOM, SD_CHARGINO, 1.731},
        {HEAVY_STOP, SD_TOP, SD_NEUTRALINO + 3, 3.339},
        {SD_SDOWN + 2, SD_BOTTOM, SD_NEUTRALINO + 1, 2.458},
        {SD_SDOWN + 2, SD_TOP, SD_CHARGINO + 1, 3.684},
    };
    const sd_model model = read_without_warning(example_document("cmssm"));
    assert_close(width_of(mode_of(&model, rows[_i].parent, rows[_i].quark, rows[_i].other)),
                 rows[_i].width, 0.025);
}
END_TEST

/* Here the gluino's loops raise these widths by 22% to 40%. */
START_TEST(squarks_emit_higgs_bosons_with_the_widths_of_susy_hit)
{
    static const struct {
        sd_particle parent, higgs, other;
        double width, tolerance; /* SUSY-HIT 1.5a */
    } rows[] = {
        {SD_SDOWN + 5, SD_HIGGS + 1, SD_SDOWN + 2, 0.2263, 0.02},
        {SD_SDOWN + 5, SD_HIGGS + 3, SD_SDOWN + 2, 0.2250, 0.02},
        {SD_SDOWN + 5, SD_CHARGED_HIGGS, HEAVY_STOP, 0.4511, 0.02},
        {SD_SDOWN + 2, SD_CHARGED_HIGGS, STOP, 0.1980, 0.03},
        {HEAVY_STOP, SD_HIGGS, STOP, 1.292, 0.07},
    };
    const sd_model model = read_without_warning(example_document("heavy-gluino"));
    assert_close(width_of(mode_of(&model, rows[_i].parent, rows[_i].higgs, rows[_i].other)),
                 rows[_i].width, rows[_i].tolerance);
}
END_TEST

/* Stops and sbottoms of 600 and 1100 GeV, with every coupling at the mass of H and A. */
static sd_model heavy_higgs_model(double higgs_mass, double m3)
{
    sd_model model = random_model(1, 0);
    sd_parameters *p = &model.parameters;
    p->scale = model.mass[SD_HIGGS + 1] = model.mass[SD_HIGGS + 3] = higgs_mass;
    p->g_s = weak_g_s;
    p->tan_beta = 10;
    p->mu = 600;
    model.mass[SD_GLUINO] = fabs(m3);
    model.mixing.gluino = m3 > 0 ? 1 : I;
    model.mixing.higgs[1][SD_HD] = cos(-0.11);
    model.mixing.higgs[1][SD_HU] = sin(-0.11);
    model.mixing.higgs[3][SD_HD] = I * sd_sin_beta(p);
    model.mixing.higgs[3][SD_HU] = I * sd_cos_beta(p);
    for (sd_matter_type type = SD_DOWN_TYPE; type <= SD_UP_TYPE; type++) {
        p->yukawa[type][2] = model.mass[SD_BOTTOM + SD_GENERATIONS * type] / sd_vev_of(p, type);
        p->trilinear[type][2][2] = 1500 * p->yukawa[type][2];
        model.mass[SD_SDOWN + SD_SFERMIONS * type + 2] = 600;
        model.mass[SD_SDOWN + SD_SFERMIONS * type + 5] = 1100;
        double complex(*r)[SD_SFERMIONS] = model.mixing.sfermion[type];
        r[2][2] = r[5][5] = cos(0.9);
        r[2][5] = sin(0.9);
        r[5][2] = -sin(0.9);
    }
    return model;
}

/* SQSUSY_HDEC of HDECAY 6.52 on these inputs, in units of alpha_s/pi. Its counterterm of the quark
 * mass is set to 0, which makes that mass the MSSM's DR-bar one. */
START_TEST(decays_of_higgs_bosons_to_squarks_have_the_correction_of_hdecay)
{
    static const struct {
        sd_particle parent, first, second;
        double mass, m3, correction;
    } rows[] = {
        {SD_HIGGS + 1, STOP, STOP, 1300, 1400, 18.180},
        {SD_HIGGS + 1, STOP, HEAVY_STOP, 2400, -1400, 11.422},
        {SD_HIGGS + 1, HEAVY_STOP, HEAVY_STOP, 2400, 300, 16.052},
        {SD_HIGGS + 3, STOP, HEAVY_STOP, 1800, 1400, 21.292},
        {SD_HIGGS + 1, SD_SDOWN + 2, SD_SDOWN + 2, 2400, 300, 4.976},
        {SD_HIGGS + 3, SD_SDOWN + 2, SD_SDOWN + 5, 2400, -1400, 15.396},
        {SD_HIGGS + 1, STOP, STOP, 20000, 1400, 0.447},
        {SD_HIGGS + 3, SD_SDOWN + 2, SD_SDOWN + 5, 20000, 300, 2.305},
    };
    const sd_model model = heavy_higgs_model(rows[_i].mass, rows[_i].m3);
    const mode m = modes_with(&model, &model.parameters, rows[_i].parent)
                       .of[index_of(rows[_i].first, rows[_i].second)];
    ck_assert_double_eq_tol((m.factor - 1) / sd_sq(weak_g_s / (2 * SD_PI)), rows[_i].correction,
                            0.05);
}
END_TEST

static void rephase(double complex *row, int count, double complex phase)
{
    for (int i = 0; i < count; i++)
        row[i] *= phase;
}

/* An R transformation turns gauginos against higgsinos and squarks, and changes no width. */
START_TEST(corrections_do_not_depend_on_unphysical_phases)
{
    const sd_model model = random_model(_i, ALL_FEATURES);
    sd_model turned = model;
    sd_mixing *mixing = &turned.mixing;
    const double complex r = cexp(0.7 * I);
    mixing->gluino *= r;
    turned.parameters.mu /= r * r;
    turned.parameters.lambda /= r * r;
    for (int i = 0; i < 2 * SD_GENERATIONS; i++)
        rephase(turned.parameters.trilinear[i / SD_GENERATIONS][i % SD_GENERATIONS], SD_GENERATIONS,
                r * r);
    for (int i = 0; i < SQUARKS; i++) {
        double complex *row = mixing->sfermion[i / SD_SFERMIONS][i % SD_SFERMIONS];
        rephase(row, SD_GENERATIONS, cexp(I * i) * r);
        rephase(row + SD_GENERATIONS, SD_GENERATIONS, cexp(I * i) / r);
    }
    for (int i = 0; i < SD_NEUTRALINOS; i++) {
        rephase(mixing->neutralino[i], 2, r);
        rephase(mixing->neutralino[i] + 2, 3, 1 / r);
    }
    for (int i = 0; i < 2 * SD_CHARGINOS; i++) {
        mixing->u[i / 2][i % 2] *= (i % 2 ? 1 / r : r) * cexp(0.4 * I);
        mixing->v[i / 2][i % 2] *= (i % 2 ? 1 / r : r) / cexp(0.4 * I);
    }
    for (sd_particle p = SD_HIGGS; p < SD_GRAVITINO; p = next_parent(&model, p)) {
        const modes before = modes_of(&model, p), after = modes_of(&turned, p);
        for (int i = 0; i < MODES; i++)
            assert_close(width_of(after.of[i]), width_of(before.of[i]), 1e-7);
    }
}
END_TEST

/* The first order of the width to quarks of the first two generations, whose flavour nothing sees.
 */
static double light_quark_correction(const sd_model *model, sd_particle p)
{
    const modes all = modes_with(model, &model->parameters, p);
    double sum = 0;
    for (int i = 0; i < MODES; i++)
        if (all.of[i].first < SD_TOP && all.of[i].first != SD_BOTTOM)
            sum += all.of[i].tree * (all.of[i].factor - 1);
    return sum;
}

START_TEST(corrections_do_not_depend_on_the_basis_of_massless_quarks)
{
    sd_model model = random_model(_i, ALL_FEATURES);
    model.parameters.g_s = weak_g_s;
    for (int i = 0; i < 9; i++)
        model.parameters.ckm[i / 3][i % 3] = i / 3 == i % 3;
    for (int i = 0; i < 4; i++)
        model.mass[SD_DOWN + i / 2 * 3 + i % 2] = model.parameters.yukawa[i / 2][i % 2] = 0;
    sd_model turned = model;
    const double complex s = 0.6 * cexp(I * 0.9);
    for (int i = 0; i < 2 * SQUARKS; i++) {
        double complex *pair =
            &turned.mixing.sfermion[i / SQUARKS][i / 2 % SD_SFERMIONS][i % 2 * 3];
        const double complex first = pair[0];
        pair[0] = 0.8 * first + s * pair[1];
        pair[1] = 0.8 * pair[1] - conj(s) * first;
    }
    for (sd_particle p = SD_HIGGS; p < SD_GRAVITINO; p = next_parent(&model, p))
        assert_close(light_quark_correction(&turned, p), light_quark_correction(&model, p), 1e-3);
}
END_TEST

/* The Lagrangian below the gluino's mass has no supersymmetry to tie the coupling of the bino to
 * g': it runs with the gluon's anomalous dimension, 3 C_F alpha_s/(4 pi). */
START_TEST(a_heavy_gluino_leaves_the_logarithm_of_the_effective_theory)
{
    const sd_model heavy = degenerate_model(1e6, 0), heavier = degenerate_model(1e7, 0);
    assert_close(first_order(&heavier, UP_LEFT, SD_NEUTRALINO) -
                     first_order(&heavy, UP_LEFT, SD_NEUTRALINO),
                 2 * log(10), 1e-3);
}
END_TEST

/* The heavier stop goes through the threshold of every mode and of every loop. */
START_TEST(factors_are_continuous_through_all_thresholds)
{
    sd_model model = random_model(_i, _i & WITH_PHASES);
    model.mass[STOP] = 300;
    model.mass[SD_GLUINO] = 560;
    modes last;
    for (int step = 0; step < 2800; step++) {
        model.mass[HEAVY_STOP] = 300 + step / 4.0;
        const modes now = modes_of(&model, HEAVY_STOP);
        for (int i = 0; i < MODES; i++) {
            const double change = step ? now.of[i].factor / last.of[i].factor : 1;
            if (now.of[i].factor != 0.0 && !(fabs(change - 1) < 0.04))
                ck_abort_msg("mode %d changes by %g at %g GeV", i, change, model.mass[HEAVY_STOP]);
        }
        last = now;
    }
}
END_TEST

START_TEST(factors_are_positive_and_finite_for_any_masses)
{
    static const double masses[] = {0,       1e-3,    4.18, 100,  173.2, 273.2,
                                    100.001, 104.181, 1000, 1000, 1e5,   1e5 - 1};
    unsigned long long seed = _i;
    sd_model model = random_model(_i, _i & ALL_FEATURES);
    for (sd_particle p = SD_HIGGS; p < SD_GRAVITINO; p++)
        model.mass[p] = masses[(int)random_between(&seed, 0, SD_COUNT(masses))];
    for (sd_particle p = SD_HIGGS; p < SD_GRAVITINO; p = next_parent(&model, p)) {
        const modes all = modes_of(&model, p);
        for (int i = 0; i < MODES; i++) {
            const mode m = all.of[i];
            if (!(m.factor >= 0 && m.factor < INFINITY && m.uncertainty < 2) ||
                (m.tree > 0 && m.factor == 0.0))
                ck_abort_msg("mode %d of %d has the factor %g", i, sd_particles[p].pdg, m.factor);
        }
    }
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, widths_do_not_depend_on_the_renormalisation_scale, 0, 16);
    tcase_add_loop_test(tests, widths_of_scalars_do_not_depend_on_the_scale_of_the_file, 0, 8);
    tcase_add_loop_test(tests, the_tops_decay_to_a_stop_is_corrected_and_independent_of_the_scale,
                        0, 8);
    tcase_add_loop_test(tests, the_uncertainty_covers_the_residual_scale_dependence, 0, 16);
    tcase_add_loop_test(tests, a_light_squarks_decay_to_a_neutralino_has_the_published_correction,
                        0, 8);
    tcase_add_loop_test(
        tests, decays_between_a_light_squark_and_the_gluino_have_the_published_correction, 0, 5);
    tcase_add_loop_test(tests, stops_and_sbottoms_of_the_cmssm_have_the_widths_of_susy_hit, 0, 7);
    tcase_add_loop_test(tests, squarks_emit_higgs_bosons_with_the_widths_of_susy_hit, 0, 5);
    tcase_add_loop_test(tests, decays_of_higgs_bosons_to_squarks_have_the_correction_of_hdecay, 0,
                        8);
    tcase_add_loop_test(tests, corrections_do_not_depend_on_unphysical_phases, 0, 4);
    tcase_add_loop_test(tests, corrections_do_not_depend_on_the_basis_of_massless_quarks, 0, 4);
    tcase_add_test(tests, a_heavy_gluino_leaves_the_logarithm_of_the_effective_theory);
    tcase_add_loop_test(tests, factors_are_continuous_through_all_thresholds, 3, 5);
    tcase_add_loop_test(tests, factors_are_positive_and_finite_for_any_masses, 0, 32);
}
