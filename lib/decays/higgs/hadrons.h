/* Light Higgs bosons, which see hadrons and not partons. In a scheme without hadrons there are
 * partons at every mass. */
#ifndef SD_DECAYS_HIGGS_HADRONS_H
#define SD_DECAYS_HIGGS_HADRONS_H

#include "decays/higgs/boson.h"
#include "loops/higgs_loops.h"

/* The weight of gluons and light quarks, which rises from 0 at 1 GeV to 1 at 2 GeV. Mesons have
 * the rest. */
double sd_parton_share(const sd_higgs *h);

/* The mass that bounds the phase space of a quark with this pole mass. Charm and bottom set in as
 * mesons, and become free quarks some GeV higher. */
double sd_hadronised_mass(const sd_higgs *h, sd_particle quark, double pole);

/* Adds the decays to mesons, given the squarks' amplitude for gluons. Returns the hadrons' part of
 * the amplitude for two photons. */
sd_loop_amplitude sd_add_higgs_to_mesons(const sd_higgs *h, sd_loop_amplitude squarks);

void sd_warn_of_hadronic_effects(const sd_higgs *h);

#endif
