/* mu and the singlet's parameters. The higgsino mass in the rebuilt neutralino matrix, good to
 * about 10%, tells the generators' conventions apart. */
#include "model/reader.h"

/* The entries of NMSSMRUN; EXTPAR has them 60 further on. */
enum { LAMBDA = 1, KAPPA, A_LAMBDA, A_KAPPA, MU_EFFECTIVE, XI_F, XI_S, MU_PRIME, M_S_PRIME2 };
enum { EXTPAR_OFFSET = 60 };

/* Below this, <S> = mu_eff/lambda is out of range. */
#define MIN_LAMBDA 1e-10

static double complex rebuilt_mu(const sd_reader *r)
{
    return -r->neutralino.at[SD_HIGGSINO_D][SD_HIGGSINO_U];
}

static double misfit(const sd_reader *r, double complex mu)
{
    return cabs(mu - rebuilt_mu(r));
}

static double complex read_mssm_mu(sd_reader *r)
{
    if (r->hmix.given[1])
        return r->hmix.value[1];
    sd_list extpar;
    sd_read_weak_scale_input(r, &extpar);
    const double complex mu = sd_value_or(&extpar, 23, rebuilt_mu(r));
    sd_warn(r->report, "HMIX 1 is missing: mu is taken as %.4g GeV, from %s", creal(mu),
            extpar.given[23] ? "EXTPAR 23" : "the neutralinos' masses and mixing");
    return mu;
}

static void copy_entry(sd_list *run, int entry, const sd_list *from, int from_entry)
{
    if (run->given[entry] || !from->given[from_entry])
        return;
    run->value[entry] = from->value[from_entry];
    run->given[entry] = true;
}

/* NMHDECAY is older than SLHA2. */
static void complete_from_old_blocks(sd_reader *r, sd_list *run)
{
    sd_list couplings, trilinears;
    if (!sd_read_list(&r->source, "L/K", &couplings))
        return;
    sd_read_list(&r->source, "AL/AK", &trilinears);
    sd_note_convention(r, "the singlet's parameters are in blocks L/K and AL/AK");
    for (int k = 0; k < 2; k++) {
        copy_entry(run, LAMBDA + k, &couplings, 1 + k);
        copy_entry(run, A_LAMBDA + k, &trilinears, 1 + k);
    }
}

static void complete_from_input(sd_reader *r, sd_list *run)
{
    sd_list extpar;
    sd_read_weak_scale_input(r, &extpar);
    for (int entry = LAMBDA; entry <= M_S_PRIME2; entry++) {
        if (!run->given[entry] && extpar.given[EXTPAR_OFFSET + entry])
            sd_warn(r->report, "NMSSMRUN %d is missing: it is taken from EXTPAR %d", entry,
                    EXTPAR_OFFSET + entry);
        copy_entry(run, entry, &extpar, EXTPAR_OFFSET + entry);
    }
}

static void read_nmssmrun(sd_reader *r, sd_list *run)
{
    sd_read_list(&r->source, "NMSSMRUN", run);
    for (int entry = LAMBDA; entry <= MU_EFFECTIVE; entry++)
        if (!run->given[entry]) {
            complete_from_old_blocks(r, run);
            complete_from_input(r, run);
            return;
        }
}

static double complex derived(sd_reader *r, int entry, double complex value, const char *origin)
{
    static const char *const names[] = {"lambda", "kappa", "A_lambda", "A_kappa", "mu_eff"};
    sd_warn(r->report, "NMSSMRUN %d is missing: %s is taken as %.4g, from %s", entry,
            names[entry - LAMBDA], creal(value), origin);
    return value;
}

/* M35 = -lambda vu/sqrt2 and M45 = -lambda vd/sqrt2. */
static double complex read_lambda(sd_reader *r, const sd_list *run)
{
    const sd_parameters *p = &r->model->parameters;
    const double complex *singlino = r->neutralino.at[SD_SINGLINO];
    const double complex mixing =
        singlino[SD_HIGGSINO_D] * sd_sin_beta(p) + singlino[SD_HIGGSINO_U] * sd_cos_beta(p);
    const double complex lambda =
        run->given[LAMBDA] ? run->value[LAMBDA]
                           : derived(r, LAMBDA, -SD_SQRT2 * mixing / p->v, "the neutralinos");
    sd_within(&r->source, "NMSSMRUN", LAMBDA, "|lambda|", cabs(lambda), MIN_LAMBDA, 10.0);
    return sd_reader_failed(r) ? 1.0 : lambda;
}

/* SARAH lists lambda A_lambda, kappa A_kappa and sqrt2 <S> as entries 3 to 5. */
static void convert_sarah_entries(sd_reader *r, sd_list *run, double complex bare)
{
    if (!run->given[MU_EFFECTIVE])
        return;
    const double complex lambda = r->model->parameters.lambda, kappa = sd_value_or(run, KAPPA, 0.0);
    const double complex listed = run->value[MU_EFFECTIVE], converted = lambda * listed / SD_SQRT2;
    const double tolerance = 0.15 * cabs(rebuilt_mu(r));
    const bool fits_accord = fmin(misfit(r, bare + listed), misfit(r, listed)) < tolerance;
    if (misfit(r, bare + converted) >= tolerance || (fits_accord && !sd_generator_is(r, "SARAH")))
        return;
    if (sd_generator_is(r, "SARAH") || r->hmix.given[103])
        sd_note_convention(r, "NMSSMRUN 3 to 5 are T_lambda, T_kappa and sqrt(2) <S>");
    else
        sd_warn(r->report, "NMSSMRUN 5 fits the neutralinos only as sqrt(2) <S>: entries 3 to 5 "
                           "are taken as T_lambda, T_kappa and sqrt(2) <S>, as SARAH writes them");
    run->value[MU_EFFECTIVE] = converted;
    if (run->given[A_LAMBDA])
        run->value[A_LAMBDA] /= lambda;
    if (run->given[A_KAPPA])
        run->value[A_KAPPA] = kappa != 0.0 ? run->value[A_KAPPA] / kappa : 0.0;
}

/* HMIX 1 is the bare mu in the accord; NMSSMTools repeats the effective one there. */
static void read_nmssm_mu(sd_reader *r, const sd_list *run, double complex bare)
{
    sd_parameters *p = &r->model->parameters;
    const double complex effective =
        run->given[MU_EFFECTIVE] ? run->value[MU_EFFECTIVE]
        : bare != 0.0            ? derived(r, MU_EFFECTIVE, bare, "HMIX 1, assuming Z3")
                                 : derived(r, MU_EFFECTIVE, rebuilt_mu(r), "the neutralinos");
    const bool is_repeated = cabs(bare - effective) < 0.15 * cabs(effective) &&
                             misfit(r, effective) < misfit(r, bare + effective);
    if (is_repeated)
        sd_note_convention(r, "HMIX 1 repeats the effective mu, and is not added to it");
    p->mu = is_repeated ? 0.0 : bare;
    p->singlet_vev = effective / p->lambda;
}

/* M55 = 2 kappa s + mu', and with Z3 the pseudoscalars have
 *   M2_PP = 2 lambda s (A_lambda + kappa s)/sin(2 beta),
 *   M2_SS = lambda (A_lambda + 4 kappa s) v^2 sin(2 beta)/(4 s) - 3 kappa A_kappa s. */
static void derive_singlet_couplings(sd_reader *r, const sd_list *run)
{
    sd_parameters *p = &r->model->parameters;
    const double complex s = p->singlet_vev;
    const bool lacks_trilinear = !run->given[A_LAMBDA] || !run->given[A_KAPPA];
    if (cabs(p->lambda * s) < 1.0 || (r->breaks_z3 && lacks_trilinear)) {
        sd_fail(r->report, SD_ERROR_SPECTRUM,
                "NMSSMRUN lacks kappa, A_lambda or A_kappa, which can be derived only with Z3 and "
                "an effective mu; give entries 1 to 5");
        return;
    }
    const double complex m55 = r->neutralino.at[SD_SINGLINO][SD_SINGLINO];
    if (!run->given[KAPPA])
        p->kappa = derived(r, KAPPA, (m55 - p->mu_prime) / (2.0 * s), "the neutralinos");

    const double sin_2b = 2.0 * sd_sin_beta(p) * sd_cos_beta(p);
    const double complex doublet[] = {I * sd_sin_beta(p), I * sd_cos_beta(p), 0.0};
    const double complex singlet[] = {0.0, 0.0, I};
    if (!run->given[A_LAMBDA]) {
        const double complex b = sd_higgs_mass2_along(r->model, doublet) * sin_2b / 2.0;
        p->a_lambda = derived(r, A_LAMBDA, b / (p->lambda * s) - p->kappa * s, "the pseudoscalars");
    }
    if (!run->given[A_KAPPA]) {
        const double complex rest =
            p->lambda * (p->a_lambda + 4.0 * p->kappa * s) * sd_sq(p->v) * sin_2b / (4.0 * s) -
            sd_higgs_mass2_along(r->model, singlet);
        const double complex a_kappa = cabs(p->kappa) > 1e-6 ? rest / (3.0 * p->kappa * s) : 0.0;
        p->a_kappa = derived(r, A_KAPPA, a_kappa, "the pseudoscalars");
    }
}

static void read_singlet(sd_reader *r)
{
    sd_parameters *p = &r->model->parameters;
    sd_list run;
    read_nmssmrun(r, &run);
    const double complex bare = sd_value_or(&r->hmix, 1, 0.0);
    p->lambda = read_lambda(r, &run);
    convert_sarah_entries(r, &run, bare);
    read_nmssm_mu(r, &run, bare);
    p->kappa = sd_value_or(&run, KAPPA, 0.0);
    p->a_lambda = sd_value_or(&run, A_LAMBDA, 0.0);
    p->a_kappa = sd_value_or(&run, A_KAPPA, 0.0);
    p->xi_f = sd_value_or(&run, XI_F, 0.0);
    p->mu_prime = sd_value_or(&run, MU_PRIME, 0.0);

    r->breaks_z3 = p->mu != 0.0;
    for (int entry = XI_F; entry <= M_S_PRIME2; entry++)
        r->breaks_z3 |= sd_value_or(&run, entry, 0.0) != 0.0;
    if (!run.given[KAPPA] || !run.given[A_LAMBDA] || !run.given[A_KAPPA])
        derive_singlet_couplings(r, &run);
}

void sd_read_higgsino_and_singlet(sd_reader *r)
{
    if (r->has_singlet)
        read_singlet(r);
    else
        r->model->parameters.mu = read_mssm_mu(r);
}
