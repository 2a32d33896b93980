/* What follows from the gauge charges: currents, gaugino couplings, D terms, and the couplings of
 * a Higgs boson to two vectors. */
#include "lagrangian.h"

/* The raising operator of SU(2) takes `down` to `mixing` times `up`. */
typedef struct {
    sd_superfield up, down;
    double complex mixing;
} doublet;

enum { MOST_DOUBLETS = SD_GENERATIONS * (SD_GENERATIONS + 1) + 2 };

static int list_doublets(const sd_parameters *p, doublet doublets[MOST_DOUBLETS])
{
    int count = 0;
    doublets[count++] = (doublet){SD_HU_PLUS, SD_HU_ZERO, 1.0};
    doublets[count++] = (doublet){SD_HD_ZERO, SD_HD_MINUS, 1.0};
    for (int i = 0; i < SD_GENERATIONS; i++) {
        doublets[count++] = (doublet){SD_NU_LEFT + i, SD_E_LEFT + i, 1.0};
        for (int j = 0; j < SD_GENERATIONS; j++)
            if (p->ckm[i][j] != 0.0)
                doublets[count++] = (doublet){SD_U_LEFT + i, SD_D_LEFT + j, p->ckm[i][j]};
    }
    return count;
}

/* The covariant derivative is d + i (w T+ W+ + h.c.) + i (z_isospin T3 - z_charge Q) Z + i e Q A.
 */
typedef struct {
    double w, z_isospin, z_charge, e;
} vector_couplings;

static vector_couplings vector_couplings_of(double g, double g_prime)
{
    const double g_z = sqrt(sd_sq(g) + sd_sq(g_prime));
    return (vector_couplings){g / SD_SQRT2, g_z, sd_sq(g_prime) / g_z, g * g_prime / g_z};
}

static double z_coupling(const vector_couplings *c, sd_charges q)
{
    return c->z_isospin * q.isospin - c->z_charge * q.charge;
}

/* The h.c. is the other half. */
static void add_neutral_currents(sd_lagrangian *l, const vector_couplings *c, sd_field f,
                                 sd_charges q)
{
    sd_add_term(l, SD_CURRENT, -z_coupling(c, q) / 2, sd_adjoint(f), f, SD_FIELD_Z);
    sd_add_term(l, SD_CURRENT, -c->e * q.charge / 2, sd_adjoint(f), f, SD_FIELD_PHOTON);
}

static void add_charged_current(sd_lagrangian *l, double complex coupling, sd_field up,
                                sd_field down)
{
    sd_add_term(l, SD_CURRENT, -coupling, sd_adjoint(up), down, SD_FIELD_W_PLUS);
}

static void add_currents(sd_lagrangian *l, const vector_couplings *c, const doublet *doublets,
                         int count)
{
    for (sd_superfield x = 0; x < SD_SUPERFIELDS; x++) {
        add_neutral_currents(l, c, sd_scalar(x), sd_charges_of(x));
        add_neutral_currents(l, c, sd_weyl(x), sd_charges_of(x));
    }
    for (const doublet *d = doublets; d < doublets + count; d++) {
        add_charged_current(l, c->w * d->mixing, sd_scalar(d->up), sd_scalar(d->down));
        add_charged_current(l, c->w * d->mixing, sd_weyl(d->up), sd_weyl(d->down));
    }
    /* The winos are a triplet, with wino+- = (wino1 -+ i wino2)/sqrt2. */
    add_neutral_currents(l, c, SD_FIELD_WINO_PLUS, (sd_charges){1.0, 1.0, 0});
    add_neutral_currents(l, c, SD_FIELD_WINO_MINUS, (sd_charges){-1.0, -1.0, 0});
    add_charged_current(l, -SD_SQRT2 * c->w, SD_FIELD_WINO_PLUS, SD_FIELD_WINO_3);
    add_charged_current(l, SD_SQRT2 * c->w, SD_FIELD_WINO_3, SD_FIELD_WINO_MINUS);
}

/* The part of |D phi|^2 without derivatives, for the component x of a Higgs doublet. */
static void add_seagull(sd_lagrangian *l, const vector_couplings *c, sd_superfield x, sd_field w,
                        sd_superfield partner)
{
    sd_quadratic d;
    d.count = 0;
    sd_quadratic_add(&d, z_coupling(c, sd_charges_of(x)), SD_FIELD_Z, sd_scalar(x));
    sd_quadratic_add(&d, c->e * sd_charges_of(x).charge, SD_FIELD_PHOTON, sd_scalar(x));
    sd_quadratic_add(&d, c->w, w, sd_scalar(partner));
    sd_add_square(l, 1.0, &d);
}

/* L = -sqrt2 g adjoint(phi) T^a psi gaugino^a + h.c. */
static void add_gauginos(sd_lagrangian *l, const doublet *doublets, int count)
{
    const sd_parameters *p = l->parameters;
    for (sd_superfield x = 0; x < SD_SUPERFIELDS; x++) {
        const sd_charges q = sd_charges_of(x);
        const sd_field phi = sd_adjoint(sd_scalar(x)), psi = sd_weyl(x);
        const double hypercharge = q.charge - q.isospin;
        sd_add_term(l, SD_PRODUCT, -SD_SQRT2 * p->g_prime * hypercharge, phi, psi, SD_FIELD_BINO);
        sd_add_term(l, SD_PRODUCT, -SD_SQRT2 * p->g * q.isospin, phi, psi, SD_FIELD_WINO_3);
        sd_add_term(l, SD_PRODUCT, -SD_SQRT2 * p->g_s * q.colour, phi, psi, SD_FIELD_GLUINO);
    }
    for (const doublet *d = doublets; d < doublets + count; d++) {
        sd_add_term(l, SD_PRODUCT, -p->g * d->mixing, sd_adjoint(sd_scalar(d->up)),
                    sd_weyl(d->down), SD_FIELD_WINO_PLUS);
        sd_add_term(l, SD_PRODUCT, -p->g * conj(d->mixing), sd_adjoint(sd_scalar(d->down)),
                    sd_weyl(d->up), SD_FIELD_WINO_MINUS);
    }
}

/* V = D_Z^2/2 + |D_W|^2. The D terms of unbroken generators are purely quartic. */
static void add_d_terms(sd_lagrangian *l, const doublet *doublets, int count)
{
    const vector_couplings c = vector_couplings_of(l->parameters->g, l->parameters->g_prime);
    sd_quadratic d_z, d_w;
    d_z.count = d_w.count = 0;
    for (sd_superfield x = 0; x < SD_SUPERFIELDS; x++)
        sd_quadratic_add(&d_z, z_coupling(&c, sd_charges_of(x)), sd_adjoint(sd_scalar(x)),
                         sd_scalar(x));
    for (const doublet *d = doublets; d < doublets + count; d++)
        sd_quadratic_add(&d_w, c.w * d->mixing, sd_adjoint(sd_scalar(d->up)), sd_scalar(d->down));
    sd_add_real_square(l, -0.5, &d_z);
    sd_add_square(l, -1.0, &d_w);
}

/* Adds -value f q + h.c. */
static void add_potential_term(sd_lagrangian *l, double complex value, sd_field f,
                               const sd_quadratic *q)
{
    for (int i = 0; i < q->count; i++)
        sd_add_term(l, SD_PRODUCT, -value * q->terms[i].value, f, q->terms[i].a, q->terms[i].b);
}

/* The terms that model.h lists, each with a factor |Hu|^2. */
static void add_loop_potential(sd_lagrangian *l)
{
    const sd_parameters *p = l->parameters;
    const sd_field up = sd_scalar(SD_HU_ZERO), down = sd_scalar(SD_HD_ZERO);
    sd_quadratic norm;
    norm.count = 0;
    sd_quadratic_add(&norm, 1.0, sd_adjoint(sd_scalar(SD_HU_ZERO)), sd_scalar(SD_HU_ZERO));
    sd_quadratic_add(&norm, 1.0, sd_adjoint(sd_scalar(SD_HU_PLUS)), sd_scalar(SD_HU_PLUS));
    sd_add_real_square(l, -p->delta_lambda_up, &norm);
    add_potential_term(l, p->delta_singlet, sd_scalar(SD_S), &norm);

    sd_quadratic product;
    product.count = 0;
    sd_quadratic_add(&product, 1.0, up, down);
    sd_quadratic_add(&product, -1.0, sd_scalar(SD_HU_PLUS), sd_scalar(SD_HD_MINUS));
    const double complex with_up = p->delta_lambda_mixed * l->vacuum_value[up];
    add_potential_term(l, with_up, up, &product);
    add_potential_term(l, with_up, sd_adjoint(up), &product);
    add_potential_term(l, with_up, down, &norm);
    add_potential_term(l, p->delta_lambda_mixed * l->vacuum_value[down], up, &norm);
}

void sd_write_gauge_terms(sd_lagrangian *l)
{
    const sd_parameters *p = l->parameters;
    const vector_couplings c = p->g_vector > 0 ? vector_couplings_of(p->g_vector, p->g_prime_vector)
                                               : vector_couplings_of(p->g, p->g_prime);
    doublet doublets[MOST_DOUBLETS];
    const int count = list_doublets(p, doublets);

    add_currents(l, &c, doublets, count);
    for (const doublet *higgs = doublets; higgs < doublets + 2; higgs++) {
        add_seagull(l, &c, higgs->up, SD_FIELD_W_PLUS, higgs->down);
        add_seagull(l, &c, higgs->down, SD_FIELD_W_MINUS, higgs->up);
    }
    add_gauginos(l, doublets, count);
    add_d_terms(l, doublets, count);
    add_loop_potential(l);
}
