"""Pictures, with matplotlib. Each function returns the figure, which savefig("name.pdf") writes.

Without `axes`, the figure is a new one that pyplot does not know of. Labels are spaced for axes
about 4 inches high.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ._library import Path, optional_package
from ._plot_scan import draw_branching_ratios, draw_ctau
from ._plot_spectrum import draw_spectrum
from ._stored import Scan
from ._table import Table

__all__ = ["branching_ratios", "ctau", "spectrum"]


def _axes(given: Any, inches: tuple[float, float]) -> Any:
    if given is not None:
        return given
    optional_package("matplotlib")
    figure = optional_package("matplotlib.figure").Figure(inches, dpi=120, layout="constrained")
    return figure.add_subplot()


def _opened(scan: Scan | Path) -> Scan:
    return scan if isinstance(scan, Scan) else Scan(scan)


def spectrum(
    table: Table, *, min_br: float = 0.1, max_mass: float | None = None, axes: Any = None
) -> Any:
    """The masses up to `max_mass`, and an arrow for each decay from `min_br` up.

    An arrow leads to the heaviest daughter in the picture, and is the thicker the larger the sum
    of the branching ratios that lead there.
    """
    axes = _axes(axes, (8, 5.2))
    draw_spectrum(axes, table, min_br, max_mass)
    return axes.figure


def branching_ratios(
    scan: Scan | Path,
    parent: int | str,
    *,
    x: int | str | None = None,
    min_br: float = 1e-3,
    sum_light_quarks: bool = False,
    axes: Any = None,
) -> Any:
    """The branching ratios of a parent that reach `min_br`, each added to its conjugate's.

    `x` is a parameter of the scan, "point", or a particle, which stands for its mass. The default
    is the first parameter, or else the parent. `sum_light_quarks` joins the channels that differ
    only in the quarks and squarks of the first two generations.
    """
    axes = _axes(axes, (7.5, 4.8))
    draw_branching_ratios(axes, _opened(scan), parent, x, min_br, sum_light_quarks)
    return axes.figure


def ctau(
    scan: Scan | Path,
    parents: int | str | Iterable[int | str],
    *,
    x: int | str | None = None,
    axes: Any = None,
) -> Any:
    """The decay length of one parent or of several, against `x` as in branching_ratios()."""
    axes = _axes(axes, (7.5, 4.8))
    listed = [parents] if isinstance(parents, (int, str)) else list(parents)
    draw_ctau(axes, _opened(scan), listed, x)
    return axes.figure
