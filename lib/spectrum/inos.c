/* Neutralinos and charginos at tree level, and the splitting between them at one loop. */
#include "loops/passarino_veltman.h"
#include "spectrum/eigen.h"
#include "spectrum/point.h"

/* In GeV: the least that the reader of models takes. */
static const double least_mass = 1e-3;

static void diagonalise_neutralinos(sd_point *point)
{
    sd_model *model = &point->model;
    const sd_parameters *p = &model->parameters;
    const sd_higgs_sector *h = &point->higgs;
    const double g1 = p->g_prime / SD_SQRT2, g2 = p->g / SD_SQRT2;
    const sd_symmetric m = {
        point->has_singlet ? 5 : 4,
        {{creal(p->m1)},
         {0, creal(p->m2)},
         {-g1 * h->vd, g2 * h->vd},
         {g1 * h->vu, -g2 * h->vu, -creal(sd_higgsino_mass(p))},
         {0, 0, -h->lambda * h->vu, -h->lambda * h->vd, 2 * h->kappa * h->s + h->mu_prime}}};
    const sd_eigensystem n = sd_eigensystem_of(m, SD_BY_MODULUS);
    for (int i = 0; i < m.size; i++) {
        model->present[SD_NEUTRALINO + i] = true;
        model->mass[SD_NEUTRALINO + i] = fabs(n.value[i]);
        for (int j = 0; j < m.size; j++)
            model->mixing.neutralino[i][j] = n.value[i] < 0 ? I * n.row[i][j] : n.row[i][j];
    }
}

/* f(r) = 2 int_0^1 (1 + x) ln(1 + (1 - x) r^2/x^2) dx, which tends to 2 pi r. */
static double self_energy(double r)
{
    const sd_bubble b = sd_bubble_of(1, r * r, 1, 1e-24);
    return 5 - 2 * (b.b0 + b.b1);
}

/* What loops of W, Z and photon add to the charged member of a triplet and of a doublet, beyond
 * the neutral one: Cirelli, Fornengo and Strumia, hep-ph/0512090. A mixed state takes its shares.
 */
static double splitting(const sd_model *model, double mass, double wino_share)
{
    const double m_w = model->mass[SD_W], m_z = model->mass[SD_Z];
    const double alpha_2 = SD_SQRT2 * model->sm.g_fermi * sd_sq(m_w) / SD_PI;
    const double f_w = self_energy(m_w / mass), f_z = self_energy(m_z / mass);
    const double wino = alpha_2 * (f_w - sd_sq(m_w / m_z) * f_z), higgsino = model->sm.alpha * f_z;
    return mass / (4 * SD_PI) * (wino_share * wino + (1 - wino_share) * higgsino);
}

/* The matrix ((0, X^T), (X, 0)) has the eigenvalues +-m, with the vectors (V, +-U)/sqrt2. */
static void diagonalise_charginos(sd_point *point)
{
    sd_model *model = &point->model;
    const sd_parameters *p = &model->parameters;
    const sd_symmetric x = {4,
                            {[2] = {creal(p->m2), p->g * point->higgs.vu},
                             [3] = {p->g * point->higgs.vd, creal(sd_higgsino_mass(p))}}};
    const sd_eigensystem system = sd_eigensystem_of(x, SD_BY_VALUE);
    if (system.value[2] < least_mass) {
        sd_fail(point->report, SD_ERROR_SPECTRUM,
                "~chi_1+ (1000024) is massless; change M2 or mu in EXTPAR");
        return;
    }
    for (int i = 0; i < SD_CHARGINOS; i++) {
        const double mass = system.value[2 + i], *v = system.row[2 + i], *u = v + 2;
        for (int j = 0; j < SD_CHARGINOS; j++) {
            model->mixing.u[i][j] = SD_SQRT2 * u[j];
            model->mixing.v[i][j] = SD_SQRT2 * v[j];
        }
        model->present[SD_CHARGINO + i] = true;
        model->mass[SD_CHARGINO + i] = mass + splitting(model, mass, sd_sq(u[0]) + sd_sq(v[0]));
    }
}

void sd_diagonalise_inos(sd_point *point)
{
    if (point->model.mass[SD_GLUINO] < least_mass)
        sd_fail(point->report, SD_ERROR_SPECTRUM, "~g (1000021) is massless; change M3, EXTPAR 3");
    diagonalise_neutralinos(point);
    diagonalise_charginos(point);
}
