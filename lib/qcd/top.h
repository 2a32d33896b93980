/* NLO QCD for the decay of the top to a massless quark and a colourless boson. The width is the
 * tree-level one times 1 + alpha_s/pi times these; `ratio` is m_boson^2/m_top^2, in (0, 1). */
#ifndef SD_QCD_TOP_H
#define SD_QCD_TOP_H

double sd_top_to_vector_nlo(double ratio);

/* For MS-bar Yukawa couplings at the scale of the top's mass. */
double sd_top_to_scalar_nlo(double ratio);

#endif
