#include "model/particles.h"

#include <limits.h>
#include <stdlib.h>

const sd_quantum_numbers sd_particles[SD_PARTICLES] = {
    [SD_GLUON] = {21, SD_VECTOR, 0, 8, true},
    [SD_PHOTON] = {22, SD_VECTOR, 0, 1, true},
    [SD_Z] = {23, SD_VECTOR, 0, 1, true},
    [SD_W] = {24, SD_VECTOR, 3, 1, false},
    [SD_DOWN] = {1, SD_FERMION, -1, 3, false},
    {3, SD_FERMION, -1, 3, false},
    {5, SD_FERMION, -1, 3, false},
    [SD_UP] = {2, SD_FERMION, 2, 3, false},
    {4, SD_FERMION, 2, 3, false},
    {6, SD_FERMION, 2, 3, false},
    [SD_LEPTON] = {11, SD_FERMION, -3, 1, false},
    {13, SD_FERMION, -3, 1, false},
    {15, SD_FERMION, -3, 1, false},
    [SD_NEUTRINO] = {12, SD_FERMION, 0, 1, false},
    {14, SD_FERMION, 0, 1, false},
    {16, SD_FERMION, 0, 1, false},
    [SD_HIGGS] = {25, SD_SCALAR, 0, 1, true},
    {35, SD_SCALAR, 0, 1, true},
    {45, SD_SCALAR, 0, 1, true},
    {36, SD_SCALAR, 0, 1, true},
    {46, SD_SCALAR, 0, 1, true},
    [SD_CHARGED_HIGGS] = {37, SD_SCALAR, 3, 1, false},
    [SD_GOLDSTONE_Z] = {0, SD_SCALAR, 0, 1, true},
    [SD_GOLDSTONE_W] = {0, SD_SCALAR, 3, 1, false},
    [SD_SDOWN] = {1000001, SD_SCALAR, -1, 3, false},
    {1000003, SD_SCALAR, -1, 3, false},
    {1000005, SD_SCALAR, -1, 3, false},
    {2000001, SD_SCALAR, -1, 3, false},
    {2000003, SD_SCALAR, -1, 3, false},
    {2000005, SD_SCALAR, -1, 3, false},
    [SD_SUP] = {1000002, SD_SCALAR, 2, 3, false},
    {1000004, SD_SCALAR, 2, 3, false},
    {1000006, SD_SCALAR, 2, 3, false},
    {2000002, SD_SCALAR, 2, 3, false},
    {2000004, SD_SCALAR, 2, 3, false},
    {2000006, SD_SCALAR, 2, 3, false},
    [SD_SLEPTON] = {1000011, SD_SCALAR, -3, 1, false},
    {1000013, SD_SCALAR, -3, 1, false},
    {1000015, SD_SCALAR, -3, 1, false},
    {2000011, SD_SCALAR, -3, 1, false},
    {2000013, SD_SCALAR, -3, 1, false},
    {2000015, SD_SCALAR, -3, 1, false},
    [SD_SNEUTRINO] = {1000012, SD_SCALAR, 0, 1, false},
    {1000014, SD_SCALAR, 0, 1, false},
    {1000016, SD_SCALAR, 0, 1, false},
    [SD_GLUINO] = {1000021, SD_FERMION, 0, 8, true},
    [SD_NEUTRALINO] = {1000022, SD_FERMION, 0, 1, true},
    {1000023, SD_FERMION, 0, 1, true},
    {1000025, SD_FERMION, 0, 1, true},
    {1000035, SD_FERMION, 0, 1, true},
    {1000045, SD_FERMION, 0, 1, true},
    [SD_CHARGINO] = {1000024, SD_FERMION, 3, 1, false},
    {1000037, SD_FERMION, 3, 1, false},
    [SD_GRAVITINO] = {1000039, SD_SPIN_THREE_HALVES, 0, 1, true},
};

/* Where to start looking for a code: the first of its family, for a sparticle. */
static sd_particle search_start(int code)
{
    const int partner = code % 1000000;
    if (code < 1000000)
        return code >= 25 ? SD_HIGGS : 0;
    if (partner > 16)
        return SD_GLUINO;
    if (partner > 6)
        return partner % 2 ? SD_SLEPTON : SD_SNEUTRINO;
    return partner % 2 ? SD_SDOWN : SD_SUP;
}

sd_particle sd_particle_from_pdg(int pdg)
{
    if (pdg == 0 || pdg == INT_MIN)
        return SD_NO_PARTICLE;
    const int code = abs(pdg);
    for (sd_particle p = search_start(code); p < SD_PARTICLES; p++)
        if (sd_particles[p].pdg == code)
            return p;
    return SD_NO_PARTICLE;
}
