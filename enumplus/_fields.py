"""From a link to the Items and Target fields, and from those to a problem, for any host."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import asdict, replace
from typing import NamedTuple

from enumplus import _limits, _links
from enumplus._files import check_size, decode
from enumplus._input.hints import Source
from enumplus._input.reader import Hints, Reading, read_file, read_items, read_target
from enumplus._input.roles import corrected
from enumplus._problem.gallery import gallery
from enumplus._problem.problem import Amount, Problem
from enumplus._search.options import Options
from enumplus._text import counted, listing, plain, sentence

# The title and line of the one example that is a trace and not a problem.
AS_PRINTED = ("Algorithm 2 as printed", "The preprint’s own pseudo-code goes wrong: see where.")

_LINK_LIST = re.compile(r"[-\d.,]+")


class Fields(NamedTuple):
    """What stands in the fields, and the user's answers about it, by the names of `Hints`.

    One more, `roles`, has a letter for each number of the text, if the user has marked them.
    """

    items: str
    target: str
    hints: Mapping[str, str]


def filled(items: Iterable[Amount], target: Amount | None) -> Fields:
    text = ", ".join(map(plain, items))
    return Fields(text, "" if target is None else plain(target), {"numbers": "list"})


def fields_of(link: Mapping[str, str], current: Fields | None = None) -> Fields:
    """The fields after following a link. Without `current` ones, the first example stands in."""
    if (name := _example(link)) in gallery():
        return filled(*gallery()[name].instance)
    if "items" not in link:
        current = current or filled(*gallery()["paper"].instance)
        return current._replace(target=link.get("target", current.target))
    if _LINK_LIST.fullmatch(link["items"]):
        return Fields(link["items"].replace(",", ", "), link.get("target", ""), {"numbers": "list"})
    return Fields(link["items"], link.get("target", ""), {})


def options_of(link: Mapping[str, str]) -> Options | None:
    """The options that a link sets, or `None` if it leaves them as they are."""
    if "items" in link or link.keys() & asdict(Options()).keys():
        return _links.read_options(link)
    example = gallery().get(_example(link))
    return _links.read_options(example.options) if example else None


def hints_of(answers: Mapping[str, str]) -> Hints:
    skip = _limits.whole_number("skip", answers.get("skip", 0), 0, _limits.ITEMS)
    get = answers.get
    return Hints(
        get("numbers"),
        get("column"),
        get("sheet"),
        skip,
        _limits.APP_ITEMS,
        get("lines"),
        get("target"),
    )


def read_fields(fields: Fields) -> Reading:
    """Read the Items field. Errors are that field's."""
    check_size(len(fields.items), _limits.APP_ITEM_FILE_BYTES)
    hints = hints_of(answers_of(fields))
    if "roles" in fields.hints:
        return corrected(fields.items, hints, fields.hints["roles"])
    return read_items(fields.items, hints)


def read_upload(data: bytes, answers: Mapping[str, str]) -> Reading:
    """Read a file, for its items to go into the field."""
    if "roles" in answers:
        return corrected(decode(data), hints_of(answers), answers["roles"])
    return replace(read_file(data, hints_of(answers)), source=Source())


def answers_of(fields: Fields) -> dict[str, str]:
    """A target in its field answers a question too, until the numbers have been marked."""
    is_answer = fields.target.strip() and "roles" not in fields.hints
    return ({"target": fields.target} if is_answer else {}) | dict(fields.hints)


def problem_of(fields: Fields, read: Reading, origin: str = "") -> tuple[Problem, str]:
    """The problem, and the line to show under the fields, if any. Errors are the Target field's."""
    target = read.target
    if target is None or fields.target.strip() not in ("", plain(target)):
        target = read_target(fields.target, read, fields.hints.get("numbers"))
    problem = Problem.of(read.items, target)
    notes = [*filter(None, [origin]), *read.notes_for(target), *problem.notes()]
    lead = f"read {counted(len(read.items), 'item')} ({listing(read.items, 4)})"
    return problem, sentence([lead, *notes]) if notes or "\n" in fields.items.strip() else ""


def _example(link: Mapping[str, str]) -> str:
    if "example" not in link:
        return ""
    return _limits.one_of("example", link["example"], [*gallery(), "preprint"])
