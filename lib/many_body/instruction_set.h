/* The hot parts of the many-body kernels are compiled twice, for any processor and, on x86-64, for
 * AVX2 with FMA. Each copy has its own names. */
#ifndef SD_MANY_BODY_INSTRUCTION_SET_H
#define SD_MANY_BODY_INSTRUCTION_SET_H

#ifdef SD_AVX2_COPY
#define SD_IN_THIS_COPY(name) name##_avx2
#else
#define SD_IN_THIS_COPY(name) name##_baseline
#endif

#endif
