/* The gravitino joins each field to its superpartner, always with the same strength. These terms
 * record who is whose partner; two_body/gravitino.h has the Lorentz structure and the scale. */
#include "couplings/lagrangian.h"

static void add_partners(sd_lagrangian *l, double overlap, sd_field fermion, sd_field boson)
{
    sd_add_term(l, SD_PRODUCT, overlap, SD_FIELD_GRAVITINO, fermion, sd_adjoint(boson));
}

void sd_write_supercurrent(sd_lagrangian *l)
{
    for (sd_superfield x = 0; x < SD_SUPERFIELDS; x++)
        add_partners(l, 1.0, sd_weyl(x), sd_scalar(x));

    const sd_parameters *p = l->parameters;
    const double tan_w = p->g_vector > 0 ? p->g_prime_vector / p->g_vector : p->g_prime / p->g;
    const double cos_w = 1.0 / sqrt(1.0 + sd_sq(tan_w)), sin_w = tan_w * cos_w;
    add_partners(l, cos_w, SD_FIELD_BINO, SD_FIELD_PHOTON);
    add_partners(l, -sin_w, SD_FIELD_BINO, SD_FIELD_Z);
    add_partners(l, sin_w, SD_FIELD_WINO_3, SD_FIELD_PHOTON);
    add_partners(l, cos_w, SD_FIELD_WINO_3, SD_FIELD_Z);
    add_partners(l, 1.0, SD_FIELD_WINO_PLUS, SD_FIELD_W_PLUS);
    add_partners(l, 1.0, SD_FIELD_WINO_MINUS, SD_FIELD_W_MINUS);
    add_partners(l, 1.0, SD_FIELD_GLUINO, SD_FIELD_GLUON);
}
