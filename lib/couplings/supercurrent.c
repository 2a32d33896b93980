/* The gravitino joins each field to its superpartner, always with the same strength. On its mass
 * shell, with the reduced Planck mass M, the coupling to the supercurrent is
 *   L = -(i/M) (sqrt2 psi^mu chi D_mu adjoint(phi) + psi^rho sigma^mu adjoint(lambda) F_mu,rho)
 *       + h.c.
 * The factor i is the usual one (Wess and Bagger) for a gravitino of positive mass. These vertices
 * keep the phases and chiralities; two_body/gravitino.h has the derivatives and the scale. Those of
 * the sfermions are in fermion_sfermion.c. */
#include "couplings/sectors.h"

static void add(sd_collector *list, sd_particle ino, sd_particle boson, double complex left,
                double complex right)
{
    const sd_state gravitino = sd_state_of(SD_GRAVITINO);
    if (boson < SD_HIGGS)
        sd_add_vertex(list, SD_FERMION_CURRENT, ino, gravitino, boson,
                      (sd_chiral){-I * conj(left), -I * right});
    else
        sd_add_vertex(list, SD_YUKAWA, ino, gravitino, boson,
                      (sd_chiral){-I * conj(left), I * right});
}

/* The part of a neutralino that is the superpartner of this boson. */
static double complex neutral_overlap(const sd_couplings *c, sd_particle ino, sd_particle boson)
{
    const double complex *n = c->mixing->neutralino[ino - SD_NEUTRALINO];
    if (boson >= SD_HIGGS) {
        const sd_higgs_content *h = sd_higgs_content_of(c, boson);
        return h->down * n[SD_HIGGSINO_D] + h->up * n[SD_HIGGSINO_U] + h->singlet * n[SD_SINGLINO];
    }
    const double tan_w = c->p.g_prime / c->p.g;
    const double cos_w = 1.0 / sqrt(1.0 + sd_sq(tan_w)), sin_w = tan_w * cos_w;
    return boson == SD_PHOTON ? cos_w * n[SD_BINO] + sin_w * n[SD_WINO]
                              : cos_w * n[SD_WINO] - sin_w * n[SD_BINO];
}

static void add_chargino(const sd_couplings *c, sd_collector *list, sd_particle ino,
                         sd_particle boson)
{
    const double complex *u = c->mixing->u[ino - SD_CHARGINO], *v = c->mixing->v[ino - SD_CHARGINO];
    if (boson == SD_W)
        add(list, ino, boson, v[0], u[0]);
    else
        add(list, ino, boson, sd_higgs_content_of(c, boson)->up * v[1],
            sd_higgs_content_of(c, boson)->down * u[1]);
}

void sd_add_supercurrent_vertices(const sd_couplings *c, sd_collector *list)
{
    const sd_set gravitino = SD_ONLY(SD_GRAVITINO);
    if (!(c->present & gravitino))
        return;
    if (sd_has_parent(gravitino | SD_NEUTRALINO_SET | SD_NEUTRAL_BOSON_SET, list)) {
        SD_FOR_EACH (ino, sd_leg(c, list, SD_NEUTRALINO_SET)) {
            SD_FOR_EACH (boson, sd_leg(c, list, SD_NEUTRAL_BOSON_SET)) {
                const double complex overlap = neutral_overlap(c, ino, boson);
                add(list, ino, boson, overlap, overlap);
            }
        }
    }
    if (sd_has_parent(gravitino | SD_CHARGINO_SET | SD_CHARGED_BOSON_SET, list))
        SD_FOR_EACH (ino, sd_leg(c, list, SD_CHARGINO_SET))
            SD_FOR_EACH (boson, sd_leg(c, list, SD_CHARGED_BOSON_SET))
                add_chargino(c, list, ino, boson);
    if (sd_has_parent(gravitino | SD_ONLY(SD_GLUINO) | SD_ONLY(SD_GLUON), list) &&
        c->present & SD_ONLY(SD_GLUINO))
        add(list, SD_GLUINO, SD_GLUON, c->mixing->gluino, c->mixing->gluino);
}
