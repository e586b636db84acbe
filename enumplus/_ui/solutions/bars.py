"""A histogram's bars in the user's numbers. Plotly takes floats, so exact values travel as text."""

from decimal import Decimal
from typing import NamedTuple

from enumplus._counting.histograms import Histogram
from enumplus._problem.problem import Problem
from enumplus._text import counted, number

KINDS = {"exact": "exact", "binned": "exact, in bins", "estimate": "an estimate"}

_DIGITS_SHOWN = 60


class Bar(NamedTuple):
    """The subsets whose sum, as the search has it, is from `least` to `most`."""

    least: int
    most: int
    subsets: int
    text: str


def bars_of(problem: Problem, histogram: Histogram) -> list[Bar]:
    total, bars = sum(problem.items), []
    for least, count in zip(histogram.starts, histogram.counts, strict=True):
        most = min(least + histogram.width - 1, total)
        low, high = number(problem.amount(least)), number(problem.amount(most))
        sums = f"sum {low}" if least == most else f"sums {low} to {high}"
        bars.append(Bar(least, most, count, f"{sums}: {_count_text(count, histogram)}"))
    return bars


def _count_text(count: int, histogram: Histogram) -> str:
    if histogram.kind != "estimate" and count < 10**_DIGITS_SHOWN:
        return counted(count, "subset")
    if not count:
        return "too few to estimate"
    leading, power = f"{Decimal(count):.1e}".split("e")
    return f"about {leading} × 10<sup>{int(power)}</sup> subsets"
