/* Neutralinos, charginos and the gluino: positive masses, with the signs moved to the mixings. */
#include "model/reader.h"

static void require_masses(sd_reader *r, sd_particle first, int count, const char *block)
{
    for (sd_particle p = first; p < first + count; p++)
        if (!r->model->present[p])
            sd_fail(r->report, SD_ERROR_SPECTRUM,
                    "MASS %d is missing; give a mass for each of the %d rows of %s, a large one "
                    "for a decoupled state",
                    sd_particles[p].pdg, count, block);
}

static void require_mixing(sd_reader *r, const char *block, int size, sd_matrix *mixing)
{
    if (!sd_read_mixing(&r->source, block, size, size, mixing))
        sd_fail(r->report, SD_ERROR_SPECTRUM,
                "block %s is missing, and masses alone do not fix the couplings; give the full "
                "output of a spectrum generator",
                block);
}

/* left^T diag(mass) right */
static sd_matrix rebuild(const sd_matrix *left, const double mass[], const sd_matrix *right)
{
    sd_matrix m = {.rows = left->rows, .columns = left->rows};
    for (int k = 0; k < m.rows; k++)
        for (int i = 0; i < m.rows; i++) {
            const double complex weight = mass[k] * left->at[k][i];
            for (int j = 0; j < m.rows; j++)
                m.at[i][j] += weight * right->at[k][j];
        }
    return m;
}

static void read_neutralinos(sd_reader *r)
{
    const int count = r->has_singlet ? SD_NEUTRALINOS : SD_NEUTRALINOS - 1;
    const bool is_in_nmix = !r->has_singlet || (!sd_find_block(r->source.document, "NMNMIX") &&
                                                sd_block_extent(&r->source, "NMIX", 0) == count);
    const char *block = is_in_nmix ? "NMIX" : "NMNMIX";
    sd_matrix n;
    require_mixing(r, block, count, &n);
    require_masses(r, SD_NEUTRALINO, count, block);
    for (int i = 0; i < count; i++)
        for (int j = 0; j < count; j++) {
            if (r->negative[SD_NEUTRALINO + i])
                n.at[i][j] *= I;
            r->model->mixing.neutralino[i][j] = n.at[i][j];
        }
    r->neutralino = rebuild(&n, &r->model->mass[SD_NEUTRALINO], &n);
}

static void read_charginos(sd_reader *r)
{
    sd_matrix u, v;
    require_mixing(r, "UMIX", SD_CHARGINOS, &u);
    require_mixing(r, "VMIX", SD_CHARGINOS, &v);
    require_masses(r, SD_CHARGINO, SD_CHARGINOS, "UMIX");
    for (int i = 0; i < SD_CHARGINOS; i++)
        for (int j = 0; j < SD_CHARGINOS; j++) {
            if (r->negative[SD_CHARGINO + i])
                v.at[i][j] = -v.at[i][j];
            r->model->mixing.u[i][j] = u.at[i][j];
            r->model->mixing.v[i][j] = v.at[i][j];
        }
    r->chargino = rebuild(&u, &r->model->mass[SD_CHARGINO], &v);
}

void sd_read_ino_mixing(sd_reader *r)
{
    read_neutralinos(r);
    read_charginos(r);
}

/* SARAH keeps the gluino's mass positive and its phase in PHASES 1: M3 = |M3|/phase^2. */
static double complex gluino_mass_with_phase(sd_reader *r)
{
    sd_list phases;
    sd_read_list(&r->source, "PHASES", &phases);
    const double complex phase = conj(sd_phase_of(sd_value_or(&phases, 1, 1.0)));
    return (r->negative[SD_GLUINO] ? -1.0 : 1.0) * phase * phase * r->model->mass[SD_GLUINO];
}

static double complex gaugino_mass(sd_reader *r, int entry)
{
    if (r->msoft.given[entry])
        return r->msoft.value[entry];
    sd_list extpar;
    sd_read_weak_scale_input(r, &extpar);
    const double complex m = extpar.given[entry] ? extpar.value[entry]
                             : entry == 3        ? gluino_mass_with_phase(r)
                                                 : r->neutralino.at[entry - 1][entry - 1];
    sd_warn(r->report, "MSOFT %d is missing: M%d is taken as %.4g GeV, from %s", entry, entry,
            creal(m), extpar.given[entry] ? "EXTPAR" : "the masses and mixings");
    return m;
}

void sd_read_gaugino_masses(sd_reader *r)
{
    sd_parameters *p = &r->model->parameters;
    sd_read_list(&r->source, "MSOFT", &r->msoft);
    p->m1 = gaugino_mass(r, 1);
    p->m2 = gaugino_mass(r, 2);
    p->m3 = gaugino_mass(r, 3);

    /* The phase of M3 is physical. A sign in MASS repeats it in some files and not in others. */
    const double complex m3 = p->m3 != 0.0 ? p->m3 : gluino_mass_with_phase(r);
    r->model->mixing.gluino = csqrt(sd_phase_of(m3));
    if (r->negative[SD_GLUINO] && creal(m3) > 0.0 && cimag(m3) == 0.0)
        sd_warn(r->report, "MASS 1000021 is negative but M3 is positive: the sign of M3 is used");
}
