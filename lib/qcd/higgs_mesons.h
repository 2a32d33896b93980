/* A Higgs boson below about 1 GeV, of mass m, in chiral perturbation theory. */
#ifndef SD_QCD_HIGGS_MESONS_H
#define SD_QCD_HIGGS_MESONS_H

#include "loops/higgs_loops.h"

/* dln(mass)/dphi, in 1/GeV: the real parts are CP-even and the imaginary parts CP-odd. */
typedef struct {
    double complex up, down, strange;
    double complex heavy; /* summed over the heavier quarks, with a squark as a quarter of one */
    double m_up, m_down, m_strange; /* at any one scale */
} sd_light_couplings;

/* The phase of the determinant of the quark masses, which the anomaly sees. */
static inline double sd_total_phase(const sd_light_couplings *c)
{
    return cimag(c->up + c->down + c->strange + c->heavy);
}

/* The lightest meson with each heavy flavour, and the pion. */
#define SD_PION_MASS 0.1380
#define SD_KAON_MASS 0.4956
#define SD_D_MESON_MASS 1.867
#define SD_B_MESON_MASS 5.279

/* The matrix elements of the CP-even couplings between the vacuum and pi+ pi- or K+ K-, in GeV. */
typedef struct {
    double complex pions, kaons;
} sd_scalar_form_factors;

/* The low-energy theorems, with the rescattering of the two pairs in the S wave of isospin 0. */
sd_scalar_form_factors sd_scalar_form_factors_of(double m, const sd_light_couplings *c);

/* The CP-odd couplings, through the mixing with the pi0: to 3 pi0 and to pi+ pi- pi0. */
typedef struct {
    double neutral, charged;
} sd_three_pion_widths;

sd_three_pion_widths sd_three_pion_widths_of(double m, const sd_light_couplings *c);

/* What takes the place of the loops of u, d and s in the amplitude for two photons. */
sd_loop_amplitude sd_hadronic_photon_amplitude(double m, const sd_light_couplings *c);

#endif
