#include "decays/four_body_diagrams.h"

#include "decays/goldstone.h"
#include "many_body/four_body/poles.h"

enum { NO_LEG = -1 };

/* An ino's diagrams are those of the sfermion that it makes, crossed. */
typedef struct {
    const sd_parent *parent;
    sd_state scalar, fermions[SD_FOUR]; /* scalar -> fermions, with the ino first */
    sd_four_body *decay;
    bool two_quark_lines, resonates;
} drawing;

static int leg_of(const drawing *w, sd_state s)
{
    for (int leg = 0; leg < SD_FOUR; leg++)
        if (w->fermions[leg] == s)
            return leg;
    return NO_LEG;
}

static int colours_of(sd_state s)
{
    return sd_numbers_of(s)->colours;
}

/* With two quark lines, bit 0 of a flow says to which of the two quarks the scalar's colour passes.
 * Bit 1 says that an octet joins the lines or, if the ino is one, that it leaves the other line. */
static void set_overlaps(drawing *w)
{
    enum { N = SD_COLOUR_FLOWS };
    static const double with_singlet[N][N] = {{3, 1, 0, 4.0 / 3},
                                              {1, 3, 4.0 / 3, 0},
                                              {0, 4.0 / 3, 2.0 / 3, -2.0 / 9},
                                              {4.0 / 3, 0, -2.0 / 9, 2.0 / 3}};
    int triplets = colours_of(w->scalar) == 3;
    for (int leg = 1; leg < SD_FOUR; leg++)
        triplets += colours_of(w->fermions[leg]) == 3;
    w->two_quark_lines = triplets == 4;
    const bool octet = colours_of(w->fermions[0]) == 8;
    const double one_line = triplets == 0 ? 1.0 / 3 : octet ? 4.0 / 3 : 1.0;
    /* The products are given for a mean over three states. */
    const double mean = 3.0 / (colours_of(w->parent->state) * (w->decay->crossed ? 2 : 1));
    for (int f = 0; f < N; f++) {
        for (int g = 0; g < N; g++) {
            const double with_octet = (f ^ g) & 1 ? 4.0 / 3 : f == g ? 4.0 : 0.0;
            w->decay->overlap[f][g] = mean * (triplets < 4 ? one_line
                                              : octet      ? with_octet
                                                           : with_singlet[f][g]);
        }
    }
}

static int flow_of(const drawing *w, const sd_four_body_diagram *d, sd_state x)
{
    if (!w->two_quark_lines)
        return 0;
    int first_quark = 1;
    while ((w->fermions[first_quark] ^ w->scalar) & 1)
        first_quark++;
    const int heir = d->a == 0 ? d->b : d->a;
    const bool octet = colours_of(w->fermions[0]) == 8;
    return (heir != first_quark) + 2 * (octet ? sd_kind_of(x) == SD_AN_INO : colours_of(x) == 8);
}

static sd_line line_of(const drawing *w, sd_state s)
{
    return (sd_line){sd_numbers_of(s)->spin, sd_mass_of(w->parent->model, s),
                     sd_propagator_of(w->parent, s)->width};
}

static bool can_be_on_shell(const drawing *w, sd_group group, sd_line line)
{
    const double excess = line.mass - sd_threshold_of(w->decay, group);
    return excess > 0 && excess < sd_energy_release(w->decay);
}

/* Whether the line is made in an open two-body mode, and ends in the other three daughters. With
 * line shapes that mode stands for the diagram, even if the line is too light for them. */
static bool is_two_body_mode(const drawing *w, sd_group group, sd_line line)
{
    return !sd_is_pair(group) && sd_place_of(w->decay, group, line.mass) < 1 &&
           w->parent->settings->scheme->line_shapes;
}

static bool is_exchanged(sd_state y)
{
    const int kind = sd_kind_of(y);
    return kind == SD_A_SFERMION || (kind == SD_A_BOSON && sd_thrice_charge_of(y) != 0);
}

/* Completes a diagram in every way in which y decays to the two daughters that are left. */
static void close_diagram(drawing *w, sd_four_body_diagram d, sd_state x, sd_state y)
{
    if (d.a == d.b || !is_exchanged(y) || (sd_kind_of(y) == SD_A_SFERMION) != (d.a && d.b))
        return;
    for (d.c = 0; d.c == d.a || d.c == d.b; d.c++)
        ;
    d.d = 6 - d.a - d.b - d.c;
    const sd_state c = w->fermions[d.c], last = w->fermions[d.d];
    if (sd_thrice_charge_of(y) != sd_thrice_charge_of(c) + sd_thrice_charge_of(last))
        return;
    d.third = sd_vertex_between(w->parent->propagators->vertices, y, c, last).c;
    if (d.third.left == 0.0 && d.third.right == 0.0)
        return;
    d.x = line_of(w, x);
    d.y = line_of(w, y);
    d.flow = flow_of(w, &d, x);
    const sd_group of_x = sd_group_of_x(w->decay, &d), of_y = sd_group_of_y(w->decay, &d);
    w->resonates |= can_be_on_shell(w, of_x, d.x) || can_be_on_shell(w, of_y, d.y);
    if (!is_two_body_mode(w, of_x, d.x) && !is_two_body_mode(w, of_y, d.y) &&
        w->decay->count < SD_MOST_FOUR_BODY_DIAGRAMS)
        w->decay->diagrams[w->decay->count++] = d;
}

/* scalar -> a x, x -> b y */
static void follow_fermion(drawing *w, sd_chiral first, sd_state a, sd_state x)
{
    const int leg = leg_of(w, a);
    const bool two_gluinos = colours_of(x) == 8 && colours_of(w->fermions[0]) == 8;
    if (leg == NO_LEG || sd_kind_of(x) == SD_NO_DAUGHTER || two_gluinos)
        return;
    const sd_propagator *propagator = sd_propagator_of(w->parent, x);
    for (int i = 0; i < propagator->count; i++) {
        const sd_vertex *v = &propagator->branches[i].vertex;
        const int b = leg_of(w, v->a);
        if (b != NO_LEG)
            close_diagram(w,
                          (sd_four_body_diagram){.a = leg, .b = b, .first = first, .second = v->c},
                          x, v->b);
    }
}

/* scalar -> x y, with a sfermion x that decays to the ino */
static void follow_bosons(drawing *w, const sd_vertex *v, sd_state x, sd_state y)
{
    const sd_parent *parent = w->parent;
    if (sd_kind_of(x) != SD_A_SFERMION || !is_exchanged(y))
        return;
    for (int b = 1; b < SD_FOUR; b++) {
        const sd_state ino = w->fermions[0], fermion = w->fermions[b];
        if (sd_thrice_charge_of(x) != sd_thrice_charge_of(ino) + sd_thrice_charge_of(fermion))
            continue;
        const sd_chiral second =
            sd_vertex_between(parent->propagators->vertices, x, ino, fermion).c;
        if (second.left == 0.0 && second.right == 0.0)
            continue;
        const sd_chiral first =
            sd_with_goldstone_strength(parent, parent->vertices, w->scalar, v).c;
        close_diagram(w, (sd_four_body_diagram){.b = b, .first = first, .second = second}, x, y);
    }
}

bool sd_draw_four_body_diagrams(const sd_parent *parent, const sd_state daughters[SD_FOUR],
                                sd_four_body *decay)
{
    const bool crossed = decay->crossed = sd_kind_of(parent->state) == SD_AN_INO;
    drawing w = {
        .parent = parent,
        .scalar = crossed ? sd_anti(daughters[0]) : parent->state,
        .fermions = {crossed ? sd_anti(parent->state) : daughters[0], daughters[1], daughters[2],
                     daughters[3]},
        .decay = decay,
    };
    decay->parent_mass = parent->mass;
    for (int leg = 0; leg < SD_FOUR; leg++)
        decay->mass[leg] = sd_mass_of(parent->model, daughters[leg]);
    decay->count = 0;
    set_overlaps(&w);
    const sd_vertex_list list = sd_vertices_of(parent->vertices, w.scalar);
    for (int i = 0; i < list.count; i++) {
        const sd_vertex *v = &list.at[i];
        if (sd_numbers_of(v->a)->spin == SD_FERMION) {
            follow_fermion(&w, v->c, v->a, v->b);
            follow_fermion(&w, v->c, v->b, v->a);
        } else {
            follow_bosons(&w, v, v->a, v->b);
            follow_bosons(&w, v, v->b, v->a);
        }
    }
    return w.resonates;
}
