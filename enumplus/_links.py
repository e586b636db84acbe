"""A problem and its options as the parameters of a link."""

from collections.abc import Mapping
from typing import TypeAlias
from urllib.parse import urlencode

from enumplus import _limits
from enumplus._errors import InputError
from enumplus._problem.problem import Problem
from enumplus._search.options import CHOICES, Options
from enumplus._text import plain
from enumplus._textbook.settings import Settings

# An algorithm with its options: EnumPlus, or one of the textbook's.
Choice: TypeAlias = Options | Settings

TEXTBOOK_NAMES = ("algorithm", "cuts", "sort", "all")


def problem_params(problem: Problem, options: Choice) -> dict[str, str]:
    """The parameters that reopen a search. Options at their default are left out."""
    params = {"items": ",".join(map(plain, problem.given)), "target": plain(problem.given_target)}
    return params | option_params(options)


def option_params(options: Choice) -> dict[str, str]:
    """The options that differ from the app's defaults."""
    if isinstance(options, Settings):
        return options.link()
    usual = {
        "preset": "standard",
        "order": Options.of(options.preset).order,
        "pruning": "bounds",
        "max_expansions": _limits.APP_EXPANSIONS,
    }
    return {
        name: str(getattr(options, name))
        for name, value in usual.items()
        if getattr(options, name) != value
    }


def read_options(params: Mapping[str, str]) -> Options:
    """The options that a link names."""
    given = params.get("max_expansions", _limits.APP_EXPANSIONS)
    budget = _limits.whole_number("max_expansions", given, 0, _limits.APP_EXPANSIONS)
    named = {name: params[name] for name in CHOICES if name in params}
    return Options.of(**named, max_expansions=budget)


def read_choice(params: Mapping[str, str], options: Options | None = None) -> Choice:
    """The algorithm that a link names. `options`, if given, stand for those of EnumPlus."""
    settings = Settings.of(**{name: params[name] for name in TEXTBOOK_NAMES if name in params})
    return settings if settings.algorithm != "enumplus" else options or read_options(params)


def read_step(params: Mapping[str, str]) -> int:
    """The step that a link names. The player holds it to the steps that there are."""
    return _limits.whole_number("step", params.get("step", 0), 0, 10**9)


def query(params: Mapping[str, str]) -> str:
    """Parameters as a query string that a server will take."""
    text = urlencode(params, safe=",")
    if len(urlencode(params)) > _limits.LINK_CHARACTERS:
        raise InputError(f"A link holds {_limits.LINK_CHARACTERS:,} characters, too few for this.")
    return text
