"""The susydecay command, which is the same C code as the compiled one."""

import os
import signal
import sys

from ._c import ffi, lib


def main() -> int:
    # Python's handlers would run only after the command has returned.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    words = [ffi.new("char[]", os.fsencode(word)) for word in sys.argv]
    return int(lib.susydecay_command(len(words), [*words, ffi.NULL]))


if __name__ == "__main__":
    sys.exit(main())
