/* Spinors anticommute here, which gives the diagrams their relative signs. */
#include "many_body/four_body/operators.h"

/* factor ubar(i) [gamma^0] P v(j). A type is the chirality of P, 0 for left, and maybe this: */
enum { WITH_GAMMA = 2 };
typedef struct {
    double complex factor;
    int i, j, type;
} bilinear;

/* A diagram while it is being expanded. */
typedef struct {
    const sd_four_body_diagram *d;
    double mass[SD_FOUR]; /* of the fermions */
    double energy;        /* that the scalar brings in */
    bool longitudinal;    /* The masses of c and d matter to a vector's propagator. */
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
    return b.type & WITH_GAMMA ? (bilinear){-b.factor, b.j, b.i, b.type ^ 1}
                               : (bilinear){b.factor, b.j, b.i, b.type};
}

/* With ubar = v^T diag(epsilon, -epsilon), a bilinear is <ij>, or -<ij> if i is right-handed. */
static unsigned chiralities_of(bilinear b)
{
    const unsigned of_j = b.type & 1, of_i = b.type & WITH_GAMMA ? !of_j : of_j;
    return of_i << b.i | of_j << b.j;
}

static void add(const expander *e, int power, bilinear one, bilinear other)
{
    if (one.factor == 0.0 || other.factor == 0.0)
        return;
    one = ascending(one);
    other = ascending(other);
    const unsigned chiralities = chiralities_of(one) | chiralities_of(other);
    const int index = sd_operator((one.i == 0 ? one.j : other.j) - 1, chiralities);
    const double sign = (chiralities >> one.i ^ chiralities >> other.i) & 1 ? -1.0 : 1.0;
    e->out->terms[e->out->count++] =
        (sd_operator_term){sign * one.factor * other.factor, index, power};
    e->out->operators |= UINT64_C(1) << index;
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
    const double m_c = e->mass[e->d->c], m_d = e->mass[e->d->d];
    const sd_chiral t = e->d->third;
    return (sd_chiral){m_c * t.left - m_d * t.right, m_c * t.right - m_d * t.left};
}

/* factor ubar(i) P_h (qslash + m_x) first v(a), where q = scalar - a, in two bilinears. */
static void open_line(const expander *e, double complex factor, int i, int h, bilinear line[2])
{
    const sd_four_body_diagram *d = e->d;
    const double complex same = factor * part(d->first, h), flipped = factor * part(d->first, !h);
    line[0] = (bilinear){same * d->x.mass + flipped * e->mass[d->a], i, d->a, h};
    line[1] = (bilinear){flipped * e->energy, i, d->a, WITH_GAMMA + !h};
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
    const double m_a = e->mass[d->a], m_b = e->mass[d->b], m_x = d->x.mass;
    const double complex same = part(d->second, h) / sd_sq(d->y.mass);
    const double complex other = part(d->second, !h) / sd_sq(d->y.mass);
    const double complex slashed = part(d->first, !h) * (m_x * other - m_b * same);
    const double complex plain = -m_b * m_x * same * part(d->first, h);
    const bilinear lines[] = {
        {plain + m_a * slashed, d->b, d->a, h},
        {e->energy * slashed, d->b, d->a, WITH_GAMMA + !h},
        {other * part(d->first, h), d->b, d->a, h},
    };
    for (int n = 0; n < SD_COUNT(lines); n++)
        add_with_pair(e, n == 2, lines[n], divergence(e), 0);
}

/* With a vector, the current of the scalars is 2 scalar - k. */
static void add_two_bosons(const expander *e, int h)
{
    const sd_four_body_diagram *d = e->d;
    const double complex g = d->first.left * part(d->second, h);
    if (d->y.spin == SD_SCALAR) {
        add_with_pair(e, 0, (bilinear){g, d->a, d->b, h}, d->third, 0);
        return;
    }
    const double m = e->energy, per_mass = 1 / sd_sq(d->y.mass);
    add_with_pair(e, 0, (bilinear){-2 * m * g, d->a, d->b, h}, d->third, WITH_GAMMA);
    if (!e->longitudinal)
        return;
    add_with_pair(e, 0, (bilinear){g * (1 + m * m * per_mass), d->a, d->b, h}, divergence(e), 0);
    add_with_pair(e, 1, (bilinear){-g * per_mass, d->a, d->b, h}, divergence(e), 0);
}

/* The square of the divergence of the current of c and d, as a share of that of the current. */
static double longitudinal_share(const sd_four_body *decay, const sd_four_body_diagram *d)
{
    const double pair = decay->mass[d->c] + decay->mass[d->d];
    const double gap = decay->parent_mass - (d->c && d->d ? decay->mass[0] : 0.0);
    const double of_scalars = d->x.spin == SD_SCALAR ? pair / decay->parent_mass : 0.0;
    return sd_sq(pair * sd_max(2 * gap, 2 * d->y.mass) / sd_sq(d->y.mass) + of_scalars);
}

/* Fermion 0 is slow, so that its two chiralities add up to a large and a small component. */
static void measure_sectors(const sd_four_body *decay, const sd_four_body_diagram *d,
                            sd_expansion *out)
{
    const double release = sd_energy_release(decay), mass = sd_signed_mass(decay, 0);
    const double energy = sqrt(mass * mass + sd_sq(release / 2));
    const double s = sd_sq(sd_threshold_of(decay, sd_group_of_x(decay, d)) + release / 2);
    double complex sum[SD_OPERATORS];
    for (const sd_operator_term *t = out->terms; t < out->terms + out->count; t++)
        sum[t->operator_index] = sum[t->operator_index ^ 1] = 0.0;
    for (const sd_operator_term *t = out->terms; t < out->terms + out->count; t++)
        sum[t->operator_index] += t->coefficient * (t->power ? s : 1.0);
    double square[SD_SECTORS] = {0};
    const sd_operator_set left_handed = UINT64_C(0x555555555555);
    for (sd_operator_set set = (out->operators | out->operators >> 1) & left_handed; set;
         set &= set - 1) {
        const int i = __builtin_ctzll(set);
        square[i / 2 % SD_SECTORS] += sd_abs2(sum[i] - sum[i + 1]) * (energy + mass) +
                                      sd_abs2(sum[i] + sum[i + 1]) * (energy - mass);
    }
    const double propagators = 1 / sd_typical_denominators(decay, d);
    for (int sector = 0; sector < SD_SECTORS; sector++)
        out->size[sector] = square[sector] > 0 ? sqrt(square[sector]) * propagators : 0.0;
}

void sd_expand_diagram(const sd_four_body *decay, const sd_four_body_diagram *d, double negligible,
                       sd_expansion *out)
{
    out->flow = d->flow;
    out->count = 0;
    out->operators = 0;
    const double *m = decay->mass;
    const expander e = {
        .d = d,
        .mass = {decay->crossed ? decay->parent_mass : m[0], m[1], m[2], m[3]},
        .energy = decay->crossed ? -m[0] : decay->parent_mass,
        .longitudinal = d->y.spin == SD_VECTOR && longitudinal_share(decay, d) > negligible,
        .out = out,
    };
    for (int h = 0; h < 2; h++) {
        if (d->x.spin == SD_SCALAR) {
            add_two_bosons(&e, h);
        } else if (d->y.spin == SD_SCALAR) {
            add_fermion_and_scalar(&e, h);
        } else {
            add_fermion_and_vector(&e, h);
            if (e.longitudinal)
                add_fermion_and_longitudinal(&e, h);
        }
    }
    measure_sectors(decay, d, out);
}
