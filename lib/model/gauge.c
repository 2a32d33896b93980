/* The scale of the running parameters, and the gauge couplings there. */
#include "model/reader.h"

/* A lower Q, in GeV, is a placeholder: no generator runs the MSSM down there. */
#define MIN_WORKING_SCALE 10.0

/* MS-bar, at M_Z (Review of Particle Physics, 2024). */
#define SIN2_THETA_W 0.2313

/* The geometric mean of the two lightest up squarks, which are the stops as a rule. */
static double squark_scale(const sd_model *model)
{
    double first = 0.0, second = 0.0;
    for (sd_particle p = SD_SUP; p < SD_SUP + SD_SFERMIONS; p++) {
        const double mass = model->mass[p];
        if (!model->present[p] || (second > 0.0 && mass >= second))
            continue;
        second = first == 0.0 ? 0.0 : fmax(first, mass);
        first = first == 0.0 ? mass : fmin(first, mass);
    }
    return second > 0.0 ? fmax(sqrt(first * second), model->mass[SD_Z]) : 1000.0;
}

static double working_scale(sd_reader *r)
{
    static const char *const blocks[] = {"GAUGE", "YU", "HMIX", "MSOFT", "AU", "TU"};
    for (int b = 0; b < SD_COUNT(blocks); b++) {
        const double scale = sd_block_scale(&r->source, blocks[b]);
        if (scale >= MIN_WORKING_SCALE)
            return scale;
    }
    sd_list extpar;
    sd_read_weak_scale_input(r, &extpar);
    const double input_scale = sd_real_or(&extpar, 0, 0.0);
    const bool usable = input_scale >= MIN_WORKING_SCALE;
    const double scale = usable ? input_scale : squark_scale(r->model);
    sd_warn(r->report, "no block gives a scale Q: the parameters are taken to hold at %.4g GeV, %s",
            scale, usable ? "from EXTPAR 0" : "from the lightest up squarks");
    return scale;
}

/* GAUGE 1, 2 or 3 by the running of the Standard Model: at one loop for g' and g. */
static double standard_model_coupling(sd_reader *r, int entry)
{
    const double scale = r->model->parameters.scale;
    if (entry == 3)
        return sqrt(4.0 * SD_PI * sd_dr_bar_alpha_s(sd_reader_qcd(r), scale));
    const double e2 = 4.0 * SD_PI * r->model->sm.alpha;
    const double t = log(scale / r->model->mass[SD_Z]) / (8.0 * SD_PI * SD_PI);
    return 1.0 / sqrt(entry == 1 ? (1.0 - SIN2_THETA_W) / e2 - 41.0 / 6.0 * t
                                 : SIN2_THETA_W / e2 + 19.0 / 6.0 * t);
}

/* Tree-level spectra may have g3(M_Z) at any Q by design, so the value alone does not show it. */
static bool holds_couplings_at_m_z(const sd_reader *r, const sd_list *gauge)
{
    const sd_model *model = r->model;
    const double alpha_s = sd_sq(sd_real_or(gauge, 3, 0.0)) / (4.0 * SD_PI);
    return fabs(alpha_s / model->sm.alpha_s - 1.0) < 0.03 &&
           model->parameters.scale > 2.0 * model->mass[SD_Z] &&
           (sd_generator_is(r, "ISAJET") || sd_generator_is(r, "ISASU"));
}

static double coupling(sd_reader *r, const sd_list *gauge, int entry, double low, double high)
{
    static const char *const names[] = {"g'", "g", "g3"};
    if (gauge->given[entry])
        return sd_within(&r->source, "GAUGE", entry, names[entry - 1], creal(gauge->value[entry]),
                         low, high);
    const double g = standard_model_coupling(r, entry);
    sd_warn(r->report, "GAUGE %d is missing: %s is taken as %.4f, run from M_Z to %.4g GeV", entry,
            names[entry - 1], g, r->model->parameters.scale);
    return g;
}

static void remove_gut_factor(sd_reader *r)
{
    double *g_prime = &r->model->parameters.g_prime;
    const double gut_factor = sqrt(5.0 / 3.0);
    if (fabs(*g_prime / (gut_factor * standard_model_coupling(r, 1)) - 1.0) > 0.08)
        return;
    sd_warn(r->report, "GAUGE 1 is %.4f, so it holds the GUT factor sqrt(5/3): g' is taken as %.4f",
            *g_prime, *g_prime / gut_factor);
    *g_prime /= gut_factor;
}

void sd_read_gauge_couplings(sd_reader *r)
{
    sd_parameters *p = &r->model->parameters;
    p->scale = working_scale(r);
    sd_list gauge;
    sd_read_list(&r->source, "GAUGE", &gauge);
    if (holds_couplings_at_m_z(r, &gauge)) {
        sd_warn(r->report,
                "ISAJET's block GAUGE holds the couplings at M_Z, not at its Q: they are run to "
                "%.4g GeV",
                p->scale);
        for (int entry = 1; entry <= 3; entry++) {
            gauge.value[entry] = standard_model_coupling(r, entry);
            gauge.given[entry] = true;
        }
    }
    p->g_prime = coupling(r, &gauge, 1, 0.2, 0.7);
    p->g = coupling(r, &gauge, 2, 0.4, 0.9);
    p->g_s = coupling(r, &gauge, 3, 0.4, 1.6);
    remove_gut_factor(r);
}
