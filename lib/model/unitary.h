/* Files round their mixing matrices, and then a coupling that unitarity forbids is not zero. */
#ifndef SD_MODEL_UNITARY_H
#define SD_MODEL_UNITARY_H

#include "model/model.h"

/* Makes the rows of the fermion, sfermion and CKM matrices orthonormal. */
void sd_restore_unitarity(sd_model *model);

#endif
