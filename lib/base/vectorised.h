/* Functions that are compiled twice, so that one binary runs on any processor. */
#ifndef SD_BASE_VECTORISED_H
#define SD_BASE_VECTORISED_H

#include <stdbool.h>

#define SD_ALWAYS_INLINE static inline __attribute__((always_inline))

#ifdef __x86_64__
/* With FMA. */
static inline bool sd_has_avx2(void)
{
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
}

/* Defines `function`, which runs the inline `body` with AVX2 and FMA where the processor has them.
 * The parameters and the arguments each come in parentheses. */
#define SD_VECTORISED(function, parameters, body, arguments)                                       \
    __attribute__((target("avx2,fma"))) static void body##_avx2 parameters                         \
    {                                                                                              \
        body arguments;                                                                            \
    }                                                                                              \
    __attribute__((noinline)) static void body##_baseline parameters                               \
    {                                                                                              \
        body arguments;                                                                            \
    }                                                                                              \
    function parameters                                                                            \
    {                                                                                              \
        if (sd_has_avx2())                                                                         \
            body##_avx2 arguments;                                                                 \
        else                                                                                       \
            body##_baseline arguments;                                                             \
    }
#else
#define SD_VECTORISED(function, parameters, body, arguments)                                       \
    function parameters                                                                            \
    {                                                                                              \
        body arguments;                                                                            \
    }
#endif

#endif
