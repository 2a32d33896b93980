/* What a call allocates, and what it does when it cannot. The linker's --wrap sends the library's
 * allocations through the functions below. */
#include "handles.h"

#include <stdlib.h>

static struct {
    long calls, live;
    long failing_call; /* counted from 1 */
    size_t bytes;
} heap;

void *__real_malloc(size_t size);
void *__real_realloc(void *old, size_t size);
void __real_free(void *old);

void *__wrap_realloc(void *old, size_t size)
{
    if (++heap.calls == heap.failing_call)
        return NULL;
    heap.bytes += size;
    heap.live += old == NULL;
    return old ? __real_realloc(old, size) : __real_malloc(size);
}

void *__wrap_malloc(size_t size)
{
    return __wrap_realloc(NULL, size);
}

void *__wrap_calloc(size_t count, size_t size)
{
    void *block = __wrap_malloc(count * size);
    return block ? memset(block, 0, count * size) : NULL;
}

char *__wrap_strndup(const char *text, size_t most)
{
    const size_t length = strnlen(text, most);
    char *copy = __wrap_calloc(length + 1, 1);
    return copy ? memcpy(copy, text, length) : NULL;
}

char *__wrap_strdup(const char *text)
{
    return __wrap_strndup(text, strlen(text));
}

void __wrap_free(void *old)
{
    heap.live -= old != NULL;
    __real_free(old);
}

/* Check's own macros allocate, so none may stand between this and the look at `heap`. */
static void start_counting(long failing_call)
{
    memset(&heap, 0, sizeof heap);
    heap.failing_call = failing_call;
}

START_TEST(call_allocates_at_most_2_mb_and_leaks_nothing)
{
    sd_spectrum *spectrum = example(example_names[_i % EXAMPLES]);
    sd_options *options = option("min-br", "0");
    assert_ok(sd_options_set(options, "uncertainties", _i < EXAMPLES ? "false" : "true"));
    sd_table *table;
    start_counting(0);
    const sd_status status = sd_compute_all(spectrum, options, &table);
    sd_table_free(table);
    const size_t bytes = heap.bytes;
    const long live = heap.live;
    ck_assert_int_eq(status, SD_OK);
    ck_assert_int_eq(live, 0);
    ck_assert_msg(bytes > 0 && bytes <= 2000000, "%zu bytes", bytes);
    sd_options_free(options);
    sd_spectrum_free(spectrum);
}
END_TEST

typedef struct {
    sd_spectrum *read, *copy;
    sd_options *options;
    sd_table *table;
    char *report;
    char *bytes; /* the result */
    size_t size;
} belongings;

#define TRY(call)                                                                                  \
    do {                                                                                           \
        const sd_status status = (call);                                                           \
        if (status != SD_OK)                                                                       \
            return status;                                                                         \
    } while (0)

static sd_status compute_and_pack(const char *input, belongings *b)
{
    b->options = sd_options_new();
    TRY(b->options ? sd_options_set(b->options, "split-off-shell", "true") : SD_ERROR_MEMORY);
    TRY(sd_options_set(b->options, "modsel", "true"));
    TRY(sd_options_set(b->options, "mend", strstr(input, "/nmssm") ? "true" : "false"));
    TRY(sd_options_set(b->options, "uncertainties", strstr(input, "/cmssm") ? "true" : "false"));
    TRY(sd_spectrum_read_file(input, &b->read));
    TRY(sd_spectrum_copy(b->read, &b->copy));
    TRY(sd_spectrum_set_matrix(b->copy, "OURS", 1, 1, (double[]){1}, (double[]){2}));
    TRY(sd_spectrum_set(b->copy, "SOFTSUSY", 24, 0, -1)); /* gives a warning */
    TRY(sd_spectrum_check(b->copy, b->options, &b->report));
    TRY(sd_compute_all(b->copy, b->options, &b->table));
    return sd_table_pack(b->table, &b->bytes, &b->size);
}

/* A stage of its own, so that the table is not computed anew for each of its many allocations. */
static sd_status unpack_and_write(const belongings *packed, belongings *b)
{
    TRY(sd_table_unpack(packed->bytes, packed->size, &b->table));
    TRY(sd_table_write_file(b->table, packed->copy, packed->options, "/dev/null"));
    TRY(sd_table_to_text(b->table, packed->copy, packed->options, &b->bytes));
    b->size = strlen(b->bytes);
    return SD_OK;
}

static void release(const belongings *b)
{
    sd_spectrum_free(b->read);
    sd_spectrum_free(b->copy);
    sd_options_free(b->options);
    sd_table_free(b->table);
    sd_text_free(b->report);
    sd_text_free(b->bytes);
}

/* Fails each allocation of the first stage in turn, or of the second if `packed` is given. A
 * failure that can be done without may go unreported, but must not change the result. */
static belongings fail_each_allocation(const char *input, const belongings *packed)
{
    belongings expected = {0};
    start_counting(0);
    const sd_status undisturbed =
        packed ? unpack_and_write(packed, &expected) : compute_and_pack(input, &expected);
    const long calls = heap.calls;
    ck_assert_int_eq(undisturbed, SD_OK);
    ck_assert_int_gt(calls, 20);

    for (long call = 1; call <= calls; call++) {
        belongings b = {0};
        start_counting(call);
        const sd_status status =
            packed ? unpack_and_write(packed, &b) : compute_and_pack(input, &b);
        const bool right = status == SD_OK ? b.size == expected.size &&
                                                 memcmp(b.bytes, expected.bytes, b.size) == 0
                                           : status == SD_ERROR_MEMORY;
        release(&b);
        const long live = heap.live;
        start_counting(0);
        ck_assert_msg(right && live == 0, "allocation %ld: status %d, %ld blocks leaked; %s", call,
                      status, live, sd_last_error());
    }
    return expected;
}

START_TEST(each_failed_allocation_gives_a_status_and_no_leak)
{
    const belongings packed = fail_each_allocation(spectrum_path(example_names[_i]).text, NULL);
    const belongings written = fail_each_allocation(NULL, &packed);
    release(&packed);
    release(&written);
}
END_TEST

START_TEST(each_failed_allocation_of_a_weak_scale_spectrum_gives_a_status)
{
    sd_spectrum *card = example("cards/nmssm"), *spectrum = NULL;
    assert_ok(sd_spectrum_set(card, "EXTPAR", 21, 0, 0)); /* gives a warning */
    char *expected, *text;
    assert_ok(sd_spectrum_from_weak_scale(card, &spectrum));
    assert_ok(sd_spectrum_to_text(spectrum, &expected));
    sd_spectrum_free(spectrum);
    long call = 0;
    for (bool reached = true; reached;) {
        start_counting(++call);
        const sd_status status = sd_spectrum_from_weak_scale(card, &spectrum);
        reached = heap.calls >= call;
        heap.failing_call = 0;
        const bool right = sd_spectrum_to_text(spectrum, &text) == SD_OK
                               ? strcmp(text, expected) == 0
                               : status == SD_ERROR_MEMORY;
        sd_text_free(text);
        sd_spectrum_free(spectrum);
        const long live = heap.live;
        ck_assert_msg(right && live == 0, "allocation %ld: status %d, %ld leaked", call, status,
                      live);
    }
    ck_assert_int_gt(call, 20);
    sd_text_free(expected);
    sd_spectrum_free(card);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_test(tests, each_failed_allocation_of_a_weak_scale_spectrum_gives_a_status);
    tcase_add_loop_test(tests, call_allocates_at_most_2_mb_and_leaks_nothing, 0, 2 * EXAMPLES);
    tcase_add_loop_test(tests, each_failed_allocation_gives_a_status_and_no_leak, 0, EXAMPLES);
}
