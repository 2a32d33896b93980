/* The switches that SOFTSUSY's users put in the file (arXiv:1703.09717, appendix A). */
#include "model/read.h"

static bool read_switch(const sd_document *document, int entry, bool *on, sd_report *report)
{
    double value;
    if (!sd_document_get(document, "SOFTSUSY", entry, 0, &value))
        return false;
    *on = value == 1.0;
    if (value == 0.0 || value == 1.0)
        return true;
    sd_warn(report, "SOFTSUSY %d is %g, neither 0 nor 1: it is ignored", entry, value);
    return false;
}

sd_softsusy_switches sd_softsusy_switches_of(const sd_document *document, sd_report *report)
{
    sd_softsusy_switches s = {0};
    if (sd_document_get(document, "SOFTSUSY", 24, 0, &s.min_br)) {
        s.has_min_br = s.min_br >= 0.0 && s.min_br < 1.0;
        if (!s.has_min_br)
            sd_warn(report, "SOFTSUSY 24 is %g, not a branching ratio below 1: it is ignored",
                    s.min_br);
    }
    s.has_three_body = read_switch(document, 25, &s.three_body, report);
    s.has_partial_widths = read_switch(document, 26, &s.partial_widths, report);
    return s;
}
