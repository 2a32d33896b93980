#include "base/arena.h"

#include <stdlib.h>

enum { CHUNK_SIZE = 60 * 1024 };

struct sd_arena_chunk {
    sd_arena_chunk *next;
    size_t size;
    alignas(max_align_t) unsigned char bytes[];
};

static sd_arena_chunk *new_chunk(size_t size)
{
    sd_arena_chunk *chunk = malloc(sizeof *chunk + size);
    if (chunk)
        *chunk = (sd_arena_chunk){.size = size};
    return chunk;
}

bool sd_arena_advance(sd_arena *arena, size_t size)
{
    sd_arena_chunk **link = arena->current ? &arena->current->next : &arena->chunks;
    while (*link && (*link)->size < size)
        link = &(*link)->next;
    if (!*link) {
        const size_t usual = !arena->chunks && arena->first_size ? arena->first_size : CHUNK_SIZE;
        *link = new_chunk(size > usual ? size : usual);
    }
    if (!*link) {
        arena->exhausted = true;
        return false;
    }
    arena->current = *link;
    arena->next = (*link)->bytes;
    arena->left = (*link)->size;
    return true;
}

void sd_arena_rewind(sd_arena *arena)
{
    arena->current = NULL;
    arena->left = 0;
}

void sd_arena_release(sd_arena *arena)
{
    while (arena->chunks) {
        sd_arena_chunk *next = arena->chunks->next;
        free(arena->chunks);
        arena->chunks = next;
    }
    sd_arena_rewind(arena);
}
