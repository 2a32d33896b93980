#include "table/names.h"

#include "base/numeric.h"

#include <string.h>

typedef struct {
    int pdg;
    const char *name, *antiname; /* A self-conjugate particle has no antiname. */
} entry;

/* Each list is in the order of its codes. */
static const entry usual[] = {
    {1, "d", "dbar"},
    {2, "u", "ubar"},
    {3, "s", "sbar"},
    {4, "c", "cbar"},
    {5, "b", "bbar"},
    {6, "t", "tbar"},
    {11, "e-", "e+"},
    {12, "nu_e", "nu_ebar"},
    {13, "mu-", "mu+"},
    {14, "nu_mu", "nu_mubar"},
    {15, "tau-", "tau+"},
    {16, "nu_tau", "nu_taubar"},
    {21, "g", NULL},
    {22, "gamma", NULL},
    {23, "Z", NULL},
    {24, "W+", "W-"},
    {25, "h", NULL},
    {35, "H", NULL},
    {36, "A", NULL},
    {37, "H+", "H-"},
    {45, "H3", NULL},
    {46, "A2", NULL},
    {111, "pi0", NULL},
    {113, "rho0", NULL},
    {130, "K_L", NULL},
    {211, "pi+", "pi-"},
    {213, "rho+", "rho-"},
    {221, "eta", NULL},
    {223, "omega", NULL},
    {310, "K_S", NULL},
    {311, "K0", "K0bar"},
    {321, "K+", "K-"},
    {331, "eta'", NULL},
    {333, "phi", NULL},
    {1000001, "~d_L", "~d_L*"},
    {1000002, "~u_L", "~u_L*"},
    {1000003, "~s_L", "~s_L*"},
    {1000004, "~c_L", "~c_L*"},
    {1000005, "~b_1", "~b_1*"},
    {1000006, "~t_1", "~t_1*"},
    {1000011, "~e_L-", "~e_L+"},
    {1000012, "~nu_e", "~nu_e*"},
    {1000013, "~mu_L-", "~mu_L+"},
    {1000014, "~nu_mu", "~nu_mu*"},
    {1000015, "~tau_1-", "~tau_1+"},
    {1000016, "~nu_tau", "~nu_tau*"},
    {1000021, "~g", NULL},
    {1000022, "~chi_10", NULL},
    {1000023, "~chi_20", NULL},
    {1000024, "~chi_1+", "~chi_1-"},
    {1000025, "~chi_30", NULL},
    {1000035, "~chi_40", NULL},
    {1000037, "~chi_2+", "~chi_2-"},
    {1000039, "~G", NULL},
    {1000045, "~chi_50", NULL},
    {2000001, "~d_R", "~d_R*"},
    {2000002, "~u_R", "~u_R*"},
    {2000003, "~s_R", "~s_R*"},
    {2000004, "~c_R", "~c_R*"},
    {2000005, "~b_2", "~b_2*"},
    {2000006, "~t_2", "~t_2*"},
    {2000011, "~e_R-", "~e_R+"},
    {2000013, "~mu_R-", "~mu_R+"},
    {2000015, "~tau_2-", "~tau_2+"},
};

static const entry in_mass_order[] = {
    {1000001, "~d_1", "~d_1*"},   {1000002, "~u_1", "~u_1*"},   {1000003, "~d_2", "~d_2*"},
    {1000004, "~u_2", "~u_2*"},   {1000005, "~d_3", "~d_3*"},   {1000006, "~u_3", "~u_3*"},
    {1000011, "~l_1-", "~l_1+"},  {1000012, "~nu_1", "~nu_1*"}, {1000013, "~l_2-", "~l_2+"},
    {1000014, "~nu_2", "~nu_2*"}, {1000015, "~l_3-", "~l_3+"},  {1000016, "~nu_3", "~nu_3*"},
    {2000001, "~d_4", "~d_4*"},   {2000002, "~u_4", "~u_4*"},   {2000003, "~d_5", "~d_5*"},
    {2000004, "~u_5", "~u_5*"},   {2000005, "~d_6", "~d_6*"},   {2000006, "~u_6", "~u_6*"},
    {2000011, "~l_4-", "~l_4+"},  {2000013, "~l_5-", "~l_5+"},  {2000015, "~l_6-", "~l_6+"},
};

static const entry with_singlet[] = {{25, "H1", NULL}, {35, "H2", NULL}, {36, "A1", NULL}};

/* Bisects for the entry of a code or of its negative. */
static const entry *find(const entry *list, int count, int pdg)
{
    const long long code = pdg < 0 ? -(long long)pdg : pdg;
    for (; count > 1; count -= count / 2)
        if (list[count / 2].pdg <= code)
            list += count / 2;
    return list->pdg == code ? list : NULL;
}

const char *sd_name_of(sd_naming naming, int pdg)
{
    const entry *found = NULL;
    if (naming.mass_ordered)
        found = find(in_mass_order, SD_COUNT(in_mass_order), pdg);
    if (!found && naming.singlet)
        found = find(with_singlet, SD_COUNT(with_singlet), pdg);
    if (!found)
        found = find(usual, SD_COUNT(usual), pdg);
    if (!found)
        return NULL;
    return pdg > 0 ? found->name : found->antiname;
}

/* The minus sign of a lepton or slepton may be left out. */
static bool is_called(const char *full, const char *name)
{
    const size_t length = strlen(name);
    return strncmp(full, name, length) == 0 && (!full[length] || strcmp(full + length, "-") == 0);
}

int sd_code_of(sd_naming naming, const char *name)
{
    for (int i = 0; i < SD_COUNT(usual); i++) {
        const int pdg = usual[i].pdg;
        if (is_called(sd_name_of(naming, pdg), name))
            return pdg;
        if (usual[i].antiname && strcmp(sd_name_of(naming, -pdg), name) == 0)
            return -pdg;
    }
    return 0;
}

int sd_antiparticle(int pdg)
{
    const entry *found = find(usual, SD_COUNT(usual), pdg);
    return found && !found->antiname ? pdg : -pdg;
}
