/* The Z's couplings to the particles in a loop. The W loop needs the weak angle of the pole masses,
 * which no scheme's vertices have; they are the same couplings, with that angle. */
#ifndef SD_DECAYS_HIGGS_Z_CHARGES_H
#define SD_DECAYS_HIGGS_Z_CHARGES_H

#include "model/model.h"

/* The vertex of the Z with (a, anti b), over -e, for two charged particles of one family. Scalars
 * use `left`. */
sd_chiral sd_z_charges(const sd_model *model, sd_particle a, sd_particle b, double tan_theta);

#endif
