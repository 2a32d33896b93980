#include "feynman_rules.h"

#include "lagrangian.h"

#include <string.h>

static bool is_spinor(sd_field f)
{
    return f >= sd_weyl(0) && f < SD_FIELD_PHOTON;
}

static void add(sd_chiral *sum, bool right, double complex value)
{
    *(right ? &sum->right : &sum->left) += value;
}

/* The parent is annihilated by f, and x and y create the daughters.
 *
 * A chain of spinors, or the momenta of a scalar current, start on the parent unless it is the
 * odd one out; then they start on daughter b. An adjoint field there makes the coupling
 * right-handed, and reverses a current. */
static void contract(const sd_content *contents, bool current, double complex value, sd_field f,
                     sd_field x, sd_field y, feynman_rules *rules)
{
    const bool of_vector = current && f >= SD_FIELD_PHOTON;
    const sd_field start = (current ? !of_vector : is_spinor(f)) ? f : y;
    const bool right = is_spinor(start) && sd_is_adjoint(start);
    if (current && sd_is_adjoint(start))
        value = -value;
    for (int i = 0; i < contents[x].count; i++) {
        for (int j = 0; j < contents[y].count; j++) {
            const double complex product =
                value * contents[x].amplitude[i] * contents[y].amplitude[j];
            const sd_state a = contents[x].label[i], b = contents[y].label[j];
            add(&rules->to[a][b], right, product);
            if (of_vector)
                add(&rules->to[b][a], is_spinor(y) && !right, -product);
            else
                add(&rules->to[b][a], right, product);
        }
    }
}

/* A field annihilates s with the amplitude with which it creates the antiparticle. */
static double complex annihilation(const sd_content *content, sd_state s)
{
    for (int i = 0; i < content->count; i++)
        if (content->label[i] == sd_anti(s))
            return content->amplitude[i];
    return 0.0;
}

void derive_feynman_rules(const sd_model *model, sd_state s, feynman_rules *rules)
{
    sd_content contents[SD_FIELDS];
    sd_lagrangian l;
    sd_expand_fields(model, &model->parameters, contents);
    sd_write_lagrangian(&l, &model->parameters, model->present[SD_GRAVITINO]);
    memset(rules, 0, sizeof *rules);
    for (const sd_term *term = l.terms; term < l.terms + l.count; term++) {
        for (int leg = 0; leg < 6; leg++) {
            const int adjoint = leg / 3;
            const sd_field f = term->field[leg % 3] ^ adjoint;
            const double complex amplitude = annihilation(&contents[f], s);
            if (amplitude != 0.0)
                contract(contents, term->kind == SD_CURRENT,
                         amplitude * (adjoint ? conj(term->value) : term->value), f,
                         term->field[(leg + 1) % 3] ^ adjoint, term->field[(leg + 2) % 3] ^ adjoint,
                         rules);
        }
    }
}
