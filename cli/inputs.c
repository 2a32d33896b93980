#define _XOPEN_SOURCE 700 /* realpath */

#include "inputs.h"

#include "single.h"

#include <dirent.h>
#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static bool fail(const char *name)
{
    susydecay_tell(name, "error", strerror(errno));
    return false;
}

static bool is_folder(const char *name)
{
    struct stat file;
    return stat(name, &file) == 0 && S_ISDIR(file.st_mode);
}

static bool join(char path[PATH_MAX], const char *folder, const char *name)
{
    const char *slash = folder[strlen(folder) - 1] == '/' ? "" : "/";
    errno = ENAMETOOLONG;
    return snprintf(path, PATH_MAX, "%s%s%s", folder, slash, name) < PATH_MAX;
}

/* Resolves the folders of a name, but keeps its last part even if that is a link. */
static bool locate(const char *name, char path[PATH_MAX])
{
    const char *slash = strrchr(name, '/');
    char folder[PATH_MAX] = ".", resolved[PATH_MAX];
    if (slash)
        snprintf(folder, sizeof folder, "%.*s", (int)(slash - name) + 1, name);
    return realpath(folder, resolved) && join(path, resolved, slash ? slash + 1 : name);
}

/* Shortens the base until it holds `path`. */
static bool widen_base(input_list *inputs, const char *path)
{
    if (!inputs->base && !(inputs->base = strdup(path)))
        return false;
    size_t length = 0;
    for (size_t i = 0; path[i] && path[i] == inputs->base[i]; i++)
        if (path[i] == '/')
            length = i + 1;
    inputs->base[length] = '\0';
    return true;
}

static bool add_file(input_list *inputs, const char *name)
{
    if (inputs->count == inputs->capacity) {
        const size_t capacity = 2 * inputs->capacity + 64;
        input *files = realloc(inputs->files, capacity * sizeof *files);
        if (!files)
            return fail(name);
        inputs->files = files;
        inputs->capacity = capacity;
    }
    char path[PATH_MAX];
    const bool located = locate(name, path);
    input *file = &inputs->files[inputs->count++];
    *file = (input){strdup(name), located ? strdup(path) : NULL};
    return (file->name && (!located || (file->path && widen_base(inputs, path)))) || fail(name);
}

static bool add_folder(input_list *inputs, const char *name, const char *output);

/* A link to a folder is not followed, and so the walk ends. A broken link is a bad input. */
static bool add_entry(input_list *inputs, const char *name, const char *output)
{
    struct stat entry;
    char path[PATH_MAX];
    if (lstat(name, &entry) == 0 && S_ISDIR(entry.st_mode))
        return (realpath(name, path) && strcmp(path, output) == 0) ||
               add_folder(inputs, name, output);
    return (stat(name, &entry) == 0 && !S_ISREG(entry.st_mode)) || add_file(inputs, name);
}

static bool add_folder(input_list *inputs, const char *name, const char *output)
{
    char resolved[PATH_MAX], path[PATH_MAX];
    if (!realpath(name, resolved) || !join(path, resolved, "") || !widen_base(inputs, path))
        return fail(name);
    struct dirent **entries;
    const int count = scandir(name, &entries, NULL, NULL);
    if (count < 0)
        return fail(name);
    bool ok = true;
    for (int i = 0; i < count; i++) {
        if (ok && entries[i]->d_name[0] != '.')
            ok =
                join(path, name, entries[i]->d_name) ? add_entry(inputs, path, output) : fail(name);
        free(entries[i]);
    }
    free(entries);
    return ok;
}

static bool add(input_list *inputs, const char *name, const char *output)
{
    return is_folder(name) ? add_folder(inputs, name, output) : add_file(inputs, name);
}

static bool add_listed(input_list *inputs, const char *list, const char *output)
{
    FILE *stream = strcmp(list, "-") == 0 ? stdin : fopen(list, "r");
    if (!stream)
        return fail(list);
    char *line = NULL;
    size_t size = 0;
    bool ok = true;
    while (ok && getline(&line, &size, stream) >= 0) {
        line[strcspn(line, "\r\n")] = '\0';
        ok = !*line || add(inputs, line, output);
    }
    ok = ok && (feof(stream) || fail(list));
    free(line);
    if (stream != stdin)
        fclose(stream);
    return ok;
}

static int by_path(const void *first, const void *second)
{
    const input *a = first, *b = second;
    return strcmp(a->path ? a->path : a->name, b->path ? b->path : b->name);
}

static void release(input file)
{
    free(file.name);
    free(file.path);
}

static void sort_and_merge(input_list *inputs)
{
    qsort(inputs->files, inputs->count, sizeof(input), by_path);
    size_t kept = 1;
    for (size_t i = 1; i < inputs->count; i++)
        if (by_path(&inputs->files[kept - 1], &inputs->files[i]) == 0)
            release(inputs->files[i]);
        else
            inputs->files[kept++] = inputs->files[i];
    inputs->count = kept;
}

bool susydecay_gather_inputs(const arguments *call, const char *output, input_list *inputs)
{
    for (int i = 0; i < call->input_count; i++)
        if (!add(inputs, call->inputs[i], output))
            return false;
    if (call->list && !add_listed(inputs, call->list, output))
        return false;
    if (inputs->count == 0) {
        susydecay_tell(NULL, "error", "the batch has no files");
        return false;
    }
    sort_and_merge(inputs);
    return true;
}

bool susydecay_is_input(const input_list *inputs, const char *path)
{
    const input wanted = {.path = (char *)path};
    return bsearch(&wanted, inputs->files, inputs->count, sizeof(input), by_path) != NULL;
}

void susydecay_release_inputs(input_list *inputs)
{
    for (size_t i = 0; i < inputs->count; i++)
        release(inputs->files[i]);
    free(inputs->files);
    free(inputs->base);
}
