#ifndef SD_BASE_SPIN_H
#define SD_BASE_SPIN_H

/* The value is twice the spin. */
typedef enum { SD_SCALAR, SD_FERMION, SD_VECTOR, SD_SPIN_THREE_HALVES } sd_spin;

#endif
