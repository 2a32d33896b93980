/* Colour factors against explicit SU(3) matrices. */
#include "decays/three_body.h"

#include "../support/random_model.h"
#include "../support/suite.h"

/* The generators in the Cartan-Weyl basis, made Hermitian, with Tr T^a T^b = delta^ab/2. */
static double complex generator(int a, int i, int j)
{
    static const double diagonal[2][3] = {{1, -1, 0}, {1, 1, -2}};
    if (a >= 6)
        return i == j ? diagonal[a - 6][i] / sqrt(a == 6 ? 4 : 12) : 0.0;
    const int row = a / 2, column = (row + 1) % 3;
    const double complex entry = a % 2 ? 0.5 * I : 0.5;
    return i == row && j == column ? entry : i == column && j == row ? conj(entry) : 0.0;
}

/* The line from the parent to the spectator, times that of the other triplet and the antitriplet.
 */
static double complex tensor(const sd_final_state *channel, const sd_path *path, int spectator,
                             const int colour[SD_LEGS])
{
    const int j = sd_next_leg(spectator), k = sd_next_leg(j);
    const int anti = channel->daughters[j - 1] & 1 ? j : k, other = j + k - anti;
    if (sd_numbers_of(path->production->x)->colours == 1)
        return colour[0] == colour[spectator] && colour[other] == colour[anti];
    double complex sum = 0.0;
    for (int a = 0; a < 8; a++)
        sum +=
            generator(a, colour[spectator], colour[0]) * generator(a, colour[other], colour[anti]);
    return sum;
}

static void check_channel(const sd_parent *parent, const sd_final_state *channel)
{
    sd_three_body decay;
    sd_draw_diagrams(parent, channel, &decay);
    const sd_path *paths[SD_MOST_DIAGRAMS];
    int count = 0;
    for (const sd_path *path = channel->paths; path; path = path->next)
        for (int i = 0; i < 3; i++)
            if (channel->daughters[i] == path->production->spectator)
                paths[count++] = path;
    ck_assert_int_eq(count, decay.count);
    for (int n = 0; n < count * count; n++) {
        const sd_diagram *a = &decay.diagrams[n / count], *b = &decay.diagrams[n % count];
        double complex sum = 0.0;
        for (int c = 0; c < 81; c++) {
            const int colour[SD_LEGS] = {c % 3, c / 3 % 3, c / 9 % 3, c / 27};
            sum += tensor(channel, paths[n / count], a->spectator, colour) *
                   conj(tensor(channel, paths[n % count], b->spectator, colour));
        }
        if (cabs(sum / 3 - a->colour[0] * b->colour[0] - a->colour[1] * b->colour[1]) > 1e-12)
            ck_abort_msg("spectators %d and %d", a->spectator, b->spectator);
    }
}

START_TEST(four_triplets_interfere_as_their_colour_tensors_do)
{
    sd_model model = random_model(2, 0);
    model.mass[SD_SUP] = 2000;
    for (sd_particle p = SD_GLUINO; p < SD_GRAVITINO; p++)
        model.mass[p] += 2000;
    sd_arena arena = {0};
    sd_propagators shared = {.vertices = sd_vertices_new(&model, &model.parameters, &arena),
                             .arena = &arena};
    const sd_parent parent = {.state = sd_state_of(SD_SUP),
                              .mass = 2000,
                              .model = &model,
                              .settings = &(sd_settings){.scheme = sd_scheme_named("tree")},
                              .vertices = shared.vertices,
                              .propagators = &shared,
                              .arena = &arena};
    int checked = 0;
    for (const sd_final_state *c = sd_find_final_states(&parent, SD_A_SFERMION + 2 * SD_A_FERMION);
         c; c = c->next) {
        if (!c->resonates && sd_numbers_of(c->daughters[0])->colours == 3 &&
            sd_numbers_of(c->daughters[1])->colours == 3) {
            check_channel(&parent, c);
            checked++;
        }
    }
    ck_assert_int_gt(checked, 15);
    sd_arena_release(&arena);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_test(tests, four_triplets_interfere_as_their_colour_tensors_do);
}
