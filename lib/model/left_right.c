/* The third generation's left-right mixing, as the masses and mixings have it and as A and mu
 * have it: the one settles signs and missing terms of the other. */
#include "model/reader.h"

enum { LEFT = 2, RIGHT = 5 };

static double complex mu_term(const sd_parameters *p, sd_matter_type type)
{
    const double other_vev = sd_vev_of(p, type == SD_UP_TYPE ? SD_DOWN_TYPE : SD_UP_TYPE);
    return conj(sd_higgsino_mass(p)) * p->yukawa[type][2] * other_vev;
}

double complex sd_tree_level_right_left(const sd_parameters *p, sd_matter_type type)
{
    return sd_vev_of(p, type) * p->trilinear[type][2][2] - mu_term(p, type);
}

static bool has_both_states(const sd_reader *r, sd_matter_type type)
{
    return creal(r->sfermion[type].at[LEFT][LEFT]) > 0.0 &&
           creal(r->sfermion[type].at[RIGHT][RIGHT]) > 0.0;
}

/* Only for the stop is the result of any use: elsewhere mu tan(beta) swamps A. */
static void derive_trilinear(sd_reader *r, sd_matter_type type)
{
    const sd_type_names *names = &sd_names_of_type[type];
    sd_parameters *p = &r->model->parameters;
    const bool solvable = type == SD_UP_TYPE && p->yukawa[type][2] > 1e-3;
    double complex a_term = 0.0;
    if (solvable) {
        const double complex right_left = r->sfermion[type].at[RIGHT][LEFT];
        p->trilinear[type][2][2] = (right_left + mu_term(p, type)) / sd_vev_of(p, type);
        a_term = p->trilinear[type][2][2] / p->yukawa[type][2];
    }
    sd_warn(r->report, "blocks %s and %s are missing: the %s's A term is taken as %.4g GeV%s",
            names->a_term, names->t_term, names->third_sfermion, creal(a_term),
            solvable ? ", from its masses and mixing" : "");
}

/* Loops can reverse the sign for one or two nearly degenerate pairs, so all three must agree. */
static bool is_reversed(const sd_reader *r)
{
    for (sd_matter_type type = 0; type < SD_TYPES; type++) {
        const double complex tree = sd_tree_level_right_left(&r->model->parameters, type);
        if (cabs(r->sfermion[type].at[RIGHT][LEFT] + tree) >= 0.5 * cabs(tree))
            return false;
    }
    return true;
}

static void negate_right_columns(sd_reader *r)
{
    for (sd_matter_type type = 0; type < SD_TYPES; type++)
        for (int k = 0; k < SD_SFERMIONS; k++) {
            r->model->mixing.sfermion[type][k][RIGHT] *= -1.0;
            r->sfermion[type].at[k][RIGHT] *= -1.0;
            r->sfermion[type].at[RIGHT][k] *= -1.0;
        }
}

/* Loops shift the element by a part of itself, and by a small part of the diagonal. */
static void check_fit(sd_reader *r, sd_matter_type type)
{
    const double complex rebuilt = r->sfermion[type].at[RIGHT][LEFT];
    const double complex tree = sd_tree_level_right_left(&r->model->parameters, type);
    const double diagonal =
        sqrt(creal(r->sfermion[type].at[LEFT][LEFT]) * creal(r->sfermion[type].at[RIGHT][RIGHT]));
    const double slack = (type == SD_LEPTON_TYPE ? 0.02 : 0.04) * diagonal;
    if (cabs(rebuilt - tree) <= 0.5 * fmax(cabs(tree), cabs(rebuilt)) + slack)
        return;
    const sd_type_names *names = &sd_names_of_type[type];
    sd_warn(r->report,
            "the %s masses and mixing do not fit A and mu: they give a left-right element of %.3g "
            "GeV^2, and the parameters %.3g GeV^2. All are used as they stand",
            names->third_sfermion, creal(rebuilt), creal(tree));
}

void sd_settle_left_right_mixing(sd_reader *r)
{
    if (!r->lacks_trilinear[SD_UP_TYPE] && is_reversed(r)) {
        sd_warn(r->report, "the mixing of stops, sbottoms and staus has the opposite sign to that "
                           "of A and mu, as in ISAJET before 7.80: the sign is reversed");
        negate_right_columns(r);
    }
    for (sd_matter_type type = 0; type < SD_TYPES; type++) {
        if (!has_both_states(r, type))
            continue;
        if (r->lacks_trilinear[type])
            derive_trilinear(r, type);
        check_fit(r, type);
    }
}
