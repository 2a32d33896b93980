/* The gravitino joins each field to its superpartner; lib/couplings/supercurrent.c has the
 * conventions. */
#include "lagrangian.h"

static void add_gaugino(sd_lagrangian *l, double overlap, sd_field gaugino, sd_field vector)
{
    sd_add_term(l, SD_CURRENT, I * overlap, sd_adjoint(gaugino), SD_FIELD_GRAVITINO, vector);
}

void sd_write_supercurrent(sd_lagrangian *l)
{
    for (sd_superfield x = 0; x < SD_SUPERFIELDS; x++)
        sd_add_term(l, SD_PRODUCT, -I, SD_FIELD_GRAVITINO, sd_weyl(x), sd_adjoint(sd_scalar(x)));

    const sd_parameters *p = l->parameters;
    const double tan_w = p->g_prime / p->g;
    const double cos_w = 1.0 / sqrt(1.0 + sd_sq(tan_w)), sin_w = tan_w * cos_w;
    add_gaugino(l, cos_w, SD_FIELD_BINO, SD_FIELD_PHOTON);
    add_gaugino(l, -sin_w, SD_FIELD_BINO, SD_FIELD_Z);
    add_gaugino(l, sin_w, SD_FIELD_WINO_3, SD_FIELD_PHOTON);
    add_gaugino(l, cos_w, SD_FIELD_WINO_3, SD_FIELD_Z);
    add_gaugino(l, 1.0, SD_FIELD_WINO_PLUS, SD_FIELD_W_PLUS);
    add_gaugino(l, 1.0, SD_FIELD_WINO_MINUS, SD_FIELD_W_MINUS);
    add_gaugino(l, 1.0, SD_FIELD_GLUINO, SD_FIELD_GLUON);
}
