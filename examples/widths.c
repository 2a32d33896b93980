/* Prints the width and the leading channel of each particle in a spectrum.
 *     cc widths.c $(pkg-config --cflags --libs susydecay) && ./a.out spectra/cmssm.slha */
#include <stdio.h>
#include <stdlib.h>
#include <susydecay.h>

static void require(sd_status status)
{
    if (status != SD_OK) {
        fprintf(stderr, "%s\n", sd_last_error());
        exit(EXIT_FAILURE);
    }
}

static void print_decay(const sd_table *table, int pdg)
{
    double width, ratio;
    int channels, daughters[SD_MAX_DAUGHTERS];
    require(sd_table_width(table, pdg, &width));
    require(sd_table_channel_count(table, pdg, &channels));
    printf("%8d  %.9e GeV", pdg, width);
    if (channels > 0) {
        require(sd_table_channels(table, pdg, 0, 1, daughters, NULL, &ratio));
        printf("  %5.1f %% to", 100 * ratio);
        for (int i = 0; i < SD_MAX_DAUGHTERS && daughters[i] != 0; i++)
            printf(" %d", daughters[i]);
    }
    printf("\n");
}

int main(int argc, char **argv)
{
    sd_spectrum *spectrum;
    sd_table *table;
    int parents, pdg;
    require(sd_spectrum_read_file(argc > 1 ? argv[1] : "-", &spectrum));
    require(sd_compute_all(spectrum, NULL, &table));
    require(sd_table_parent_count(table, &parents));
    for (int i = 0; i < parents; i++) {
        require(sd_table_parent(table, i, &pdg));
        print_decay(table, pdg);
    }
    sd_table_free(table);
    sd_spectrum_free(spectrum);
    return EXIT_SUCCESS;
}
