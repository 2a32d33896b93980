/* Two neutralinos or charginos and a boson: the currents of the winos and higgsinos, and
 *   L = -sqrt2 g adjoint(H) T^a higgsino gaugino^a - W_xy psi_x psi_y / 2 + h.c.
 * for W = lambda S Hu.Hd + kappa/3 S^3. */
#include "couplings/sectors.h"

enum { WINO, HIGGSINO }; /* the columns of U and V */

static void add_neutralinos(const sd_couplings *c, sd_collector *list, sd_particle from,
                            sd_particle to)
{
    const sd_parameters *p = &c->p;
    const double complex *n = c->mixing->neutralino[from - SD_NEUTRALINO];
    const double complex *m = c->mixing->neutralino[to - SD_NEUTRALINO];
    const sd_set bosons = sd_leg(c, list, SD_NEUTRAL_BOSON_SET);
    enum { D = SD_HIGGSINO_D, U = SD_HIGGSINO_U, S = SD_SINGLINO };
    if (bosons & SD_ONLY(SD_Z)) {
        const double complex left = c->z_isospin / 2 * (conj(n[U]) * m[U] - conj(n[D]) * m[D]);
        sd_add_vertex(list, SD_FERMION_CURRENT, from, sd_state_of(to), SD_Z,
                      (sd_chiral){left, -conj(left)});
    }
    if (!(bosons & SD_NEUTRAL_HIGGS_SET))
        return;
    const double complex n_z = (p->g * n[SD_WINO] - p->g_prime * n[SD_BINO]) / SD_SQRT2;
    const double complex m_z = (p->g * m[SD_WINO] - p->g_prime * m[SD_BINO]) / SD_SQRT2;
    const double complex gauge_up = n_z * m[U] + m_z * n[U], gauge_down = n_z * m[D] + m_z * n[D];
    const double complex f_up = conj(p->lambda) * (n[S] * m[D] + m[S] * n[D]);
    const double complex f_down = conj(p->lambda) * (n[S] * m[U] + m[S] * n[U]);
    const double complex f_singlet =
        conj(p->lambda) * (n[U] * m[D] + m[U] * n[D]) - 2 * conj(p->kappa) * n[S] * m[S];
    SD_FOR_EACH (boson, bosons & SD_NEUTRAL_HIGGS_SET) {
        const sd_higgs_content *h = sd_higgs_content_of(c, boson);
        const double complex right = h->up * gauge_up - h->down * gauge_down + conj(h->up) * f_up +
                                     conj(h->down) * f_down + conj(h->singlet) * f_singlet;
        sd_add_vertex(list, SD_YUKAWA, from, sd_state_of(to), boson,
                      (sd_chiral){conj(right), right});
    }
}

/* The right-handed coupling of h to the positive fields v and the negative fields u. */
static double complex chargino_yukawa(const sd_couplings *c, const sd_higgs_content *h,
                                      const double complex *v, const double complex *u)
{
    return -c->p.g * (h->up * v[HIGGSINO] * u[WINO] + h->down * v[WINO] * u[HIGGSINO]) -
           conj(c->p.lambda * h->singlet) * v[HIGGSINO] * u[HIGGSINO];
}

static void add_charginos(const sd_couplings *c, sd_collector *list, sd_particle from,
                          sd_particle to)
{
    const double complex *u = c->mixing->u[from - SD_CHARGINO],
                         *u_to = c->mixing->u[to - SD_CHARGINO];
    const double complex *v = c->mixing->v[from - SD_CHARGINO],
                         *v_to = c->mixing->v[to - SD_CHARGINO];
    const sd_set bosons = sd_leg(c, list, SD_NEUTRAL_BOSON_SET);
    SD_FOR_EACH (vector, bosons & ~SD_NEUTRAL_HIGGS_SET) {
        /* A higgsino has half a unit of isospin less than a wino. */
        const double wino = from == to ? sd_neutral_current(c, vector, 1.0, 1.0) : 0.0;
        const double less = sd_neutral_current(c, vector, 0.5, 0.0);
        sd_add_vertex(list, SD_FERMION_CURRENT, from, sd_state_of(to), vector,
                      (sd_chiral){less * conj(v[HIGGSINO]) * v_to[HIGGSINO] - wino,
                                  less * u[HIGGSINO] * conj(u_to[HIGGSINO]) - wino});
    }
    SD_FOR_EACH (boson, bosons & SD_NEUTRAL_HIGGS_SET) {
        const sd_higgs_content *h = sd_higgs_content_of(c, boson);
        sd_add_vertex(
            list, SD_YUKAWA, from, sd_state_of(to), boson,
            (sd_chiral){conj(chargino_yukawa(c, h, v, u_to)), chargino_yukawa(c, h, v_to, u)});
    }
}

static void add_chargino_neutralino(const sd_couplings *c, sd_collector *list, sd_particle from,
                                    sd_particle to)
{
    const sd_parameters *p = &c->p;
    const double complex *u = c->mixing->u[from - SD_CHARGINO],
                         *v = c->mixing->v[from - SD_CHARGINO];
    const double complex *n = c->mixing->neutralino[to - SD_NEUTRALINO];
    const sd_set bosons = sd_leg(c, list, SD_CHARGED_BOSON_SET);
    if (bosons & SD_ONLY(SD_W)) {
        const double complex wino = SD_SQRT2 * n[SD_WINO];
        sd_add_vertex(
            list, SD_FERMION_CURRENT, from, sd_state_of(to), SD_W,
            (sd_chiral){c->w * (wino * conj(v[WINO]) - n[SD_HIGGSINO_U] * conj(v[HIGGSINO])),
                        c->w * (conj(wino) * u[WINO] + conj(n[SD_HIGGSINO_D]) * u[HIGGSINO])});
    }
    const double complex gaugino = (p->g_prime * n[SD_BINO] + p->g * n[SD_WINO]) / SD_SQRT2;
    const double complex singlino = conj(p->lambda) * n[SD_SINGLINO];
    SD_FOR_EACH (boson, bosons & SD_CHARGED_HIGGS_SET) {
        const double up = creal(sd_higgs_content_of(c, boson)->up);
        const double down = creal(sd_higgs_content_of(c, boson)->down);
        const double complex positive =
            (up * gaugino + down * singlino) * v[HIGGSINO] + up * p->g * n[SD_HIGGSINO_U] * v[WINO];
        const double complex negative = (up * singlino - down * gaugino) * u[HIGGSINO] +
                                        down * p->g * n[SD_HIGGSINO_D] * u[WINO];
        sd_add_vertex(list, SD_YUKAWA, from, sd_state_of(to), boson,
                      (sd_chiral){-conj(positive), -negative});
    }
}

void sd_add_ino_vertices(const sd_couplings *c, sd_collector *list)
{
    if (sd_has_parent(SD_NEUTRALINO_SET | SD_NEUTRAL_BOSON_SET, list))
        SD_FOR_EACH (from, sd_leg(c, list, SD_NEUTRALINO_SET))
            SD_FOR_EACH (to, sd_second_leg(c, list, SD_NEUTRALINO_SET, from))
                if (sd_is_wanted_pair(c, list, from, to))
                    add_neutralinos(c, list, from, to);
    if (sd_has_parent(SD_CHARGINO_SET | SD_NEUTRAL_BOSON_SET, list))
        SD_FOR_EACH (from, sd_leg(c, list, SD_CHARGINO_SET))
            SD_FOR_EACH (to, sd_second_leg(c, list, SD_CHARGINO_SET, from))
                if (sd_is_wanted_pair(c, list, from, to))
                    add_charginos(c, list, from, to);
    if (sd_has_parent(SD_CHARGINO_SET | SD_NEUTRALINO_SET | SD_CHARGED_BOSON_SET, list))
        SD_FOR_EACH (from, sd_leg(c, list, SD_CHARGINO_SET))
            SD_FOR_EACH (to, sd_leg(c, list, SD_NEUTRALINO_SET))
                if (sd_is_wanted_pair(c, list, from, to))
                    add_chargino_neutralino(c, list, from, to);
}
