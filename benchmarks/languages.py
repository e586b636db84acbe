"""How long `enumplus debug` takes on each sample in C, C++ and Java, with compiling."""

import json
import os
import subprocess
import sys
import time
import tomllib
from pathlib import Path
from statistics import median

from benchmarks.report import Report

SAMPLES = Path(__file__).parents[1] / "tests/languages"
NAMES = {"c": "C", "cpp": "C++", "java": "Java"}
SECONDS = 15


def main() -> None:
    report = Report()
    for language in sys.argv[1:] or NAMES:
        times, used, as_expected = [], [], 0
        for file in sorted((SAMPLES / language).glob(f"*.{language}")):
            expected = tomllib.loads(file.with_suffix(".toml").read_text("utf-8"))
            command = [sys.executable, "-m", "enumplus", "debug", str(file), "--json"]
            start, before = time.perf_counter(), sum(os.times()[2:4])
            printed = subprocess.run(command, capture_output=True, check=False).stdout
            times.append(time.perf_counter() - start)
            used.append(sum(os.times()[2:4]) - before)
            as_expected += json.loads(printed or "{}").get("status") == expected["status"]
        report.target(
            f"{NAMES[language]}: {as_expected} of {len(times)} verdicts as expected, median "
            f"{median(times):.1f} s, slowest {max(times):.1f} s (target {SECONDS} s)",
            as_expected == len(times) and max(times) <= SECONDS,
        )
        report.note(f"In processor time: median {median(used):.1f} s, slowest {max(used):.1f} s")
    report.finish()


if __name__ == "__main__":
    main()
