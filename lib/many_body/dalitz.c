#include "many_body/dalitz.h"

void sd_dalitz_init(sd_dalitz *plot, const double mass[SD_LEGS])
{
    const double daughters = mass[1] + mass[2] + mass[3];
    const double release = mass[0] - mass[1] - mass[2] - mass[3];
    plot->total = release * (mass[0] + daughters);
    const sd_linear half_x[SD_LEGS] = {
        {0, 0, 0}, {0, 0.5, 0}, {0, 0, 0.5}, {plot->total / 2, -0.5, -0.5}};

    for (int a = 0; a < SD_LEGS; a++) {
        plot->mass[a] = mass[a];
        plot->dot[a][a] = sd_constant(sd_sq(mass[a]));
    }
    for (int t = 1; t < SD_LEGS; t++) {
        const int j = sd_next_leg(t), k = sd_next_leg(j);
        const sd_linear half = half_x[t];
        plot->range[t] = release * (release + 2 * (mass[j] + mass[k]));
        plot->dot[j][k] = plot->dot[k][j] =
            (sd_linear){mass[j] * mass[k] + half.one, half.x, half.y};
        plot->dot[0][t] = plot->dot[t][0] =
            (sd_linear){mass[0] * mass[t] + plot->range[t] / 2 - half.one, -half.x, -half.y};
    }
}
