"""The three lectures, on our numbers or a lecturer's, as assets/player/lesson/types.js has them."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import Any, TypeAlias

from enumplus import _limits
from enumplus._classroom import lesson
from enumplus._classroom.lectures import cuts, large_numbers, memo, table, the_tree
from enumplus._classroom.lectures.case import Case
from enumplus._classroom.lectures.stop import CannotShowError, Picture, Stop, commas, named, need
from enumplus._errors import AmbiguousError, InputError
from enumplus._fields import fields_of, problem_of, read_fields
from enumplus._problem.dice import Dice
from enumplus._problem.problem import Problem
from enumplus._scene.shows import Show
from enumplus._text import counted

Json: TypeAlias = dict[str, Any]

TITLES = {"backtracking": "Backtracking", "tables": "Tables", "enumplus": "EnumPlus"}
# In the order taught. A number is a stop's name in links, for good.
STOPS: dict[str, dict[int, Callable[[Case], Stop]]] = {
    "backtracking": {
        1: the_tree.every_subset,
        2: the_tree.take_or_skip,
        3: the_tree.full_tree,
        4: cuts.over,
        5: the_tree.going_back,
        6: the_tree.all_solutions,
        7: the_tree.last_item,
        8: cuts.short,
        9: cuts.next_item,
        10: cuts.order,
        11: cuts.cost,
    },
    "tables": {
        1: memo.repeated,
        2: memo.memo,
        3: memo.memo_key,
        4: table.meaning,
        5: table.filling,
        6: table.traceback,
        7: table.one_row,
        8: large_numbers.not_polynomial,
        9: large_numbers.meeting,
        10: large_numbers.which_method,
    },
}
OURS = Case((4, 9, 2, 5, 7), 14)
FEWEST_ITEMS, MOST_ITEMS, MOST_DIGITS = 3, 12, 6


def unit(link: Mapping[str, str]) -> Json:
    """A `Lesson` on the link's numbers. If they cannot be read, it has ours and says why."""
    fields = {name: link.get(name, "") for name in ("items", "target")}
    try:
        problem = _problem(fields) if any(map(str.strip, fields.values())) else None
    except InputError as error:
        return unit_on(None) | {"fields": fields, "trouble": str(error)}
    return unit_on(problem) | {"fields": fields}


def unit_on(problem: Problem | None) -> Json:
    own = [lecture(name, problem) for name in STOPS]
    return {"lectures": [*own, lecture("enumplus", problem)], "ours": _ours_in_fields()}


def lecture(name: str, problem: Problem | None) -> Json:
    """One `Lecture`."""
    _limits.one_of("lecture", name, TITLES)
    if name in STOPS:
        stops, shows = _worked_out(name, problem) if problem else _on_ours(name)
    else:
        stops, shows = lesson.stops(), lesson.shows()
        if problem:
            note = "This lecture keeps its own numbers. The first two use yours."
            stops = [stops[0] | {"note": note}, *stops[1:]]
    return {"name": name, "title": TITLES[name], "stops": stops, "shows": shows}


def check_place(link: Mapping[str, str]) -> None:
    """Raises InputError if a link names a lecture, a stop or a rule that there is not."""
    stops = lecture(link.get("lecture", "enumplus"), None)["stops"]
    _limits.whole_number("stop", link.get("stop", 1), 1, len(stops))
    if "rule" in link:
        _limits.one_of("rule", link["rule"], [rule for stop in stops for rule in stop["rules"]])


def case_of(problem: Problem) -> Case:
    """The problem in the form that the textbook teaches."""
    items = [item for _, item in sorted(zip(problem.positions, problem.items, strict=True))]
    need(not problem.raised_by, "an item is negative, and these lectures are on positive items")
    need(problem.target > 0, "the target is not above 0")
    need(len(items) >= FEWEST_ITEMS, f"there are fewer than {FEWEST_ITEMS} items")
    need(len(items) <= MOST_ITEMS, f"there are over {MOST_ITEMS} items, too many to draw")
    need(max(*items, problem.target) < 10**MOST_DIGITS, f"a number has over {MOST_DIGITS} digits")
    return Case(items, problem.target)


def _problem(fields: Mapping[str, str]) -> Problem:
    if not fields["items"].strip():
        raise InputError("Give the items too, or clear both fields to use ours.")
    typed = fields_of(fields)
    try:
        return problem_of(typed, read_fields(typed))[0]
    except AmbiguousError as error:
        raise InputError(f"{error.question} Write them plainly, as in 1200, 35, 2.5.") from None


def _ours_in_fields() -> dict[str, str]:
    return {"items": commas(OURS.items), "target": str(OURS.target)}


@cache
def _on_ours(name: str) -> tuple[list[Json], dict[str, Show]]:
    return _packed({number: (build(OURS), OURS, "") for number, build in STOPS[name].items()})


def _worked_out(name: str, problem: Problem) -> tuple[list[Json], dict[str, Show]]:
    ours = f"So this stop uses ours: {named(OURS.items)}, with the target {OURS.target}."
    case = cache(lambda: case_of(problem))
    stops = {}
    for number, build in STOPS[name].items():
        try:
            stops[number] = build(case()), case(), _changes(problem)
        except CannotShowError as lack:
            stops[number] = build(OURS), OURS, f"With your numbers, {lack}. {ours}"
    return _packed(stops)


def _changes(problem: Problem) -> str:
    zeros = len(problem.given) - len(problem.items)
    unit = f"Your numbers are in units of {problem.unit}. " * bool(problem.places)
    return (unit + f"We leave out {counted(zeros, 'zero')}." * bool(zeros)).strip()


def _packed(stops: Mapping[int, tuple[Stop, Case, str]]) -> tuple[list[Json], dict[str, Show]]:
    """Stops that show the same run share it."""
    shows: dict[str, Show] = {}

    def picture(picture: Picture) -> Json:
        key = next((key for key, show in shows.items() if show is picture.show), str(len(shows)))
        shows[key] = picture.show
        looks = {"legend": picture.legend, "large": picture.large}
        return {"run": key, "caption": picture.caption, "views": [picture.view], **looks}

    packed = [
        {
            "number": number,
            "title": stop.title,
            "note": note,
            "numbers": f"{commas(case.items)}; target {case.target}",
            "text": stop.text,
            "pictures": list(map(picture, stop.pictures)),
            "after": picture(stop.after),
            "ask": stop.ask,
            "choices": _shuffled(list(stop.choices.items()), stop.title, stop.answer[0]),
            "answer": stop.answer[0],
            "rules": stop.rules,
        }
        for number, (stop, case, note) in stops.items()
    ]
    return packed, shows


def _shuffled(choices: Sequence[tuple[str, str]], *seed: str) -> list[tuple[str, str]]:
    """So that a choice's place says nothing."""
    return Dice(*seed).sample(choices, len(choices))
