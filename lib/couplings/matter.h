/* The four types of quark and lepton, and their superpartners, in one form. */
#ifndef SD_COUPLINGS_MATTER_H
#define SD_COUPLINGS_MATTER_H

#include "couplings/sectors.h"

/* The neutrinos follow the three types of model.h. Odd types have isospin 1/2. */
enum { SD_NEUTRINO_TYPE = SD_TYPES, SD_MATTER_TYPES };

static inline bool sd_is_upper(int type)
{
    return type & 1;
}

static inline int sd_doublet_partner(int type)
{
    return type ^ 1;
}

static inline double sd_isospin_of(int type)
{
    return sd_is_upper(type) ? 0.5 : -0.5;
}

static inline double sd_charge_of(int type)
{
    static const double charges[SD_MATTER_TYPES] = {-1.0 / 3, 2.0 / 3, -1.0, 0.0};
    return charges[type];
}

static inline sd_particle sd_fermion_of(int type, int generation)
{
    return SD_DOWN + SD_GENERATIONS * type + generation;
}

static inline sd_set sd_fermions_of(int type)
{
    return SD_SET(sd_fermion_of(type, 0), SD_GENERATIONS);
}

static inline sd_set sd_sfermions_of(int type)
{
    return SD_SET(SD_SDOWN + SD_SFERMIONS * type,
                  type == SD_NEUTRINO_TYPE ? SD_GENERATIONS : SD_SFERMIONS);
}

static inline double sd_yukawa_of(const sd_couplings *c, int type, int generation)
{
    return type == SD_NEUTRINO_TYPE ? 0.0 : c->p.yukawa[type][generation];
}

/* The amplitude for generation `from` of a type to become generation `to` of its partner. */
static inline double complex sd_flavour_change(const sd_couplings *c, int type, int from, int to)
{
    if (type >= SD_LEPTON_TYPE)
        return from == to;
    return type == SD_UP_TYPE ? conj(c->p.ckm[from][to]) : c->p.ckm[to][from];
}

/* The generations of the partner that those of a type reach. */
static inline sd_set sd_reach_of(const sd_couplings *c, int type, sd_set generations)
{
    return type < SD_LEPTON_TYPE && c->has_ckm ? SD_SET(0, SD_GENERATIONS) : generations;
}

static inline sd_set sd_generations_of(const sd_couplings *c, sd_particle sfermion)
{
    return c->generations[sfermion - SD_SDOWN];
}

/* The amplitudes with which the left and the right field of a generation create a sfermion. */
static inline sd_chiral sd_sfermion_content(const sd_couplings *c, int type, sd_particle sfermion,
                                            int generation)
{
    const int i = sfermion - SD_SDOWN - SD_SFERMIONS * type;
    if (type == SD_NEUTRINO_TYPE)
        return (sd_chiral){c->mixing->sneutrino[i][generation], 0.0};
    const double complex *row = c->mixing->sfermion[type][i];
    return (sd_chiral){row[generation], row[SD_GENERATIONS + generation]};
}

#endif
