/* susydecay: decay tables of sparticles and Higgs bosons in the MSSM and the NMSSM. */
#ifndef SUSYDECAY_H
#define SUSYDECAY_H

/** What a call reports. After anything but SD_OK, sd_last_error() has the details. */
typedef enum {
    SD_OK = 0,
    SD_ERROR_ARGUMENT = 1,    /**< A NULL pointer, an unknown option, an index out of range. */
    SD_ERROR_MEMORY = 2,      /**< An allocation failed. */
    SD_ERROR_FILE = 3,        /**< A file cannot be read or written. */
    SD_ERROR_SYNTAX = 4,      /**< The text is not SLHA. */
    SD_ERROR_SPECTRUM = 5,    /**< The spectrum is incomplete or contradicts itself. */
    SD_ERROR_UNSUPPORTED = 6, /**< A model beyond the MSSM and NMSSM with R parity. */
    SD_ERROR_NOT_FOUND = 7    /**< No such particle, block or entry. */
} sd_status;

typedef struct sd_table sd_table;

#endif
