"""The row of fields and menus at the top of a page."""

from typing import NamedTuple

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from enumplus._algorithms.menus import choice_of
from enumplus._errors import InputError
from enumplus._fields import problem_of
from enumplus._text import listing, number
from enumplus._ui.problem import menus, problem_state, reading, uploads
from enumplus._ui.problem.algorithm import algorithm_box
from enumplus._ui.shell import work
from enumplus._ui.shell.frame import Visit, say
from enumplus._ui.shell.kept import kept

_NOTE_HEIGHT = 32


class Bar(NamedTuple):
    """`source` is `None` after a bad entry. A page may add to `row`. `height` is in pixels."""

    source: work.Source | None
    row: DeltaGenerator
    height: int


def problem_bar(
    visit: Visit, *, traces: bool = True, options: bool = True, algorithms: bool = False
) -> Bar:
    """Show the bar, and read the problem in it.

    With `traces`, a file can take its place. Without `algorithms`, the algorithm is EnumPlus.
    """
    row = st.container(horizontal=True, gap="xsmall")
    problem_state.start(visit)
    uploads.take_up_files()
    file = problem_state.trace_file() if traces else None
    read = None if file else reading.read_items()
    values = problem_state.values() | ({} if algorithms else {"algorithm": "enumplus"})
    with row:
        if file:
            _name_trace(file)
        else:
            _show_fields()
            if algorithms:
                algorithm_box()
        menus.examples_menu(traces=traces)
        if options and not file:
            menus.options_menu(values["algorithm"])
        uploads.open_menu(traces=traces)
    if file:
        return Bar(file, row, 126)
    problem, note = None, ""
    if read:
        with reading.field("Target"):
            problem, note = problem_of(
                problem_state.fields(), read, st.session_state["source_note"]
            )
    if read and problem and note:
        reading.show_note(note, read, problem)
    source = work.source_of(problem, choice_of(values)) if problem else None
    return Bar(source, row, 126 + _NOTE_HEIGHT * bool(note))


def _show_fields() -> None:
    st.text_area("Items", placeholder="52, 40, 30, 16", **kept("items", problem_state.edited))
    width = min(390, 130 + 10 * max(3, len(st.session_state["target"])))
    st.text_input(
        "Target", width=width, autocomplete="off", **kept("target", problem_state.target_edited)
    )


def _name_trace(file: work.TraceFile) -> None:
    try:
        problem = work.problem_in(file)
        about = f": ⟨{listing(problem.given, 6)}⟩, target {number(problem.given_target)}"
    except InputError:
        about = ""  # the page names the cause when it reads the file
    say(f"{file.name}{about}")
    st.button("Close trace", on_click=problem_state.changed)
