/* The four-body kernel against explicit Dirac matrices and a plain sum over phase space. */
#include "two_body/two_body.h"

#include "../support/suite.h"
#include "random_decay.h"

/* Two columns of (pslash - m) are spinors v; u = C vbar^T. For a fermion that comes in, they
 * change places. */
typedef struct {
    double complex u_bar[2][4], v[2][4];
} spinors;

static spinors spinors_of(vector p, double m, int sign)
{
    const matrix projector = slash(p, sign * m);
    const matrix conjugation = scaled(I, times(dirac(2), dirac(0)));
    spinors s = {0};
    for (int spin = 0; spin < 2; spin++) {
        for (int i = 0; i < 4; i++)
            s.v[spin][i] = (projector.at[i][spin] + sign * projector.at[i][spin + 2]) /
                           sqrt(2 * (p.at[0] + m));
        for (int i = 0; i < 4; i++)
            for (int j = 0; j < 4; j++)
                s.u_bar[spin][j] += s.v[spin][i] * conjugation.at[i][j];
    }
    return s;
}

static double complex chain(const spinors *s, int spins, int i, matrix m, int j)
{
    double complex sum = 0.0;
    for (int row = 0; row < 4; row++)
        for (int column = 0; column < 4; column++)
            sum += s[i].u_bar[spins >> i & 1][row] * m.at[row][column] *
                   s[j].v[spins >> j & 1][column];
    return sum;
}

static int parity(int a, int b, int c, int d)
{
    return ((a > b) + (a > c) + (a > d) + (b > c) + (b > d) + (c > d)) % 2 ? -1 : 1;
}

static double complex denominator(vector q, sd_line line)
{
    return dot(q, q) - sd_sq(line.mass) + I * line.mass * line.width;
}

/* The Feynman rules as they stand, with the signs of Denner et al., Nucl. Phys. B387, 467. */
static void add_diagram(vector scalar, const sd_four_body_diagram *d, const vector *p,
                        const spinors *s, double complex amplitude[16])
{
    const bool fermion = d->x.spin == SD_FERMION, has_index = d->y.spin == SD_VECTOR;
    const vector k = shifted(p[d->c], 1, p[d->d]), q = shifted(p[d->b], 1, fermion ? k : p[d->a]);
    const int out = fermion ? d->b : d->a, in = fermion ? d->a : d->b;
    const double complex factor =
        parity(out, in, d->c, d->d) / (denominator(q, d->x) * denominator(k, d->y));
    for (int mu = 0; mu < (has_index ? 4 : 1); mu++) {
        matrix line = chiral(d->second), pair = chiral(d->third);
        if (has_index)
            pair = times(plus(scaled(-metric[mu], dirac(mu)),
                              metric[mu] * k.at[mu] / sd_sq(d->y.mass), slash(k, 0)),
                         pair);
        if (fermion) {
            line = times(line, times(slash(q, d->x.mass), chiral(d->first)));
            line = has_index ? times(dirac(mu), line) : line;
        } else {
            const double current = q.at[mu] + scalar.at[mu];
            line = scaled(d->first.left * (has_index ? current : 1), line);
        }
        for (int spins = 0; spins < 16; spins++)
            amplitude[spins] +=
                factor * chain(s, spins, out, line, in) * chain(s, spins, d->c, pair, d->d);
    }
}

static double square_from_matrices(const sd_four_body *decay, const vector daughters[SD_FOUR])
{
    vector scalar = {{decay->parent_mass}}, p[SD_FOUR];
    spinors s[SD_FOUR];
    for (int i = 0; i < SD_FOUR; i++)
        s[i] = spinors_of(p[i] = daughters[i], decay->mass[i], -1);
    if (decay->crossed) {
        s[0] = spinors_of(scalar, decay->parent_mass, 1);
        p[0] = (vector){{-decay->parent_mass}};
        scalar = shifted((vector){{0}}, -1, daughters[0]);
    }
    double complex amplitude[2][16] = {{0}};
    for (const sd_four_body_diagram *d = decay->diagrams; d < decay->diagrams + decay->count; d++)
        add_diagram(scalar, d, p, s, amplitude[d->flow]);
    double sum = 0.0;
    for (int f = 0; f < 2; f++)
        for (int g = 0; g < 2; g++)
            for (int spins = 0; spins < 16; spins++)
                sum +=
                    decay->overlap[f][g] * creal(amplitude[f][spins] * conj(amplitude[g][spins]));
    return sum;
}

static double width_above(const sd_four_body *decay, double cut)
{
    sd_arena arena = {0};
    const double width = sd_four_body_width(decay, cut, sd_four_body_workspace_new(&arena)).width;
    sd_arena_release(&arena);
    return width;
}

static double width_of(const sd_four_body *decay)
{
    return width_above(decay, -INFINITY);
}

static double converged_width(const sd_four_body *decay)
{
    sd_arena arena = {0};
    const double width = sd_four_body_width_converged(decay, sd_four_body_workspace_new(&arena));
    sd_arena_release(&arena);
    return width;
}

/* The diagrams of a stop, with a resonance of the given width in each pair that can have one, and
 * none of them twice on shell. */
static sd_four_body resonant_decay(int number, double width, sd_four_body_diagram d[DIAGRAMS])
{
    static const int legs[][SD_FOUR] = {{0, 1, 2, 3}, {2, 3, 0, 1}, {1, 3, 0, 2}, {1, 2, 0, 3}};
    sd_four_body decay = random_decay(3 * number, 0.5, d);
    unsigned long long seed = number;
    for (int i = 0; i < SD_COUNT(legs); i++) {
        const int *l = legs[i];
        d[i] = (sd_four_body_diagram){l[0],   l[1],       l[2],        l[3],       d[i].x,
                                      d[i].y, d[i].first, d[i].second, d[i].third, 0};
        d[i].x.spin = SD_FERMION;
        d[i].x.mass = mass_at(&decay, sd_group_of_x(&decay, &d[i]), random_between(&seed, 1.1, 2));
        d[i].y.spin = i ? SD_SCALAR : SD_VECTOR;
        d[i].y.mass =
            mass_at(&decay, sd_group_of_y(&decay, &d[i]), random_between(&seed, 0.2, 0.7));
        d[i].y.width = width * sd_energy_release(&decay);
    }
    decay.count = SD_COUNT(legs);
    /* Each is scaled to the same size. */
    for (int i = 0; i < decay.count; i++) {
        const double size = sd_diagram_size(&decay, &d[i]);
        d[i].third = (sd_chiral){d[i].third.left / size, d[i].third.right / size};
    }
    return decay;
}

START_TEST(amplitude_is_that_of_explicit_dirac_matrices)
{
    for (int number = 0; number < 200; number++) {
        sd_four_body_diagram diagrams[DIAGRAMS];
        const sd_four_body decay = random_decay(number, 0.3, diagrams);
        unsigned long long seed = number;
        double u[6];
        for (int i = 0; i < SD_COUNT(u); i++)
            u[i] = random_between(&seed, 0.05, 0.95);
        vector p[SD_FOUR];
        event_at(&decay, SD_LIGHT_PAIR, u, p);
        sd_events events;
        for (int lane = 0; lane < SD_LANES; lane++)
            put_in_lane(p, lane, &events);
        plain_square square;
        prepare_square(&decay, 0.0, &square);
        sd_lanes ours = {0};
        sd_add_square(&square.integrand, &events, 1.0, ours);
        const double direct = square_from_matrices(&decay, p);
        for (int i = 0; i < SD_FOUR; i++)
            p[i].at[2] *= -1;
        assert_close(ours[number % SD_LANES], (direct + square_from_matrices(&decay, p)) / 2, 1e-8);
    }
}
END_TEST

START_TEST(width_is_the_sum_over_phase_space)
{
    sd_four_body_diagram diagrams[DIAGRAMS];
    const sd_four_body decay = random_decay(_i, 0.1, diagrams);
    assert_close(width_of(&decay), sampled_width(&decay, 1 << 15), 0.005);
}
END_TEST

/* The boson y of a lone diagram goes on shell, with so large a width that sampling resolves it. */
START_TEST(resonance_loses_exactly_its_cascade)
{
    sd_four_body_diagram diagrams[DIAGRAMS];
    sd_four_body decay = random_decay(3 * _i, 1.0, diagrams);
    const double *m = decay.mass, release = sd_energy_release(&decay);
    decay.count = 1;
    sd_four_body_diagram *d = diagrams;
    *d = (sd_four_body_diagram){0, 1, 2, 3, d->x, d->y, d->first, d->second, d->third, 0};
    d->x = (sd_line){SD_SCALAR, 1e3 * decay.parent_mass, 0.0};
    d->y = (sd_line){SD_SCALAR, m[2] + m[3] + 0.7 * release, 0.05 * release};

    /* x is a contact term, so that parent -> 0 1 y is one integral over the mass of 0 and 1. */
    enum { STEPS = 2000 };
    const double step = 0.3 * release / STEPS;
    double production = 0.0;
    for (int n = 0; n < STEPS; n++) {
        const double mass = m[0] + m[1] + (n + 0.5) * step;
        production += sd_width_s_ss(decay.parent_mass, mass, d->y.mass, d->first.left) * 2 * mass *
                      mass * step * sd_width_s_ff(mass, m[0], m[1], d->second) /
                      (SD_PI * pow(d->x.mass, 4));
    }
    const double cascade = decay.overlap[0][0] * production *
                           sd_width_s_ff(d->y.mass, m[2], m[3], d->third) / d->y.width;
    const double all = sampled_width(&decay, 1 << 13);
    ck_assert(cascade > 0.2 * all);
    assert_close(width_of(&decay) + cascade, all, 0.005);
}
END_TEST

/* The resonances are so broad that sampling resolves them, and their interference. */
START_TEST(four_resonances_each_lose_their_cascade)
{
    sd_four_body_diagram d[DIAGRAMS];
    const sd_four_body decay = resonant_decay(_i, 0.15, d);
    double cascades = 0.0;
    for (int i = 0; i < decay.count; i++)
        cascades += sampled(&decay, sd_group_of_y(&decay, &d[i]), &d[i].y, 1 << 13);
    assert_close(width_of(&decay) + cascades, sampled_width(&decay, 1 << 16), 0.003);
}
END_TEST

/* Either cascade holds the piece in which both are on shell, which a two-body mode counts. */
START_TEST(two_resonances_in_one_diagram_lose_their_overlap_once)
{
    sd_four_body_diagram diagrams[DIAGRAMS];
    sd_four_body decay = random_decay(3 * _i, 1.0, diagrams);
    const double *m = decay.mass, release = sd_energy_release(&decay);
    decay.count = 1;
    sd_four_body_diagram *d = diagrams;
    *d = (sd_four_body_diagram){0, 1, 2, 3, d->x, d->y, d->first, d->second, d->third, 0};
    d->x = (sd_line){SD_SCALAR, mass_at(&decay, 3, 0.3), 0.1 * release};
    d->y = (sd_line){SD_SCALAR, mass_at(&decay, SD_LIGHT_PAIR, 0.5), 0.1 * release};
    const double both = decay.overlap[0][0] *
                        sd_width_s_ss(decay.parent_mass, d->x.mass, d->y.mass, d->first.left) *
                        sd_width_s_ff(d->x.mass, m[0], m[1], d->second) / d->x.width *
                        sd_width_s_ff(d->y.mass, m[2], m[3], d->third) / d->y.width;
    const double cascades =
        sampled(&decay, 3, &d->x, 1 << 16) + sampled(&decay, SD_LIGHT_PAIR, &d->y, 1 << 16);
    assert_close(width_of(&decay) + cascades - both, sampled_width(&decay, 1 << 16), 0.005);
}
END_TEST

/* Only the tails of narrow resonances are left, and they do not depend on the widths. */
START_TEST(tails_of_narrow_resonances_are_those_of_much_finer_rules)
{
    sd_four_body_diagram d[DIAGRAMS];
    const sd_four_body broader = resonant_decay(_i, 1e-4, d);
    const double judged = converged_width(&broader);
    for (int i = 0; i < broader.count; i++)
        d[i].y.width = 0.0;
    assert_close(width_of(&broader), judged, 0.01);
}
END_TEST

/* Both poles just miss their ranges, and meet in a corner of phase space. */
START_TEST(poles_at_the_edges_leave_less_than_a_per_cent)
{
    sd_four_body_diagram d[DIAGRAMS];
    sd_four_body decay = random_decay(_i, 1.0, d);
    decay.count = 1;
    const sd_group x = sd_group_of_x(&decay, d), y = sd_group_of_y(&decay, d);
    d->x.mass = mass_at(&decay, x, sd_is_pair(x) ? 1 + 1e-5 : -1e-5);
    d->y.mass = mass_at(&decay, y, 1.04);
    d->x.width = d->y.width = 0.0;
    assert_close(width_of(&decay), converged_width(&decay), 0.01);
}
END_TEST

/* In turn: slow quarks, a light scalar from a heavy fermion, and a tiny gap. There the terms that
 * look largest can cancel. */
START_TEST(no_term_is_neglected_where_its_size_is_unknown)
{
    static const double masses[][SD_FOUR + 1] = {
        {70, 4.7, 0, 1.8, 0.002}, {0.2, 0.1, 0, 0, 170}, {2e4, 0, 0, 0, 0.3}};
    const double *m = masses[_i];
    for (unsigned long long seed = 1, n = 0; n < 20; n++) {
        sd_four_body_diagram d[DIAGRAMS];
        sd_four_body decay = random_decay(_i ? 2 : 0, 1.0, d);
        decay.parent_mass = m[SD_FOUR];
        for (int i = 0; i < SD_FOUR; i++)
            decay.parent_mass += decay.mass[i] = m[i];
        decay.count = 2;
        for (int i = 0; i < decay.count; i++)
            d[i] = random_diagram(&seed, &decay, (int)(n + i) % 4, 1.0);
        assert_close(width_of(&decay), converged_width(&decay), 0.01);
    }
}
END_TEST

/* In turn: no pole is near, one is at an edge of phase space, and a pair is on shell. The cut
 * changes nothing above it, and what is below it stays there. */
START_TEST(bound_and_cut_lose_no_width)
{
    unsigned long long seed = 5;
    for (int number = 0; number < 240; number++) {
        sd_four_body_diagram d[DIAGRAMS];
        sd_four_body decay = random_decay(number / 3, 0.01, d);
        decay.count = 1;
        const sd_group x = sd_group_of_x(&decay, d), y = sd_group_of_y(&decay, d);
        const double edge = pow(10, random_between(&seed, -6, -1));
        const double beyond = random_between(&seed, 0, 1) < 0.5 ? -edge : 1 + edge;
        if (number % 3 == 1)
            d->x.mass = fabs(mass_at(&decay, x, beyond));
        if (number % 3 == 2 && sd_is_pair(y))
            d->y.mass = mass_at(&decay, y, random_between(&seed, 0, 1));
        d->x.width = d->y.width = 0.0;
        const double width = width_of(&decay), size = fabs(width);
        ck_assert_double_lt(width, sd_four_body_bound(&decay));
        if (width > 0)
            ck_assert_double_eq(width_above(&decay, 0.98 * width), width);
        ck_assert_double_lt(width_above(&decay, 3 * size), 3 * size);
    }
}
END_TEST

START_TEST(every_processor_gives_one_width)
{
    sd_four_body_diagram diagrams[DIAGRAMS];
    const sd_four_body decay = random_decay(7, 0.3, diagrams);
    sd_arena arena = {0};
    assert_close(
        sd_four_body_width_baseline(&decay, -INFINITY, sd_four_body_workspace_new(&arena)).width,
        width_of(&decay), 1e-10);
    sd_arena_release(&arena);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_test(tests, amplitude_is_that_of_explicit_dirac_matrices);
    tcase_add_loop_test(tests, width_is_the_sum_over_phase_space, 0, 6);
    tcase_add_loop_test(tests, resonance_loses_exactly_its_cascade, 0, 4);
    tcase_add_loop_test(tests, four_resonances_each_lose_their_cascade, 0, 4);
    tcase_add_loop_test(tests, two_resonances_in_one_diagram_lose_their_overlap_once, 0, 3);
    tcase_add_loop_test(tests, tails_of_narrow_resonances_are_those_of_much_finer_rules, 0, 2);
    tcase_add_loop_test(tests, poles_at_the_edges_leave_less_than_a_per_cent, 0, 8);
    tcase_add_loop_test(tests, no_term_is_neglected_where_its_size_is_unknown, 0, 3);
    tcase_add_test(tests, bound_and_cut_lose_no_width);
    tcase_add_test(tests, every_processor_gives_one_width);
}
