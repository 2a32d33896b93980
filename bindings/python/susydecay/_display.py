"""Tables and decays in a terminal and in Jupyter."""

from __future__ import annotations

from html import escape
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ._table import Channel, Decay, Table

Rows = list[tuple[str, ...]]  # The first is the heading.


def _overview(table: Table) -> Rows:
    rows: Rows = [("parent", "PDG", "mass/GeV", "width/GeV", "c tau/m", "leading channel")]
    for decay in table.values():
        leading = [f"{first.name} ({first.branching_ratio:.1%})" for first in decay.channels[:1]]
        numbers = f"{decay.mass:.6g}", f"{decay.width:.4g}", f"{decay.ctau:.3g}"
        rows.append((decay.name, str(decay.pdg), *numbers, *(leading or ["stable"])))
    return rows


def _channel(decay: Decay, channel: Channel) -> tuple[str, ...]:
    ratio, width = f"{channel.branching_ratio:.4g}", f"{channel.width:.3e}"
    if decay._table.has_uncertainties:
        ratio += f" +- {decay.branching_ratio_uncertainty(*channel.daughters):.2g}"
        width += f" +- {decay.partial_width_uncertainty(*channel.daughters):.1e}"
    return ratio, width, channel.name


def _channels(decay: Decay) -> Rows:
    rows = [_channel(decay, channel) for channel in decay.channels]
    return [("BR", "width/GeV", "channel"), *rows] if rows else []


def _table_title(table: Table) -> str:
    warnings = "".join(f"\nwarning: {text}" for text in table.warnings)
    return f"Decays of {len(table)} particles, scheme {table.scheme}{warnings}"


def _decay_title(decay: Decay) -> str:
    spread = f" +- {decay.width_uncertainty:.2g}" if decay._table.has_uncertainties else ""
    width = f"{decay.width:.4g}{spread}"
    fate = f"width {width} GeV, lifetime {decay.lifetime:.3g} s, c tau {decay.ctau:.3g} m"
    title = f"{decay.name} ({decay.pdg}): mass {decay.mass:.6g} GeV"
    return f"{title}, {fate if decay.width else 'stable'}"


def _text(title: str, rows: Rows) -> str:
    widths = [max(map(len, column)) for column in zip(*rows)]
    return "\n".join([title, *("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)])


def _html(title: str, rows: Rows) -> str:
    def line(row: tuple[str, ...], tag: str) -> str:
        cells = (f'<{tag} style="text-align: left">{escape(cell)}</{tag}>' for cell in row)
        return f"<tr>{''.join(cells)}</tr>"

    heading = escape(title).replace("\n", "<br>")
    lines = (line(row, "td" if i else "th") for i, row in enumerate(rows))
    return f"<p>{heading}</p><table>{''.join(lines)}</table>"


def table_as_text(table: Table) -> str:
    return _text(_table_title(table), _overview(table))


def table_as_html(table: Table) -> str:
    return _html(_table_title(table), _overview(table))


def decay_as_text(decay: Decay) -> str:
    return _text(_decay_title(decay), _channels(decay))


def decay_as_html(decay: Decay) -> str:
    return _html(_decay_title(decay), _channels(decay))
