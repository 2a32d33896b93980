/* Whole tables must not notice conventions, and the cut must only cut. */
#include "../support/tables.h"

static const char *const schemes[] = {"tree", "softsusy", "best"};

static sd_table *table_of(const sd_model *model, sd_settings settings)
{
    sd_report report = {0};
    sd_table *table = sd_table_new();
    ck_assert_msg(sd_decays_compute(model, &settings, table, &report) == SD_OK, "%s", report.error);
    sd_report_release(&report);
    return table;
}

/* Each channel of `a` is in `b`, to `tolerance` of itself or `share` of its parent's width. */
static void assert_contained(const sd_table *a, const sd_table *b, double tolerance, double share)
{
    ck_assert_int_gt(a->channel_count, 100);
    for (const sd_decay *decay = a->decays; decay < a->decays + a->decay_count; decay++) {
        const decays other = {(sd_table *)b, sd_table_find(b, decay->pdg), 0};
        ck_assert_ptr_nonnull(other.decay);
        for (int i = 0; i < decay->count; i++) {
            const sd_channel *c = sd_channel_of(a, decay, i);
            const double width = width_of_codes(other, c->daughters, sd_daughter_count(c));
            if (!(fabs(width - c->width) <= tolerance * c->width + share * decay->width))
                ck_abort_msg("%d -> %d %d %d: %.9g and %.9g", decay->pdg, c->daughters[0],
                             c->daughters[1], c->daughters[2], c->width, width);
        }
    }
}

static void rephase(int n, double complex *row, double complex phase)
{
    for (int a = 0; a < n; a++)
        row[a] *= phase;
}

/* Any phase for a complex field, and a sign for a real or Majorana one. */
static sd_model rephased(sd_model model, unsigned long long seed)
{
    sd_mixing *m = &model.mixing;
    for (sd_matter_type type = 0; type < SD_TYPES; type++)
        for (int i = 0; i < SD_SFERMIONS; i++)
            rephase(SD_SFERMIONS, m->sfermion[type][i], cexp(I * random_between(&seed, 0, 7)));
    for (int i = 0; i < SD_CHARGINOS; i++) {
        const double complex phase = cexp(I * random_between(&seed, 0, 7));
        rephase(SD_CHARGINOS, m->u[i], phase);
        rephase(SD_CHARGINOS, m->v[i], conj(phase));
        rephase(SD_GENERATIONS, m->sneutrino[i], phase);
    }
    for (int i = 0; i < SD_NEUTRALINOS; i += 2) {
        rephase(SD_NEUTRALINOS, m->neutralino[i], -1);
        rephase(SD_NEUTRAL_SCALARS, m->higgs[(i + 3) % SD_HIGGSES], -1);
    }
    m->gluino *= -1;
    return model;
}

START_TEST(widths_do_not_depend_on_the_phases_of_eigenstates)
{
    const sd_model model = random_model(_i, (5 * _i) & ALL_FEATURES), other = rephased(model, 7);
    sd_table *a = table_of(&model, every_mode(schemes[_i % 3]));
    sd_table *b = table_of(&other, every_mode(schemes[_i % 3]));
    assert_contained(a, b, 2e-4, 1e-12);
    sd_table_free(a);
    sd_table_free(b);
}
END_TEST

/* The MSSM's point with a heavy singlet that hardly couples, and mu = lambda <S>. */
static sd_model with_decoupled_singlet(test_point point)
{
    sd_parameters *p = &point.model.parameters;
    p->lambda = 1e-6;
    p->singlet_vev = p->mu / p->lambda;
    p->kappa = 2500 / creal(p->singlet_vev);
    p->mu = 0.0;
    point.soft.singlet_squared[0] = sd_sq(4000);
    point.soft.singlet_squared[1] = sd_sq(4500);
    ck_assert(diagonalise(&point));
    return point.model;
}

START_TEST(the_nmssm_becomes_the_mssm_when_the_singlet_decouples)
{
    const test_point point = random_point(_i, _i % 2 ? WITH_FLAVOUR : 0);
    const sd_model nmssm = with_decoupled_singlet(point);
    sd_table *a = table_of(&point.model, every_mode(schemes[_i % 3]));
    sd_table *b = table_of(&nmssm, every_mode(schemes[_i % 3]));
    assert_contained(a, b, 2e-4, 1e-9);
    sd_table_free(a);
    sd_table_free(b);
}
END_TEST

START_TEST(skipping_loses_no_channel_above_the_cut)
{
    const sd_model model = random_model(40 + _i, (3 * _i) & ALL_FEATURES);
    sd_settings settings = every_mode(schemes[_i % 3]);
    sd_table *all = table_of(&model, settings);
    settings.min_br = _i % 2 ? 1e-6 : 1e-4;
    sd_table *cut = table_of(&model, settings);
    assert_contained(all, cut, 1e-12, 1.001 * settings.min_br);
    for (int i = 0; i < all->decay_count; i++)
        assert_close(cut->decays[i].width, all->decays[i].width, 10 * settings.min_br);
    sd_table_free(all);
    sd_table_free(cut);
}
END_TEST

START_TEST(no_final_state_is_listed_twice_and_each_conserves_charge)
{
    const sd_model model = random_model(70 + _i, (7 * _i) & ALL_FEATURES);
    sd_table *table = table_of(&model, every_mode(schemes[_i % 3]));
    for (const sd_decay *d = table->decays; d < table->decays + table->decay_count; d++) {
        for (int i = 0; i < d->count; i++) {
            const sd_channel *c = sd_channel_of(table, d, i);
            int charge = sd_particles[sd_particle_from_pdg(d->pdg)].thrice_charge;
            bool elementary = true;
            for (int k = 0; k < sd_daughter_count(c) && elementary; k++) {
                const sd_particle p = sd_particle_from_pdg(c->daughters[k]);
                elementary = p != SD_NO_PARTICLE;
                charge -=
                    elementary ? sd_thrice_charge_of(sd_state_of(p) + (c->daughters[k] < 0)) : 0;
            }
            if ((elementary && charge != 0) ||
                sd_table_find_channel(table, d, c->daughters, sd_daughter_count(c)) != d->first + i)
                ck_abort_msg("%d -> %d %d %d", d->pdg, c->daughters[0], c->daughters[1],
                             c->daughters[2]);
        }
    }
    sd_table_free(table);
}
END_TEST

/* Left squarks that mix only among themselves have a diagonal coupling to the Z. */
START_TEST(a_rounded_mixing_matrix_lists_no_mode_that_unitarity_forbids)
{
    sd_model model = random_model(3, 0);
    double complex(*r)[SD_SFERMIONS] = model.mixing.sfermion[SD_DOWN_TYPE];
    r[0][0] = 0.9553, r[0][1] = 0.2955, r[1][0] = -0.2956, r[1][1] = 0.9553;
    model.mass[SD_SDOWN + 1] = model.mass[SD_SDOWN] + 300;
    const decays d = decays_of(&model, "tree", SD_SDOWN + 1);
    ck_assert(width_to(d, 1000001, 23) == 0.0 && width_to(d, 1000001, 22) == 0.0);
    ck_assert(width_to(d, 1000022, 1) > 0.0);
    sd_table_free(d.table);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, widths_do_not_depend_on_the_phases_of_eigenstates, 0, 9);
    tcase_add_loop_test(tests, the_nmssm_becomes_the_mssm_when_the_singlet_decouples, 0, 6);
    tcase_add_loop_test(tests, skipping_loses_no_channel_above_the_cut, 0, 12);
    tcase_add_loop_test(tests, no_final_state_is_listed_twice_and_each_conserves_charge, 0, 6);
    tcase_add_test(tests, a_rounded_mixing_matrix_lists_no_mode_that_unitarity_forbids);
}
