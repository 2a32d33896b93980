/* With s = mass^2 + spread (g - 1/g)/2, a Breit-Wigner peak and its tails are smooth in ln(g). The
 * 64th root of g serves as well as its logarithm, and needs no exponential. The two-body widths are
 * written out in s, so that the sums over the nodes run on vector lanes. */
#include "two_body/off_shell.h"

#include "kinematics/gauss.h"
#include "two_body/two_body.h"

#include <stdbool.h>

enum { MOST_PANELS = 7 }; /* on either side of the peak */
enum { MOST_NODES = (2 * MOST_PANELS + 1) * SD_GAUSS_POINTS };
enum { SQUARINGS = 6, POWER = 1 << SQUARINGS };
static const double longest_panel = 5.0; /* in ln(g) */
/* The line shape ends this many widths above its peak, in s; 3e-4 of it lies beyond. */
static const double reach = 1000.0;
/* Below this share of mass^2 the line shape is smooth in s. */
static const double tail_reach = 0.6;
/* Without a width, the gap to the pole is resolved down to this share of mass^2. */
static const double least_spread = 1e-9;

/* Nodes in s, and weights for ds/(pi |s - mass^2 + i mass width|^2). They come in whole panels. */
typedef struct {
    double pole, damping, spread;
    int count;
    double s[MOST_NODES], weight[MOST_NODES];
} line_rule;

/* sqrt(max(x, 0)), without a branch. */
static inline double root_of(double x)
{
    return sqrt(0.5 * (x + fabs(x)));
}

/* The root of g at (s - mass^2)/spread = x. */
static double position_of(double x)
{
    double root = fabs(x) + sqrt(1 + x * x);
    for (int n = 0; n < SQUARINGS; n++)
        root = sqrt(root);
    return x < 0 ? 1 / root : root;
}

/* At the end of phase space the integrand goes as a square root, which nodes at u^2 remove. */
static void add_panel(line_rule *rule, double low, double high, bool ends_in_root)
{
    double *s = rule->s + rule->count, *weight = rule->weight + rule->count;
    const double bend = ends_in_root, length = high - low, half = rule->spread / 2;
    const double pole = rule->pole, damping2 = sd_sq(rule->damping);
#pragma omp simd
    for (int i = 0; i < SD_GAUSS_POINTS; i++) {
        const double u = sd_gauss_nodes[i], root = high - length * u * (1 - bend + bend * u);
        const double step = length * sd_gauss_weights[i] * (1 - bend + 2 * bend * u);
        const double g = sd_sq(sd_sq(sd_sq(sd_sq(sd_sq(sd_sq(root)))))), inverse = 1 / g;
        const double offset = half * (g - inverse);
        s[i] = pole + offset;
        weight[i] =
            POWER / SD_PI * half * (g + inverse) * step / (root * (offset * offset + damping2));
    }
    rule->count += SD_GAUSS_POINTS;
}

static void add_panels(line_rule *rule, double low, double high, bool ends_in_root)
{
    const double length = POWER * 2 * (high - low) / (high + low) * (ends_in_root ? 1.5 : 1.0);
    const int panels =
        length < MOST_PANELS * longest_panel ? 1 + (int)(length / longest_panel) : MOST_PANELS;
    const double step = (high - low) / panels;
    for (int n = 0; n < panels; n++)
        add_panel(rule, low + n * step, low + (n + 1) * step, ends_in_root && n == panels - 1);
}

/* Far from the pole, s itself serves. */
static void add_tail(line_rule *rule, double low, double high)
{
    double *s = rule->s + rule->count, *weight = rule->weight + rule->count;
    const double pole = rule->pole, damping2 = sd_sq(rule->damping);
#pragma omp simd
    for (int i = 0; i < SD_GAUSS_POINTS; i++) {
        const double u = sd_gauss_nodes[i];
        s[i] = high - (high - low) * u * u;
        weight[i] =
            2 / SD_PI * (high - low) * u * sd_gauss_weights[i] / (sd_sq(s[i] - pole) + damping2);
    }
    rule->count += SD_GAUSS_POINTS;
}

static void lay_out(line_rule *rule, sd_unstable line, double lightest, double heaviest)
{
    rule->pole = sd_sq(line.mass);
    rule->damping = line.mass * line.width;
    rule->spread = sd_max(rule->damping, least_spread * rule->pole);
    rule->count = 0;
    if (heaviest <= lightest)
        return;
    if (sd_sq(heaviest) < tail_reach * rule->pole) {
        add_tail(rule, sd_sq(lightest), sd_sq(heaviest));
        return;
    }
    const double first = (sd_sq(lightest) - rule->pole) / rule->spread;
    const double last = (sd_sq(heaviest) - rule->pole) / rule->spread;
    const double end = sd_min(last, line.width > 0 ? reach : -1.0);
    if (!(end > first))
        return;
    const bool has_peak = first < 0 && end > 0;
    if (has_peak)
        add_panels(rule, position_of(first), 1.0, end < 1.2);
    add_panels(rule, has_peak ? 1.0 : position_of(first), position_of(end), last < 4 * reach);
}

/* A vector's width grows as its virtual mass, which cancels the 1/s of its longitudinal part. */
static double rate_per_mass(sd_unstable vector)
{
    return vector.rate / vector.mass;
}

double sd_off_shell_s_sv(double m, double m_scalar, sd_unstable vector, double complex g)
{
    line_rule rule;
    lay_out(&rule, vector, 0.0, m - m_scalar);
    const double gap2 = sd_sq(m - m_scalar), sum2 = sd_sq(m + m_scalar);
    double sum = 0.0;
#pragma omp simd reduction(+ : sum)
    for (int i = 0; i < rule.count; i++) {
        const double lambda = (gap2 - rule.s[i]) * (sum2 - rule.s[i]);
        sum += rule.weight[i] * lambda * root_of(lambda);
    }
    return sd_abs2(g) * rate_per_mass(vector) * sum / (16 * SD_PI * sd_cube(m));
}

/* 64 pi m^3 s1 s2 times the width to two vectors, for g = 1. */
static inline double vector_pair(double m, double s1, double s2)
{
    const double product = s1 * s2, lambda = sd_sq(m * m - s1 - s2) - 4 * product;
    return root_of(lambda) * (lambda + 12 * product);
}

static double fold_second_vector(double m, double s1, const line_rule *rule, int count)
{
    double sum = 0.0;
#pragma omp simd reduction(+ : sum)
    for (int i = 0; i < count; i++)
        sum += rule->weight[i] * vector_pair(m, s1, rule->s[i]);
    return sum;
}

double sd_off_shell_s_vv_either(double m, sd_unstable vector, double complex g)
{
    line_rule rule;
    lay_out(&rule, vector, 0.0, m - vector.mass);
    return 2 * sd_abs2(g) * rate_per_mass(vector) / (64 * SD_PI * sd_cube(m) * rule.pole) *
           fold_second_vector(m, rule.pole, &rule, rule.count);
}

/* If neither vector has more than half of m, one rule serves both. */
static double fold_both_light(double m, sd_unstable vector)
{
    line_rule rule;
    lay_out(&rule, vector, 0.0, m / 2);
    double sum = 0.0;
    for (int i = 0; i < rule.count; i++)
        sum += rule.weight[i] * (2 * fold_second_vector(m, rule.s[i], &rule, i) +
                                 rule.weight[i] * vector_pair(m, rule.s[i], rule.s[i]));
    return sum;
}

static double fold_one_heavy(double m, sd_unstable vector)
{
    line_rule heavy, light;
    lay_out(&heavy, vector, m / 2, m);
    double sum = 0.0;
    for (int i = 0; i < heavy.count; i++) {
        lay_out(&light, vector, 0.0, m - root_of(heavy.s[i]));
        sum += heavy.weight[i] * fold_second_vector(m, heavy.s[i], &light, light.count);
    }
    return sum;
}

double sd_off_shell_s_vv_both(double m, sd_unstable vector, double complex g)
{
    return sd_abs2(g) * sd_sq(rate_per_mass(vector)) / (64 * SD_PI * sd_cube(m)) *
           (fold_both_light(m, vector) + 2 * fold_one_heavy(m, vector));
}

/* The virtual mass times the width of the weak decay, up to a constant. */
static inline double weak_decay(double s, double m_fermion, double m_vector)
{
    const double f = sd_sq(m_fermion), w = sd_sq(m_vector);
    return root_of(sd_sq(s - f - w) - 4 * f * w) * (sd_sq(s - f) + w * (s + f - 2 * w)) / s;
}

/* Far above its peak the line shape grows with the longitudinal vector, and other diagrams cancel
 * that. It is cut as far above the peak, in s, as it starts below it, which keeps its area 1. */
double sd_off_shell_s_ff(double m, sd_weak_fermion first, double m2, sd_chiral c)
{
    const double mass = first.line.mass, lightest = first.m_fermion + first.m_vector;
    if (mass <= lightest)
        return sd_width_s_ff(m, mass, m2, c);
    line_rule rule;
    const double heaviest = sd_min(m - m2, sqrt(2 * sd_sq(mass) - sd_sq(lightest)));
    /* The rise from the decay's own threshold gets a panel to itself. */
    const double risen = sd_min(sd_max(lightest, 0.75 * mass), heaviest);
    lay_out(&rule, first.line, risen, heaviest);
    if (risen > lightest)
        add_tail(&rule, sd_sq(lightest), sd_sq(risen));
    /* `left` makes a right-handed fermion, which needs its mass to decay. */
    const double left = sd_abs2(c.left) * rule.pole, right = sd_abs2(c.right);
    const double both = 4 * mass * m2 * creal(c.left * conj(c.right));
    const double gap2 = sd_sq(m - m2), sum2 = sd_sq(m + m2), rest = m * m - m2 * m2;
    const double m_fermion = first.m_fermion, m_vector = first.m_vector;
    double sum = 0.0;
#pragma omp simd reduction(+ : sum)
    for (int i = 0; i < rule.count; i++) {
        const double s = rule.s[i], spins = (left / s + right) * (rest - s) - both;
        sum += rule.weight[i] * weak_decay(s, m_fermion, m_vector) * spins *
               root_of((gap2 - s) * (sum2 - s));
    }
    return sd_max(0.0, sum) * first.line.rate * mass /
           (16 * SD_PI * sd_cube(m) * weak_decay(rule.pole, m_fermion, m_vector));
}
