/* The gravitino's mass, from MASS or from the mechanism that breaks supersymmetry. */
#include "model/reader.h"

/* In GeV. A width to the gravitino has the square of its mass in the denominator. */
#define MIN_GRAVITINO_MASS 1e-18
#define REDUCED_PLANCK_MASS 2.435e18

enum { GAUGE_MEDIATION = 2, ANOMALY_MEDIATION = 3 };

static bool is_lighter_than_a_sparticle(const sd_model *model, double mass)
{
    for (sd_particle p = SD_SDOWN; p < SD_GRAVITINO; p++)
        if (model->mass[p] > mass)
            return true;
    return false;
}

/* c_grav Lambda M_mess/(sqrt3 M_Planck) */
static double mass_in_gauge_mediation(sd_reader *r, const sd_list *minpar)
{
    const double c_grav = sd_real_or(minpar, sd_has_isajet_minpar(r, minpar) ? 7 : 6, 1.0);
    const double f = c_grav * sd_real_or(minpar, 1, 0.0) * sd_real_or(minpar, 2, 0.0);
    const double mass = fabs(f) / (sqrt(3.0) * REDUCED_PLANCK_MASS);
    if (mass > 0.0)
        sd_warn(r->report,
                "MASS 1000039 is missing: the gravitino's mass is taken as %.4g GeV, from Lambda, "
                "the messenger mass and c_grav = %g in MINPAR",
                mass, c_grav);
    else
        sd_warn(r->report, "the model is gauge mediation, but neither MASS 1000039 nor MINPAR "
                           "gives the gravitino's mass: decays to it are left out");
    return mass;
}

static double mass_in_anomaly_mediation(sd_reader *r, const sd_list *minpar)
{
    const double mass = fabs(sd_real_or(minpar, 2, 0.0));
    if (mass > 0.0 && is_lighter_than_a_sparticle(r->model, mass))
        sd_warn(r->report,
                "MASS 1000039 is missing: the gravitino's mass is taken as %g GeV, from MINPAR 2",
                mass);
    return mass;
}

/* 0 if there is none. */
static double derived_mass(sd_reader *r)
{
    const double mechanism = sd_real_or(&r->modsel, 1, 0.0);
    if (mechanism != GAUGE_MEDIATION && mechanism != ANOMALY_MEDIATION) {
        if (r->model->present[SD_GRAVITINO])
            sd_warn(r->report, "MASS 1000039 is 0, which would make every width to the gravitino "
                               "infinite: decays to it are left out");
        return 0.0;
    }
    sd_list minpar;
    sd_read_list(&r->source, "MINPAR", &minpar);
    return mechanism == GAUGE_MEDIATION ? mass_in_gauge_mediation(r, &minpar)
                                        : mass_in_anomaly_mediation(r, &minpar);
}

void sd_read_gravitino(sd_reader *r)
{
    double *mass = &r->model->mass[SD_GRAVITINO];
    if (*mass == 0.0)
        *mass = derived_mass(r);
    r->model->present[SD_GRAVITINO] = *mass > 0.0;
    if (*mass > 0.0)
        sd_within(&r->source, "MASS", 1000039, "the gravitino's mass", *mass, MIN_GRAVITINO_MASS,
                  1e19);
}
