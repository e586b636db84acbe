"""The solver against its peers, against its own size, and against recording. Needs Linux."""

import multiprocessing
import resource
import time
from collections.abc import Callable, Sequence
from multiprocessing.connection import Connection
from statistics import median
from typing import NamedTuple

import enumplus
from benchmarks.peers import PEERS, Peer
from benchmarks.report import Report
from enumplus._problem.families import uniform

SEEDS = (1, 2, 3, 4, 5)
PEER_MEMORY = 12 * 2**30
PEER_SECONDS = 5


def _solve(items: Sequence[int], target: int) -> bool:
    result = enumplus.solve(items, target)
    if result.status == "undecided" or (result.subset and sum(result.subset) != target):
        raise AssertionError(f"no valid answer: {result.status}")
    return result.status == "found"


def _record(items: Sequence[int], target: int) -> bool:
    return enumplus.record(items, target).events[-1].kind == "solution"


SOLVERS: dict[str, Callable[[], Peer]] = PEERS | {
    "solve": lambda: _solve,
    "record": lambda: _record,
}


class Timing(NamedTuple):
    """`found` is `None` if the run was stopped, and `seconds` is then a lower bound."""

    seconds: float
    found: bool | None = None
    megabytes: float = 0


def _child(name: str, case: tuple[int, int, int], pipe: Connection) -> None:
    resource.setrlimit(resource.RLIMIT_AS, (PEER_MEMORY, PEER_MEMORY))
    solver, instance = SOLVERS[name](), uniform(*case)
    pipe.send("ready")
    start = time.perf_counter()
    try:
        found = solver(*instance)
    except MemoryError:
        found = None
    seconds = time.perf_counter() - start
    pipe.send((seconds, found, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024))


def timed(name: str, n: int, bits: int, seed: int, limit: float = 600) -> Timing:
    """One run in a new process."""
    context = multiprocessing.get_context("spawn")
    ours, theirs = context.Pipe()
    process = context.Process(target=_child, args=(name, (n, bits, seed), theirs))
    process.start()
    theirs.close()
    try:
        ours.recv()
        return Timing(*ours.recv()) if ours.poll(limit) else Timing(limit)
    finally:
        process.kill()
        process.join()


def best_of_three(name: str, n: int, bits: int, seed: int) -> float:
    return min(timed(name, n, bits, seed).seconds for _ in range(3))


def against_peers(report: Report, n: int, bits: int) -> None:
    ratios, all_exact = [], True
    for seed in SEEDS:
        ours = timed("solve", n, bits, seed)
        limit = max(PEER_SECONDS, 30 * ours.seconds)
        peers = {name: timed(name, n, bits, seed, limit) for name in PEERS}
        if any(peer.found not in (None, ours.found) for peer in peers.values()):
            raise AssertionError(f"the solvers disagree on {(n, bits, seed)}")
        best = min(peers.values(), key=lambda peer: peer.seconds)
        ratios.append(best.seconds / ours.seconds)
        all_exact &= best.found is not None
        times = (f"{name} {'>' * (p.found is None)}{p.seconds:.2f}" for name, p in peers.items())
        report.note(f"seed {seed}: EnumPlus {ours.seconds:.4f} s; {', '.join(times)}")
    bound = "" if all_exact else "at least "
    report.target(
        f"({n:,}, {bits}): {bound}{median(ratios):.0f}× faster than the best peer "
        f"(worst seed {min(ratios):.0f}×; target 25×)",
        median(ratios) >= 25,
    )


def where_we_lose(report: Report) -> None:
    runs = [
        [best_of_three(name, 32, 48, s) for name in ("solve", "Horowitz–Sahni", "record")]
        for s in SEEDS
    ]
    loss = [ours / theirs for ours, theirs, _ in runs]
    cost = [recorded / ours for ours, _, recorded in runs]
    report.note(
        "EnumPlus {:.2f} s, Horowitz–Sahni {:.3f} s, recording {:.2f} s".format(
            *map(median, zip(*runs, strict=True))
        )
    )
    report.target(
        f"(32, 48): {median(loss):.0f}× slower than Horowitz–Sahni "
        f"(worst {max(loss):.0f}×; target 40×)",
        median(loss) <= 40,
    )
    report.target(
        f"recording: {median(cost):.2f}× an untraced run (worst {max(cost):.2f}×; target 2.5×)",
        median(cost) <= 2.5,
    )


def many_items(report: Report) -> None:
    small, large = (
        [timed("solve", *size, s) for s in SEEDS] for size in ((10**5, 33), (10**6, 40))
    )
    before, after = (median(run.seconds for run in runs) for runs in (small, large))
    peak = max(run.megabytes for run in large)
    report.target(
        f"(100,000, 33) in {before:.2f} s and (1,000,000, 40) in {after:.2f} s: "
        f"{after / before:.1f}× (target 20×), {peak:.0f} MB (target 1 GB)",
        all(run.found for run in small + large) and after <= 20 * before and peak < 1000,
    )


def main() -> None:
    report = Report()
    where_we_lose(report)
    many_items(report)
    for n, bits in ((100, 28), (1_000, 20), (10_000, 27)):
        against_peers(report, n, bits)
    report.finish()


if __name__ == "__main__":
    main()
