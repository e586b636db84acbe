"""The kinds of exercise. Each makes a question from dice and a level from 1 to 3.

Links and result files hold only seeds, so what a kind draws, and in which order, must not change.
A different exercise needs a new name.
"""

from collections.abc import Callable
from typing import NamedTuple

from enumplus._classroom.kinds import blocks, bug, construct, count, steps, tables
from enumplus._classroom.question import Question
from enumplus._problem.dice import Dice


class Kind(NamedTuple):
    title: str
    make: Callable[[Dice, int], Question]


KINDS = {
    "steps": Kind("Be the algorithm", steps.make),
    "tables": Kind("Fill in V[k]", tables.make),
    "blocks": Kind("What does V[k] block?", blocks.make),
    "count": Kind("Read or compute W(E)", count.make),
    "construct": Kind("Construct a target", construct.make),
    "bug": Kind("Find the false step", bug.make),
}
