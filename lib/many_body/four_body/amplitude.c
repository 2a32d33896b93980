#include "many_body/four_body/amplitude.h"

/* The two daughters of each pair. */
static const int members[SD_PAIRS][2] = {{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}};

void sd_begin_series(sd_integrand *integrand, const sd_pole_set cascade[SD_LANES])
{
    const sd_contraction *c = &integrand->contraction;
    for (int i = 0; i < c->summand_count; i++) {
        const sd_pole_set others = ~sd_poles_of(c->summands[i].expansion);
        SD_FOR_LANES (l)
            integrand->counts[i][l] = cascade[l] & others ? 0.0 : 1.0;
    }
    integrand->known = 0;
}

static void set_virtuality(const sd_four_body *decay, const sd_events *events, sd_group group,
                           sd_lanes s)
{
    const int i = __builtin_ctz(group), j = 31 - __builtin_clz(group);
    const double masses = sd_sq(decay->mass[i]) + sd_sq(decay->mass[j]);
    const double *ij = events->dot[sd_pair(i, j)];
    if (sd_is_pair(group)) {
        SD_FOR_LANES (l)
            s[l] = masses + 2 * ij[l];
        return;
    }
    const int k = __builtin_ctz(group ^ 1U << i);
    const double *ik = events->dot[sd_pair(i, k)], *jk = events->dot[sd_pair(j, k)];
    const double all_masses = masses + sd_sq(decay->mass[k]);
    SD_FOR_LANES (l)
        s[l] = all_masses + 2 * (ij[l] + ik[l] + jk[l]);
}

static void set_propagators(sd_integrand *f, const sd_events *events)
{
    for (sd_pole_set set = sd_poles_in(f) & ~f->known; set; set &= set - 1) {
        const int i = sd_first_pole(set);
        const double re = creal(f->pole[i].position), im = cimag(f->pole[i].position);
        sd_pole_lanes *p = &f->propagator[i];
        set_virtuality(f->decay, events, f->pole[i].group, p->s);
        SD_FOR_LANES (l) {
            const double excess = p->s[l] - re, norm = 1 / (excess * excess + im * im);
            p->value.re[l] = (p->residue.re[l] * excess - p->residue.im[l] * im) * norm;
            p->value.im[l] = (p->residue.im[l] * excess + p->residue.re[l] * im) * norm;
        }
    }
    f->known = f->fixed;
}

/* The energies are those in the scalar's rest frame. If crossed, that is daughter 0, and fermion 0
 * is the parent. */
static void set_brackets(const sd_four_body *decay, const sd_events *events,
                         sd_lanes bracket[SD_BRACKETS])
{
    const bool crossed = decay->crossed;
    const double m_scalar = crossed ? decay->mass[0] : decay->parent_mass, per_mass = 1 / m_scalar;
    const double sign = crossed ? 1.0 : -1.0;
    sd_lanes *dot = bracket + SD_EQUAL_CHIRALITIES, *energy = bracket + SD_ENERGY;
    SD_FOR_LANES (l) {
        energy[0][l] = m_scalar;
        bracket[SD_UNITY][l] = 1.0;
    }
#pragma GCC unroll 3
    for (int i = 1; i < SD_FOUR; i++) {
        const int next = i % 3 + 1, last = 6 - i - next;
        const double own = sd_sq(decay->mass[i]);
        SD_FOR_LANES (l) {
            const double with_heavy = events->dot[sd_pair(0, i)][l];
            const double with_parent = with_heavy + own + events->dot[sd_pair(i, next)][l] +
                                       events->dot[sd_pair(i, last)][l];
            energy[i][l] = (crossed ? with_heavy : with_parent) * per_mass;
            energy[0][l] += sign * energy[i][l];
            dot[sd_pair(0, i)][l] = crossed ? with_parent : with_heavy;
            dot[sd_pair(i, next)][l] = events->dot[sd_pair(i, next)][l];
        }
    }
#pragma GCC unroll 6
    for (int pair = 0; pair < SD_PAIRS; pair++)
        SD_FOR_LANES (l)
            bracket[SD_OPPOSITE_CHIRALITIES + pair][l] =
                2 * energy[members[pair][0]][l] * energy[members[pair][1]][l] - dot[pair][l];
}

static void set_spin_sums(sd_integrand *f, const sd_events *events)
{
    sd_lanes b[SD_BRACKETS];
    set_brackets(f->decay, events, b);
    for (int i = 0; i < f->contraction.spin_sum_count; i++) {
        const sd_spin_sum s = f->contraction.spin_sums[i];
        const unsigned char(*n)[2] = s.brackets;
        if (s.mixed)
            SD_FOR_LANES (l)
                f->spin_sum[i][l] =
                    s.factor * (b[n[0][0]][l] * b[n[0][1]][l] - b[n[1][0]][l] * b[n[1][1]][l] -
                                b[n[2][0]][l] * b[n[2][1]][l]);
        else
            SD_FOR_LANES (l)
                f->spin_sum[i][l] = s.factor * b[n[0][0]][l] * b[n[0][1]][l];
    }
}

/* `begun` has the operators whose coefficients hold a term already; the others are not cleared. */
static void add_diagram(sd_integrand *f, int summand, sd_operator_set begun[SD_AMPLITUDES])
{
    static const sd_complex_lanes zero;
    const sd_expansion *d = f->contraction.summands[summand].expansion;
    const int amplitude = f->contraction.summands[summand].amplitude;
    const sd_pole_lanes *x = &f->propagator[d->pole[0]], *y = &f->propagator[d->pole[1]];
    sd_lanes both_re, both_im;
    SD_FOR_LANES (l) {
        const double counts = f->counts[summand][l];
        both_re[l] = counts * (x->value.re[l] * y->value.re[l] - x->value.im[l] * y->value.im[l]);
        both_im[l] = counts * (x->value.re[l] * y->value.im[l] + x->value.im[l] * y->value.re[l]);
    }
    const sd_operator_set needed = f->contraction.needed[amplitude];
    sd_operator_set held = begun[amplitude];
    for (const sd_operator_term *t = d->terms, *end = t + d->count; t < end; t++) {
        const sd_operator_set bit = UINT64_C(1) << t->operator_index;
        if (!(needed & bit))
            continue;
        const double re = creal(t->coefficient), im = cimag(t->coefficient);
        sd_complex_lanes *c = &f->coefficient[amplitude][t->operator_index];
        const sd_complex_lanes *before = held & bit ? c : &zero;
        if (t->power)
            SD_FOR_LANES (l) {
                c->re[l] = before->re[l] + x->s[l] * (re * both_re[l] - im * both_im[l]);
                c->im[l] = before->im[l] + x->s[l] * (re * both_im[l] + im * both_re[l]);
            }
        else
            SD_FOR_LANES (l) {
                c->re[l] = before->re[l] + re * both_re[l] - im * both_im[l];
                c->im[l] = before->im[l] + re * both_im[l] + im * both_re[l];
            }
        held |= bit;
    }
    begun[amplitude] = held;
}

static void add_products(const sd_integrand *f, double weight, sd_lanes sum)
{
    const sd_contraction *c = &f->contraction;
    sd_lanes total = {0};
    for (const sd_product *p = c->products; p < c->products + c->product_count; p++) {
        const sd_complex_lanes *others = f->coefficient[p->other_amplitude];
        const short *spin_sum_with = c->spin_sum_of[p->operator_index];
        sd_complex_lanes partner;
        int other = __builtin_ctzll(p->partners);
        SD_FOR_LANES (l) {
            partner.re[l] = f->spin_sum[spin_sum_with[other]][l] * others[other].re[l];
            partner.im[l] = f->spin_sum[spin_sum_with[other]][l] * others[other].im[l];
        }
        for (sd_operator_set set = p->partners & (p->partners - 1); set; set &= set - 1) {
            other = __builtin_ctzll(set);
            SD_FOR_LANES (l) {
                partner.re[l] += f->spin_sum[spin_sum_with[other]][l] * others[other].re[l];
                partner.im[l] += f->spin_sum[spin_sum_with[other]][l] * others[other].im[l];
            }
        }
        const sd_complex_lanes *own = &f->coefficient[p->amplitude][p->operator_index];
        SD_FOR_LANES (l)
            total[l] += p->weight * (own->re[l] * partner.re[l] + own->im[l] * partner.im[l]);
    }
    SD_FOR_LANES (l)
        sum[l] += weight * total[l];
}

void sd_add_square(sd_integrand *integrand, const sd_events *events, double weight, sd_lanes sum)
{
    const sd_contraction *c = &integrand->contraction;
    set_propagators(integrand, events);
    set_spin_sums(integrand, events);
    sd_operator_set begun[SD_AMPLITUDES] = {0};
    for (int i = 0; i < c->summand_count; i++)
        add_diagram(integrand, i, begun);
    add_products(integrand, weight, sum);
}
