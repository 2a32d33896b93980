/* What the stages of sd_weak_scale_spectrum() share. A stage relies on those declared above it.
 * All parameters are real, and flavour is conserved. */
#ifndef SD_SPECTRUM_POINT_H
#define SD_SPECTRUM_POINT_H

#include "model/reader.h"
#include "spectrum/standard_model.h"

/* The entries of EXTPAR. Soft masses come in threes, by generation. */
enum {
    SD_IN_SCALE = 0,
    SD_IN_M1 = 1,
    SD_IN_M2 = 2,
    SD_IN_M3 = 3,
    SD_IN_A_TOP = 11,
    SD_IN_MU = 23,
    SD_IN_M_A2 = 24,
    SD_IN_TAN_BETA = 25,
    SD_IN_M_A = 26,
    SD_IN_M_CHARGED = 27,
    SD_IN_M_L = 31,
    SD_IN_M_E = 34,
    SD_IN_M_Q = 41,
    SD_IN_M_U = 44,
    SD_IN_M_D = 47,
    SD_IN_LAMBDA = 61,
    SD_IN_KAPPA = 62,
    SD_IN_A_LAMBDA = 63,
    SD_IN_A_KAPPA = 64,
    SD_IN_MU_EFFECTIVE = 65,
    SD_IN_XI_F = 66,
    SD_IN_XI_S = 67,
    SD_IN_MU_PRIME = 68,
    SD_IN_M_S_PRIME2 = 69,
    SD_IN_M_DOUBLET = 124, /* NMSSMTools' MA and MP, which replace A_lambda and A_kappa */
    SD_IN_M_SINGLET = 125
};

/* The Higgs sector in the notation of Ellwanger, Hugonie and Teixeira, arXiv:0910.1785, section 2,
 * with vevs in the normalisation of 174 GeV. */
typedef struct {
    double vd, vu, s;
    double lambda, kappa, a_lambda, a_kappa;
    double mu, xi_f, xi_s, mu_prime, m_s_prime2;
    double m_a2; /* The soft mass of A: all of it in the MSSM, and 0 with Z3. */
} sd_higgs_sector;

typedef struct {
    sd_report *report;
    sd_model model;
    sd_qcd qcd;
    bool has_singlet;
    double input[SD_LIST_SIZE]; /* EXTPAR; 0 where it is not given */
    sd_higgs_sector higgs;
    double higgs_mass;  /* as the user gives it, or 0 */
    sd_sm_couplings sm; /* at the scale of the parameters */
} sd_point;

void sd_read_card(const sd_document *document, sd_point *point);
void sd_match_couplings(sd_point *point);
void sd_diagonalise_sfermions(sd_point *point);
void sd_diagonalise_inos(sd_point *point);
void sd_diagonalise_higgs_bosons(sd_point *point);
sd_document *sd_write_point(const sd_document *card, const sd_point *point);

/* The sfermions without their left-right mixing, as the threshold corrections take them. */
void sd_set_unmixed_sfermions(sd_point *point);

/* The doublet's and the singlet's diagonal entries of the pseudoscalar matrix, at tree level. */
double sd_doublet_mass2(const sd_higgs_sector *h);
double sd_odd_singlet_mass2(const sd_higgs_sector *h);

/* What loops add to the singlet's two diagonal entries, given its squared masses without them. */
typedef struct {
    double even, odd;
} sd_singlet_masses2;
sd_singlet_masses2 sd_singlet_loops(const sd_point *point, const sd_higgs_sector *h,
                                    sd_singlet_masses2 tree);

/* Sets the mass of a scalar, or refuses a tachyon; `inputs` names the entries to change. */
void sd_set_scalar_mass(sd_point *point, sd_particle scalar, double mass2, const char *inputs);

static inline double sd_a_term(const sd_point *point, sd_matter_type type)
{
    return point->input[sd_names_of_type[type].extpar_a_term];
}

#endif
