/* Higgs and gauge bosons, from L = |D Hd|^2 + |D Hu|^2. */
#include "couplings/sectors.h"

static void add_current(sd_collector *list, sd_particle from, sd_particle to, sd_particle vector,
                        double complex g)
{
    sd_add_vertex(list, SD_SCALAR_CURRENT, from, sd_state_of(to), vector, (sd_chiral){g, 0.0});
}

static void add_seagull(sd_collector *list, sd_particle from, sd_particle to, sd_particle scalar,
                        double g)
{
    if (sd_has_parent(SD_ONLY(from) | SD_ONLY(to) | SD_ONLY(scalar), list))
        sd_add_vertex(list, SD_SEAGULL, from, sd_state_of(to), scalar, (sd_chiral){g, 0.0});
}

static void add_neutral_currents(const sd_couplings *c, sd_collector *list)
{
    SD_FOR_EACH (from, sd_leg(c, list, SD_NEUTRAL_HIGGS_SET)) {
        SD_FOR_EACH (to, sd_second_leg(c, list, SD_NEUTRAL_HIGGS_SET, from)) {
            const sd_higgs_content *in = sd_higgs_content_of(c, from);
            const sd_higgs_content *out = sd_higgs_content_of(c, to);
            const double overlap = cimag(in->up * conj(out->up) - in->down * conj(out->down));
            add_current(list, from, to, SD_Z, I * (c->z_isospin * overlap));
        }
    }
}

static void add_charged_currents(const sd_couplings *c, sd_collector *list)
{
    SD_FOR_EACH (from, sd_leg(c, list, SD_CHARGED_HIGGS_SET)) {
        SD_FOR_EACH (to, sd_leg(c, list, SD_NEUTRAL_HIGGS_SET)) {
            const sd_higgs_content *in = sd_higgs_content_of(c, from);
            const sd_higgs_content *out = sd_higgs_content_of(c, to);
            add_current(list, from, to, SD_W,
                        c->w * (creal(in->down) * out->down - creal(in->up) * conj(out->up)));
        }
    }
}

static void add_seagulls(const sd_couplings *c, sd_collector *list)
{
    SD_FOR_EACH (boson, sd_leg(c, list, SD_NEUTRAL_HIGGS_SET)) {
        const sd_higgs_content *h = sd_higgs_content_of(c, boson);
        const double along_vev = c->v_down * creal(h->down) + c->v_up * creal(h->up);
        add_seagull(list, SD_W, SD_W, boson, 2 * sd_sq(c->w) * along_vev);
        add_seagull(list, SD_Z, SD_Z, boson, sd_sq(c->z_isospin) * along_vev);
    }
    if (c->present & SD_ONLY(SD_GOLDSTONE_W)) {
        const double m_w = c->w * sqrt(sd_sq(c->v_down) + sd_sq(c->v_up));
        add_seagull(list, SD_W, SD_PHOTON, SD_GOLDSTONE_W, c->e * m_w);
        add_seagull(list, SD_W, SD_Z, SD_GOLDSTONE_W, -c->z_charge * m_w);
    }
}

void sd_add_higgs_gauge_vertices(const sd_couplings *c, sd_collector *list)
{
    const sd_set neutral_vectors = SD_ONLY(SD_PHOTON) | SD_ONLY(SD_Z);
    if (!sd_has_parent(SD_NEUTRAL_BOSON_SET | SD_CHARGED_BOSON_SET, list))
        return;
    add_seagulls(c, list);
    if (sd_has_parent(SD_NEUTRAL_HIGGS_SET | SD_ONLY(SD_Z), list))
        add_neutral_currents(c, list);
    if (sd_has_parent(SD_NEUTRAL_HIGGS_SET | SD_CHARGED_BOSON_SET, list))
        add_charged_currents(c, list);
    if (sd_has_parent(SD_CHARGED_HIGGS_SET | neutral_vectors, list))
        SD_FOR_EACH (h, sd_leg(c, list, SD_CHARGED_HIGGS_SET))
            SD_FOR_EACH (vector, sd_leg(c, list, neutral_vectors))
                add_current(list, h, h, vector, -sd_neutral_current(c, vector, 0.5, 1.0));
}
