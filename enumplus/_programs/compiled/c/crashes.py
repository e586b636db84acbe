"""Reading why a program stopped, from its signal and from what the compiler's checks printed."""

import re
import signal

from enumplus._programs.compiled import toolchain
from enumplus._programs.compiled.events import Stop
from enumplus._programs.compiled.process import Ended, Limits
from enumplus._programs.compiled.source import Source

_INDEXES = (
    r"index (-?\d+) out of bounds for type '[^\[]*\[(\d*)",
    r"out-of-bounds index (-?\d+), but container only holds (\d+)",
    r"\(which is (\d+)\) >= .*?\(which is (\d+)\)",
)
_HEAP = r"(\d+) bytes (to the left of|before|to the right of|after) (\d+)-byte region"
_CRASHES = {
    r"use-after-free|use-after-return|use-after-scope": "uses memory that it has given back",
    r"double-free|bad-free|not malloc\(\)-ed": "frees memory that is not its own to free",
    r"allocation-size-too-big|calloc-overflow|negative-size": "asks for an impossible size",
    r"Sanitizer: FPE|SIGFPE": "divides by zero",
    r"zero page": "has a segmentation fault, from a null pointer",
    r"Sanitizer: (SEGV|BUS)|SIGSEGV|SIGBUS": "has a segmentation fault",
}


def stop(source: Source, file: str, ended: Ended, limits: Limits) -> Stop | None:
    """An exit code alone is no crash: `void main` ends with any."""
    report = " ".join(ended.errors.split())
    stack = ended.errors.partition("\n\n0x")[0]
    lines = list(map(int, re.findall(rf"(?m)(?:^|[ /]){re.escape(file)}:(\d+)", stack)))
    line = next(iter(lines), 0)
    if ended.limit:
        return toolchain.stopped(source, ended.limit, limits, lines)
    if ended.code < 0:
        report += f" {signal.Signals(-ended.code).name}"
    elif not re.search(r"Sanitizer|runtime error:", report):
        return None
    if "Sanitizer: stack-overflow" in report:
        large = Stop("crashed", "has a stack overflow: its local arrays are too large", line)
        return toolchain.overflow(lines) if re.search(r"#20 ", report) else large
    if found := next(filter(None, (re.search(each, report) for each in _INDEXES)), None):
        index = (int(found[1]) + 2**63) % 2**64 - 2**63
        return toolchain.out_of_range(source, line, index, int(found[2]) if found[2] else None)
    if re.search(r"buffer-(over|under)flow|container-overflow", report):
        return toolchain.out_of_range(source, line, *_beside_block(report))
    return _crash(report, line)


def _beside_block(report: str) -> tuple[int | None, int | None]:
    """The index and the length, for one cell just outside a block of the heap."""
    cell, place = re.search(r"(?:READ|WRITE) of size ([1248]) ", report), re.search(_HEAP, report)
    if not (cell and place):
        return None, None
    size, distance, block = int(cell[1]), int(place[1]), int(place[3])
    is_before = place[2] in ("to the left of", "before")
    return (-distance if is_before else block + distance) // size, block // size


def _crash(report: str, line: int) -> Stop:
    if thrown := re.search(r"throwing an instance of '(.+?)'(?: what\(\): (.+?) Address)?", report):
        return Stop("crashed", f"throws {thrown[1]}{f' ({thrown[2]})' if thrown[2] else ''}", line)
    if misuse := re.search(r"Error: ([a-z].+?)\. Objects involved", report):
        return Stop("crashed", f"misuses a container ({misuse[1]})", line)
    if failed := re.search(r"Assertion [`'](.+?)' failed", report):
        return Stop("raised", f"fails its assertion {failed[1]}", line)
    known = (text for pattern, text in _CRASHES.items() if re.search(pattern, report))
    name = re.search(r"Sanitizer: ([\w-]+)|(SIG[A-Z]+)$", report)
    return Stop(
        "crashed", next(known, f"crashes{f' ({name[1] or name[2]})' if name else ''}"), line
    )
