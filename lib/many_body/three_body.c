#include "base/vectorised.h"
#include "many_body/amplitude.h"

/* Trimming may have cost this share of the result before it is done again in full. */
static const double tolerated_loss = 1.5e-4;

static double width(const sd_three_body *decay, sd_plot_integrator *integrate)
{
    if (!(sd_release_of(decay->mass) > 0))
        return 0.0;
    sd_amplitude a;
    sd_amplitude_init(&a, decay);
    const double lost = sd_amplitude_trim(&a);
    sd_amplitude_sum_spins(&a);
    double sum = integrate(&a);
    if (lost > tolerated_loss * fabs(sum)) { /* The large terms have cancelled. */
        sd_amplitude_init(&a, decay);
        sd_amplitude_sum_spins(&a);
        sum = integrate(&a);
    }
    return sum * sd_width_per_integral(decay);
}

double sd_three_body_width(const sd_three_body *decay)
{
#ifdef SD_HAVE_AVX2
    if (sd_has_avx2())
        return width(decay, sd_integrate_plot_avx2);
#endif
    return width(decay, sd_integrate_plot_baseline);
}

double sd_three_body_width_baseline(const sd_three_body *decay)
{
    return width(decay, sd_integrate_plot_baseline);
}
