/* What the sectors of the Lagrangian share. Each adds the vertices that have the collector's parent
 * for a leg, in the conventions of vertices.h and model.h. */
#ifndef SD_COUPLINGS_SECTORS_H
#define SD_COUPLINGS_SECTORS_H

#include "couplings/crossing.h"

#include <stdint.h>

/* Bit p stands for particle p. */
typedef uint64_t sd_set;

#define SD_SET(first, count) ((((sd_set)1 << (count)) - 1) << (first))
#define SD_ONLY(particle) SD_SET(particle, 1)

#define SD_NEUTRAL_HIGGS_SET (SD_SET(SD_HIGGS, SD_HIGGSES) | SD_ONLY(SD_GOLDSTONE_Z))
#define SD_CHARGED_HIGGS_SET (SD_ONLY(SD_CHARGED_HIGGS) | SD_ONLY(SD_GOLDSTONE_W))
#define SD_NEUTRAL_BOSON_SET (SD_NEUTRAL_HIGGS_SET | SD_ONLY(SD_PHOTON) | SD_ONLY(SD_Z))
#define SD_CHARGED_BOSON_SET (SD_CHARGED_HIGGS_SET | SD_ONLY(SD_W))
#define SD_NEUTRALINO_SET SD_SET(SD_NEUTRALINO, SD_NEUTRALINOS)
#define SD_CHARGINO_SET SD_SET(SD_CHARGINO, SD_CHARGINOS)

static inline int sd_first_of(sd_set set)
{
    return __builtin_ctzll(set);
}

/* Runs the next statement for each member of a set, in rising order. */
/* NOLINTBEGIN(bugprone-macro-parentheses): `member` is declared. */
#define SD_FOR_EACH(member, set)                                                                   \
    for (sd_set member##_rest = (set); member##_rest; member##_rest &= member##_rest - 1)          \
        for (int member = sd_first_of(member##_rest), once = 1; once; once = 0)
/* NOLINTEND(bugprone-macro-parentheses) */

/* The amplitudes with which Hd0, Hu0 and S annihilate a neutral Higgs or Goldstone boson; for a
 * positive one, those of adjoint(Hd-) and Hu+, which are real. */
typedef struct {
    double complex down, up, singlet;
} sd_higgs_content;

typedef struct {
    sd_parameters p;
    const sd_mixing *mixing;
    const double *mass;
    sd_set present;
    bool has_ckm;        /* The matrix is not diagonal. */
    double v_down, v_up; /* <Hd0> and <Hu0> */
    double complex mu;   /* the higgsino mass */
    /* The covariant derivative is d + i (w T+ W+ + h.c.) + i (z_isospin T3 - z_charge Q) Z + i e Q
     * A. */
    double w, z_isospin, z_charge, e;
    sd_higgs_content higgs[SD_SDOWN - SD_HIGGS];
    /* For each sfermion, the set of generations that it has a part in. */
    unsigned char generations[SD_GLUINO - SD_SDOWN];
} sd_couplings;

void sd_couplings_init(sd_couplings *c, const sd_model *model, const sd_parameters *parameters);
void sd_couplings_set_parameters(sd_couplings *c, const sd_parameters *parameters);

void sd_add_fermion_vertices(const sd_couplings *c, sd_collector *list);
void sd_add_sfermion_vertices(const sd_couplings *c, sd_collector *list);
void sd_add_fermion_sfermion_vertices(const sd_couplings *c, sd_collector *list);
void sd_add_ino_vertices(const sd_couplings *c, sd_collector *list);
void sd_add_higgs_gauge_vertices(const sd_couplings *c, sd_collector *list);
void sd_add_higgs_self_couplings(const sd_couplings *c, sd_collector *list);
void sd_add_supercurrent_vertices(const sd_couplings *c, sd_collector *list);

static inline bool sd_has_parent(sd_set set, const sd_collector *list)
{
    return set >> list->parent & 1;
}

/* What one leg runs over: the parent alone, if it is in the family, or else all of that. */
static inline sd_set sd_leg(const sd_couplings *c, const sd_collector *list, sd_set family)
{
    return c->present & (sd_has_parent(family, list) ? SD_ONLY(list->parent) : family);
}

/* The second of two legs from one family, so that each unordered pair comes once. */
static inline sd_set sd_second_leg(const sd_couplings *c, const sd_collector *list, sd_set family,
                                   sd_particle first)
{
    return c->present & (sd_has_parent(family, list) ? family : family >> first << first);
}

static inline bool sd_is_wanted_pair(const sd_couplings *c, const sd_collector *list, sd_particle a,
                                     sd_particle b)
{
    return c->mass[a] + c->mass[b] <= list->heaviest_pair;
}

static inline const sd_higgs_content *sd_higgs_content_of(const sd_couplings *c, sd_particle boson)
{
    return &c->higgs[boson - SD_HIGGS];
}

/* The coupling of a field to the photon or to the Z. */
static inline double sd_neutral_current(const sd_couplings *c, sd_particle vector, double isospin,
                                        double charge)
{
    return vector == SD_PHOTON ? c->e * charge : c->z_isospin * isospin - c->z_charge * charge;
}

#endif
