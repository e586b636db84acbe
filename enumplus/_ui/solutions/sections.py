"""The Solutions page's sections."""

import html

import streamlit as st

from enumplus import _links
from enumplus._problem.problem import Problem
from enumplus._scene.answer import answer_of_result
from enumplus._search.options import Options
from enumplus._solutions import landscape
from enumplus._solutions.subsets import describe, subsets_csv
from enumplus._text import listing, number
from enumplus._ui.shell import jobs
from enumplus._ui.shell.frame import page_named, reporting, say
from enumplus._ui.shell.plots import show_plot
from enumplus._ui.solutions.bars import KINDS
from enumplus._ui.solutions.landscape_plot import landscape_figure
from enumplus._ui.solutions.ridges_plot import ridges_figure

_SUBSETS_SHOWN = 100
_TERMS_SHOWN = 30
_LIST_STYLE = "max-height: 15rem; overflow: auto; overflow-wrap: anywhere; margin: 0"


def _is_small(problem: Problem) -> bool:
    return len(problem.given) <= 7


def histogram_and_cost(problem: Problem, options: Options, *, log: bool) -> tuple[int, int] | None:
    """Plot W and the costs. Returns the sums of the clicked bar, or else the target."""
    view = jobs.run(
        "Counting", landscape.landscape, problem, options, light=lambda: _is_small(problem)
    )
    if view is None:
        return None
    kind = KINDS[view.histogram.kind]
    alt = f"The number of subsets with each sum ({kind}), above the search’s cost."
    key = f"landscape {hash((str(problem.given), str(problem.given_target), options))}"
    figure = landscape_figure(view, log=log)
    event = show_plot(figure, alt, 560, key=key, on_select="rerun", selection_mode="points")
    for point in event.selection.points:
        least, most = map(int, figure.data[point["curve_number"]].customdata[point["point_index"]])
        return least, most
    return problem.target, problem.target


def subsets(problem: Problem, options: Options, k: int, least: int, most: int) -> None:
    """List the subsets of A_k for a bar, and offer them as CSV and that target's replay."""
    found = jobs.run(
        "Listing subsets",
        landscape.subsets_in,
        problem,
        least,
        most,
        light=lambda: _is_small(problem),
    )
    if found is None:
        return
    problem = found.problem
    if least < most:
        low, high = number(problem.amount(least)), number(problem.amount(most))
        say(f"That bar covers {low} to {high}. Here is one sum in that range.", "quiet")
    say(found.tally.headline(f"W{'' if k == 1 else f'[{k}]'}({number(problem.given_target)})"))
    if found.listed:
        _show_list(found)
    elif found.result and (found.result.proven or found.tally.count != 0):
        say(answer_of_result(problem, found.result, _TERMS_SHOWN), "quiet")
    with reporting():
        params = _links.problem_params(problem, options)
        _links.query(params)
        st.page_link(page_named("replay"), label="**Replay this target** →", query_params=params)


def _show_list(found: landscape.Subsets) -> None:
    problem, listed = found.problem, found.listed
    lines = (describe(problem, subset, _TERMS_SHOWN) for subset in listed[:_SUBSETS_SHOWN])
    entries = "".join(f"<li>{html.escape(line)}</li>" for line in lines)
    st.html(f'<ul aria-label="Subsets" tabindex="0" style="{_LIST_STYLE}">{entries}</ul>')
    is_whole = found.tally.ending == "complete"
    if len(listed) > _SUBSETS_SHOWN or not is_whole:
        in_file = f"{'all ' * is_whole}{len(listed):,}"
        say(f"Showing {min(len(listed), _SUBSETS_SHOWN)}. The file has {in_file}.", "quiet")
    st.download_button(
        "Download CSV", lambda: subsets_csv(problem, listed), "subsets.csv", on_click="ignore"
    )


def describe_level(problem: Problem) -> None:
    """Say what is left of a problem below the first level."""
    items, residual = listing(problem.given, 5), number(problem.given_target)
    say(f"Items ⟨{items}⟩. The heuristic’s first choices would leave E = {residual}.", "quiet")


def bell(problem: Problem) -> None:
    """How W grows from the last item to all of them."""
    ridges = jobs.run(
        "Counting each level", landscape.ridges, problem, light=lambda: _is_small(problem)
    )
    if ridges:
        alt = "W for each level, with the residuals of the heuristic’s first descent."
        show_plot(ridges_figure(ridges), alt, 120 + 42 * len(ridges))
