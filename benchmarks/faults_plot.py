"""Draws faults caught against calls spent."""

from pathlib import Path

from matplotlib.figure import Figure
from matplotlib.ticker import NullLocator, PercentFormatter

STYLES = (("#0b5cad", "-", "o"), ("#0b5cad", "--", "o"), ("#b35c00", "-", "s"), ("#555555", "-", "^"))


def draw(calls: list[int], shares: dict[str, list[float]], faults: int, path: Path) -> None:
    figure = Figure(figsize=(8, 4.8), dpi=130, layout="constrained")
    axes = figure.subplots()
    for (label, values), (colour, line, marker) in zip(shares.items(), STYLES, strict=True):
        face = colour if line == "-" else "white"
        axes.plot(calls, values, line, color=colour, marker=marker, markerfacecolor=face, label=label)
    for count, share in zip(calls, next(iter(shares.values())), strict=True):
        text = f"{share:.1%}".replace(".0", "")
        axes.annotate(
            text, (count, share), (0, 8), textcoords="offset points", ha="center", color=STYLES[0][0]
        )
    axes.set(xscale="log", ylim=(0, 1.08), xlabel="Calls spent", ylabel="Faults caught")
    axes.set_title(f"How many of {faults} seeded faults are caught", loc="left")
    axes.set_xticks(calls, [f"{count:,}" for count in calls])
    axes.xaxis.set_minor_locator(NullLocator())
    axes.yaxis.set_major_formatter(PercentFormatter(1))
    axes.grid(axis="y", color="#e5e5e5")
    axes.spines[["top", "right"]].set_visible(False)
    figure.legend(loc="outside lower center", ncols=4, frameon=False)
    figure.savefig(path, metadata={"Software": None})
