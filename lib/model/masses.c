/* Block MASS: which particles there are, and so which model. */
#include "model/reader.h"

/* In GeV. Only the lightest neutralino and the gravitino come near zero in any real spectrum. */
#define MIN_MASS 1e-3
#define MIN_NEUTRALINO_MASS 1e-12

typedef struct {
    sd_reader *reader;
    int foreign_code; /* Of a sparticle that we do not know. */
} mass_visitor;

static const char *problem_with(sd_particle p, double mass)
{
    const bool is_fermion = sd_particles[p].spin % 2 == 1;
    const bool may_be_light = p == SD_GRAVITINO || (p >= SD_NEUTRALINO && p < SD_CHARGINO);
    if (!sd_is_sparticle(p) && !sd_is_higgs(p))
        return NULL;
    if (mass < 0.0 && !is_fermion)
        return "a scalar with a negative mass is a tachyon; run the generator with other input";
    if (fabs(mass) > SD_MAX_MASS && p != SD_GRAVITINO)
        return "the mass is above the limit of 1e12 GeV; a lower one decouples it as well";
    if (fabs(mass) < MIN_MASS && !may_be_light)
        return "the mass is below the limit of 1e-3 GeV; give the true one, or a large one to "
               "decouple the particle";
    return NULL;
}

static void take_mass(void *context, const sd_entry *entry, double mass)
{
    mass_visitor *visitor = context;
    sd_reader *r = visitor->reader;
    sd_model *model = r->model;
    const sd_particle p = sd_particle_from_pdg(entry->i);
    if (p == SD_NO_PARTICLE) {
        if (entry->i > 1000000 && entry->i < 3000000 && mass != 0.0)
            visitor->foreign_code = entry->i;
        return;
    }
    const char *problem = problem_with(p, mass);
    if (problem)
        sd_refuse_entry(&r->source, SD_ERROR_SPECTRUM, "MASS", entry, problem);
    if (p != SD_GRAVITINO && fabs(mass) < MIN_NEUTRALINO_MASS)
        mass = 0.0;
    if (model->present[p] && (model->mass[p] != fabs(mass) || r->negative[p] != (mass < 0.0)))
        sd_refuse_repeated_entry(&r->source, "MASS", entry);
    model->present[p] = true;
    model->mass[p] = fabs(mass);
    r->negative[p] = mass < 0.0;
}

/* Of the sparticles, less the gravitino; -1 if there is none. */
static double heaviest_mass(const sd_model *model)
{
    double heaviest = -1.0;
    for (sd_particle p = SD_SDOWN; p < SD_GRAVITINO; p++)
        if (model->present[p] && model->mass[p] > heaviest)
            heaviest = model->mass[p];
    return heaviest;
}

/* MODSEL is often missing or wrong, so the particles decide. */
static void choose_model(sd_reader *r)
{
    const bool *present = r->model->present;
    r->has_singlet = present[SD_NEUTRALINO + SD_SINGLINO] || present[sd_particle_from_pdg(45)] ||
                     present[sd_particle_from_pdg(46)] ||
                     sd_block_extent(&r->source, "NMNMIX", 0) > SD_SINGLINO;
    if (!r->has_singlet && sd_real_or(&r->modsel, 3, 0.0) == 1.0)
        sd_warn(r->report, "MODSEL 3 says NMSSM, but MASS has none of 45, 46 and 1000045: the "
                           "spectrum is read as one of the MSSM");
}

static void warn_of_absent_sparticles(const sd_reader *r)
{
    char codes[SD_MESSAGE_SIZE / 2];
    size_t length = 0;
    for (sd_particle p = SD_SDOWN; p <= SD_GLUINO; p++)
        if (!r->model->present[p])
            length +=
                (size_t)snprintf(codes + length, sizeof codes - length, " %d", sd_particles[p].pdg);
    if (length > 0)
        sd_warn(r->report,
                "MASS lacks%s: they are taken as decoupled, so no decay goes to them or "
                "through them",
                codes);
}

void sd_read_masses(sd_reader *r)
{
    mass_visitor visitor = {.reader = r};
    if (!sd_visit_block(&r->source, "MASS", 1, take_mass, &visitor)) {
        sd_fail(r->report, SD_ERROR_SPECTRUM,
                "block MASS is missing or empty; if this is an input card, run it through a "
                "spectrum generator (SOFTSUSY, SPheno, NMSSMTools) and give its output, or ask "
                "for a spectrum from weak-scale parameters (--weak-scale)");
        return;
    }
    const double heaviest = heaviest_mass(r->model);
    if (heaviest < 0.0) {
        sd_fail(r->report, SD_ERROR_SPECTRUM,
                "block MASS has no sparticle; give a spectrum of the MSSM or the NMSSM, as "
                "SOFTSUSY, SPheno or NMSSMTools write it");
        return;
    }
    r->source.max_scale = fmax(1e5, 100.0 * heaviest);
    choose_model(r);
    warn_of_absent_sparticles(r);
    if (visitor.foreign_code)
        sd_warn(r->report,
                "MASS %d is not a particle of the MSSM or the NMSSM: decays to it are left out",
                visitor.foreign_code);
}
