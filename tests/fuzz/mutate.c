/* Changes of bytes seldom get past the reader. These changes of numbers do, and aim at degenerate
 * masses, exact thresholds, pure and random mixings, and the limits of what is accepted. */
#include "model/matrix.h"
#include "slha/sections.h"

#include <stdint.h>
#include <string.h>

size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t max_size);

typedef struct {
    sd_document *document;
    sd_report report;
    uint64_t state;
    int dropped_section;
} mutation;

static int below(mutation *m, int count)
{
    m->state = m->state * 6364136223846793005U + 1442695040888963407U; /* Knuth's MMIX */
    return (int)((m->state >> 33) % (uint64_t)count);
}

static double between(mutation *m, double low, double high)
{
    return low + (high - low) * below(m, 1 << 30) / (1 << 30);
}

static void set(mutation *m, const char *block, int i, int j, double value)
{
    sd_document_set(m->document, block, i, j, value, &m->report);
}

static sd_entry any_entry(mutation *m, const sd_section *block)
{
    return block && block->count > 0 ? block->entries[below(m, block->count)] : (sd_entry){0};
}

static sd_entry any_mass(mutation *m)
{
    return any_entry(m, sd_find_block(m->document, "MASS"));
}

static void put_at_threshold(mutation *m)
{
    static const double gaps[] = {0.0,       0.0,  1e-12,    1e-6,    0.000511, 0.13957, 1.777,
                                  2 * 1.777, 4.18, 2 * 4.18, 91.1876, 173.2,    174.3,   2 * 173.2};
    const double daughter = fabs(any_mass(m).value), other = fabs(any_mass(m).value);
    const double gap = below(m, 2) ? other : gaps[below(m, SD_COUNT(gaps))];
    const double mass = (below(m, 8) ? daughter : 0.0) + gap;
    set(m, "MASS", any_mass(m).i, 0, below(m, 3) ? mass : nextafter(mass, 2.0 * mass));
}

static void rescale_mass(mutation *m)
{
    static const double extremes[] = {0.0, 1e-12, 1e-3, 1.0, 1e5, 1e5, 1e5, 1e9, 1e12};
    const double mass =
        below(m, 2) ? extremes[below(m, SD_COUNT(extremes))] : pow(10.0, between(m, -1.0, 4.0));
    for (int count = below(m, 4) ? 1 : 20; count > 0; count--)
        set(m, "MASS", any_mass(m).i, 0, mass);
}

static void change_entry(mutation *m)
{
    const sd_section *block = &m->document->sections[below(m, m->document->count)];
    const sd_entry entry = any_entry(m, block);
    const double values[] = {0.0, -entry.value, entry.value * between(m, 0.5, 2.0),
                             pow(10.0, between(m, -12.0, 12.0))};
    const double value = values[below(m, SD_COUNT(values))];
    if (!block->name)
        return;
    char name[64];
    snprintf(name, sizeof name, "%s%s", below(m, 8) ? "" : "IM", block->name);
    if (below(m, 16))
        set(m, name, entry.i, entry.j, value);
    else
        sd_document_set_scale(m->document, name, value, &m->report);
}

static sd_matrix any_unitary(mutation *m, int size, bool real)
{
    sd_matrix u = sd_identity(size);
    for (int turns = below(m, 2) * below(m, 3 * size); turns > 0; turns--) {
        const int i = below(m, size), j = (i + 1 + below(m, size - 1)) % size;
        const double angle = below(m, 4) ? between(m, 0.0, SD_PI) : SD_PI / 4.0;
        sd_matrix turn = sd_identity(size);
        turn.at[i][i] = turn.at[j][j] = cos(angle);
        turn.at[i][j] = sin(angle) * (real ? 1.0 : cexp(I * between(m, 0.0, SD_PI)));
        turn.at[j][i] = -conj(turn.at[i][j]);
        u = sd_product(&turn, &u);
    }
    return u;
}

static void replace_matrix(mutation *m)
{
    static const struct {
        const char *name;
        int size;
    } blocks[] = {{"IMNMIX", 4},      {"IMNMNMIX", 5},    {"IMUMIX", 2},    {"IMVMIX", 2},
                  {"IMSTOPMIX", 2},   {"IMSBOTMIX", 2},   {"IMSTAUMIX", 2}, {"IMUSQMIX", 6},
                  {"IMDSQMIX", 6},    {"IMSELMIX", 6},    {"IMSNUMIX", 3},  {"IMVCKM", 3},
                  {"IMUPMNS", 3},     {"IMNMHMIX", 3},    {"IMCVHMIX", 3},  {"IMSCALARMIX", 2},
                  {"IMSCALARMIX", 4}, {"IMSCALARMIX", 6}, {"IMUULMIX", 3},  {"IMUDRMIX", 3},
                  {"IMYU", 3},        {"IMTU", 3}};
    const int b = below(m, SD_COUNT(blocks));
    const bool real = below(m, 2);
    const sd_matrix u = any_unitary(m, blocks[b].size, real);
    for (int i = 0; i < u.rows; i++)
        for (int j = 0; j < u.columns; j++) {
            set(m, blocks[b].name + strlen("IM"), i + 1, j + 1, creal(u.at[i][j]));
            if (!real || sd_find_block(m->document, blocks[b].name))
                set(m, blocks[b].name, i + 1, j + 1, cimag(u.at[i][j]));
        }
}

static void add_entry(mutation *m)
{
    static const char *const lists[] = {"MODSEL", "MINPAR",   "EXTPAR", "SMINPUTS", "VCKMIN",
                                        "HMIX",   "NMSSMRUN", "L/K",    "SOFTSUSY", "PHASES"};
    if (below(m, 4))
        set(m, lists[below(m, SD_COUNT(lists))], below(m, below(m, 2) ? 8 : 70), 0,
            below(m, 2) ? below(m, 4) : pow(10.0, between(m, -3.0, 4.0)));
    else
        set(m, "MASS", 1000039, 0, pow(10.0, between(m, -18.0, 4.0)));
}

static void drop_section(mutation *m)
{
    m->dropped_section = below(m, m->document->count);
}

typedef struct {
    uint8_t *bytes;
    size_t size, capacity;
} output;

static void append(void *context, const char *bytes, size_t size)
{
    output *out = context;
    if (size > out->capacity - out->size)
        size = out->capacity - out->size;
    memcpy(out->bytes + out->size, bytes, size);
    out->size += size;
}

size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t max_size, unsigned seed)
{
    static void (*const changes[])(mutation *) = {
        put_at_threshold, put_at_threshold, rescale_mass, change_entry,
        change_entry,     replace_matrix,   add_entry,    drop_section};
    mutation m = {.state = seed, .dropped_section = -1};
    if (below(&m, 4) == 0 || sd_document_read_bytes(data, size, &m.document, &m.report) != SD_OK)
        return LLVMFuzzerMutate(data, size, max_size);
    changes[below(&m, SD_COUNT(changes))](&m);
    output out = {data, 0, max_size};
    for (int s = 0; s < m.document->count; s++)
        if (s != m.dropped_section)
            sd_document_write_section(m.document, s, append, &out);
    sd_document_free(m.document);
    return out.size;
}
