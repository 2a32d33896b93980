/* The cubic terms of the Lagrangian in gauge eigenstates, with two-component spinors. */
#ifndef TESTS_LAGRANGIAN_LAGRANGIAN_H
#define TESTS_LAGRANGIAN_LAGRANGIAN_H

#include "fields.h"

/* Each term stands for itself plus its h.c. */
typedef enum {
    SD_PRODUCT, /* a b c; two spinors are contracted with each other */
    SD_CURRENT  /* (a sigmabar^mu b) c_mu, or i (a d^mu b - b d^mu a) c_mu */
} sd_term_kind;

typedef struct {
    double complex value;
    sd_field field[3];
    sd_term_kind kind;
} sd_term;

/* The general NMSSM has fewer terms than this. */
enum { SD_MOST_TERMS = 768 };

typedef struct {
    const sd_parameters *parameters;
    double complex vacuum_value[SD_FIELDS]; /* set for the neutral Higgs fields */
    int count;
    sd_term terms[SD_MOST_TERMS];
} sd_lagrangian;

void sd_write_lagrangian(sd_lagrangian *l, const sd_parameters *p, bool with_gravitino);

/* Its sectors. */
void sd_write_superpotential_terms(sd_lagrangian *l);
void sd_write_soft_terms(sd_lagrangian *l);
void sd_write_gauge_terms(sd_lagrangian *l);
void sd_write_supercurrent(sd_lagrangian *l);

static inline void sd_add_term(sd_lagrangian *l, sd_term_kind kind, double complex value,
                               sd_field a, sd_field b, sd_field c)
{
    if (value != 0.0)
        l->terms[l->count++] = (sd_term){value, {a, b, c}, kind};
}

/* A sum of terms value a b in bosons, in which b may be SD_NO_FIELD. */
typedef struct {
    int count;
    struct {
        double complex value;
        sd_field a, b;
    } terms[SD_SUPERFIELDS];
} sd_quadratic;

static inline void sd_quadratic_add(sd_quadratic *q, double complex value, sd_field a, sd_field b)
{
    if (value == 0.0)
        return;
    q->terms[q->count].value = value;
    q->terms[q->count].a = a;
    q->terms[q->count++].b = b;
}

/* Adds the part of weight |q|^2 that is cubic in the fields once the vevs are taken out. */
void sd_add_square(sd_lagrangian *l, double weight, const sd_quadratic *q);

/* The same, with half as many terms, for a q of which each term is real: value adjoint(b) b. */
void sd_add_real_square(sd_lagrangian *l, double weight, const sd_quadratic *q);

#endif
