"""The experiments: what is claimed, what is run, what is plotted, and how to sum it up."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from enumplus._experiments import measures
from enumplus._experiments.measures import Case, Measurement
from enumplus._experiments.summary import Row, curves, wins
from enumplus._text import counted

_SHORT, _STATED, _LONG = "m = 2·log₂ n", "Proposition 4’s density, c = 4", "m = 2n"


@dataclass(frozen=True)
class Panel:
    """One plot. `references` are curves that the preprint predicts."""

    name: str
    title: str
    x: str
    y: str
    references: Mapping[str, Callable[[float], float]] = field(default_factory=dict)
    log_x: bool = False
    is_share: bool = False


@dataclass(frozen=True)
class Experiment:
    """`finding` sums up the rows of a finished sweep; `verdict` is what they mean."""

    title: str
    claim: str
    cases: Sequence[Case]
    measure: Callable[[Case], Iterator[Measurement]]
    panels: Sequence[Panel]
    finding: Callable[[Sequence[Row]], str]
    verdict: str


def _density(rows: Sequence[Row]) -> str:
    work, solvable = curves(rows, "work")["expansions"], curves(rows, "solvable")["solvable"]
    return " ".join(
        f"At density {work[i].x:g}, the median is {work[i]} expansions and "
        f"{solvable[i].mean:.0%} of instances are solvable."
        for i in (0, -1)
    )


def _tables(rows: Sequence[Row]) -> str:
    levels = [row for row in rows if row.panel == "levels"]
    totals = [row for row in rows if row.panel == "total"]
    above = sum(row.value > _lemma_1(row.x) for row in levels)
    equal = sum(row.value == _lemma_1(row.x) for row in levels)
    beyond = sum(row.value > 2 ** (row.n / 2 + 1) for row in totals)
    return (
        f"Of {len(levels)} tables, {above} are above Lemma 1’s figure and {equal} equal it. "
        f"Of {len(totals)} totals, {beyond} are above Proposition 1’s."
    )


def _last_points(*panels: str) -> Callable[[Sequence[Row]], str]:
    def finding(rows: Sequence[Row]) -> str:
        return " ".join(
            f"{name[0].upper() if name[1] != ' ' else name[0]}{name[1:]}: "
            f"median {curve[-1]} at n = {curve[-1].x:,.0f}."
            for panel in panels
            for name, curve in curves(rows, panel).items()
        )

    return finding


def _winners(rows: Sequence[Row]) -> str:
    return "; ".join(f"{name}: {counted(n, 'cell')}" for name, n in wins(rows).most_common()) + "."


def _lemma_1(k: float, n: int = 20) -> float:
    return min(2 ** (k - 1), 2 ** (n - k + 1))


def _short_items(n: int) -> Case:
    return Case(n, round(2 * math.log2(n)), _SHORT)


EXPERIMENTS = {
    "density": Experiment(
        "The hard region",
        "Hardness varies greatly with the density d = n/m, and one algorithm can solve every "
        "density efficiently.",
        [Case(20, bits) for bits in (5, 7, 10, 13, 15, 17, 19, 21, 24, 30, 40)],
        measures.density,
        [
            Panel("work", "Work, 20 items", "density n/m", "expansions", log_x=True),
            Panel("solvable", "Solvable", "density n/m", "share", log_x=True, is_share=True),
        ],
        _density,
        "Half true. Work falls steeply once solutions are plentiful, above a density of about 1. "
        "Below that EnumPlus has no easy side: it must fill its tables to prove that no subset "
        "exists.",
    ),
    "tables": Experiment(
        "Size of V[k]",
        "V[k] holds fewer than min(2ᵏ⁻¹, 2ⁿ⁻ᵏ⁺¹) bounds (Lemma 1), so at most 2^(n/2+1) are "
        "stored in all (Proposition 1).",
        [Case(n, 2 * n + 8, "by level" if n == 20 else "") for n in range(4, 25, 2)],
        measures.tables,
        [
            Panel("levels", "By level, 20 items", "level k", "bounds", {"Lemma 1": _lemma_1}),
            Panel(
                "total",
                "In all",
                "items n",
                "bounds",
                {
                    "Proposition 1": lambda n: 2 ** (n / 2 + 1),
                    "Lemma 1, summed": lambda n: 3 * 2 ** (n / 2) - 3,
                },
            ),
        ],
        _tables,
        "Lemma 1 holds as “at most”. The total does grow like 2^(n/2), but Proposition 1’s "
        "constant is too small: Lemma 1 sums to 3·2^(n/2) − 3.",
    ),
    "heuristic": Experiment(
        "Heuristic and bounds",
        "The heuristic reaches a solution sooner, and block bounds prune branches that an "
        "ordinary search must visit.",
        [
            *(Case(n, 20, "orders") for n in (30, 45, 60, 80, 100)),
            *(Case(n, 24, "pruning") for n in (8, 11, 14, 17, 20)),
        ],
        measures.heuristic,
        [
            Panel("orders", "Order of branches, 20-bit items", "items n", "expansions"),
            Panel("pruning", "Pruning, 24-bit items", "items n", "expansions"),
        ],
        _last_points("orders", "pruning"),
        "Both hold. The heuristic beats either fixed order in the median, though it can lose on a "
        "single instance. Block bounds change the rate of growth, because large residuals seldom "
        "repeat but often share a gap.",
    ),
    "growth": Experiment(
        "Growth with n",
        "Expected time is O(n log n) when the density is at least c·√n / log n (Proposition 4).",
        [
            *(_short_items(n) for n in (16, 64, 256, 1024, 4096, 16384)),
            *(Case(n, round(n**0.5 * math.log2(n) / 4), _STATED) for n in (16, 32, 64, 128, 256)),
        ],
        measures.growth,
        [Panel("growth", "Work", "items n", "expansions", {"n": lambda n: n}, log_x=True)],
        _last_points("growth"),
        "True for items of about 2·log₂ n bits, which is what the proof supports: the work is "
        "close to n. At the stated density the curve bends upwards on these logarithmic axes, far "
        "above n log n.",
    ),
    "sums": Experiment(
        "Distinct sums",
        "Random items have O(n⁴) distinct subset sums (Lemma 3), so the average time is "
        "polynomial (Proposition 3).",
        [case for n in range(4, 23, 2) for case in (Case(n, 2 * n, _LONG), _short_items(n))],
        measures.distinct_sums,
        [Panel("sums", "Distinct sums", "items n", "sums", {"n⁴": lambda n: n**4})],
        _last_points("sums"),
        "False for large items: nearly all 2ⁿ sums differ, and pass n⁴ after n = 16. It is true "
        "for small items, simply because there cannot be more sums than S + 1.",
    ),
    "winners": Experiment(
        "Which algorithm wins",
        "EnumPlus has a considerable advantage over earlier exact algorithms.",
        [Case(n, bits) for n in (8, 16, 24, 32, 64, 128) for bits in (8, 14, 20, 26, 32, 48)],
        measures.winners,
        [Panel("map", "Least median work", "items n", "bits m")],
        _winners,
        "True at medium density, with many items of moderate size. A bitset wins on small "
        "numbers and meeting in the middle on few large ones. Work is counted in nodes, sums or "
        "4,096-bit blocks, which flatters EnumPlus: in Python its nodes take the longest.",
    ),
}
