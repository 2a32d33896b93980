#include "decays/stability.h"

#include "decays/propagators.h"
#include "table/table.h"

#include <stdlib.h>

static int thrice_baryon_number(sd_state s)
{
    return sd_numbers_of(s)->colours != 3 ? 0 : s & 1 ? -1 : 1;
}

/* The least mass of Standard Model particles that carry off the baryon number and the charge.
 * Neutrinos see to lepton flavour, and gluons to colour; quark flavour is not conserved. */
static double least_recoil(const sd_model *model, sd_state from, sd_state to)
{
    const int quarks = thrice_baryon_number(from) - thrice_baryon_number(to);
    const int charge = sd_thrice_charge_of(from) - sd_thrice_charge_of(to);
    double least = INFINITY;
    for (int up = 0, down = abs(quarks); down >= 0; up++, down--) {
        const int electrons = abs(charge - (quarks < 0 ? down - 2 * up : 2 * up - down)) / 3;
        least = fmin(least, up * model->mass[SD_UP] + down * model->mass[SD_DOWN] +
                                electrons * model->mass[SD_LEPTON]);
    }
    return least;
}

typedef struct {
    sd_state sparticle;
    double release; /* 0 if no decay is allowed */
} outlet;

/* The decay that releases most energy, among those to sparticles before `end`. */
static outlet widest_outlet(const sd_parent *parent, sd_particle end)
{
    const sd_model *model = parent->model;
    outlet widest = {0};
    for (sd_state s = sd_state_of(SD_SDOWN); s < sd_state_of(end); s++) {
        const double gap = parent->mass - sd_mass_of(model, s);
        if (!model->present[sd_particle_of(s)] || gap <= widest.release)
            continue;
        const double release = gap - least_recoil(model, parent->state, s);
        if (release > widest.release)
            widest = (outlet){s, release};
    }
    return widest;
}

static const char *remedy(const sd_parent *parent)
{
    if (!parent->settings->three_body)
        return "many-body modes are switched off; switch three-body on";
    if (parent->settings->scheme != sd_scheme_named("best"))
        return "this scheme has no such mode; try the scheme best";
    if (sd_numbers_of(parent->state)->colours == 3 && !parent->model->has_ckm)
        return "no mode is open without quark mixing; add Block VCKMIN, or sfermion flavour mixing";
    return "the couplings vanish, or the decay needs more loops or daughters than are computed; "
           "check the mixing matrices for exact zeros, or treat the lifetime as unknown";
}

static bool decays_to_gravitino_alone(const sd_parent *parent)
{
    const sd_decay *decay = sd_table_find(parent->table, sd_pdg_of(parent->state));
    for (int i = 0; i < decay->count; i++)
        if (sd_channel_of(parent->table, decay, i)->daughters[0] != sd_particles[SD_GRAVITINO].pdg)
            return false;
    return true;
}

/* Whether three-body modes are left out that, with the strength of the muon's decay, would outdo
 * a width that is all due to the gravitino. */
static bool is_swamped(const sd_parent *parent, outlet *weak)
{
    const sd_settings *settings = parent->settings;
    const bool has_three_body = settings->three_body && (settings->scheme->modes_beyond_paper ||
                                                         sd_kind_of(parent->state) == SD_AN_INO);
    if (has_three_body || sd_particle_of(parent->state) == SD_GRAVITINO ||
        !decays_to_gravitino_alone(parent))
        return false;
    *weak = widest_outlet(parent, SD_GRAVITINO);
    return sd_sq(parent->model->sm.g_fermi) * pow(weak->release, 5) / (192 * sd_cube(SD_PI)) >
           parent->width;
}

void sd_warn_of_missing_modes(const sd_parent *parent)
{
    if (!sd_is_sparticle(sd_particle_of(parent->state)))
        return;
    const bool stable = parent->width == 0.0;
    outlet open = stable ? widest_outlet(parent, SD_PARTICLES) : (outlet){0};
    if (stable ? open.release > 0 : is_swamped(parent, &open))
        sd_warn(
            parent->report, "particle %d %s, but can decay to %d, which is %.3g GeV lighter: %s",
            sd_pdg_of(parent->state), stable ? "comes out stable" : "has only its gravitino modes",
            abs(sd_pdg_of(open.sparticle)),
            parent->mass - sd_mass_of(parent->model, open.sparticle), remedy(parent));
}
