"""Curves along a scan, each labelled in the margin."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from typing import Any

from ._errors import ArgumentError, NotFoundError
from ._labels import spread, tex
from ._stored import Scan

Curves = dict[str, dict[int, float]]  # the values by label and point

_COLOURS = ["#0072B2", "#D55E00", "#00875F", "#CC79A7", "#B8860B", "#56B4E9", "#333333", "#7B3FA0"]
_DASHES = ["-", "--"]
_LABEL_HEIGHT = 0.058  # of the axes
_MOST_CURVES = 16

_AXIS_LABELS = {
    "M1": "$M_1$ / GeV",
    "M2": "$M_2$ / GeV",
    "M3": "$M_3$ / GeV",
    "mu": r"$\mu$ / GeV",
    "mA": "$m_A$ / GeV",
    "mh": "$m_h$ / GeV",
    "At": "$A_t$ / GeV",
    "tan_beta": r"$\tan\beta$",
    "lambda_": r"$\lambda$",
    "kappa": r"$\kappa$",
}


def _rows(scan: Scan, parent: int | str, *columns: str) -> list[tuple[Any, ...]]:
    table = scan.channels(parent, columns=columns)
    if table.num_rows == 0:
        raise NotFoundError(f"no point of the scan has a table of {parent}")
    return list(zip(*table.to_pydict().values()))


def _abscissa(scan: Scan, x: int | str | None, parent: int | str) -> tuple[str, dict[int, float]]:
    """The label of the axis, and the position of each point. A failed point has a position only
    along a parameter, where it breaks the curves."""
    if x is None:
        x = scan.parameters[0] if scan.parameters else parent
    if x in scan.parameters or x == "point":
        points = scan.points()
        positions = dict(zip(points["point"].to_pylist(), points[x].to_pylist()))
        return _AXIS_LABELS.get(str(x), str(x)), positions
    try:
        rows = _rows(scan, x, "point", "mass", "parent_name")
    except NotFoundError as error:
        names = ", ".join([*scan.parameters, "point"])
        raise NotFoundError(f"{error}; x is a particle, or one of {names}") from None
    return f"mass of ${tex(rows[0][2])}$ / GeV", {point: mass for point, mass, _ in rows}


def _conjugate(name: str) -> str:
    if name[-1] in "+-":
        return name[:-1] + ("-" if name[-1] == "+" else "+")
    if name.endswith(("bar", "*")):
        return name.removesuffix("bar").removesuffix("*")
    if re.fullmatch("[duscbtq]|nu_.*|K0", name):
        return name + "bar"
    return name + "*" if re.fullmatch("~q|~([duscbt]|nu)_.*", name) else name


def _with_light_flavours_summed(name: str) -> str:
    return re.sub("^[dusc](?=bar$|$)", "q", re.sub("^~[dusc]_[LR]", "~q", name))


def _final_state(name: str, summed: bool) -> str:
    """A label that a channel shares with its conjugate."""
    parent, daughters = name.split(" -> ")
    states = [daughters.split()]
    if summed:
        states = [list(map(_with_light_flavours_summed, states[0]))]
    if _conjugate(parent) == parent:
        states.append(list(map(_conjugate, states[0])))
    ordered = [sorted(state, key=_place_in_label) for state in states]
    chosen = min(ordered, key=lambda state: list(map(_place_in_label, state)))
    return "$" + r"\,".join(map(tex, chosen)) + "$"


def _place_in_label(name: str) -> tuple[bool, bool, str]:
    """Sparticles first, and particles before antiparticles."""
    return not name.startswith("~"), name.endswith(("bar", "*", "-")), name


def _draw(axes: Any, curves: Curves, positions: dict[int, float], limits: Any = None) -> None:
    """Lines along a one-dimensional scan, and dots if a position occurs twice."""
    points = sorted(positions, key=positions.__getitem__)
    xs = [positions[point] for point in points]
    is_line = len(set(xs)) == len(xs) > 1
    for i, (label, values) in enumerate(curves.items()):
        ys = [values.get(point, math.nan) for point in points]
        turn, colour = divmod(i, len(_COLOURS))
        line = {"ls": _DASHES[turn % 2], "lw": 1.6}
        dots = {"ls": "", "marker": ".x"[turn % 2], "ms": 3}
        axes.plot(xs, ys, color=_COLOURS[colour], label=label, **(line if is_line else dots))
    axes.set(yscale="log", ylim=limits)
    axes.margins(x=0 if is_line else 0.02)
    axes.grid(alpha=0.2)
    _label_in_margin(axes, axes.lines[-len(curves) :])


def _label_in_margin(axes: Any, lines: list[Any]) -> None:
    """Each label has a sample of its line, and is as level with the line's end as may be."""
    low, high = map(math.log, axes.get_ylim())
    ends = [line.get_ydata()[-1] for line in lines]
    heights = [(math.log(end) - low) / (high - low) if end > 0 else 0.0 for end in ends]
    places = spread([max(h, h / 1000) for h in heights], _LABEL_HEIGHT, 0.02, 0.98)
    for line, y in zip(lines, places):
        sample = type(line)([1.012, 1.06], [y, y])
        sample.update_from(line)
        sample.set(transform=axes.transAxes, clip_on=False, label="_sample")
        axes.add_artist(sample)
        where = {"transform": axes.transAxes, "va": "center"}
        axes.text(1.07, y, line.get_label(), color=line.get_color(), **where)


def draw_branching_ratios(
    axes: Any, scan: Scan, parent: int | str, x: int | str | None, min_br: float, summed: bool
) -> None:
    if not 0 < min_br < 1:
        raise ArgumentError(f"min_br must lie between 0 and 1, and is {min_br}")
    rows = _rows(scan, parent, "point", "name", "branching_ratio", "parent_name")
    labels = {name: _final_state(name, summed) for name in {r[1] for r in rows if r[2] > 0}}
    curves: Curves = defaultdict(lambda: defaultdict(float))
    for point, name, ratio, _ in rows:
        if ratio > 0:
            curves[labels[name]][point] += ratio
    peaks = {label: max(values.values()) for label, values in curves.items()}
    ranked = sorted((c for c in curves if peaks[c] >= min_br), key=peaks.__getitem__, reverse=True)
    if not ranked:
        raise NotFoundError(f"{parent} has no branching ratio of {min_br} or more in the scan")
    shown = {label: curves[label] for label in ranked}
    if len(ranked) > _MOST_CURVES:
        rest = [shown.pop(label) for label in ranked[_MOST_CURVES - 1 :]]
        points = set().union(*rest)
        shown[f"{len(rest)} others"] = {p: sum(c.get(p, 0.0) for c in rest) for p in points}
    # A closed channel plunges through the foot of the axis. Only a failed point leaves a gap.
    closed = {row[0]: min_br / 1000 for row in rows}
    shown = {label: {**closed, **values} for label, values in shown.items()}
    label, positions = _abscissa(scan, x, parent)
    _draw(axes, shown, positions, (min_br, 1.15))
    axes.set(xlabel=label, ylabel=f"branching ratio of ${tex(rows[0][3])}$")


def draw_ctau(axes: Any, scan: Scan, parents: list[int | str], x: int | str | None) -> None:
    curves: Curves = {}
    for parent in parents:
        rows = _rows(scan, parent, "point", "ctau", "parent_name")
        curves[f"${tex(rows[0][2])}$"] = {p: metres for p, metres, _ in rows if metres < math.inf}
    if not any(curves.values()):
        raise NotFoundError("none of these particles decays at any point of the scan")
    label, positions = _abscissa(scan, x, parents[0])
    _draw(axes, curves, positions)
    axes.set(xlabel=label, ylabel=r"$c\tau$ / m")
