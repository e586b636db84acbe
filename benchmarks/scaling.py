"""Time and memory at ten times the size, and the time to refuse and to start. Needs Linux."""

import gc
import io
import json
import os
import resource
import subprocess
import sys
import tempfile
import time
import timeit
import tracemalloc
import zipfile
from collections.abc import Callable, Iterator
from pathlib import Path
from statistics import median

from benchmarks.report import Report
from enumplus import _limits
from enumplus._check.checker import Checker
from enumplus._input.reader import read_file
from enumplus._problem.families import uniform
from enumplus._problem.problem import Problem
from enumplus._scene.shows import encode, replay_of
from enumplus._search.options import Options
from enumplus._trace import format as trace_format
from enumplus._trace.recording import Recording, record

MEMORY_CAP = 2**30


def _reader(rows: int) -> Callable[[], object]:
    data = "name;amount\n" + "".join(f"row {i};{i * 7919 % 10007},25\n" for i in range(rows))
    return lambda: read_file(data.encode())


def _first_steps(steps: int) -> Recording:
    return record(Problem.of(*uniform(30, 48, 1)), Options(), steps)


def _checker(steps: int) -> Callable[[], object]:
    data = b"".join(trace_format.lines(_first_steps(steps)))

    def check() -> object:
        head, events = trace_format.scan(io.BytesIO(data))
        return Checker(head.problem).verify(events)

    return check


def _scene(steps: int) -> Callable[[], object]:
    recording = _first_steps(steps)
    return lambda: encode(replay_of(recording))


def _cost(job: Callable[[], object]) -> tuple[float, float]:
    seconds = min(timeit.repeat(job, gc.enable, number=1, repeat=3))
    tracemalloc.start()
    job()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return seconds, peak / 2**20


def growth(report: Report) -> None:
    for name, make, size in (
        ("reader", _reader, 10_000),
        ("checker", _checker, 25_000),
        ("scene", _scene, 25_000),
    ):
        (t1, m1), (t2, m2) = _cost(make(size)), _cost(make(10 * size))
        report.target(
            f"{name}, {size:,} to {10 * size:,}: {t1:.2f} to {t2:.2f} s ({t2 / t1:.1f}×), "
            f"{m1:.0f} to {m2:.0f} MB ({m2 / m1:.1f}×; target 15×)",
            max(t2 / t1, m2 / m1) <= 15,
        )


def _past_limits() -> Iterator[tuple[str, str, bytes]]:
    solve, header = (
        "solve --target 1 --file",
        {"format": "enumplus-trace", "version": 1, "target": 1},
    )
    too_many = _limits.ITEMS + 1
    yield "items, one too many", solve, b"7\n" * too_many
    yield "items in one line", solve, b"7, " * too_many
    yield "items, 30 MB of them", solve, b"7 " * 15_000_000
    yield "items, 30 MB in 15 lines", solve, (b"7," * 1_000_000 + b"7\n") * 15
    yield "items in JSON", solve, json.dumps({"items": [7] * too_many}).encode()
    yield "blank lines", solve, b"\r\n" * 15_000_000
    yield "digits", solve, b"7" * 30_000_000
    yield "file size", solve, b" " * (_limits.FILE_BYTES + 1)
    yield "JSON nesting", solve, b"[" * 30_000_000
    workbook = io.BytesIO()
    with zipfile.ZipFile(workbook, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(500 * 2**20))
    yield "unpacked workbook", solve, workbook.getvalue()
    yield "trace line", "check", b"7" * (2 * _limits.FILE_BYTES)
    yield "trace items", "check", json.dumps(header | {"items": [7] * too_many}).encode()
    yield "result size", "grade -o -", b" " * _limits.FILE_BYTES


def refusals(report: Report) -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "input")
        for name, command, data in _past_limits():
            path.write_bytes(data)
            start = time.perf_counter()
            done = subprocess.run(
                [sys.executable, "-m", "enumplus", *command.split(), path.name],
                cwd=folder,
                capture_output=True,
                text=True,
                check=False,
                preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (MEMORY_CAP, MEMORY_CAP)),
            )
            seconds = time.perf_counter() - start
            message = done.stderr.splitlines()[0][:90] if done.stderr else "accepted"
            report.target(
                f"{name}: {seconds:.1f} s: {message}", done.returncode == 2 and seconds <= 2
            )


def start_up(report: Report) -> None:
    commands = (["-m", "enumplus", "solve", "1", "2", "-t", "3"], ["-c", "import click"])
    with tempfile.TemporaryDirectory() as cache:
        # An installed package has its bytecode, which the first round writes here.
        env = os.environ | {"PYTHONPYCACHEPREFIX": cache, "PYTHONDONTWRITEBYTECODE": ""}

        def seconds(arguments: list[str]) -> float:
            start = time.perf_counter()
            subprocess.run([sys.executable, *arguments], env=env, capture_output=True, check=True)
            return time.perf_counter() - start

        rounds = [list(map(seconds, commands)) for _ in range(16)][1:]
    ours, click = map(median, zip(*rounds, strict=True))
    report.target(
        f"enumplus solve 1 2 -t 3: {1000 * ours:.0f} ms, against {1000 * click:.0f} ms to import "
        f"click ({ours / click:.1f}×; target 2.5×)",
        ours <= 2.5 * click,
    )


def main() -> None:
    report = Report()
    growth(report)
    refusals(report)
    start_up(report)
    report.finish()


if __name__ == "__main__":
    main()
