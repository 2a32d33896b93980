"""The names of the entries of an input card."""

from __future__ import annotations

from ._errors import ArgumentError

_EXTPAR = {
    **{"Q": 0, "M1": 1, "M2": 2, "M3": 3, "At": 11, "Ab": 12, "Atau": 13},
    **{"mu": 23, "tan_beta": 25, "mA": 26},
    **{
        f"{name}{generation + 1}": first + generation
        for name, first in {"mL": 31, "mE": 34, "mQ": 41, "mU": 44, "mD": 47}.items()
        for generation in range(3)
    },
    **{"lambda_": 61, "kappa": 62, "A_lambda": 63, "A_kappa": 64, "mu_eff": 65},
}

ENTRIES = {
    **{name: ("EXTPAR", index) for name, index in _EXTPAR.items()},
    "mh": ("WEAKSCALE", 1),
    "m_gravitino": ("MASS", 1000039),
}


def entry_of(name: str) -> tuple[str, int]:
    """The block and index of a parameter. BLOCK_INDEX, as in SMINPUTS_6, names any other."""
    block, _, index = name.rpartition("_")
    if block.isupper() and index.isdecimal():
        return block, int(index)
    if name not in ENTRIES:
        raise ArgumentError(
            f"there is no parameter {name!r}; the names are {', '.join(ENTRIES)}, "
            "and BLOCK_INDEX as in SMINPUTS_6"
        )
    return ENTRIES[name]
