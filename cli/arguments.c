#include "arguments.h"

#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

const char susydecay_help[] =
    "Usage: susydecay [OPTION]... [FILE]\n"
    "       susydecay [OPTION]... --output-dir DIR FILE_OR_FOLDER...\n"
    "Compute the decay tables of an MSSM or NMSSM spectrum.\n"
    "\n"
    "FILE is an SLHA or LHE file, gzipped or not; without it, standard input is read.\n"
    "The output is the spectrum, followed by Block DCINFO and the DECAY tables.\n"
    "\n"
    "Physics:\n"
    "  --scheme NAME        best (the default), softsusy or tree\n"
    "  --min-br X           list branching ratios from X up (default 1e-6)\n"
    "  --no-three-body      leave out modes with three or more daughters\n"
    "  --radiation          also list what the legs of open two-body modes emit\n"
    "  --no-qcd             leave out QCD corrections\n"
    "  --particles LIST     only these parents, by name or PDG code: '~g,~t_1,25'\n"
    "  --keep LIST          leave the file's own tables of these parents in place\n"
    "  --uncertainties      add the theory uncertainty of each width and branching ratio\n"
    "  --weak-scale         FILE is an input card: make the spectrum from its EXTPAR\n"
    "\n"
    "Many spectra:\n"
    "  --output-dir DIR     write the output of each input to a file in DIR\n"
    "  --files-from LIST    also take the inputs in LIST, one a line; - is standard input\n"
    "  -j, --jobs N         use N threads (default: one per core)\n"
    "\n"
    "Output:\n"
    "  -o, --output FILE    write to FILE, which may be the input\n"
    "  --format NAME        slha (the default), json, or text for a summary\n"
    "  --partial-widths     add each partial width after the comment of its line\n"
    "  --tables-only        leave out the spectrum (undone by --no-tables-only)\n"
    "  --split-off-shell    write off-shell W and Z bosons as their fermion pairs\n"
    "  --modsel             write Block MODSEL as Pythia needs it\n"
    "  --mend               reword the blocks that Pythia or pyslha would refuse\n"
    "\n"
    "Checks:\n"
    "  --check              show the model, the dialect, the scale and every assumption\n"
    "  --strict             treat warnings as errors\n"
    "\n"
    "SOFTSUSY's flags and entries 24 to 26 of Block SOFTSUSY work too; flags come first:\n"
    "  --decays             accepted; decays are always computed\n"
    "  --minBR=X            the same as --min-br\n"
    "  --dontCalculateThreeBody  the same as --no-three-body\n"
    "  --outputPartialWidths  the same as --partial-widths\n"
    "  --three-body         include many-body modes, whatever the block says\n"
    "  --no-partial-widths  leave out the partial widths, whatever the block says\n"
    "\n"
    "Other:\n"
    "  -h, --help           show this help\n"
    "  --version            show the version\n"
    "\n"
    "Exit status: 0 on success, 1 if a spectrum is refused or a file cannot be read or\n"
    "written, 2 for a wrong call.\n";

/* A flag of kind OPTION is the library's option of the same name. */
enum {
    OPTION = 256,
    FORMAT,
    WEAK_SCALE,
    FOLDER,
    LIST,
    DECAYS,
    MIN_BR,
    NO_THREE_BODY,
    PARTIAL_WIDTHS,
    CHECK_FLAG,
    VERSION
};

static const struct option flags[] = {
    {"scheme", required_argument, NULL, OPTION},
    {"min-br", required_argument, NULL, OPTION},
    {"three-body", no_argument, NULL, OPTION},
    {"no-three-body", no_argument, NULL, OPTION},
    {"radiation", no_argument, NULL, OPTION},
    {"no-qcd", no_argument, NULL, OPTION},
    {"particles", required_argument, NULL, OPTION},
    {"keep", required_argument, NULL, OPTION},
    {"format", required_argument, NULL, FORMAT},
    {"partial-widths", no_argument, NULL, OPTION},
    {"no-partial-widths", no_argument, NULL, OPTION},
    {"tables-only", no_argument, NULL, OPTION},
    {"no-tables-only", no_argument, NULL, OPTION},
    {"split-off-shell", no_argument, NULL, OPTION},
    {"modsel", no_argument, NULL, OPTION},
    {"mend", no_argument, NULL, OPTION},
    {"uncertainties", no_argument, NULL, OPTION},
    {"strict", no_argument, NULL, OPTION},
    {"decays", no_argument, NULL, DECAYS},
    {"minBR", required_argument, NULL, MIN_BR},
    {"dontCalculateThreeBody", no_argument, NULL, NO_THREE_BODY},
    {"outputPartialWidths", no_argument, NULL, PARTIAL_WIDTHS},
    {"weak-scale", no_argument, NULL, WEAK_SCALE},
    {"output-dir", required_argument, NULL, FOLDER},
    {"files-from", required_argument, NULL, LIST},
    {"jobs", required_argument, NULL, 'j'},
    {"check", no_argument, NULL, CHECK_FLAG},
    {"output", required_argument, NULL, 'o'},
    {"help", no_argument, NULL, 'h'},
    {"version", no_argument, NULL, VERSION},
    {0},
};

static bool complain(const char *problem, const char *word)
{
    fprintf(stderr, "susydecay: %s%s\nTry 'susydecay --help'.\n", problem, word);
    return false;
}

static bool set(sd_options *options, const char *name, const char *value)
{
    return sd_options_set(options, name, value) == SD_OK || complain(sd_last_error(), "");
}

static bool set_format(arguments *read, sd_options *options, const char *name)
{
    read->ending = strcasecmp(name, "json") == 0   ? ".json"
                   : strcasecmp(name, "text") == 0 ? ".txt"
                                                   : NULL;
    return set(options, "format", name);
}

static bool set_jobs(arguments *read, const char *word)
{
    char *end;
    const long jobs = strtol(word, &end, 10);
    if (*end || jobs < 1 || jobs > MAX_JOBS)
        return complain("--jobs takes a number from 1 to 1024, not ", word);
    read->jobs = (int)jobs;
    return true;
}

static bool apply(int kind, const struct option *flag, arguments *read, sd_options *options)
{
    switch (kind) {
    case OPTION:
        return set(options, flag->name, flag->has_arg ? optarg : "true");
    case FORMAT:
        return set_format(read, options, optarg);
    case WEAK_SCALE:
        read->weak_scale = true;
        return true;
    case FOLDER:
        read->folder = optarg;
        return *optarg || complain("--output-dir needs the name of a folder", "");
    case LIST:
        read->list = optarg;
        return true;
    case 'j':
        return set_jobs(read, optarg);
    case MIN_BR:
        return set(options, "min-br", optarg);
    case NO_THREE_BODY:
        return set(options, "three-body", "false");
    case PARTIAL_WIDTHS:
        return set(options, "partial-widths", "true");
    case 'o':
        read->output = strcmp(optarg, "/dev/stdout") == 0 ? "-" : optarg;
        return true;
    case CHECK_FLAG:
        read->task = CHECK;
        return true;
    case 'h':
        read->task = SHOW_HELP;
        return true;
    case VERSION:
        read->task = SHOW_VERSION;
        return true;
    default:
        return true;
    }
}

/* getopt takes any prefix of a flag, which a flag of a later release could make ambiguous. */
static bool is_spelled_out(const char *word, const struct option *flag)
{
    return strncmp(word, "--", 2) != 0 || strcspn(word + 2, "=") == strlen(flag->name);
}

static bool settle_single_call(arguments *read)
{
    if (read->input_count > 1)
        return complain("without --output-dir, one spectrum at a time, but there is also ",
                        read->inputs[1]);
    if (read->list)
        return complain("--files-from needs --output-dir", "");
    if (read->task == CHECK && strcmp(read->output, "-") != 0)
        return complain("--check writes to standard output only; leave out -o ", read->output);
    read->input = read->input_count ? read->inputs[0] : "-";
    return true;
}

static bool settle_batch(const arguments *read)
{
    if (read->task == CHECK || strcmp(read->output, "-") != 0)
        return complain("--output-dir does not go with ", read->task == CHECK ? "--check" : "-o");
    return read->input_count || read->list ||
           complain("--output-dir needs files, folders or --files-from", "");
}

bool susydecay_read_arguments(int argc, char **argv, arguments *read, sd_options *options)
{
    *read = (arguments){.task = COMPUTE, .output = "-", .inputs = read->inputs};
    optind = 0; /* Starts afresh, in a host that has used getopt. */
    for (int next = 1, position = 0, kind;
         (kind = getopt_long(argc, argv, "-:hj:o:", flags, &position)) != -1; next = optind) {
        const char *word = argv[next];
        if (kind == ':')
            return complain("a value must follow ", word);
        if (kind == '?' || !is_spelled_out(word, &flags[position]))
            return complain("unknown option ", word);
        if (kind == 1)
            read->inputs[read->input_count++] = word;
        else if (!apply(kind, &flags[position], read, options))
            return false;
        if (read->task == SHOW_HELP || read->task == SHOW_VERSION)
            return true;
    }
    for (int i = optind; i < argc; i++) /* after "--" */
        read->inputs[read->input_count++] = argv[i];
    return read->folder ? settle_batch(read) : settle_single_call(read);
}
