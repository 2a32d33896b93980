#include "loops/dipole.h"

#include "loops/dilog.h"

_Static_assert(4 * SD_DIPOLE_BATCH == SD_DILOGS, "two roots at each end of a loop's range");

/* The closed forms divide twice by m1^2 - m2^2. Over a range that is this small against the
 * loop's scale the integrands are linear in p^2, so a narrower one is widened to it. */
static const double narrowest_range = 1e-4;

/* The values that p^2 = t m1^2 + (1 - t) m2^2 takes. */
typedef struct {
    double low, length;
} range;

static range range_of(double m1, double m2, const sd_dipole_loop *loop)
{
    const double splitting = (m1 - m2) * (m1 + m2);
    const double least = narrowest_range * (sd_sq(m1) + sd_sq(loop->m_fermion + loop->m_boson));
    const double length = splitting > least ? splitting : least;
    return (range){sd_sq(m2) - (length - splitting) / 2, length};
}

/* The denominator is m_boson^2 times two factors 1 - (1 - v)(1 - z). These v are conjugate, or
 * real with the larger one first. */
typedef struct {
    double re[2], im;
} roots;

static roots roots_at(double p2, double m_fermion, double m_boson)
{
    const double unit = 1 / sd_sq(m_boson), product = sd_sq(m_fermion) * unit;
    const double mean = (1 + product - p2 * unit) / 2;
    if (m_fermion == 0.0)
        return (roots){{2 * mean, 0}, 0};
    const double kallen = (p2 - sd_sq(m_fermion + m_boson)) * (p2 - sd_sq(m_fermion - m_boson));
    const double spread = sqrt(fabs(kallen)) * unit / 2, larger = mean + copysign(spread, mean);
    return kallen < 0 ? (roots){{mean, mean}, spread} : (roots){{larger, product / larger}, 0};
}

/* The antiderivatives in p^2 of the z integrals of 1 - z, z and z (1 - z). */
typedef struct {
    double complex fermion, boson, both;
} primitives;

/* The share of one root, with dilog = Li2(1 - v). */
static primitives of_root(double complex v, double complex log_v, double complex dilog)
{
    return (primitives){-dilog - log_v * log_v / 2, dilog, v * log_v / (1 - v)};
}

/* A negative root lies on the cut, on the side given by the sign of `side`. */
static primitives of_real_root(double v, double re_dilog, double side)
{
    if (v == 0.0)
        return (primitives){.boson = re_dilog};
    const double log_v = log(fabs(v));
    if (v > 0)
        return (primitives){-re_dilog - sd_sq(log_v) / 2, re_dilog,
                            v == 1 ? -1.0 : v * log_v / (1 - v)};
    return of_root(v, CMPLX(log_v, side * SD_PI), CMPLX(re_dilog, -side * SD_PI * log(1 - v)));
}

static primitives primitives_of(roots v, const double re_dilogs[2])
{
    if (v.im > 0) {
        const double complex root = CMPLX(v.re[0], v.im);
        const primitives p = of_root(root, CMPLX(log(sd_abs2(root)) / 2, carg(root)), re_dilogs[0]);
        return (primitives){2 * creal(p.fermion), 2 * creal(p.boson), 2 * creal(p.both)};
    }
    const primitives a = of_real_root(v.re[0], re_dilogs[0], -1);
    const primitives b = of_real_root(v.re[1], re_dilogs[1], 1);
    return (primitives){a.fermion + b.fermion, a.boson + b.boson, a.both + b.both};
}

static sd_dipole_integrals between(primitives low, primitives high, range r, double splitting,
                                   const sd_dipole_loop *loop)
{
    const double inverse = 1 / r.length;
    const double complex fermion = loop->m_fermion > 0 ? (high.fermion - low.fermion) * inverse : 0;
    const double complex boson = (high.boson - low.boson) * inverse;
    const double complex both = (high.both - low.both) * inverse;
    /* The denominator over itself integrates to 1. */
    const double complex first =
        (sd_sq(loop->m_fermion) * fermion + sd_sq(loop->m_boson) * boson - r.low * both - 1) *
        inverse;
    const double complex slope = (first - both / 2) * (splitting * inverse);
    return (sd_dipole_integrals){fermion, boson, both / 2 + slope, both / 2 - slope};
}

void sd_integrate_dipoles(double m1, double m2, const sd_dipole_loop *loops, int count,
                          sd_dipole_integrals *integrals)
{
    range ranges[SD_DIPOLE_BATCH];
    roots v[2 * SD_DIPOLE_BATCH];
    sd_dilog_arguments arguments = {0};
    for (int i = 0; i < count; i++) {
        const double m_fermion = loops[i].m_fermion, lightest = 1e-6 * (m1 + m_fermion);
        const double m_boson = loops[i].m_boson > lightest ? loops[i].m_boson : lightest;
        ranges[i] = range_of(m1, m2, &loops[i]);
        v[2 * i] = roots_at(ranges[i].low, m_fermion, m_boson);
        v[2 * i + 1] = roots_at(ranges[i].low + ranges[i].length, m_fermion, m_boson);
    }
    for (int i = 0; i < 4 * count; i++) {
        arguments.re[i] = 1 - v[i / 2].re[i % 2];
        arguments.im[i] = v[i / 2].im;
    }
    double dilogs[SD_DILOGS];
    sd_re_dilogs(&arguments, dilogs);
    for (int i = 0; i < count; i++)
        integrals[i] = between(primitives_of(v[2 * i], &dilogs[4 * i]),
                               primitives_of(v[2 * i + 1], &dilogs[4 * i + 2]), ranges[i],
                               (m1 - m2) * (m1 + m2), &loops[i]);
}

sd_dipole_couplings sd_dipole_couplings_of(double charge, sd_chiral first, sd_chiral second)
{
    return (sd_dipole_couplings){
        .flip = charge * (conj(second.right) * first.left - second.left * conj(first.right)),
        .keep = charge * (conj(second.left) * first.left - second.right * conj(first.right)),
    };
}

/* The three masses that can flip the chirality, each times its integral. */
typedef struct {
    double complex inner, first, second;
} flips;

static void add_loop(sd_chiral *dipole, sd_dipole_couplings c, flips f)
{
    dipole->left += f.inner * c.flip - f.first * conj(c.keep) + f.second * c.keep;
    dipole->right += -f.inner * conj(c.flip) + f.first * c.keep - f.second * conj(c.keep);
}

double sd_width_dipole(double m1, double m2, const sd_dipole_loop *loops, int count)
{
    if (!(m1 > m2))
        return 0.0;
    sd_chiral dipole = {0};
    sd_dipole_integrals batch[SD_DIPOLE_BATCH];
    for (int n = 0; n < count; n++) {
        const sd_dipole_loop *l = &loops[n];
        if (n % SD_DIPOLE_BATCH == 0)
            sd_integrate_dipoles(m1, m2, l,
                                 count - n < SD_DIPOLE_BATCH ? count - n : SD_DIPOLE_BATCH, batch);
        const sd_dipole_integrals i = batch[n % SD_DIPOLE_BATCH];
        add_loop(&dipole, l->scalar,
                 (flips){l->m_fermion * i.fermion, m1 * i.first, m2 * i.second});
        add_loop(&dipole, l->vector,
                 (flips){4 * l->m_fermion * i.boson, 2 * m1 * (i.first - i.boson),
                         2 * m2 * (i.second - i.boson)});
    }
    const double loop_factor = 1 / sd_sq(4 * SD_PI);
    return sd_cube((m1 - m2) * (m1 + m2) / m1) * sd_chiral_abs2(dipole) * sd_sq(loop_factor) /
           (16 * SD_PI);
}
