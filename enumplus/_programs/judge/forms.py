"""The forms that an answer takes, such as a count or a bound, and when each is right."""

import math
import re
from collections import Counter
from collections.abc import Callable
from functools import partial
from itertools import accumulate, combinations
from typing import Any, Literal, NamedTuple, TypeAlias

from enumplus._programs.judge.printed import written_in, yes_or_no_in
from enumplus._programs.truth import Items, Question
from enumplus._programs.values import Fields, Raised, Summary, is_number, is_numbers, parts
from enumplus._run.recorded import Kind

Answer: TypeAlias = Literal["exists", "count", "one", "all", "best"]
Ends: TypeAlias = tuple[int | float | None, int | float | None]
Decoder: TypeAlias = Callable[[Any, Items], Items | None]

_JUDGES_MODULUS = 10**9 + 7


class Form(NamedTuple):
    """`right` gives `None` for a value of another shape. `gives` completes "It gives …".

    A form that is `foreign` answers another problem, and one that has a `true` value is a number.
    """

    kind: Kind
    gives: str
    right: Callable[[Any, Question], bool | None]
    decode: Decoder | None = None
    true: Callable[[Question], object] | None = None
    foreign: bool = False


def yes_or_no(value: Any) -> bool | None:
    """What True, 0, None, "Yes" or an exception says."""
    if isinstance(value, Raised):
        words = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", f"{value.kind} {value.text}")
        return value.own if (said := yes_or_no_in(words)) is None else said
    if isinstance(value, str):
        return yes_or_no_in(value) if value else False
    if value is None or (isinstance(value, int | float) and value in (0, 1)):
        return bool(value)
    return None


def affirms(value: Any) -> bool:
    """Whether a value of any form but a bound says that there is a subset."""
    value = _unflagged(value)
    return bool(value) if (said := yes_or_no(value)) is None else said


def _exists(value: Any, question: Question) -> bool | None:
    said = yes_or_no(value)
    return None if said is None else said == bool(question.ways())


def _number(true: Callable[[Question], object], value: Any, question: Question) -> bool | None:
    if not (value is None or isinstance(value, int | float)):
        return None
    right = true(question)
    return (value or 0) in (right, (isinstance(right, int) and right % _JUDGES_MODULUS) or right)


def _measure(true: Callable[[Question], object], value: Any, question: Question) -> bool | None:
    """True and False may be counts, but no sums or differences."""
    return value == true(question) if is_number(value) else None


def _truthy(value: Any, question: Question) -> bool | None:
    return bool(value) == bool(question.ways()) if value is None or is_number(value) else None


def _signs(question: Question) -> int:
    total = sum(question.left) + question.residual
    return 0 if total % 2 else Question(question.left, total // 2).ways()


def _stretches(question: Question) -> int:
    sums = [0, *accumulate(question.left)]
    return sum(b - a == question.residual for a, b in combinations(sums, 2))


def _pairs(question: Question) -> int:
    return sum(a + b == question.residual for a, b in combinations(question.left, 2))


def _whether(true: Callable[[Question], object], value: Any, question: Question) -> bool | None:
    return None if (said := yes_or_no(value)) is None else said == bool(true(question))


def _fewest(value: Any, question: Question) -> bool | None:
    if not (value is None or is_number(value)):
        return None
    if question.ways():
        return value == min(map(len, question.solutions()))
    return value is None or not 0 < value <= len(question.left)


def _fullest(value: Any, question: Question) -> bool | None:
    subset = _as_items(value, question.left)
    fullest = question._replace(residual=question.nearest()[0] or 0)
    return None if subset is None else fullest.accepts(subset)


def _unflagged(value: Any) -> Any:
    """The subset in a pair such as (True, [1, 2])."""
    pair = parts(value)
    if len(pair) == 2 and sum(type(part) is bool for part in pair) == 1:
        found, subset = pair if type(pair[0]) is bool else reversed(pair)
        if subset is None or isinstance(subset, list | tuple):
            return subset if found else None
    return value


def _as_items(value: Any, left: Items) -> Items | None:
    if isinstance(value, list | tuple) and all(type(x) is str and x.isdecimal() for x in value):
        value = " ".join(value)
    if isinstance(value, str) and (written := written_in(value)) is not None:
        value = [number for numbers in written for number in numbers]
    return tuple(x for x in value if x or 0 in left) if is_numbers(value) else None


def _as_positions(first: int, value: Any, left: Items) -> Items | None:
    if not is_numbers(value):
        return None
    places = range(first, first + len(left))
    is_sound = len(set(value)) == len(value) and all(x in places for x in value)
    return tuple(left[int(x) - first] for x in value) if is_sound else (-1,)


def _as_marks(value: Any, left: Items) -> Items | None:
    if not isinstance(value, list | tuple) or any(mark not in (0, 1) for mark in value):
        return None
    return tuple(item for item, mark in zip(left, value, strict=False) if mark)


def _sorted_by(decode: Decoder, reverse: bool, value: Any, left: Items) -> Items | None:
    return decode(value, tuple(sorted(left, reverse=reverse)))


def subsets_in(form: Form, value: Any, left: Items) -> list[Items] | None:
    """The subsets that a value of this form names."""
    value = _unflagged(value)
    if not form.decode or isinstance(value, Summary):
        return None
    is_text = isinstance(value, str) and is_plain(form) and yes_or_no_in(value) is not False
    if is_text and (written := written_in(value)) is not None:
        return list(map(tuple, written)) or [()] * (form.kind == "one")
    if not isinstance(value, list | tuple):
        return [] if yes_or_no(value) is False or value == -1 else None
    found = [form.decode(member, left) for member in ([value] if form.kind == "one" else value)]
    return None if None in found else [subset for subset in found if subset is not None]


def _listing(kind: Kind, decode: Decoder, most: float, value: Any, q: Question) -> bool | None:
    """`most` is how many are listed before the program stops."""
    listed = subsets_in(Form(kind, "", _exists, decode), value, q.left)
    if listed is None:
        return None
    if kind == "one" and listed == [()] and q.residual:
        listed = []
    if not all(map(q.accepts, listed)):
        # A text may hold several subsets, with nothing that we know between them.
        total = sum(map(sum, listed))
        is_several = isinstance(value, str) and q.ways() > 1 and 0 < q.residual < total
        return None if is_several and total % q.residual == 0 else False
    if most:
        return bool(listed) == bool(q.ways()) and len(listed) <= most
    counts, true = Counter(tuple(sorted(subset)) for subset in listed), q.solutions()
    return counts.keys() == true.keys() and counts <= true


def ends_in(value: Any) -> tuple[Ends, bool | None] | None:
    """A bound's ends, and its found flag if it has one."""
    members = parts(value)
    flags = [member for member in members if type(member) is bool]
    ends = [member for member in members if member is None or is_number(member)]
    if isinstance(value, Fields):
        ends = ends[:2]
    if len(ends) == 2 and len(flags) <= 1:
        low, high = (None if end in (math.inf, -math.inf) else end for end in ends)
        return (low, high), flags[0] if flags else None
    if len(members) == 2 and len(flags) == 1:
        bound = next(member for member in members if type(member) is not bool)
        inner = ends_in(bound)
        return (inner[0] if inner else (None, None), flags[0]) if inner or flags[0] else None
    return None


def _bound(value: Any, question: Question) -> bool | None:
    read = ends_in(value)
    if read is None:
        return False if value is None else _exists(value, question) if affirms(value) else None
    ends, found = read
    if question.ways():
        return question.residual in ends if found is None else found
    # Any stand-in will do for an open end. One that is too near shows in the caller's bound.
    pairs = zip(ends, question.nearest(), strict=True)
    is_met = found or ends[0] == ends[1] == question.residual
    return not is_met and all(true in (None, end) for end, true in pairs)


def _bound_or_nothing(value: Any, question: Question) -> bool | None:
    if not question.ways():
        return _bound(value, question)
    return True if value is None else False if ends_in(value) else None


_DECODERS: dict[str, Decoder] = {
    "": _as_items,
    ", as positions": partial(_as_positions, 0),
    ", as positions from 1": partial(_as_positions, 1),
    ", as a mark for each item": _as_marks,
}
_DECODERS |= {
    f"{name} after sorting{' downwards' * reverse}": partial(_sorted_by, decode, reverse)
    for name, decode in _DECODERS.items()
    for reverse in (False, True)
    if name
}


def _listings(kind: Kind, gives: str, most: float) -> list[Form]:
    return [
        Form(kind, gives + how, partial(_listing, kind, decode, most), decode)
        for how, decode in _DECODERS.items()
    ]


def _count(kind: Kind, gives: str, true: Callable[[Question], object]) -> Form:
    return Form(kind, gives, partial(_number, true), true=true)


def _measured(gives: str, true: Callable[[Question], object]) -> Form:
    return Form("other", gives, partial(_measure, true), true=true)


def _problems(of: str, true: Callable[[Question], object], *, foreign: bool) -> list[Form]:
    return [
        _measured(f"the number of {of}", true)._replace(foreign=foreign),
        Form("other", f"whether there are {of}", partial(_whether, true), foreign=foreign),
    ]


EXISTS = Form("exists", "whether there is a subset", _exists)
COUNT = _count("count", "the number of subsets", Question.ways)
DISTINCT = _count("distinct", "the number of different subsets", lambda q: len(q.solutions()))
TRUTHY = Form("exists", "whether there is a subset, with any true value for yes", _truthy)
BEST = _measured("the largest sum up to the target", lambda q: q.nearest()[0])
_FULLEST = Form("other", "a subset with the largest sum up to the target", _fullest)
_BOUND = "the nearest sums on both sides"
_FORMS = [
    EXISTS,
    COUNT,
    DISTINCT,
    *_listings("one", "one subset", 1),
    *_listings("all", "all the subsets", 0),
    *_listings("all", "the first subset that it finds", 1),
    Form("bound", _BOUND, _bound),
    Form("bound", f"{_BOUND}, or None for a solution", _bound_or_nothing),
    BEST,
    _FULLEST,
    Form("other", "the fewest items that make the target", _fewest),
]
_WITH_TARGETS = [
    *_problems("ways to give the items signs that make the target", _signs, foreign=False),
    *_problems("stretches of neighbouring items that make the target", _stretches, foreign=True),
    *_problems("pairs of items that make the target", _pairs, foreign=True),
]
# By symmetry, a partition may be named by either half or by both.
_OF_HALVES = [
    _measured("the number of partitions", lambda q: q.ways() // 2),
    _measured("the least difference", lambda q: sum(q.left) - 2 * (q.nearest()[0] or 0)),
    *_listings("all", "halves of equal sum", math.inf),
]


def forms(*, halves: bool = False, answer: Answer | None = None) -> list[Form]:
    """Every form, or those of one kind of answer, the likelier ones first."""
    every = _FORMS + (_OF_HALVES if halves else _WITH_TARGETS)
    if answer == "best":
        return [BEST, _FULLEST]
    kinds = (answer, "distinct") if answer == "count" else (answer,)
    chosen = [form for form in every if answer is None or form.kind in kinds]
    if answer == "all":
        return [form for form in chosen if "first" not in form.gives]
    return [*chosen, TRUTHY] if answer == "exists" else chosen


def is_plain(form: Form) -> bool:
    """Whether a form's subsets are lists of the items themselves."""
    return form.decode is _as_items
