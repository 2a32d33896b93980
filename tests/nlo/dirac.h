/* Four-vectors and explicit Dirac matrices, in the chiral basis. */
#ifndef TESTS_NLO_DIRAC_H
#define TESTS_NLO_DIRAC_H

#include "base/numeric.h"

typedef struct {
    double of[4];
} vector;

typedef struct {
    double complex at[4][4];
} matrix;

static const double metric[4] = {1, -1, -1, -1};

static inline vector axis(int mu)
{
    vector e = {{0}};
    e.of[mu] = 1;
    return e;
}

static inline vector combined(double a, vector p, double b, vector q)
{
    for (int mu = 0; mu < 4; mu++)
        p.of[mu] = a * p.of[mu] + b * q.of[mu];
    return p;
}

static inline double dot(vector p, vector q)
{
    return p.of[0] * q.of[0] - p.of[1] * q.of[1] - p.of[2] * q.of[2] - p.of[3] * q.of[3];
}

/* pslash + m */
static inline matrix slash(vector p, double m)
{
    const double plus = p.of[0] + p.of[3], minus = p.of[0] - p.of[3];
    const double complex t = p.of[1] + I * p.of[2];
    return (matrix){
        {{m, 0, minus, -conj(t)}, {0, m, -t, plus}, {plus, conj(t), m, 0}, {t, minus, 0, m}}};
}

static inline matrix chiral(sd_chiral c)
{
    return (matrix){{{c.left}, {0, c.left}, {0, 0, c.right}, {0, 0, 0, c.right}}};
}

/* gamma0 adjoint(a) gamma0 */
static inline matrix bar(matrix a)
{
    matrix b;
    for (int i = 0; i < 16; i++)
        b.at[i / 4][i % 4] = conj(a.at[(i % 4) ^ 2][(i / 4) ^ 2]);
    return b;
}

static inline matrix times(matrix a, matrix b)
{
    matrix c = {0};
    for (int i = 0; i < 4; i++)
        for (int j = 0; j < 4; j++)
            for (int k = 0; k < 4; k++)
                c.at[i][j] += a.at[i][k] * b.at[k][j];
    return c;
}

static inline matrix sandwich(matrix a, matrix b, matrix c)
{
    return times(a, times(b, c));
}

/* a + weight b */
static inline matrix plus(matrix a, double weight, matrix b)
{
    for (int i = 0; i < 16; i++)
        a.at[i / 4][i % 4] += weight * b.at[i / 4][i % 4];
    return a;
}

/* The sum over spins of (ubar a u)(ubar b u)*, given the projectors of the two spinors. */
static inline double complex spin_sum(matrix out, matrix a, matrix in, matrix b)
{
    const matrix m = times(sandwich(out, a, in), bar(b));
    return m.at[0][0] + m.at[1][1] + m.at[2][2] + m.at[3][3];
}

#endif
