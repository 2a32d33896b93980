/* The input card: SMINPUTS, MINPAR 3, EXTPAR, and the masses that are given. */
#include "spectrum/point.h"

/* In GeV. Above this, rounding in the matrices reaches the masses of the light states. */
#define MAX_INPUT 1e7
#define MEASURED_W_OVER_Z (80.369 / 91.188)

typedef struct {
    sd_reader reader;
    sd_point *point;
    sd_list extpar;
    bool used[SD_LIST_SIZE];
} card;

static double within(card *c, int entry, const char *name, double low, double high)
{
    if (!c->extpar.given[entry])
        sd_fail(c->point->report, SD_ERROR_SPECTRUM,
                "EXTPAR %d is missing; a spectrum from weak-scale parameters needs %s", entry,
                name);
    c->used[entry] = true;
    const double value = sd_real_or(&c->extpar, entry, low);
    return c->point->input[entry] =
               sd_within(&c->reader.source, "EXTPAR", entry, name, value, low, high);
}

static double mass(card *c, int entry, const char *name)
{
    return within(c, entry, name, -MAX_INPUT, MAX_INPUT);
}

/* `power` is the dimension. */
static double optional(card *c, int entry, const char *name, int power)
{
    const double limit = pow(MAX_INPUT, power);
    return c->extpar.given[entry] ? within(c, entry, name, -limit, limit) : 0.0;
}

static void refuse_rivals(card *c, int first, int second)
{
    if (c->extpar.given[first] && c->extpar.given[second])
        sd_fail(c->point->report, SD_ERROR_SPECTRUM,
                "EXTPAR %d and %d fix the same parameter; give one of them", first, second);
}

static void check_scope(card *c)
{
    static const char *const blocks[] = {"IMMINPAR", "IMEXTPAR", "MSQ2IN", "MSU2IN",
                                         "MSD2IN",   "MSL2IN",   "MSE2IN", "TUIN",
                                         "TDIN",     "TEIN",     "QEXTPAR"};
    sd_reader *r = &c->reader;
    sd_read_list(&r->source, "MODSEL", &r->modsel);
    if (sd_real_or(&r->modsel, 1, 0.0) != 0.0)
        sd_fail(r->report, SD_ERROR_UNSUPPORTED,
                "MODSEL 1 is not 0, so the input holds at a high scale; run the card through a "
                "spectrum generator (SOFTSUSY, SPheno, NMSSMTools) and give its output");
    sd_check_model(r);
    for (int b = 0; b < SD_COUNT(blocks); b++) {
        const sd_section *block = sd_find_block(r->source.document, blocks[b]);
        for (int e = 0; block && e < block->count; e++)
            if (block->entries[e].value != 0.0)
                sd_refuse_entry(&r->source, SD_ERROR_UNSUPPORTED, blocks[b], &block->entries[e],
                                "weak-scale input must be real, conserve flavour and hold at one "
                                "scale; a spectrum generator such as SPheno takes the rest");
    }
    c->point->has_singlet = sd_real_or(&r->modsel, 3, 0.0) == 1.0;
    if (!c->point->has_singlet && c->extpar.given[SD_IN_LAMBDA])
        sd_fail(r->report, SD_ERROR_SPECTRUM,
                "EXTPAR 61 gives lambda, but the model is the MSSM; set MODSEL 3 to 1");
}

static void take_given_mass(void *model, const sd_entry *entry, double value)
{
    const sd_particle p = sd_particle_from_pdg(entry->i);
    if (p == SD_GRAVITINO || p == SD_W) {
        ((sd_model *)model)->mass[p] = fabs(value);
        ((sd_model *)model)->present[p] = true;
    }
}

static void read_given_masses(card *c)
{
    const sd_source *source = &c->reader.source;
    sd_model *model = &c->point->model;
    sd_list list;
    sd_visit_block(source, "MASS", 1, take_given_mass, model);
    sd_read_list(source, "SMINPUTS", &list);
    if (!model->present[SD_W]) { /* The accord has no input for it. */
        model->present[SD_W] = true;
        model->mass[SD_W] = MEASURED_W_OVER_Z * sd_real_or(&list, 4, 91.188);
    }
    sd_read_standard_model(&c->reader);

    double listed;
    sd_read_list(source, "WEAKSCALE", &list);
    if (list.given[1])
        c->point->higgs_mass =
            sd_within(source, "WEAKSCALE", 1, "the Higgs mass", creal(list.value[1]), 1.0, 1000.0);
    else if (sd_document_get(source->document, "MASS", 25, 0, &listed))
        sd_warn(c->point->report,
                "MASS 25 of the card is not used: the Higgs mass is computed, unless WEAKSCALE 1 "
                "gives it");
}

static void read_soft_terms(card *c)
{
    sd_parameters *p = &c->point->model.parameters;
    p->m1 = mass(c, SD_IN_M1, "M1");
    p->m2 = mass(c, SD_IN_M2, "M2");
    p->m3 = mass(c, SD_IN_M3, "M3");
    for (int i = 0; i < SD_GENERATIONS; i++) {
        mass(c, SD_IN_A_TOP + i, (const char *[]){"A_t", "A_b", "A_tau"}[i]);
        mass(c, SD_IN_M_L + i, "the soft mass of a left slepton");
        mass(c, SD_IN_M_E + i, "the soft mass of a right slepton");
        mass(c, SD_IN_M_Q + i, "the soft mass of a left squark");
        mass(c, SD_IN_M_U + i, "the soft mass of a right up-type squark");
        mass(c, SD_IN_M_D + i, "the soft mass of a right down-type squark");
    }
}

static void read_scale(card *c)
{
    sd_point *point = c->point;
    const double m_top = point->model.sm.m_top;
    const double stops =
        sqrt(hypot(point->input[SD_IN_M_Q + 2], m_top) * hypot(point->input[SD_IN_M_U + 2], m_top));
    const double given = sd_real_or(&c->extpar, SD_IN_SCALE, -1.0);
    c->used[SD_IN_SCALE] = true;
    if (given > 30 * stops)
        sd_fail(point->report, SD_ERROR_UNSUPPORTED,
                "EXTPAR 0 is %g GeV, far above the stops, and there is no running from a high "
                "scale; use a spectrum generator (SOFTSUSY, SPheno, NMSSMTools)",
                given);
    const double scale = given > 0 ? within(c, SD_IN_SCALE, "the scale", 50, 3 * MAX_INPUT) : stops;
    if (scale > 3 * stops || stops > 3 * scale)
        sd_warn(point->report,
                "EXTPAR 0 is far from the mass of the stops, %.4g GeV: the loop corrections have "
                "large logarithms, and are unreliable. With -1 the scale follows the stops",
                stops);
    point->model.parameters.scale = scale;
}

static void read_vevs(card *c)
{
    sd_point *point = c->point;
    sd_parameters *p = &point->model.parameters;
    sd_list minpar;
    sd_read_list(&c->reader.source, "MINPAR", &minpar);
    p->tan_beta =
        minpar.given[3] && !c->extpar.given[SD_IN_TAN_BETA]
            ? sd_within(&c->reader.source, "MINPAR", 3, "tan(beta)", creal(minpar.value[3]), 1, 100)
            : within(c, SD_IN_TAN_BETA, "tan(beta)", 1, 100);
    p->v = 1 / sqrt(SD_SQRT2 * point->model.sm.g_fermi);
    point->higgs.vd = sd_vev_of(p, SD_DOWN_TYPE);
    point->higgs.vu = sd_vev_of(p, SD_UP_TYPE);
}

static void read_mssm_higgs_sector(card *c)
{
    sd_higgs_sector *h = &c->point->higgs;
    h->mu = mass(c, SD_IN_MU, "mu");
    refuse_rivals(c, SD_IN_M_A2, SD_IN_M_A);
    refuse_rivals(c, SD_IN_M_A2, SD_IN_M_CHARGED);
    refuse_rivals(c, SD_IN_M_A, SD_IN_M_CHARGED);
    if (c->extpar.given[SD_IN_M_A2])
        h->m_a2 = optional(c, SD_IN_M_A2, "the squared mass of A", 2);
    else if (c->extpar.given[SD_IN_M_CHARGED])
        h->m_a2 = sd_sq(within(c, SD_IN_M_CHARGED, "the mass of H+", 0, MAX_INPUT)) -
                  sd_sq(c->point->model.mass[SD_W]);
    else
        h->m_a2 = sd_sq(within(c, SD_IN_M_A, "the mass of A", 0, MAX_INPUT));
}

/* Each A term enters its pseudoscalar's squared mass linearly, and is 0 until it is solved for. */
static void read_singlet_trilinears(card *c)
{
    sd_higgs_sector *h = &c->point->higgs;
    refuse_rivals(c, SD_IN_A_LAMBDA, SD_IN_M_DOUBLET);
    refuse_rivals(c, SD_IN_A_KAPPA, SD_IN_M_SINGLET);
    if (c->extpar.given[SD_IN_M_DOUBLET])
        h->a_lambda =
            (sd_sq(within(c, SD_IN_M_DOUBLET, "MA", 0, MAX_INPUT)) - sd_doublet_mass2(h)) /
            (h->lambda * h->s * (h->vu / h->vd + h->vd / h->vu));
    else
        h->a_lambda = mass(c, SD_IN_A_LAMBDA, "A_lambda");
    if (c->extpar.given[SD_IN_M_SINGLET] && fabs(h->kappa) > 1e-10)
        h->a_kappa =
            (sd_odd_singlet_mass2(h) - sd_sq(within(c, SD_IN_M_SINGLET, "MP", 0, MAX_INPUT))) /
            (3 * h->kappa * h->s);
    else
        h->a_kappa = mass(c, SD_IN_A_KAPPA, "A_kappa");
}

static void read_nmssm_higgs_sector(card *c)
{
    sd_higgs_sector *h = &c->point->higgs;
    h->lambda = within(c, SD_IN_LAMBDA, "lambda", 1e-6, 2);
    h->kappa = within(c, SD_IN_KAPPA, "kappa", -2, 2);
    h->s = mass(c, SD_IN_MU_EFFECTIVE, "the effective mu") / h->lambda;
    h->mu = optional(c, SD_IN_MU, "mu", 1);
    h->m_a2 = optional(c, SD_IN_M_A2, "the soft squared mass of A", 2);
    h->xi_f = optional(c, SD_IN_XI_F, "xi_F", 2);
    h->xi_s = optional(c, SD_IN_XI_S, "xi_S", 3);
    h->mu_prime = optional(c, SD_IN_MU_PRIME, "mu'", 1);
    h->m_s_prime2 = optional(c, SD_IN_M_S_PRIME2, "m'_S^2", 2);
    if (fabs(h->lambda * h->s) < 1e-3)
        sd_fail(c->point->report, SD_ERROR_SPECTRUM,
                "EXTPAR 65: the singlet needs a vev; give an effective mu of 1e-3 GeV or more");
    else
        read_singlet_trilinears(c);
}

void sd_read_card(const sd_document *document, sd_point *point)
{
    card c = {.point = point,
              .reader = {.source = {document, point->report, SD_MAX_SCALE},
                         .model = &point->model,
                         .report = point->report}};
    sd_read_list(&c.reader.source, "EXTPAR", &c.extpar);
    check_scope(&c);
    read_given_masses(&c);
    read_soft_terms(&c);
    read_scale(&c);
    read_vevs(&c);
    if (point->has_singlet)
        read_nmssm_higgs_sector(&c);
    else
        read_mssm_higgs_sector(&c);
    if (sd_reader_failed(&c.reader))
        return;

    sd_parameters *p = &point->model.parameters;
    p->mu = point->higgs.mu;
    p->lambda = point->higgs.lambda;
    p->singlet_vev = point->higgs.s;
    point->qcd = *sd_reader_qcd(&c.reader);
    for (int entry = 0; entry < SD_LIST_SIZE; entry++)
        if (c.extpar.given[entry] && !c.used[entry])
            sd_warn(point->report, "EXTPAR %d is not used for the spectrum", entry);
}
