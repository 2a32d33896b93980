/* A sparticle whose decay to a tau is just closed, as a stau's with a gap below the tau's mass: the
 * tau decays off shell. One integral over its virtuality gives each final state. */
#include "decays/hadrons.h"
#include "kinematics/virtuality.h"
#include "many_body/current.h"
#include "two_body/gravitino.h"
#include "two_body/two_body.h"

/* This far above the threshold, in GeV, the tau's tails are 1e-4 of the two-body mode. */
static const double reach_of_tails = 1e-8;

/* tau -> neutrino and either two fermions or hadrons */
typedef struct {
    const sd_hadron_mode *hadrons;
    sd_vertex pair;
    sd_chiral current;
} tau_mode;

enum { MOST_MODES = SD_MOST_HADRON_MODES + 12 };

typedef struct {
    const sd_parent *parent;
    const sd_vertex *production; /* parent -> tau sparticle */
    sd_state neutrino;
    sd_pole pole;
    sd_hadron_mode hadrons[SD_MOST_HADRON_MODES];
    tau_mode modes[MOST_MODES];
    int count;
} cascade;

static double production_width(const cascade *c, double m_tau, sd_chiral coupling)
{
    const sd_parent *parent = c->parent;
    const double m = parent->mass, m_b = sd_mass_of(parent->model, c->production->b);
    const double planck2 = sd_sq(parent->settings->scheme->planck_mass);
    if (sd_particle_of(parent->state) == SD_GRAVITINO)
        return sd_width_g_fs(m, m_tau, m_b, coupling) / planck2;
    if (sd_particle_of(c->production->b) == SD_GRAVITINO)
        return sd_width_s_fg(m, m_tau, m_b, coupling) / planck2;
    return sd_numbers_of(parent->state)->spin == SD_SCALAR ? sd_width_s_ff(m, m_tau, m_b, coupling)
                                                           : sd_width_f_fs(m, m_tau, m_b, coupling);
}

static double tau_width(const cascade *c, const tau_mode *mode, double m_tau)
{
    const sd_model *model = c->parent->model;
    if (mode->hadrons)
        return sd_width_to_hadrons(m_tau, 0, mode->hadrons->coupling, mode->hadrons->hadrons);
    return sd_colour_factor(sd_state_of(SD_W), mode->pair.a, mode->pair.b) *
           sd_width_to_pair(m_tau, 0, mode->current, sd_mass_of(model, mode->pair.a),
                            sd_mass_of(model, mode->pair.b), mode->pair.c);
}

static double threshold_of(const sd_model *model, const tau_mode *mode)
{
    return mode->hadrons ? sd_hadron_threshold(mode->hadrons->hadrons)
                         : sd_mass_of(model, mode->pair.a) + sd_mass_of(model, mode->pair.b);
}

static void list_modes(cascade *c)
{
    const sd_parent *parent = c->parent;
    const sd_state tau = c->production->a, w = sd_state_of(SD_W) + !(tau & 1);
    const bool hadrons = parent->settings->scheme->hadrons;
    const sd_chiral weak = sd_vertex_between(parent->vertices, tau, c->neutrino, w).c;
    const double propagator = 1 / sd_sq(parent->model->mass[SD_W]);
    const sd_vertex_list list = sd_vertices_of(parent->vertices, w);
    for (const sd_vertex *v = list.at; v < list.at + list.count; v++) {
        const tau_mode mode = {.pair = *v,
                               .current = {propagator * weak.left, propagator * weak.right}};
        if (sd_is_matter(sd_particle_of(v->a)) && !(hadrons && sd_numbers_of(v->a)->colours == 3) &&
            threshold_of(parent->model, &mode) < c->pole.mass)
            c->modes[c->count++] = mode;
    }
    const int count = hadrons ? sd_list_hadron_modes(parent, tau, c->neutrino, c->hadrons) : 0;
    for (int i = 0; i < count; i++)
        c->modes[c->count++] = (tau_mode){.hadrons = &c->hadrons[i]};
}

typedef struct {
    const cascade *cascade;
    const tau_mode *mode;
} integrand;

/* The propagator hands one chirality to the W through its momentum, and the other through the
 * tau's own mass. */
static double spectrum(const void *context, double mass)
{
    const integrand *f = context;
    const cascade *c = f->cascade;
    sd_chiral coupling = c->production->c;
    *(c->production->a & 1 ? &coupling.right : &coupling.left) *= c->pole.mass / mass;
    return production_width(c, mass, coupling) * mass * tau_width(c, f->mode, mass) /
           (SD_PI * sd_abs2(sd_pole_denominator(c->pole, mass)));
}

/* Below the threshold, the tau's width is less than that of eight massless pairs, and no two-body
 * width exceeds four times that to a massless tau. */
static double width_bound(const cascade *c, double gap)
{
    const double m_tau = c->pole.mass, g = fmax(c->parent->parameters->g, 1.0);
    const double g_fermi = sd_sq(g / c->parent->model->mass[SD_W]) / (4 * SD_SQRT2);
    const double width = 8 * sd_sq(g_fermi) * pow(m_tau, 5) / (192 * sd_cube(SD_PI));
    return gap < m_tau ? 4 * production_width(c, 0, c->production->c) * m_tau * width /
                             (SD_PI * (m_tau - gap) * (m_tau + gap))
                       : INFINITY;
}

static void add_modes_through(sd_parent *parent, const sd_vertex *production, double gap)
{
    cascade c = {.parent = parent,
                 .production = production,
                 .neutrino = sd_state_of(SD_NEUTRINO + 2) + (production->a & 1),
                 .pole.mass = parent->model->mass[SD_TAU]};
    if (width_bound(&c, gap) < parent->settings->min_br * parent->width)
        return;
    list_modes(&c);
    double partial[MOST_MODES];
    for (int i = 0; i < c.count; i++)
        c.pole.width += partial[i] = tau_width(&c, &c.modes[i], c.pole.mass);
    const double two_body = production_width(&c, c.pole.mass, production->c);

    for (int i = 0; i < c.count; i++) {
        const tau_mode *mode = &c.modes[i];
        const double width = sd_integrate_virtuality(&(sd_virtuality){
            .density = spectrum,
            .context = &(integrand){&c, mode},
            .low = threshold_of(parent->model, mode),
            .high = gap,
            .pole = c.pole,
            .on_shell = two_body * partial[i] / c.pole.width,
        });
        if (width < 0)
            continue;
        const sd_state daughters[] = {production->b, c.neutrino, mode->pair.a, mode->pair.b};
        if (mode->hadrons)
            sd_add_hadronic_channel(parent, daughters, 2, mode->hadrons->codes, width);
        else
            sd_add_channel(parent, daughters, 4, width);
    }
}

void sd_add_off_shell_tau_modes(sd_parent *parent)
{
    const sd_scheme *scheme = parent->settings->scheme;
    if (!scheme->modes_beyond_paper || !parent->settings->three_body ||
        !sd_is_sparticle(sd_particle_of(parent->state)))
        return;
    const double widest = parent->model->mass[SD_TAU] + (scheme->line_shapes ? reach_of_tails : 0);
    const sd_vertex_list list = sd_vertices_of(parent->vertices, parent->state);
    for (int i = 0; i < list.count; i++) {
        const double gap = parent->mass - sd_mass_of(parent->model, list.at[i].b);
        if (sd_particle_of(list.at[i].a) == SD_TAU && gap > 0 && gap <= widest)
            add_modes_through(parent, &list.at[i], gap);
    }
}
