#include "many_body/dalitz.h"

void sd_dalitz_init(sd_dalitz *plot)
{
    const double *m = plot->mass, release = sd_release_of(m);
    plot->total = release * (m[0] + m[1] + m[2] + m[3]);
    plot->dot[0][0] = sd_sq(m[0]);
    for (int t = 1; t < SD_LEGS; t++) {
        const int j = sd_next_leg(t), k = sd_next_leg(j);
        const double x = t == 3 ? plot->total : 0.0;
        plot->range[t] = release * (release + 2 * (m[j] + m[k]));
        plot->dot[t][t] = sd_sq(m[t]);
        plot->dot[j][k] = plot->dot[k][j] = m[j] * m[k] + x / 2;
        plot->dot[0][t] = plot->dot[t][0] = m[0] * m[t] + (plot->range[t] - x) / 2;
    }
}
