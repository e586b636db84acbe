"""The Replay page: from a link, or from what stands in the form, to a show."""

from collections.abc import Mapping
from typing import Any

from enumplus import _limits, _links
from enumplus._algorithms.hits import offer
from enumplus._algorithms.menus import choice_in, choice_of, chosen, menus_of, values_of
from enumplus._errors import AmbiguousError, InputError
from enumplus._fields import Fields, fields_of, problem_of, read_fields
from enumplus._problem.gallery import gallery
from enumplus._problem.problem import Problem
from enumplus._scene.run import run_show
from enumplus._scene.shows import Part, Show, replay_of
from enumplus._search.options import Options
from enumplus._text import plain
from enumplus._textbook.recording import record
from enumplus._trace.preprint import record_as_printed


def replay(request: Mapping[str, Any]) -> dict[str, object]:
    """What assets/course/types.js calls Replayed."""
    if (link := request.get("link")) is None:
        form = request["fields"]
        fields = Fields(form["items"], form["target"], form["hints"])
        values = form["options"]
        if change := request.get("change"):
            values = chosen(values, *change)
        return _searched(fields, values, is_left_over=request.get("isLeftOver", False))
    _links.read_step(link)
    outcome = _searched(fields_of(link), values_of(choice_in(link) or _links.read_options({})))
    if link.get("example") != "preprint":
        return outcome
    return outcome | {
        "link": {"example": "preprint"},
        "offer": None,
        "note": "This is Algorithm 2 as printed. Press Search for the corrected one.",
        "show": replay_of(record_as_printed(*gallery()["paper"].instance)),
    }


def _searched(
    fields: Fields, values: Mapping[str, str], *, is_left_over: bool = False
) -> dict[str, object]:
    choice = choice_of(values)
    menus = [menu._asdict() for menu in menus_of(values["algorithm"])]
    form = fields._asdict() | {"options": values, "menus": menus}
    field = "Items"
    try:
        read = read_fields(fields._replace(target="") if is_left_over else fields)
        if is_left_over and read.target is not None:
            fields = fields._replace(target=plain(read.target))
            form["target"] = fields.target
        field = "Target"
        problem, note = problem_of(fields, read)
        field = "Options"
        show = _show(problem, choice)
    except InputError as error:
        typed = {"items": fields.items, "target": fields.target} | _links.option_params(choice)
        return {"fields": form, "link": typed, "trouble": _trouble(field, error)}
    link = _links.problem_params(problem, choice)
    return {
        "fields": form,
        "link": link,
        "note": note,
        "show": show,
        "offer": offer(problem, choice),
    }


def _show(problem: Problem, choice: _links.Choice) -> Show:
    if isinstance(choice, Options):
        return replay_of(Part.of_search(problem, choice))
    return run_show(record(problem, choice, budget=_limits.APP_NODES))


def _trouble(field: str, error: InputError) -> dict[str, object]:
    if isinstance(error, AmbiguousError):
        return {"field": field, "text": f"{field}: {error.question}", "choices": error.choices}
    return {"field": field, "text": f"{field}: {error}", "choices": []}
