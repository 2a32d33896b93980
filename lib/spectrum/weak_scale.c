#include "spectrum/weak_scale.h"

#include "spectrum/point.h"

static void (*const stages[])(sd_point *) = {
    sd_match_couplings,
    sd_diagonalise_sfermions,
    sd_diagonalise_inos,
    sd_diagonalise_higgs_bosons,
};

sd_document *sd_weak_scale_spectrum(const sd_document *card, sd_report *report)
{
    sd_point point = {.report = report};
    sd_read_card(card, &point);
    for (int stage = 0; stage < SD_COUNT(stages) && report->status == SD_OK; stage++)
        stages[stage](&point);
    return report->status == SD_OK ? sd_write_point(card, &point) : NULL;
}
