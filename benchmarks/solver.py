"""Both methods against their peers, and the search against its size and recording. Needs Linux.

Name some rows to run only those: python -m benchmarks.solver 100x28 lattice
"""

import multiprocessing
import resource
import sys
import time
from collections.abc import Callable, Sequence
from functools import partial
from itertools import product
from multiprocessing.connection import Connection
from statistics import median, mode
from typing import NamedTuple

import enumplus
from benchmarks import problems
from benchmarks.peers import PEERS, Peer, horowitz_sahni_in_sets, pair_sums
from benchmarks.report import Report
from enumplus._experiments.measures import BUDGET
from enumplus._experiments.winners import OURS, PACES
from enumplus._problem.families import Instance, planted, uniform
from enumplus._rivals import EXACT

SEEDS = (1, 2, 3, 4, 5)
MEMORY = 12 * 2**30
STOP_SECONDS = 3
# A quick run is repeated for this long, and its best time counts.
REPEAT_SECONDS = 0.1
# The peers that can prove that there is no subset, among any number of items.
_EXACT = ("CP-SAT", "bitset DP", "OR-Tools knapsack")


def _solve(method: str, items: Sequence[int], target: int) -> bool | None:
    status = enumplus.solve(items, target, method=method).status
    return None if status == "undecided" else status == "found"


def _record(items: Sequence[int], target: int) -> bool:
    return enumplus.record(items, target).events[-1].kind == "solution"


def _without_lattice() -> partial[bool | None]:
    sys.modules["flint"] = None  # type: ignore[assignment]
    return partial(_solve, "auto")


SOLVERS: dict[str, Callable[[], Peer | partial[bool | None]]] = {
    **PEERS,
    "auto": lambda: partial(_solve, "auto"),
    "auto without the lattice": _without_lattice,
    "EnumPlus": lambda: partial(_solve, "enumplus"),
    "recording": lambda: _record,
    "Horowitz–Sahni in sets": lambda: horowitz_sahni_in_sets,
    "pair sums": lambda: pair_sums,
}


class Timing(NamedTuple):
    """`found` is `None` if the run gave no answer, and `seconds` is then a lower bound."""

    seconds: float
    found: bool | None = None
    megabytes: float = 0

    def __str__(self) -> str:
        time = f"{self.seconds:.2f} s" if self.seconds >= 0.1 else f"{self.seconds * 1e3:.2f} ms"
        return f"over {time}" if self.found is None else time


def _child(name: str, instance: Instance, limit: float, pipe: Connection) -> None:
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
    solver = SOLVERS[name]()
    solver([5, 3, 2], 7)  # so that no import is timed
    pipe.send("ready")
    times: list[float] = []
    while sum(times) < REPEAT_SECONDS:
        start = time.perf_counter()
        try:
            found = solver(*instance)
        except (MemoryError, OverflowError):
            found = None
        times.append(limit if found is None else time.perf_counter() - start)
    pipe.send((min(times), found, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024))


def timed(name: str, instance: Instance, limit: float = 60) -> Timing:
    """A run in a new process, which is stopped at the limit."""
    context = multiprocessing.get_context("spawn")
    ours, theirs = context.Pipe()
    process = context.Process(target=_child, args=(name, instance, limit, theirs))
    process.start()
    theirs.close()
    try:
        ours.recv()
        return Timing(*ours.recv()) if ours.poll(limit + 2 * REPEAT_SECONDS) else Timing(limit)
    finally:
        process.kill()
        process.join()


def middle(runs: Sequence[Timing]) -> Timing:
    return sorted(runs, key=lambda run: run.seconds)[len(runs) // 2]


def race(instance: Instance, peers: Sequence[str]) -> tuple[Timing, Timing, str]:
    """The times of auto and the best peer, and that peer's name."""
    auto, best, winner = timed("auto", instance), Timing(STOP_SECONDS), "none"
    for name in peers:
        run = timed(name, instance, best.seconds)  # a peer that is slower need not finish
        if run.found is not None and run.seconds < best.seconds:
            best, winner = run, name
    if auto.found is None or best.found not in (None, auto.found):
        raise AssertionError(f"auto has no answer, or the solvers disagree, on {instance}")
    return auto, best, winner


def against_peers(n: int, bits: int, most: float, report: Report) -> None:
    """auto may take `most` times as long as the best peer, which is picked seed by seed."""
    # On few long items only a meet in the middle finishes, and stopping the others takes minutes.
    peers = list(PEERS) if n > bits else ["Horowitz–Sahni"]
    for share in (2, 3):
        all_items = (uniform(n, bits, seed)[0] for seed in SEEDS)
        runs = []
        for seed, items in zip(SEEDS, all_items, strict=True):
            instance = items, sum(items) // share
            auto, best, winner = race(instance, peers)
            search = timed("EnumPlus", instance, STOP_SECONDS)
            if search.found not in (None, auto.found):
                raise AssertionError(f"auto and EnumPlus disagree on {instance}")
            report.note(f"seed {seed}: auto {auto}, EnumPlus {search}, best peer {best} ({winner})")
            runs.append((auto, search, best))
        auto, search, best = map(middle, zip(*runs, strict=True))
        ratio = auto.seconds / best.seconds
        report.target(
            f"({n:,}, {bits}) S/{share}: auto {auto}, EnumPlus {search}, best peer {best}; "
            f"auto takes {ratio:.3g}× the peer's time (target {most:g}×)",
            ratio <= most,
        )


def on_structure(
    make: Callable[[int], Instance], peers: Sequence[str], most: float | None, report: Report
) -> None:
    """auto against the best of these peers, on a family that has a structure."""
    races = [race(make(seed), peers) for seed in SEEDS]
    auto, best = map(middle, zip(*(times[:2] for times in races), strict=True))
    ratio, winner = auto.seconds / best.seconds, mode(winner for *_, winner in races)
    text = (
        f"{make.__doc__} auto {auto}, best peer {best} ({winner}); "
        f"auto takes {ratio:.3g}× the peer's time"
    )
    if most:
        report.target(f"{text} (target {most:g}×)", ratio <= most)
    else:
        report.note(text)


def finds_planted(name: str, n: int, bits: int, least: int, report: Report) -> None:
    runs = [timed(name, planted(n, bits, seed)) for seed in SEEDS]
    found, peak = sum(bool(run.found) for run in runs), max(run.megabytes for run in runs)
    report.target(
        f"({n}, {bits}) planted: {name} {middle(runs)}, found for {found} seeds "
        f"(target {least}), {peak:.0f} MB (target 1 GB)",
        found >= least and peak < 1000,
    )


def search_overheads(report: Report) -> None:
    names = ("EnumPlus", "Horowitz–Sahni in sets", "recording")
    runs = [
        [min(timed(name, uniform(32, 48, seed)).seconds for _ in range(2)) for name in names]
        for seed in SEEDS
    ]
    loss = median(ours / theirs for ours, theirs, _ in runs)
    cost = median(recorded / ours for ours, _, recorded in runs)
    report.target(
        f"(32, 48): EnumPlus takes {loss:.0f}× the time of {names[1]} (target 40×)", loss <= 40
    )
    report.target(f"(32, 48): recording takes {cost:.2f}× the time (target 2.5×)", cost <= 2.5)


def many_items(report: Report) -> None:
    sizes = [[uniform(*size, seed) for seed in SEEDS] for size in ((10**5, 33), (10**6, 40))]
    for name in ("EnumPlus", "auto"):
        small, large = ([timed(name, instance) for instance in size] for size in sizes)
        growth = middle(large).seconds / middle(small).seconds
        peak = max(run.megabytes for run in large)
        report.target(
            f"{name}: (100,000, 33) in {middle(small)} and (1,000,000, 40) in {middle(large)}: "
            f"{growth:.1f}× (target 20×), {peak:.0f} MB (target 1 GB)",
            all(run.found for run in small + large) and growth <= 20 and peak < 1000,
        )


def paces(report: Report) -> None:
    """The winners map turns counted work into time, at rates that must follow the code."""
    costs: dict[str, list[float]] = {rival.name: [] for rival in EXACT}
    for seed, n, bits, rival in product(SEEDS[:3], (16, 24, 32, 64), (14, 20, 26, 48), EXACT):
        items, target = uniform(n, bits, seed)
        ordered, budget = sorted(items, reverse=True), BUDGET * PACES[rival.name].units
        start = time.process_time()
        status, work, _ = rival.solve(ordered, target, budget)
        # A run that gives up counts work that it never did, and a short one is mostly its start.
        if (seconds := time.process_time() - start) > 0.001 and status != "undecided":
            costs[rival.name].append(seconds / work)
    node = median(costs.pop(OURS))
    for name, seconds_each in costs.items():
        units, assumed = node / median(seconds_each), PACES[name].units
        report.target(
            f"{name}: {units:.1f} units in the time of an EnumPlus node "
            f"(target {assumed}, within 1.5×)",
            assumed / 1.5 <= units <= assumed * 1.5,
        )


ROWS: dict[str, Callable[[Report], None]] = {
    "100x28": partial(against_peers, 100, 28, 1),
    "1000x20": partial(against_peers, 1_000, 20, 2),
    "10000x27": partial(against_peers, 10_000, 27, 2),
    "100x40": partial(against_peers, 100, 40, 1 / 10),
    "1000x56": partial(against_peers, 1_000, 56, 1 / 50),
    "32x48": partial(against_peers, 32, 48, 1.5),
    "44x50": partial(against_peers, 44, 50, 1.5),
    "48x50": partial(finds_planted, "auto without the lattice", 48, 50, 5),
    "56x56": partial(finds_planted, "auto without the lattice", 56, 56, 5),
    "lattice": partial(finds_planted, "auto", 60, 120, 4),
    "cents": partial(on_structure, problems.cents, ["bitset DP"], 15),
    "dollars": partial(on_structure, problems.dollars, ["bitset DP"], 15),
    "thirds": partial(on_structure, problems.thirds, ["CP-SAT"], 1),
    "three": partial(on_structure, problems.three, ["pair sums"], 10),
    "four": partial(on_structure, problems.four, ["pair sums"], 10),
    **{make.__name__: partial(on_structure, make, _EXACT, None) for make in problems.PISINGER},
    "overheads": search_overheads,
    "million": many_items,
    "paces": paces,
}


def main() -> None:
    names = sys.argv[1:] or list(ROWS)
    if not set(names) <= set(ROWS):
        sys.exit(f"The rows are {', '.join(ROWS)}.")
    report = Report()
    for name in names:
        ROWS[name](report)
    report.finish()


if __name__ == "__main__":
    main()
