"""The masses as levels, with an arrow for each decay."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from typing import Any

from ._errors import ArgumentError
from ._labels import spread, tex
from ._table import Decay, Table

# Each family has a colour and two columns. Levels are labelled on their outer side.
_FAMILIES = {
    "Higgs bosons": "#B8860B",
    "sleptons": "#00875F",
    "neutralinos,\ncharginos": "#0072B2",
    "squarks,\ngluino": "#C8461E",
}
_PITCH, _LENGTH, _INNER_GAP, _LEADER = 1.0, 0.2, 0.04, 0.07
_LABEL_HEIGHT = 0.047  # of the axes


def _column(decay: Decay) -> int:
    """From 0 to 7."""
    name = decay.name
    if not name.startswith("~"):
        return int(name in ("H+", "t"))
    if name.startswith(("~chi", "~G")):
        return 4 + name.endswith("+")
    if name.startswith(("~e", "~mu", "~tau", "~nu", "~l")):
        return 2 + ("tau" in name)
    return 6 + name.startswith(("~t", "~b"))


@dataclass
class _Level:
    """States of one column that are too close to tell apart, if they are of one kind."""

    column: int
    decays: list[Decay]

    @property
    def mass(self) -> float:
        return sum(decay.mass for decay in self.decays) / len(self.decays)

    @property
    def side(self) -> int:
        return 1 if self.column % 2 else -1

    def x(self, outwards: float) -> float:
        """From 0 at the inner end to 1 at the outer one."""
        return self.column // 2 * _PITCH + self.side * (_INNER_GAP + outwards * _LENGTH)

    @property
    def label(self) -> str:
        names = [decay.name for decay in self.decays]
        if len(names) > 1:
            return f"${tex(_kind(names[0]))}$"
        return f"${tex(names[0].rstrip('-').replace('+', '±'))}$"


def _kind(name: str) -> str:
    """What the first two generations share; any other name is a kind of its own."""
    if name[:3] in ("~u_", "~d_", "~c_", "~s_") and name[3] in "LR":
        return f"~q_{name[3]}"
    if name.startswith(("~e_", "~mu_")):
        return f"~l_{name[-2]}"
    return "~nu_L" if name in ("~nu_e", "~nu_mu") else name


def _levels(decays: list[Decay], resolution: float) -> list[_Level]:
    kinds: dict[str, list[Decay]] = defaultdict(list)
    for decay in decays:
        kinds[_kind(decay.name)].append(decay)
    levels = []
    for alike in kinds.values():
        masses = [decay.mass for decay in alike]
        groups = [alike] if max(masses) - min(masses) < resolution else [[d] for d in alike]
        levels += [_Level(_column(group[0]), group) for group in groups]
    return levels


def _draw_levels(axes: Any, levels: list[_Level], top: float) -> None:
    for column in range(2 * len(_FAMILIES)):
        colour = list(_FAMILIES.values())[column // 2]
        own = [level for level in levels if level.column == column]
        gap = top * _LABEL_HEIGHT
        for level, y in zip(own, spread([level.mass for level in own], gap, gap / 2, top)):
            end, label_x = level.x(1), level.x(1) + level.side * _LEADER
            axes.plot([level.x(0), end], [level.mass] * 2, color=colour, lw=2, clip_on=False)
            axes.plot([end, label_x], [level.mass, y], color=colour, lw=0.5)
            # Arrows pass behind a label.
            box = {"facecolor": "white", "edgecolor": "none", "pad": 0.3, "alpha": 0.85}
            side = "left" if level.side > 0 else "right"
            axes.text(label_x, y, level.label, color=colour, ha=side, va="center", bbox=box)


def _draw_arrows(axes: Any, levels: list[_Level], min_br: float) -> None:
    level_of = {decay.pdg: level for level in levels for decay in level.decays}
    for level in levels:
        # A channel leads to its heaviest daughter in the picture; a level averages its states.
        weights: dict[int, float] = defaultdict(float)
        for decay in level.decays:
            for channel in decay.channels:
                shown = [level_of[abs(code)] for code in channel.daughters if abs(code) in level_of]
                if shown:
                    target = max(shown, key=lambda daughter: daughter.mass).decays[0].pdg
                    weights[target] += channel.branching_ratio / len(level.decays)
        for target, weight in weights.items():
            if weight >= min_br and level_of[target] is not level:
                _draw_arrow(axes, level, level_of[target], weight)


def _draw_arrow(axes: Any, start: _Level, end: _Level, weight: float) -> None:
    # Arrows from the left land on the left, so that their heads stay apart.
    lean = (start.column - end.column) * end.side / 10
    axes.annotate(
        "",
        (end.x(0.5 + max(-0.4, min(lean, 0.4))), end.mass),
        (start.x(0.5), start.mass),
        zorder=1,
        arrowprops={
            "arrowstyle": "-|>,head_length=0.5,head_width=0.18",
            "color": list(_FAMILIES.values())[start.column // 2],
            "lw": 0.3 + 2 * weight,
            "alpha": 0.2 + 0.45 * min(weight, 1),
            "shrinkA": 0,
            "shrinkB": 1,
        },
    )


def draw_spectrum(axes: Any, table: Table, min_br: float, max_mass: float | None) -> None:
    decays = [decay for decay in table.values() if max_mass is None or decay.mass <= max_mass]
    if not decays:
        raise ArgumentError("there is no particle to draw; raise max_mass")
    top = 1.05 * max(decay.mass for decay in decays) or 1.0
    levels = _levels(decays, top / 100)
    _draw_levels(axes, levels, top)
    _draw_arrows(axes, levels, min_br)
    axes.set_xlim(-_PITCH / 2, (len(_FAMILIES) - 0.5) * _PITCH)
    axes.set_xticks([i * _PITCH for i in range(len(_FAMILIES))], list(_FAMILIES))
    axes.set(ylim=(0, top), ylabel="mass / GeV")
    axes.tick_params(axis="x", length=0)
    axes.spines[["top", "right"]].set_visible(False)
