#include "decays/higgs/uncertainty.h"

#include "qcd/higgs_quarks.h"

/* One electroweak loop, and that with the logarithms of sparticles. */
static const double electroweak = 0.03, electroweak_in_loops = 0.05;

/* A loop of light quarks or of squarks has the QCD factor of a heavy particle. */
static const double borrowed_factor = 0.15;

/* The costly estimates are made only on request. */
static bool is_wanted(const sd_higgs *h)
{
    return h->parent->settings->notes && h->qcd == SD_QCD_RESUMMED;
}

static double combined(double a, double b)
{
    return sqrt(a * a + b * b);
}

/* Rises to SD_MISSING_HADRONIC below a few GeV, as a power correction does. */
static double hadronic(const sd_higgs *h)
{
    return SD_MISSING_HADRONIC / (1 + sd_sq(sd_sq(h->mass / 2)));
}

double sd_quark_scale_uncertainty(const sd_higgs *h)
{
    if (!is_wanted(h))
        return 0.0;
    const sd_qcd_series series = sd_massless_quark_series(h->flavours);
    return sd_series_uncertainty(h->parent->qcd, &series, h->mass);
}

/* Towards the threshold the massless orders drop out, and the term in a^2 is missing. The loops
 * of squarks and gluino that Delta does not hold are of order a. */
double sd_fermion_pair_uncertainty(const sd_higgs *h, sd_particle down, double scale_uncertainty,
                                   double threshold)
{
    if (!h->parent->settings->notes)
        return 0.0;
    const double coupling = combined(electroweak, 2 * h->reduced_uncertainty[down - SD_DOWN]);
    if (!sd_is_quark(down))
        return coupling;
    const double a = h->at_mass.a, closeness = fmin(sd_sq(threshold / h->mass), 1.0);
    const double masses = sd_massless_quark_series(h->flavours).c[2] * a * a * 2 * closeness;
    return combined(combined(coupling, scale_uncertainty),
                    combined(masses, combined(a, hadronic(h))));
}

/* The next order is a quarter of the first for t -> b W. */
double sd_top_uncertainty(const sd_higgs *h, sd_particle quark, double correction)
{
    return combined(correction / 4, quark == SD_NO_PARTICLE
                                        ? electroweak
                                        : sd_fermion_pair_uncertainty(h, quark, 0, 0));
}

/* A small coupling is a mixing angle, which is itself largely a one-loop effect. */
double sd_vector_uncertainty(double reduced)
{
    return combined(electroweak, 2 * SD_NEXT_ORDER * fmax(1 - sd_sq(reduced), 0.0));
}

static double size_of(sd_loop_amplitude amplitude)
{
    return sqrt(sd_abs2(amplitude.even) + sd_abs2(amplitude.odd));
}

/* The share of a part in the total, which cancellations raise. */
static double share_of(double part, sd_loop_amplitude total)
{
    return part > 0 ? part / combined(size_of(total), part / 3) : 0.0;
}

double sd_photon_uncertainty(const sd_higgs *h, sd_loop_amplitude total)
{
    const double quarks = sqrt(sd_abs2(sd_reduced_coupling(h, SD_TOP))) / h->v;
    return combined(combined(electroweak_in_loops, hadronic(h)),
                    2 * h->at_mass.a * share_of(quarks, total));
}

double sd_gluon_uncertainty(const sd_higgs *h, const sd_qcd_series *series, sd_loop_amplitude total,
                            sd_loop_amplitude light_quarks, sd_loop_amplitude squarks)
{
    if (!is_wanted(h))
        return 0.0;
    const double scale = sd_series_uncertainty(h->parent->qcd, series, h->mass);
    const double rest = share_of(combined(size_of(light_quarks), size_of(squarks)), total);
    return combined(combined(electroweak_in_loops, scale),
                    combined(2 * borrowed_factor * rest, hadronic(h)));
}
