#include "command.h"

#include <signal.h>

int main(int argc, char **argv)
{
    /* A limit on the size of files is then reported like a full disk. */
    signal(SIGXFSZ, SIG_IGN);
    return susydecay_command(argc, argv);
}
