/* Three-body decays to and of a gravitino, with the couplings and units of two_body/gravitino.h.
 * Where a resonance is open, each width is what is left once its two-body mode is taken out,
 * and may be negative. */
#ifndef SD_MANY_BODY_GRAVITINO_H
#define SD_MANY_BODY_GRAVITINO_H

#include "kinematics/virtuality.h"
#include "two_body/gravitino.h"

/* A vector between the supercurrent and a pair of fermions. */
typedef struct {
    sd_pole pole;
    sd_supercurrent current;
    sd_chiral pair;
} sd_vector_exchange;

/* A fermion to the gravitino and a pair, or the gravitino to a fermion and a pair. */
typedef struct {
    bool of_gravitino;
    double m_fermion, m_gravitino, m1, m2;
    sd_vector_exchange massive, photon; /* A photon that couples needs m1 > 0. */
} sd_gravitino_pair;

double sd_width_gravitino_pair(const sd_gravitino_pair *decay);

/* The vertices are those of scalar -> gravitino fermion vector, through each kind of line. */
enum { SD_MOST_LINES = 6 };
typedef struct {
    bool of_gravitino; /* which decays to the fermion, the vector and the scalar's antiparticle */
    double m_scalar, m_gravitino, m_fermion, m_vector;
    /* scalar -> resonance gravitino, resonance -> fermion vector */
    struct {
        sd_pole pole;
        sd_chiral overlap, gauge;
    } resonance;
    /* scalar -> scalar' vector, scalar' -> fermion gravitino */
    struct {
        double mass;
        double complex gauge;
        sd_chiral overlap;
    } scalars[SD_MOST_LINES];
    /* scalar -> fermion ino, ino -> gravitino vector */
    struct {
        double mass;
        sd_chiral yukawa;
        sd_supercurrent current;
    } inos[SD_MOST_LINES];
    int scalar_count, ino_count;
} sd_gravitino_emission;

/* 0 if one of the scalars or inos can go on shell. */
double sd_width_gravitino_emission(const sd_gravitino_emission *decay);

#endif
