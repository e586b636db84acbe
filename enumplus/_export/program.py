"""The page of a program's run."""

from enumplus._export.html import show_page
from enumplus._programs.recorded import Recorded
from enumplus._scene.program import program_show, program_title


def program_page(recorded: Recorded, step: int | None = None) -> bytes:
    """One HTML file, which opens at `step` or else where the program goes wrong."""
    page = show_page(program_title(recorded), program_show(recorded), step or None)
    return page.encode(errors="replace")
