"""Pages made from assets/templates."""

from functools import cache
from html import escape
from typing import Any

import jinja2

from enumplus._assets import ASSETS
from enumplus._export import bundle
from enumplus._problem.problem import Problem
from enumplus._run.recorded import Recorded, count_steps
from enumplus._scene.run import run_show, run_title
from enumplus._scene.shows import Part, Show, encode, replay_of
from enumplus._text import counted, listing, number
from enumplus._trace.format import check_printable
from enumplus._trace.recording import Recording


def fill(template: str, **values: object) -> str:
    """A template with its values escaped."""
    return _templates().get_template(template).render(values)


def player_page(part: Part, step: int | None = None) -> str:
    """One HTML file with the player and the trace, which needs no server and no network."""
    return show_page(_title(part.recording.problem), replay_of(part), step)


def show_page(title: str, show: Show, step: int | None = None) -> str:
    """The same for any show."""
    return _page(title, {"show": show, "view": {"step": step}}, "in-file.js")


def slides_page(title: str, lecture: dict[str, Any]) -> str:
    """The same for a lecture's slides."""
    return _page(title, lecture, "lesson/in-file.js")


def _page(title: str, content: dict[str, Any], entry: str) -> str:
    return fill(
        "player.html.jinja",
        title=title,
        scene=encode(content),
        script=bundle.script(entry),
        styles=bundle.styles(),
    )


def notebook_view(recording: Recording) -> str:
    """The player in a frame. A notebook that is not trusted shows only the text inside it."""
    check_printable(recording.problem)
    part = Part.of(recording)
    return _in_frame(player_page(part), _title(recording.problem), part.steps)


def run_notebook_view(recorded: Recorded) -> str:
    """The same for a run."""
    title = run_title(recorded)
    return _in_frame(show_page(title, run_show(recorded)), title, count_steps(recorded))


def _in_frame(page: str, title: str, steps: int) -> str:
    about = f"{title}; {counted(steps, 'step')}."
    return (
        '<iframe title="EnumPlus replay" sandbox="allow-scripts allow-forms" '
        f'style="width: 100%; height: 640px; border: 0" srcdoc="{escape(page)}">'
        f"{escape(about)} To see the replay, trust this notebook or run the cell again.</iframe>"
    )


def _title(problem: Problem) -> str:
    return f"EnumPlus: ⟨{listing(problem.given)}⟩, target {number(problem.given_target)}"


@cache
def _templates() -> jinja2.Environment:
    return jinja2.Environment(
        loader=jinja2.FileSystemLoader(ASSETS / "templates"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
