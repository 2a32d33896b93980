#include "lagrangian.h"

/* Adds weight adjoint(value f) q2 + h.c., where q2 is the part of q with two fields. */
static void add_cross_term(sd_lagrangian *l, double weight, double complex value, sd_field f,
                           const sd_quadratic *q)
{
    for (int i = 0; i < q->count; i++)
        if (q->terms[i].b != SD_NO_FIELD)
            sd_add_term(l, SD_PRODUCT, weight * conj(value) * q->terms[i].value, sd_adjoint(f),
                        q->terms[i].a, q->terms[i].b);
}

static bool has_vev(sd_field f)
{
    return f >= sd_scalar(SD_HD_ZERO) && f <= sd_adjoint(sd_scalar(SD_S));
}

void sd_add_square(sd_lagrangian *l, double weight, const sd_quadratic *q)
{
    for (int i = 0; i < q->count; i++) {
        const double complex value = q->terms[i].value;
        const sd_field a = q->terms[i].a, b = q->terms[i].b;
        if (b == SD_NO_FIELD) {
            add_cross_term(l, weight, value, a, q);
            continue;
        }
        if (has_vev(b))
            add_cross_term(l, weight, value * l->vacuum_value[b], a, q);
        if (has_vev(a))
            add_cross_term(l, weight, value * l->vacuum_value[a], b, q);
    }
}

void sd_add_real_square(sd_lagrangian *l, double weight, const sd_quadratic *q)
{
    for (int i = 0; i < q->count; i++)
        if (has_vev(q->terms[i].a))
            add_cross_term(l, 2 * weight, q->terms[i].value * l->vacuum_value[q->terms[i].a],
                           q->terms[i].b, q);
}

void sd_write_lagrangian(sd_lagrangian *l, const sd_parameters *p, bool with_gravitino)
{
    l->parameters = p;
    l->count = 0;
    for (sd_field f = sd_scalar(SD_HD_ZERO); has_vev(f); f++)
        l->vacuum_value[f] = sd_vacuum_value(p, f);

    sd_write_superpotential_terms(l);
    sd_write_soft_terms(l);
    sd_write_gauge_terms(l);
    if (with_gravitino)
        sd_write_supercurrent(l);
}
