"""What susydecay.compute() costs beyond the C calls inside it: python_overhead.py SPECTRUM"""

import sys
from time import perf_counter_ns
from typing import Callable

import susydecay
from susydecay._c import ffi, lib

ROUNDS = 2000


def microseconds(call: Callable[[], object]) -> float:
    start = perf_counter_ns()
    call()
    return (perf_counter_ns() - start) / 1e3


def main() -> None:
    spectrum = susydecay.Spectrum.from_file(sys.argv[1])
    options, table = lib.sd_options_new(), ffi.new("sd_table **")
    lib.sd_options_set(options, b"scheme", b"softsusy")

    def bare() -> None:
        lib.sd_compute_all(spectrum._handle, options, table)
        lib.sd_table_free(table[0])

    def wrapped() -> float:
        return susydecay.compute(spectrum, scheme="softsusy")[1000021].width

    # Taking turns, so that both see the same machine; the best times are the undisturbed ones.
    pairs = [(microseconds(bare), microseconds(wrapped)) for _ in range(ROUNDS)]
    in_c, in_python = map(min, zip(*pairs))
    print(f"C: {in_c:.1f} us. Python, with one width read: {in_python:.1f} us.")
    print(f"The difference is {in_python - in_c:.1f} us, and the ratio {in_python / in_c:.3f}.")


if __name__ == "__main__":
    main()
