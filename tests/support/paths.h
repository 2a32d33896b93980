/* Where the tests find their files. The build defines PROJECT_ROOT. */
#ifndef TESTS_PATHS_H
#define TESTS_PATHS_H

#define EXAMPLE_SPECTRA PROJECT_ROOT "/examples/spectra"

typedef struct {
    char text[4096];
} file_path;

/* NAME.slha in examples/spectra/ or in tests/spectra/; an input card is "cards/NAME". */
file_path spectrum_path(const char *name);

#endif
