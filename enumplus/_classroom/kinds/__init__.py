"""The kinds of exercise. Each makes a question from dice and a level from 1 to 3.

Links and result files hold only seeds, so what an edition draws, in which order, and what it asks
must not change. Different questions need a new edition.
"""

from collections.abc import Callable
from typing import NamedTuple

from enumplus._classroom.kinds import (
    blocks,
    breaking,
    bug,
    cells,
    construct,
    count,
    steps,
    tables,
    tree,
)
from enumplus._classroom.question import Question
from enumplus._problem.dice import Dice
from enumplus._problem.problem import Problem

NEWEST = 2


class Kind(NamedTuple):
    """`draw` takes dice, a level and an edition.

    `pose` asks about a lecturer's own problem, or raises InputError to say why it cannot.
    """

    title: str
    draw: Callable[[Dice, int, int], Question]
    pose: Callable[[Dice, int, Problem], Question]


# In the order taught.
KINDS = {
    "tree": Kind("Draw the tree", tree.draw, tree.pose),
    "cells": Kind("Fill in the table", cells.draw, cells.pose),
    "break": Kind("Break the program", breaking.draw, breaking.pose),
    "steps": Kind("Be the algorithm", steps.draw, steps.pose),
    "tables": Kind("Fill in V[k]", tables.draw, tables.pose),
    "blocks": Kind("What does V[k] block?", blocks.draw, blocks.pose),
    "count": Kind("Read or compute W(E)", count.draw, count.pose),
    "construct": Kind("Construct a target", construct.draw, construct.pose),
    "bug": Kind("Find the false step", bug.draw, bug.pose),
}

# What an assignment has if it names no kinds, in every edition.
USUAL = ("steps", "tables", "blocks", "count", "construct", "bug")
