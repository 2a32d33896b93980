/* Explicit Dirac matrices, for traces that share no algebra with the kernels. */
#ifndef TESTS_RARE_DIRAC_H
#define TESTS_RARE_DIRAC_H

#include "two_body/gravitino.h"

#include "random_model.h"

typedef struct {
    double complex at[4][4];
} matrix;

/* With an upper index. */
typedef struct {
    double at[4];
} vector;

static const double metric[4] = {1, -1, -1, -1};

static inline matrix times(matrix a, matrix b)
{
    matrix c = {0};
    for (int i = 0; i < 4; i++)
        for (int j = 0; j < 4; j++)
            for (int k = 0; k < 4; k++)
                c.at[i][j] += a.at[i][k] * b.at[k][j];
    return c;
}

/* a + x b */
static inline matrix plus(matrix a, double complex x, matrix b)
{
    for (int i = 0; i < 4; i++)
        for (int j = 0; j < 4; j++)
            a.at[i][j] += x * b.at[i][j];
    return a;
}

static inline matrix scaled(double complex x, matrix a)
{
    return plus((matrix){0}, x, a);
}

static inline double complex trace(matrix a)
{
    return a.at[0][0] + a.at[1][1] + a.at[2][2] + a.at[3][3];
}

static inline matrix chiral(sd_chiral c)
{
    return (matrix){{{c.left}, {0, c.left}, {0, 0, c.right}, {0, 0, 0, c.right}}};
}

static inline matrix unit(void)
{
    return chiral((sd_chiral){1, 1});
}

/* pslash + m */
static inline matrix slash(vector p, double m)
{
    const double plus_z = p.at[0] + p.at[3], minus_z = p.at[0] - p.at[3];
    const double complex t = p.at[1] + I * p.at[2];
    return (matrix){{{m, 0, minus_z, -conj(t)},
                     {0, m, -t, plus_z},
                     {plus_z, conj(t), m, 0},
                     {t, minus_z, 0, m}}};
}

/* gamma^mu */
static inline matrix dirac(int mu)
{
    vector axis = {0};
    axis.at[mu] = metric[mu];
    return slash(axis, 0);
}

static inline matrix barred(matrix a)
{
    matrix adjoint;
    for (int i = 0; i < 4; i++)
        for (int j = 0; j < 4; j++)
            adjoint.at[i][j] = conj(a.at[j][i]);
    return times(dirac(0), times(adjoint, dirac(0)));
}

/* a + x b */
static inline vector shifted(vector a, double x, vector b)
{
    for (int mu = 0; mu < 4; mu++)
        a.at[mu] += x * b.at[mu];
    return a;
}

static inline double dot(vector a, vector b)
{
    return a.at[0] * b.at[0] - a.at[1] * b.at[1] - a.at[2] * b.at[2] - a.at[3] * b.at[3];
}

/* The sum of psi^mu psibar^nu over a gravitino's spins. */
static inline matrix rarita_schwinger(vector p, double m, int mu, int nu)
{
    const matrix first = plus(dirac(mu), p.at[mu] / m, unit());
    const matrix second = plus(dirac(nu), p.at[nu] / m, unit());
    const double projector = (mu == nu) * metric[mu] - p.at[mu] * p.at[nu] / (m * m);
    return plus(scaled(-projector, slash(p, m)), -1.0 / 3,
                times(first, times(slash(p, -m), second)));
}

static inline sd_chiral any_coupling(unsigned long long *seed, double size)
{
    double x[4];
    for (int i = 0; i < 4; i++)
        x[i] = random_between(seed, -size, size);
    return (sd_chiral){x[0] + I * x[1], x[2] + I * x[3]};
}

/* The supercurrent as it stands in the Lagrangian, before the gravitino's equations simplify it,
 * for an outgoing gravitino. A scalar has `derivative` k; a vector has epsilon there. */
static inline matrix supercurrent(int mu, vector derivative, vector k, sd_supercurrent c)
{
    const matrix d = slash(derivative, 0), k_slash = slash(k, 0);
    const matrix strength = plus(times(k_slash, d), -1, times(d, k_slash));
    return plus(scaled(0.5, times(d, times(dirac(mu), chiral(c.higgsino)))), 0.25,
                times(strength, times(dirac(mu), chiral(c.gaugino))));
}

#endif
