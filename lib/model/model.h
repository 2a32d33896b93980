/* A spectrum in the one form that the physics sees: the complex, flavour-violating NMSSM.
 * The conventions are those of SLHA2 (arXiv:0801.0045), with positive masses, in GeV. */
#ifndef SD_MODEL_MODEL_H
#define SD_MODEL_MODEL_H

#include "base/numeric.h"
#include "model/particles.h"
#include "qcd/running.h"

/* The charged fermions and their partners, in the order of the particles. */
typedef enum { SD_DOWN_TYPE, SD_UP_TYPE, SD_LEPTON_TYPE, SD_TYPES } sd_matter_type;

/* Gauge eigenstates: the columns of the mixing matrices. */
enum { SD_BINO, SD_WINO, SD_HIGGSINO_D, SD_HIGGSINO_U, SD_SINGLINO };
enum { SD_HD, SD_HU, SD_SINGLET, SD_NEUTRAL_SCALARS };

/* Measured inputs. */
typedef struct {
    double alpha;   /* MS-bar, at M_Z */
    double alpha_s; /* MS-bar with five flavours, at M_Z */
    double g_fermi;
    double m_top;                   /* pole */
    double m_bottom, m_charm;       /* MS-bar, m(m) */
    double m_strange, m_up, m_down; /* MS-bar, at 2 GeV */
} sd_standard_model;

/* The DR-bar parameters of the Lagrangian at one scale, in the super-CKM basis:
 *   W = y_u Q.Hu u^c + y_d Hd.Q d^c + y_e Hd.L e^c
 *       + (mu + lambda S) Hu.Hd + xi_F S + mu'/2 S^2 + kappa/3 S^3,
 * with Hu.Hd = Hu+ Hd- - Hu0 Hd0. The MSSM has zero for all that involves S. */
typedef struct {
    double scale;
    double g_prime, g, g_s;
    double tan_beta, v; /* <Hu0> = v sin(beta)/sqrt2, real; v is near 246 */
    double yukawa[SD_TYPES][SD_GENERATIONS];
    double complex ckm[SD_GENERATIONS][SD_GENERATIONS]; /* [up][down]; 1 if the file has none */
    /* T = A y as in blocks TD, TU and TE. Entry [i][j] joins right-handed i and left-handed j:
     * M^2[3 + i][j] = <H0> T[i][j] - conj(mu + lambda <S>) m_i (cot or tan beta) delta_ij. */
    double complex trilinear[SD_TYPES][SD_GENERATIONS][SD_GENERATIONS];
    double complex m1, m2, m3;  /* gaugino masses */
    double complex mu;          /* bare: the higgsino mass is mu + lambda <S> */
    double complex singlet_vev; /* <S>, without a sqrt2 */
    double complex lambda, kappa, a_lambda, a_kappa, xi_f, mu_prime;
    /* Loop effects that a scheme may add; 0 as read from a file. */
    double g_vector, g_prime_vector; /* stand for g and g' in the vertices of W, Z and photon */
    /* V = |Hu|^2 [delta_lambda_up |Hu|^2 + (delta_singlet S - delta_lambda_mixed Hu.Hd + h.c.)] */
    double delta_lambda_up;
    double complex delta_lambda_mixed, delta_singlet;
} sd_parameters;

/* A row is a mass eigenstate and a column a gauge eigenstate; absent particles have zero rows. */
typedef struct {
    /* M = N^T diag(m) N. The row of a negative mass in the file is multiplied by i. */
    double complex neutralino[SD_NEUTRALINOS][SD_NEUTRALINOS];
    /* X = U^T diag(m) V, in (wino, higgsino). */
    double complex u[SD_CHARGINOS][SD_CHARGINOS], v[SD_CHARGINOS][SD_CHARGINOS];
    /* The 1x1 counterpart of N: M3 = gluino^2 |M3|. */
    double complex gluino;
    /* M^2 = R^dagger diag(m^2) R, in (1L, 2L, 3L, 1R, 2R, 3R). */
    double complex sfermion[SD_TYPES][SD_SFERMIONS][SD_SFERMIONS];
    /* The columns are the partners of e, mu and tau. */
    double complex sneutrino[SD_GENERATIONS][SD_GENERATIONS];
    /* phi_a = <phi_a> + sum_i higgs[i][a] h_i/sqrt2 + Goldstone, for phi = (Hd0, Hu0, S).
     * The real part is NMHMIX and the imaginary part NMAMIX: the MSSM's A is i (sin b, cos b). */
    double complex higgs[SD_HIGGSES][SD_NEUTRAL_SCALARS];
} sd_mixing;

typedef struct {
    sd_standard_model sm;
    sd_parameters parameters; /* at the scale of the file */
    sd_mixing mixing;
    bool present[SD_PARTICLES]; /* As read, all but Higgs bosons and sparticles are. */
    /* The masses of the kinematics. Quarks other than b and t have those of `sm`, b has MASS 5
     * or else m(m), and a Goldstone boson has that of its gauge boson. */
    double mass[SD_PARTICLES];
    bool has_ckm;           /* The file gives a CKM matrix. */
    bool has_flavour_codes; /* 1000002 is the left u squark, and so on, as in SLHA1. */
    /* The third generation's Yukawa coupling is derived from the Standard Model's mass; and its
     * trilinear term is given as T, not as A times that coupling. */
    bool lacks_yukawa[SD_TYPES], has_t_term[SD_TYPES];
    sd_qcd prepared_qcd; /* kept by the reader for sd_qcd_of_model(), or zero */
} sd_model;

/* The running of the model's alpha_s and quark masses. */
void sd_qcd_of_model(sd_qcd *qcd, const sd_model *model);

static inline double sd_cos_beta(const sd_parameters *p)
{
    return 1.0 / sqrt(1.0 + sd_sq(p->tan_beta));
}

static inline double sd_sin_beta(const sd_parameters *p)
{
    return p->tan_beta * sd_cos_beta(p);
}

/* The vev that gives this type its mass: m = y vev. */
static inline double sd_vev_of(const sd_parameters *p, sd_matter_type type)
{
    return p->v / SD_SQRT2 * (type == SD_UP_TYPE ? sd_sin_beta(p) : sd_cos_beta(p));
}

static inline double complex sd_higgsino_mass(const sd_parameters *p)
{
    return p->mu + p->lambda * p->singlet_vev;
}

static inline double sd_mass_of(const sd_model *model, sd_state s)
{
    return model->mass[sd_particle_of(s)];
}

#endif
