// The C++ binding: binding CMSSM_SPECTRUM OUTPUT. It is built against an installation.
#include <cmath>
#include <cstdlib>
#include <iostream>
#include <susydecay.hpp>

#define EXPECT(condition) expect((condition), #condition)

namespace
{
using namespace susydecay;

void expect(bool holds, const char *condition)
{
    if (!holds) {
        std::cerr << "does not hold: " << condition << '\n';
        std::exit(1);
    }
}

template <class Call> sd_status status_of(Call call)
{
    try {
        call();
    } catch (const Error &error) {
        EXPECT(std::string(error.what()).size() > 10);
        return error.status();
    }
    return SD_OK;
}

void spectra_are_values(const Spectrum &spectrum)
{
    Spectrum copy = spectrum;
    copy.set_entries("MASS", {{25, 120}, {35, 800}}).set("ALPHA", -0.1).set_scale("YU", 900);
    EXPECT(copy.get("MASS", 35) == 800 && spectrum.get("MASS", 35) != 800);
    EXPECT(copy.get("ALPHA") == -0.1 && copy.scale("YU") == 900);
    EXPECT(Spectrum::from_text(copy.to_text()).get("MASS", 25) == 120);
    EXPECT(Spectrum::from_text("Block A\n 1 2.5\n").get("A", 1) == 2.5);
    EXPECT(spectrum.check().find("MSSM") != std::string::npos);
}

void matrices_go_in_by_rows()
{
    const double real[2][3] = {{11, 12, 13}, {21, 22, 23}};
    Spectrum spectrum;
    spectrum.set_matrix("A", real).set_matrix("B", {{1, {2, 5}}, {3, 4}});
    EXPECT(spectrum.get("A", 2, 1) == 21 && spectrum.get("IMB", 1, 2) == 5);
    EXPECT(status_of([&] { spectrum.get("IMA", 1, 1); }) == SD_ERROR_NOT_FOUND);
    EXPECT(status_of([&] { spectrum.set_matrix("C", {{1, 2}, {3}}); }) == SD_ERROR_ARGUMENT);
}

void table_is_a_range_of_decays(const Table &table)
{
    EXPECT(table.size() == 32 && table.scheme() == "tree" && table.warnings().empty());
    EXPECT(table.contains(-37) && !table.contains(45));
    for (const Decay &decay : table) {
        EXPECT(table[decay.name()].pdg() == decay.pdg());
        for (const Channel &channel : decay.channels()) {
            EXPECT(decay.partial_width(channel.daughters) == channel.width);
            EXPECT(decay.branching_ratio(channel.daughters) == channel.branching_ratio);
        }
    }
    EXPECT(table["~g"].mass() == 1146.98355 && std::isinf(table["~chi_10"].lifetime()));
    EXPECT(std::abs(table[25].ctau() / table[25].lifetime() - 299792458) < 1e-3);
    EXPECT(Table::unpack(table.pack()).to_text() == table.to_text());
    EXPECT(status_of([&] { table["~x"]; }) == SD_ERROR_NOT_FOUND);
}

void batch_goes_on_past_a_failure(const Spectrum &spectrum)
{
    const auto outcomes = compute_batch({Spectrum(), spectrum}, {}, 2);
    EXPECT(!outcomes[0] && status_of([&] { outcomes[0].table(); }) == SD_ERROR_SPECTRUM);
    EXPECT(outcomes[1] && outcomes[1].table().pack() == compute(spectrum).pack());
    EXPECT(status_of([&] { compute_batch({spectrum}, {}, -1); }) == SD_ERROR_ARGUMENT);
    EXPECT(status_of([&] { Spectrum::from_weak_scale(spectrum); }) == SD_ERROR_UNSUPPORTED);
}

void uncertainties_come_on_request(const Spectrum &spectrum, const Table &plain)
{
    const Table table = compute(spectrum, Options().set("uncertainties", true));
    const Decay h = table[25];
    EXPECT(table.has_uncertainties() && !plain.has_uncertainties());
    EXPECT(h.width_uncertainty() > 0.02 * h.width() && h.width_uncertainty() < 0.1 * h.width());
    EXPECT(h.partial_width_uncertainty({5, -5}) < h.width_uncertainty());
    EXPECT(h.branching_ratio_uncertainty({5, -5}) > 1e-3);
    EXPECT(status_of([&] { plain[25].width_uncertainty(); }) == SD_ERROR_ARGUMENT);
}

} // namespace

int main(int, char **argv)
try {
    const Spectrum spectrum = Spectrum::from_file(argv[1]);
    const Options options = Options().set("scheme", "tree").set("min-br", 0.01).set("qcd", true);
    const Table table = compute(spectrum, options);
    spectra_are_values(spectrum);
    matrices_go_in_by_rows();
    batch_goes_on_past_a_failure(spectrum);
    table_is_a_range_of_decays(table);
    uncertainties_come_on_request(spectrum, table);

    const Decay outliving = compute_parent(spectrum, particle_code("~g"), options);
    EXPECT(outliving.width() == table[1000021].width() && particle_name(-6) == "tbar");
    EXPECT(table.to_text(spectrum).find(version()) != std::string::npos);
    EXPECT(status_of([] { compute(Spectrum()); }) == SD_ERROR_SPECTRUM);
    EXPECT(status_of([] { Options().set("min-br", 2); }) == SD_ERROR_ARGUMENT);
    table.write(argv[2], spectrum);
    std::cout << "all hold\n";
} catch (const std::exception &error) {
    std::cerr << error.what() << '\n';
    return 1;
}
