/* A first look tells whether a width can reach the cut. If so, every piece is integrated, and the
 * rules that leave the largest error are made finer, until the sum is good enough. */
#include "many_body/four_body/pieces.h"

#include <stddef.h>

static const sd_licence for_first_look = {
    .negligible = 0.02, .negligible_product = 1e-3, .blur = 1.0};
/* The sizes that this compares include cascades, beside which the width may be tiny. */
static const sd_licence for_width = {.negligible = 1e-5, .negligible_product = 1e-6, .blur = 2e-5};
static const sd_licence for_judge = {.blur = 1e-5};

/* No width has been seen above 2.3 times the scale that the first look gives. */
static const double margin = 3.0;

/* The error that is aimed at, as a share of the width; and of the scale, if the width cancels. */
static const double tolerance = 0.0035, least_tolerance = 2e-6;

/* No refinement starts after this many calls of sd_add_square(), of some 2000 instructions each. */
enum { MOST_CALLS = 30000 };

/* A release below this share of the parent's mass is rounding. */
static const double least_release = 1e-12;

struct sd_four_body_workspace {
    sd_chart chart;
    sd_plan plan;
    sd_piece_integrator *integrator;
};

sd_four_body_workspace *sd_four_body_workspace_new(sd_arena *arena)
{
    const size_t line = sizeof(sd_lanes); /* Lanes are fastest within one cache line. */
    char *memory = sd_arena_take(arena, sizeof(sd_four_body_workspace) + line);
    return memory ? (sd_four_body_workspace *)(memory + -(uintptr_t)memory % line) : NULL;
}

static sd_partial_width integrate(sd_four_body_workspace *w, const sd_piece *piece,
                                  sd_resolution resolution)
{
    return w->integrator(&w->plan, piece, resolution, &w->chart);
}

/* The squares of the families, on few nodes and with broad resonances. With their cascades they
 * are positive and larger than their tails, and the scale lets them all interfere in phase. */
typedef struct {
    double width, gross[SD_FAMILIES], scale;
} first_look;

static first_look look_at(const sd_four_body *decay, sd_four_body_workspace *workspace)
{
    sd_plan *plan = &workspace->plan;
    sd_plan_pieces(decay, for_first_look, plan);
    first_look look = {0};
    for (const sd_piece *piece = plan->pieces; piece < plan->pieces + plan->piece_count; piece++) {
        if (!piece->share.with_square)
            continue;
        const sd_partial_width w = integrate(workspace, piece, (sd_resolution){{-1}});
        look.width += w.net;
        look.gross[piece->family] += fabs(w.gross);
    }
    for (int f = 0; f < SD_FAMILIES; f++)
        look.scale += sqrt(look.gross[f]);
    look.scale *= look.scale;
    return look;
}

/* What finer rules in one kind of coordinate have made of a piece. The other angles are at level 0,
 * and for angles the masses are at `mass_level`. */
typedef struct {
    int piece, kind, level, mass_level;
    double width, error;
    int calls; /* that the last step took */
} refinement;

/* The changes from the three kinds are added, as on a sparse grid. */
typedef struct {
    refinement at[SD_KINDS_OF_COORDINATE * SD_MOST_PIECES];
    int count, calls;
    double width;
} estimate;

static void begin(sd_four_body_workspace *workspace, const first_look *look, estimate *e)
{
    const sd_plan *plan = &workspace->plan;
    e->count = e->calls = 0;
    e->width = 0.0;
    for (int i = 0; i < plan->piece_count; i++) {
        const sd_piece *piece = &plan->pieces[i];
        sd_partial_width w = integrate(workspace, piece, (sd_resolution){{0}});
        e->width += w.net;
        e->calls += w.calls;
        if (w.gross != w.net) /* The tails may have cancelled by chance. */
            w.size += 0.35 * sd_min(look->gross[piece->family], fabs(w.gross));
        for (int kind = 0; kind < SD_KINDS_OF_COORDINATE; kind++)
            e->at[e->count++] = (refinement){i, kind, 0, 0, w.net, w.doubt[kind] * w.size, w.calls};
    }
}

/* The sparse grid lacks the product of two errors, so the angles start from the better masses. */
static void hand_masses_to_angles(refinement *masses)
{
    for (refinement *r = masses + 1; r < masses + SD_KINDS_OF_COORDINATE; r++) {
        if (r->level == 0) {
            r->mass_level = masses->level;
            r->width = masses->width;
            r->calls = masses->calls;
        }
    }
}

/* The change is the error of the coarser rule. Two results may also agree by chance, so a share of
 * the last error is kept. */
static void refine(sd_four_body_workspace *workspace, refinement *r, estimate *e)
{
    sd_resolution resolution = {{[SD_MASSES] = r->mass_level}};
    resolution.level[r->kind] = ++r->level;
    const sd_partial_width w = integrate(workspace, &workspace->plan.pieces[r->piece], resolution);
    const double change = w.net - r->width;
    const bool slow = r->kind == SD_MASSES && w.converges_slowly;
    const bool of_square = workspace->plan.pieces[r->piece].share.with_square;
    const double of_change = slow && of_square ? 1.2 : slow ? 0.5 : 0.3;
    const double of_last = slow ? 0.17 : r->kind == SD_MASSES ? 0.07 : 0.03;
    r->error = sd_max(of_change * fabs(change), of_last * r->error);
    r->width = w.net;
    r->calls = w.calls;
    e->width += change;
    e->calls += w.calls;
    if (r->kind == SD_MASSES && r->level == 1)
        hand_masses_to_angles(r);
}

static double error_of(const estimate *e)
{
    double variance = 0.0;
    for (const refinement *r = e->at; r < e->at + e->count; r++)
        variance += sd_sq(r->error);
    return sqrt(variance);
}

/* The step that promises most for its cost; NULL if none is left that matters. */
static refinement *next_step(estimate *e, double allowed)
{
    refinement *best = NULL;
    for (refinement *r = e->at; r < e->at + e->count; r++)
        if (r->level < SD_FINEST && r->error > 0.1 * allowed &&
            (!best || r->error * sqrt(best->calls + 1) > best->error * sqrt(r->calls + 1)))
            best = r;
    return best;
}

static bool is_open(const sd_four_body *decay)
{
    return sd_energy_release(decay) > least_release * decay->parent_mass;
}

static bool is_below(const estimate *e, double cut)
{
    return e->width + 3 * error_of(e) <= cut;
}

static sd_four_body_result width(const sd_four_body *decay, double cut,
                                 sd_four_body_workspace *workspace)
{
    if (!is_open(decay))
        return (sd_four_body_result){0};
    const first_look look = look_at(decay, workspace);
    if (margin * look.scale < cut)
        return (sd_four_body_result){look.width, look.scale};
    estimate e;
    sd_plan_pieces(decay, for_width, &workspace->plan);
    begin(workspace, &look, &e);
    while (e.calls < MOST_CALLS && !is_below(&e, cut)) {
        const double wanted = sd_max(tolerance * fabs(e.width), least_tolerance * look.scale);
        refinement *step = next_step(&e, wanted);
        if (!step || error_of(&e) <= wanted)
            break;
        refine(workspace, step, &e);
    }
    return (sd_four_body_result){e.width, error_of(&e)};
}

static sd_piece_integrator *fastest_integrator(void)
{
#ifdef SD_HAVE_AVX2
    if (sd_has_avx2())
        return sd_integrate_piece_avx2;
#endif
    return sd_integrate_piece_baseline;
}

sd_four_body_result sd_four_body_width(const sd_four_body *decay, double cut,
                                       sd_four_body_workspace *workspace)
{
    workspace->integrator = fastest_integrator();
    return width(decay, cut, workspace);
}

sd_four_body_result sd_four_body_width_baseline(const sd_four_body *decay, double cut,
                                                sd_four_body_workspace *workspace)
{
    workspace->integrator = sd_integrate_piece_baseline;
    return width(decay, cut, workspace);
}

double sd_four_body_width_converged(const sd_four_body *decay, sd_four_body_workspace *workspace)
{
    if (!is_open(decay))
        return 0.0;
    const sd_resolution fine = {{[SD_MASSES] = SD_FINEST, [SD_LINE] = 2, [SD_SPHERE] = 2}};
    sd_plan *plan = &workspace->plan;
    workspace->integrator = fastest_integrator();
    sd_plan_pieces(decay, for_judge, plan);
    double sum = 0.0;
    for (int i = 0; i < plan->piece_count; i++)
        sum += integrate(workspace, &plan->pieces[i], fine).net;
    return sum;
}
