/* The scale dependence of the supersymmetric parameters. */
#ifndef SD_MODEL_RUNNING_H
#define SD_MODEL_RUNNING_H

#include "model/model.h"

/* Takes the gauge and Yukawa couplings, tan(beta) and v to `scale` with the one-loop equations of
 * the NMSSM, the vevs in Feynman gauge. Each A term, and all else, keeps its value.
 * Short of a Landau pole the parameters freeze, and the result is false. */
bool sd_run_parameters(sd_parameters *p, double scale);

/* Multiplies a Yukawa coupling, and its trilinear terms, by `factor`. */
void sd_scale_yukawa(sd_parameters *p, sd_matter_type type, int generation, double factor);

#endif
