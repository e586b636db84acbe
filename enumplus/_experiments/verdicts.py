"""What the rows of a finished sweep say of each part of a claim.

Where half the runs went over budget, a median is only a lower bound, and is treated as one.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Literal, NamedTuple, TypeAlias

from enumplus._experiments import measures
from enumplus._experiments.summary import Point, Row, curves
from enumplus._experiments.winners import OURS, races, wins
from enumplus._rivals import EXACT
from enumplus._text import counted

Answer: TypeAlias = Literal["yes", "no", "partly", "not settled"]

_VERDICTS = {
    "yes": "True in these runs.",
    "no": "False in these runs.",
    "partly": "Partly true in these runs.",
    "not settled": "Not settled by these runs.",
}
_OUTCOMES: dict[str, Answer] = {
    "wins": "yes",
    "loses": "no",
    "ties": "no",
    "is unsettled": "not settled",
}
_GREATLY = 10
_CONSIDERABLY = 2


class Finding(NamedTuple):
    """One part of a claim, and what the rows say of it."""

    part: str
    answer: Answer
    evidence: str

    def __str__(self) -> str:
        return f"{self.part}: {self.answer}. {self.evidence}"


def verdict(findings: Iterable[Finding]) -> str:
    """All the parts in a few words."""
    return _VERDICTS[_together({finding.answer for finding in findings})]


def lemma_1(k: float, n: int = 20) -> float:
    return min(2 ** (k - 1), 2 ** (n - k + 1))


def proposition_1(n: float) -> float:
    return 2 ** (n / 2 + 1)


def density(rows: Sequence[Row]) -> Iterator[Finding]:
    work = curves(rows, "work")["expansions"]
    least, most = min(work, key=_median), max(work, key=_median)
    varies = most.median >= _GREATLY * least.median
    yield Finding(
        f"Work varies at least {_GREATLY}-fold",
        _answer(varies, settled=not (least if varies else most).is_lower_bound),
        f"The median is {most} expansions at density {most.x:g}, and {least} at {least.x:g}.",
    )
    limit = rows[0].n ** 2
    slow = [point for point in work if point.median > limit]
    yield Finding(
        f"Every density takes at most n² = {limit:,} expansions",
        _answer(not slow),
        f"The median is above that at {len(slow)} of {len(work)} densities"
        + (f", up to density {slow[-1].x:g}." if slow else "."),
    )


def tables(rows: Sequence[Row]) -> Iterator[Finding]:
    levels = [row for row in rows if row.panel == "levels"]
    above = sum(row.value > lemma_1(row.x, row.n) for row in levels)
    equal = sum(row.value == lemma_1(row.x, row.n) for row in levels)
    of_all = f"Of {len(levels):,} tables,"
    yield Finding(
        "Lemma 1 as “fewer than”",
        _answer(not above + equal),
        f"{of_all} {above + equal:,} reach it.",
    )
    yield Finding("Lemma 1 as “at most”", _answer(not above), f"{of_all} {above:,} exceed it.")
    totals = [row for row in rows if row.panel == "total"]
    beyond = sum(row.value > proposition_1(row.n) for row in totals)
    yield Finding(
        "Proposition 1", _answer(not beyond), f"Of {len(totals):,} totals, {beyond:,} exceed it."
    )


def heuristic(rows: Sequence[Row]) -> Iterator[Finding]:
    orders, pruning = curves(rows, "orders"), curves(rows, "pruning")
    ours = orders.pop("heuristic")
    for name, fixed in orders.items():
        yield _contest(f"The heuristic beats {name}", ours, fixed)
    bounds, memo = pruning["block bounds"], pruning["ordinary memo"]
    yield _contest("Pruning by bounds beats an ordinary memo", bounds, memo)


def growth(rows: Sequence[Row]) -> Iterator[Finding]:
    for name, curve in curves(rows, "growth").items():
        last = curve[-1]
        limit = last.x * math.log2(last.x)
        yield Finding(
            f"Within n·log₂ n at the largest size, for {name}",
            _answer(last.median <= limit, settled=last.median > limit or not last.is_lower_bound),
            f"At n = {last.x:,.0f} the median is {last} expansions, against {limit:,.0f}.",
        )


def distinct_sums(rows: Sequence[Row]) -> Iterator[Finding]:
    for name, curve in curves(rows, "sums").items():
        over, last = [point for point in curve if point.median > point.x**4], curve[-1]
        where = f"above that {_at(over)}" if over else "within that at every n"
        yield Finding(
            f"At most n⁴ sums, for {name}",
            _answer(not over),
            f"The median is {where}. At n = {last.x:,.0f} it is {last}, against {last.x**4:,.0f}.",
        )


def modular(rows: Sequence[Row]) -> Iterator[Finding]:
    reach = curves(rows, "reach")
    part = "EnumPlus solves longer items than pairing"
    yield _contest(part, reach[OURS], reach[measures.PAIRING], higher_wins=True)


def winners(rows: Sequence[Row]) -> Iterator[Finding]:
    classic = [rival.name for rival in EXACT]
    fields = {
        "branch and bound, the bitset and Horowitz–Sahni": races(rows, classic),
        "those, the core method and differencing": races(rows),
    }
    for others, field in fields.items():
        ahead = sum(
            race.winners() == [OURS]
            and all(
                race.time(name) >= _CONSIDERABLY * race.time(OURS)
                for name in race.work.keys() - {OURS}
            )
            for race in field.values()
        )
        won = ", ".join(f"{name} {count}" for name, count in wins(field.values()).most_common())
        yield Finding(
            f"Somewhere at least twice as fast as {others}",
            _answer(ahead > 0),
            f"It is in {ahead} of {counted(len(field), 'cell')}. Cells won or tied: {won or 0}.",
        )


def _contest(
    part: str, ours: Sequence[Point], theirs: Sequence[Point], *, higher_wins: bool = False
) -> Finding:
    """Whose median is the better one at each n."""
    outcomes = defaultdict(list)
    for one, other in zip(ours, theirs, strict=True):
        if one.is_below(other) or other.is_below(one):
            outcome = "loses" if one.is_below(other) == higher_wins else "wins"
        else:
            outcome = "is unsettled" if one.is_lower_bound or other.is_lower_bound else "ties"
        outcomes[outcome].append(one)
    told = "; ".join(f"{outcome} {_at(points)}" for outcome, points in outcomes.items())
    return Finding(
        part,
        _together({_OUTCOMES[outcome] for outcome in outcomes}),
        f"In the median it {told}. At n = {ours[-1].x:.0f}: {ours[-1]} against {theirs[-1]}.",
    )


def _answer(holds: bool, *, settled: bool = True) -> Answer:
    return ("yes" if holds else "no") if settled else "not settled"


def _together(answers: set[Answer]) -> Answer:
    if "partly" in answers or answers >= {"yes", "no"}:
        return "partly"
    return "not settled" if "not settled" in answers else answers.pop()


def _at(points: Sequence[Point]) -> str:
    *first, last = (f"{point.x:.0f}" for point in points)
    return f"at n = {', '.join(first)}{' and ' if first else ''}{last}"


def _median(point: Point) -> float:
    return point.median
