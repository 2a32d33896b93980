#include "decays/higgs/hadrons.h"

#include "decays/higgs/uncertainty.h"
#include "qcd/higgs_etas.h"
#include "two_body/two_body.h"

enum { PI_ZERO = 111, PI_PLUS = 211, ETA = 221, K_ZERO = 311, K_PLUS = 321 };

static const double partons_from = 1.0, partons_alone = 2.0;
/* Above the threshold of open flavour, in GeV. */
static const double mesons_until = 2.0, free_quarks_from = 10.0;

double sd_parton_share(const sd_higgs *h)
{
    return h->rules->hadrons
               ? sd_smooth_step((h->mass - partons_from) / (partons_alone - partons_from))
               : 1.0;
}

double sd_hadronised_mass(const sd_higgs *h, sd_particle quark, double pole)
{
    if (!h->rules->hadrons || (quark != SD_CHARM && quark != SD_BOTTOM))
        return pole;
    const double meson = fmax(quark == SD_BOTTOM ? SD_B_MESON_MASS : SD_D_MESON_MASS, pole);
    const double excess = h->mass - 2 * meson - mesons_until;
    return meson + (pole - meson) * sd_smooth_step(excess / (free_quarks_from - mesons_until));
}

static sd_light_couplings light_couplings(const sd_higgs *h, sd_loop_amplitude squarks)
{
    const double complex heavy = sd_reduced_coupling(h, SD_CHARM) +
                                 sd_reduced_coupling(h, SD_BOTTOM) + sd_reduced_coupling(h, SD_TOP);
    return (sd_light_couplings){
        .up = sd_reduced_coupling(h, SD_UP) / h->v,
        .down = sd_reduced_coupling(h, SD_DOWN) / h->v,
        .strange = sd_reduced_coupling(h, SD_STRANGE) / h->v,
        .heavy = heavy / h->v + 0.75 * creal(squarks.even),
        .m_up = h->model->sm.m_up,
        .m_down = h->model->sm.m_down,
        .m_strange = h->model->sm.m_strange,
    };
}

/* The codes end with 0. */
static void add_mesons(const sd_higgs *h, const int *codes, double width)
{
    sd_add_hadronic_channel(h->parent, NULL, 0, codes, width * (1 - sd_parton_share(h)));
}

/* The widths through the pi0 and through the etas add without interference. */
static void add_three_body_modes(const sd_higgs *h, sd_three_pion_widths pion, const double *etas)
{
    add_mesons(h, (int[]){PI_PLUS, -PI_PLUS, PI_ZERO, 0},
               pion.charged + etas[SD_TO_CHARGED_PIONS_AND_NEUTRAL]);
    add_mesons(h, (int[]){PI_ZERO, PI_ZERO, PI_ZERO, 0},
               pion.neutral + etas[SD_TO_THREE_NEUTRAL_PIONS]);
    add_mesons(h, (int[]){ETA, PI_PLUS, -PI_PLUS, 0}, etas[SD_TO_CHARGED_PIONS_AND_ETA]);
    add_mesons(h, (int[]){ETA, PI_ZERO, PI_ZERO, 0}, etas[SD_TO_NEUTRAL_PIONS_AND_ETA]);
    sd_add_hadronic_channel(h->parent, (sd_state[]){sd_state_of(SD_PHOTON)}, 1,
                            (int[]){PI_PLUS, -PI_PLUS, 0},
                            etas[SD_TO_CHARGED_PIONS_AND_PHOTON] * (1 - sd_parton_share(h)));
}

sd_loop_amplitude sd_add_higgs_to_mesons(const sd_higgs *h, sd_loop_amplitude squarks)
{
    sd_loop_amplitude photons = {0};
    if (sd_parton_share(h) == 1)
        return photons;
    const sd_light_couplings c = light_couplings(h, squarks);
    const sd_scalar_form_factors f = sd_scalar_form_factors_of(h->mass, &c);
    const double pions = sd_width_s_ss(h->mass, SD_PION_MASS, SD_PION_MASS, f.pions);
    const double kaons = sd_width_s_ss(h->mass, SD_KAON_MASS, SD_KAON_MASS, f.kaons);
    add_mesons(h, (int[]){PI_PLUS, -PI_PLUS, 0}, pions);
    add_mesons(h, (int[]){PI_ZERO, PI_ZERO, 0}, pions / 2);
    add_mesons(h, (int[]){K_PLUS, -K_PLUS, 0}, kaons);
    add_mesons(h, (int[]){K_ZERO, -K_ZERO, 0}, kaons);

    const sd_eta_mixing etas = sd_eta_mixing_of(h->mass, &c);
    add_three_body_modes(h, sd_three_pion_widths_of(h->mass, &c), etas.width);

    sd_loop_amplitude hadrons = sd_hadronic_photon_amplitude(h->mass, &c);
    hadrons.odd += etas.photons;
    sd_loop_add(&photons, 1 - sd_parton_share(h), hadrons);
    return photons;
}

/* From the lightest quarkonium to the last narrow one above the threshold. */
static bool is_near_quarkonia(double mass)
{
    return (mass > 2.9 && mass < 4.5) || (mass > 9.2 && mass < 11.1);
}

void sd_warn_of_hadronic_effects(const sd_higgs *h)
{
    const int pdg = sd_pdg_of(h->parent->state);
    if (is_near_quarkonia(h->mass))
        sd_warn(h->parent->report,
                "Higgs boson %d, at %.3g GeV, mixes with quarkonia, which is left out: its "
                "hadronic width may be larger by a factor of several, and more on a resonance",
                pdg, h->mass);
    else if (h->mass < 2.9)
        sd_warn(h->parent->report,
                "Higgs boson %d, at %.3g GeV, decays to hadrons and photons with widths that are "
                "uncertain by a factor of several, and more near a meson of its mass%s",
                pdg, h->mass, h->rules->hadrons ? "" : ": this scheme has partons only");
}
