"""Print the widths with nothing but ctypes and an installed libsusydecay:
python widths_ctypes.py spectra/cmssm.slha"""

import os
import sys
from ctypes import CDLL, byref, c_char_p, c_double, c_int, c_void_p

library = CDLL("libsusydecay.so.1")
library.sd_last_error.restype = c_char_p


def require(status: int) -> None:
    if status != 0:
        sys.exit(library.sd_last_error().decode(errors="replace"))


spectrum, table = c_void_p(), c_void_p()
parents, pdg, width = c_int(), c_int(), c_double()
require(library.sd_spectrum_read_file(os.fsencode(sys.argv[1]), byref(spectrum)))
require(library.sd_compute_all(spectrum, None, byref(table)))
require(library.sd_table_parent_count(table, byref(parents)))
for position in range(parents.value):
    require(library.sd_table_parent(table, position, byref(pdg)))
    require(library.sd_table_width(table, pdg, byref(width)))
    print(f"{pdg.value:8}  {width.value:.9e} GeV")
library.sd_table_free(table)
library.sd_spectrum_free(spectrum)
