/* The mass eigenstates and their quantum numbers. */
#ifndef SD_MODEL_PARTICLES_H
#define SD_MODEL_PARTICLES_H

#include "base/spin.h"

#include <stdbool.h>

enum { SD_GENERATIONS = 3, SD_SFERMIONS = 6, SD_HIGGSES = 5, SD_NEUTRALINOS = 5, SD_CHARGINOS = 2 };

/* A family takes consecutive numbers, in the order of the rows of its SLHA2 mixing matrix. */
typedef int sd_particle;
enum {
    SD_GLUON,
    SD_PHOTON,
    SD_Z,
    SD_W,
    SD_DOWN,                                  /* 1, 3, 5 */
    SD_UP = SD_DOWN + SD_GENERATIONS,         /* 2, 4, 6 */
    SD_LEPTON = SD_UP + SD_GENERATIONS,       /* 11, 13, 15 */
    SD_NEUTRINO = SD_LEPTON + SD_GENERATIONS, /* 12, 14, 16 */
    SD_HIGGS = SD_NEUTRINO + SD_GENERATIONS,  /* 25, 35, 45, 36, 46 */
    SD_CHARGED_HIGGS = SD_HIGGS + SD_HIGGSES,
    SD_GOLDSTONE_Z, /* The Goldstone bosons have vertices, but are never daughters. */
    SD_GOLDSTONE_W,
    SD_SDOWN, /* 1000001, 1000003, 1000005, 2000001, 2000003, 2000005 */
    SD_SUP = SD_SDOWN + SD_SFERMIONS,
    SD_SLEPTON = SD_SUP + SD_SFERMIONS,
    SD_SNEUTRINO = SD_SLEPTON + SD_SFERMIONS,
    SD_GLUINO = SD_SNEUTRINO + SD_GENERATIONS,
    SD_NEUTRALINO, /* 1000022, 1000023, 1000025, 1000035, 1000045 */
    SD_CHARGINO = SD_NEUTRALINO + SD_NEUTRALINOS,
    SD_GRAVITINO = SD_CHARGINO + SD_CHARGINOS,
    SD_PARTICLES,

    SD_STRANGE = SD_DOWN + 1,
    SD_BOTTOM = SD_DOWN + 2,
    SD_CHARM = SD_UP + 1,
    SD_TOP = SD_UP + 2,
    SD_MUON = SD_LEPTON + 1,
    SD_TAU = SD_LEPTON + 2,
    SD_NO_PARTICLE = -1
};

typedef struct {
    int pdg; /* 0 for the Goldstone bosons. */
    sd_spin spin;
    int thrice_charge;
    int colours; /* 1, 3 or 8 */
    bool self_conjugate;
} sd_quantum_numbers;

extern const sd_quantum_numbers sd_particles[SD_PARTICLES];

/* The particle with this code or its negative, or SD_NO_PARTICLE. */
sd_particle sd_particle_from_pdg(int pdg);

static inline bool sd_is_sparticle(sd_particle p)
{
    return p >= SD_SDOWN;
}

static inline bool sd_is_squark(sd_particle p)
{
    return p >= SD_SDOWN && p < SD_SLEPTON;
}

/* A neutralino or a chargino. */
static inline bool sd_is_electroweakino(sd_particle p)
{
    return p >= SD_NEUTRALINO && p < SD_GRAVITINO;
}

static inline bool sd_is_higgs(sd_particle p)
{
    return p >= SD_HIGGS && p <= SD_CHARGED_HIGGS;
}

static inline bool sd_is_goldstone(sd_particle p)
{
    return p == SD_GOLDSTONE_Z || p == SD_GOLDSTONE_W;
}

/* A quark or a lepton. */
static inline bool sd_is_matter(sd_particle p)
{
    return p >= SD_DOWN && p < SD_HIGGS;
}

/* A state is a particle (even) or its antiparticle (odd). Self-conjugate ones are always even. */
typedef int sd_state;
enum { SD_STATES = 2 * SD_PARTICLES };

static inline sd_state sd_state_of(sd_particle p)
{
    return 2 * p;
}

static inline sd_particle sd_particle_of(sd_state s)
{
    return s >> 1;
}

static inline const sd_quantum_numbers *sd_numbers_of(sd_state s)
{
    return &sd_particles[sd_particle_of(s)];
}

static inline sd_state sd_anti(sd_state s)
{
    return sd_numbers_of(s)->self_conjugate ? s : s ^ 1;
}

/* The Goldstone boson that a W or Z eats. */
static inline sd_state sd_goldstone_of(sd_state vector)
{
    return sd_state_of(sd_particle_of(vector) == SD_W ? SD_GOLDSTONE_W : SD_GOLDSTONE_Z) +
           (vector & 1);
}

static inline int sd_pdg_of(sd_state s)
{
    return s & 1 ? -sd_numbers_of(s)->pdg : sd_numbers_of(s)->pdg;
}

static inline int sd_thrice_charge_of(sd_state s)
{
    return s & 1 ? -sd_numbers_of(s)->thrice_charge : sd_numbers_of(s)->thrice_charge;
}

#endif
