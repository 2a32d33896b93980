/* A point as the blocks of the accord, with real mixing matrices and signed masses. */
#include "spectrum/point.h"
#include "table/names.h"
#include "table/text.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const sd_point *point;
    sd_document *document;
} writer;

static bool is_input_block(const char *name)
{
    static const char *const names[] = {"MODSEL",    "SMINPUTS", "MINPAR", "EXTPAR",
                                        "WEAKSCALE", "SOFTSUSY", "VCKMIN"};
    for (int i = 0; i < SD_COUNT(names); i++)
        if (strcmp(name, names[i]) == 0)
            return true;
    return false;
}

/* False if a part of the card is left out. */
static bool put_input(sd_text *text, const sd_document *card)
{
    bool whole = !sd_document_is_excerpt(card);
    for (int s = 0; s < sd_document_section_count(card); s++) {
        const sd_section_label label = sd_document_section(card, s);
        if (label.kind == SD_SECTION_COMMENTS || is_input_block(label.name))
            sd_document_write_section(card, s, sd_text_sink, text);
        else
            whole = false;
    }
    return whole;
}

static void put_spinfo(sd_text *text, const sd_report *report)
{
    sd_put(text, "BLOCK SPINFO\n     1   susydecay\n     2   " SD_VERSION "\n");
    for (int i = 0; i < report->warning_count; i++) {
        sd_put(text, "     3   ");
        sd_put_printable(text, report->warnings[i]);
        sd_put(text, "\n");
    }
}

/* The model has a factor i in the row of a negative mass. */
static bool is_negative(const sd_model *model, sd_particle p)
{
    if (p == SD_GLUINO)
        return cimag(model->mixing.gluino) != 0;
    for (int j = 0; p >= SD_NEUTRALINO && p < SD_CHARGINO && j < SD_NEUTRALINOS; j++)
        if (cimag(model->mixing.neutralino[p - SD_NEUTRALINO][j]) != 0)
            return true;
    return false;
}

static bool is_listed(const sd_model *model, sd_particle p)
{
    return model->present[p] && (p == SD_W || sd_is_higgs(p) || sd_is_sparticle(p));
}

/* Lines with names, whose values are set afterwards, with every digit. */
static void put_mass_lines(sd_text *text, const sd_point *point)
{
    sd_put(text, "BLOCK MASS\n");
    for (sd_particle p = 0; p < SD_PARTICLES; p++)
        if (is_listed(&point->model, p)) {
            const int pdg = sd_particles[p].pdg;
            sd_put_integer(text, pdg, 10);
            sd_put(text, "   0   # ");
            sd_put(text, sd_name_of((sd_naming){.singlet = point->has_singlet}, pdg));
            sd_put(text, "\n");
        }
}

static void set(const writer *w, const char *block, int i, int j, double value)
{
    sd_document_set(w->document, block, i, j, value, w->point->report);
}

/* A running parameter. */
static void set_at_scale(const writer *w, const char *block, int i, int j, double value)
{
    set(w, block, i, j, value);
    sd_document_set_scale(w->document, block, w->point->model.parameters.scale, w->point->report);
}

/* Each element is real or imaginary. */
static void set_row(const writer *w, const char *block, int i, const double complex *row, int size)
{
    for (int j = 0; j < size; j++)
        set(w, block, i + 1, j + 1, creal(row[j]) + cimag(row[j]));
}

static void set_sparticle_mixing(const writer *w)
{
    const sd_mixing *mixing = &w->point->model.mixing;
    const int neutralinos = w->point->has_singlet ? 5 : 4;
    for (int i = 0; i < neutralinos; i++)
        set_row(w, neutralinos == 5 ? "NMNMIX" : "NMIX", i, mixing->neutralino[i], neutralinos);
    for (int i = 0; i < 2; i++) {
        set_row(w, "UMIX", i, mixing->u[i], 2);
        set_row(w, "VMIX", i, mixing->v[i], 2);
        for (sd_matter_type type = 0; type < SD_TYPES; type++) {
            const double complex *row = mixing->sfermion[type][2 + SD_GENERATIONS * i];
            set_row(w, sd_names_of_type[type].two_by_two, i, (double complex[]){row[2], row[5]}, 2);
        }
    }
}

static void set_higgs_mixing(const writer *w)
{
    const sd_mixing *mixing = &w->point->model.mixing;
    if (!w->point->has_singlet) {
        const double alpha = atan2(creal(mixing->higgs[1][SD_HU]), creal(mixing->higgs[1][SD_HD]));
        set(w, "ALPHA", 0, 0, remainder(alpha, SD_PI));
        return;
    }
    for (int i = 0; i < SD_HIGGSES; i++)
        set_row(w, i < 3 ? "NMHMIX" : "NMAMIX", i % 3, mixing->higgs[i], SD_NEUTRAL_SCALARS);
}

static void set_list(const writer *w, const char *block, const double *values, int count)
{
    for (int i = 0; i < count; i++)
        set_at_scale(w, block, i + 1, 0, values[i]);
}

static void set_parameters(const writer *w)
{
    const sd_point *point = w->point;
    const sd_parameters *p = &point->model.parameters;
    const sd_higgs_sector *h = &point->higgs;
    set_list(w, "GAUGE", (double[]){p->g_prime, p->g, p->g_s}, 3);
    set_list(w, "HMIX", (double[]){h->mu, p->tan_beta, p->v, h->m_a2}, 4);
    for (sd_matter_type type = 0; type < SD_TYPES; type++) {
        set_at_scale(w, sd_names_of_type[type].yukawa, 3, 3, p->yukawa[type][2]);
        set_at_scale(w, sd_names_of_type[type].a_term, 3, 3, sd_a_term(point, type));
    }
    set_list(w, "MSOFT", &point->input[SD_IN_M1], 3);
    for (int entry = SD_IN_M_L; entry < SD_IN_M_D + SD_GENERATIONS; entry++)
        if (entry < SD_IN_M_E + SD_GENERATIONS || entry >= SD_IN_M_Q)
            set(w, "MSOFT", entry, 0, point->input[entry]);
    if (point->has_singlet)
        set_list(w, "NMSSMRUN",
                 (double[]){h->lambda, h->kappa, h->a_lambda, h->a_kappa, h->lambda * h->s, h->xi_f,
                            h->xi_s, h->mu_prime, h->m_s_prime2},
                 9);
}

sd_document *sd_write_point(const sd_document *card, const sd_point *point)
{
    sd_text text = {0};
    put_spinfo(&text, point->report);
    const bool whole = put_input(&text, card);
    put_mass_lines(&text, point);
    writer w = {point, NULL};
    if (sd_text_finish(&text, point->report) == SD_OK)
        sd_document_read_bytes(text.bytes, text.size, &w.document, point->report);
    free(text.bytes);
    if (!w.document)
        return NULL;
    w.document->excerpt = !whole;

    const sd_model *model = &point->model;
    for (sd_particle p = 0; p < SD_PARTICLES; p++)
        if (is_listed(model, p))
            set(&w, "MASS", sd_particles[p].pdg, 0,
                (is_negative(model, p) ? -1 : 1) * model->mass[p]);
    set_sparticle_mixing(&w);
    set_higgs_mixing(&w);
    set_parameters(&w);
    if (point->report->status == SD_OK)
        return w.document;
    sd_document_free(w.document);
    return NULL;
}
