/* Spinors anticommute here, which gives the diagrams their relative signs. */
#include "many_body/four_body/operators.h"

/* factor ubar(i) [gamma^0] P v(j) */
typedef struct {
    double complex factor;
    int i, j, type;
} bilinear;

/* A diagram while it is being expanded. */
typedef struct {
    const sd_four_body *decay;
    const sd_four_body_diagram *d;
    sd_expansion *out;
} expander;

static double complex part(sd_chiral c, int chirality)
{
    return chirality ? c.right : c.left;
}

static bilinear ascending(bilinear b)
{
    if (b.i < b.j)
        return b;
    return b.type & SD_WITH_GAMMA ? (bilinear){-b.factor, b.j, b.i, b.type ^ 1}
                                  : (bilinear){b.factor, b.j, b.i, b.type};
}

static void add(const expander *e, int power, bilinear one, bilinear other)
{
    if (one.factor == 0.0 || other.factor == 0.0)
        return;
    one = ascending(one);
    other = ascending(other);
    const bilinear first = one.i == 0 ? one : other, second = one.i == 0 ? other : one;
    const int pairing = first.j - 1;
    e->out->terms[e->out->count++] =
        (sd_operator_term){(pairing == 1 ? -1 : 1) * first.factor * second.factor,
                           sd_operator(pairing, first.type, second.type), power};
}

/* `line` times ubar(c) coupling v(d), with or without gamma^0. */
static void add_with_pair(const expander *e, int power, bilinear line, sd_chiral coupling,
                          int gamma)
{
    add(e, power, line, (bilinear){coupling.left, e->d->c, e->d->d, gamma});
    add(e, power, line, (bilinear){coupling.right, e->d->c, e->d->d, gamma + 1});
}

/* The scalar coupling that the current of c and d becomes when contracted with their momentum. */
static sd_chiral divergence(const expander *e)
{
    const double m_c = e->decay->mass[e->d->c], m_d = e->decay->mass[e->d->d];
    const sd_chiral t = e->d->third;
    return (sd_chiral){m_c * t.left - m_d * t.right, m_c * t.right - m_d * t.left};
}

/* factor ubar(i) P_h (qslash + m_x) first v(a), where q = parent - a, in two bilinears. */
static void open_line(const expander *e, double complex factor, int i, int h, bilinear line[2])
{
    const sd_four_body_diagram *d = e->d;
    const double complex same = factor * part(d->first, h), flipped = factor * part(d->first, !h);
    line[0] = (bilinear){same * d->x.mass + flipped * e->decay->mass[d->a], i, d->a, h};
    line[1] = (bilinear){flipped * e->decay->parent_mass, i, d->a, SD_WITH_GAMMA + !h};
}

static void add_fermion_and_scalar(const expander *e, int h)
{
    bilinear line[2];
    open_line(e, part(e->d->second, h), e->d->b, h, line);
    for (int n = 0; n < 2; n++)
        add_with_pair(e, 0, line[n], e->d->third, 0);
}

/* (bbar gamma^mu P_L w)(cbar gamma_mu P_L d) = 2 (bbar P_R c)(dbar P_L w) */
static void add_fermion_and_vector(const expander *e, int h)
{
    const sd_four_body_diagram *d = e->d;
    bilinear with_c[2], with_d[2];
    open_line(e, part(d->second, h), d->c, h, with_c);
    open_line(e, part(d->second, h), d->d, h, with_d);
    for (int n = 0; n < 2; n++) {
        add(e, 0, with_d[n], (bilinear){-2 * part(d->third, h), d->b, d->c, !h});
        add(e, 0, with_c[n], (bilinear){2 * part(d->third, !h), d->b, d->d, !h});
    }
}

/* The term k k/M^2 of the vector's propagator. With k = q - b, the line has the structures
 * q^2, qslash and 1, and qslash is again reduced on v(a). */
static void add_fermion_and_longitudinal(const expander *e, int h)
{
    const sd_four_body_diagram *d = e->d;
    const double m_a = e->decay->mass[d->a], m_b = e->decay->mass[d->b], m_x = d->x.mass;
    const double complex same = part(d->second, h) / sd_sq(d->y.mass);
    const double complex other = part(d->second, !h) / sd_sq(d->y.mass);
    const double complex slashed = part(d->first, !h) * (m_x * other - m_b * same);
    const double complex plain = -m_b * m_x * same * part(d->first, h);
    const bilinear lines[] = {
        {plain + m_a * slashed, d->b, d->a, h},
        {e->decay->parent_mass * slashed, d->b, d->a, SD_WITH_GAMMA + !h},
        {other * part(d->first, h), d->b, d->a, h},
    };
    for (int n = 0; n < SD_COUNT(lines); n++)
        add_with_pair(e, n == 2, lines[n], divergence(e), 0);
}

/* With a vector, the current of the scalars is 2 parent - k. */
static void add_two_bosons(const expander *e, int h)
{
    const sd_four_body_diagram *d = e->d;
    const double complex g = d->first.left * part(d->second, h);
    if (d->y.spin == SD_SCALAR) {
        add_with_pair(e, 0, (bilinear){g, d->a, d->b, h}, d->third, 0);
        return;
    }
    const double m = e->decay->parent_mass, per_mass = 1 / sd_sq(d->y.mass);
    add_with_pair(e, 0, (bilinear){-2 * m * g, d->a, d->b, h}, d->third, SD_WITH_GAMMA);
    add_with_pair(e, 0, (bilinear){g * (1 + m * m * per_mass), d->a, d->b, h}, divergence(e), 0);
    add_with_pair(e, 1, (bilinear){-g * per_mass, d->a, d->b, h}, divergence(e), 0);
}

void sd_expand_diagram(const sd_four_body *decay, const sd_four_body_diagram *d, sd_expansion *out)
{
    out->pole[0] = sd_pole_of_x(decay, d);
    out->pole[1] = sd_pole_of_y(decay, d);
    out->flow = d->flow;
    out->count = 0;
    const expander e = {decay, d, out};
    for (int h = 0; h < 2; h++) {
        if (d->x.spin == SD_SCALAR) {
            add_two_bosons(&e, h);
        } else if (d->y.spin == SD_SCALAR) {
            add_fermion_and_scalar(&e, h);
        } else {
            add_fermion_and_vector(&e, h);
            add_fermion_and_longitudinal(&e, h);
        }
    }
}
