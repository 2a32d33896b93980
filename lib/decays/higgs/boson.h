/* A decaying Higgs boson, with the Standard Model's inputs as its scheme chooses them. */
#ifndef SD_DECAYS_HIGGS_BOSON_H
#define SD_DECAYS_HIGGS_BOSON_H

#include "decays/parent.h"
#include "two_body/off_shell.h"

typedef struct {
    sd_parent *parent;
    const sd_model *model;
    const sd_higgs_rules *rules;
    sd_higgs_qcd qcd; /* that of the rules, unless the caller has switched it off */
    double mass, v;
    int flavours;         /* never below five, so that no width jumps at a light quark's mass */
    sd_qcd_point at_mass; /* of the Standard Model */
    double beyond_nlo;    /* the higher orders of the factor for massless quarks, or 0 */
    double alpha, alpha_s, sin2_theta;
    /* A neutral boson has the vertex left = conj(right) = -(m/v) reduced with each fermion.
     * For H+ these are the values of a pure doublet pseudoscalar, its partner under SU(2). */
    double complex reduced[SD_NEUTRINO - SD_DOWN];
    double reduced_uncertainty[SD_NEUTRINO - SD_DOWN]; /* relative, from sparticle loops */
    double reduced_vector; /* the coupling to W W and Z Z over the Standard Model's */
} sd_higgs;

/* The parent is a Higgs boson, or the top, which sees the couplings of `boson` at its own mass. */
sd_higgs sd_higgs_of(sd_parent *parent, sd_particle boson);

double sd_fermion_mass(const sd_higgs *h, sd_particle fermion, sd_mass_choice choice);

/* The vertex of H+ with the quarks or leptons (up, anti down), for these masses in the Yukawa
 * couplings. */
sd_chiral sd_charged_coupling(const sd_higgs *h, sd_particle up, sd_particle down, double m_up,
                              double m_down);

/* g and g' in the vertices of W, Z and photon. */
typedef struct {
    double g, g_prime;
} sd_vector_couplings;

sd_vector_couplings sd_vector_couplings_of(const sd_parameters *p);

/* Records a two-body line, with the relative uncertainty of its width. */
void sd_add_higgs_line(const sd_higgs *h, sd_state a, sd_state b, double width, double uncertainty);

/* Warns if the boson is within a width of a threshold that its scheme takes as sharp. */
void sd_warn_at_sharp_threshold(const sd_higgs *h, double threshold, sd_unstable daughter);

/* The families of modes. */
void sd_add_neutral_higgs_to_fermions(const sd_higgs *h);
void sd_add_charged_higgs_to_fermions(const sd_higgs *h);
void sd_add_higgs_to_vector_pairs(const sd_higgs *h);
void sd_add_higgs_to_scalar_and_vector(const sd_higgs *h);
void sd_add_higgs_loop_modes(const sd_higgs *h);

/* For a quark or a charged lepton. */
static inline sd_matter_type sd_type_of(sd_particle fermion)
{
    return fermion < SD_UP ? SD_DOWN_TYPE : fermion < SD_LEPTON ? SD_UP_TYPE : SD_LEPTON_TYPE;
}

static inline int sd_generation_of(sd_particle fermion)
{
    return (int)((unsigned)(fermion - SD_DOWN) % SD_GENERATIONS);
}

static inline bool sd_is_quark(sd_particle p)
{
    return p >= SD_DOWN && p < SD_LEPTON;
}

static inline sd_quark sd_quark_of(sd_particle quark)
{
    return (sd_quark)(2 * sd_generation_of(quark) + (sd_type_of(quark) == SD_UP_TYPE));
}

static inline double complex sd_reduced_coupling(const sd_higgs *h, sd_particle fermion)
{
    return h->reduced[fermion - SD_DOWN];
}

static inline bool sd_is_heavy_quark(sd_particle p)
{
    return p == SD_CHARM || p == SD_BOTTOM || p == SD_TOP;
}

static inline bool sd_has_off_shell_modes(const sd_higgs *h)
{
    return h->rules->off_shell_modes && h->parent->settings->three_body;
}

#endif
