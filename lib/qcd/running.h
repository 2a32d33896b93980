/* The strong coupling and the quark masses of the Standard Model, in the MS-bar scheme. */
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

/* The inputs, and what sd_qcd_init() prepares from them. */
typedef struct {
    sd_qcd_inputs inputs;
} sd_qcd;

void sd_qcd_init(sd_qcd *qcd, const sd_qcd_inputs *inputs);

/* With the flavours that are active at `scale`; frozen below 1 GeV. */
double sd_alpha_s(const sd_qcd *qcd, double scale);
double sd_running_mass(const sd_qcd *qcd, sd_quark quark, double scale);

/* The pole mass of the b quark from its m(m), at three loops. */
double sd_bottom_pole_mass(const sd_qcd *qcd);

#endif
