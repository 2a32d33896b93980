/* The sfermions at tree level. Only the third generation has fermion masses, and mixes. */
#include "spectrum/eigen.h"
#include "spectrum/point.h"
#include "table/names.h"

enum { LEFT = 2, RIGHT = 5 };

static const struct {
    int left, right; /* entries of EXTPAR */
    double isospin, charge;
} fields[SD_TYPES] = {[SD_DOWN_TYPE] = {SD_IN_M_Q, SD_IN_M_D, -0.5, -1.0 / 3},
                      [SD_UP_TYPE] = {SD_IN_M_Q, SD_IN_M_U, 0.5, 2.0 / 3},
                      [SD_LEPTON_TYPE] = {SD_IN_M_L, SD_IN_M_E, -0.5, -1.0}};

void sd_set_scalar_mass(sd_point *point, sd_particle scalar, double mass2, const char *inputs)
{
    const int pdg = sd_particles[scalar].pdg;
    if (!(mass2 > 0))
        sd_fail(point->report, SD_ERROR_SPECTRUM,
                "%s (%d) is a tachyon, with a squared mass of %.4g GeV^2; change %s",
                sd_name_of((sd_naming){.singlet = point->has_singlet}, pdg), pdg, mass2, inputs);
    point->model.present[scalar] = true;
    point->model.mass[scalar] = sqrt(fabs(mass2));
}

/* The soft mass, which is a signed root, and the D term. */
static double diagonal(const sd_point *point, int entry, double isospin, double charge)
{
    const sd_parameters *p = &point->model.parameters;
    const double soft = point->input[entry];
    const double coupling = isospin * sd_sq(p->g) - (charge - isospin) * sd_sq(p->g_prime);
    return soft * fabs(soft) + coupling * (sd_sq(point->higgs.vd) - sd_sq(point->higgs.vu)) / 2;
}

static sd_symmetric mass_matrix(const sd_point *point, sd_matter_type type, int generation)
{
    const sd_parameters *p = &point->model.parameters;
    const double m2 = sd_sq(p->yukawa[type][generation] * sd_vev_of(p, type));
    const double isospin = fields[type].isospin, charge = fields[type].charge;
    return (sd_symmetric){2,
                          {{m2 + diagonal(point, fields[type].left + generation, isospin, charge)},
                           {generation == 2 ? creal(sd_tree_level_right_left(p, type)) : 0.0,
                            m2 + diagonal(point, fields[type].right + generation, 0, -charge)}}};
}

void sd_set_unmixed_sfermions(sd_point *point)
{
    const char *inputs = "its soft mass in EXTPAR 31 to 49";
    for (int g = 0; g < SD_GENERATIONS; g++) {
        for (sd_matter_type type = 0; type < SD_TYPES; type++) {
            const sd_symmetric m2 = mass_matrix(point, type, g);
            /* Of the third generation, the lighter state has the first code. */
            const int exchanged = g == 2 && m2.at[1][1] < m2.at[0][0];
            for (int side = 0; side < 2; side++) {
                const int state = g + SD_GENERATIONS * (side ^ exchanged);
                sd_set_scalar_mass(point, sd_first_sfermion(type) + state, m2.at[side][side],
                                   inputs);
                point->model.mixing.sfermion[type][state][g + SD_GENERATIONS * side] = 1;
            }
        }
        sd_set_scalar_mass(point, SD_SNEUTRINO + g, diagonal(point, SD_IN_M_L + g, 0.5, 0), inputs);
    }
}

void sd_diagonalise_sfermions(sd_point *point)
{
    for (sd_matter_type type = 0; type < SD_TYPES; type++) {
        const sd_eigensystem pair = sd_eigensystem_of(mass_matrix(point, type, 2), SD_BY_VALUE);
        for (int i = 0; i < 2; i++) {
            const int state = i == 0 ? LEFT : RIGHT;
            sd_set_scalar_mass(point, sd_first_sfermion(type) + state, pair.value[i],
                               "its soft masses, its A term, mu or tan(beta) in EXTPAR");
            point->model.mixing.sfermion[type][state][LEFT] = pair.row[i][0];
            point->model.mixing.sfermion[type][state][RIGHT] = pair.row[i][1];
        }
    }
}
