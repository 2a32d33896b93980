#include "two_body/gravitino.h"

#include "kinematics/kallen.h"

/* (m^2 - m_partner^2)^4 / (16 pi F^2 m^3), with F = sqrt3 m_gravitino M_Planck. */
double sd_width_goldstino(double m, double m_partner, double m_gravitino, double overlap,
                          double planck)
{
    if (!sd_is_open(m, m_partner, m_gravitino))
        return 0.0;
    const double splitting = (m - m_partner) * (m + m_partner);
    return overlap * sd_sq(sd_sq(splitting) / (m_gravitino * planck)) / (48 * SD_PI * sd_cube(m));
}
