#include "base/arena.h"

#include <stdalign.h>
#include <stdlib.h>

enum { CHUNK_SIZE = 60 * 1024 };

struct sd_arena_chunk {
    sd_arena_chunk *next;
    size_t size, used;
    alignas(max_align_t) unsigned char bytes[];
};

static sd_arena_chunk *add_chunk(sd_arena *arena, size_t size)
{
    sd_arena_chunk *chunk = malloc(sizeof *chunk + size);
    if (!chunk)
        return NULL;
    *chunk = (sd_arena_chunk){.next = arena->chunks, .size = size};
    arena->chunks = chunk;
    return chunk;
}

void *sd_arena_take(sd_arena *arena, size_t size)
{
    size += -size % alignof(max_align_t);
    sd_arena_chunk *chunk = arena->chunks;
    while (chunk && chunk->size - chunk->used < size)
        chunk = chunk->next;
    if (!chunk) {
        const size_t usual = !arena->chunks && arena->first_size ? arena->first_size : CHUNK_SIZE;
        chunk = add_chunk(arena, size > usual ? size : usual);
    }
    if (!chunk) {
        arena->exhausted = true;
        return NULL;
    }
    chunk->used += size;
    return chunk->bytes + chunk->used - size;
}

void sd_arena_rewind(sd_arena *arena)
{
    for (sd_arena_chunk *chunk = arena->chunks; chunk; chunk = chunk->next)
        chunk->used = 0;
}

void sd_arena_release(sd_arena *arena)
{
    while (arena->chunks) {
        sd_arena_chunk *next = arena->chunks->next;
        free(arena->chunks);
        arena->chunks = next;
    }
}
