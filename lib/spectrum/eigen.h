/* The eigensystems of small, real, symmetric matrices. */
#ifndef SD_SPECTRUM_EIGEN_H
#define SD_SPECTRUM_EIGEN_H

enum { SD_MAX_STATES = 5 };

/* Only the lower triangle is read. */
typedef struct {
    int size;
    double at[SD_MAX_STATES][SD_MAX_STATES];
} sd_symmetric;

/* A row is an eigenvector, with its largest component positive. */
typedef struct {
    double value[SD_MAX_STATES], row[SD_MAX_STATES][SD_MAX_STATES];
} sd_eigensystem;

typedef enum { SD_BY_VALUE, SD_BY_MODULUS } sd_order;

/* In rising order. The elements must be finite. */
sd_eigensystem sd_eigensystem_of(sd_symmetric matrix, sd_order order);

#endif
