/* susydecay: decay tables of sparticles and Higgs bosons in the MSSM and the NMSSM.
 *
 * A spectrum goes into sd_compute_all(), and a table comes out. Throughout:
 *  - Masses and widths are in GeV, and particles are PDG codes. Positions in a list start at 0.
 *  - A pointer may be NULL only where its function says so. The _free functions accept NULL.
 *  - The library keeps no pointer that it is given. A call that fails sets a handle or text that
 *    it was to return to NULL.
 *  - Threads may share a handle as long as all of them pass it as const.
 *  - The library never prints, exits or aborts. It neither depends on nor changes the locale, the
 *    floating-point environment and GSL's error handler.
 *  - Later releases add to this header, and change nothing in it. */
#ifndef SUSYDECAY_H
#define SUSYDECAY_H

#include <stddef.h>

#if defined(__GNUC__)
#define SD_API __attribute__((visibility("default")))
#else
#define SD_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Errors and version ---- */

/** What a call reports. After anything but SD_OK, sd_last_error() has the details. */
typedef enum {
    SD_OK = 0,
    SD_ERROR_ARGUMENT = 1,    /**< A NULL pointer, an unknown option, an index out of range. */
    SD_ERROR_MEMORY = 2,      /**< An allocation failed. */
    SD_ERROR_FILE = 3,        /**< A file cannot be read or written. */
    SD_ERROR_SYNTAX = 4,      /**< The text is not SLHA. */
    SD_ERROR_SPECTRUM = 5,    /**< The spectrum is incomplete or contradicts itself. */
    SD_ERROR_UNSUPPORTED = 6, /**< A model beyond the MSSM and NMSSM with R parity. */
    SD_ERROR_NOT_FOUND = 7,   /**< No such particle, block or entry. */
    SD_ERROR_STRICT = 8       /**< A warning, under the option "strict". */
} sd_status;

/** The cause of this thread's latest failure, or "". The text lasts until the next failure. */
SD_API const char *sd_last_error(void);

/** The version of the library, such as "1.1.0"; a static string. */
SD_API const char *sd_version(void);

/** Releases text or bytes that a function has handed to the caller. */
SD_API void sd_text_free(char *text);

/* ---- Spectra ---- */

/** The blocks of an SLHA file, with its comments and old decay tables. The caller owns each
 *  spectrum that a function returns, and releases it with sd_spectrum_free(). */
typedef struct sd_spectrum sd_spectrum;

/** An empty spectrum, for the setters to fill; NULL when out of memory. */
SD_API sd_spectrum *sd_spectrum_new(void);

/** Reads an SLHA file or the header of an LHE file, gzipped or not. "-" is standard input. */
SD_API sd_status sd_spectrum_read_file(const char *path, sd_spectrum **out);

/** Reads SLHA from a string. */
SD_API sd_status sd_spectrum_read_text(const char *text, sd_spectrum **out);

/** Reads the contents of a file that sd_spectrum_read_file() would take. */
SD_API sd_status sd_spectrum_read_bytes(const char *bytes, size_t size, sd_spectrum **out);

/** A copy that shares nothing with the original. */
SD_API sd_status sd_spectrum_copy(const sd_spectrum *spectrum, sd_spectrum **out);

/** The spectrum that follows from the weak-scale parameters in Block EXTPAR of an input card, in
 *  the MSSM or (MODSEL 3) the NMSSM: masses and mixings at tree level, with loop corrections to
 *  the Higgs masses and to the splitting of charginos from neutralinos. Entry 1 of Block WEAKSCALE
 *  may give the Higgs mass instead. A tachyon is SD_ERROR_SPECTRUM, and input at a high scale
 *  SD_ERROR_UNSUPPORTED. Warnings go into SPINFO 3, and from there into the spectrum's tables. */
SD_API sd_status sd_spectrum_from_weak_scale(const sd_spectrum *card, sd_spectrum **out);

SD_API void sd_spectrum_free(sd_spectrum *spectrum);

/** Entry (i, j) of a block, or SD_ERROR_NOT_FOUND. The name may be in any case, and an unused
 *  index is 0. Of a block that is given at several scales, the getters and setters use the copy
 *  that the calculation uses. */
SD_API sd_status sd_spectrum_get(const sd_spectrum *spectrum, const char *block, int i, int j,
                                 double *value);

/** Sets an entry to a finite value, and adds the block and the entry if need be. Nothing is
 *  recomputed: the mixings do not follow a change of a mass or a parameter. */
SD_API sd_status sd_spectrum_set(sd_spectrum *spectrum, const char *block, int i, int j,
                                 double value);

/** Sets `count` entries of a block with one index, such as MASS: indices[k] gets values[k]. */
SD_API sd_status sd_spectrum_set_entries(sd_spectrum *spectrum, const char *block, int count,
                                         const int indices[], const double values[]);

/** Sets a matrix from arrays in row-major order: entry (i, j) gets real[(i - 1) columns + j - 1].
 *  `imaginary` goes into the block named "IM" + `block`; NULL stands for a real matrix. */
SD_API sd_status sd_spectrum_set_matrix(sd_spectrum *spectrum, const char *block, int rows,
                                        int columns, const double real[], const double imaginary[]);

/** The scale Q of a block, or SD_ERROR_NOT_FOUND if it has none. */
SD_API sd_status sd_spectrum_get_scale(const sd_spectrum *spectrum, const char *block, double *gev);

/** Sets the scale Q of a block, and adds the block if need be. */
SD_API sd_status sd_spectrum_set_scale(sd_spectrum *spectrum, const char *block, double gev);

/** The spectrum as SLHA, with the edits applied. Release *text with sd_text_free(). */
SD_API sd_status sd_spectrum_to_text(const sd_spectrum *spectrum, char **text);

/* ---- Options ---- */

/** How to compute and how to write. Wherever options are taken, NULL stands for the defaults. */
typedef struct sd_options sd_options;

/** The defaults, to be released with sd_options_free(); NULL when out of memory. */
SD_API sd_options *sd_options_new(void);

/** Sets an option. The names are the command's flags without the leading dashes; "_" may stand
 *  for "-". A switch takes "true" or "false" (also 1, yes, on; 0, no, off), and "no-" before its
 *  name inverts it. A list has names or PDG codes between commas, and replaces the earlier one.
 *
 *  For computing:
 *    scheme           "best", "softsusy" or "tree"                             best
 *    min-br           the least branching ratio that is listed, 0 to 1         1e-6 (*)
 *    three-body       switch: modes with three or more daughters               true (*)
 *    radiation        switch: also what the legs of open two-body modes emit   false
 *    qcd              switch: QCD corrections                                  true
 *    particles        list of the parents wanted; "" for all                   ""
 *    keep             list of the parents whose table in the spectrum stays    ""
 *    split-off-shell  switch: off-shell W and Z bosons as their fermion pairs  false
 *    uncertainties    switch: estimate the theory uncertainties                false
 *    strict           switch: a warning is an error                            false
 *  For writing:
 *    format           "slha", "json" or "text"                                 slha
 *    partial-widths   switch: partial widths in the SLHA comments              false (*)
 *    tables-only      switch: SLHA without the spectrum before the tables      false
 *    modsel           switch: write Block MODSEL as Pythia needs it            false
 *    mend             switch: reword blocks that strict readers refuse         false
 *
 *  (*) Entries 24, 25 and 26 of the spectrum's Block SOFTSUSY replace these defaults.
 *  A failure leaves the options as they were. */
SD_API sd_status sd_options_set(sd_options *options, const char *name, const char *value);

SD_API void sd_options_free(sd_options *options);

/* ---- Computing ---- */

/** The decays of a spectrum's particles; never changed once it is made. The caller owns each table
 *  that a function returns, and releases it with sd_table_free(). */
typedef struct sd_table sd_table;

/** The decays of every sparticle and Higgs boson, and of the top if it has a mode beyond the
 *  Standard Model. */
SD_API sd_status sd_compute_all(const sd_spectrum *spectrum, const sd_options *options,
                                sd_table **out);

/** The decays of one parent, whatever the options "particles" and "keep" say.
 *  SD_ERROR_NOT_FOUND if sd_compute_all() would give it no table. */
SD_API sd_status sd_compute_parent(const sd_spectrum *spectrum, const sd_options *options, int pdg,
                                   sd_table **out);

/** sd_compute_all() for `count` spectra, on `threads` threads, or for 0 on one per core. The tables
 *  are those of single calls, bit for bit. A spectrum that fails does not stop the others: it gets
 *  NULL in `tables`, its status in `statuses`, and its message in `errors`, where the others get
 *  NULL. These two arrays may be NULL; release the messages with sd_text_free(). The result is the
 *  status of the first spectrum that failed, and the other tables are the caller's even then. */
SD_API sd_status sd_compute_batch(int count, const sd_spectrum *const spectra[],
                                  const sd_options *options, int threads, sd_table *tables[],
                                  sd_status statuses[], char *errors[]);

/** A report for people on how the spectrum is understood: model, dialect, scale and every
 *  assumption. Fails where sd_compute_all() would. Release *text with sd_text_free(). */
SD_API sd_status sd_spectrum_check(const sd_spectrum *spectrum, const sd_options *options,
                                   char **text);

SD_API void sd_table_free(sd_table *table);

/* ---- Reading a table ----
 * `pdg` is a parent, or SD_ERROR_NOT_FOUND results. The code of an antiparticle gives the
 * charge-conjugate channels. */

/** The room for the daughters of one channel. Unused places hold 0. */
#define SD_MAX_DAUGHTERS 6

SD_API sd_status sd_table_parent_count(const sd_table *table, int *count);

/** The parent at a position. The parents are in the order of their codes. */
SD_API sd_status sd_table_parent(const sd_table *table, int position, int *pdg);

/** The mass that the kinematics used; never negative. */
SD_API sd_status sd_table_mass(const sd_table *table, int pdg, double *gev);

/** The total width, which includes the channels below "min-br"; 0 for a stable particle. */
SD_API sd_status sd_table_width(const sd_table *table, int pdg, double *gev);

/** The mean lifetime at rest; infinite for a stable particle. */
SD_API sd_status sd_table_lifetime(const sd_table *table, int pdg, double *seconds);

/** The lifetime times the speed of light; infinite for a stable particle. */
SD_API sd_status sd_table_ctau(const sd_table *table, int pdg, double *metres);

SD_API sd_status sd_table_channel_count(const sd_table *table, int pdg, int *count);

/** Copies `count` channels, from position `first` on; the channels are in the order of falling
 *  width. `daughters` needs count * SD_MAX_DAUGHTERS places and the other arrays `count`; any of
 *  the three may be NULL. The branching ratios of a parent sum to 1: they are rescaled after the
 *  cut at "min-br", and the partial widths are not. */
SD_API sd_status sd_table_channels(const sd_table *table, int pdg, int first, int count,
                                   int daughters[], double widths[], double branching_ratios[]);

/** The partial width into `count` daughters, given in any order; 0 if the channel is not listed.
 *  A final state and its charge conjugate are two channels. */
SD_API sd_status sd_table_partial_width(const sd_table *table, int pdg, int count,
                                        const int daughters[], double *gev);

/** The branching ratio, found as in sd_table_partial_width(). */
SD_API sd_status sd_table_branching_ratio(const sd_table *table, int pdg, int count,
                                          const int daughters[], double *ratio);

SD_API sd_status sd_table_warning_count(const sd_table *table, int *count);

/** A warning: something that was assumed or is doubtful. The table owns *text. */
SD_API sd_status sd_table_warning(const sd_table *table, int position, const char **text);

/** The name of the scheme that was used; *name is a static string. */
SD_API sd_status sd_table_scheme(const sd_table *table, const char **name);

/* ---- Theory uncertainties ----
 * The option "uncertainties" adds them to a table, whose widths stay the same, and every format
 * then writes them. It needs the scheme "best" with "qcd" and "three-body"; otherwise computing
 * fails with SD_ERROR_ARGUMENT. So do the last three functions here on a table that has none.
 * An uncertainty is absolute and symmetric, and is meant like one standard deviation. It estimates
 * the missing orders for the masses and parameters as given. */

/** Sets *has to 1 or 0. */
SD_API sd_status sd_table_has_uncertainties(const sd_table *table, int *has);

/** Of the total width; 0 for a stable particle. The lifetime has the same relative uncertainty. */
SD_API sd_status sd_table_width_uncertainty(const sd_table *table, int pdg, double *gev);

/** Of sd_table_partial_width(); 0 if the channel is not listed. */
SD_API sd_status sd_table_partial_width_uncertainty(const sd_table *table, int pdg, int count,
                                                    const int daughters[], double *gev);

/** Of sd_table_branching_ratio(). What the channels have in common cancels: a sole one has 0. */
SD_API sd_status sd_table_branching_ratio_uncertainty(const sd_table *table, int pdg, int count,
                                                      const int daughters[], double *uncertainty);

/* ---- Names of particles ----
 * What a code stands for depends on the spectrum: 1000002 is "~u_L" in SLHA1, but "~u_1", the
 * lightest up-type squark, where the codes are in mass order. With a `table`, these functions use
 * the names of its spectrum. With NULL they use those of the MSSM in SLHA1. */

/** A name such as "~g", "~t_1*" or "~chi_10"; *name is a static string. */
SD_API sd_status sd_particle_name(const sd_table *table, int pdg, const char **name);

/** The code for a name, or SD_ERROR_NOT_FOUND. */
SD_API sd_status sd_particle_code(const sd_table *table, const char *name, int *pdg);

/* ---- Writing a table ---- */

/** The table in the options' "format". In SLHA it follows `spectrum`, whose old tables of the same
 *  parents are left out; `spectrum` may be NULL. Release *text with sd_text_free(). */
SD_API sd_status sd_table_to_text(const sd_table *table, const sd_spectrum *spectrum,
                                  const sd_options *options, char **text);

/** Writes the text of sd_table_to_text() to a file. A regular file is replaced in one step, and
 *  after a failure it is as it was. A name that ends in ".gz" is gzipped. The file that `spectrum`
 *  came from is not replaced by one that lacks its spectrum or its events. */
SD_API sd_status sd_table_write_file(const sd_table *table, const sd_spectrum *spectrum,
                                     const sd_options *options, const char *path);

/** The table as bytes, to store or to send. Every later release reads them, on any machine.
 *  Release *bytes with sd_text_free(). */
SD_API sd_status sd_table_pack(const sd_table *table, char **bytes, size_t *size);

/** The table that sd_table_pack() packed, bit for bit. SD_ERROR_SYNTAX if the bytes are damaged,
 *  or come from a later release that has a newer layout. */
SD_API sd_status sd_table_unpack(const char *bytes, size_t size, sd_table **out);

#ifdef __cplusplus
}
#endif

#endif
