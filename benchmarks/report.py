"""Printing results, and remembering whether a target was missed."""

import sys
from collections.abc import Sequence
from statistics import quantiles


def p95(values: Sequence[float]) -> float:
    return quantiles(values, n=20, method="inclusive")[-1]


class Report:
    def __init__(self) -> None:
        self._missed = 0

    def note(self, text: str) -> None:
        print(f"       {text}", flush=True)

    def target(self, text: str, met: bool) -> None:
        self._missed += not met
        print(f"{'met   ' if met else 'MISSED'} {text}", flush=True)

    def finish(self) -> None:
        sys.exit(1 if self._missed else 0)
