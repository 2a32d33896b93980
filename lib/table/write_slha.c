/* Other programs are strict: headers start in column 1, every data line is indented, and DCINFO
 * has each entry once. Our comments are indented or inside a table, so that they go with their
 * section when this output is read again. */
#include "table/write.h"

#include <string.h>

enum { CODE_COLUMNS = 10, COMMENT_COLUMNS = 36 };

/* Skips "line 12, ": the lines of the input have other numbers in the output. */
static const char *after_line_number(const char *string)
{
    if (strncmp(string, "line ", 5) != 0)
        return string;
    const char *rest = string + 5 + strspn(string + 5, "0123456789");
    return strncmp(rest, ", ", 2) == 0 ? rest + 2 : string;
}

/* A number sign would end the entry. */
static void put_entry_text(sd_text *text, const char *string)
{
    for (; *(string = after_line_number(string)); string++)
        sd_put_printable(text, *string == '#' ? "?" : (char[]){*string, '\0'});
}

static void put_information(sd_text *text, const sd_table *table)
{
    sd_put_format(text,
                  "Block DCINFO   # decay program\n"
                  "     1   susydecay   # scheme %s\n"
                  "     2   %s   # version\n",
                  table->origin.scheme, SD_VERSION);
    for (int i = 0; i < table->warning_count; i++) {
        sd_put(text, i == 0 ? "     3   " : "     #   ");
        put_entry_text(text, table->warnings[i]);
        sd_put(text, "\n");
    }
}

static void put_channel(sd_text *text, const sd_table *table, const sd_decay *decay,
                        const sd_channel *channel, bool partial_width)
{
    const int count = sd_daughter_count(channel);
    sd_put(text, "   ");
    sd_put_scientific(text, sd_branching_ratio(decay, channel));
    sd_put_integer(text, count, 5);
    const size_t codes = text->size;
    for (int i = 0; i < count; i++)
        sd_put_integer(text, channel->daughters[i], CODE_COLUMNS);
    sd_pad(text, codes, 3 * CODE_COLUMNS + 3);
    const size_t comment = text->size;
    sd_put(text, "# ");
    sd_put_channel_name(text, table, decay, channel);
    if (table->uncertainties) {
        const sd_uncertainty u = sd_uncertainty_of(table, channel);
        sd_pad(text, comment, COMMENT_COLUMNS);
        sd_put_format(text, "dBR= %.2E  dWidth= %.2E", u.branching_ratio, u.width);
    }
    if (partial_width) {
        sd_pad(text, comment, COMMENT_COLUMNS);
        sd_put_scientific(text, channel->width);
    }
    sd_put(text, "\n");
}

static void put_decay(sd_text *text, const sd_table *table, const sd_decay *decay,
                      bool partial_widths)
{
    sd_put(text, "DECAY");
    sd_put_integer(text, decay->pdg, CODE_COLUMNS);
    sd_put(text, "   ");
    sd_put_scientific(text, decay->width);
    sd_put(text, "   # ");
    sd_put_name(text, table, decay->pdg);
    if (decay->count == 0) {
        sd_put(text, " is stable\n");
        return;
    }
    sd_put(text, " decays");
    if (table->uncertainties)
        sd_put_format(text, "   dWidth= %.2E", decay->width_uncertainty);
    sd_put(text, "\n#  BR               NDA      PDG1      PDG2      PDG3");
    if (partial_widths && table->uncertainties)
        sd_put(text, "                                ");
    sd_put(text, partial_widths ? "                                       width\n" : "\n");
    for (int i = 0; i < decay->count; i++)
        put_channel(text, table, decay, sd_channel_of(table, decay, i), partial_widths);
}

void sd_write_slha(sd_text *text, const sd_table *table, bool partial_widths)
{
    put_information(text, table);
    for (int i = 0; i < table->decay_count; i++)
        put_decay(text, table, &table->decays[i], partial_widths);
}
