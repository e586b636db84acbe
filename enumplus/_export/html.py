"""Pages made from assets/templates."""

from functools import cache

import jinja2

from enumplus._assets import ASSETS
from enumplus._export import bundle
from enumplus._scene.shows import encode, replay_of
from enumplus._text import listing, number
from enumplus._trace.recording import Recording


def fill(template: str, **values: object) -> str:
    """A template with its values escaped."""
    return _templates().get_template(template).render(values)


def player_page(recording: Recording, step: int | None = None) -> str:
    """One HTML file with the player and the trace, which needs no server and no network."""
    problem = recording.problem
    return fill(
        "player.html.jinja",
        title=f"EnumPlus: ⟨{listing(problem.given)}⟩, target {number(problem.given_target)}",
        scene=encode({"show": replay_of(recording), "view": {"step": step}}),
        script=bundle.script("in-file.js"),
        styles=bundle.styles(),
    )


@cache
def _templates() -> jinja2.Environment:
    return jinja2.Environment(
        loader=jinja2.FileSystemLoader(ASSETS / "templates"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
