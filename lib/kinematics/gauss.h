/* A fixed Gauss-Legendre rule. GSL keeps its tables behind an allocator that can abort the host. */
#ifndef SD_KINEMATICS_GAUSS_H
#define SD_KINEMATICS_GAUSS_H

enum { SD_GAUSS_POINTS = 8 };

/* On [0, 1], ascending; exact for polynomials of degree 15. */
extern const double sd_gauss_nodes[SD_GAUSS_POINTS], sd_gauss_weights[SD_GAUSS_POINTS];

#endif
