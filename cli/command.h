/* The susydecay command as a function, which the Python package calls too. */
#ifndef SD_CLI_COMMAND_H
#define SD_CLI_COMMAND_H

/* Returns the exit status: 0, 1 for a refusal, 2 for a wrong call. */
int susydecay_command(int argc, char **argv);

#endif
