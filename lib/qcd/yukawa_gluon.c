/* No diagram has three gluons, so the correction is a sum over pairs of legs, each an abelian
 * dipole weighted by -T_i.T_j. With all momenta outgoing, one set of formulae serves whichever leg
 * is the parent. The gauge is Feynman's, and the algebra is that of four dimensions. */
#include "qcd/yukawa_gluon.h"

#include "kinematics/kallen.h"
#include "loops/dilog.h"

/* What the integrals are made of. Arrays have an entry for each leg l, which from `dot` on
 * describes the dipole of the other two legs, i and j. x is exp(-|rapidity|), or minus that for
 * the two daughters. */
typedef struct {
    int parent;
    double kappa;     /* the root of the Kallen function */
    double log_gluon; /* ln(gluon mass) */
    double log_soft;  /* ln(kappa^2/(gluon mass m0 m1 m2)) */
    double m[SD_LEGS], m2[SD_LEGS], log_m[SD_LEGS];
    double dot[SD_LEGS];         /* 2 p_i.p_j, positive for the two daughters */
    double rapidity[SD_LEGS];    /* of i against j, with the sign of `dot`; the three sum to 0 */
    double dilog[SD_LEGS];       /* Li2(1 - x^2) */
    double mass_dilogs[SD_LEGS]; /* Re Li2(1 - x m_i/m_j) + Re Li2(1 - x m_j/m_i) */
} kinematics;

static int after(int leg)
{
    return (leg + 1) % SD_LEGS;
}

static int before(int leg)
{
    return (leg + 2) % SD_LEGS;
}

/* The places of the dilogarithms' arguments, each with one for every leg. */
enum { X_SQUARED = 0, X_UP = SD_LEGS, X_DOWN = 2 * SD_LEGS, MASS = 3 * SD_LEGS };

static void find_kinematics(kinematics *k, const double m[SD_LEGS], double gluon_mass)
{
    k->parent = m[0] > m[1] ? 0 : 1;
    if (m[SD_SCALAR_LEG] > m[k->parent])
        k->parent = SD_SCALAR_LEG;
    const double kallen = sd_kallen(m[k->parent], m[after(k->parent)], m[before(k->parent)]);
    k->kappa = sqrt(kallen);
    k->log_gluon = gluon_mass == 1.0 ? 0.0 : log(gluon_mass);
    k->log_soft = log(kallen / (m[0] * m[1] * m[2])) - k->log_gluon;
    sd_real_dilogs d;
#pragma GCC unroll 3
    for (int l = 0; l < SD_LEGS; l++) {
        const double m_i = m[after(l)], m_j = m[before(l)];
        k->m[l] = d.v[MASS + l] = m[l];
        k->m2[l] = sd_sq(m[l]);
        k->dot[l] = sd_sq(m[l]) - sd_sq(m_i) - sd_sq(m_j);
        const double x = copysign(2 * m_i * m_j / (fabs(k->dot[l]) + k->kappa), -k->dot[l]);
        d.v[X_SQUARED + l] = x * x;
        d.v[X_UP + l] = x * m_i / m_j;
        d.v[X_DOWN + l] = x * m_j / m_i;
    }
    sd_fill_real_dilogs(&d);
#pragma GCC unroll 3
    for (int l = 0; l < SD_LEGS; l++) {
        k->log_m[l] = d.log[MASS + l];
        k->rapidity[l] = copysign(d.log[X_SQUARED + l] / 2, k->dot[l]);
        k->dilog[l] = d.dilog[X_SQUARED + l];
        k->mass_dilogs[l] = d.dilog[X_UP + l] + d.dilog[X_DOWN + l];
    }
}

/* Real emission. With D_i = 2 k.p_i, the integrals over phase space are those of Denner,
 * Fortsch. Phys. 41, 307, appendix D, times 4 m_parent^2. */

/* The integral of m_i^2/D_i^2 + 1/D_i. */
static inline double emission_from_leg(const kinematics *k, int i)
{
    const int j = after(i), l = before(i);
    const double *m2 = k->m2, *y = k->rapidity;
    return k->kappa * (k->log_soft - 2) - (m2[j] - m2[l]) * (y[j] - y[l]) - m2[i] * y[i] -
           2 * (m2[j] * y[l] + m2[l] * y[j]);
}

/* The integral of 1/(D_i D_j). */
static inline double interference(const kinematics *k, int l)
{
    double sum = 2 * k->log_soft * k->rapidity[l];
    for (int n = 0; n < SD_LEGS; n++) {
        const double term = sd_sq(k->rapidity[n]) + k->dilog[n];
        sum += (n == l ? 2 : -1) * (n == k->parent ? -term : term);
    }
    return sum;
}

/* The integral of D_j/D_i, for the two fermions. */
static double hard_emission(const kinematics *k, int i, int j)
{
    const double *m2 = k->m2, *y = k->rapidity, s = m2[SD_SCALAR_LEG];
    return sd_sq(m2[j]) * y[SD_SCALAR_LEG] - s * (2 * (m2[i] - m2[j]) + s) * y[j] -
           k->kappa / 4 * (m2[i] - 3 * m2[j] + 5 * s);
}

/* The integral of 1. */
static double volume(const kinematics *k)
{
    double sum = 0;
    for (int l = 0; l < SD_LEGS; l++)
        sum += k->kappa / 2 * k->m2[l] + 2 * k->m2[after(l)] * k->m2[before(l)] * k->rapidity[l];
    return sum;
}

/* The integral of the square of the eikonal current, which is all that scalars have. */
static double eikonal_emission(const sd_yukawa_legs *legs, const kinematics *k)
{
    double sum = 0;
#pragma GCC unroll 3
    for (int l = 0; l < SD_LEGS; l++)
        sum += 4 * (sd_dipole_colour(legs, l) * k->dot[l] * interference(k, l) -
                    legs->casimir[l] * emission_from_leg(k, l));
    return sum;
}

/* |M|^2 is the tree-level one times that square, plus the spin term
 * 2 (C_0 D_1/D_0 + C_1 D_0/D_1 - 2 T_0.T_1) (|left|^2 + |right|^2). */
static sd_by_parity real_gluon(const sd_yukawa_legs *legs, const kinematics *k)
{
    const double eikonal = eikonal_emission(legs, k);
    const double spin =
        2 * (legs->casimir[0] * hard_emission(k, 0, 1) + legs->casimir[1] * hard_emission(k, 1, 0) +
             2 * sd_dipole_colour(legs, SD_SCALAR_LEG) * volume(k));
    const sd_by_parity tree = sd_yukawa_strengths(legs);
    return (sd_by_parity){(eikonal + spin / tree.scalar) / k->kappa,
                          (eikonal + spin / tree.pseudoscalar) / k->kappa};
}

/* The virtual gluon between legs i and j. */

/* B0(m_l^2; 0, m_l) */
static double b0_of_leg(const kinematics *k, int l)
{
    return 2 - 2 * k->log_m[l];
}

/* Re B0(m_l^2; m_i, m_j). For a daughter l, 1/m_l^2 is cancelled by hand. */
SD_ALWAYS_INLINE double b0_of_dipole(const kinematics *k, int l)
{
    const int i = after(l) == k->parent ? after(l) : before(l), j = SD_LEGS - l - i;
    const double *m2 = k->m2, log_ratio = k->log_m[j] - k->log_m[i];
    const double common = 2 - k->log_m[i] - k->log_m[j];
    if (l == k->parent)
        return common + ((m2[i] - m2[j]) * log_ratio - k->kappa * k->rapidity[l]) / m2[l];
    const double eta = (2 * (m2[i] + m2[j]) - m2[l]) / (m2[i] - m2[j] + k->kappa);
    return common + eta * log_ratio + k->kappa / m2[l] * log1p(-m2[l] * (1 + eta) / (2 * m2[i]));
}

/* Re C0, after Beenakker and Denner, Nucl. Phys. B338, 349. Between the daughters its pi^2 is the
 * Coulomb interaction. */
SD_ALWAYS_INLINE double c0_of_dipole(const kinematics *k, int l)
{
    const int i = after(l), j = before(l);
    const double log_x = -fabs(k->rapidity[l]);
    const double sum = log_x * (k->log_m[i] + k->log_m[j] - 2 * k->log_gluon - log_x / 2) +
                       sd_sq(k->log_m[i] - k->log_m[j]) / 2 - k->dilog[l] + k->mass_dilogs[l];
    return (l == k->parent ? -sum - sd_sq(SD_PI) / 2 : sum) / k->kappa;
}

/* The change of the coupling, and the admixture of that with left and right exchanged. */
typedef struct {
    double same, mirrored;
} form_factors;

SD_ALWAYS_INLINE form_factors vertex_of_dipole(const kinematics *k, int l)
{
    /* The fermion comes first. The gluon's momentum integrates to c_i p_i - c_j p_j. */
    const int i = l == 0 ? 1 : 0, j = SD_LEGS - l - i;
    const double *m2 = k->m2, dot = k->dot[l], b0 = b0_of_dipole(k, l);
    const double r_i = b0 - b0_of_leg(k, j), r_j = b0 - b0_of_leg(k, i);
    const double c_i = (2 * m2[j] * r_i + dot * r_j) / sd_sq(k->kappa);
    const double c_j = (2 * m2[i] * r_j + dot * r_i) / sd_sq(k->kappa);
    const double eikonal = -2 * dot * c0_of_dipole(k, l), flip = 2 * k->m[0] * k->m[1];
    if (j == SD_SCALAR_LEG)
        return (form_factors){eikonal + b0_of_leg(k, j) - 2 * (dot + m2[i]) * c_i + 2 * m2[j] * c_j,
                              flip * c_i};
    return (form_factors){eikonal + 4 * b0 + 2 * (m2[i] - dot) * c_i + 2 * (m2[j] - dot) * c_j,
                          -flip * (c_i + c_j)};
}

/* Z - 1 on shell; dimensional regularisation would have 4 for the 5. */
static double residue(const kinematics *k, int l)
{
    return -4 * k->log_gluon + (l == SD_SCALAR_LEG ? 0 : 6 * k->log_m[l] - 5);
}

static sd_by_parity virtual_gluon(const sd_yukawa_legs *legs, const kinematics *k)
{
    form_factors sum = {0, 0};
#pragma GCC unroll 3
    for (int l = 0; l < SD_LEGS; l++) {
        sum.same += legs->casimir[l] * residue(k, l);
        const double colour = sd_dipole_colour(legs, l);
        if (colour == 0.0)
            continue;
        const form_factors f = vertex_of_dipole(k, l);
        sum.same += 2 * colour * f.same;
        sum.mirrored += 2 * colour * f.mirrored;
    }
    return (sd_by_parity){sum.same + sum.mirrored, sum.same - sum.mirrored};
}

sd_by_parity sd_yukawa_strengths(const sd_yukawa_legs *legs)
{
    const double *m = legs->mass;
    const sd_kallen_factors k = sd_kallen_factors_of(m[SD_SCALAR_LEG], m[0], m[1]);
    return (sd_by_parity){k.sum, k.difference};
}

sd_gluon_terms sd_gluon_terms_of(const sd_yukawa_legs *legs, double gluon_mass)
{
    kinematics k;
    find_kinematics(&k, legs->mass, gluon_mass);
    return (sd_gluon_terms){virtual_gluon(legs, &k), real_gluon(legs, &k)};
}

double sd_gluon_term_of_scalars(const sd_yukawa_legs *legs, double gluon_mass)
{
    kinematics k;
    find_kinematics(&k, legs->mass, gluon_mass);
    const int l = SD_SCALAR_LEG;
    const double vertex = b0_of_leg(&k, 0) + b0_of_leg(&k, 1) - b0_of_dipole(&k, l) -
                          2 * k.dot[l] * c0_of_dipole(&k, l);
    return 2 * legs->casimir[0] * (vertex + residue(&k, l)) + eikonal_emission(legs, &k) / k.kappa;
}

/* The limit of the terms of two fermions, in the ratio r of the daughter's and the parent's squared
 * masses. */
double sd_gluon_term_of_massless(const sd_yukawa_legs *legs)
{
    const double m_x = legs->mass[1], m_s = legs->mass[SD_SCALAR_LEG], m = sd_max(m_x, m_s);
    const double r = sd_sq(sd_min(m_x, m_s) / m), d = 1 - r, pi2 = sd_sq(SD_PI);
    const sd_dilog li = sd_dilog_of_real(r, d);
    const double log_r = li.log_z, log_d = r < 1e-5 ? -r * (1 + r / 2) : li.log_rest;
    const double dilogs = 2 * li.re + log_r * log_d, pole = (1 + log_r / d) / d;
    const double logs = 3 * log_r - 6 * log_d - 6 * log(m);
    if (m_s > m_x) {
        const double common = logs - pole - 2 * log_r / d;
        return legs->casimir[0] * (common + 13.5 - 4 * pi2 / 3 - 4 * dilogs) +
               legs->casimir[1] * (common + 10.5 - 4 * pi2 / 3 * r / d + (2 + 4 / d) * dilogs +
                                   2 * r * (log_d - log_r));
    }
    const double common = logs + pole - 4 * log_r / d;
    return legs->casimir[0] * (common + 12.5 + 4 * dilogs) +
           legs->casimir[1] *
               (common + 9.5 - 4 * pi2 / (3 * d) + (4 / d - 6) * dilogs + 2 * log_d / r);
}
