/* One real or virtual gluon on a vertex of two fermions and a scalar, of any masses and colours, or
 * on one of three scalars, through which the heaviest decays to the other two. The coupling is
 * DR-bar, and the renormalisation scale is the unit of mass. */
#ifndef SD_QCD_YUKAWA_GLUON_H
#define SD_QCD_YUKAWA_GLUON_H

enum { SD_SCALAR_LEG = 2, SD_LEGS };

/* Two fermions, then the scalar. The masses are positive, and the decay is open. */
typedef struct {
    double mass[SD_LEGS], casimir[SD_LEGS];
} sd_yukawa_legs;

/* A number for each of the couplings left + right and left - right, which do not interfere. */
typedef struct {
    double scalar, pseudoscalar;
} sd_by_parity;

/* Changes of the width, in units of alpha_s/(4 pi) times the tree-level one. */
typedef struct {
    sd_by_parity virtual, real;
} sd_gluon_terms;

/* The sum of the two terms does not depend on the gluon's mass, which regulates them. */
sd_gluon_terms sd_gluon_terms_of(const sd_yukawa_legs *legs, double gluon_mass);

/* That sum, for either parity, if the first fermion is massless and has the scalar's colour. */
double sd_gluon_term_of_massless(const sd_yukawa_legs *legs);

/* The sum of the two terms for three scalars, of which the last has no colour. */
double sd_gluon_term_of_scalars(const sd_yukawa_legs *legs, double gluon_mass);

/* |M|^2 at tree level, up to a common factor of either sign. */
sd_by_parity sd_yukawa_strengths(const sd_yukawa_legs *legs);

/* -T_i.T_j for the two legs other than `spectator`. */
static inline double sd_dipole_colour(const sd_yukawa_legs *legs, int spectator)
{
    const double *c = legs->casimir;
    return (c[0] + c[1] + c[2]) / 2 - c[spectator];
}

#endif
