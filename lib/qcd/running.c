/* The coefficients are those of Chetyrkin, Kuhn and Steinhauser, hep-ph/0004189, for
 * a = alpha_s/pi: da/dln(mu^2) = -beta0 a^2 (1 + b1 a + ...), dln(m)/dln(mu^2) = -a (1 + ...).
 * Both equations are integrated in a, as power series, so that no call steps through scales. */
#include "qcd/running.h"

#include "base/numeric.h"

#include <string.h>

enum { TERMS = SD_QCD_SERIES_TERMS, MOST_FLAVOURS = SD_QUARKS, MOST_STEPS = 4 };

static const double lowest_scale = 1.0, light_mass_scale = 2.0;
/* The coupling stops here, well short of the Landau pole, if the inputs drive it so high. */
static const double largest_a = 0.25;

/* numerator/(1 + b1 a + b2 a^2 + b3 a^3) as a power series, in place. */
static void divide_by_beta(const sd_qcd_theory *t, double *series, int count)
{
    series[1] -= t->b1 * series[0];
    series[2] -= t->b1 * series[1] + t->b2 * series[0];
    for (int k = 3; k < count; k++)
        series[k] -= t->b1 * series[k - 1] + t->b2 * series[k - 2] + t->b3 * series[k - 3];
}

static void prepare_series(sd_qcd_theory *t, double n)
{
    t->beta0 = 11.0 / 4.0 - n / 6.0;
    t->b1 = (51.0 / 8.0 - 19.0 / 24.0 * n) / t->beta0;
    t->b2 = (2857.0 / 128.0 + n * (-5033.0 / 1152.0 + n * 325.0 / 3456.0)) / t->beta0;
    t->b3 = (114.23033 + n * (-27.133944 + n * (1.5823791 + n * 0.0058566958))) / t->beta0;
    t->c0 = 1.0 / t->beta0;

    double unit[TERMS + 2] = {1.0};
    double gamma[TERMS + 1] = {1.0, 101.0 / 24.0 - 5.0 / 36.0 * n,
                               19.515625 + n * (-2.2841215 - n * 0.027006173),
                               98.943414 + n * (-19.107462 + n * (0.27616255 + n * 0.0057932224))};
    memcpy(t->gamma, gamma, sizeof t->gamma);
    divide_by_beta(t, unit, TERMS + 2);
    divide_by_beta(t, gamma, TERMS + 1);
    for (int k = 0; k < TERMS; k++) {
        t->time[k] = -unit[k + 2] / (k + 1);
        t->mass[k] = t->c0 * gamma[k + 1] / (k + 1);
    }
}

static double sum_series(const double *coefficients, double a)
{
    const double a2 = a * a;
    double odd = 0.0, even = 0.0;
    for (int k = TERMS - 2; k >= 0; k -= 2) {
        odd = odd * a2 + coefficients[k];
        even = even * a2 + coefficients[k + 1];
    }
    return odd * a + even * a2;
}

/* a = alpha_s/pi, and its logarithm. */
typedef struct {
    double a, log_a;
} coupling;

static coupling coupling_of(double a)
{
    return (coupling){a, log(a)};
}

/* beta0 ln(scale^2/Lambda^2) */
static double time_at(const sd_qcd_theory *t, coupling c)
{
    return 1.0 / c.a + t->b1 * c.log_a + sum_series(t->time, c.a);
}

/* The relative change of 1/a in this time, to second order. */
static double growth_over(const sd_qcd_theory *t, double a, double time)
{
    const double rate = 1.0 + a * (t->b1 + a * (t->b2 + a * t->b3));
    const double bend = a * a * (t->b1 + a * (2 * t->b2 + 3 * a * t->b3));
    return a * time * rate * (1.0 - time * bend / 2);
}

/* Inverts time_at() to 1e-8. The start is the two-loop solution with a rational function for its
 * logarithm, from which one step is enough as a rule. */
static coupling coupling_at(const sd_qcd_theory *t, double scale)
{
    const double time = 2.0 * t->beta0 * (log(sd_max(scale, lowest_scale)) - t->log_lambda);
    double a = 1.0 / sd_max(time + t->b1 * (3.3 + 1.8 * (time - 24) / (time + 24)), 1 / largest_a);
    for (int step = 0; step < MOST_STEPS && time > 1.0; step++) {
        const coupling c = coupling_of(a);
        const double growth = growth_over(t, a, time - time_at(t, c));
        a /= 1.0 + growth;
        if (a >= largest_a)
            break;
        if (fabs(growth) < 0.01 || step == MOST_STEPS - 1)
            return (coupling){a, c.log_a - growth * (1.0 - growth * (0.5 - growth * (1.0 / 3)))};
    }
    return coupling_of(largest_a);
}

static double log_mass_factor(const sd_qcd_theory *t, coupling c)
{
    return t->log_norm + t->c0 * c.log_a + sum_series(t->mass, c.a);
}

/* Picks the solution that has this coupling and mass factor at this scale. */
static void anchor(sd_qcd_theory *t, double scale, double a, double log_factor)
{
    const coupling c = coupling_of(a);
    t->log_lambda = log(scale) - time_at(t, c) / (2.0 * t->beta0);
    t->log_norm = 0.0;
    t->log_norm = log_factor - log_mass_factor(t, c);
}

/* The light theory's coupling and masses over the full one's, at the heavy quark's m(m). */
static double coupling_step(double a, int light)
{
    return 1.0 + a * a * (11.0 / 72.0 + a * (0.972057 - 0.0846515 * light));
}

static double log_mass_step(double a, int light)
{
    return a * a * (89.0 / 432.0 + a * (1.84763 + 0.0247276 * light));
}

/* The pole mass over m(m), with a = a(m) of the theory that includes the quark. */
static double pole_factor(double a, int light, int loops)
{
    const double k[] = {4.0 / 3.0, 13.4434 - 1.0414 * light,
                        190.595 + light * (-26.655 + 0.6527 * light)};
    double sum = 0.0;
    for (int i = (loops < SD_COUNT(k) ? loops : SD_COUNT(k)) - 1; i >= 0; i--)
        sum = (sum + k[i]) * a;
    return 1.0 + sum;
}

static const sd_qcd_theory *theory_of(const sd_qcd *qcd, int flavours)
{
    return &qcd->theory[flavours - SD_FEWEST_FLAVOURS];
}

static double top_mass_at_itself(const sd_qcd_theory *five, double pole)
{
    double mass = 0.945 * pole; /* Each pass gains two digits. */
    for (int pass = 0; pass < 2; pass++) {
        const double a = coupling_at(five, mass).a;
        mass = pole / pole_factor(a / coupling_step(a, SD_QUARK_T), SD_QUARK_T, 3);
    }
    return mass;
}

static void decouple(const sd_qcd_theory *full, sd_qcd_theory *light, int light_flavours)
{
    const coupling c = coupling_at(full, full->threshold);
    anchor(light, full->threshold, c.a * coupling_step(c.a, light_flavours),
           log_mass_factor(full, c) + log_mass_step(c.a, light_flavours));
}

static void add_top(const sd_qcd_theory *five, sd_qcd_theory *six)
{
    const coupling c = coupling_at(five, six->threshold);
    const double a = c.a / coupling_step(c.a, SD_QUARK_T);
    anchor(six, six->threshold, a, log_mass_factor(five, c) - log_mass_step(a, SD_QUARK_T));
}

void sd_qcd_init(sd_qcd *qcd, const sd_qcd_inputs *inputs)
{
    qcd->inputs = *inputs;
    for (int n = SD_FEWEST_FLAVOURS; n <= MOST_FLAVOURS; n++)
        prepare_series(&qcd->theory[n - SD_FEWEST_FLAVOURS], n);
    sd_qcd_theory *three = qcd->theory, *four = three + 1, *five = three + 2, *six = three + 3;

    anchor(five, inputs->m_z, fmin(fmax(inputs->alpha_s / SD_PI, 1e-9), largest_a), 0.0);
    const double m_top = top_mass_at_itself(five, inputs->mass[SD_QUARK_T]);
    three->threshold = 0.0;
    four->threshold = fmax(inputs->mass[SD_QUARK_C], lowest_scale);
    five->threshold = fmax(inputs->mass[SD_QUARK_B], four->threshold);
    six->threshold = fmax(m_top, five->threshold);
    add_top(five, six);
    decouple(five, four, 4);
    decouple(four, three, 3);

    const double light_factor =
        sd_qcd_at(qcd, sd_active_flavours(qcd, light_mass_scale), light_mass_scale).mass_factor;
    for (sd_quark q = SD_QUARK_D; q <= SD_QUARK_S; q++)
        qcd->invariant_mass[q] = inputs->mass[q] / light_factor;
    for (sd_quark q = SD_QUARK_C; q <= SD_QUARK_T; q++) {
        const double mass = q == SD_QUARK_T ? m_top : inputs->mass[q];
        const sd_qcd_point point = sd_qcd_at(qcd, (int)q + 1, mass);
        qcd->invariant_mass[q] = mass / point.mass_factor;
        qcd->a_at_own_mass[q - SD_QUARK_C] = point.a;
    }
}

int sd_active_flavours(const sd_qcd *qcd, double scale)
{
    int flavours = MOST_FLAVOURS;
    while (flavours > SD_FEWEST_FLAVOURS && scale < theory_of(qcd, flavours)->threshold)
        flavours--;
    return flavours;
}

double sd_alpha_s_with(const sd_qcd *qcd, int flavours, double scale)
{
    return SD_PI * coupling_at(theory_of(qcd, flavours), scale).a;
}

double sd_alpha_s(const sd_qcd *qcd, double scale)
{
    return sd_alpha_s_with(qcd, sd_active_flavours(qcd, sd_max(scale, lowest_scale)), scale);
}

double sd_running_mass_with(const sd_qcd *qcd, int flavours, sd_quark quark, double scale)
{
    return qcd->invariant_mass[quark] * sd_qcd_at(qcd, flavours, scale).mass_factor;
}

double sd_running_mass(const sd_qcd *qcd, sd_quark quark, double scale)
{
    const int flavours = sd_active_flavours(qcd, sd_max(scale, lowest_scale));
    return sd_running_mass_with(qcd, flavours, quark, scale);
}

sd_qcd_point sd_qcd_at(const sd_qcd *qcd, int flavours, double scale)
{
    const sd_qcd_theory *t = theory_of(qcd, flavours);
    const coupling c = coupling_at(t, scale);
    return (sd_qcd_point){c.a, exp(log_mass_factor(t, c))};
}

double sd_pole_mass(const sd_qcd *qcd, sd_quark quark, int loops)
{
    const sd_qcd_theory *t = theory_of(qcd, (int)quark + 1);
    const double mass = quark == SD_QUARK_T ? t->threshold : qcd->inputs.mass[quark];
    return mass * pole_factor(qcd->a_at_own_mass[quark - SD_QUARK_C], (int)quark, loops);
}

double sd_bottom_pole_mass(const sd_qcd *qcd)
{
    return sd_pole_mass(qcd, SD_QUARK_B, 3);
}

/* Harlander, Jones, Kant, Mihaila and Steinhauser, hep-ph/0610206, with the evanescent coupling
 * equal to the gauge coupling. */
double sd_dr_bar_alpha_s(const sd_qcd *qcd, double scale)
{
    const double a = sd_alpha_s(qcd, scale) / SD_PI;
    const int flavours = sd_active_flavours(qcd, scale);
    return SD_PI * a * (1.0 + a * (1.0 / 4.0 + a * (11.0 / 8.0 - flavours / 12.0)));
}

/* Baer, Ferrandis, Melnikov and Tata, hep-ph/0207126, for five flavours. */
double sd_dr_bar_mass(const sd_qcd *qcd, sd_quark quark, double scale)
{
    const double a = sd_alpha_s(qcd, scale) / SD_PI;
    return sd_running_mass(qcd, quark, scale) * (1.0 - a * (1.0 / 3.0 + 29.0 / 72.0 * a));
}
