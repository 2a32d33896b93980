/* Coordinates for four-body phase space: the masses of two groups of daughters, and three more.
 * Each lane has its own two masses. */
#ifndef SD_MANY_BODY_FOUR_BODY_CHARTS_H
#define SD_MANY_BODY_FOUR_BODY_CHARTS_H

#include "base/vectorised.h"
#include "kinematics/kallen.h"
#include "many_body/four_body/angles.h"
#include "many_body/four_body/rule.h"

/* An integral in progress. */
typedef struct {
    sd_integrand integrand;
    sd_group outer; /* a pair */
    sd_group inner; /* another pair, or a triple that contains the outer one */
    sd_axis outer_axis, inner_axis;
    sd_lanes outer_mass, inner_mass;
    sd_legendre_rule line; /* the third coordinate */
    sd_sphere_rule sphere; /* the last two */
    /* For two pairs that overlap: the distance from the greatest mass of their three daughters to
     * the nearest pole in it, and the near poles of the light pair if that is neither of them. */
    double headroom;
    sd_pole_set on_sphere;
    int calls; /* of sd_add_square(), so far */
} sd_chart;

static inline bool sd_is_overlap(const sd_chart *chart)
{
    return sd_is_pair(chart->inner) && chart->outer & chart->inner;
}

/* Three successive two-body decays. The line is the angle at which the inner group decays, and the
 * sphere the direction in which the outer pair does. */
#define sd_inner_range_of_chain SD_IN_THIS_COPY(sd_inner_range_of_chain)
void sd_inner_range_of_chain(const sd_chart *chart, double outer_mass, double range[2]);
#define sd_add_density_of_chain SD_IN_THIS_COPY(sd_add_density_of_chain)
void sd_add_density_of_chain(sd_chart *chart, sd_lanes density);

/* Two pairs that share a daughter. The line is the mass of the three together, and the sphere the
 * direction of the fourth. */
#define sd_inner_range_of_overlap SD_IN_THIS_COPY(sd_inner_range_of_overlap)
void sd_inner_range_of_overlap(const sd_chart *chart, double outer_mass, double range[2]);
#define sd_add_density_of_overlap SD_IN_THIS_COPY(sd_add_density_of_overlap)
void sd_add_density_of_overlap(sd_chart *chart, sd_lanes density);

/* At one node of the line, the products of the momenta are linear in the direction. */
typedef struct {
    sd_events mean, along_x, along_z;
    sd_lanes weight;
} sd_sphere;

/* Adds the weighted mean of the squared amplitude. */
#define sd_add_sphere SD_IN_THIS_COPY(sd_add_sphere)
void sd_add_sphere(sd_chart *chart, const sd_sphere *sphere, sd_lanes density);

SD_ALWAYS_INLINE void sd_set_product(sd_sphere *sphere, int pair, int lane, double mean,
                                     double along_x, double along_z)
{
    sphere->mean.dot[pair][lane] = mean;
    sphere->along_x.dot[pair][lane] = along_x;
    sphere->along_z.dot[pair][lane] = along_z;
}

static inline int sd_first_daughter(sd_group group)
{
    return __builtin_ctz(group);
}

/* p1.p2, for two masses that make up m */
SD_ALWAYS_INLINE double sd_product_within(double m, double m1, double m2)
{
    const double heavy = sd_max(m1, m2), light = sd_min(m1, m2);
    return ((m - heavy) * (m + heavy) - light * light) / 2;
}

/* A two-body decay at rest. */
typedef struct {
    double momentum, first_energy, second_energy;
    double phase_space;
} sd_splitting;

SD_ALWAYS_INLINE sd_splitting sd_split(double m, double m1, double m2)
{
    const double per_mass = 1 / m, product = sd_product_within(m, m1, m2);
    const double p = sqrt(sd_max(sd_kallen(m, m1, m2), 0.0)) * per_mass / 2;
    return (sd_splitting){p, (m1 * m1 + product) * per_mass, (m2 * m2 + product) * per_mass,
                          p * per_mass * (1 / (4 * SD_PI))};
}

#endif
