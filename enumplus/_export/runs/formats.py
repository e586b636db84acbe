"""Every export of a run."""

from enumplus import _limits
from enumplus._errors import InputError
from enumplus._export import figures
from enumplus._export.html import show_page
from enumplus._export.runs.stills import slide_dots, still_dot
from enumplus._run import format as run_format
from enumplus._run.recorded import Recorded, count_steps
from enumplus._scene.playback import Playback
from enumplus._scene.run import run_scene, run_show, run_title
from enumplus._textbook.recording import shortened


def export_run(recorded: Recorded, suffix: str, step: int | None, slides: bool) -> bytes:
    """As `formats.export`, which has checked the ending."""
    steps = count_steps(recorded)
    last = steps if step is None else _limits.whole_number("The step", step, 0, steps)
    if suffix == ".html":
        return show_page(run_title(recorded), run_show(recorded), step).encode(errors="replace")
    if suffix == ".jsonl":
        if last < steps and not recorded.textbook:
            raise InputError(
                "A program’s run is saved whole, with its verdict. Leave out the step."
            )
        return b"".join(run_format.lines(shortened(recorded, last) if last < steps else recorded))
    playback, title = Playback(run_scene(recorded)), run_title(recorded)
    if suffix == ".graphml":
        from enumplus._export.runs.graph import graphml  # loads networkx

        return graphml(playback, last)
    if slides:
        return figures.slides(slide_dots(playback, title, last))
    return figures.drawn(still_dot(playback, title, last), suffix)
