"""Draws faults caught against calls spent."""

from pathlib import Path

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import NullLocator, PercentFormatter

STYLES = (("#0b5cad", "-", "o"), ("#b35c00", "-", "s"), ("#555555", "-", "^"))

Shares = dict[str, list[float]]


def _panel(axes: Axes, title: str, calls: list[int], shares: Shares) -> None:
    for (label, values), (colour, line, marker) in zip(shares.items(), STYLES, strict=True):
        axes.plot(calls, values, line, color=colour, marker=marker, label=label)
    for count, share in zip(calls, next(iter(shares.values())), strict=True):
        text = f"{share:.1%}".replace(".0", "")
        axes.annotate(
            text, (count, share), (-12, 8), textcoords="offset points", ha="center", color=STYLES[0][0]
        )
    axes.set(xscale="log", ylim=(0, 1.08), xlabel="Calls spent")
    axes.margins(x=0.13)
    axes.set_title(title, loc="left")
    axes.set_xticks(calls, [f"{count:,}" for count in calls])
    axes.xaxis.set_minor_locator(NullLocator())
    axes.yaxis.set_major_formatter(PercentFormatter(1))
    axes.grid(axis="y", color="#e5e5e5")
    axes.spines[["top", "right"]].set_visible(False)


def draw(calls: list[int], panels: dict[str, Shares], path: Path) -> None:
    figure = Figure(figsize=(max(5 * len(panels), 8), 4.8), dpi=110, layout="constrained")
    row = figure.subplots(ncols=len(panels), sharey=True, squeeze=False)[0]
    for axes, (title, shares) in zip(row, panels.items(), strict=True):
        _panel(axes, title, calls, shares)
    row[0].set_ylabel("Faults caught")
    figure.legend(*row[0].get_legend_handles_labels(), loc="outside lower center", ncols=3, frameon=False)
    figure.savefig(path, metadata={"Software": None})
