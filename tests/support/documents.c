#include "documents.h"

#include "model/reader.h"
#include "suite.h"

#include <stdlib.h>
#include <string.h>

enum { NAME_SIZE = 64 };

sd_document *document_of(const char *text)
{
    sd_report report = {0};
    sd_document *document;
    sd_document_read_bytes(text, strlen(text), &document, &report);
    ck_assert_msg(document, "%s", report.error);
    return document;
}

sd_document *example_document(const char *name)
{
    sd_report report = {0};
    sd_document *document;
    sd_document_read_file(spectrum_path(name).text, &document, &report);
    ck_assert_msg(document, "%s", report.error);
    return document;
}

static void to_stream(void *stream, const char *bytes, size_t size)
{
    fwrite(bytes, 1, size, stream);
}

/* A text that grows, and then takes the place of a document. */
typedef struct {
    FILE *stream;
    char *text;
    size_t size;
} draft;

static void begin_draft(draft *d)
{
    d->stream = open_memstream(&d->text, &d->size);
    ck_assert_ptr_nonnull(d->stream);
}

static sd_document *end_draft(draft *d, sd_document *old)
{
    fclose(d->stream);
    sd_document *document = document_of(d->text);
    free(d->text);
    sd_document_free(old);
    return document;
}

char *text_of(const sd_document *document)
{
    draft d;
    begin_draft(&d);
    sd_document_write(document, to_stream, d.stream);
    fclose(d.stream);
    return d.text;
}

double entry_of(const sd_document *document, const char *block, int i, int j)
{
    double value;
    ck_assert_msg(sd_document_get(document, block, i, j, &value), "no %s %d %d", block, i, j);
    return value;
}

sd_document *with_entry(sd_document *document, const char *block, int i, int j,
                        double complex value)
{
    char imaginary[NAME_SIZE];
    snprintf(imaginary, sizeof imaginary, "IM%s", block);
    sd_report report = {0};
    double old;
    sd_document_set(document, block, i, j, creal(value), &report);
    if (cimag(value) != 0.0 || sd_document_get(document, imaginary, i, j, &old))
        sd_document_set(document, imaginary, i, j, cimag(value), &report);
    if (report.status != SD_OK)
        ck_abort_msg("%s", report.error);
    return document;
}

sd_document *with_scale(sd_document *document, const char *block, double scale)
{
    sd_report report = {0};
    ck_assert_int_eq(sd_document_set_scale(document, block, scale, &report), SD_OK);
    return document;
}

sd_document *with_text(sd_document *document, const char *more)
{
    draft d;
    begin_draft(&d);
    sd_document_write(document, to_stream, d.stream);
    fputs(more, d.stream);
    return end_draft(&d, document);
}

sd_document *with_replacement(sd_document *document, const char *old, const char *new)
{
    char *text = text_of(document);
    const char *found = strstr(text, old);
    ck_assert_msg(found, "no \"%s\" in the document", old);
    draft d;
    begin_draft(&d);
    fprintf(d.stream, "%.*s%s%s", (int)(found - text), text, new, found + strlen(old));
    free(text);
    return end_draft(&d, document);
}

static bool is_listed(const char *name, const char *names)
{
    const size_t length = strlen(name);
    for (; *names; names = strchr(names, ' ') + 1)
        if (strncmp(names, name, length) == 0 && names[length] == ' ')
            return true;
    return false;
}

sd_document *without_blocks(sd_document *document, const char *names)
{
    draft d;
    begin_draft(&d);
    for (int s = 0; s < sd_document_section_count(document); s++) {
        const char *name = sd_document_section(document, s).name;
        if (!is_listed(strncmp(name, "IM", 2) == 0 ? name + 2 : name, names))
            sd_document_write_section(document, s, to_stream, d.stream);
    }
    return end_draft(&d, document);
}

sd_document *without_entry(sd_document *document, const char *block, int i)
{
    /* A value that no other entry has marks the line, which becomes a comment. */
    char *text = text_of(with_entry(document, block, i, 0, 0x1p99));
    char *line = strstr(text, "6.3382530011411470E+29");
    ck_assert_ptr_nonnull(line);
    *line = '0';
    while (line[-1] != '\n')
        line--;
    *line = '#';
    sd_document_free(document);
    document = document_of(text);
    free(text);
    return document;
}

sd_document *with_factor(sd_document *document, const char *block, int row, int column,
                         double complex factor)
{
    char imaginary[NAME_SIZE];
    snprintf(imaginary, sizeof imaginary, "IM%s", block);
    for (int i = 1; i <= 6; i++)
        for (int j = 1; j <= 6; j++) {
            double re, im = 0.0;
            sd_document_get(document, imaginary, i, j, &im);
            if ((!row || i == row) && (!column || j == column) &&
                sd_document_get(document, block, i, j, &re))
                with_entry(document, block, i, j, factor * (re + I * im));
        }
    return document;
}

static void put_list(sd_document *d, const char *block, int count, const double complex values[])
{
    for (int i = 0; i < count; i++)
        with_entry(d, block, i + 1, 0, values[i]);
}

static void put_matrix(sd_document *d, const char *block, int size, int stride,
                       const double complex *m)
{
    for (int i = 0; i < size; i++)
        for (int j = 0; j < size; j++)
            with_entry(d, block, i + 1, j + 1, m[stride * i + j]);
}

static void put_masses(sd_document *d, const sd_model *model)
{
    const sd_standard_model *sm = &model->sm;
    const double *mass = model->mass;
    put_list(d, "SMINPUTS", 7,
             (double complex[]){1.0 / sm->alpha, sm->g_fermi, sm->alpha_s, mass[SD_Z], sm->m_bottom,
                                sm->m_top, mass[SD_TAU]});
    with_entry(d, "SMINPUTS", 11, 0, mass[SD_LEPTON]);
    with_entry(d, "SMINPUTS", 13, 0, mass[SD_MUON]);
    const sd_particle light_quarks[] = {SD_DOWN, SD_UP, SD_STRANGE, SD_CHARM};
    for (int q = 0; q < SD_COUNT(light_quarks); q++)
        with_entry(d, "SMINPUTS", 21 + q, 0, mass[light_quarks[q]]);
    for (sd_particle p = 0; p < SD_PARTICLES; p++)
        if (model->present[p] && (p == SD_W || p == SD_BOTTOM || sd_is_higgs(p) || p >= SD_SDOWN))
            with_entry(d, "MASS", sd_particles[p].pdg, 0, mass[p]);
}

static void put_higgs_sector(sd_document *d, const sd_model *model)
{
    const sd_parameters *p = &model->parameters;
    const double complex(*higgs)[SD_NEUTRAL_SCALARS] = model->mixing.higgs;
    put_list(d, "HMIX", 3, (double complex[]){p->mu, p->tan_beta, p->v});
    if (p->lambda == 0.0) {
        with_entry(d, "ALPHA", 0, 0, atan2(-creal(higgs[0][SD_HD]), creal(higgs[0][SD_HU])));
        return;
    }
    put_list(d, "NMSSMRUN", 8,
             (double complex[]){p->lambda, p->kappa, p->a_lambda, p->a_kappa,
                                p->lambda * p->singlet_vev, p->xi_f, 0.0, p->mu_prime});
    /* The soft term m3^2 makes up the rest of the doublet pseudoscalar's mass. */
    const double s = sd_sin_beta(p), c = sd_cos_beta(p);
    const double complex b_term = sd_higgsino_mass(p) * (p->a_lambda + p->kappa * p->singlet_vev);
    const double m_a2 = sd_higgs_mass2_along(model, (double complex[]){I * s, I * c, 0.0});
    with_entry(d, "HMIX", 4, 0, m_a2 - b_term / (s * c));
    for (int a = 0; a < SD_NEUTRAL_SCALARS; a++)
        for (int h = 0; h < SD_HIGGSES; h++)
            if (h < 3)
                with_entry(d, "NMHMIX", h + 1, a + 1, creal(higgs[h][a]));
            else
                with_entry(d, "NMAMIX", h - 2, a + 1, cimag(higgs[h][a]));
}

sd_document *document_of_model(const sd_model *model)
{
    static const char *const names[SD_TYPES][3] = {
        {"YD", "TD", "DSQMIX"}, {"YU", "TU", "USQMIX"}, {"YE", "TE", "SELMIX"}};
    const sd_parameters *p = &model->parameters;
    const sd_mixing *mixing = &model->mixing;
    const bool nmssm = p->lambda != 0.0;
    sd_document *d = with_scale(sd_document_new(), "GAUGE", p->scale);
    put_masses(d, model);
    put_higgs_sector(d, model);
    put_list(d, "GAUGE", 3, (double complex[]){p->g_prime, p->g, p->g_s});
    put_list(d, "MSOFT", 3, (double complex[]){p->m1, p->m2, p->m3});
    put_matrix(d, nmssm ? "NMNMIX" : "NMIX", 4 + nmssm, 5, (const void *)mixing->neutralino);
    put_matrix(d, "UMIX", 2, 2, (const void *)mixing->u);
    put_matrix(d, "VMIX", 2, 2, (const void *)mixing->v);
    put_matrix(d, "SNUMIX", 3, 3, (const void *)mixing->sneutrino);
    put_matrix(d, "VCKM", 3, 3, (const void *)p->ckm);
    for (sd_matter_type type = 0; type < SD_TYPES; type++) {
        for (int g = 0; g < SD_GENERATIONS; g++)
            with_entry(d, names[type][0], g + 1, g + 1, p->yukawa[type][g]);
        put_matrix(d, names[type][1], 3, 3, (const void *)p->trilinear[type]);
        put_matrix(d, names[type][2], 6, 6, (const void *)mixing->sfermion[type]);
    }
    return d;
}

static sd_model read_model(sd_document *document, sd_report *report)
{
    sd_model model;
    ck_assert_msg(sd_model_read(document, &model, report) == SD_OK, "%s", report->error);
    sd_document_free(document);
    return model;
}

sd_model read_without_warning(sd_document *document)
{
    sd_report report = {0};
    const sd_model model = read_model(document, &report);
    if (report.warning_count > 0)
        ck_abort_msg("%s", report.warnings[0]);
    return model;
}

sd_model read_with_warning(sd_document *document, const char *part_of_warning)
{
    sd_report report = {0};
    const sd_model model = read_model(document, &report);
    bool found = false;
    for (int w = 0; w < report.warning_count; w++)
        found |= strstr(report.warnings[w], part_of_warning) != NULL;
    ck_assert_msg(found, "no warning with \"%s\"; the first is \"%s\"", part_of_warning,
                  report.warning_count ? report.warnings[0] : "");
    sd_report_release(&report);
    return model;
}

void assert_refused(sd_document *document, sd_status status, const char *part_of_error)
{
    sd_report report = {0};
    sd_model model;
    ck_assert_msg(sd_model_read(document, &model, &report) == status &&
                      strstr(report.error, part_of_error),
                  "wanted status %d and \"%s\", got %d and \"%s\"", status, part_of_error,
                  report.status, report.error);
    sd_report_release(&report);
    sd_document_free(document);
}

static void assert_same(const char *what, double complex a, double complex b, double tolerance)
{
    if (!(cabs(a - b) <= tolerance))
        ck_abort_msg("%s: %.12g%+.12gi, not %.12g%+.12gi", what, creal(a), cimag(a), creal(b),
                     cimag(b));
}

#define ASSERT_SAME_FIELD(field)                                                                   \
    assert_same(#field, a->field, b->field, fmax(sqrt(sd_abs2(a->field)), 1e-3) * tolerance)

static void assert_same_parameters(const sd_parameters *a, const sd_parameters *b, double tolerance)
{
    ASSERT_SAME_FIELD(scale);
    ASSERT_SAME_FIELD(g_prime);
    ASSERT_SAME_FIELD(g);
    ASSERT_SAME_FIELD(g_s);
    ASSERT_SAME_FIELD(tan_beta);
    ASSERT_SAME_FIELD(v);
    ASSERT_SAME_FIELD(m1);
    ASSERT_SAME_FIELD(m2);
    ASSERT_SAME_FIELD(m3);
    ASSERT_SAME_FIELD(mu);
    ASSERT_SAME_FIELD(singlet_vev);
    ASSERT_SAME_FIELD(lambda);
    ASSERT_SAME_FIELD(kappa);
    ASSERT_SAME_FIELD(a_lambda);
    ASSERT_SAME_FIELD(a_kappa);
    ASSERT_SAME_FIELD(xi_f);
    ASSERT_SAME_FIELD(mu_prime);
    for (int i = 0; i < SD_GENERATIONS; i++)
        for (int j = 0; j < SD_GENERATIONS; j++) {
            ASSERT_SAME_FIELD(ckm[i][j]);
            for (sd_matter_type type = 0; type < SD_TYPES; type++) {
                ASSERT_SAME_FIELD(yukawa[type][i]);
                ASSERT_SAME_FIELD(trilinear[type][i][j]);
            }
        }
}

/* A real field keeps row_i row_j under its freedom of sign; a complex one conj(row_i) row_j. */
static void assert_same_state(const char *what, int size, const double complex a[],
                              const double complex b[], bool is_complex, double tolerance)
{
    for (int i = 0; i < size; i++)
        for (int j = 0; j < size; j++)
            assert_same(what, (is_complex ? conj(a[i]) : a[i]) * a[j],
                        (is_complex ? conj(b[i]) : b[i]) * b[j], tolerance);
}

static void assert_same_mixing(const sd_mixing *a, const sd_mixing *b, double tolerance)
{
    assert_same_state("gluino", 1, &a->gluino, &b->gluino, false, tolerance);
    for (int k = 0; k < SD_NEUTRALINOS; k++)
        assert_same_state("neutralino", 5, a->neutralino[k], b->neutralino[k], false, tolerance);
    for (int k = 0; k < SD_HIGGSES; k++)
        assert_same_state("Higgs boson", 3, a->higgs[k], b->higgs[k], false, tolerance);
    for (int k = 0; k < SD_GENERATIONS; k++)
        assert_same_state("sneutrino", 3, a->sneutrino[k], b->sneutrino[k], true, tolerance);
    for (int k = 0; k < SD_SFERMIONS; k++)
        for (sd_matter_type type = 0; type < SD_TYPES; type++)
            assert_same_state("sfermion", 6, a->sfermion[type][k], b->sfermion[type][k], true,
                              tolerance);
    for (int k = 0; k < SD_CHARGINOS; k++)
        for (int i = 0; i < 2; i++)
            for (int j = 0; j < 2; j++)
                assert_same("chargino", a->u[k][i] * a->v[k][j], b->u[k][i] * b->v[k][j],
                            tolerance);
}

void assert_same_physics(const sd_model *a, const sd_model *b, double tolerance)
{
    for (sd_particle p = 0; p < SD_PARTICLES; p++) {
        assert_same("presence", a->present[p], b->present[p], 0.0);
        ASSERT_SAME_FIELD(mass[p]);
    }
    assert_same_parameters(&a->parameters, &b->parameters, tolerance);
    assert_same_mixing(&a->mixing, &b->mixing, tolerance);
}
