/* The four-body kernel against explicit Dirac matrices and a plain sum over phase space. */
#include "two_body/two_body.h"

#include "../support/suite.h"
#include "random_decay.h"

/* Two columns of (pslash - m) are spinors v; u = C vbar^T. */
typedef struct {
    double complex u_bar[2][4], v[2][4];
} spinors;

static spinors spinors_of(vector p, double m)
{
    const matrix projector = slash(p, -m);
    const matrix conjugation = scaled(I, times(dirac(2), dirac(0)));
    spinors s = {0};
    for (int spin = 0; spin < 2; spin++) {
        for (int i = 0; i < 4; i++)
            s.v[spin][i] =
                (projector.at[i][spin] - projector.at[i][spin + 2]) / sqrt(2 * (p.at[0] + m));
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
static void add_diagram(const sd_four_body *decay, const sd_four_body_diagram *d, const vector *p,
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
            const double current = q.at[mu] + (mu == 0) * decay->parent_mass;
            line = scaled(d->first.left * (has_index ? current : 1), line);
        }
        for (int spins = 0; spins < 16; spins++)
            amplitude[spins] +=
                factor * chain(s, spins, out, line, in) * chain(s, spins, d->c, pair, d->d);
    }
}

static double square_from_matrices(const sd_four_body *decay, const vector p[SD_FOUR])
{
    spinors s[SD_FOUR];
    for (int i = 0; i < SD_FOUR; i++)
        s[i] = spinors_of(p[i], decay->mass[i]);
    double complex amplitude[2][16] = {{0}};
    for (const sd_four_body_diagram *d = decay->diagrams; d < decay->diagrams + decay->count; d++)
        add_diagram(decay, d, p, s, amplitude[d->flow]);
    double sum = 0.0;
    for (int f = 0; f < 2; f++)
        for (int g = 0; g < 2; g++)
            for (int spins = 0; spins < 16; spins++)
                sum +=
                    decay->overlap[f][g] * creal(amplitude[f][spins] * conj(amplitude[g][spins]));
    return sum;
}

static double width_of(const sd_four_body *decay)
{
    sd_arena arena = {0};
    sd_four_body_workspace *workspace = sd_four_body_workspace_new(&arena);
    const double width = sd_four_body_width(decay, workspace);
    sd_arena_release(&arena);
    return width;
}

static double bound_of(const sd_four_body *decay)
{
    double sum = 0.0;
    for (int i = 0; i < decay->count; i++)
        sum += sd_four_body_bound(decay, &decay->diagrams[i]);
    return sd_sq(sum);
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
        event_at(&decay, u, p);
        sd_expansion expansions[DIAGRAMS];
        expand_all(&decay, expansions);
        assert_close(square_at(&decay, expansions, p), square_from_matrices(&decay, p), 1e-8);
    }
}
END_TEST

START_TEST(width_is_the_sum_over_phase_space)
{
    sd_four_body_diagram diagrams[DIAGRAMS];
    const sd_four_body decay = random_decay(_i, 0.1, diagrams);
    assert_close(width_of(&decay), sampled_width(&decay, 1 << 14), 0.01);
}
END_TEST

/* The boson y of a lone diagram goes on shell, with so large a width that sampling resolves it. */
START_TEST(resonance_loses_exactly_its_cascade)
{
    sd_four_body_diagram diagrams[DIAGRAMS];
    sd_four_body decay = random_decay(_i, 1.0, diagrams);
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

/* Only the tails of a narrow resonance are left, and they do not depend on its width. */
START_TEST(tails_of_a_narrow_resonance_ignore_its_width)
{
    sd_four_body_diagram diagrams[DIAGRAMS];
    const sd_four_body decay = random_decay(_i, 0.5, diagrams);
    const double release = sd_energy_release(&decay);
    sd_line *y = &diagrams[0].y;
    y->mass = decay.mass[diagrams[0].c] + decay.mass[diagrams[0].d] + 0.8 * release;
    y->width = 0.0;
    const double narrow = width_of(&decay);
    y->width = 2e-3 * release;
    assert_close(width_of(&decay), narrow, 0.01);
}
END_TEST

/* In turn: no pole is near, one is at an edge of phase space, and a boson is on shell. */
START_TEST(bound_is_above_the_width)
{
    unsigned long long seed = 5;
    for (int number = 0; number < 240; number++) {
        sd_four_body_diagram d[DIAGRAMS];
        sd_four_body decay = random_decay(number, 0.01, d);
        decay.count = 1;
        const double release = sd_energy_release(&decay);
        const double edge = pow(10, random_between(&seed, -6, -1));
        const double beyond = random_between(&seed, 0, 1) < 0.5 ? -edge : 1 + edge;
        if (number % 3 == 1)
            d->x.mass = sd_threshold_of(&decay, sd_pole_of_x(&decay, d).group) + beyond * release;
        if (number % 3 == 2)
            d->y.mass = decay.mass[d->c] + decay.mass[d->d] + random_between(&seed, 0, 1) * release;
        d->x.mass = fabs(d->x.mass);
        d->x.width = d->y.width = 0.0;
        ck_assert_double_lt(width_of(&decay), bound_of(&decay));
    }
}
END_TEST

START_TEST(every_processor_gives_one_width)
{
    sd_four_body_diagram diagrams[DIAGRAMS];
    const sd_four_body decay = random_decay(7, 0.3, diagrams);
    sd_arena arena = {0};
    assert_close(sd_four_body_width_baseline(&decay, sd_four_body_workspace_new(&arena)),
                 width_of(&decay), 1e-10);
    sd_arena_release(&arena);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_test(tests, amplitude_is_that_of_explicit_dirac_matrices);
    tcase_add_loop_test(tests, width_is_the_sum_over_phase_space, 0, 6);
    tcase_add_loop_test(tests, resonance_loses_exactly_its_cascade, 0, 4);
    tcase_add_loop_test(tests, tails_of_a_narrow_resonance_ignore_its_width, 0, 4);
    tcase_add_test(tests, bound_is_above_the_width);
    tcase_add_test(tests, every_processor_gives_one_width);
}
