/* Each thread reads, computes and writes: reading and writing cost as much as the widths do. */
#define _GNU_SOURCE /* sched_getaffinity, realpath */

#include "batch.h"

#include "inputs.h"
#include "single.h"

#include <errno.h>
#include <limits.h>
#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

enum { STACK_SIZE = 8 << 20 };

typedef struct {
    const arguments *call;
    const sd_options *options;
    input_list inputs;
    char folder[PATH_MAX];
    atomic_size_t next, done, failed;
    bool shows_progress;
} batch;

/* Makes the folders that end within `path`, beyond its first `known` characters. */
static bool make_folders(char *path, size_t known)
{
    for (char *slash = strchr(path + known, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        const bool exists = mkdir(path, 0777) == 0 || errno == EEXIST;
        *slash = '/';
        if (!exists)
            return false;
    }
    return true;
}

/* An output that is not the input with tables added gets an ending of its own. */
static const char *added_ending(const batch *b, const char *path)
{
    if (b->call->ending)
        return b->call->ending;
    return strstr(strrchr(path, '/'), ".lhe") ? ".slha" : "";
}

/* NULL if `target` is ready to be written, and otherwise the obstacle. */
static const char *prepare_target(const batch *b, const char *path, char target[PATH_MAX])
{
    if (!path || access(path, R_OK) != 0)
        return "cannot read the file";
    if (snprintf(target, PATH_MAX, "%s/%s%s", b->folder, path + strlen(b->inputs.base),
                 added_ending(b, path)) >= PATH_MAX)
        return "the path of its output is too long";
    if (strcmp(target, path) != 0 && susydecay_is_input(&b->inputs, target))
        return "its output would replace another input; choose another --output-dir";
    return make_folders(target, strlen(b->folder) + 1) ? NULL
                                                       : "cannot make the folder of its output";
}

static bool process(const batch *b, const input *file)
{
    char target[PATH_MAX];
    const char *obstacle = prepare_target(b, file->path, target);
    if (obstacle) {
        susydecay_tell(file->name, "error", obstacle);
        return false;
    }
    arguments call = *b->call;
    call.input = strcmp(file->name, "-") == 0 ? file->path : file->name;
    call.output = target;
    return susydecay_process(&call, b->options) == SUCCESS;
}

static double seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

/* The cursor returns to the start of the line, where any message, being longer, covers it. */
static void show_progress(const batch *b)
{
    fprintf(stderr, "%zu/%zu\r", (size_t)b->done, b->inputs.count);
}

static bool take_next(batch *b)
{
    const size_t i = b->next++;
    if (i >= b->inputs.count)
        return false;
    b->failed += !process(b, &b->inputs.files[i]);
    b->done++;
    return true;
}

static void *help(void *b)
{
    while (take_next(b))
        continue;
    return NULL;
}

static void lead(batch *b)
{
    for (double shown = 0; take_next(b);)
        if (b->shows_progress && seconds() > shown + 0.1) {
            show_progress(b);
            shown = seconds();
        }
}

static size_t thread_count(const batch *b)
{
    long count = b->call->jobs ? b->call->jobs : sysconf(_SC_NPROCESSORS_ONLN);
#ifdef CPU_COUNT
    cpu_set_t granted;
    if (!b->call->jobs && sched_getaffinity(0, sizeof granted, &granted) == 0)
        count = CPU_COUNT(&granted);
#endif
    return count < 1 ? 1 : count > MAX_JOBS ? MAX_JOBS : (size_t)count;
}

/* Threads that cannot be started leave their share to the others. */
static void run(batch *b)
{
    pthread_t helpers[MAX_JOBS];
    size_t started = 0;
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) == 0) {
        pthread_attr_setstacksize(&attributes, STACK_SIZE);
        const size_t wanted = thread_count(b) - 1;
        while (started < wanted && pthread_create(&helpers[started], &attributes, help, b) == 0)
            started++;
        pthread_attr_destroy(&attributes);
    }
    lead(b);
    while (started > 0)
        pthread_join(helpers[--started], NULL);
}

static bool open_folder(batch *b)
{
    char path[PATH_MAX];
    errno = ENAMETOOLONG;
    if (snprintf(path, sizeof path, "%s/", b->call->folder) < PATH_MAX && make_folders(path, 1) &&
        realpath(path, b->folder))
        return true;
    susydecay_tell(b->call->folder, "error", strerror(errno));
    return false;
}

int susydecay_batch(const arguments *call, const sd_options *options)
{
    batch b = {.call = call, .options = options, .shows_progress = isatty(STDERR_FILENO)};
    const bool ready = open_folder(&b) && susydecay_gather_inputs(call, b.folder, &b.inputs);
    if (ready) {
        run(&b);
        if (b.failed || b.shows_progress)
            fprintf(stderr, "susydecay: %zu of %zu spectra written, %zu failed\n",
                    b.done - b.failed, b.inputs.count, (size_t)b.failed);
    }
    susydecay_release_inputs(&b.inputs);
    return ready && !b.failed ? SUCCESS : REFUSAL;
}
