/* The work on one decaying particle, which each family of modes adds its channels to. */
#ifndef SD_DECAYS_PARENT_H
#define SD_DECAYS_PARENT_H

#include "couplings/vertices.h"
#include "decays/decays.h"
#include "decays/scheme.h"

typedef struct sd_propagators sd_propagators;
typedef struct sd_yukawa_thresholds sd_yukawa_thresholds;

typedef struct {
    sd_state state;
    double mass;
    const sd_model *model; /* with the scheme's masses in the kinematics */
    const sd_settings *settings;
    const sd_qcd *qcd;
    const sd_parameters *parameters; /* the scheme's choice for this parent */
    sd_vertices *vertices;           /* built from `parameters` */
    sd_propagators *propagators;     /* shared with the other parents */
    sd_arena *arena;                 /* lasts until the next parent */
    sd_report *report;
    sd_table *table;
    sd_yukawa_thresholds *thresholds; /* shared with the other parents */
    double width;                     /* the sum of the channels so far */
    double slow_quark_width;          /* the part of it in which quarks have too little energy */
} sd_parent;

/* Records a channel; one of width 0 is left out. No final state may be added twice. */
void sd_add_channel(sd_parent *parent, const sd_state *daughters, int count, double width);

/* The same with hadrons beside the daughters: their PDG codes, which end with 0. */
void sd_add_hadronic_channel(sd_parent *parent, const sd_state *daughters, int count,
                             const int *hadrons, double width);

/* A family that knows the relative uncertainty of a two-body channel better than the general rules
 * of uncertainty/orders.h says so here. Nothing happens unless uncertainties are wanted. */
void sd_note_uncertainty(sd_parent *parent, sd_state a, sd_state b, double relative);

/* The tree-level width of the parent through one of its vertices, with the factors for colour and
 * identical daughters; 0 if it is closed. */
double sd_tree_width(const sd_parent *parent, const sd_vertex *vertex);

/* The same for any state. */
double sd_vertex_width(const sd_model *model, sd_state s, const sd_vertex *vertex);

/* The sum over the daughters' colours, averaged over those of s. */
double sd_colour_factor(sd_state s, sd_state a, sd_state b);

/* The families of modes. */
void sd_add_two_body_modes(sd_parent *parent);
void sd_add_gravitino_modes(sd_parent *parent);
void sd_add_radiative_modes(sd_parent *parent);
void sd_add_hadronic_modes(sd_parent *parent);
void sd_add_off_shell_tau_modes(sd_parent *parent);
void sd_add_stop_flavour_modes(sd_parent *parent); /* last: it warns by its branching ratio */

/* A Higgs boson to quarks, leptons and gauge bosons, and to another Higgs boson with a W or Z. */
void sd_add_higgs_to_standard_model(sd_parent *parent);
bool sd_is_higgs_to_scalar_and_vector(sd_state s, const sd_vertex *vertex);

/* The top to a quark and a W or an H+, in a scheme that corrects these modes. */
void sd_add_top_to_bosons(sd_parent *top);
bool sd_is_top_to_boson(const sd_parent *parent, const sd_vertex *vertex);

#endif
