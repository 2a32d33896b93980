// Prints the width of each particle in a spectrum, and its channels above 10%.
//     c++ widths.cpp $(pkg-config --cflags --libs susydecay) && ./a.out spectra/cmssm.slha
#include <iomanip>
#include <iostream>
#include <susydecay.hpp>

int main(int argc, char **argv)
try {
    const auto spectrum = susydecay::Spectrum::from_file(argc > 1 ? argv[1] : "-");
    const susydecay::Table table = susydecay::compute(spectrum);
    for (const susydecay::Decay &decay : table) {
        std::cout << decay.pdg() << "  " << std::setprecision(10) << decay.width() << " GeV\n";
        for (const susydecay::Channel &channel : decay.channels()) {
            if (channel.branching_ratio < 0.1)
                break;
            std::cout << "    " << decay.name() << " ->";
            for (int daughter : channel.daughters)
                std::cout << ' ' << table.name(daughter);
            std::cout << "  " << std::setprecision(3) << channel.branching_ratio << '\n';
        }
    }
} catch (const susydecay::Error &error) {
    std::cerr << error.what() << '\n';
    return 1;
}
