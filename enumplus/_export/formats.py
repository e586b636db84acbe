"""Every export, by the ending of its file name."""

from enumplus import _limits
from enumplus._errors import InputError
from enumplus._export import figures
from enumplus._export.figures import MOST_SLIDES
from enumplus._export.html import player_page
from enumplus._export.runs.formats import export_run
from enumplus._export.stills import slide_dots, still_dot
from enumplus._export.trace_file import trace_of_part
from enumplus._run.recorded import Recorded
from enumplus._scene.shows import Part
from enumplus._trace import format as trace_format
from enumplus._trace.recording import Recording

SUFFIXES = (".html", ".svg", ".png", ".pdf", ".dot", ".graphml", ".jsonl")


def export(
    run: Recording | Part | Recorded, suffix: str, step: int | None = None, *, slides: bool = False
) -> bytes:
    """A file of the search up to `step`, or to its end. An HTML file has it all and opens there."""
    suffix = _limits.one_of("The file name’s ending", suffix.lower(), SUFFIXES)
    if slides and suffix != ".pdf":
        raise InputError("Slides are a PDF, so the file name must end in .pdf.")
    if isinstance(run, Recorded):
        return export_run(run, suffix, step, slides)
    recording = run.recording if isinstance(run, Part) else run
    trace_format.check_printable(recording.problem)
    if step is not None:
        _limits.whole_number("The step", step, 0, len(recording.events))
    part = run if isinstance(run, Part) else Part.of(run)
    if suffix == ".html":
        return player_page(part, step).encode()
    part = part.first(step)
    if suffix == ".jsonl":
        return trace_of_part(part)
    if suffix == ".graphml":
        from enumplus._export.graph import graphml  # loads networkx

        return graphml(part)

    if slides:
        if not 1 <= (last := len(part.recording.events)) <= MOST_SLIDES:
            steps = part.steps if step is None else last
            raise InputError(
                f"Slides hold 1 to {MOST_SLIDES} steps, not {steps:,}. "
                "Choose the step at which they end."
            )
        return figures.slides(slide_dots(part))
    return figures.drawn(still_dot(part), suffix)
