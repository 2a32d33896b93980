/* Reading a table. */
#include "api/call.h"
#include "table/table.h"

static const sd_decay *find(const sd_table *table, int pdg)
{
    const sd_decay *decay = sd_table_find(table, pdg);
    if (decay && (pdg > 0 || sd_antiparticle(decay->pdg) == pdg))
        return decay;
    sd_refuse(SD_ERROR_NOT_FOUND, "particle %d is not a parent in this table", pdg);
    return NULL;
}

static sd_status refuse_position(const char *what, int position, int count)
{
    return sd_refuse(SD_ERROR_ARGUMENT, "there is no %s at position %d: there are %d, from 0 on",
                     what, position, count);
}

sd_status sd_table_parent_count(const sd_table *table, int *count)
{
    SD_REQUIRE(table && count);
    *count = table->decay_count;
    return SD_OK;
}

sd_status sd_table_parent(const sd_table *table, int position, int *pdg)
{
    SD_REQUIRE(table && pdg);
    if (position < 0 || position >= table->decay_count)
        return refuse_position("parent", position, table->decay_count);
    *pdg = table->decays[position].pdg;
    return SD_OK;
}

static double mass_of(const sd_decay *decay)
{
    return decay->mass;
}

static double width_of(const sd_decay *decay)
{
    return decay->width;
}

static sd_status get(const sd_table *table, int pdg, double (*property)(const sd_decay *),
                     double *value)
{
    const sd_decay *decay = find(table, pdg);
    if (!decay)
        return SD_ERROR_NOT_FOUND;
    *value = property(decay);
    return SD_OK;
}

sd_status sd_table_mass(const sd_table *table, int pdg, double *gev)
{
    SD_REQUIRE(table && gev);
    return get(table, pdg, mass_of, gev);
}

sd_status sd_table_width(const sd_table *table, int pdg, double *gev)
{
    SD_REQUIRE(table && gev);
    return get(table, pdg, width_of, gev);
}

sd_status sd_table_lifetime(const sd_table *table, int pdg, double *seconds)
{
    SD_REQUIRE(table && seconds);
    return get(table, pdg, sd_lifetime, seconds);
}

sd_status sd_table_ctau(const sd_table *table, int pdg, double *metres)
{
    SD_REQUIRE(table && metres);
    return get(table, pdg, sd_ctau, metres);
}

sd_status sd_table_channel_count(const sd_table *table, int pdg, int *count)
{
    SD_REQUIRE(table && count);
    const sd_decay *decay = find(table, pdg);
    if (!decay)
        return SD_ERROR_NOT_FOUND;
    *count = decay->count;
    return SD_OK;
}

/* The table lists the decays of particles; those of an antiparticle are the conjugates. */
static void copy_daughters(int parent, const int *from, int count, int *to)
{
    for (int i = 0; i < count; i++)
        to[i] = parent > 0 ? from[i] : sd_antiparticle(from[i]);
}

sd_status sd_table_channels(const sd_table *table, int pdg, int first, int count, int *daughters,
                            double *widths, double *branching_ratios)
{
    SD_REQUIRE(table);
    const sd_decay *decay = find(table, pdg);
    if (!decay)
        return SD_ERROR_NOT_FOUND;
    if (first < 0 || count < 0 || count > decay->count - first)
        return sd_refuse(SD_ERROR_ARGUMENT,
                         "particle %d has %d channels, so not %d from position %d on", pdg,
                         decay->count, count, first);
    for (int i = 0; i < count; i++) {
        const sd_channel *channel = sd_channel_of(table, decay, first + i);
        if (daughters)
            copy_daughters(pdg, channel->daughters, SD_MAX_DAUGHTERS,
                           daughters + (ptrdiff_t)i * SD_MAX_DAUGHTERS);
        if (widths)
            widths[i] = channel->width;
        if (branching_ratios)
            branching_ratios[i] = sd_branching_ratio(decay, channel);
    }
    return SD_OK;
}

/* What a table says of a final state; all 0 if it is not listed. */
typedef struct {
    double width, ratio;
    sd_uncertainty uncertainty;
} entry;

static sd_status look_up(const sd_table *table, int pdg, int count, const int *daughters, entry *e)
{
    const sd_decay *decay = find(table, pdg);
    if (!decay)
        return SD_ERROR_NOT_FOUND;
    if (count < 2 || count > SD_MAX_DAUGHTERS)
        return sd_refuse(SD_ERROR_ARGUMENT, "a channel has 2 to %d daughters, not %d",
                         SD_MAX_DAUGHTERS, count);
    for (int i = 0; i < count; i++)
        if (!sd_name_of(table->origin.naming, daughters[i]))
            return sd_refuse(SD_ERROR_NOT_FOUND, "no particle has the code %d", daughters[i]);
    int final_state[SD_MAX_DAUGHTERS];
    copy_daughters(pdg, daughters, count, final_state);
    const int found = sd_table_find_channel(table, decay, final_state, count);
    if (found < 0)
        return SD_OK;
    e->width = table->channels[found].width;
    e->ratio = sd_branching_ratio(decay, &table->channels[found]);
    if (table->uncertainties)
        e->uncertainty = table->uncertainties[found];
    return SD_OK;
}

/* A failure leaves the caller's number alone. */
static sd_status hand_over(sd_status status, const double *value, double *out)
{
    if (status == SD_OK)
        *out = *value;
    return status;
}

sd_status sd_table_partial_width(const sd_table *table, int pdg, int count, const int *daughters,
                                 double *gev)
{
    SD_REQUIRE(table && daughters && gev);
    entry e = {0};
    return hand_over(look_up(table, pdg, count, daughters, &e), &e.width, gev);
}

sd_status sd_table_branching_ratio(const sd_table *table, int pdg, int count, const int *daughters,
                                   double *ratio)
{
    SD_REQUIRE(table && daughters && ratio);
    entry e = {0};
    return hand_over(look_up(table, pdg, count, daughters, &e), &e.ratio, ratio);
}

sd_status sd_table_has_uncertainties(const sd_table *table, int *has)
{
    SD_REQUIRE(table && has);
    *has = table->uncertainties != NULL;
    return SD_OK;
}

static sd_status refuse_uncertainty(void)
{
    return sd_refuse(
        SD_ERROR_ARGUMENT,
        "this table has no uncertainties: compute it with the option \"uncertainties\"");
}

static double width_uncertainty_of(const sd_decay *decay)
{
    return decay->width_uncertainty;
}

sd_status sd_table_width_uncertainty(const sd_table *table, int pdg, double *gev)
{
    SD_REQUIRE(table && gev);
    return table->uncertainties ? get(table, pdg, width_uncertainty_of, gev) : refuse_uncertainty();
}

sd_status sd_table_partial_width_uncertainty(const sd_table *table, int pdg, int count,
                                             const int *daughters, double *gev)
{
    SD_REQUIRE(table && daughters && gev);
    if (!table->uncertainties)
        return refuse_uncertainty();
    entry e = {0};
    return hand_over(look_up(table, pdg, count, daughters, &e), &e.uncertainty.width, gev);
}

sd_status sd_table_branching_ratio_uncertainty(const sd_table *table, int pdg, int count,
                                               const int *daughters, double *uncertainty)
{
    SD_REQUIRE(table && daughters && uncertainty);
    if (!table->uncertainties)
        return refuse_uncertainty();
    entry e = {0};
    return hand_over(look_up(table, pdg, count, daughters, &e), &e.uncertainty.branching_ratio,
                     uncertainty);
}

sd_status sd_table_warning_count(const sd_table *table, int *count)
{
    SD_REQUIRE(table && count);
    *count = table->warning_count;
    return SD_OK;
}

sd_status sd_table_warning(const sd_table *table, int position, const char **text)
{
    SD_REQUIRE_OUT(text);
    SD_REQUIRE(table);
    if (position < 0 || position >= table->warning_count)
        return refuse_position("warning", position, table->warning_count);
    *text = table->warnings[position];
    return SD_OK;
}

sd_status sd_table_scheme(const sd_table *table, const char **name)
{
    SD_REQUIRE_OUT(name);
    SD_REQUIRE(table);
    *name = table->origin.scheme;
    return SD_OK;
}

static sd_naming naming_of(const sd_table *table)
{
    return table ? table->origin.naming : (sd_naming){0};
}

sd_status sd_particle_name(const sd_table *table, int pdg, const char **name)
{
    SD_REQUIRE(name);
    *name = sd_name_of(naming_of(table), pdg);
    return *name ? SD_OK : sd_refuse(SD_ERROR_NOT_FOUND, "no particle has the code %d", pdg);
}

sd_status sd_particle_code(const sd_table *table, const char *name, int *pdg)
{
    SD_REQUIRE(name && pdg);
    const sd_naming naming = naming_of(table);
    *pdg = sd_code_of(naming, name);
    if (*pdg != 0)
        return SD_OK;
    return sd_refuse(SD_ERROR_NOT_FOUND,
                     "no particle is called \"%.40s\"; the names here are like ~g, %s, ~chi_10, "
                     "~chi_1+, %s and bbar",
                     name, sd_name_of(naming, 1000006), sd_name_of(naming, 25));
}
