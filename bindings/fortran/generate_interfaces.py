"""Write the Fortran module susydecay_c, which declares the constants of susydecay.h, and each of
its functions as c_NAME: generate_interfaces.py HEADER OUTPUT"""

import re
import sys
from pathlib import Path

NUMBERS = {
    "int": "integer(c_int)",
    "sd_status": "integer(c_int)",
    "size_t": "integer(c_size_t)",
    "double": "real(c_double)",
}


def dummy_argument(parameter: str) -> tuple[str, str]:
    """The name and the declaration. An absent array is NULL."""
    found = re.fullmatch(r"(const )?(\w+) (\**)(?:const )?(\w+)(\[\])?", parameter)
    if not found:
        sys.exit(f"{sys.argv[0]}: cannot translate the parameter '{parameter}'")
    const, base, stars, name, array = found.groups()
    intent = "intent(in)" if const else "intent(inout)"
    if stars == "**":
        return name, f"type(c_ptr), intent(out) :: {name}"
    if stars and array:
        return name, f"type(c_ptr), {intent} :: {name}(*)"
    if base == "char" and const:
        return name, f"character(kind=c_char), intent(in) :: {name}(*)"
    if base not in NUMBERS:
        return name, f"type(c_ptr), value :: {name}"
    if array:
        return name, f"{NUMBERS[base]}, {intent}, optional :: {name}(*)"
    return name, f"{NUMBERS[base]}, {intent if stars else 'value'} :: {name}"


def interface(result: str, name: str, parameters: str) -> list[str]:
    arguments = [dummy_argument(p) for p in parameters.split(", ") if p != "void"]
    kind = "subroutine" if result == "void" else "function"
    declarations = [declaration for _, declaration in arguments]
    if kind == "function":
        declarations.append(f"{NUMBERS.get(result, 'type(c_ptr)')} :: c_{name}")
    return [
        f"    {kind} c_{name}({', '.join(dummy for dummy, _ in arguments)}) &",
        f'        bind(c, name="{name}")',
        *(f"      {line}" for line in ["import", *declarations]),
        f"    end {kind}",
    ]


def module(header: str) -> list[str]:
    text = re.sub(r"/\*.*?\*/", "", header, flags=re.DOTALL)
    lines = ["! Generated from susydecay.h.", "module susydecay_c"]
    lines += ["  use, intrinsic :: iso_c_binding", "  implicit none"]
    for name, value in re.findall(r"\b(SD_\w+) (?:= )?(\d+)", text):
        lines.append(f"  integer, parameter :: {name} = {value}")
    lines.append("  interface")
    for result, name, parameters in re.findall(r"^SD_API (.*?)(\w+)\(([^)]*)\);", text, re.M):
        lines += interface(result.strip(), name, " ".join(parameters.split()))
    return [*lines, "  end interface", "end module", ""]


if __name__ == "__main__":
    Path(sys.argv[2]).write_text("\n".join(module(Path(sys.argv[1]).read_text())))
