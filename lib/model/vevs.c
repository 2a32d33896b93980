/* The vacuum: v and tan(beta). */
#include "model/reader.h"

#define MIN_TAN_BETA 0.1
#define MAX_TAN_BETA 1000.0

/* SARAH and FlexibleSUSY list the two vevs in HMIX. */
enum { HMIX_V_DOWN = 102, HMIX_V_UP = 103 };

static double read_v(sd_reader *r)
{
    const sd_list *hmix = &r->hmix;
    double v;
    if (hmix->given[3]) {
        v = creal(hmix->value[3]);
    } else if (hmix->given[HMIX_V_DOWN] && hmix->given[HMIX_V_UP]) {
        v = hypot(cabs(hmix->value[HMIX_V_DOWN]), cabs(hmix->value[HMIX_V_UP]));
    } else {
        v = 1.0 / sqrt(SD_SQRT2 * r->model->sm.g_fermi);
        sd_warn(r->report, "HMIX 3 is missing: v is taken as %.5g GeV, from G_F", v);
    }
    if (v > 150.0 && v < 190.0) {
        sd_note_convention(r, "v is normalised to 174 GeV, and is multiplied by sqrt(2)");
        v *= SD_SQRT2;
    }
    return sd_within(&r->source, "HMIX", 3, "v", v, 190.0, 300.0);
}

/* A value of tan(beta), 0 if there is none, and where it is from. */
typedef struct {
    double value;
    const char *origin;
} estimate;

static bool is_usable(estimate tan_beta)
{
    return tan_beta.value >= MIN_TAN_BETA && tan_beta.value <= MAX_TAN_BETA;
}

static double quotient(double a, double b)
{
    return b != 0.0 ? a / b : 0.0;
}

static estimate from_input(sd_reader *r)
{
    sd_list input;
    sd_read_weak_scale_input(r, &input);
    if (input.given[25])
        return (estimate){creal(input.value[25]), "EXTPAR 25"};
    sd_read_list(&r->source, "MINPAR", &input);
    if (sd_has_isajet_minpar(r, &input))
        return (estimate){creal(input.value[4]), "MINPAR 4, where early ISAJET has it"};
    return (estimate){sd_real_or(&input, 3, 0.0), "MINPAR 3"};
}

/* The pseudoscalars are orthogonal to the Goldstone boson (cos b, -sin b, 0). */
static estimate from_pseudoscalars(sd_reader *r)
{
    sd_matrix p;
    sd_read_matrix(&r->source, "NMAMIX", 3, 3, &p);
    const int first = sd_block_extent(&r->source, "NMAMIX", 0) == 3;
    const double down = hypot(cabs(p.at[first][SD_HD]), cabs(p.at[first + 1][SD_HD]));
    const double up = hypot(cabs(p.at[first][SD_HU]), cabs(p.at[first + 1][SD_HU]));
    return (estimate){quotient(down, up), "NMAMIX"};
}

/* Inverts tan 2a = tan 2b (mA^2 + mZ^2)/(mA^2 - mZ^2). */
static estimate from_alpha(sd_reader *r)
{
    const double m_a2 = sd_sq(r->model->mass[sd_particle_from_pdg(36)]);
    const double m_z2 = sd_sq(r->model->mass[SD_Z]);
    double alpha;
    if (m_a2 == 0.0 || m_a2 == m_z2 || !sd_read_single(&r->source, "ALPHA", &alpha))
        return (estimate){0};
    const double two_beta =
        atan2(-sin(2.0 * alpha) / (m_a2 + m_z2), -cos(2.0 * alpha) / (m_a2 - m_z2));
    return (estimate){tan(two_beta / 2.0), "ALPHA at tree level"};
}

static double derive_tan_beta(sd_reader *r)
{
    estimate tan_beta = from_input(r);
    if (!is_usable(tan_beta))
        tan_beta = r->has_singlet ? from_pseudoscalars(r) : from_alpha(r);
    if (!is_usable(tan_beta)) {
        sd_fail(r->report, SD_ERROR_SPECTRUM,
                "tan(beta) is missing, and nothing in the file fixes it; give it as HMIX 2");
        return 1.0;
    }
    sd_warn(r->report, "HMIX 2 is missing: tan(beta) is taken as %.4g, from %s", tan_beta.value,
            tan_beta.origin);
    return tan_beta.value;
}

static double read_tan_beta(sd_reader *r)
{
    const sd_list *hmix = &r->hmix;
    double tan_beta;
    if (hmix->given[2]) {
        tan_beta = creal(hmix->value[2]);
    } else if (hmix->given[HMIX_V_DOWN] && hmix->given[HMIX_V_UP]) {
        sd_note_convention(r, "tan(beta) is the ratio of HMIX 103 and 102");
        tan_beta = quotient(creal(hmix->value[HMIX_V_UP]), creal(hmix->value[HMIX_V_DOWN]));
    } else {
        tan_beta = derive_tan_beta(r);
    }
    return sd_within(&r->source, "HMIX", 2, "tan(beta)", tan_beta, MIN_TAN_BETA, MAX_TAN_BETA);
}

/* The norm of the matrix, in which the tau dominates whatever the basis; 0 if it is not given. */
static double tau_yukawa(const sd_matrix *y)
{
    double sum = 0.0;
    for (int i = 0; i < SD_GENERATIONS; i++)
        for (int j = 0; j < SD_GENERATIONS; j++)
            sum += sd_abs2(y->at[i][j]);
    return y->at[2][2] != 0.0 ? sqrt(sum) : 0.0;
}

/* y_tau v cos(beta)/sqrt2 over the tau's mass. */
static double tau_test(const sd_reader *r, double tan_beta)
{
    const double y_tau = tau_yukawa(&r->yukawa[SD_LEPTON_TYPE]);
    const double vev = r->model->parameters.v / sqrt(2.0 * (1.0 + sd_sq(tan_beta)));
    return y_tau * vev / r->model->mass[SD_TAU];
}

/* If HMIX 2 is far off and the input's value fits, the spectrum was made with the latter. */
static void test_against_tau_yukawa(sd_reader *r)
{
    double *tan_beta = &r->model->parameters.tan_beta;
    const double ratio = tau_test(r, *tan_beta);
    if (ratio == 0.0 || (ratio > 0.5 && ratio < 2.0))
        return;
    const estimate input = from_input(r);
    if (!is_usable(input) || fabs(tau_test(r, input.value) - 1.0) > 0.15)
        return;
    sd_warn(r->report,
            "tan(beta) = %.4g in HMIX and YE 3 3 give a tau mass of %.3g GeV: tan(beta) is taken "
            "as %.4g, from %s, which fits",
            *tan_beta, ratio * r->model->mass[SD_TAU], input.value, input.origin);
    *tan_beta = input.value;
}

void sd_read_vevs(sd_reader *r)
{
    sd_read_list(&r->source, "HMIX", &r->hmix);
    for (sd_matter_type type = 0; type < SD_TYPES; type++)
        sd_read_matrix(&r->source, sd_names_of_type[type].yukawa, SD_GENERATIONS, SD_GENERATIONS,
                       &r->yukawa[type]);
    r->model->parameters.v = read_v(r);
    r->model->parameters.tan_beta = read_tan_beta(r);
    test_against_tau_yukawa(r);
}
