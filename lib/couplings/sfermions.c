/* Two sfermions and a boson: the gauge currents, and the D, F and soft terms of the potential. */
#include "couplings/matter.h"

/* One generation's part in a sfermion. */
typedef struct {
    double yukawa;
    double complex left, right;
    double complex soft; /* sum_m right_m T[m][k] */
} part;

static inline part part_of(const sd_couplings *c, int type, sd_particle sfermion, int k)
{
    const sd_chiral own = sd_sfermion_content(c, type, sfermion, k);
    part p = {sd_yukawa_of(c, type, k), own.left, own.right, 0.0};
    if (type != SD_NEUTRINO_TYPE)
        SD_FOR_EACH (m, sd_generations_of(c, sfermion))
            p.soft += sd_sfermion_content(c, type, sfermion, m).right * c->p.trilinear[type][m][k];
    return p;
}

/* The pieces of the mass matrix between two sfermions of a type, without their vevs. */
typedef struct {
    double complex left, right, yukawa_squared;
    double complex soft_lr, soft_rl, yukawa_lr, yukawa_rl;
} overlaps;

static overlaps overlaps_of(const sd_couplings *c, int type, sd_particle from, sd_particle to)
{
    overlaps o = {0};
    SD_FOR_EACH (k, sd_generations_of(c, from) & sd_generations_of(c, to)) {
        const part in = part_of(c, type, from, k), out = part_of(c, type, to, k);
        const double complex left = conj(in.left) * out.left, right = conj(in.right) * out.right;
        o.left += left;
        o.right += right;
        o.yukawa_squared += sd_sq(in.yukawa) * (left + right);
        o.soft_lr += conj(in.left) * out.soft;
        o.soft_rl += conj(in.soft) * out.left;
        o.yukawa_lr += in.yukawa * conj(in.left) * out.right;
        o.yukawa_rl += in.yukawa * conj(in.right) * out.left;
    }
    return o;
}

/* Minus the derivative of the mass matrix along the Higgs boson h. */
static double complex higgs_coupling(const sd_couplings *c, int type, const overlaps *o,
                                     const sd_higgs_content *h)
{
    const bool upper = sd_is_upper(type);
    const double complex own = upper ? h->up : h->down, other = upper ? h->down : h->up;
    const double v_own = upper ? c->v_up : c->v_down, v_other = upper ? c->v_down : c->v_up;
    const double complex mu_term = c->mu * other + v_other * c->p.lambda * h->singlet;
    const double d_term = c->v_down * creal(h->down) - c->v_up * creal(h->up);
    const double d_right = sd_sq(c->p.g_prime) * sd_charge_of(type);
    const double d_left = (sd_sq(c->p.g) + sd_sq(c->p.g_prime)) * sd_isospin_of(type) - d_right;
    return conj(mu_term) * o->yukawa_lr + mu_term * o->yukawa_rl - own * o->soft_lr -
           conj(own) * o->soft_rl - 2 * v_own * creal(own) * o->yukawa_squared -
           d_term * (d_left * o->left + d_right * o->right);
}

static void add_neutral(const sd_couplings *c, sd_collector *list, int type, sd_particle from,
                        sd_particle to)
{
    const overlaps o = overlaps_of(c, type, from, to);
    const sd_set bosons = sd_leg(c, list, SD_NEUTRAL_BOSON_SET);
    SD_FOR_EACH (vector, bosons & ~SD_NEUTRAL_HIGGS_SET) {
        const double complex g =
            sd_neutral_current(c, vector, sd_isospin_of(type), 0.0) * o.left +
            (from == to ? sd_neutral_current(c, vector, 0.0, sd_charge_of(type)) : 0.0);
        sd_add_vertex(list, SD_SCALAR_CURRENT, from, sd_state_of(to), vector, (sd_chiral){-g, 0.0});
    }
    SD_FOR_EACH (h, bosons & SD_NEUTRAL_HIGGS_SET)
        sd_add_vertex(list, SD_TRILINEAR, from, sd_state_of(to), h,
                      (sd_chiral){higgs_coupling(c, type, &o, sd_higgs_content_of(c, h)), 0.0});
}

/* The couplings of upper -> lower to the current, to Hu+ and to adjoint(Hd-). */
typedef struct {
    double complex current, up, down;
} charged_couplings;

static void add_parts(const sd_couplings *c, double complex ckm, const part *u, const part *d,
                      charged_couplings *sum)
{
    const double complex in_left = ckm * conj(u->left), in_right = ckm * u->yukawa * conj(u->right);
    const double complex out_right = d->yukawa * d->right;
    const double complex left = in_left * d->left, right = in_right * out_right;
    const double d_term = sd_sq(c->p.g) / 2;
    sum->current += left;
    sum->up += (sd_sq(u->yukawa) - d_term) * c->v_up * left + c->v_down * right +
               ckm * conj(u->soft) * d->left + conj(c->mu) * in_left * out_right;
    sum->down += (sd_sq(d->yukawa) - d_term) * c->v_down * left + c->v_up * right +
                 in_left * d->soft + c->mu * in_right * d->left;
}

static void add_charged(const sd_couplings *c, sd_collector *list, int upper, sd_particle from,
                        sd_particle to)
{
    charged_couplings sum = {0};
    SD_FOR_EACH (k, sd_generations_of(c, from)) {
        const part u = part_of(c, upper, from, k);
        SD_FOR_EACH (j, sd_reach_of(c, upper, SD_ONLY(k)) & sd_generations_of(c, to)) {
            const part d = part_of(c, sd_doublet_partner(upper), to, j);
            add_parts(c, sd_flavour_change(c, upper, k, j), &u, &d, &sum);
        }
    }
    const sd_set bosons = sd_leg(c, list, SD_CHARGED_BOSON_SET);
    if (bosons & SD_ONLY(SD_W))
        sd_add_vertex(list, SD_SCALAR_CURRENT, from, sd_state_of(to), SD_W,
                      (sd_chiral){-c->w * sum.current, 0.0});
    SD_FOR_EACH (boson, bosons & SD_CHARGED_HIGGS_SET) {
        const sd_higgs_content *h = sd_higgs_content_of(c, boson);
        sd_add_vertex(list, SD_TRILINEAR, from, sd_state_of(to), boson,
                      (sd_chiral){creal(h->up) * sum.up + creal(h->down) * sum.down, 0.0});
    }
}

void sd_add_sfermion_vertices(const sd_couplings *c, sd_collector *list)
{
    for (int type = 0; type < SD_MATTER_TYPES; type++) {
        const sd_set own = sd_sfermions_of(type);
        const sd_set partners = sd_sfermions_of(sd_doublet_partner(type));
        if (sd_has_parent(own | SD_NEUTRAL_BOSON_SET, list))
            SD_FOR_EACH (from, sd_leg(c, list, own))
                SD_FOR_EACH (to, sd_second_leg(c, list, own, from))
                    if (sd_generations_of(c, from) & sd_generations_of(c, to) &&
                        sd_is_wanted_pair(c, list, from, to))
                        add_neutral(c, list, type, from, to);
        if (sd_is_upper(type) && sd_has_parent(own | partners | SD_CHARGED_BOSON_SET, list))
            SD_FOR_EACH (from, sd_leg(c, list, own))
                SD_FOR_EACH (to, sd_leg(c, list, partners))
                    if (sd_reach_of(c, type, sd_generations_of(c, from)) &
                            sd_generations_of(c, to) &&
                        sd_is_wanted_pair(c, list, from, to))
                        add_charged(c, list, type, from, to);
    }
}
