#define _GNU_SOURCE /* realpath, DT_REG */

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

bool susydecay_is_folder(const char *name)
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

/* With its final slash. */
static int folder_length(const char *name)
{
    const char *slash = strrchr(name, '/');
    return slash ? (int)(slash - name) + 1 : 0;
}

/* Resolves the folders of a name, but keeps its last part even if that is a link. A list mostly
 * stays in one folder, which is then resolved once. */
static bool locate(const input_list *inputs, const char *name, char path[PATH_MAX])
{
    const int length = folder_length(name);
    const input *last = inputs->count ? &inputs->files[inputs->count - 1] : NULL;
    char folder[PATH_MAX], resolved[PATH_MAX];
    if (last && last->path && folder_length(last->name) == length &&
        strncmp(last->name, name, (size_t)length) == 0) {
        snprintf(resolved, sizeof resolved, "%.*s", folder_length(last->path), last->path);
        return join(path, resolved, name + length);
    }
    snprintf(folder, sizeof folder, "%.*s.", length, name);
    return realpath(folder, resolved) && join(path, resolved, name + length);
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

/* `path` is NULL if the file's folder does not exist. */
static bool add_file(input_list *inputs, const char *name, const char *path)
{
    if (inputs->count == inputs->capacity) {
        const size_t capacity = 2 * inputs->capacity + 64;
        input *files = realloc(inputs->files, capacity * sizeof *files);
        if (!files)
            return fail(name);
        inputs->files = files;
        inputs->capacity = capacity;
    }
    input *file = &inputs->files[inputs->count++];
    *file = (input){strdup(name), path ? strdup(path) : NULL};
    return (file->name && (!path || (file->path && widen_base(inputs, path)))) || fail(name);
}

static bool add_folder(input_list *inputs, const char *name, const char *output);

/* A link to a folder is not followed, and so the walk ends. A broken link is a bad input.
 * No thread works until the walk is over, so an entry that tells its kind costs no system call. */
static bool add_entry(input_list *inputs, const char *folder, const char *resolved,
                      const struct dirent *entry, const char *output)
{
    char name[PATH_MAX], path[PATH_MAX];
    if (!join(name, folder, entry->d_name) || !join(path, resolved, entry->d_name))
        return fail(folder);
    if (entry->d_type == DT_REG)
        return add_file(inputs, name, path);
    struct stat file;
    if (lstat(name, &file) == 0 && S_ISDIR(file.st_mode))
        return strcmp(path, output) == 0 || add_folder(inputs, name, output);
    return (stat(name, &file) == 0 && !S_ISREG(file.st_mode)) || add_file(inputs, name, path);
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
            ok = add_entry(inputs, name, resolved, entries[i], output);
        free(entries[i]);
    }
    free(entries);
    return ok;
}

static bool add(input_list *inputs, const char *name, const char *output)
{
    char path[PATH_MAX];
    return susydecay_is_folder(name)
               ? add_folder(inputs, name, output)
               : add_file(inputs, name, locate(inputs, name, path) ? path : NULL);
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
