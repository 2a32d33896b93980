#include "many_body/four_body/charts.h"

#include "kinematics/kallen.h"

/* The angles get coarser rules where a chart would need more calls of the amplitude than this. */
enum { MOST_CALLS = 700, MOST_ANGLES = 5 };

/* Gauss-Legendre rules on [0, 1]. */
typedef struct {
    int count;
    double node[MOST_ANGLES], weight[MOST_ANGLES];
} angular_rule;

static const angular_rule gauss[] = {
    {2, {0.2113248654051871, 0.7886751345948129}, {0.5, 0.5}},
    {3, {0.1127016653792583, 0.5, 0.8872983346207417}, {5.0 / 18, 8.0 / 18, 5.0 / 18}},
    {5,
     {0.046910077030668, 0.2307653449471585, 0.5, 0.7692346550528415, 0.953089922969332},
     {0.1184634425280945, 0.2393143352496832, 0.2844444444444444, 0.2393143352496832,
      0.1184634425280945}},
};

/* The rule that a pole at this distance asks for, as far as `most` nodes allow. */
static const angular_rule *rule_for(double distance, int most)
{
    const angular_rule *rule = &gauss[distance > 1.5 ? 0 : distance > 0.4 ? 1 : 2];
    while (rule > gauss && rule->count > most)
        rule--;
    return rule;
}

/* Directions in the rest frame of the outer pair, whose line of flight is the z axis. */
typedef struct {
    double x[SD_LANES], y[SD_LANES], z[SD_LANES], weight;
} directions;

/* Without a pole in the angles, the integrand is nearly quadratic, and a tetrahedron is enough. */
static int lay_directions(const angular_rule *rule, directions rings[MOST_ANGLES])
{
    if (rule == gauss) {
        const double t = 1 / sqrt(3.0);
        rings[0] = (directions){{t, -t, t, -t}, {t, -t, -t, t}, {t, t, -t, -t}, 1.0 / SD_LANES};
        return 1;
    }
    const double c = cos(SD_PI / 8), s = sin(SD_PI / 8);
    for (int n = 0; n < rule->count; n++) {
        const double z = 2 * rule->node[n] - 1, r = sqrt(1 - z * z);
        rings[n] = (directions){{r * c, -r * s, -r * c, r * s},
                                {r * s, r * c, -r * s, -r * c},
                                {z, z, z, z},
                                rule->weight[n] / SD_LANES};
    }
    return rule->count;
}

/* A two-body decay at rest. */
typedef struct {
    double momentum, first_energy, second_energy;
    double phase_space;
} splitting;

static splitting split(double m, double m1, double m2)
{
    const double p = sd_is_open(m, m1, m2) ? sqrt(sd_kallen(m, m1, m2)) / (2 * m) : 0.0;
    return (splitting){p, sqrt(p * p + m1 * m1), sqrt(p * p + m2 * m2), p / (4 * SD_PI * m)};
}

/* A momentum in the plane y = 0. */
typedef struct {
    double e, x, z;
} planar;

/* From the rest frame of a mass m that moves along z. */
static planar boosted(planar p, double m, double energy, double momentum)
{
    return (planar){(energy * p.e + momentum * p.z) / m, p.x, (momentum * p.e + energy * p.z) / m};
}

/* An integral in progress. The outer pair is c and d, and a triple is b, c and d. */
typedef struct {
    const sd_chart *chart;
    sd_share share;
    sd_squarer *square;
    int a, b, c, d;
    double fineness;
    const angular_rule *angles;
    directions rings[MOST_ANGLES];
    int ring_count;
} integral;

static void place(sd_events *events, int daughter, planar p)
{
    for (int lane = 0; lane < SD_LANES; lane++) {
        events->p[daughter][0][lane] = p.e;
        events->p[daughter][1][lane] = p.x;
        events->p[daughter][2][lane] = 0.0;
        events->p[daughter][3][lane] = p.z;
    }
}

/* One of the outer pair, with the given energy and signed momentum in the pair's rest frame. */
static void place_ring(sd_events *events, int daughter, const directions *n, planar pair, double m,
                       double energy, double momentum)
{
    const double flight = sqrt(sd_sq(pair.x) + sd_sq(pair.z));
    const double sine = flight > 0 ? pair.x / flight : 0.0,
                 cosine = flight > 0 ? pair.z / flight : 1;
    for (int lane = 0; lane < SD_LANES; lane++) {
        const planar p = boosted((planar){energy, momentum * n->x[lane], momentum * n->z[lane]}, m,
                                 pair.e, flight);
        events->p[daughter][0][lane] = p.e;
        events->p[daughter][1][lane] = cosine * p.x + sine * p.z;
        events->p[daughter][2][lane] = momentum * n->y[lane];
        events->p[daughter][3][lane] = cosine * p.z - sine * p.x;
    }
}

/* The parent decays to the inner group, along z, and a recoil; then that group to b and a partner.
 * Of the recoil and the partner, one is a and the other the outer pair. */
static double over_angles(const integral *f, double outer_mass, double inner_mass)
{
    const double *m = f->share.decay->mass;
    const bool chain = !sd_is_pair(f->chart->inner);
    const splitting first =
        split(f->share.decay->parent_mass, inner_mass, chain ? m[f->a] : outer_mass);
    const splitting second = split(inner_mass, m[f->b], chain ? outer_mass : m[f->a]);
    const splitting third = split(outer_mass, m[f->c], m[f->d]);
    const planar recoil = {first.second_energy, 0.0, -first.momentum};
    double sum = 0.0;
    for (int i = 0; i < f->angles->count; i++) {
        const double cosine = 2 * f->angles->node[i] - 1;
        const double x = second.momentum * sqrt(1 - cosine * cosine), z = second.momentum * cosine;
        const planar partner = boosted((planar){second.second_energy, -x, -z}, inner_mass,
                                       first.first_energy, first.momentum);
        const planar pair = chain ? partner : recoil;
        sd_events events;
        place(&events, f->a, chain ? recoil : partner);
        place(&events, f->b,
              boosted((planar){second.first_energy, x, z}, inner_mass, first.first_energy,
                      first.momentum));
        for (const directions *n = f->rings; n < f->rings + f->ring_count; n++) {
            place_ring(&events, f->c, n, pair, outer_mass, third.first_energy, third.momentum);
            place_ring(&events, f->d, n, pair, outer_mass, third.second_energy, -third.momentum);
            sum += f->angles->weight[i] * n->weight * f->square(&f->share, &events);
        }
    }
    return sum * first.phase_space * second.phase_space * third.phase_space;
}

static int lay_inner_rule(const integral *f, double outer_mass, sd_mass_node nodes[SD_MOST_NODES])
{
    const sd_four_body *decay = f->share.decay;
    const bool chain = !sd_is_pair(f->chart->inner);
    const double m_a = decay->mass[f->a], low = decay->mass[f->b] + (chain ? outer_mass : m_a);
    const double high = decay->parent_mass - (chain ? m_a : outer_mass);
    return sd_lay_rule(low, high, 6, f->fineness, &f->chart->inner_poles, nodes);
}

static double over_inner_mass(integral *f, double outer_mass)
{
    sd_mass_node nodes[SD_MOST_NODES];
    const int count = lay_inner_rule(f, outer_mass, nodes);
    double sum = 0.0;
    for (int n = 0; n < count; n++) {
        f->share.cascade[1] = nodes[n].cascade;
        sum += nodes[n].weight * over_angles(f, outer_mass, nodes[n].mass);
    }
    return sum;
}

static int lowest(sd_group group)
{
    return __builtin_ctz(group);
}

static void choose_angles(integral *f, int mass_nodes)
{
    const int most = f->share.decay->rough || mass_nodes == 0 ? 0 : MOST_CALLS / mass_nodes;
    f->ring_count = lay_directions(rule_for(f->chart->crossed, most / 3), f->rings);
    f->angles = rule_for(f->chart->foreign, most / f->ring_count);
}

/* A resonance of the inner pair closes at one mass of the outer pair, where the integrand changes
 * as fast as at a pole. Lists that place, which `edge` holds. */
static void add_edge(const sd_chart *chart, double parent_mass, sd_group_pole *edge,
                     sd_pole_list *poles)
{
    for (int i = 0; sd_is_pair(chart->inner) && i < chart->inner_poles.count; i++) {
        const sd_group_pole *inner = chart->inner_poles.at[i];
        if (inner->outside == 0 && poles->count < SD_MOST_POLES) {
            *edge = (sd_group_pole){.mass = parent_mass - inner->mass, .width = inner->width};
            poles->at[poles->count++] = edge;
            return;
        }
    }
}

double sd_integrate_chart(const sd_chart *chart, sd_share share, sd_squarer *square)
{
    integral f = {chart, share, square, .fineness = share.decay->rough ? 0.75 : 1.0};
    f.c = lowest(chart->outer);
    f.d = lowest(chart->outer ^ 1U << f.c);
    f.b = lowest(chart->inner & ~chart->outer);
    f.a = lowest(SD_ALL_FOUR ^ chart->outer ^ 1U << f.b);

    const double low = sd_threshold_of(share.decay, chart->outer);
    const double release = sd_energy_release(share.decay);
    sd_mass_node nodes[SD_MOST_NODES];
    const int inner_count = lay_inner_rule(&f, low + release / 2, nodes);
    sd_pole_list poles = chart->outer_poles;
    sd_group_pole edge;
    add_edge(chart, share.decay->parent_mass, &edge, &poles);
    const int count = sd_lay_rule(low, low + release, 9, f.fineness, &poles, nodes);
    choose_angles(&f, count * inner_count);
    double sum = 0.0;
    for (int n = 0; n < count; n++) {
        f.share.cascade[0] = nodes[n].cascade;
        sum += nodes[n].weight * over_inner_mass(&f, nodes[n].mass);
    }
    return sum / sd_sq(2 * SD_PI);
}
