"""Print the width and the leading channel of each particle: python widths.py spectra/cmssm.slha"""

import sys

import susydecay

table = susydecay.compute(sys.argv[1])
for pdg, decay in table.items():
    leading = decay.channels[0].name if decay.channels else "stable"
    print(f"{pdg:8}  {decay.width:.9e} GeV  {leading}")
