/* A quark or lepton becomes an ino and a sfermion, through
 *   L = -sqrt2 g adjoint(phi) T^a psi gaugino^a - W_xy psi_x psi_y / 2 + h.c.
 * The gravitino's overlap is -i (gravitino psi) adjoint(phi) + h.c.; see inos.c. */
#include "couplings/matter.h"

#define NEUTRAL_INO_SET (SD_ONLY(SD_GLUINO) | SD_NEUTRALINO_SET | SD_ONLY(SD_GRAVITINO))

/* left = gauge.left (left sfermion) + y higgsino (right sfermion), and the h.c. for right. */
typedef struct {
    sd_chiral gauge;
    double complex higgsino;
} neutral_ino;

static neutral_ino neutral_ino_of(const sd_couplings *c, int type, sd_particle ino)
{
    if (ino == SD_GRAVITINO)
        return (neutral_ino){{-I, I}, 0.0};
    if (ino == SD_GLUINO) {
        const double complex strong = SD_SQRT2 * c->p.g_s * c->mixing->gluino;
        return (neutral_ino){{-conj(strong), strong}, 0.0};
    }
    const double complex *n = c->mixing->neutralino[ino - SD_NEUTRALINO];
    const double isospin = sd_isospin_of(type), charge = sd_charge_of(type);
    const double complex bino = SD_SQRT2 * c->p.g_prime * n[SD_BINO];
    const double complex wino = SD_SQRT2 * c->p.g * n[SD_WINO];
    return (neutral_ino){{-conj((charge - isospin) * bino + isospin * wino), charge * bino},
                         -conj(n[sd_is_upper(type) ? SD_HIGGSINO_U : SD_HIGGSINO_D])};
}

/* The generations that the fermion runs over. */
static sd_set generations_of_leg(const sd_couplings *c, const sd_collector *list, int type)
{
    return sd_leg(c, list, sd_fermions_of(type)) >> sd_fermion_of(type, 0);
}

static void add_neutral_ino(const sd_couplings *c, sd_collector *list, int type, sd_particle ino)
{
    const neutral_ino n = neutral_ino_of(c, type, ino);
    const sd_set generations = generations_of_leg(c, list, type);
    SD_FOR_EACH (sfermion, sd_leg(c, list, sd_sfermions_of(type))) {
        SD_FOR_EACH (k, generations & sd_generations_of(c, sfermion)) {
            const sd_chiral part = sd_sfermion_content(c, type, sfermion, k);
            const double complex yukawa = sd_yukawa_of(c, type, k) * n.higgsino;
            sd_add_vertex(list, SD_YUKAWA, sd_fermion_of(type, k), sd_state_of(ino), sfermion,
                          (sd_chiral){n.gauge.left * part.left + yukawa * part.right,
                                      n.gauge.right * part.right + conj(yukawa) * part.left});
        }
    }
}

/* An upper fermion makes a positive chargino, and a lower one its antiparticle. */
static void add_chargino(const sd_couplings *c, sd_collector *list, int type, sd_particle ino)
{
    const int partner = sd_doublet_partner(type), i = ino - SD_CHARGINO;
    const double complex *made = sd_is_upper(type) ? c->mixing->u[i] : c->mixing->v[i];
    const double complex *other = sd_is_upper(type) ? c->mixing->v[i] : c->mixing->u[i];
    const sd_state chargino = sd_state_of(ino) + !sd_is_upper(type);
    const sd_set generations = generations_of_leg(c, list, type);
    SD_FOR_EACH (sfermion, sd_leg(c, list, sd_sfermions_of(partner))) {
        const sd_set own = sd_generations_of(c, sfermion);
        SD_FOR_EACH (k, generations & sd_reach_of(c, partner, own)) {
            double complex left = 0.0, yukawa_right = 0.0;
            SD_FOR_EACH (j, own) {
                const double complex ckm = sd_flavour_change(c, type, k, j);
                const sd_chiral part = sd_sfermion_content(c, partner, sfermion, j);
                left += ckm * part.left;
                yukawa_right += sd_yukawa_of(c, partner, j) * ckm * part.right;
            }
            sd_add_vertex(list, SD_YUKAWA, sd_fermion_of(type, k), chargino, sfermion,
                          (sd_chiral){conj(made[1]) * yukawa_right - c->p.g * conj(made[0]) * left,
                                      sd_yukawa_of(c, type, k) * other[1] * left});
        }
    }
}

void sd_add_fermion_sfermion_vertices(const sd_couplings *c, sd_collector *list)
{
    for (int type = 0; type < SD_MATTER_TYPES; type++) {
        const sd_set fermions = sd_fermions_of(type);
        const sd_set inos = NEUTRAL_INO_SET & ~(type < SD_LEPTON_TYPE ? 0 : SD_ONLY(SD_GLUINO));
        if (sd_has_parent(fermions | inos | sd_sfermions_of(type), list))
            SD_FOR_EACH (ino, sd_leg(c, list, inos))
                add_neutral_ino(c, list, type, ino);
        const sd_set partners = sd_sfermions_of(sd_doublet_partner(type));
        if (sd_has_parent(fermions | SD_CHARGINO_SET | partners, list))
            SD_FOR_EACH (ino, sd_leg(c, list, SD_CHARGINO_SET))
                add_chargino(c, list, type, ino);
    }
}
