"""The flags that choose an assignment."""

from collections.abc import Mapping

import click

from enumplus._classroom.assignment import Assignment
from enumplus._classroom.kinds import KINDS, NEWEST, USUAL
from enumplus._cli.streams import F

_OPTIONS = (
    click.option("--seed", default=1, help="The same seed gives the same questions."),
    click.option("--count", default=len(USUAL), help="How many questions."),
    click.option("--level", default=1, help="1, 2 or 3."),
    click.option(
        "--kinds", default=",".join(USUAL), help=f"They take turns. Any of {', '.join(KINDS)}."
    ),
    click.option("--edition", type=int, help=f"1 or {NEWEST}, whose answers are harder to guess."),
    click.option("--items", help="Your own, such as 52,40,30,16, for each kind's first question."),
    click.option("--target", help="The target that goes with --items."),
)


def assignment_options(command: F) -> F:
    for option in reversed(_OPTIONS):
        command = option(command)
    return command


def read_assignment(params: Mapping[str, object], usual_edition: int) -> Assignment:
    """The assignment that the flags name. Your own items imply the newest edition."""
    given = {name: value for name, value in params.items() if value is not None}
    return Assignment.from_params(
        {"edition": NEWEST if "items" in given else usual_edition} | given
    )
