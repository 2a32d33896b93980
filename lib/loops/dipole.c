#include "loops/dipole.h"

#include "loops/dilog.h"

#include <stdbool.h>

/* The closed forms divide twice by m1^2 - m2^2. Over a range that is this small against the
 * loop's scale the integrands are linear in p^2, so a narrower one is widened to it. */
static const double narrowest_range = 1e-4;

/* A massless boson would make the integrals diverge. */
SD_ALWAYS_INLINE double boson_mass(const sd_dipole_end *end)
{
    return sd_max(end->m_boson, 1e-6 * (end->m_fermion + 1));
}

/* The denominator is m_boson^2 times two factors 1 - (1 - v)(1 - z). Here are these roots v of two
 * ends, and their shares of the primitives. */
enum { LANES = 4 };
typedef struct {
    double re[LANES], im[LANES];
    double fermion[2][LANES], boson[2][LANES], both[2][LANES];
} roots;

/* They are conjugate, or real with the larger one first. */
SD_ALWAYS_INLINE void find_roots(const sd_dipole_end *end, double re[2], double im[2])
{
    const double m_f = end->m_fermion, m_b = boson_mass(end), p2 = end->p2;
    const double unit = 1 / sd_sq(m_b), product = sd_sq(m_f) * unit;
    const double mean = (1 + product - p2 * unit) / 2;
    const double kallen = (p2 - sd_sq(m_f + m_b)) * (p2 - sd_sq(m_f - m_b));
    const double spread = sqrt(fabs(kallen)) * unit / 2, larger = mean + copysign(spread, mean);
    re[0] = kallen < 0 ? mean : larger;
    re[1] = kallen < 0 ? mean : m_f > 0 ? product / larger : 0.0;
    im[0] = im[1] = kallen < 0 ? spread : 0.0;
}

/* A root adds -Li2(1 - v) - ln^2(v)/2, Li2(1 - v) and v ln(v)/(1 - v). The imaginary parts of
 * conjugate roots cancel, and negative ones lie on opposite sides of the cut. */
SD_ALWAYS_INLINE void take_shares(roots *r)
{
    static const double side[LANES] = {-SD_PI, SD_PI, -SD_PI, SD_PI};
#pragma omp simd
    for (int i = 0; i < LANES; i++) {
        const double v = r->re[i], y = r->im[i], z = 1 - v, size = z * z + y * y;
        const sd_dilog li = sd_dilog_of(z, v, y);
        const double log_v = li.log_rest, angle = li.angle_rest, unit = 1 / (size + 1e-300);
        const double cut = y > 0 ? 0.0 : v < 0 ? side[i] : 0.0;
        const double series = z / 2 + (z * z - y * y) / 6 + z * (z * z - 3 * y * y) / 12 - 1;
        r->fermion[0][i] = (angle * angle - log_v * log_v) / 2 - li.re;
        r->fermion[1][i] = cut * (li.log_z - log_v);
        r->boson[0][i] = li.re;
        r->boson[1][i] = -cut * li.log_z;
        r->both[0][i] = size > 1e-6 ? (v * z - y * y) * unit * log_v - y * angle * unit : series;
        r->both[1][i] = cut * v * z * unit;
    }
}

SD_ALWAYS_INLINE double complex sum_of(double parts[2][LANES], int lane)
{
    return CMPLX(parts[0][lane] + parts[0][lane + 1], parts[1][lane] + parts[1][lane + 1]);
}

SD_ALWAYS_INLINE void prepare(sd_dipole_end *ends, int count)
{
    for (int i = 0; i < count; i += 2) {
        sd_dipole_end *pair[] = {&ends[i], &ends[i + 1 < count ? i + 1 : i]};
        roots r;
        for (int lane = 0; lane < LANES; lane += 2)
            find_roots(pair[lane / 2], &r.re[lane], &r.im[lane]);
        take_shares(&r);
        for (int lane = 0; lane < LANES; lane += 2)
            pair[lane / 2]->primitives = (sd_dipole_primitives){
                sum_of(r.fermion, lane), sum_of(r.boson, lane), sum_of(r.both, lane)};
    }
}

SD_VECTORISED(void sd_prepare_dipole_ends, (sd_dipole_end * ends, int count), prepare,
              (ends, count))

SD_ALWAYS_INLINE sd_dipole_integrals between(const sd_dipole_end *high, const sd_dipole_end *low,
                                             double splitting)
{
    const double inverse = 1 / (high->p2 - low->p2);
    const double complex fermion = (high->primitives.fermion - low->primitives.fermion) * inverse;
    const double complex boson = (high->primitives.boson - low->primitives.boson) * inverse;
    const double complex both = (high->primitives.both - low->primitives.both) * inverse;
    /* The denominator over itself integrates to 1. */
    const double complex first =
        (sd_sq(low->m_fermion) * fermion + sd_sq(low->m_boson) * boson - low->p2 * both - 1) *
        inverse;
    const double complex slope = (first - 0.5 * both) * (splitting * inverse);
    return (sd_dipole_integrals){fermion, boson, 0.5 * both + slope, 0.5 * both - slope};
}

SD_ALWAYS_INLINE sd_dipole_integrals integrals_of(const sd_dipole_end *first,
                                                  const sd_dipole_end *second)
{
    const double splitting = first->p2 - second->p2;
    const double least = narrowest_range * (first->p2 + sd_sq(first->m_fermion + first->m_boson));
    sd_dipole_end wide[2];
    if (splitting < least) {
        wide[0] = *first, wide[1] = *second;
        wide[0].p2 += (least - splitting) / 2;
        wide[1].p2 -= (least - splitting) / 2;
        sd_prepare_dipole_ends(wide, 2);
        first = &wide[0], second = &wide[1];
    }
    return between(first, second, splitting);
}

sd_dipole_integrals sd_dipole_integrals_of(const sd_dipole_end *first, const sd_dipole_end *second)
{
    return integrals_of(first, second);
}

void sd_add_dipole_loop(sd_dipole *dipole, const sd_dipole_end *first, const sd_dipole_end *second,
                        sd_spin boson, sd_dipole_couplings c)
{
    const sd_dipole_integrals i = integrals_of(first, second);
    const bool vector = boson == SD_VECTOR;
    /* The three masses that can flip the chirality, each times its integral. */
    const double complex inner = first->m_fermion * (vector ? 4 * i.boson : i.fermion);
    const double complex m1 = dipole->m1 * (vector ? 2 * (i.first - i.boson) : i.first);
    const double complex m2 = dipole->m2 * (vector ? 2 * (i.second - i.boson) : i.second);
    dipole->electric += inner * creal(c.flip) - (m1 - m2) * creal(c.keep);
    dipole->magnetic += inner * cimag(c.flip) + (m1 + m2) * cimag(c.keep);
}

double sd_width_dipole(const sd_dipole *dipole)
{
    const double m1 = dipole->m1, m2 = dipole->m2, loop_factor = 1 / sd_sq(4 * SD_PI);
    if (!(m1 > m2))
        return 0.0;
    return sd_cube((m1 - m2) * (m1 + m2) / m1) *
           (sd_abs2(dipole->electric) + sd_abs2(dipole->magnetic)) * sd_sq(loop_factor) /
           (8 * SD_PI);
}
