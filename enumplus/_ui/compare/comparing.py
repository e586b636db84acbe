"""The Compare page's choice of runs, and its table of rival algorithms."""

from dataclasses import replace

import streamlit as st
from streamlit.runtime.uploaded_file_manager import UploadedFile

from enumplus import _links
from enumplus._limits import one_of
from enumplus._problem.problem import Problem
from enumplus._rivals import RIVALS
from enumplus._rivals.outcome import Outcome
from enumplus._search.options import CHOICES, Options
from enumplus._text import counted, equation, install_command, quoted
from enumplus._ui.problem import problem_state
from enumplus._ui.shell import jobs, work
from enumplus._ui.shell.frame import Visit, literal, reporting
from enumplus._ui.shell.kept import kept, kept_choice

# What run B changes; run A has the defaults.
_PAIRS: dict[str, tuple[str, dict[str, str]]] = {
    "memo": ("Bounds vs memo", {"pruning": "exact"}),
    "none": ("Bounds vs nothing stored", {"pruning": "none"}),
    "order": ("Heuristic vs fixed order", {"order": "skip-first"}),
    "custom": ("Any two settings", {}),
}
_ANSWERS = {
    "none": "No subset exists",
    "undecided": "Ran out of budget",
    "missed": "Found none, which proves nothing",
    "unavailable": f"Needs: {install_command('python-flint')}",
}


def choose_runs(
    visit: Visit, source: work.Source
) -> tuple[work.Source, work.Source, dict[str, str]]:
    """The two runs to compare, and the link parameters that say so."""
    if "pair" not in st.session_state:
        st.session_state["pair"] = "memo"
        _set_side("a", Options(preset="figure1", order="skip-first"))
        _set_side("b", Options())
    with reporting():
        _follow(visit.link)
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
        if isinstance(source, work.TraceFile):
            return source, _against(source), {}
        st.session_state["second_trace"] = None
        pair = st.segmented_control(
            "Runs to compare",
            list(_PAIRS),
            format_func=lambda name: _PAIRS[name][0],
            required=True,
            wrap=True,
            label_visibility="collapsed",
            **kept("pair", problem_state.changed, default="default"),
        )
        params = {"pair": pair or "memo"}
        if pair == "custom":
            a, b = _side_menu("a"), _side_menu("b")
            params |= {
                f"{side}_{name}": st.session_state[f"{side}_{name}"]
                for side in "ab"
                for name in CHOICES
            }
        else:
            a, b = _links.read_options({}), _links.read_options(_PAIRS[params["pair"]][1])
    budget = source.options.max_expansions
    one, other = (work.Search(source.problem, replace(o, max_expansions=budget)) for o in (a, b))
    return one, other, params


def _against(trace: work.TraceFile) -> work.Source:
    """What a trace is compared with: a second trace, or else our search."""
    second: work.TraceFile | None = st.session_state.get("second_trace")
    if second:
        st.text(f"This trace (A) against {quoted(second.name)} (B).")
        st.button("Close B", on_click=_replace_second, args=(None,))
        return second
    st.text("This trace (A) against our search (B).")
    options = _side_menu("b")
    with st.popover("Second trace"):
        st.file_uploader(
            "A trace of the same problem, as run B",
            key="upload second",
            on_change=lambda: _replace_second(st.session_state["upload second"]),
            width=340,
        )
    return work.Search(work.header_of(trace), options)


def _replace_second(upload: UploadedFile | None) -> None:
    second = work.TraceFile(upload.name, upload.getvalue()) if upload else None
    st.session_state.update(second_trace=second, opening_step=None)


def _follow(link: dict[str, str]) -> None:
    if "pair" not in link:
        return
    st.session_state["pair"] = one_of("pair", link["pair"], _PAIRS)
    for side in "ab" if link["pair"] == "custom" else "":
        named = {name: link[f"{side}_{name}"] for name in CHOICES if f"{side}_{name}" in link}
        _set_side(side, _links.read_options(named))


def _set_side(side: str, options: Options) -> None:
    st.session_state.update({f"{side}_{name}": getattr(options, name) for name in CHOICES})


def _side_menu(side: str) -> Options:
    with st.popover(f"Run {side.upper()}"):
        chosen = {
            name: st.radio(name.title(), horizontal=True, **kept_choice(f"{side}_{name}", values))
            for name, values in CHOICES.items()
        }
    return _links.read_options(chosen)


def rivals_table(problem: Problem) -> None:
    """Each algorithm's answer and work."""
    is_small = len(problem.items) <= 12 and sum(problem.items) < 10**6
    outcomes = jobs.run(
        "Running the other algorithms", work.rivals, problem, light=lambda: is_small
    )
    if outcomes is None:
        return
    rows = [
        f"| {name} | {literal(_answer(problem, outcome))} | {counted(outcome.work, unit)} |"
        for (name, unit, _), outcome in zip(RIVALS, outcomes, strict=True)
    ]
    st.markdown("\n".join(["| Algorithm | Answer | Work |", "| --- | --- | --- |", *rows]))


def _answer(problem: Problem, outcome: Outcome) -> str:
    if outcome.status != "found":
        return _ANSWERS[outcome.status]
    subset = [problem.given[i] for i in problem.indices(i + 1 for i in outcome.subset)]
    return equation(problem.given_target, subset, 8)
