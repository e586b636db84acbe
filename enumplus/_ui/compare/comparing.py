"""The Compare page's choice of runs."""

from collections.abc import Mapping
from dataclasses import replace

import streamlit as st
from streamlit.runtime.uploaded_file_manager import UploadedFile

from enumplus import _links
from enumplus._algorithms.menus import choice_of, values_of
from enumplus._algorithms.pairs import pair_in, pair_params
from enumplus._problem.problem import Problem
from enumplus._search.labels import LABELS
from enumplus._search.options import Options
from enumplus._text import quoted
from enumplus._textbook.settings import ALGORITHMS
from enumplus._ui.problem import problem_state
from enumplus._ui.problem.algorithm import option_fields
from enumplus._ui.shell import work
from enumplus._ui.shell.kept import kept_choice


def start(link: Mapping[str, str]) -> None:
    """Make sure that there are two runs, and take up those in the link if it names any."""
    if "a_algorithm" not in st.session_state:
        _set_pair(pair_in({"pair": "memo"}))
    if pair := pair_in(link):
        _set_pair(pair)


def choose_runs(source: work.Source) -> tuple[work.Source, work.Source, dict[str, str]]:
    """The two runs to compare, and the link parameters that say so."""
    if isinstance(source, work.TraceFile):
        return source, _against(source), {}
    st.session_state["second_trace"] = None
    a, b = _side_menu("a"), _side_menu("b")
    return _run(source.problem, a), _run(source.problem, b), pair_params(a, b)


def _run(problem: Problem, choice: _links.Choice) -> work.Source:
    if isinstance(choice, Options):
        choice = replace(choice, max_expansions=st.session_state["max_expansions"])
    return work.source_of(problem, choice)


def _against(trace: work.TraceFile) -> work.Source:
    """What a file is compared with: a second file, or else a run of ours."""
    second: work.TraceFile | None = st.session_state.get("second_trace")
    if second:
        st.text(f"This trace (A) against {quoted(second.name)} (B).")
        st.button("Close B", on_click=_replace_second, args=(None,))
        return second
    st.text("This trace (A) against")
    choice = _side_menu("trace_b")
    with st.popover("Second trace"):
        st.file_uploader(
            "A trace of the same problem, as run B",
            key="upload second",
            on_change=lambda: _replace_second(st.session_state["upload second"]),
            width=340,
        )
    return work.source_of(work.problem_in(trace), choice)


def _replace_second(upload: UploadedFile | None) -> None:
    second = work.TraceFile(upload.name, upload.getvalue()) if upload else None
    st.session_state.update(second_trace=second, opening_step=None)


def _set_pair(pair: tuple[_links.Choice, _links.Choice] | None) -> None:
    for side, choice in zip("ab", pair or (), strict=False):
        problem_state.set_values(values_of(choice), f"{side}_")


def _side_menu(side: str) -> _links.Choice:
    prefix = f"{side}_"
    if f"{prefix}algorithm" not in st.session_state:
        problem_state.set_values(values_of(_links.read_options({})), prefix)
    values = problem_state.values(prefix)
    name = ALGORITHMS[values["algorithm"]]
    if values["algorithm"] == "enumplus" and values["pruning"] != "bounds":
        name += f", {LABELS['pruning'][values['pruning']].name.lower()}"
    with st.popover(f"{side[-1].upper()}: {name}", key=f"run_{side}"):
        st.radio(
            "Algorithm",
            format_func=ALGORITHMS.__getitem__,
            horizontal=True,
            **kept_choice(f"{prefix}algorithm", list(ALGORITHMS), problem_state.from_the_start),
        )
        option_fields(values["algorithm"], prefix)
    return choice_of(values)
