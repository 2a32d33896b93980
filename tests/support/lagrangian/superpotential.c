/* The superpotential, with the Yukawa couplings and F terms that follow from it, and the soft
 * trilinear terms, which have the same form. */
#include "lagrangian.h"

typedef double complex flavour_matrix[SD_GENERATIONS][SD_GENERATIONS];

/* A sum of terms value x y z in superfields. */
typedef struct {
    int count;
    struct {
        double complex value;
        sd_superfield factor[3];
    } terms[2 * SD_TYPES * SD_GENERATIONS * SD_GENERATIONS + 3];
} cubic;

static void add(cubic *w, double complex value, sd_superfield x, sd_superfield y, sd_superfield z)
{
    if (value == 0.0)
        return;
    w->terms[w->count].value = value;
    w->terms[w->count].factor[0] = x;
    w->terms[w->count].factor[1] = y;
    w->terms[w->count++].factor[2] = z;
}

/* u^c y_u Q.Hu + d^c y_d Hd.Q + e^c y_e Hd.L, for y[right][left] in the super-CKM basis. */
static void add_matter(cubic *w, const flavour_matrix y[SD_TYPES], const flavour_matrix ckm)
{
    for (int i = 0; i < SD_GENERATIONS; i++) {
        const sd_superfield uc = SD_U_CONJUGATE + i, dc = SD_D_CONJUGATE + i;
        const sd_superfield ec = SD_E_CONJUGATE + i;
        for (int j = 0; j < SD_GENERATIONS; j++) {
            double complex up_to_down = 0.0, down_to_up = 0.0;
            for (int k = 0; k < SD_GENERATIONS; k++) {
                up_to_down += y[SD_UP_TYPE][i][k] * ckm[k][j];
                down_to_up += y[SD_DOWN_TYPE][i][k] * conj(ckm[j][k]);
            }
            add(w, y[SD_UP_TYPE][i][j], uc, SD_U_LEFT + j, SD_HU_ZERO);
            add(w, -up_to_down, uc, SD_D_LEFT + j, SD_HU_PLUS);
            add(w, y[SD_DOWN_TYPE][i][j], dc, SD_D_LEFT + j, SD_HD_ZERO);
            add(w, -down_to_up, dc, SD_U_LEFT + j, SD_HD_MINUS);
            add(w, y[SD_LEPTON_TYPE][i][j], ec, SD_E_LEFT + j, SD_HD_ZERO);
            add(w, -y[SD_LEPTON_TYPE][i][j], ec, SD_NU_LEFT + j, SD_HD_MINUS);
        }
    }
}

/* lambda S Hu.Hd + kappa/3 S^3 */
static void add_singlet(cubic *w, double complex lambda, double complex kappa)
{
    add(w, lambda, SD_S, SD_HU_PLUS, SD_HD_MINUS);
    add(w, -lambda, SD_S, SD_HU_ZERO, SD_HD_ZERO);
    add(w, kappa / 3, SD_S, SD_S, SD_S);
}

/* The derivatives of mu Hu.Hd + mu'/2 S^2. That of xi_F S is a constant, which enters no vertex. */
static void add_mass_derivatives(sd_quadratic f[SD_SUPERFIELDS], const sd_parameters *p)
{
    sd_quadratic_add(&f[SD_HU_PLUS], p->mu, sd_scalar(SD_HD_MINUS), SD_NO_FIELD);
    sd_quadratic_add(&f[SD_HD_MINUS], p->mu, sd_scalar(SD_HU_PLUS), SD_NO_FIELD);
    sd_quadratic_add(&f[SD_HU_ZERO], -p->mu, sd_scalar(SD_HD_ZERO), SD_NO_FIELD);
    sd_quadratic_add(&f[SD_HD_ZERO], -p->mu, sd_scalar(SD_HU_ZERO), SD_NO_FIELD);
    sd_quadratic_add(&f[SD_S], p->mu_prime, sd_scalar(SD_S), SD_NO_FIELD);
}

/* L = -(W_xy psi_x psi_y / 2 + h.c.) - |W_x|^2 */
void sd_write_superpotential_terms(sd_lagrangian *l)
{
    const sd_parameters *p = l->parameters;
    flavour_matrix yukawa[SD_TYPES] = {0};
    for (sd_matter_type type = 0; type < SD_TYPES; type++)
        for (int i = 0; i < SD_GENERATIONS; i++)
            yukawa[type][i][i] = p->yukawa[type][i];
    cubic w;
    w.count = 0;
    add_matter(&w, (const flavour_matrix *)yukawa, p->ckm);
    add_singlet(&w, p->lambda, p->kappa);

    sd_quadratic derivative[SD_SUPERFIELDS];
    for (sd_superfield x = 0; x < SD_SUPERFIELDS; x++)
        derivative[x].count = 0;
    add_mass_derivatives(derivative, p);
    for (int i = 0; i < w.count; i++) {
        const sd_superfield *factor = w.terms[i].factor;
        for (int n = 0; n < 3; n++) {
            const sd_superfield x = factor[n], y = factor[(n + 1) % 3], z = factor[(n + 2) % 3];
            sd_add_term(l, SD_PRODUCT, -w.terms[i].value, sd_scalar(x), sd_weyl(y), sd_weyl(z));
            sd_quadratic_add(&derivative[x], w.terms[i].value, sd_scalar(y), sd_scalar(z));
        }
    }
    for (sd_superfield x = 0; x < SD_SUPERFIELDS; x++)
        sd_add_square(l, -1.0, &derivative[x]);
}

/* L = -(the cubic part of W, with each coupling times its A, in scalars) + h.c. */
void sd_write_soft_terms(sd_lagrangian *l)
{
    const sd_parameters *p = l->parameters;
    cubic soft;
    soft.count = 0;
    add_matter(&soft, p->trilinear, p->ckm);
    add_singlet(&soft, p->lambda * p->a_lambda, p->kappa * p->a_kappa);
    for (int i = 0; i < soft.count; i++) {
        const sd_superfield *factor = soft.terms[i].factor;
        sd_add_term(l, SD_PRODUCT, -soft.terms[i].value, sd_scalar(factor[0]), sd_scalar(factor[1]),
                    sd_scalar(factor[2]));
    }
}
