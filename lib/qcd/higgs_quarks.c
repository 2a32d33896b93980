#include "qcd/higgs_quarks.h"

#include "kinematics/kallen.h"
#include "loops/dilog.h"

/* Below these m_quark^2/m^2 one quark, or the pair, counts as massless. */
static const double least_ratio = 1e-20, massless_pair = 1e-6;

/* The corrections to the terms in |left|^2 + |right|^2 and in Re(left conj(right)). */
typedef struct {
    double square, interference;
} nlo_terms;

/* A quark's squared mass over m^2, and the logarithm of that. */
typedef struct {
    double x, log_x;
} mass_ratio;

static mass_ratio ratio_of(double mass, double m)
{
    const double x = sd_max(sd_sq(mass / m), least_ratio);
    return (mass_ratio){x, log(x)};
}

/* The part of B below that each quark gives by itself. */
static double leg_terms(double xi, double log_xi, double eikonal, double asymmetry)
{
    const double log_sum = log(1 + xi);
    return (1 + asymmetry) * (log_sum - xi / (1 + xi) * log_xi) -
           eikonal * (2 * sd_li2(-xi) + log_xi * log_sum);
}

/* Djouadi and Gambino, hep-ph/9406431, converted to MS-bar couplings, in which left and right have
 * the same correction. */
static nlo_terms massive_terms(mass_ratio first, mass_ratio second, double lambda)
{
    const double x = first.x, y = second.x, rest = 1 - x - y, eikonal = rest / lambda;
    const double scale = 2 / (rest + lambda), log_scale = log(scale);
    const double xi = x * y * sd_sq(scale), gap = lambda * scale; /* 1 - xi */
    const double log_xi = first.log_x + second.log_x + 2 * log_scale, log_gap = log(gap);
    const double one = leg_terms(x * scale, first.log_x + log_scale, eikonal, (x - y) / lambda);
    const double other =
        x == y ? one : leg_terms(y * scale, second.log_x + log_scale, eikonal, (y - x) / lambda);
    const double b = eikonal * (4 * sd_li2(xi) + 2 * log_xi * log_gap) -
                     4 * (log_gap + xi / gap * log_xi) + one + other;
    const double common =
        b + (y - x) / 2 * (first.log_x - second.log_x) - 0.75 * (first.log_x + second.log_x);
    const double square = ((0.5 + rest) * sd_sq(lambda) + 5 * x * y) / (2 * lambda * rest);
    return (nlo_terms){4.0 / 3 * (17.0 / 4 + common + square * log_xi),
                       4.0 / 3 * (5 + common + (eikonal + lambda / 2) * log_xi)};
}

/* The MS-bar coupling is the given one times 1 - alpha_s/pi times this. */
static double to_ms_bar(sd_yukawa_leg leg, mass_ratio ratio)
{
    return leg.on_shell * (4.0 / 3 - ratio.log_x);
}

double sd_quark_pair_nlo(double m, sd_yukawa_leg first, sd_yukawa_leg second, sd_chiral c)
{
    if (!sd_is_open(m, first.mass, second.mass))
        return 0.0;
    if (sd_sq(first.mass) + sd_sq(second.mass) < massless_pair * m * m &&
        first.on_shell + second.on_shell == 0)
        return 17.0 / 3;
    const mass_ratio one = ratio_of(first.mass, m);
    const mass_ratio other = second.mass == first.mass ? one : ratio_of(second.mass, m);
    const double x = one.x, y = other.x;
    /* The terms of a P wave cancel to the square of the velocity, which must keep some digits. */
    const double lambda = sd_max(sqrt(sd_kallen(m, first.mass, second.mass)) / sd_sq(m), 1e-4);
    const nlo_terms k =
        x + y < massless_pair ? (nlo_terms){17.0 / 3, 17.0 / 3} : massive_terms(one, other, lambda);
    const double rest = sqrt(sd_sq(lambda) + 4 * x * y);
    const double left = rest * sd_abs2(c.left), right = rest * sd_abs2(c.right);
    const double both = -4 * sqrt(x * y) * creal(c.left * conj(c.right));
    const double shift_left = to_ms_bar(first, one), shift_right = to_ms_bar(second, other);
    const double tree = left + right + both;
    const double correction = left * (k.square - 2 * shift_left) +
                              right * (k.square - 2 * shift_right) +
                              both * (k.interference - shift_left - shift_right);
    return tree > 0 ? correction / tree : 0.0;
}

/* Baikov, Chetyrkin and Kuhn, hep-ph/0511063. */
sd_qcd_series sd_massless_quark_series(int flavours)
{
    const double n = flavours;
    return (sd_qcd_series){.flavours = flavours,
                           .mass_power = 2,
                           .order = 4,
                           .c = {1.0, 17.0 / 3, 35.940 - 1.3587 * n,
                                 164.14 + n * (-25.771 + n * 0.25897),
                                 39.34 + n * (-220.9 + n * (9.685 - n * 0.02046))}};
}

/* Chetyrkin and Kwiatkowski, hep-ph/9505358. */
double sd_top_induced_even(double m, double m_quark, double m_top)
{
    return 1.570 - 2.0 / 3 * sd_heavy_top_log(m, m_top) + sd_sq(2 * log(m_quark / m)) / 9;
}

double sd_top_induced_odd(double m, double m_quark, double m_top)
{
    return 23.0 / 6 - sd_heavy_top_log(m, m_top) + sd_sq(2 * log(m_quark / m)) / 6;
}
