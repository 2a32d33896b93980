/* Scratch memory for one calculation, released all at once. */
#ifndef SD_BASE_ARENA_H
#define SD_BASE_ARENA_H

#include <stdbool.h>
#include <stddef.h>

typedef struct sd_arena_chunk sd_arena_chunk;

/* Starts as {0}. */
typedef struct {
    sd_arena_chunk *chunks;
    size_t first_size; /* of the first chunk, if it is to be larger than the others */
    bool exhausted;    /* An allocation has failed: the results are incomplete. */
} sd_arena;

/* Uninitialised memory, aligned for any standard type; NULL, and `exhausted`, on failure. */
void *sd_arena_take(sd_arena *arena, size_t size);

/* Takes back everything handed out, and keeps the memory for reuse. */
void sd_arena_rewind(sd_arena *arena);

void sd_arena_release(sd_arena *arena);

#endif
