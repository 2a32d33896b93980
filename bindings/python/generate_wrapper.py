"""Write the C source of the extension module: generate_wrapper.py HEADER... OUTPUT"""

import re
import sys
from pathlib import Path

from cffi import FFI


def declarations(header: Path) -> str:
    """The header as cffi can read it: of the preprocessor's lines, only the numbers are left."""
    text = re.sub(r"#ifdef __cplusplus.*?#endif", "", header.read_text(), flags=re.DOTALL)
    text = re.sub(r"^#(?!define \w+ \d+$).*", "", text, flags=re.MULTILINE)
    return text.replace("SD_API ", "")


def main() -> None:
    *headers, output = map(Path, sys.argv[1:])
    ffi = FFI()
    for header in headers:
        ffi.cdef(declarations(header))
    ffi.set_source("susydecay._c", "\n".join(f'#include "{header.name}"' for header in headers))
    ffi.emit_c_code(str(output))


if __name__ == "__main__":
    main()
