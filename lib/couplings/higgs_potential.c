/* Three Higgs bosons: minus the third derivative of
 *   V = |mu + lambda S|^2 (U + D) + |lambda P + mu' S + kappa S^2|^2
 *       + (lambda A_lambda S P + kappa A_kappa S^3/3 + h.c.)
 *       + (g^2 + g'^2) (U - D)^2/8 + g^2 |adjoint(Hu) Hd|^2/2 + the loop terms of model.h,
 * where U = |Hu|^2, D = |Hd|^2 and P = Hu.Hd. V is a sum of products of two bilinears, so one
 * boson changes the first factor and the other two make up the second. */
#include "couplings/sectors.h"

/* How a neutral boson changes the coefficients of U, D, |lambda S|^2, and of P and S^2 + h.c. */
typedef struct {
    double up, down, singlet;
    double complex product, square;
} response;

static response response_to(const sd_couplings *c, const sd_higgs_content *h)
{
    const sd_parameters *p = &c->p;
    const double up = 2 * c->v_up * creal(h->up), down = 2 * c->v_down * creal(h->down);
    const double mass = 2 * creal(conj(c->mu) * p->lambda * h->singlet);
    const double complex product = -(c->v_up * h->down + c->v_down * h->up);
    const double complex f_term =
        conj(p->lambda * product + (p->mu_prime + 2 * p->kappa * p->singlet_vev) * h->singlet);
    const double d_term = (sd_sq(p->g) + sd_sq(p->g_prime)) / 4 * (up - down);
    const double loops = 2 * p->delta_lambda_up * up +
                         2 * creal(p->delta_singlet * h->singlet - p->delta_lambda_mixed * product);
    return (response){
        .up = mass + d_term + loops,
        .down = mass - d_term,
        .singlet = sd_abs2(p->lambda) * (up + down),
        .product = p->lambda * (f_term + p->a_lambda * h->singlet) - p->delta_lambda_mixed * up,
        .square = p->kappa * (f_term + p->a_kappa * h->singlet / 3),
    };
}

static double with_neutral_pair(const response *r, const sd_higgs_content *a,
                                const sd_higgs_content *b)
{
    return 2 * creal(r->up * conj(a->up) * b->up + r->down * conj(a->down) * b->down +
                     r->singlet * conj(a->singlet) * b->singlet +
                     2 * r->square * a->singlet * b->singlet -
                     r->product * (a->up * b->down + a->down * b->up));
}

static void add_neutral_triples(const sd_couplings *c, sd_collector *list, const response *r)
{
    const sd_particle i = list->parent;
    const sd_higgs_content *a = sd_higgs_content_of(c, i);
    const sd_set neutral = c->present & SD_NEUTRAL_HIGGS_SET;
    SD_FOR_EACH (j, neutral) {
        SD_FOR_EACH (k, neutral >> j << j) {
            const sd_higgs_content *b = sd_higgs_content_of(c, j), *d = sd_higgs_content_of(c, k);
            const double g = with_neutral_pair(&r[i - SD_HIGGS], b, d) +
                             with_neutral_pair(&r[j - SD_HIGGS], d, a) +
                             with_neutral_pair(&r[k - SD_HIGGS], a, b);
            sd_add_vertex(list, SD_TRILINEAR, i, sd_state_of(j), k, (sd_chiral){-g, 0.0});
        }
    }
}

/* The term in |adjoint(Hu) Hd|^2, with the charged boson `alone` in the conjugate factor. */
static double complex charged_d_term(const sd_couplings *c, const sd_higgs_content *h,
                                     const sd_higgs_content *alone, const sd_higgs_content *other)
{
    return sd_sq(c->p.g) / 2 * (c->v_down * creal(alone->up) + c->v_up * creal(alone->down)) *
           (creal(other->up) * h->down + creal(other->down) * conj(h->up));
}

static void add_charged_pair(const sd_couplings *c, sd_collector *list, const response *responses,
                             sd_particle from, sd_particle to)
{
    const sd_higgs_content *in = sd_higgs_content_of(c, from), *out = sd_higgs_content_of(c, to);
    SD_FOR_EACH (boson, sd_leg(c, list, SD_NEUTRAL_HIGGS_SET)) {
        const sd_higgs_content *h = sd_higgs_content_of(c, boson);
        const response *r = &responses[boson - SD_HIGGS];
        const double complex g =
            creal(in->up) * (r->up * creal(out->up) + r->product * creal(out->down)) +
            creal(in->down) * (r->down * creal(out->down) + conj(r->product) * creal(out->up)) +
            charged_d_term(c, h, in, out) + conj(charged_d_term(c, h, out, in));
        sd_add_vertex(list, SD_TRILINEAR, from, sd_state_of(to), boson, (sd_chiral){-g, 0.0});
    }
}

void sd_add_higgs_self_couplings(const sd_couplings *c, sd_collector *list)
{
    if (!sd_has_parent(c->present & (SD_NEUTRAL_HIGGS_SET | SD_CHARGED_HIGGS_SET), list))
        return;
    response responses[SD_COUNT(c->higgs)] = {0};
    SD_FOR_EACH (h, c->present & SD_NEUTRAL_HIGGS_SET)
        responses[h - SD_HIGGS] = response_to(c, sd_higgs_content_of(c, h));
    if (sd_has_parent(SD_NEUTRAL_HIGGS_SET, list))
        add_neutral_triples(c, list, responses);
    SD_FOR_EACH (from, sd_leg(c, list, SD_CHARGED_HIGGS_SET))
        SD_FOR_EACH (to, sd_second_leg(c, list, SD_CHARGED_HIGGS_SET, from))
            add_charged_pair(c, list, responses, from, to);
}
