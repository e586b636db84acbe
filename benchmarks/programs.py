"""What `enumplus debug` costs: recording 100,000 calls, and hunting for each seeded bug.

All times are processor time.
"""

import bdb
import os
import subprocess
import sys
import tempfile
import time
import timeit
import tomllib
from collections.abc import Callable
from pathlib import Path
from statistics import median
from types import FrameType
from typing import Any

from benchmarks.report import Report
from enumplus._programs.debugging import debug
from enumplus._programs.language import Start
from enumplus._programs.start.python.program import PythonProgram
from enumplus._programs.truth import Question

SAMPLES = Path(__file__).parents[1] / "tests/programs/samples"
MEDIAN_SECONDS = 2
HUNT_SECONDS = 10
SOURCE = """
def has_sum(items, n, target):
    if target == 0:
        return True
    if n == 0 or target < 0:
        return False
    return has_sum(items, n - 1, target) or has_sum(items, n - 1, target - items[n - 1])
"""
CALL = "has_sum(items, len(items), target)"
# Even items and an odd target, so the whole tree is searched.
ITEMS, TARGET = tuple(range(2, 34, 2)), 171


class _Stepper(bdb.Bdb):
    """Python's own debugger, keeping the locals of each call and return and judging nothing."""

    def __init__(self) -> None:
        super().__init__()
        self.seen: list[dict[str, Any]] = []

    def user_call(self, frame: FrameType, argument_list: Any) -> None:
        self.seen.append(dict(frame.f_locals))

    def user_return(self, frame: FrameType, return_value: Any) -> None:
        self.user_call(frame, None)


def _seconds(job: Callable[[], object], repeat: int = 3) -> float:
    return min(timeit.repeat(job, "import gc; gc.enable()", time.process_time, repeat, 1))


def _used_by_children() -> float:
    times = os.times()
    return times.children_user + times.children_system


def recording(report: Report) -> None:
    names: dict[str, Any] = {"items": list(ITEMS), "target": TARGET}
    exec(SOURCE, names)
    program, question = PythonProgram(SOURCE, "mine.py"), Question(ITEMS, TARGET)
    recorded = debug(SOURCE, "mine.py", CALL, ITEMS, TARGET)
    calls, status = len(recorded.nodes), recorded.judgement.status
    report.target(f"{calls:,} calls are recorded: {status}", calls >= 1e5 and status == "correct")
    plain = _seconds(lambda: eval(CALL, names), 9)
    report.note(f"The plain run: {plain * 1000:.1f} ms")
    jobs: dict[str, Callable[[], object]] = {
        "Stepping with bdb": lambda: _Stepper().runeval(CALL, names),
        "Recording": lambda: program.run(Start(call=CALL), question, "events"),
        "Recording and judging": lambda: debug(SOURCE, "mine.py", CALL, ITEMS, TARGET),
    }
    for name, job in jobs.items():
        seconds = _seconds(job, 2)
        report.note(f"{name}: {seconds:.2f} s, {seconds / plain:.0f} times the plain run")


def hunting(report: Report) -> None:
    times, found = [], 0
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "mine.py")
        for path in sorted(SAMPLES.glob("*.py")):
            program = tomllib.loads(path.with_suffix(".toml").read_text("utf-8"))
            call = ["--call", program["call"]] if "call" in program else []
            for bug in program["bugs"]:
                file.write_text(path.read_text("utf-8").replace(bug["old"], bug["new"]), "utf-8")
                start = _used_by_children()
                command = [sys.executable, "-m", "enumplus", "debug", str(file), "--json", *call]
                found += b'"status": "fault"' in subprocess.run(command, capture_output=True).stdout
                times.append(_used_by_children() - start)
    times.sort()
    report.target(
        f"{found} of {len(times)} seeded bugs found by the whole command: median "
        f"{median(times):.1f} s (target {MEDIAN_SECONDS} s), slowest {times[-1]:.1f} s "
        f"(target {HUNT_SECONDS} s)",
        found == len(times) and times[-1] <= HUNT_SECONDS and median(times) <= MEDIAN_SECONDS,
    )


def main() -> None:
    report = Report()
    recording(report)
    hunting(report)
    report.finish()


if __name__ == "__main__":
    main()
