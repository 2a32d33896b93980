"""Write the subroutines for Fortran 77: generate_fortran77.py TEMPLATE OUTPUT

The template has those that need a body of their own. The others forward to the module's procedure
of the same name, by keyword."""

import re
import sys
from pathlib import Path

# The arguments in their order. A star marks a result, and "=" that of the module's function.
SUBROUTINES = """
last_error(=text)
version(=text)
particle_name(table, pdg, =name, *status)
spectrum_new(*spectrum, *status)
spectrum_read_file(path, *spectrum, *status)
spectrum_from_weak_scale(card, *spectrum, *status)
spectrum_get(spectrum, block, i, j, =number, *status)
spectrum_set(spectrum, block, i, j, value, *status)
spectrum_set_entries(spectrum, block, length, indices, values, *status)
spectrum_set_scale(spectrum, block, gev, *status)
spectrum_free(spectrum)
options_new(*options, *status)
options_set(options, name, value, *status)
options_free(options)
compute_all(spectrum, options, *table, *status)
compute_parent(spectrum, options, pdg, *table, *status)
table_parent_count(table, =count, *status)
table_parent(table, position, =pdg, *status)
table_mass(table, pdg, =number, *status)
table_width(table, pdg, =number, *status)
table_lifetime(table, pdg, =number, *status)
table_ctau(table, pdg, =number, *status)
table_channel_count(table, pdg, =count, *status)
table_partial_width(table, pdg, length, daughters, =number, *status)
table_branching_ratio(table, pdg, length, daughters, =number, *status)
table_has_uncertainties(table, =has, *status)
table_width_uncertainty(table, pdg, =number, *status)
table_partial_width_uncertainty(table, pdg, length, daughters, =number, *status)
table_branching_ratio_uncertainty(table, pdg, length, daughters, =number, *status)
table_warning_count(table, =count, *status)
table_warning(table, position, =text, *status)
table_write_file(table, spectrum, options, path, *status)
table_free(table)
"""
HANDLES = {"card": "spectrum", "spectrum": "spectrum", "options": "options", "table": "table"}
TYPES = {
    "integer(int64)": HANDLES,
    "integer": ("pdg", "i", "j", "position", "count", "length", "indices", "daughters", "status"),
    "real(dp)": ("number", "gev", "value", "values"),
    "character(*)": ("path", "block", "name", "text"),
    "logical": ("has",),
}
ARRAYS = "indices", "values", "daughters"


def declaration(procedure: str, mark: str, name: str) -> str:
    like = "text" if (procedure, name) == ("options_set", "value") else name
    [kind] = (kind for kind, names in TYPES.items() if like in names)
    intent = "out" if mark else "inout" if procedure.endswith("_free") else "in"
    return f"{kind}, intent({intent}) :: {name}{'(length)' if name in ARRAYS else ''}"


def body(procedure: str, marks: dict[str, str]) -> list[str]:
    """Each handle goes through a local object of the module's type."""
    handles = [name for name in marks if name in HANDLES]
    keywords = ", ".join(
        f"{name}={name}{'_' if name in HANDLES else ''}"
        for name, mark in marks.items()
        if mark != "=" and name != "length"
    )
    target = next((f"{name} =" for name, mark in marks.items() if mark == "="), "call")
    return [
        *(f"type(sd_{HANDLES[name]}) :: {name}_" for name in handles),
        *(f"{name}_%handle = address({name})" for name in handles if not marks[name]),
        f"{target} sd_{procedure}({keywords})",
        *(
            f"{name} = handle_of({name}_%handle)"
            for name in handles
            if marks[name] or procedure.endswith("_free")
        ),
    ]


def subroutine(procedure: str, arguments: str) -> str:
    marks = {name: mark for mark, name in re.findall(r"([*=]?)(\w+)", arguments)}
    declarations = [declaration(procedure, mark, name) for name, mark in marks.items()]
    lines = ["use susydecay_handles", *declarations, *body(procedure, marks)]
    header = f"\nsubroutine sdf_{procedure}({', '.join(marks)})\n"
    return "".join([header, *(f"  {line}\n" for line in lines), "end subroutine\n"])


if __name__ == "__main__":
    forwarding = (subroutine(*found) for found in re.findall(r"(\w+)\((.*)\)", SUBROUTINES))
    Path(sys.argv[2]).write_text(Path(sys.argv[1]).read_text() + "".join(forwarding))
