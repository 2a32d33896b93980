"""The labels of the pictures: particles in TeX, and positions that keep labels apart."""

from __future__ import annotations

import re
from collections.abc import Sequence

_GREEK = r"(chi|gamma|tau|mu|nu|pi|rho|eta|omega|phi)"


def tex(name: str) -> str:
    """The TeX, without dollar signs, for a name such as "~chi_10", "nu_ebar" or "~t_1*"."""
    name = re.sub(r"^(~chi_\d)0$", r"\1 0", name).replace("pi0", "pi 0").replace("rho0", "rho 0")
    name = re.sub(r"^([HA])(\d)$", r"\1_\2", name.replace("K0", "K 0"))
    found = re.fullmatch(r"(~?)([A-Za-z']+?)(?:_(\w+?))?(?: ?([-+±*0]))?(bar)?", name)
    if not found:
        return rf"\mathrm{{{name}}}"
    tilde, letter, index, charge, bar = found.groups()
    letter = r"\ell" if letter == "l" else letter
    accent = r"\tilde" if tilde else r"\bar" if bar else ""
    text = f"{accent}{{{letter}}}" + (f"_{{{index}}}" if index else "")
    text += f"^{{{charge}}}".replace("±", r"\pm") if charge else ""
    return re.sub(rf"\b{_GREEK}\b", r"\\\1", text)


def spread(wanted: Sequence[float], gap: float, low: float, high: float) -> list[float]:
    """Positions in the order of `wanted` and as near to it as may be, `gap` apart, in the range."""
    order = sorted(range(len(wanted)), key=wanted.__getitem__)
    # Less the gaps, this is isotonic regression: neighbours that are out of order are pooled.
    pools: list[list[float]] = []
    for rank, i in enumerate(order):
        pools.append([wanted[i] - rank * gap])
        while len(pools) > 1 and _mean(pools[-2]) > _mean(pools[-1]):
            pools[-2:] = [pools[-2] + pools[-1]]
    top = high - (len(wanted) - 1) * gap
    levels = [max(min(_mean(pool), top), low) for pool in pools for _ in pool]
    placed = {i: level + rank * gap for rank, (i, level) in enumerate(zip(order, levels))}
    return [placed[i] for i in range(len(wanted))]


def _mean(values: list[float]) -> float:
    return sum(values) / len(values)
