/* Many spectra on many threads. */
#define _GNU_SOURCE /* sched_getaffinity */

#include "api/call.h"

#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

/* Some C libraries give a thread only 128 KiB. */
enum { MAX_THREADS = 1024, STACK_SIZE = 8 << 20 };

typedef struct {
    int count;
    const sd_spectrum *const *spectra;
    const sd_options *options;
    sd_table **tables;
    sd_status *statuses;
    char **errors;
    atomic_long next;

    pthread_mutex_t lock; /* of the first failure */
    int first_failure;
    sd_status status;
    char error[SD_MESSAGE_SIZE];
} batch;

/* Those that the process may use: a batch system grants only some. */
static int core_count(void)
{
#ifdef CPU_COUNT
    cpu_set_t cores;
    if (sched_getaffinity(0, sizeof cores, &cores) == 0)
        return CPU_COUNT(&cores);
#endif
    return (int)sysconf(_SC_NPROCESSORS_ONLN);
}

static void note_failure(batch *b, int position, sd_status status)
{
    pthread_mutex_lock(&b->lock);
    if (position < b->first_failure) {
        b->first_failure = position;
        b->status = status;
        snprintf(b->error, sizeof b->error, "%s", sd_last_error());
    }
    pthread_mutex_unlock(&b->lock);
}

static void *work(void *context)
{
    batch *b = context;
    for (long i; (i = atomic_fetch_add(&b->next, 1)) < b->count;) {
        sd_status status = sd_compute_all(b->spectra[i], b->options, &b->tables[i]);
        if (b->errors) {
            b->errors[i] = status == SD_OK ? NULL : strdup(sd_last_error());
            if (status != SD_OK && !b->errors[i])
                status = sd_refuse(SD_ERROR_MEMORY, "out of memory");
        }
        if (b->statuses)
            b->statuses[i] = status;
        if (status != SD_OK)
            note_failure(b, (int)i, status);
    }
    return NULL;
}

/* Returns how many could be started. They leave the host's signals to the host's threads. */
static int start_helpers(batch *b, int wanted, pthread_t helpers[])
{
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0)
        return 0;
    pthread_attr_setstacksize(&attributes, STACK_SIZE);
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    int started = 0;
    while (started < wanted && pthread_create(&helpers[started], &attributes, work, b) == 0)
        started++;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    pthread_attr_destroy(&attributes);
    return started;
}

static int smaller(int a, int b)
{
    return a < b ? a : b;
}

sd_status sd_compute_batch(int count, const sd_spectrum *const spectra[], const sd_options *options,
                           int threads, sd_table *tables[], sd_status statuses[], char *errors[])
{
    for (int i = 0; i < count; i++) {
        if (tables)
            tables[i] = NULL;
        if (statuses)
            statuses[i] = SD_ERROR_ARGUMENT;
        if (errors)
            errors[i] = NULL;
    }
    SD_REQUIRE(count == 0 || (spectra && tables));
    if (count < 0 || threads < 0)
        return sd_refuse(SD_ERROR_ARGUMENT, "a batch cannot have %d spectra on %d threads", count,
                         threads);
    batch b = {count,
               spectra,
               options,
               tables,
               statuses,
               errors,
               .lock = PTHREAD_MUTEX_INITIALIZER,
               .first_failure = count};
    pthread_t helpers[MAX_THREADS];
    const int wanted = smaller(smaller(threads ? threads : core_count(), MAX_THREADS), count);
    const int started = start_helpers(&b, wanted - 1, helpers);
    work(&b);
    for (int i = 0; i < started; i++)
        pthread_join(helpers[i], NULL);
    pthread_mutex_destroy(&b.lock);
    return b.status == SD_OK ? SD_OK
                             : sd_refuse(b.status, "spectrum %d: %s", b.first_failure, b.error);
}
