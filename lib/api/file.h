/* Writing a file without ever leaving half of one. */
#ifndef SD_API_FILE_H
#define SD_API_FILE_H

#include "base/report.h"

/* A regular file is written beside its place and then renamed, so after a failure it is as it was.
 * It keeps its permissions, and a symbolic link is followed. Devices and pipes are written to. */
sd_status sd_replace_file(const char *path, const char *bytes, size_t size, sd_report *report);

#endif
