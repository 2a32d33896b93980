#include "uncertainty/mixings.h"

#include "uncertainty/orders.h"

#include <string.h>

enum { MOST = SD_SFERMIONS, LEFT_THIRD = 2, RIGHT_THIRD = 5 };

/* The new value of an entry, from what the file's masses and mixings imply, what the Lagrangian
 * has, and the relative size of a loop. */
typedef double complex entry_rule(double complex implied, double complex lagrangian, double loop);

/* A mass matrix left^dagger diag(mass) right, and a change of it. For scalars the masses are
 * squared. */
typedef struct {
    int size;
    double mass[MOST];
    double complex left[MOST][MOST], right[MOST][MOST], change[MOST][MOST];
} mass_matrix;

static void change_entry(mass_matrix *m, int a, int b, entry_rule *rule, double complex lagrangian,
                         double loop)
{
    double complex implied = 0.0;
    for (int i = 0; i < m->size; i++)
        implied += conj(m->left[i][a]) * m->mass[i] * m->right[i][b];
    m->change[a][b] = rule(implied, lagrangian, loop) - implied;
}

static double complex change_between(const mass_matrix *m, int i, int j)
{
    double complex sum = 0.0;
    for (int a = 0; a < m->size; a++)
        for (int b = 0; b < m->size; b++)
            sum += m->left[i][a] * m->change[a][b] * conj(m->right[j][b]);
    return sum;
}

/* Jacobi's rotation of two rows: by entry/splitting while that is small, and at most by 45 degrees,
 * so that each state keeps its identity. */
static void rotate(double complex *first, double complex *second, double complex entry,
                   double splitting)
{
    const double size = cabs(entry);
    if (size == 0.0)
        return;
    const double angle = copysign(atan2(2 * size, fabs(splitting)) / 2, splitting);
    const double complex sine = entry / size * sin(angle);
    for (int a = 0; a < MOST; a++) {
        const double complex old = first[a];
        first[a] = cos(angle) * old + sine * second[a];
        second[a] = cos(angle) * second[a] - conj(sine) * old;
    }
}

/* One sweep, which is exact to first order in the change. Its Hermitian part turns both sides
 * alike, and the rest turns them against each other. */
static mass_matrix rediagonalised(const mass_matrix *m)
{
    mass_matrix turned = *m;
    for (int i = 0; i < m->size; i++)
        for (int j = i + 1; j < m->size; j++) {
            const double complex upper = change_between(m, i, j);
            const double complex lower = conj(change_between(m, j, i));
            const double splitting = m->mass[i] - m->mass[j], sum = m->mass[i] + m->mass[j];
            rotate(turned.left[i], turned.left[j], (upper + lower) / 2, splitting);
            rotate(turned.right[i], turned.right[j], (upper + lower) / 2, splitting);
            rotate(turned.left[i], turned.left[j], (lower - upper) / 2, sum);
            rotate(turned.right[i], turned.right[j], (upper - lower) / 2, sum);
        }
    return turned;
}

static void vary_neutralinos(sd_model *model, entry_rule *rule)
{
    const sd_parameters *p = &model->parameters;
    const double down = sd_vev_of(p, SD_DOWN_TYPE), up = sd_vev_of(p, SD_UP_TYPE);
    const double g = p->g / SD_SQRT2, g_prime = p->g_prime / SD_SQRT2;
    const double complex lagrangian[SD_NEUTRALINOS][SD_NEUTRALINOS] = {
        [SD_BINO] = {[SD_HIGGSINO_D] = -g_prime * down, [SD_HIGGSINO_U] = g_prime * up},
        [SD_WINO] = {[SD_HIGGSINO_D] = g * down, [SD_HIGGSINO_U] = -g * up},
        [SD_HIGGSINO_D] = {[SD_SINGLINO] = -p->lambda * up},
        [SD_HIGGSINO_U] = {[SD_SINGLINO] = -p->lambda * down},
    };
    mass_matrix m = {.size = SD_NEUTRALINOS};
    for (int i = 0; i < m.size; i++) {
        m.mass[i] = model->mass[SD_NEUTRALINO + i];
        for (int a = 0; a < m.size; a++) {
            m.right[i][a] = model->mixing.neutralino[i][a];
            m.left[i][a] = conj(m.right[i][a]);
        }
    }
    for (int a = 0; a < m.size; a++)
        for (int b = a + 1; b < m.size; b++)
            if (a != SD_HIGGSINO_D || b != SD_HIGGSINO_U) {
                change_entry(&m, a, b, rule, lagrangian[a][b], SD_ELECTROWEAK_LOOP);
                m.change[b][a] = m.change[a][b];
            }
    m = rediagonalised(&m);
    for (int i = 0; i < m.size; i++)
        memcpy(model->mixing.neutralino[i], m.right[i], sizeof model->mixing.neutralino[i]);
}

static void vary_charginos(sd_model *model, entry_rule *rule)
{
    const sd_parameters *p = &model->parameters;
    mass_matrix m = {.size = SD_CHARGINOS};
    for (int i = 0; i < m.size; i++) {
        m.mass[i] = model->mass[SD_CHARGINO + i];
        for (int a = 0; a < m.size; a++) {
            m.left[i][a] = conj(model->mixing.u[i][a]);
            m.right[i][a] = model->mixing.v[i][a];
        }
    }
    change_entry(&m, 0, 1, rule, p->g * sd_vev_of(p, SD_UP_TYPE), SD_ELECTROWEAK_LOOP);
    change_entry(&m, 1, 0, rule, p->g * sd_vev_of(p, SD_DOWN_TYPE), SD_ELECTROWEAK_LOOP);
    m = rediagonalised(&m);
    for (int i = 0; i < m.size; i++)
        for (int a = 0; a < m.size; a++) {
            model->mixing.u[i][a] = conj(m.left[i][a]);
            model->mixing.v[i][a] = m.right[i][a];
        }
}

/* The entry between the left and the right sfermion of the third generation. */
static double complex left_right_entry(const sd_parameters *p, sd_matter_type type)
{
    const double other_vev = sd_vev_of(p, type == SD_UP_TYPE ? SD_DOWN_TYPE : SD_UP_TYPE);
    return sd_vev_of(p, type) * p->trilinear[type][2][2] -
           conj(sd_higgsino_mass(p)) * p->yukawa[type][2] * other_vev;
}

static void vary_sfermions(sd_model *model, sd_matter_type type, entry_rule *rule)
{
    mass_matrix m = {.size = SD_SFERMIONS};
    for (int i = 0; i < m.size; i++)
        m.mass[i] = sd_sq(model->mass[SD_SDOWN + (int)type * SD_SFERMIONS + i]);
    memcpy(m.left, model->mixing.sfermion[type], sizeof m.left);
    memcpy(m.right, model->mixing.sfermion[type], sizeof m.right);
    change_entry(&m, RIGHT_THIRD, LEFT_THIRD, rule, left_right_entry(&model->parameters, type),
                 type == SD_LEPTON_TYPE ? SD_ELECTROWEAK_LOOP : SD_STRONG_LOOP);
    m.change[LEFT_THIRD][RIGHT_THIRD] = conj(m.change[RIGHT_THIRD][LEFT_THIRD]);
    m = rediagonalised(&m);
    memcpy(model->mixing.sfermion[type], m.right, sizeof m.right);
}

static void vary(sd_model *model, entry_rule *rule)
{
    vary_neutralinos(model, rule);
    vary_charginos(model, rule);
    for (sd_matter_type type = 0; type < SD_TYPES; type++)
        vary_sfermions(model, type, rule);
}

static double complex of_lagrangian(double complex implied, double complex lagrangian, double loop)
{
    (void)implied, (void)loop;
    return lagrangian;
}

static double complex with_loop(double complex implied, double complex lagrangian, double loop)
{
    return implied + loop * lagrangian;
}

void sd_mix_as_lagrangian(sd_model *model)
{
    vary(model, of_lagrangian);
}

void sd_mix_with_another_loop(sd_model *model)
{
    vary(model, with_loop);
}
