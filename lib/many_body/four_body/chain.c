/* The parent decays to the inner group and a recoil; then that group to b and a partner.
 * Of the recoil and the partner, one is a and the other the outer pair of c and d. */
#include "many_body/four_body/charts.h"

typedef struct {
    int a, b, c, d;
    bool nested; /* The inner group is b, c and d; else it is a and b. */
} legs;

static legs legs_of(const sd_chart *chart)
{
    const int c = sd_first_daughter(chart->outer);
    const int b = sd_first_daughter(chart->inner & ~chart->outer);
    return (legs){sd_first_daughter(SD_ALL_FOUR ^ chart->outer ^ 1U << b), b, c,
                  sd_first_daughter(chart->outer ^ 1U << c), !sd_is_pair(chart->inner)};
}

void sd_inner_range_of_chain(const sd_chart *chart, double outer_mass, double range[2])
{
    const sd_four_body *decay = chart->integrand.decay;
    const legs l = legs_of(chart);
    range[0] = decay->mass[l.b] + (l.nested ? outer_mass : decay->mass[l.a]);
    range[1] = decay->parent_mass - (l.nested ? decay->mass[l.a] : outer_mass);
}

/* What the two masses fix. */
typedef struct {
    sd_lanes b_with_a, b_with_pair, a_with_pair; /* where the line's cosine is 0 */
    sd_lanes swing;                              /* of the recoil's products, for each unit of it */
    sd_lanes energy_c, energy_d, momentum;       /* in the rest frame of the outer pair */
    sd_lanes phase_space;
} chain;

static void lay_chain(const sd_chart *chart, legs leg, chain *c)
{
    const double *m = chart->integrand.decay->mass, parent = chart->integrand.decay->parent_mass;
    const double m_b = m[leg.b], m_c = m[leg.c], m_d = m[leg.d];
    sd_lanes mass_of_a;
    SD_FOR_LANES (l)
        mass_of_a[l] = m[leg.a];
    const double *recoils = leg.nested ? mass_of_a : chart->outer_mass;
    const double *partners = leg.nested ? chart->outer_mass : mass_of_a;
    double *b_with_recoil = leg.nested ? c->b_with_a : c->b_with_pair;
    double *b_with_partner = leg.nested ? c->b_with_pair : c->b_with_a;
    SD_FOR_LANES (l) {
        const double inner = chart->inner_mass[l], recoil = recoils[l], partner = partners[l];
        const sd_splitting first = sd_split(parent, inner, recoil);
        const sd_splitting second = sd_split(inner, m_b, partner);
        const sd_splitting third = sd_split(chart->outer_mass[l], m_c, m_d);
        const double per_mass = 1 / inner;
        const double energy = sd_product_within(parent, inner, recoil) * per_mass;
        b_with_partner[l] = sd_product_within(inner, m_b, partner);
        b_with_recoil[l] = energy * second.first_energy;
        c->a_with_pair[l] = energy * second.second_energy;
        c->swing[l] = first.momentum * parent * per_mass * second.momentum;
        c->energy_c[l] = third.first_energy;
        c->energy_d[l] = third.second_energy;
        c->momentum[l] = third.momentum;
        c->phase_space[l] =
            first.phase_space * second.phase_space * third.phase_space * (1 / sd_sq(2 * SD_PI));
    }
}

/* In the rest frame of the outer pair, a and b lie in the plane y = 0, with their sum along z. */
static void lay_sphere(const sd_chart *chart, legs leg, const chain *c, int node, sd_sphere *s)
{
    const double *m = chart->integrand.decay->mass;
    const double m_a = m[leg.a], m_b = m[leg.b], m_c = m[leg.c], m_d = m[leg.d];
    const double cosine = chart->line.node[node], weight = chart->line.weight[node];
    const double towards_a = leg.nested ? cosine : 0.0;
    const int ab = sd_pair(leg.a, leg.b), ac = sd_pair(leg.a, leg.c), ad = sd_pair(leg.a, leg.d);
    const int bc = sd_pair(leg.b, leg.c), bd = sd_pair(leg.b, leg.d), cd = sd_pair(leg.c, leg.d);
    SD_FOR_LANES (l) {
        const double per_mass = 1 / chart->outer_mass[l];
        const double a_with_b = c->b_with_a[l] + c->swing[l] * towards_a;
        const double e_a = (c->a_with_pair[l] - c->swing[l] * cosine) * per_mass;
        const double e_b = (c->b_with_pair[l] + c->swing[l] * (cosine - towards_a)) * per_mass;
        const double aa = (e_a - m_a) * (e_a + m_a), bb = (e_b - m_b) * (e_b + m_b);
        const double across = e_a * e_b - a_with_b;
        const double q = c->momentum[l] / sqrt(sd_max(aa + bb + 2 * across, 1e-30 * e_a * e_b));
        const double x = q * sqrt(sd_max(aa * bb - across * across, 0.0));
        const double z_a = q * (aa + across), z_b = q * (bb + across);
        sd_set_product(s, ab, l, a_with_b, 0.0, 0.0);
        sd_set_product(s, cd, l, sd_product_within(chart->outer_mass[l], m_c, m_d), 0.0, 0.0);
        sd_set_product(s, ac, l, e_a * c->energy_c[l], -x, -z_a);
        sd_set_product(s, ad, l, e_a * c->energy_d[l], x, z_a);
        sd_set_product(s, bc, l, e_b * c->energy_c[l], x, -z_b);
        sd_set_product(s, bd, l, e_b * c->energy_d[l], -x, z_b);
        s->weight[l] = weight * c->phase_space[l];
    }
}

void sd_add_density_of_chain(sd_chart *chart, sd_lanes density)
{
    const legs leg = legs_of(chart);
    chain c;
    lay_chain(chart, leg, &c);
    for (int node = 0; node < chart->line.count; node++) {
        sd_sphere sphere;
        lay_sphere(chart, leg, &c, node, &sphere);
        sd_add_sphere(chart, &sphere, density);
    }
}
