/* Two quarks or leptons and a boson: the gauge currents, and the Yukawa couplings
 * L = -(y_u u^c Q.Hu + y_d d^c Hd.Q + y_e e^c Hd.L) + h.c. */
#include "couplings/matter.h"

static void add_neutral(const sd_couplings *c, sd_collector *list, int type, sd_particle f,
                        sd_particle boson)
{
    if (boson < SD_HIGGS) {
        const double left = sd_neutral_current(c, boson, sd_isospin_of(type), sd_charge_of(type));
        const double right = sd_neutral_current(c, boson, 0.0, sd_charge_of(type));
        sd_add_vertex(list, SD_FERMION_CURRENT, f, sd_state_of(f), boson,
                      (sd_chiral){-left, -right});
        return;
    }
    const sd_higgs_content *h = sd_higgs_content_of(c, boson);
    const double complex left =
        -sd_yukawa_of(c, type, f - sd_fermion_of(type, 0)) * (sd_is_upper(type) ? h->up : h->down);
    sd_add_vertex(list, SD_YUKAWA, f, sd_state_of(f), boson, (sd_chiral){left, conj(left)});
}

/* Generation i of an upper type becomes generation j of its partner. */
static void add_charged(const sd_couplings *c, sd_collector *list, int upper, int i, int j)
{
    const double complex ckm = sd_flavour_change(c, upper, i, j);
    if (ckm == 0.0)
        return;
    const int lower = sd_doublet_partner(upper);
    const sd_particle up = sd_fermion_of(upper, i);
    const sd_state down = sd_state_of(sd_fermion_of(lower, j));
    SD_FOR_EACH (boson, sd_leg(c, list, SD_CHARGED_BOSON_SET)) {
        if (boson == SD_W) {
            sd_add_vertex(list, SD_FERMION_CURRENT, up, down, boson, (sd_chiral){-c->w * ckm, 0.0});
            continue;
        }
        const sd_higgs_content *h = sd_higgs_content_of(c, boson);
        sd_add_vertex(list, SD_YUKAWA, up, down, boson,
                      (sd_chiral){sd_yukawa_of(c, lower, j) * creal(h->down) * ckm,
                                  sd_yukawa_of(c, upper, i) * creal(h->up) * ckm});
    }
}

void sd_add_fermion_vertices(const sd_couplings *c, sd_collector *list)
{
    for (int type = 0; type < SD_MATTER_TYPES; type++) {
        const sd_set own = sd_fermions_of(type),
                     partners = sd_fermions_of(sd_doublet_partner(type));
        if (sd_has_parent(own | SD_NEUTRAL_BOSON_SET, list))
            SD_FOR_EACH (f, sd_leg(c, list, own))
                SD_FOR_EACH (boson, sd_leg(c, list, SD_NEUTRAL_BOSON_SET))
                    add_neutral(c, list, type, f, boson);
        if (sd_is_upper(type) && sd_has_parent(own | partners | SD_CHARGED_BOSON_SET, list))
            SD_FOR_EACH (up, sd_leg(c, list, own))
                SD_FOR_EACH (down, sd_leg(c, list, partners))
                    add_charged(c, list, type, up - sd_first_of(own), down - sd_first_of(partners));
    }
}
