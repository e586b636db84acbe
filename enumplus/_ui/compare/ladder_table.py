"""The ladder as a table, with a bar for each algorithm's work and a link to its replay."""

import math
from collections.abc import Sequence
from html import escape

import streamlit as st

from enumplus import _links
from enumplus._algorithms.ladder import Rung, ladder, verdict
from enumplus._errors import InputError
from enumplus._problem.problem import Problem
from enumplus._text import install_command
from enumplus._ui.shell import jobs
from enumplus._ui.shell.frame import say

_HEADINGS = ("Algorithm", "Work", "", "Answer")


def ladder_table(problem: Problem) -> None:
    is_small = len(problem.items) <= 12 and sum(problem.items) < 10**4
    rungs = jobs.run("Running every algorithm", ladder, problem, light=lambda: is_small)
    if rungs is None:
        return
    say(verdict(rungs))
    head = "".join(f"<th>{name}</th>" if name else "<td></td>" for name in _HEADINGS)
    rows = "".join(_row(problem, rung, rungs) for rung in rungs)
    st.html(f'<table class="ladder"><thead><tr>{head}</tr></thead><tbody>{rows}</tbody></table>')
    say(
        "Click a name to replay it. The bars are logarithmic, and count steps, not seconds: a node "
        "of EnumPlus takes longer than a cell or a sum. The last two rows take far larger steps.",
        "quiet",
    )
    if any(rung.status == "unavailable" for rung in rungs):
        say(f"To run the lattice method too: {install_command('python-flint')}", "quiet")


def _row(problem: Problem, rung: Rung, rungs: Sequence[Rung]) -> str:
    name, bar = escape(rung.name), ""
    if rung.choice:
        most = max(other.work for other in rungs if other.choice)
        share = math.log(1 + rung.work) / math.log(max(2, 1 + most))
        bar = f'<i style="width: {share:.1%}"></i>'
        try:
            query = _links.query(_links.problem_params(problem, rung.choice))
            name = f'<a href="./?{escape(query)}">{name}</a>'
        except InputError:
            pass  # too long for a link
    looks = "ours" * rung.is_ours + " stopped" * rung.was_stopped
    cells = "".join(f"<td>{cell}</td>" for cell in (escape(rung.amount), bar, escape(rung.answer)))
    heading = f'<th scope="row">{name} <small>{escape(rung.detail)}</small></th>'
    return f'<tr class="{looks}">{heading}{cells}</tr>'
