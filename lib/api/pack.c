/* A table as bytes, which users store: docs/output.md has the layout. It owes nothing to our
 * structs or to the machine. To change it, raise VERSION, go on reading every earlier one, and add
 * a stored table to tests/uncertainty. */
#include "api/call.h"
#include "decays/decays.h"
#include "table/table.h"
#include "table/text.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

static const char signature[] = "susydecay table";
enum { VERSION = 1 };

enum { MASS_ORDERED = 1, SINGLET = 2, PARTIAL_WIDTHS = 4, STALE_TOP = 8, UNCERTAINTIES = 16 };
enum { WORD = 4, REAL = 8 }; /* bytes */
enum { LEAST_CHANNEL = 3 * WORD + REAL, LARGEST_CODE = 99999999 };

typedef union {
    double real; /* IEEE 754 */
    uint64_t bits;
} number;

static uint32_t checksum(const char *bytes, size_t size)
{
    return (uint32_t)crc32_z(0, (const Bytef *)bytes, size);
}

/* ---- Writing ---- */

static void put_little_endian(sd_text *text, uint64_t bits, size_t size)
{
    unsigned char bytes[REAL];
    for (size_t i = 0; i < size; i++)
        bytes[i] = (unsigned char)(bits >> 8 * i);
    sd_put_bytes(text, (const char *)bytes, size);
}

static void put_integer(sd_text *text, int value)
{
    put_little_endian(text, (uint32_t)value, WORD);
}

static void put_real(sd_text *text, double value)
{
    put_little_endian(text, (number){.real = value}.bits, REAL);
}

static void put_string(sd_text *text, const char *string)
{
    sd_put_bytes(text, string, strlen(string) + 1);
}

static void put_channel(sd_text *text, const sd_table *table, const sd_channel *channel)
{
    const int count = sd_daughter_count(channel);
    put_integer(text, count);
    for (int i = 0; i < count; i++)
        put_integer(text, channel->daughters[i]);
    put_real(text, channel->width);
    if (table->uncertainties) {
        put_real(text, sd_uncertainty_of(table, channel).width);
        put_real(text, sd_uncertainty_of(table, channel).branching_ratio);
    }
}

static void put_decay(sd_text *text, const sd_table *table, const sd_decay *decay)
{
    put_integer(text, decay->pdg);
    put_real(text, decay->mass);
    put_real(text, decay->width);
    put_real(text, decay->listed);
    if (table->uncertainties)
        put_real(text, decay->width_uncertainty);
    put_integer(text, decay->count);
    for (int i = 0; i < decay->count; i++)
        put_channel(text, table, sd_channel_of(table, decay, i));
}

static int flags_of(const sd_table *table)
{
    const sd_table_origin *origin = &table->origin;
    return origin->naming.mass_ordered * MASS_ORDERED | origin->naming.singlet * SINGLET |
           origin->partial_widths * PARTIAL_WIDTHS | origin->stale_top * STALE_TOP |
           (table->uncertainties ? UNCERTAINTIES : 0);
}

sd_status sd_table_pack(const sd_table *table, char **bytes, size_t *size)
{
    SD_REQUIRE_OUT(bytes);
    SD_REQUIRE(table && size);
    sd_text text = {0};
    put_string(&text, signature);
    put_integer(&text, VERSION);
    put_integer(&text, flags_of(table));
    put_string(&text, table->origin.scheme);
    put_integer(&text, table->warning_count);
    for (int i = 0; i < table->warning_count; i++)
        put_string(&text, table->warnings[i]);
    put_integer(&text, table->decay_count);
    put_integer(&text, table->channel_count);
    for (int i = 0; i < table->decay_count; i++)
        put_decay(&text, table, &table->decays[i]);
    put_little_endian(&text, checksum(text.bytes, text.size), WORD);

    sd_report report = {0};
    if (sd_text_finish(&text, &report) != SD_OK)
        return sd_refuse(report.status, "%s", report.error);
    *bytes = text.bytes;
    *size = text.size;
    return SD_OK;
}

/* ---- Reading ---- */

/* Once damaged, it gives zeros and empty strings, so one check at the end is enough. */
typedef struct {
    const char *next;
    size_t left;
    bool damaged;
} reader;

static bool expect(reader *from, bool sound)
{
    from->damaged = from->damaged || !sound;
    return !from->damaged;
}

/* NULL if there are not so many. */
static const char *take_bytes(reader *from, size_t size)
{
    if (!expect(from, size <= from->left))
        return NULL;
    from->next += size;
    from->left -= size;
    return from->next - size;
}

static uint64_t take_little_endian(reader *from, size_t size)
{
    const char *bytes = take_bytes(from, size);
    uint64_t bits = 0;
    for (size_t i = 0; bytes && i < size; i++)
        bits |= (uint64_t)(unsigned char)bytes[i] << 8 * i;
    return bits;
}

static int take_integer(reader *from, int least, int most)
{
    const int64_t bits = (int64_t)take_little_endian(from, WORD);
    const int64_t value = bits > INT32_MAX ? bits - ((int64_t)1 << 32) : bits;
    return expect(from, value >= least && value <= most) ? (int)value : 0;
}

/* The length of a list whose items take `least_size` bytes or more. */
static int take_count(reader *from, size_t least_size)
{
    const int count = take_integer(from, 0, INT32_MAX - 1);
    return expect(from, (size_t)count <= from->left / least_size) ? count : 0;
}

/* Every real of a table is finite and not negative. The bits tell, without raising a trap. */
static double take_real(reader *from)
{
    const number read = {.bits = take_little_endian(from, REAL)};
    return expect(from, read.bits < (number){.real = INFINITY}.bits) ? read.real : 0.0;
}

static const char *take_string(reader *from)
{
    const char *string = take_bytes(from, strnlen(from->next, from->left) + 1);
    return string ? string : "";
}

static void take_checksum(reader *from)
{
    if (!expect(from, from->left >= WORD))
        return;
    from->left -= WORD;
    reader end = {.next = from->next + from->left, .left = WORD};
    expect(from, take_little_endian(&end, WORD) == checksum(from->next, from->left));
}

static void take_channel(reader *from, sd_table *table, const sd_decay *decay)
{
    sd_channel *channel = &table->channels[table->channel_count];
    const int count = take_integer(from, 2, SD_MAX_DAUGHTERS);
    for (int i = 0; i < count; i++)
        channel->daughters[i] = take_integer(from, -LARGEST_CODE, LARGEST_CODE);
    channel->width = take_real(from);
    expect(from, sd_daughter_count(channel) == count && channel->width > 0 &&
                     channel->width <= decay->listed);
    if (table->uncertainties) {
        table->uncertainties[table->channel_count].width = take_real(from);
        table->uncertainties[table->channel_count].branching_ratio = take_real(from);
    }
    table->channel_count++;
}

static void take_decay(reader *from, sd_table *table, sd_decay *decay)
{
    decay->pdg = take_integer(from, 1, LARGEST_CODE);
    decay->mass = take_real(from);
    decay->width = take_real(from);
    decay->listed = take_real(from);
    if (table->uncertainties)
        decay->width_uncertainty = take_real(from);
    decay->first = table->channel_count;
    decay->count = take_integer(from, 0, table->channel_capacity - table->channel_count);
    for (int i = 0; i < decay->count; i++)
        take_channel(from, table, decay);
}

/* These two are false when out of memory. */
static bool take_decays(reader *from, sd_table *table, bool uncertainties)
{
    table->decay_count = take_integer(from, 0, SD_PARTICLES);
    table->channel_capacity = take_count(from, LEAST_CHANNEL);
    const size_t room = (size_t)table->channel_capacity + 1;
    table->channels = calloc(room, sizeof *table->channels);
    table->uncertainties = uncertainties ? calloc(room, sizeof *table->uncertainties) : NULL;
    if (!table->channels || (uncertainties && !table->uncertainties))
        return false;
    for (int i = 0; i < table->decay_count; i++)
        take_decay(from, table, &table->decays[i]);
    expect(from, table->channel_count == table->channel_capacity && from->left == 0);
    return true;
}

static bool take_warnings(reader *from, sd_table *table)
{
    const int count = take_count(from, 1);
    table->warnings = calloc((size_t)count + 1, sizeof *table->warnings);
    for (; table->warnings && table->warning_count < count; table->warning_count++) {
        table->warnings[table->warning_count] = strdup(take_string(from));
        if (!table->warnings[table->warning_count])
            return false;
    }
    return table->warnings != NULL;
}

static sd_status unpack(reader *from, sd_table *table)
{
    take_checksum(from);
    expect(from, strcmp(take_string(from), signature) == 0);
    const int version = take_integer(from, 1, INT32_MAX);
    if (version > VERSION)
        return sd_refuse(SD_ERROR_SYNTAX,
                         "this table is packed in layout %d, and susydecay %s reads up to layout "
                         "%d: open it with a later release",
                         version, SD_VERSION, VERSION);
    const int flags = take_integer(from, 0, 2 * UNCERTAINTIES - 1);
    const sd_scheme *scheme = sd_scheme_named(take_string(from));
    expect(from, scheme != NULL);
    if (!take_warnings(from, table) || !take_decays(from, table, flags & UNCERTAINTIES))
        return sd_refuse(SD_ERROR_MEMORY, "out of memory");
    if (from->damaged)
        return sd_refuse(SD_ERROR_SYNTAX, "these bytes are damaged, or are not a packed table");
    table->origin = (sd_table_origin){
        .scheme = sd_scheme_name(scheme),
        .naming = {.mass_ordered = flags & MASS_ORDERED, .singlet = flags & SINGLET},
        .partial_widths = flags & PARTIAL_WIDTHS,
        .stale_top = flags & STALE_TOP,
    };
    return SD_OK;
}

sd_status sd_table_unpack(const char *bytes, size_t size, sd_table **out)
{
    SD_REQUIRE_OUT(out);
    SD_REQUIRE(bytes);
    sd_table *table = sd_table_new();
    if (!table)
        return sd_refuse(SD_ERROR_MEMORY, "out of memory");
    const sd_status status = unpack(&(reader){.next = bytes, .left = size}, table);
    if (status == SD_OK)
        *out = table;
    else
        sd_table_free(table);
    return status;
}
