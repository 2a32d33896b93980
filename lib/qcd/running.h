/* The strong coupling and the quark masses of the Standard Model, in the MS-bar scheme:
 * four-loop running, and three-loop matching at the m(m) of c, b and t. */
#ifndef SD_QCD_RUNNING_H
#define SD_QCD_RUNNING_H

typedef enum {
    SD_QUARK_D,
    SD_QUARK_U,
    SD_QUARK_S,
    SD_QUARK_C,
    SD_QUARK_B,
    SD_QUARK_T,
    SD_QUARKS
} sd_quark;

typedef struct {
    double m_z, alpha_s;    /* five flavours, at M_Z */
    double mass[SD_QUARKS]; /* d, u and s at 2 GeV; m(m) of c and b; the pole mass of t */
} sd_qcd_inputs;

enum { SD_FEWEST_FLAVOURS = 3, SD_QCD_SERIES_TERMS = 10 };

/* The solution of the renormalisation group equations for one number of flavours. With
 * a = alpha_s/pi,
 *   beta0 ln(scale^2/Lambda^2) = 1/a + b1 ln a + sum_k time[k] a^(k+1),
 *   ln(m/m_invariant)          = log_norm + c0 ln a + sum_k mass[k] a^(k+1). */
typedef struct {
    double threshold; /* The theory holds from this scale up. */
    double beta0, b1, b2, b3, c0;
    double gamma[4]; /* dln(m)/dln(scale^2) = -sum_k gamma[k] a^(k+1) */
    double time[SD_QCD_SERIES_TERMS], mass[SD_QCD_SERIES_TERMS];
    double log_lambda, log_norm;
} sd_qcd_theory;

/* The inputs, and what sd_qcd_init() prepares from them. */
typedef struct {
    sd_qcd_inputs inputs;
    sd_qcd_theory theory[SD_QUARKS - SD_FEWEST_FLAVOURS + 1];
    double invariant_mass[SD_QUARKS];
    double a_at_own_mass[SD_QUARKS - SD_QUARK_C]; /* alpha_s/pi at the m(m) of c, b and t */
} sd_qcd;

void sd_qcd_init(sd_qcd *qcd, const sd_qcd_inputs *inputs);

/* The number of quarks whose m(m) is not above `scale`; at least three. */
int sd_active_flavours(const sd_qcd *qcd, double scale);

/* With the flavours that are active at `scale`; frozen below 1 GeV. */
double sd_alpha_s(const sd_qcd *qcd, double scale);
double sd_running_mass(const sd_qcd *qcd, sd_quark quark, double scale);

/* The same with three to six flavours, whatever the scale. */
double sd_alpha_s_with(const sd_qcd *qcd, int flavours, double scale);
double sd_running_mass_with(const sd_qcd *qcd, int flavours, sd_quark quark, double scale);

/* Both at once: a = alpha_s/pi, and each running mass over its `invariant_mass`. */
typedef struct {
    double a, mass_factor;
} sd_qcd_point;

sd_qcd_point sd_qcd_at(const sd_qcd *qcd, int flavours, double scale);

/* The pole mass of c, b or t from its m(m), at one to three loops. */
double sd_pole_mass(const sd_qcd *qcd, sd_quark quark, int loops);

/* The pole mass of the b quark from its m(m), at three loops. */
double sd_bottom_pole_mass(const sd_qcd *qcd);

/* In the DR-bar scheme of QCD alone, without the thresholds of squarks and gluino. */
double sd_dr_bar_alpha_s(const sd_qcd *qcd, double scale);
double sd_dr_bar_mass(const sd_qcd *qcd, sd_quark quark, double scale);

#endif
