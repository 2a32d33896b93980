#define _XOPEN_SOURCE 700 /* realpath */

#include "api/file.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#define ZLIB_CONST
#include <zlib.h>

sd_file_identity sd_identify_file(const char *path)
{
    struct stat file;
    const int failed = strcmp(path, "-") == 0 ? fstat(STDIN_FILENO, &file) : stat(path, &file);
    if (failed || !S_ISREG(file.st_mode))
        return (sd_file_identity){0};
    return (sd_file_identity){file.st_dev, file.st_ino, file.st_size, file.st_mtim.tv_sec,
                              file.st_mtim.tv_nsec};
}

bool sd_is_same_file(sd_file_identity a, sd_file_identity b)
{
    return a.inode != 0 && memcmp(&a, &b, sizeof a) == 0;
}

/* The static functions return 0 or an errno. */

static int write_all(int file, const char *bytes, size_t size)
{
    while (size > 0) {
        const ssize_t written = write(file, bytes, size);
        if (written < 0 && errno != EINTR)
            return errno;
        if (written > 0) {
            bytes += written;
            size -= (size_t)written;
        }
    }
    return 0;
}

/* A network file system may report a full disk only now. */
static int close_after(int file, int error)
{
    return close(file) != 0 && !error ? errno : error;
}

static int write_in_place(const char *path, const char *bytes, size_t size)
{
    const int file = open(path, O_WRONLY | O_CLOEXEC);
    return file < 0 ? errno : close_after(file, write_all(file, bytes, size));
}

/* Not mkstemp(): its files ignore the umask, which no thread can read without changing it. */
static int create_beside(const char *path, char name[PATH_MAX], int *file)
{
    const char *slash = strrchr(path, '/');
    const int folder = slash ? (int)(slash - path) + 1 : 0;
    for (int attempt = 0; attempt < 10000; attempt++) {
        if (snprintf(name, PATH_MAX, "%.*s.susydecay-%ld-%d", folder, path, (long)getpid(),
                     attempt) >= PATH_MAX)
            return ENAMETOOLONG;
        *file = open(name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (*file >= 0)
            return 0;
        if (errno != EEXIST)
            return errno;
    }
    return EEXIST;
}

/* `old` is the file that is there now, or NULL. */
static int write_and_rename(const char *path, const struct stat *old, const char *bytes,
                            size_t size)
{
    char temporary[PATH_MAX];
    int file = -1;
    int error = create_beside(path, temporary, &file);
    if (error)
        return error;
    if (old)
        (void)fchmod(file, old->st_mode & 0777); /* Not every file system has permissions. */
    error = write_all(file, bytes, size);
    /* Only an old file can be lost in a crash, so only that is worth waiting for the disk. */
    if (!error && old && fsync(file) != 0 && errno != EINVAL)
        error = errno;
    error = close_after(file, error);
    if (!error && rename(temporary, path) != 0)
        error = errno;
    if (error)
        unlink(temporary);
    return error;
}

static int replace(const char *path, const char *bytes, size_t size)
{
    struct stat old;
    if (stat(path, &old) != 0)
        return errno == ENOENT ? write_and_rename(path, NULL, bytes, size) : errno;
    if (!S_ISREG(old.st_mode))
        return write_in_place(path, bytes, size);
    char target[PATH_MAX];
    if (access(path, W_OK) != 0 || !realpath(path, target))
        return errno;
    return write_and_rename(target, &old, bytes, size);
}

static int replace_gzipped(const char *path, const char *bytes, size_t size)
{
    enum { GZIP_WRAPPER = 16, MEMORY_LEVEL = 8 };
    z_stream stream = {.next_in = (const Bytef *)bytes, .avail_in = (uInt)size};
    if (deflateInit2(&stream, Z_DEFAULT_COMPRESSION, Z_DEFLATED, MAX_WBITS + GZIP_WRAPPER,
                     MEMORY_LEVEL, Z_DEFAULT_STRATEGY) != Z_OK)
        return ENOMEM;
    stream.avail_out = (uInt)deflateBound(&stream, size);
    char *packed = malloc(stream.avail_out);
    stream.next_out = (Bytef *)packed;
    const bool done = packed && deflate(&stream, Z_FINISH) == Z_STREAM_END;
    const int error = done ? replace(path, packed, stream.total_out) : ENOMEM;
    deflateEnd(&stream);
    free(packed);
    return error;
}

sd_status sd_replace_file(const char *path, const char *bytes, size_t size, sd_report *report)
{
    const char *ending = strrchr(path, '.');
    const bool gzipped = ending && strcmp(ending, ".gz") == 0;
    const int error = gzipped ? replace_gzipped(path, bytes, size) : replace(path, bytes, size);
    if (!error)
        return SD_OK;
    if (error == ENOMEM)
        return sd_out_of_memory(report);
    char cause[128] = "";
    (void)strerror_r(error, cause, sizeof cause);
    return sd_fail(report, SD_ERROR_FILE, "cannot write %.350s: %s", path, cause);
}
