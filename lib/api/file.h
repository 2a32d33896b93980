/* Writing a file without losing one, or leaving half of one. */
#ifndef SD_API_FILE_H
#define SD_API_FILE_H

#include "base/report.h"

#include <stdbool.h>

/* Tells a regular file, as it is now, from all others whatever their paths. {0} is no file. */
typedef struct {
    unsigned long long device, inode;
    long long size, seconds, nanoseconds; /* An inode is used again after its file is gone. */
} sd_file_identity;

/* "-" is standard input. */
sd_file_identity sd_identify_file(const char *path);
bool sd_is_same_file(sd_file_identity a, sd_file_identity b);

/* A regular file is written beside its place and then renamed, so after a failure it is as it was.
 * It keeps its permissions, and a symbolic link is followed. Devices and pipes are written to.
 * If the name ends in ".gz", the bytes are compressed. */
sd_status sd_replace_file(const char *path, const char *bytes, size_t size, sd_report *report);

#endif
