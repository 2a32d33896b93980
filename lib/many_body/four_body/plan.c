/* Family i > 0 has the diagrams with a near pole in the pair of daughters 0 and i, and family 0 the
 * rest. Within a family, the most singular diagram chooses a chart. All that are smooth in it are
 * squared there, and interfere there with the others, which then choose the next chart. Two
 * families interfere in a chart that has both their pairs. */
#include "many_body/four_body/pieces.h"

/* At the threshold of three daughters, phase space vanishes so fast that a pole looks this far. */
static const double below_triple = 0.6;

/* No resonance is blurred by more than this, in units of the energy release. */
static const double most_blur = 0.15;

static int enter_pole(sd_plan *plan, sd_group group, sd_line line)
{
    const double width = sd_max(line.width, sd_least_width(plan->decay));
    for (int i = 0; i < plan->pole_count; i++) {
        const sd_group_pole *pole = &plan->poles[i];
        if (pole->group == group && pole->mass == line.mass && pole->width == width)
            return i;
    }
    const double place = sd_place_of(plan->decay, group, line.mass);
    const double below = sd_is_pair(group) ? 0.0 : below_triple;
    const double outside = place <= 0 ? below - place : sd_max(place - 1, 0.0);
    plan->poles[plan->pole_count] = (sd_group_pole){group, line.mass, width, width, outside};
    return plan->pole_count++;
}

/* The blur stays well within the distance to the next pole and to the ends of the range, since the
 * tails change on that scale. */
static void blur_pole(const sd_plan *plan, double blur, sd_group_pole *pole)
{
    if (!sd_is_pair(pole->group) || pole->outside > 0)
        return;
    const double release = sd_energy_release(plan->decay);
    const double place = sd_place_of(plan->decay, pole->group, pole->mass);
    double room = sd_min(place, 1 - place) * release;
    for (const sd_group_pole *other = plan->poles; other < plan->poles + plan->pole_count; other++)
        if (other != pole && other->group == pole->group)
            room = sd_min(room, fabs(other->mass - pole->mass));
    const double width = sd_min(room * sd_min(4 * blur, 0.5), most_blur * release);
    pole->blurred_width = sd_max(pole->width, width);
}

static sd_chiral trimmed(sd_chiral c, double share)
{
    const double least = sd_sq(share) * sd_chiral_abs2(c);
    return (sd_chiral){sd_abs2(c.left) < least ? 0.0 : c.left,
                       sd_abs2(c.right) < least ? 0.0 : c.right};
}

/* The first vertex stays whole, since its two chiralities
 * may come with very different masses. */
static void add_diagram(sd_plan *plan, sd_four_body_diagram d, double negligible)
{
    sd_expansion *out = &plan->diagrams[plan->diagram_count++];
    d.second = trimmed(d.second, sd_min(negligible, 0.1));
    d.third = trimmed(d.third, sd_min(negligible, 0.1));
    sd_expand_diagram(plan->decay, &d, negligible, out);
    out->pole[0] = enter_pole(plan, sd_group_of_x(plan->decay, &d), d.x);
    out->pole[1] = enter_pole(plan, sd_group_of_y(plan->decay, &d), d.y);
}

/* The sizes of terms are estimated for fast light fermions and a slow heavy leg. Otherwise, and
 * across a tiny gap, the largest terms may cancel, and none can be called negligible. */
static bool sizes_hold(const sd_four_body *decay)
{
    const double *m = decay->mass, release = sd_energy_release(decay);
    return release > sd_max(m[1], sd_max(m[2], m[3])) && release > 3e-3 * decay->parent_mass &&
           (!decay->crossed || m[0] > 0.3 * decay->parent_mass);
}

static void expand(sd_plan *plan, sd_licence licence)
{
    const sd_four_body *decay = plan->decay;
    double size[SD_MOST_FOUR_BODY_DIAGRAMS], of_pole[SD_MOST_POLES] = {0}, largest = 0.0;
    for (int i = 0; i < decay->count; i++) {
        size[i] = sd_diagram_size(decay, &decay->diagrams[i]);
        largest = sd_max(largest, size[i]);
    }
    for (int i = 0; i < decay->count && plan->pole_count + 2 <= SD_MOST_POLES; i++) {
        if (!(size[i] > licence.negligible * largest))
            continue;
        add_diagram(plan, decay->diagrams[i], licence.negligible * largest / size[i]);
        const int *pole = plan->diagrams[plan->diagram_count - 1].pole;
        for (int n = 0; n < 2; n++)
            of_pole[pole[n]] = sd_max(of_pole[pole[n]], size[i]);
    }
    for (int i = 0; i < plan->pole_count; i++)
        blur_pole(plan, licence.blur * (sizes_hold(decay) ? largest / of_pole[i] : 1.0),
                  &plan->poles[i]);
}

static double largest_square(const sd_plan *plan)
{
    double largest = 0.0;
    for (const sd_expansion *d = plan->diagrams; d < plan->diagrams + plan->diagram_count; d++)
        for (int sector = 0; sector < SD_SECTORS; sector++)
            largest =
                sd_max(largest, plan->decay->overlap[d->flow][d->flow] * sd_sq(d->size[sector]));
    return largest;
}

static const sd_group_pole *pole_of(const sd_plan *plan, const sd_expansion *d, int n)
{
    return &plan->poles[d->pole[n]];
}

static int family_of(const sd_plan *plan, const sd_expansion *d)
{
    for (int n = 0; n < 2; n++) {
        const sd_group_pole *pole = pole_of(plan, d, n);
        if (sd_is_pair(pole->group) && pole->group & 1 && sd_is_near(pole))
            return __builtin_ctz(pole->group ^ 1);
    }
    return 0;
}

static sd_group pair_of(int family)
{
    return family ? 1 | 1U << family : SD_LIGHT_PAIR;
}

/* The less, the more singular. A near pole of a pair must never be left to the angles. */
static double smoothness(const sd_plan *plan, const sd_expansion *d, int family)
{
    double sum = 0.0;
    for (int n = 0; n < 2; n++) {
        const sd_group_pole *pole = pole_of(plan, d, n);
        const bool urgent = sd_is_pair(pole->group) && sd_is_near(pole);
        if (family == 0 || pole->group != pair_of(family))
            sum -= (urgent ? 1e6 : 0.0) + 1 / (pole->outside + 1e-4);
    }
    return sum;
}

static sd_piece choose_chart(const sd_plan *plan, sd_diagram_list list, int family)
{
    const sd_expansion *worst = list.at[0];
    double least = INFINITY;
    for (int i = 0; i < list.count; i++) {
        const double candidate = smoothness(plan, list.at[i], family);
        worst = candidate < least ? list.at[i] : worst;
        least = sd_min(least, candidate);
    }
    const sd_group x = pole_of(plan, worst, 0)->group, y = pole_of(plan, worst, 1)->group;
    const bool x_outside = !sd_is_pair(y) || x == pair_of(family);
    return (sd_piece){.outer = x_outside ? x : y, .inner = x_outside ? y : x, .family = family};
}

static bool is_smooth(const sd_plan *plan, const sd_piece *piece, const sd_expansion *d)
{
    for (int n = 0; n < 2; n++) {
        const sd_group_pole *pole = pole_of(plan, d, n);
        if (pole->group != piece->outer && pole->group != piece->inner && sd_is_near(pole))
            return false;
    }
    return true;
}

/* Whether the outer pair comes from a scalar in every diagram: the two are paired, with one
 * chirality, and no pole takes one of the two without the other. */
static bool is_isotropic(const sd_plan *plan, sd_diagram_list list, sd_group pair)
{
    if (!(pair & 1) || plan->decay->crossed)
        return false;
    sd_operator_set scalar = 0;
    for (unsigned right = 0; right < SD_CHIRALITIES; right++)
        if ((right & pair) == 0 || (right & pair) == pair)
            scalar |= UINT64_C(1) << sd_operator(__builtin_ctz(pair ^ 1) - 1, right);
    for (int i = 0; i < list.count; i++)
        if (list.at[i]->operators & ~scalar || sd_splits(pole_of(plan, list.at[i], 0), pair) ||
            sd_splits(pole_of(plan, list.at[i], 1), pair))
            return false;
    return true;
}

static void add_squares(sd_plan *plan, sd_diagram_list list, int family)
{
    while (list.count > 0) {
        sd_piece piece = choose_chart(plan, list, family);
        int own = 0;
        for (int i = 0; i < list.count; i++) {
            const sd_expansion *d = list.at[i];
            if (is_smooth(plan, &piece, d)) {
                list.at[i] = list.at[own];
                list.at[own++] = d;
            }
        }
        piece.share = (sd_share){{list.at, own}, {list.at + own, list.count - own}, true};
        piece.isotropic = is_isotropic(plan, list, piece.outer);
        plan->pieces[plan->piece_count++] = piece;
        list = piece.share.rest;
    }
}

static bool has_near_light_pair(const sd_plan *plan)
{
    for (int i = 0; i < plan->pole_count; i++)
        if (plan->poles[i].group == SD_LIGHT_PAIR && sd_is_near(&plan->poles[i]))
            return true;
    return false;
}

static bool share_colours(const sd_four_body *decay, sd_diagram_list one, sd_diagram_list other)
{
    for (int i = 0; i < one.count; i++)
        for (int j = 0; j < other.count; j++)
            if (decay->overlap[one.at[i]->flow][other.at[j]->flow] != 0.0)
                return true;
    return false;
}

/* An inner pole leaves a kink in the outer mass, so a pair that has none goes inside. */
static void add_interference(sd_plan *plan, const sd_diagram_list families[], int first, int second)
{
    const bool swapped = first == 0 && !has_near_light_pair(plan);
    plan->pieces[plan->piece_count++] = (sd_piece){
        .share = {families[first], families[second], false},
        .outer = pair_of(swapped ? second : first),
        .inner = pair_of(swapped ? first : second),
        .family = first,
    };
}

void sd_plan_pieces(const sd_four_body *decay, sd_licence licence, sd_plan *plan)
{
    plan->decay = decay;
    plan->diagram_count = plan->pole_count = plan->piece_count = 0;
    if (!sizes_hold(decay))
        licence = (sd_licence){.blur = licence.blur};
    expand(plan, licence);
    plan->least_product = licence.negligible_product * largest_square(plan);
    sd_diagram_list families[SD_FAMILIES];
    const sd_expansion **next = plan->order;
    for (int f = 0; f < SD_FAMILIES; f++) {
        families[f].at = next;
        for (int i = 0; i < plan->diagram_count; i++)
            if (family_of(plan, &plan->diagrams[i]) == f)
                *next++ = &plan->diagrams[i];
        families[f].count = (int)(next - families[f].at);
        add_squares(plan, families[f], f);
        for (int g = 0; g < f; g++)
            if (share_colours(decay, families[g], families[f]))
                add_interference(plan, families, g, f);
    }
}
