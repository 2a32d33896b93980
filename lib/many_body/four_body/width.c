/* The diagram with the nearest pole chooses a chart. All diagrams that are smooth in it are squared
 * there, and interfere there with the rest, which then choose the next chart. */
#include "many_body/four_body/charts.h"

/* Distances of poles, in units of the energy release. One beyond `far` may be in any variable, and
 * one beyond `remote` needs no map. Angles resolve nothing finer than `blur`. */
static const double far = 0.2, remote = 0.6, blur = 0.06;

/* Sizes of diagrams, as shares of the largest. */
static const double negligible = 1e-4, faint = 5e-3;

/* A release below this share of the parent's mass is rounding. */
static const double least_release = 1e-12;

struct sd_four_body_workspace {
    sd_expansion diagrams[SD_MOST_FOUR_BODY_DIAGRAMS];
};

sd_four_body_workspace *sd_four_body_workspace_new(sd_arena *arena)
{
    return sd_arena_take(arena, sizeof(sd_four_body_workspace));
}

static const sd_group_pole *nearer_pole(const sd_expansion *d)
{
    return &d->pole[d->pole[1].distance <= d->pole[0].distance];
}

static bool is_more_singular(const sd_expansion *d, const sd_expansion *e)
{
    if (d->faint != e->faint)
        return e->faint;
    if (nearer_pole(d)->distance != nearer_pole(e)->distance)
        return nearer_pole(d)->distance < nearer_pole(e)->distance;
    return d->pole[0].distance + d->pole[1].distance < e->pole[0].distance + e->pole[1].distance;
}

static sd_chart choose_chart(const sd_expansion *diagrams, int count)
{
    const sd_expansion *worst = diagrams;
    for (const sd_expansion *d = diagrams; d < diagrams + count; d++)
        if (is_more_singular(d, worst))
            worst = d;
    const bool x_outside = sd_is_pair(worst->pole[0].group) && nearer_pole(worst) == worst->pole;
    return (sd_chart){.outer = worst->pole[!x_outside].group,
                      .inner = worst->pole[x_outside].group,
                      .foreign = INFINITY,
                      .crossed = INFINITY};
}

static bool is_coordinate(const sd_chart *chart, const sd_group_pole *pole)
{
    return pole->group == chart->outer || pole->group == chart->inner;
}

static bool is_smooth(const sd_chart *chart, const sd_expansion *d)
{
    for (int n = 0; n < 2 && !d->faint; n++)
        if (!is_coordinate(chart, &d->pole[n]) && d->pole[n].outside < far)
            return false;
    return true;
}

/* Moves the diagrams that are smooth in the chart to the front, and counts them. */
static int gather(const sd_chart *chart, sd_expansion *diagrams, int count)
{
    int own = 0;
    for (int i = 0; i < count; i++) {
        if (!is_smooth(chart, &diagrams[i]))
            continue;
        const sd_expansion d = diagrams[i];
        diagrams[i] = diagrams[own];
        diagrams[own++] = d;
    }
    return own;
}

/* Keeps the nearest poles, each once. */
static void insert(sd_pole_list *list, const sd_group_pole *pole)
{
    int farthest = 0;
    for (int i = 0; i < list->count; i++) {
        if (sd_same_pole(list->at[i], pole))
            return;
        if (list->at[i]->outside > list->at[farthest]->outside)
            farthest = i;
    }
    if (list->count < SD_MOST_POLES)
        list->at[list->count++] = pole;
    else if (pole->outside < list->at[farthest]->outside)
        list->at[farthest] = pole;
}

static void enter_pole(sd_chart *chart, const sd_group_pole *pole)
{
    const sd_group shared = pole->group & chart->outer;
    if (!is_coordinate(chart, pole)) {
        chart->foreign = fmin(chart->foreign, pole->distance);
        if (shared != 0 && shared != chart->outer)
            chart->crossed = fmin(chart->crossed, pole->distance);
    } else if (pole->outside < remote) {
        insert(pole->group == chart->outer ? &chart->outer_poles : &chart->inner_poles, pole);
    }
}

static bool is_listed(const sd_pole_list *list, const sd_group_pole *pole)
{
    for (int i = 0; i < list->count; i++)
        if (sd_same_pole(list->at[i], pole))
            return true;
    return false;
}

/* A sharp pole that the chart does not resolve matters only to the first power, and is blurred to
 * its principal value. */
static double complex position_of(const sd_chart *chart, const sd_group_pole *pole, double release)
{
    const bool resolved =
        is_listed(&chart->outer_poles, pole) || is_listed(&chart->inner_poles, pole);
    const double least = resolved ? 0.0 : (blur - pole->outside) * release;
    return CMPLX(sd_sq(pole->mass), -pole->mass * fmax(pole->width, least));
}

static void enter_poles(sd_chart *chart, sd_expansion *diagrams, int count, double release)
{
    for (const sd_expansion *d = diagrams; d < diagrams + count; d++)
        for (int n = 0; n < 2 && !d->faint; n++)
            enter_pole(chart, &d->pole[n]);
    for (sd_expansion *d = diagrams; d < diagrams + count; d++)
        for (int n = 0; n < 2; n++)
            d->position[n] = position_of(chart, &d->pole[n], release);
}

/* Returns the number of diagrams that matter. */
static int expand(const sd_four_body *decay, sd_expansion *diagrams)
{
    double size[SD_MOST_FOUR_BODY_DIAGRAMS], largest = 0.0;
    for (int i = 0; i < decay->count; i++) {
        size[i] = sd_diagram_size(decay, &decay->diagrams[i]);
        largest = fmax(largest, size[i]);
    }
    int count = 0;
    for (int i = 0; i < decay->count; i++) {
        if (size[i] < (decay->rough ? 10 : 1) * negligible * largest)
            continue;
        sd_expand_diagram(decay, &decay->diagrams[i], &diagrams[count]);
        diagrams[count++].faint = size[i] < faint * largest;
    }
    return count;
}

static double width(const sd_four_body *decay, sd_expansion *diagrams, sd_squarer *square)
{
    const double release = sd_energy_release(decay);
    if (!(release > least_release * decay->parent_mass))
        return 0.0;
    double sum = 0.0;
    for (int count = expand(decay, diagrams); count > 0;) {
        sd_chart chart = choose_chart(diagrams, count);
        const int own = gather(&chart, diagrams, count);
        enter_poles(&chart, diagrams, count, release);
        sum += sd_integrate_chart(&chart, (sd_share){decay, diagrams, own, count, {0}}, square);
        diagrams += own;
        count -= own;
    }
    return sum / (2 * decay->parent_mass);
}

double sd_four_body_width(const sd_four_body *decay, sd_four_body_workspace *workspace)
{
#ifdef SD_HAVE_AVX2
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
        return width(decay, workspace->diagrams, sd_square_avx2);
#endif
    return width(decay, workspace->diagrams, sd_square_baseline);
}

double sd_four_body_width_baseline(const sd_four_body *decay, sd_four_body_workspace *workspace)
{
    return width(decay, workspace->diagrams, sd_square_baseline);
}
