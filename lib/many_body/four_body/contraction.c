#include "many_body/four_body/contraction.h"

/* A contraction while it is being planned. */
typedef struct {
    const sd_four_body *decay;
    double least;
    sd_operator_set operators[SD_AMPLITUDES];
    double size[SD_AMPLITUDES][SD_SECTORS];
    double suppression[SD_SECTORS]; /* by the masses that turn these chiralities over */
    short entry[SD_MOST_SPIN_SUMS]; /* of each spin sum in the list, from 1; 0 if it has none */
    sd_contraction *out;
} planner;

static void add_sizes(planner *p, sd_diagram_list list, int first_amplitude)
{
    for (int i = 0; i < list.count; i++) {
        const sd_expansion *d = list.at[i];
        p->operators[first_amplitude + d->flow] |= d->operators;
        for (int sector = 0; sector < SD_SECTORS; sector++)
            p->size[first_amplitude + d->flow][sector] += d->size[sector];
    }
}

static void set_suppressions(planner *p)
{
    const double kinetic = sd_energy_release(p->decay) / 4;
    p->suppression[0] = 1.0;
    for (int flips = 1; flips < SD_SECTORS; flips++) {
        const double mass = p->decay->mass[1 + __builtin_ctz(flips)];
        p->suppression[flips] = p->suppression[flips & (flips - 1)] * mass / (mass + kinetic);
    }
}

static int bracket_of(int i, int j, unsigned chiralities, unsigned flips)
{
    if (flips >> i & 1)
        return flips >> j & 1 ? SD_UNITY : SD_ENERGY + j;
    if (flips >> j & 1)
        return SD_ENERGY + i;
    const bool opposite = (chiralities >> i ^ chiralities >> j) & 1;
    return (opposite ? SD_OPPOSITE_CHIRALITIES : SD_EQUAL_CHIRALITIES) + sd_pair(i, j);
}

/* With e1 + e2 + e3 = 0, twice the real part of e1 conj(e2) is |e3|^2 - |e1|^2 - |e2|^2. */
static sd_spin_sum spin_sum_of(const sd_four_body *decay, int pairing, int other_pairing,
                               unsigned chiralities, unsigned flips)
{
    static const int order[SD_PAIRINGS][SD_FOUR] = {{0, 1, 2, 3}, {0, 2, 1, 3}, {0, 3, 1, 2}};
    sd_spin_sum sum = {.mixed = pairing != other_pairing};
    sum.factor = sum.mixed ? 2.0 : 4.0;
    for (unsigned left = flips; left; left &= left - 1)
        sum.factor *= -sd_signed_mass(decay, __builtin_ctz(left));
    const int pairings[] = {sum.mixed ? 3 - pairing - other_pairing : pairing, pairing,
                            other_pairing};
    for (int n = 0; n < (sum.mixed ? SD_PAIRINGS : 1); n++) {
        const int *leg = order[pairings[n]];
        sum.brackets[n][0] = bracket_of(leg[0], leg[1], chiralities, flips);
        sum.brackets[n][1] = bracket_of(leg[2], leg[3], chiralities, flips);
    }
    return sum;
}

static void enter_spin_sum(planner *p, int one, int other)
{
    static const int in_base_3[SD_CHIRALITIES] = {0,  1,  3,  4,  9,  10, 12, 13,
                                                  27, 28, 30, 31, 36, 37, 39, 40};
    const int pairing = one / SD_CHIRALITIES, other_pairing = other / SD_CHIRALITIES;
    const unsigned chiralities = one % SD_CHIRALITIES, others = other % SD_CHIRALITIES;
    const int pairings = pairing == other_pairing ? pairing : 2 + pairing + other_pairing;
    short *entry = &p->entry[6 * (in_base_3[chiralities] + in_base_3[others]) + pairings];
    sd_contraction *out = p->out;
    if (!*entry) {
        out->spin_sums[out->spin_sum_count] =
            spin_sum_of(p->decay, pairing, other_pairing, chiralities, chiralities ^ others);
        *entry = (short)++out->spin_sum_count;
    }
    out->spin_sum_of[one][other] = (short)(*entry - 1);
}

static void add_product(planner *p, sd_product product)
{
    if (!product.partners)
        return;
    sd_contraction *out = p->out;
    out->products[out->product_count++] = product;
    out->needed[product.amplitude] |= UINT64_C(1) << product.operator_index;
    out->needed[product.other_amplitude] |= product.partners;
    for (sd_operator_set set = product.partners; set; set &= set - 1)
        enter_spin_sum(p, product.operator_index, __builtin_ctzll(set));
}

static sd_operator_set partners_of(const planner *p, double size, int sector, int amplitude)
{
    sd_operator_set partners = 0;
    for (int other = 0; other < SD_SECTORS; other++)
        if (size * p->size[amplitude][other] * p->suppression[sector ^ other] > p->least)
            partners |= sd_operators_of_sector(other);
    return partners & p->operators[amplitude];
}

/* Within one amplitude, each pair of operators is taken once. */
static void add_products(planner *p, int amplitude, int other)
{
    const double colour = p->decay->overlap[amplitude][other % SD_COLOUR_FLOWS];
    for (int sector = 0; sector < SD_SECTORS; sector++) {
        const sd_operator_set own = p->operators[amplitude] & sd_operators_of_sector(sector);
        const sd_operator_set partners =
            own ? partners_of(p, fabs(colour) * p->size[amplitude][sector], sector, other) : 0;
        for (sd_operator_set set = partners ? own : 0; set; set &= set - 1) {
            const int index = __builtin_ctzll(set);
            const sd_operator_set itself = set & -set;
            if (other == amplitude)
                add_product(p, (sd_product){colour, partners & itself, amplitude, index, other});
            const sd_operator_set once = other == amplitude ? partners & (itself - 1) : partners;
            add_product(p, (sd_product){2 * colour, once, amplitude, index, other});
        }
    }
}

/* Returns the poles of those that are needed. */
static sd_pole_set add_summands(sd_diagram_list list, int first_amplitude, sd_contraction *out)
{
    sd_pole_set poles = 0;
    for (int i = 0; i < list.count; i++) {
        const sd_summand summand = {list.at[i], first_amplitude + list.at[i]->flow};
        if (summand.expansion->operators & out->needed[summand.amplitude]) {
            out->summands[out->summand_count++] = summand;
            poles |= sd_poles_of(summand.expansion);
        }
    }
    return poles;
}

void sd_plan_contraction(const sd_four_body *decay, const sd_share *share, double least,
                         sd_contraction *out)
{
    planner p = {.decay = decay, .least = least, .out = out};
    add_sizes(&p, share->own, 0);
    add_sizes(&p, share->rest, SD_COLOUR_FLOWS);
    set_suppressions(&p);
    out->summand_count = out->product_count = out->spin_sum_count = 0;
    for (int amplitude = 0; amplitude < SD_AMPLITUDES; amplitude++)
        out->needed[amplitude] = 0;
    for (int own = 0; own < SD_COLOUR_FLOWS; own++)
        for (int other = share->with_square ? own : SD_COLOUR_FLOWS; other < SD_AMPLITUDES; other++)
            if (p.operators[own] && p.operators[other])
                add_products(&p, own, other);
    out->own_poles = add_summands(share->own, 0, out);
    out->rest_poles = add_summands(share->rest, SD_COLOUR_FLOWS, out);
}
