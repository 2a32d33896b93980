/* With s = mass^2 + spread sinh(t), a Breit-Wigner peak and its tails are smooth in t. */
#include "two_body/off_shell.h"

#include "kinematics/gauss.h"
#include "kinematics/kallen.h"
#include "two_body/two_body.h"

enum { MOST_PANELS = 7 };                /* on either side of the peak */
static const double longest_panel = 5.0; /* in t */
/* The line shape ends this many widths above its peak, in s; 3e-4 of it lies beyond. */
static const double reach = 1000.0;
/* Below this share of mass^2 the line shape is smooth in s. */
static const double tail_reach = 0.6;
/* Without a width, the gap to the pole is resolved down to this share of mass^2. */
static const double least_spread = 1e-9;

/* Nodes in the virtual mass, and weights for ds/(pi |s - mass^2 + i mass width|^2). */
typedef struct {
    double pole, damping, spread;
    int count;
    struct {
        double mass, weight;
    } at[(2 * MOST_PANELS + 1) * SD_GAUSS_POINTS];
} line_rule;

static void add_node(line_rule *rule, double s, double ds)
{
    const double offset = s - rule->pole;
    rule->at[rule->count].mass = s > 0 ? sqrt(s) : 0.0;
    rule->at[rule->count++].weight = ds / (SD_PI * (sd_sq(offset) + sd_sq(rule->damping)));
}

/* At the end of phase space the integrand goes as a square root, which t = high - u^2 removes. */
static void add_panel(line_rule *rule, double low, double high, bool ends_in_root)
{
    for (int i = 0; i < SD_GAUSS_POINTS; i++) {
        const double u = sd_gauss_nodes[i], stretch = ends_in_root ? u : 1.0;
        const double growth = exp(high - (high - low) * u * stretch), decline = 1 / growth;
        const double dt = (high - low) * sd_gauss_weights[i] * (ends_in_root ? 2 * u : 1.0);
        add_node(rule, rule->pole + rule->spread * (growth - decline) / 2,
                 rule->spread * (growth + decline) / 2 * dt);
    }
}

static void add_panels(line_rule *rule, double low, double high, bool ends_in_root)
{
    const double length = (high - low) * (ends_in_root ? 1.5 : 1.0);
    const int panels =
        length < MOST_PANELS * longest_panel ? 1 + (int)(length / longest_panel) : MOST_PANELS;
    const double step = (high - low) / panels;
    for (int n = 0; n < panels; n++)
        add_panel(rule, low + n * step, low + (n + 1) * step, ends_in_root && n == panels - 1);
}

/* Far from the pole, s itself serves. */
static void add_tail(line_rule *rule, double low, double high)
{
    for (int i = 0; i < SD_GAUSS_POINTS; i++) {
        const double u = sd_gauss_nodes[i];
        add_node(rule, high - (high - low) * u * u, 2 * u * (high - low) * sd_gauss_weights[i]);
    }
}

static void lay_out(line_rule *rule, sd_unstable line, double lightest, double heaviest)
{
    rule->pole = sd_sq(line.mass);
    rule->damping = line.mass * line.width;
    rule->spread = fmax(rule->damping, least_spread * rule->pole);
    rule->count = 0;
    if (heaviest <= lightest)
        return;
    if (sd_sq(heaviest) < tail_reach * rule->pole) {
        add_tail(rule, sd_sq(lightest), sd_sq(heaviest));
        return;
    }
    const double last = (sd_sq(heaviest) - rule->pole) / rule->spread;
    const double low = asinh((sd_sq(lightest) - rule->pole) / rule->spread);
    const double high = asinh(fmin(last, line.width > 0 ? reach : -1.0));
    if (!(high > low))
        return;
    const bool has_peak = low < 0 && high > 0;
    if (has_peak)
        add_panels(rule, low, 0.0, high < 1);
    add_panels(rule, has_peak ? 0.0 : low, high, last < 4 * reach);
}

/* The weights take up the vector's decay, whose width grows as its virtual mass. */
static void lay_out_vector(line_rule *rule, sd_unstable vector, double lightest, double heaviest)
{
    lay_out(rule, vector, lightest, heaviest);
    for (int i = 0; i < rule->count; i++)
        rule->at[i].weight *= sd_sq(rule->at[i].mass) * vector.rate / vector.mass;
}

typedef double vector_kernel(double m, double m_other, double m_vector, double complex g);

static double fold_vector(vector_kernel *kernel, double m, double m_other, sd_unstable vector)
{
    line_rule rule;
    lay_out_vector(&rule, vector, 0.0, m - m_other);
    double sum = 0.0;
    for (int i = 0; i < rule.count; i++)
        if (rule.at[i].weight > 0)
            sum += rule.at[i].weight * kernel(m, m_other, rule.at[i].mass, 1.0);
    return sum;
}

double sd_off_shell_s_sv(double m, double m_scalar, sd_unstable vector, double complex g)
{
    return sd_abs2(g) * fold_vector(sd_width_s_sv, m, m_scalar, vector);
}

double sd_off_shell_s_vv_either(double m, sd_unstable vector, double complex g)
{
    return 2 * sd_abs2(g) * fold_vector(sd_width_s_vv, m, vector.mass, vector);
}

/* If neither vector has more than half of m, one rule serves both. */
static double fold_both_light(double m, sd_unstable vector)
{
    line_rule rule;
    lay_out_vector(&rule, vector, 0.0, m / 2);
    double sum = 0.0;
    for (int i = 0; i < rule.count; i++)
        for (int j = 0; j <= i; j++) {
            const double weight = rule.at[i].weight * rule.at[j].weight * (i == j ? 1 : 2);
            if (weight > 0)
                sum += weight * sd_width_s_vv(m, rule.at[i].mass, rule.at[j].mass, 1.0);
        }
    return sum;
}

static double fold_one_heavy(double m, sd_unstable vector)
{
    line_rule rule;
    lay_out_vector(&rule, vector, m / 2, m);
    double sum = 0.0;
    for (int i = 0; i < rule.count; i++)
        sum += rule.at[i].weight * fold_vector(sd_width_s_vv, m, rule.at[i].mass, vector);
    return sum;
}

double sd_off_shell_s_vv_both(double m, sd_unstable vector, double complex g)
{
    return sd_abs2(g) * (fold_both_light(m, vector) + 2 * fold_one_heavy(m, vector));
}

/* Far above its peak the line shape grows with the longitudinal vector, and other diagrams cancel
 * that. It is cut as far above the peak, in s, as it starts below it, which keeps its area 1. */
double sd_off_shell_s_ff(double m, sd_weak_fermion first, double m2, sd_chiral c)
{
    const sd_chiral left_handed = {.left = 1.0};
    const double mass = first.line.mass, lightest = first.m_fermion + first.m_vector;
    const double on_shell = sd_width_f_fv(mass, first.m_fermion, first.m_vector, left_handed);
    if (on_shell == 0)
        return sd_width_s_ff(m, mass, m2, c);
    line_rule rule;
    const double heaviest = fmin(m - m2, sqrt(2 * sd_sq(mass) - sd_sq(lightest)));
    /* The rise from the decay's own threshold gets a panel to itself. */
    const double risen = fmin(fmax(lightest, 0.75 * mass), heaviest);
    lay_out(&rule, first.line, risen, heaviest);
    if (risen > lightest)
        add_tail(&rule, sd_sq(lightest), sd_sq(risen));
    double sum = 0.0;
    for (int i = 0; i < rule.count; i++) {
        /* `left` makes a right-handed fermion, which needs its mass to decay. */
        const double q = rule.at[i].mass;
        const sd_chiral virtual = {c.left * (mass / q), c.right};
        const double decay = sd_width_f_fv(q, first.m_fermion, first.m_vector, left_handed);
        sum += rule.at[i].weight * q * decay * sd_width_s_ff(m, q, m2, virtual);
    }
    return sum * first.line.rate / on_shell;
}
