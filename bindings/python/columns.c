#include "columns.h"

#include <stdlib.h>
#include <string.h>

static void put(susydecay_columns *c, susydecay_buffer *buffer, const void *bytes, size_t size)
{
    if (buffer->size + size > buffer->capacity) {
        const size_t capacity = 2 * (buffer->size + size);
        char *larger = capacity / 2 < INT32_MAX ? realloc(buffer->bytes, capacity) : NULL;
        if (!larger) {
            c->exhausted = true;
            return;
        }
        buffer->bytes = larger;
        buffer->capacity = capacity;
    }
    memcpy(buffer->bytes + buffer->size, bytes, size);
    buffer->size += size;
}

static void put_text(susydecay_columns *c, susydecay_ragged *column, const char *text)
{
    put(c, &column->items, text, strlen(text));
}

static void put_start(susydecay_columns *c, susydecay_ragged *column, size_t item_size)
{
    const size_t start = column->items.size / item_size;
    c->exhausted |= start > INT32_MAX;
    put(c, &column->starts, &(int32_t){(int32_t)start}, sizeof(int32_t));
}

void susydecay_columns_finish(susydecay_columns *columns)
{
    put_start(columns, &columns->parent_name, 1);
    put_start(columns, &columns->daughters, sizeof(int32_t));
    put_start(columns, &columns->name, 1);
}

static const char *name_of(const sd_table *table, int pdg)
{
    const char *name;
    return sd_particle_name(table, pdg, &name) == SD_OK ? name : "?";
}

typedef struct {
    int64_t point;
    int32_t parent;
    const char *parent_name;
    double mass, total_width, ctau, width, branching_ratio;
    int daughters[SD_MAX_DAUGHTERS];
} row;

static void put_uncertainties(susydecay_columns *c, const sd_table *table, const row *r, int count)
{
    double of_total = 0, of_width = 0, of_ratio = 0;
    sd_table_width_uncertainty(table, r->parent, &of_total);
    if (count > 0) {
        sd_table_partial_width_uncertainty(table, r->parent, count, r->daughters, &of_width);
        sd_table_branching_ratio_uncertainty(table, r->parent, count, r->daughters, &of_ratio);
    }
    put(c, &c->total_width_uncertainty, &of_total, sizeof(double));
    put(c, &c->width_uncertainty, &of_width, sizeof(double));
    put(c, &c->branching_ratio_uncertainty, &of_ratio, sizeof(double));
}

static void put_row(susydecay_columns *c, const sd_table *table, const row *r)
{
    put(c, &c->point, &r->point, sizeof r->point);
    put(c, &c->parent, &r->parent, sizeof r->parent);
    put(c, &c->mass, &r->mass, sizeof(double));
    put(c, &c->total_width, &r->total_width, sizeof(double));
    put(c, &c->ctau, &r->ctau, sizeof(double));
    put(c, &c->width, &r->width, sizeof(double));
    put(c, &c->branching_ratio, &r->branching_ratio, sizeof(double));
    susydecay_columns_finish(c); /* The previous row ends where this one starts. */
    put_text(c, &c->parent_name, r->parent_name);
    put_text(c, &c->name, r->parent_name);
    int i = 0, has_uncertainties = 0;
    for (; i < SD_MAX_DAUGHTERS && r->daughters[i]; i++) {
        put(c, &c->daughters.items, &(int32_t){r->daughters[i]}, sizeof(int32_t));
        put_text(c, &c->name, i == 0 ? " -> " : " ");
        put_text(c, &c->name, name_of(table, r->daughters[i]));
    }
    sd_table_has_uncertainties(table, &has_uncertainties);
    if (has_uncertainties)
        put_uncertainties(c, table, r, i);
    c->rows++;
}

void susydecay_columns_add(susydecay_columns *columns, int64_t point, const sd_table *table)
{
    int parents = 0;
    sd_table_parent_count(table, &parents);
    for (int position = 0; position < parents; position++) {
        int pdg = 0, channels = 0;
        sd_table_parent(table, position, &pdg);
        row r = {.point = point, .parent = pdg, .parent_name = name_of(table, pdg)};
        sd_table_mass(table, pdg, &r.mass);
        sd_table_width(table, pdg, &r.total_width);
        sd_table_ctau(table, pdg, &r.ctau);
        sd_table_channel_count(table, pdg, &channels);
        if (channels == 0)
            put_row(columns, table, &r);
        for (int i = 0; i < channels; i++) {
            sd_table_channels(table, pdg, i, 1, r.daughters, &r.width, &r.branching_ratio);
            put_row(columns, table, &r);
        }
    }
}

void susydecay_columns_release(susydecay_columns *columns)
{
    const susydecay_columns *c = columns;
    const susydecay_buffer plain[] = {c->point,
                                      c->parent,
                                      c->mass,
                                      c->total_width,
                                      c->ctau,
                                      c->width,
                                      c->branching_ratio,
                                      c->total_width_uncertainty,
                                      c->width_uncertainty,
                                      c->branching_ratio_uncertainty};
    const susydecay_ragged ragged[] = {c->parent_name, c->daughters, c->name};
    for (size_t i = 0; i < sizeof plain / sizeof *plain; i++)
        free(plain[i].bytes);
    for (size_t i = 0; i < sizeof ragged / sizeof *ragged; i++) {
        free(ragged[i].starts.bytes);
        free(ragged[i].items.bytes);
    }
    *columns = (susydecay_columns){0};
}
