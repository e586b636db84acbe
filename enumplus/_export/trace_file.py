"""Trace files that say so in their header when they hold less than the whole search."""

import io
from dataclasses import replace

from enumplus._problem.problem import Problem
from enumplus._scene.shows import Part
from enumplus._search.events import Event
from enumplus._search.options import Options
from enumplus._search.search import search
from enumplus._trace import format as trace_format

# An app that is handed the file should still be able to open it.
APP_BYTES = 60 * 2**20


def cut_note(kept: int, steps: int) -> str:
    """What a file of `kept` steps lacks, if anything."""
    return f"This file holds the first {kept:,} of {steps:,} steps." if kept < steps else ""


def trace_of_part(part: Part) -> bytes:
    recording = part.recording
    if recording.omitted:
        note = f"{cut_note(len(recording.events), part.steps)} {part.fault_note()}"
        recording = replace(recording, error=note.strip())
    return b"".join(trace_format.lines(recording))


def trace_of_search(problem: Problem, options: Options, most_bytes: int = APP_BYTES) -> bytes:
    """Search, and write each step as it is taken, until the events fill `most_bytes`."""
    body = io.BytesIO()
    kept = steps = 0

    def write(event: Event) -> None:
        nonlocal kept, steps
        steps += 1
        if body.tell() < most_bytes:
            kept += 1
            body.write(trace_format.event_line(event))

    search(problem.items, problem.target, options, write)
    note = cut_note(kept, steps)
    advice = note and f"{note} The command “enumplus trace” writes them all."
    return trace_format.header_line(problem, options, advice) + body.getbuffer()
