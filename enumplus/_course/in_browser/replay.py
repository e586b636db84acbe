"""The Replay page: from a link, or from what stands in the form, to a show."""

from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

from enumplus import _links
from enumplus._errors import AmbiguousError, InputError
from enumplus._fields import Fields, fields_of, options_of, problem_of, read_fields
from enumplus._problem.gallery import gallery
from enumplus._scene.shows import Part, replay_of
from enumplus._search.options import Options
from enumplus._trace.preprint import record_as_printed


def replay(request: Mapping[str, Any]) -> dict[str, object]:
    """What assets/course/types.js calls Replayed."""
    if (link := request.get("link")) is None:
        form = request["fields"]
        fields = Fields(form["items"], form["target"], form["hints"])
        return _searched(fields, _links.read_options(form["options"]))
    _links.read_step(link)
    outcome = _searched(fields_of(link), options_of(link) or _links.read_options({}))
    if link.get("example") != "preprint":
        return outcome
    return outcome | {
        "link": {"example": "preprint"},
        "note": "This is Algorithm 2 as printed. Press Search for the corrected one.",
        "show": replay_of(record_as_printed(*gallery()["paper"].instance)),
    }


def _searched(fields: Fields, options: Options) -> dict[str, object]:
    form = fields._asdict() | {"options": {k: str(v) for k, v in asdict(options).items()}}
    field = "Items"
    try:
        read = read_fields(fields)
        field = "Target"
        problem, note = problem_of(fields, read)
    except InputError as error:
        typed = {"items": fields.items, "target": fields.target} | _links.option_params(options)
        return {"fields": form, "link": typed, "trouble": _trouble(field, error)}
    link, show = (
        _links.problem_params(problem, options),
        replay_of(Part.of_search(problem, options)),
    )
    return {"fields": form, "link": link, "note": note, "show": show}


def _trouble(field: str, error: InputError) -> dict[str, object]:
    if isinstance(error, AmbiguousError):
        return {"field": field, "text": f"{field}: {error.question}", "choices": error.choices}
    return {"field": field, "text": f"{field}: {error}", "choices": []}
