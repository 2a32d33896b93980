/* Fits the rules of a chart to the poles of one piece, and foresees their errors. */
#include "many_body/four_body/pieces.h"

#include <float.h>

/* A pole beyond this, in units of the energy release, needs no nodes of its own. */
static const double remote = 0.6;

/* One within this is nearly as singular as one in the range. */
static const double at_the_edge = 0.05;

static sd_pole_set poles_within(const sd_plan *plan, sd_pole_set set, sd_group group, double reach)
{
    sd_pole_set found = 0;
    for (; set; set &= set - 1) {
        const sd_group_pole *pole = &plan->poles[sd_first_pole(set)];
        found |= pole->group == group && pole->outside < reach ? set & -set : 0;
    }
    return found;
}

/* A mass in which only one side of an interference has near poles has them to the first power. */
static sd_axis axis_of(const sd_plan *plan, const sd_contraction *contraction, bool with_square,
                       sd_group group, double intervals, int level)
{
    static const double fineness[SD_FINEST + 2] = {0.4, 0.65, 0.91, 1.3, 1.8, 2.5, 3.5};
    sd_axis axis = {.poles = plan->poles, .intervals = intervals, .fineness = fineness[level + 1]};
    const sd_pole_set own = contraction->own_poles, rest = contraction->rest_poles;
    const sd_pole_set near_own = poles_within(plan, own, group, SD_NEAR);
    const sd_pole_set near_rest = poles_within(plan, rest, group, SD_NEAR);
    if (with_square || (near_own && near_rest))
        axis.resolved = poles_within(plan, own | rest, group, remote);
    else
        axis.projected = near_own | near_rest;
    /* An interference changes sign, and a projection takes twice the nodes that a sum does. */
    axis.intervals += !with_square && !axis.resolved ? 3 : 0;
    return axis;
}

static bool shares_heavy_daughter(const sd_chart *chart)
{
    return sd_is_overlap(chart) && chart->outer & chart->inner & 1;
}

/* Two pairs share the parent's mass; or that of their triple, if both have the heavy daughter,
 * whose recoil then smears the sum. */
static void add_closing_poles(const sd_plan *plan, sd_chart *chart)
{
    const sd_four_body *decay = plan->decay;
    const double release = sd_energy_release(decay);
    sd_axis *axis = &chart->outer_axis;
    axis->closing_sum = decay->parent_mass;
    if (shares_heavy_daughter(chart)) {
        axis->closing = chart->inner_axis.projected;
        axis->closing_sum +=
            decay->mass[0] - sd_threshold_of(decay, ~(chart->outer | chart->inner));
        axis->smear = 0.4 * release * release / (decay->mass[0] + release);
    } else if (!(chart->outer & chart->inner)) {
        const sd_axis *inner = &chart->inner_axis;
        axis->closing = poles_within(plan, inner->resolved | inner->projected, chart->inner,
                                     inner->resolved ? at_the_edge : DBL_MIN);
        axis->smear = inner->projected ? 0.04 * release : 0.0;
    }
}

static void set_poles(const sd_plan *plan, sd_chart *chart)
{
    const sd_pole_set resolved = chart->outer_axis.resolved | chart->inner_axis.resolved;
    sd_integrand *f = &chart->integrand;
    f->decay = plan->decay;
    f->fixed = 0;
    for (sd_pole_set set = sd_poles_in(f); set; set &= set - 1) {
        const int i = sd_first_pole(set);
        const sd_group_pole *pole = &plan->poles[i];
        const double width = resolved >> i & 1 ? pole->blurred_width : pole->width;
        f->pole[i].group = pole->group;
        f->pole[i].position = pole->mass * CMPLX(pole->mass, -width);
        if (pole->group == chart->outer || pole->group == chart->inner)
            f->fixed |= sd_only_pole(i);
        SD_FOR_LANES (l) {
            f->propagator[i].residue.re[l] = 1.0;
            f->propagator[i].residue.im[l] = 0.0;
        }
    }
}

/* The relative error that two Gauss nodes leave beside a pole at this distance. */
static double doubt_beside(double outside)
{
    return 0.04 / (1 + sd_sq(outside / 0.25));
}

/* Next to its threshold, the pole of a triple is sharp in a corner of the two masses. */
static double doubt_in_corner(double outside)
{
    return 0.3 / (1 + sd_sq(outside / at_the_edge));
}

/* Where both pairs have the heavy daughter, the fourth enters linearly but for its recoil. */
static bool is_flat_in_azimuth(const sd_chart *chart)
{
    const sd_four_body *decay = chart->integrand.decay;
    return shares_heavy_daughter(chart) && sd_energy_release(decay) < 0.15 * decay->parent_mass;
}

/* Goes through the poles that the masses leave to the line and the sphere. */
static void survey(const sd_plan *plan, sd_chart *chart, double doubt[SD_KINDS_OF_COORDINATE])
{
    const double release = sd_energy_release(plan->decay);
    const bool overlap = sd_is_overlap(chart);
    doubt[SD_LINE] = overlap ? 0.04 : 0.0;
    doubt[SD_SPHERE] = is_flat_in_azimuth(chart) ? 0.012 : overlap ? 0.005 : 0.0;
    chart->headroom = release;
    chart->on_sphere = 0;
    for (sd_pole_set set = sd_poles_in(&chart->integrand) & ~chart->integrand.fixed; set;
         set &= set - 1) {
        const sd_group_pole *pole = &plan->poles[sd_first_pole(set)];
        doubt[SD_LINE] = sd_max(doubt[SD_LINE], doubt_beside(pole->outside));
        if (!sd_is_pair(pole->group))
            doubt[SD_MASSES] = sd_max(doubt[SD_MASSES], doubt_in_corner(pole->outside));
        /* In an overlap, the groups with the heavy daughter hardly feel where the fourth goes. */
        if (overlap && pole->group == SD_LIGHT_PAIR && sd_is_near(pole))
            chart->on_sphere |= set & -set;
        else if (overlap ? !(pole->group & 1) : sd_splits(pole, chart->outer))
            doubt[SD_SPHERE] = sd_max(doubt[SD_SPHERE], doubt_beside(pole->outside));
        if (pole->group == (chart->outer | chart->inner))
            chart->headroom = sd_min(chart->headroom, pole->outside * release + pole->width / 2);
    }
}

static void lay_angles(const sd_piece *piece, const int *level, sd_chart *chart)
{
    static const int more[SD_FINEST + 1] = {0, 1, 3, 6, 10, 15};
    static const int azimuths[SD_FINEST + 1] = {2, 2, 3, 4, 4, 4};
    const int nodes = !sd_is_overlap(chart) ? 2 : shares_heavy_daughter(chart) ? 3 : 4;
    sd_lay_legendre_rule(nodes + more[level[SD_LINE]], &chart->line);
    const int sphere = level[SD_SPHERE];
    if (piece->isotropic)
        sd_lay_sphere_rule(1, 1, &chart->sphere);
    else
        sd_lay_sphere_rule((chart->on_sphere ? 3 : 2) + more[sphere],
                           sphere == 0 && is_flat_in_azimuth(chart) ? 1 : azimuths[sphere],
                           &chart->sphere);
}

static bool has_resonance(const sd_plan *plan, const sd_axis *axis)
{
    for (sd_pole_set set = axis->resolved | axis->projected; set; set &= set - 1)
        if (plan->poles[sd_first_pole(set)].outside == 0)
            return true;
    return false;
}

/* An inner pole leaves a kink where it meets the end of its range, or nearly does. */
static bool has_kink(const sd_plan *plan, const sd_chart *chart)
{
    const sd_axis *outer = &chart->outer_axis, *inner = &chart->inner_axis;
    if (sd_is_overlap(chart))
        return outer->projected && inner->projected;
    for (sd_pole_set set = sd_poles_in(&chart->integrand); set; set &= set - 1) {
        const sd_group_pole *pole = &plan->poles[sd_first_pole(set)];
        if (pole->group == chart->inner && !inner->projected &&
            fabs(sd_place_of(plan->decay, pole->group, pole->mass) - 0.5) < 0.5 + at_the_edge)
            return true;
    }
    return false;
}

/* What level 0 leaves in all but a few per cent of random decays, by the number of masses that have
 * a resonance. */
static double doubt_in_masses(const sd_plan *plan, const sd_chart *chart, bool with_square)
{
    static const double of_square[] = {0.05, 0.1, 0.15}, of_chain[] = {0.02, 0.07, 0.12};
    static const double of_overlap[] = {0.02, 0.07, 0.25};
    const int count =
        has_resonance(plan, &chart->outer_axis) + has_resonance(plan, &chart->inner_axis);
    return (with_square ? of_square : sd_is_overlap(chart) ? of_overlap : of_chain)[count];
}

bool sd_fit_chart(const sd_plan *plan, const sd_piece *piece, sd_resolution resolution,
                  sd_chart *chart, sd_partial_width *out)
{
    sd_contraction *contraction = &chart->integrand.contraction;
    sd_plan_contraction(plan->decay, &piece->share, plan->least_product, contraction);
    if (contraction->product_count == 0)
        return false;
    const bool with_square = piece->share.with_square;
    const int level = resolution.level[SD_MASSES];
    chart->outer = piece->outer;
    chart->inner = piece->inner;
    chart->outer_axis = axis_of(plan, contraction, with_square, piece->outer, 8, level);
    chart->inner_axis = axis_of(plan, contraction, with_square, piece->inner, 6, level);
    add_closing_poles(plan, chart);
    set_poles(plan, chart);
    out->doubt[SD_MASSES] = doubt_in_masses(plan, chart, with_square);
    survey(plan, chart, out->doubt);
    lay_angles(piece, resolution.level, chart);
    out->converges_slowly = has_kink(plan, chart);
    return true;
}
