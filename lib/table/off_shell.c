/* The shares are those of the tree-level couplings to massless fermions, among the pairs that have
 * room. Identical fermions from two bosons do not interfere. */
#include "table/off_shell.h"

#include "table/builder.h"
#include "table/table.h"

#include <stdlib.h>

enum { MOST_MODES = 12 };

/* What a boson turns into: itself, or a fermion pair. */
typedef struct {
    int daughters[2], count;
    double mass, weight;
} mode;

typedef struct {
    mode modes[MOST_MODES];
    int count;
} mode_list;

static void add_pair(mode_list *list, const sd_model *model, sd_state a, sd_state b, double weight)
{
    list->modes[list->count++] = (mode){{sd_pdg_of(a), sd_pdg_of(b)},
                                        2,
                                        sd_mass_of(model, a) + sd_mass_of(model, b),
                                        weight * sd_numbers_of(a)->colours};
}

/* Without the top, and with the CKM matrix taken as 1. */
static mode_list fermion_pairs(const sd_model *model, int boson)
{
    const double sine_squared = 1 - sd_sq(model->mass[SD_W] / model->mass[SD_Z]);
    mode_list list = {0};
    for (sd_particle f = SD_DOWN; f < SD_NEUTRINO + SD_GENERATIONS; f++) {
        const bool upper = sd_particles[f].pdg % 2 == 0;
        const sd_state state = sd_state_of(f);
        if (f == SD_TOP || (boson != 23 && !upper))
            continue;
        if (boson == 23) {
            const double right = -sd_particles[f].thrice_charge / 3.0 * sine_squared;
            const double left = right + (upper ? 0.5 : -0.5);
            add_pair(&list, model, state, sd_anti(state), sd_sq(left) + sd_sq(right));
        } else {
            const sd_state lower = sd_state_of(f - SD_GENERATIONS);
            if (boson > 0)
                add_pair(&list, model, state, sd_anti(lower), 1);
            else
                add_pair(&list, model, sd_anti(state), lower, 1);
        }
    }
    return list;
}

static double boson_mass(const sd_model *model, int boson)
{
    return model->mass[sd_particle_from_pdg(boson)];
}

static mode_list on_shell(const sd_model *model, int boson)
{
    return (mode_list){{{{boson}, 1, boson_mass(model, boson), 1}}, 1};
}

/* No final state may be listed twice. */
static sd_status add_or_merge(sd_table *table, const int *daughters, int count, double width)
{
    const int found = sd_table_find_channel(table, &table->decays[table->open], daughters, count);
    if (found < 0)
        return sd_table_add_channel(table, daughters, count, width);
    table->channels[found].width += width;
    return SD_OK;
}

static double joint_weight(const mode *a, const mode *b, double mass)
{
    return a->mass + b->mass < mass ? a->weight * b->weight : 0;
}

/* Shares `width` among the open combinations of a mode from each list. */
static sd_status add_combinations(sd_table *table, mode_list first, mode_list second, double width)
{
    const double mass = table->decays[table->open].mass;
    double sum = 0;
    for (int i = 0; i < first.count; i++)
        for (int j = 0; j < second.count; j++)
            sum += joint_weight(&first.modes[i], &second.modes[j], mass);

    sd_status status = SD_OK;
    for (int k = 0; k < first.count * second.count && status == SD_OK; k++) {
        const mode *a = &first.modes[k / second.count], *b = &second.modes[k % second.count];
        const double weight = joint_weight(a, b, mass);
        int daughters[4] = {a->daughters[0], a->daughters[1]};
        daughters[a->count] = b->daughters[0];
        daughters[a->count + 1] = b->daughters[1];
        if (weight > 0)
            status = add_or_merge(table, daughters, a->count + b->count, width * weight / sum);
    }
    return status;
}

static sd_status add_split(sd_table *table, const sd_model *model, const sd_channel *channel)
{
    const double mass = table->decays[table->open].mass;
    const int a = channel->daughters[0], b = channel->daughters[1],
              count = sd_daughter_count(channel);
    const bool is_pair = count == 2 && (abs(a) == 24 || a == 23) && b == sd_antiparticle(a);
    if (!is_pair || mass > 2 * boson_mass(model, a))
        return add_or_merge(table, channel->daughters, count, channel->width);

    const mode_list from_a = fermion_pairs(model, a), from_b = fermion_pairs(model, b);
    if (mass <= boson_mass(model, a) + model->mass[SD_LEPTON])
        return add_combinations(table, from_a, from_b, channel->width);
    const sd_status status =
        add_combinations(table, on_shell(model, a), from_b, channel->width / 2);
    return status != SD_OK
               ? status
               : add_combinations(table, on_shell(model, b), from_a, channel->width / 2);
}

static sd_status add_decay(sd_table *table, const sd_table *old, const sd_decay *decay,
                           const sd_model *model, double min_br)
{
    sd_status status = sd_table_open_parent(table, decay->pdg, decay->mass);
    for (int i = 0; i < decay->count && status == SD_OK; i++)
        status = add_split(table, model, sd_channel_of(old, decay, i));
    if (status != SD_OK)
        return status;
    sd_table_close_parent(table, min_br);
    table->decays[table->open].width = decay->width; /* It includes what the first cut took. */
    return SD_OK;
}

sd_status sd_split_off_shell(sd_table *table, const sd_model *model, double min_br,
                             sd_report *report)
{
    const sd_table old = *table;
    table->channels = NULL;
    table->decay_count = table->channel_count = table->channel_capacity = 0;
    sd_status status = SD_OK;
    for (int i = 0; i < old.decay_count && status == SD_OK; i++)
        status = add_decay(table, &old, &old.decays[i], model, min_br);
    free(old.channels);
    return status == SD_OK ? SD_OK : sd_out_of_memory(report);
}
