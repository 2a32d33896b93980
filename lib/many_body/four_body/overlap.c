/* The outer pair is c and i, the inner one c and j, and k recoils against the three. Their mass is
 * integrated first: at one value of it, a heavy c ties the masses of the two pairs together, and a
 * pole in one would be as sharp in the other. */
#include "many_body/four_body/charts.h"

#include <float.h>

typedef struct {
    int c, i, j, k;
} legs;

static legs legs_of(const sd_chart *chart)
{
    const sd_group outer = chart->outer, inner = chart->inner;
    return (legs){sd_first_daughter(outer & inner), sd_first_daughter(outer & ~inner),
                  sd_first_daughter(inner & ~outer),
                  sd_first_daughter(SD_ALL_FOUR & ~(outer | inner))};
}

/* In the rest frame of the outer pair, j has any speed up to that which leaves k at rest. */
void sd_inner_range_of_overlap(const sd_chart *chart, double outer_mass, double range[2])
{
    const sd_four_body *decay = chart->integrand.decay;
    const double *m = decay->mass;
    const legs l = legs_of(chart);
    const sd_splitting pair = sd_split(outer_mass, m[l.c], m[l.i]);
    const double triple = decay->parent_mass - m[l.k];
    const double p = sd_split(triple, outer_mass, m[l.j]).momentum * triple / outer_mass;
    const double energy = sqrt(p * p + sd_sq(m[l.j]));
    const double greatest = pair.first_energy * energy + pair.momentum * p;
    const double least = p * m[l.c] >= pair.momentum * m[l.j]
                             ? m[l.c] * m[l.j]
                             : (sd_sq(m[l.c] * energy) + sd_sq(m[l.j] * pair.momentum)) / greatest;
    range[0] = sqrt(sd_sq(m[l.c]) + sd_sq(m[l.j]) + 2 * least);
    range[1] = sqrt(sd_sq(m[l.c]) + sd_sq(m[l.j]) + 2 * greatest);
}

/* The mass of the three lies headroom sinh(u)^2 below its greatest, and the line is linear in
 * exp(u/8), which is nearly u and needs only square roots. */
typedef struct {
    sd_lanes begin, length;
} line;

SD_ALWAYS_INLINE double place_on_line(double depth)
{
    const double sinh_squared = sd_max(depth, 0.0);
    return sqrt(sqrt(sqrt(sqrt(sinh_squared) + sqrt(1 + sinh_squared))));
}

/* The range is that of the Gram determinant of c, i and j, which is quadratic in p_i.p_j. */
static void lay_line(const sd_chart *chart, legs leg, line *out)
{
    const sd_four_body *decay = chart->integrand.decay;
    const double m_c = decay->mass[leg.c], m_i = decay->mass[leg.i], m_j = decay->mass[leg.j];
    const double top = decay->parent_mass - decay->mass[leg.k], per_room = 1 / chart->headroom;
    const double per_square = 1 / (m_c * m_c + 1e-60);
    SD_FOR_LANES (l) {
        const double outer = chart->outer_mass[l], inner = chart->inner_mass[l];
        const double with_i = sd_product_within(outer, m_c, m_i);
        const double with_j = sd_product_within(inner, m_c, m_j);
        const double roots = sd_kallen(outer, m_c, m_i) * sd_kallen(inner, m_c, m_j);
        const double sum = with_i * with_j + sqrt(sd_max(roots, 0.0)) / 4 + DBL_MIN;
        const double product = sd_sq(with_i * m_j) + sd_sq(with_j * m_i) - sd_sq(m_c * m_i * m_j);
        const double rest = outer * outer + (inner - m_c) * (inner + m_c);
        out->begin[l] = place_on_line((top - sqrt(rest + 2 * sum * per_square)) * per_room);
        out->length[l] = sd_max(
            place_on_line((top - sqrt(rest + 2 * product / sum)) * per_room) - out->begin[l], 0.0);
    }
}

/* The three are at rest, in the plane y = 0. The z axis is along the last of i and j, which with k
 * may make the light pair. */
static void lay_sphere(const sd_chart *chart, legs leg, const line *line, int node, sd_sphere *s)
{
    const sd_four_body *decay = chart->integrand.decay;
    const bool along_i = leg.i > leg.j;
    const int a = along_i ? leg.i : leg.j, b = along_i ? leg.j : leg.i;
    const double *with_a = along_i ? chart->outer_mass : chart->inner_mass;
    const double *with_b = along_i ? chart->inner_mass : chart->outer_mass;
    const double m_a = decay->mass[a], m_b = decay->mass[b], m_c = decay->mass[leg.c];
    const double m_k = decay->mass[leg.k], parent = decay->parent_mass, room = chart->headroom;
    const double t = (1 + chart->line.node[node]) / 2;
    /* Three-body phase space is ds ds'/(128 pi^3 mass^2), and the mass brings d(mass^2)/(2 pi). */
    const double weight = chart->line.weight[node] * 32 * room / (256 * sd_sq(sd_sq(SD_PI)));
    const int ab = sd_pair(a, b), ac = sd_pair(a, leg.c), bc = sd_pair(b, leg.c);
    const int ak = sd_pair(a, leg.k), bk = sd_pair(b, leg.k), ck = sd_pair(leg.c, leg.k);
    SD_FOR_LANES (l) {
        const double root = line->begin[l] + t * line->length[l], per_root = 1 / root;
        const double rise = sd_sq(sd_sq(root * root)), fall = sd_sq(sd_sq(per_root * per_root));
        const double sinh = (rise - fall) / 2, cosh = (rise + fall) / 2;
        const double mass = parent - m_k - room * sinh * sinh, per_mass = 1 / mass;
        const sd_splitting first = sd_split(parent, mass, m_k);
        const double e_k = sd_product_within(parent, mass, m_k) * per_mass;
        const double p_k = first.momentum * parent * per_mass;
        const sd_splitting axis = sd_split(mass, m_a, with_b[l]);
        const sd_splitting other = sd_split(mass, m_b, with_a[l]);
        const double a_with_b =
            ((mass - with_a[l]) * (mass + with_a[l]) - (with_b[l] - m_c) * (with_b[l] + m_c)) / 2;
        const double along = (axis.first_energy * other.first_energy - a_with_b) /
                             sd_max(axis.momentum, 1e-30 * mass);
        const double z = sd_max(-other.momentum, sd_min(along, other.momentum));
        const double x = sqrt((other.momentum - z) * (other.momentum + z));
        const double e_c = mass - axis.first_energy - other.first_energy;
        sd_set_product(s, ab, l, a_with_b, 0.0, 0.0);
        sd_set_product(s, ac, l, sd_product_within(with_a[l], m_c, m_a), 0.0, 0.0);
        sd_set_product(s, bc, l, sd_product_within(with_b[l], m_c, m_b), 0.0, 0.0);
        sd_set_product(s, ak, l, e_k * axis.first_energy, 0.0, -p_k * axis.momentum);
        sd_set_product(s, bk, l, e_k * other.first_energy, -p_k * x, -p_k * z);
        sd_set_product(s, ck, l, e_k * e_c, p_k * x, p_k * (axis.momentum + z));
        s->weight[l] =
            weight * line->length[l] * per_root * sinh * cosh * first.phase_space * per_mass;
    }
}

void sd_add_density_of_overlap(sd_chart *chart, sd_lanes density)
{
    const legs leg = legs_of(chart);
    line line;
    lay_line(chart, leg, &line);
    for (int node = 0; node < chart->line.count; node++) {
        sd_sphere sphere;
        lay_sphere(chart, leg, &line, node, &sphere);
        sd_add_sphere(chart, &sphere, density);
    }
}
