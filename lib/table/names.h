/* The names of particles, and their antiparticles. */
#ifndef SD_TABLE_NAMES_H
#define SD_TABLE_NAMES_H

#include <stdbool.h>

/* What decides the names in a spectrum. {0} is the MSSM in SLHA1. */
typedef struct {
    bool mass_ordered; /* The code of a sfermion says nothing of its flavour. */
    bool singlet;      /* The Higgs bosons are numbered. */
} sd_naming;

/* A static string; NULL for an unknown code. */
const char *sd_name_of(sd_naming naming, int pdg);

/* 0 for a name that is unknown, or that would mislead in this spectrum. */
int sd_code_of(sd_naming naming, const char *name);

int sd_antiparticle(int pdg);

#endif
