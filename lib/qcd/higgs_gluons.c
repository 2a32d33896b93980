#include "qcd/higgs_gluons.h"

/* Chetyrkin, Kniehl and Steinhauser, hep-ph/9705240, and Baikov and Chetyrkin, hep-ph/0604194,
 * for the pole mass of the top. */
sd_qcd_series sd_even_gluon_series(double m, double m_top, int flavours)
{
    const double l = sd_heavy_top_log(m, m_top);
    return (sd_qcd_series){.flavours = flavours,
                           .coupling_power = 2,
                           .order = 3,
                           .c = {1.0, 95.0 / 4 - 7.0 / 6 * flavours, 156.808 + 5.7083 * l,
                                 467.684 + l * (122.441 + l * 10.941)}};
}

/* Chetyrkin, Kniehl, Steinhauser and Bardeen, hep-ph/9807241. */
sd_qcd_series sd_odd_gluon_series(double m, double m_top, int flavours)
{
    return (sd_qcd_series){
        .flavours = flavours,
        .coupling_power = 2,
        .order = 2,
        .c = {1.0, 97.0 / 4 - 7.0 / 6 * flavours, 171.544 + 5 * sd_heavy_top_log(m, m_top)}};
}
