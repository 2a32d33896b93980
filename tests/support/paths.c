#include "paths.h"

#include <stdio.h>
#include <unistd.h>

file_path spectrum_path(const char *name)
{
    static const char *const folders[] = {"examples/spectra", "examples", "tests/spectra"};
    file_path path;
    for (size_t i = 0; i < sizeof folders / sizeof *folders; i++) {
        snprintf(path.text, sizeof path.text, "%s/%s/%s.slha", PROJECT_ROOT, folders[i], name);
        if (access(path.text, F_OK) == 0)
            break;
    }
    return path;
}
