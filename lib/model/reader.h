/* What the stages of sd_model_read() share. A stage relies on those declared above it. After an
 * error it may go on with harmless values, and the next stage is not run. */
#ifndef SD_MODEL_READER_H
#define SD_MODEL_READER_H

#include "model/blocks.h"
#include "model/read.h"

/* No mass or parameter of dimension one may exceed this, in GeV: widths hold high powers. */
#define SD_MAX_MASS 1e12

/* The rotation from the file's basis to the super-CKM basis with positive Yukawa couplings:
 * y = conj(right) Y left^dagger. */
typedef struct {
    bool needed;     /* The matrices are set only if so. */
    bool transposed; /* The file has the transposes of Y and T. */
    sd_matrix left, right;
} sd_flavour_rotation;

typedef struct {
    sd_source source;
    sd_model *model;
    sd_report *report;

    sd_list modsel, hmix, msoft;
    bool has_singlet;
    bool breaks_z3;
    bool negative[SD_PARTICLES]; /* The sign in MASS. */
    /* Mass matrices, rebuilt from masses and mixings; those of scalars are squared. */
    sd_matrix neutralino, chargino, sfermion[SD_TYPES], sneutrino;
    sd_matrix yukawa[SD_TYPES]; /* As in the file. */
    bool in_gauge_basis;
    sd_flavour_rotation rotation[SD_TYPES];
    bool lacks_trilinear[SD_TYPES];
    const char *lacks_mixing; /* The 6x6 block of a type whose mixing had to be derived. */
    bool has_six_by_six;

    bool has_qcd;
    double quark_mass_factor; /* Running over invariant mass; 0 until it is needed. */
    const char *conventions[SD_MAX_CONVENTIONS];
    int convention_count;
} sd_reader;

void sd_check_scope(sd_reader *r);
void sd_read_masses(sd_reader *r);
void sd_read_standard_model(sd_reader *r);
void sd_read_gravitino(sd_reader *r);
void sd_read_ino_mixing(sd_reader *r);
void sd_read_gauge_couplings(sd_reader *r);
void sd_read_vevs(sd_reader *r);
void sd_read_higgs_bosons(sd_reader *r);
void sd_read_gaugino_masses(sd_reader *r);
void sd_read_higgsino_and_singlet(sd_reader *r);
void sd_read_yukawas(sd_reader *r);
void sd_read_trilinears(sd_reader *r);
void sd_read_sfermion_mixing(sd_reader *r);
void sd_read_ckm(sd_reader *r);
void sd_settle_left_right_mixing(sd_reader *r);
void sd_check_consistency(sd_reader *r);

/* The part of sd_check_scope() that holds for an input card too. */
void sd_check_model(sd_reader *r);

/* All of the stages. */
sd_status sd_reader_run(sd_reader *r, const sd_document *document, sd_model *model,
                        sd_report *report);

/* Records a departure from the accord that was converted without loss; `text` is static. */
void sd_note_convention(sd_reader *r, const char *text);

/* Whether SPINFO 1 holds this word, given in capitals. */
bool sd_generator_is(const sd_reader *r, const char *name);

/* EXTPAR, or an empty list in a model whose input holds at a high scale. */
void sd_read_weak_scale_input(sd_reader *r, sd_list *extpar);

/* The first versions of ISAJET's interface have their own order of MINPAR in gauge mediation. */
bool sd_has_isajet_minpar(const sd_reader *r, const sd_list *minpar);

const sd_qcd *sd_reader_qcd(sd_reader *r);

/* The angle of the CP-even Higgs bosons of the MSSM at tree level, in (-pi/2, 0). */
double sd_tree_level_alpha(double tan_beta, double m_a2, double m_z2);

/* The squared mass matrix of the neutral Higgs bosons, rebuilt, along one real direction of
 * (Hd0, Hu0, S): imaginary components are CP-odd. */
double sd_higgs_mass2_along(const sd_model *model, const double complex direction[]);

/* The third generation's right-left element, as the parameters give it at tree level. */
double complex sd_tree_level_right_left(const sd_parameters *p, sd_matter_type type);

/* Whether some sfermion of this type has parts of two generations. */
bool sd_mixes_generations(const sd_model *model, sd_matter_type type);

/* The names of one type's blocks and particles. */
typedef struct {
    const char *yukawa, *a_term, *t_term;
    const char *two_by_two, *six_by_six;
    const char *left_rotation, *right_rotation;
    const char *third_sfermion;
    int extpar_a_term, msoft_left, msoft_right; /* Entries for the third generation. */
} sd_type_names;

extern const sd_type_names sd_names_of_type[SD_TYPES];

static inline sd_particle sd_first_sfermion(sd_matter_type type)
{
    return SD_SDOWN + SD_SFERMIONS * (int)type;
}

static inline bool sd_reader_failed(const sd_reader *r)
{
    return r->report->status != SD_OK;
}

#endif
