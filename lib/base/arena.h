/* Scratch memory for one calculation, released all at once. */
#ifndef SD_BASE_ARENA_H
#define SD_BASE_ARENA_H

#include <stdalign.h>
#include <stdbool.h>
#include <stddef.h>

typedef struct sd_arena_chunk sd_arena_chunk;

/* Starts as {0}. */
typedef struct {
    sd_arena_chunk *chunks, *current;
    unsigned char *next; /* in the current chunk */
    size_t left;
    size_t first_size; /* of the first chunk, if it is to be larger than the others */
    bool exhausted;    /* An allocation has failed: the results are incomplete. */
} sd_arena;

/* Moves on to a chunk with this much room. */
bool sd_arena_advance(sd_arena *arena, size_t size);

/* Uninitialised memory, aligned for any standard type; NULL, and `exhausted`, on failure. */
static inline void *sd_arena_take(sd_arena *arena, size_t size)
{
    size += -size % alignof(max_align_t);
    if (size >= arena->left && !sd_arena_advance(arena, size))
        return NULL;
    arena->left -= size;
    arena->next += size;
    return arena->next - size;
}

/* Takes back everything handed out, and keeps the memory for reuse. */
void sd_arena_rewind(sd_arena *arena);

void sd_arena_release(sd_arena *arena);

#endif
