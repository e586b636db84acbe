"""The Solutions page's sections."""

import streamlit as st

from enumplus import _links
from enumplus._problem.problem import Problem
from enumplus._solutions import landscape
from enumplus._text import equation, listing, number
from enumplus._ui.shell import jobs, work
from enumplus._ui.shell.frame import page_named, reporting, say
from enumplus._ui.shell.plots import show_plot
from enumplus._ui.solutions.landscape_plots import KINDS, landscape_figure, ridges_figure


def _is_small(problem: Problem) -> bool:
    return len(problem.items) <= 7


def histogram_and_cost(search: work.Search, k: int, *, log: bool) -> tuple[int, int] | None:
    """Plot W_k and the costs. Returns the sums of the clicked bar, or else the target."""
    view = jobs.run(
        "Counting", landscape.landscape, *search, k, light=lambda: _is_small(search.problem)
    )
    if view is None:
        return None
    problem, bars = view.problem, view.histogram
    alt = f"The number of subsets with each sum ({KINDS[bars.kind]}), above the search’s cost."
    key = f"landscape {hash((problem.items, problem.target))}"
    figure = landscape_figure(view, log=log)
    event = show_plot(figure, alt, 560, key=key, on_select="rerun", selection_mode="points")
    for point in event.selection.points:
        least, most = map(int, figure.data[point["curve_number"]].customdata[point["point_index"]])
        return least, min(most, sum(problem.items))
    return problem.target, problem.target


def subsets(search: work.Search, k: int, least: int, most: int) -> None:
    """List the subsets of A_k for a bar, and offer that target's replay."""
    whole = search.problem
    items = whole.items[k - 1 :]
    found = jobs.run(
        "Listing subsets", landscape.subsets_in, items, least, most, light=lambda: _is_small(whole)
    )
    if found is None:
        return
    name = f"W{'' if k == 1 else f'[{k}]'}({number(found.target)})"
    if least < most:
        say(f"That bar holds the sums {least} to {most}. Here is one.", "quiet")
    say(
        f"{name} is too hard to count exactly."
        if found.count is None
        else f"{name} = {found.count:,}"
    )
    for subset in found.listed:
        say(equation(found.target, subset, 10), "quiet")
    if found.count is not None and (more := found.count - len(found.listed)):
        say(
            f"and {more:,} more" if found.listed else "None could be listed in the budget.", "quiet"
        )
    problem = (
        Problem.of(whole.given, whole.amount(found.target))
        if k == 1
        else Problem.of(items, found.target)
    )
    with reporting():
        params = _links.problem_params(problem, search.options)
        _links.query(params)
        st.page_link(page_named("replay"), label="**Replay this target** →", query_params=params)


def describe_level(problem: Problem, k: int) -> None:
    if k > 1:
        items = listing(problem.items[k - 1 :], 5)
        say(f"Items ⟨{items}⟩. E is the residual that the first descent brings here.", "quiet")


def bell(problem: Problem) -> None:
    """How W grows from the last item to all of them."""
    ridges = jobs.run(
        "Counting each level", landscape.ridges, problem, light=lambda: _is_small(problem)
    )
    if ridges:
        alt = "W for each level, with the residuals of the heuristic’s first descent."
        show_plot(ridges_figure(ridges), alt, 120 + 42 * len(ridges))
