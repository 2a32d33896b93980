/* The three-point vertices among mass eigenstates, worked out on demand. */
#ifndef SD_COUPLINGS_VERTICES_H
#define SD_COUPLINGS_VERTICES_H

#include "base/arena.h"
#include "model/model.h"

/* The transition s -> a b. All three states may be antiparticles. The Feynman rule is i times
 * what is listed, with every sign and every factor for identical fields included, so that
 * L = c h^3/6 has g = c, and L = -(m/v) h fbar f has left = right = -m/v. Colour matrices are left
 * out. The covariant derivative is d + i g T.W + i g' Y B, and Z = cos(theta) W3 - sin(theta) B.
 *
 * Fermions are ordered: if s is one then so is a, and the chain is ubar(a) ... u(s); otherwise it
 * is ubar(a) ... v(b). Of two bosons, a scalar comes before a vector.
 *
 *   fermions and a scalar      left P_L + right P_R
 *   fermions and a vector      gamma^mu (left P_L + right P_R)
 *   three scalars              g
 *   scalar -> scalar vector    g (p_s + p_a)^mu
 *   vector -> two scalars      g (p_a - p_b)^mu
 *   a scalar and two vectors   g eta^{mu nu}
 *
 * The gravitino counts as a fermion; its couplings are overlaps of superpartners, at most 1,
 * and two_body/gravitino.h has their Lorentz structure.
 * Three vectors, and the vertices of the gluon, follow from the charges and are not listed. */
typedef struct {
    sd_state a, b;
    union {
        sd_chiral c;
        double complex g;
    };
} sd_vertex;

typedef struct {
    const sd_vertex *at;
    int count;
} sd_vertex_list;

typedef struct sd_vertices sd_vertices;

/* The vertices of `model` with these parameters. They point into the model, live in the arena, and
 * are NULL if that is exhausted. */
sd_vertices *sd_vertices_new(const sd_model *model, const sd_parameters *parameters,
                             sd_arena *arena);

/* Those of the same model with other couplings, in which the same flavours mix. */
sd_vertices *sd_vertices_like(const sd_vertices *vertices, const sd_parameters *parameters,
                              sd_arena *arena);

/* Every transition of s, open or closed, with each unordered pair of states once. Goldstone
 * bosons are among them. Couplings that cancel to the rounding of the mixing matrices are not.
 * The list is empty if the arena is exhausted. */
sd_vertex_list sd_vertices_of(sd_vertices *vertices, sd_state s);

/* A list of a W, Z or Higgs boson that may lack the closed pairs of sparticles, which are most of
 * the whole one. */
sd_vertex_list sd_short_list_of(sd_vertices *vertices, sd_particle boson);

/* The transition s -> a b, in the order asked for where both have one spin; zero if there is
 * none. */
sd_vertex sd_vertex_between(sd_vertices *vertices, sd_state s, sd_state a, sd_state b);

/* The vertex of s with its two daughters, which have one spin, exchanged. */
sd_vertex sd_vertex_reversed(sd_state s, sd_vertex vertex);

/* From a vertex of s to that of its antiparticle. The h.c. exchanges the chiralities, and a current
 * changes its sign. */
static inline sd_vertex sd_vertex_conjugate(sd_state s, sd_vertex v)
{
    const sd_spin a = sd_numbers_of(v.a)->spin, b = sd_numbers_of(v.b)->spin;
    const int vectors = (sd_numbers_of(s)->spin == SD_VECTOR) + (a == SD_VECTOR) + (b == SD_VECTOR);
    const double sign = vectors == 1 ? -1.0 : 1.0;
    const bool fermions = a == SD_FERMION || a == SD_SPIN_THREE_HALVES;
    const sd_chiral c = fermions ? (sd_chiral){v.c.right, v.c.left} : v.c;
    return (sd_vertex){
        .a = sd_anti(v.a), .b = sd_anti(v.b), .c = {sign * conj(c.left), sign * conj(c.right)}};
}

#endif
