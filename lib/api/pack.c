/* A table as bytes: a header, the decays, the channels, the scheme's name and the warnings as C
 * strings, and a CRC-32 of it all. */
#include "api/call.h"
#include "decays/decays.h"
#include "table/table.h"
#include "table/text.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

/* Reads differently in the other byte order. Raise it when the meaning of a field changes. */
enum { LAYOUT = 0x53440001 };

typedef struct {
    uint32_t layout, decay_size, channel_size;
    uint32_t mass_ordered, singlet, partial_widths, stale_top;
    uint32_t decay_count, channel_count, warning_count;
} header;

static uint32_t checksum(const char *bytes, size_t size)
{
    return (uint32_t)crc32_z(0, (const Bytef *)bytes, size);
}

static void put_object(sd_text *text, const void *object, size_t size)
{
    sd_put_bytes(text, object, size);
}

/* With the padding after `count` zeroed, so that equal tables give equal bytes. */
static void put_decay(sd_text *text, const sd_decay *decay)
{
    char bytes[sizeof *decay] = {0};
    memcpy(bytes, decay, offsetof(sd_decay, count) + sizeof decay->count);
    put_object(text, bytes, sizeof bytes);
}

sd_status sd_table_pack(const sd_table *table, char **bytes, size_t *size)
{
    SD_REQUIRE_OUT(bytes);
    SD_REQUIRE(table && size);
    const sd_table_origin *origin = &table->origin;
    const header head = {
        .layout = LAYOUT,
        .decay_size = sizeof(sd_decay),
        .channel_size = sizeof(sd_channel),
        .mass_ordered = origin->naming.mass_ordered,
        .singlet = origin->naming.singlet,
        .partial_widths = origin->partial_widths,
        .stale_top = origin->stale_top,
        .decay_count = (uint32_t)table->decay_count,
        .channel_count = (uint32_t)table->channel_count,
        .warning_count = (uint32_t)table->warning_count,
    };
    sd_text text = {0};
    put_object(&text, &head, sizeof head);
    for (int i = 0; i < table->decay_count; i++)
        put_decay(&text, &table->decays[i]);
    put_object(&text, table->channels, head.channel_count * sizeof(sd_channel));
    put_object(&text, origin->scheme, strlen(origin->scheme) + 1);
    for (int i = 0; i < table->warning_count; i++)
        put_object(&text, table->warnings[i], strlen(table->warnings[i]) + 1);
    const uint32_t sum = checksum(text.bytes, text.size);
    put_object(&text, &sum, sizeof sum);

    sd_report report = {0};
    if (sd_text_finish(&text, &report) != SD_OK)
        return sd_refuse(report.status, "%s", report.error);
    *bytes = text.bytes;
    *size = text.size;
    return SD_OK;
}

typedef struct {
    const char *next;
    size_t left;
} reader;

static bool take(reader *from, void *object, size_t size)
{
    if (size > from->left)
        return false;
    memcpy(object, from->next, size);
    from->next += size;
    from->left -= size;
    return true;
}

/* NULL if no whole string is left. */
static const char *take_string(reader *from)
{
    const char *string = from->next;
    const size_t size = strnlen(string, from->left) + 1;
    if (size > from->left)
        return NULL;
    from->next += size;
    from->left -= size;
    return string;
}

static bool take_header(reader *from, header *head)
{
    uint32_t sum;
    if (from->left < sizeof sum)
        return false;
    from->left -= sizeof sum;
    memcpy(&sum, from->next + from->left, sizeof sum);
    return sum == checksum(from->next, from->left) && take(from, head, sizeof *head) &&
           head->layout == LAYOUT && head->decay_size == sizeof(sd_decay) &&
           head->channel_size == sizeof(sd_channel) && head->decay_count <= SD_PARTICLES &&
           head->channel_count <= from->left / sizeof(sd_channel) &&
           head->warning_count <= from->left;
}

static sd_status take_decays(reader *from, const header *head, sd_table *table)
{
    table->decay_count = (int)head->decay_count;
    table->channel_count = table->channel_capacity = (int)head->channel_count;
    table->channels = malloc((head->channel_count + 1) * sizeof(sd_channel));
    if (!table->channels)
        return SD_ERROR_MEMORY;
    if (!take(from, table->decays, head->decay_count * sizeof(sd_decay)) ||
        !take(from, table->channels, head->channel_count * sizeof(sd_channel)))
        return SD_ERROR_SYNTAX;
    for (int i = 0; i < table->decay_count; i++) {
        const sd_decay *decay = &table->decays[i];
        if (decay->pdg <= 0 || decay->first < 0 || decay->count < 0 ||
            decay->count > table->channel_count - decay->first)
            return SD_ERROR_SYNTAX;
    }
    return SD_OK;
}

static sd_status take_origin_and_warnings(reader *from, const header *head, sd_table *table)
{
    const char *name = take_string(from);
    const sd_scheme *scheme = name ? sd_scheme_named(name) : NULL;
    if (!scheme)
        return SD_ERROR_SYNTAX;
    table->origin = (sd_table_origin){
        .scheme = sd_scheme_name(scheme),
        .naming = {.mass_ordered = head->mass_ordered, .singlet = head->singlet},
        .partial_widths = head->partial_widths,
        .stale_top = head->stale_top,
    };
    table->warnings = malloc((head->warning_count + 1) * sizeof *table->warnings);
    if (!table->warnings)
        return SD_ERROR_MEMORY;
    for (; table->warning_count < (int)head->warning_count; table->warning_count++) {
        const char *warning = take_string(from);
        if (!warning)
            return SD_ERROR_SYNTAX;
        table->warnings[table->warning_count] = strdup(warning);
        if (!table->warnings[table->warning_count])
            return SD_ERROR_MEMORY;
    }
    return SD_OK;
}

static sd_status unpack(reader from, sd_table *table)
{
    header head;
    if (!take_header(&from, &head))
        return SD_ERROR_SYNTAX;
    const sd_status status = take_decays(&from, &head, table);
    return status == SD_OK ? take_origin_and_warnings(&from, &head, table) : status;
}

sd_status sd_table_unpack(const char *bytes, size_t size, sd_table **out)
{
    SD_REQUIRE_OUT(out);
    SD_REQUIRE(bytes);
    sd_table *table = sd_table_new();
    const sd_status status = table ? unpack((reader){bytes, size}, table) : SD_ERROR_MEMORY;
    if (status == SD_OK) {
        *out = table;
        return SD_OK;
    }
    sd_table_free(table);
    if (status == SD_ERROR_MEMORY)
        return sd_refuse(status, "out of memory");
    return sd_refuse(status,
                     "these bytes are not a table that susydecay %s has packed: they are "
                     "damaged, or from another release; compute the table again",
                     SD_VERSION);
}
