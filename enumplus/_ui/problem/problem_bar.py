"""The row of fields and menus at the top of a page."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from enumplus._errors import AmbiguousError, InputError
from enumplus._fields import problem_of, read_fields
from enumplus._input.reader import Reading
from enumplus._problem.problem import Problem
from enumplus._text import listing, number
from enumplus._ui.problem import menus, problem_state, uploads
from enumplus._ui.problem.choices import ask
from enumplus._ui.shell import work
from enumplus._ui.shell.frame import Visit, say
from enumplus._ui.shell.kept import kept

_NOTE_HEIGHT = 32


class Bar(NamedTuple):
    """`source` is `None` after a bad entry. A page may add to `row`. `height` is in pixels."""

    source: work.Source | None
    row: DeltaGenerator
    height: int


def problem_bar(visit: Visit, *, traces: bool = True, options: bool = True) -> Bar:
    """Show the bar, and read the problem in it. With `traces`, a trace file can take its place."""
    row = st.container(horizontal=True, gap="xsmall")
    problem_state.start(visit)
    uploads.take_up_files()
    file = problem_state.trace_file() if traces else None
    read = None if file else _read_items()
    with row:
        if file:
            _name_trace(file)
        else:
            _show_fields()
        menus.examples_menu(traces=traces)
        if options and not file:
            menus.options_menu()
        uploads.open_menu(traces=traces)
    if file:
        return Bar(file, row, 126)
    problem, note = None, ""
    if read:
        with _field("Target"):
            problem, note = problem_of(
                problem_state.fields(), read, st.session_state["source_note"]
            )
    if read and problem and note:
        _note(note, read, problem)
    source = work.Search(problem, problem_state.options()) if problem else None
    return Bar(source, row, 126 + _NOTE_HEIGHT * bool(note))


def _show_fields() -> None:
    st.text_area("Items", placeholder="52, 40, 30, 16", **kept("items", problem_state.edited))
    width = min(390, 130 + 10 * max(3, len(st.session_state["target"])))
    st.text_input(
        "Target", width=width, autocomplete="off", **kept("target", problem_state.target_edited)
    )


def _name_trace(file: work.TraceFile) -> None:
    try:
        problem = work.header_of(file)
        about = f": ⟨{listing(problem.given, 6)}⟩, target {number(problem.given_target)}"
    except InputError:
        about = ""  # the page names the cause when it reads the file
    say(f"{file.name}{about}")
    st.button("Close trace", on_click=problem_state.changed)


@contextmanager
def _field(name: str) -> Iterator[None]:
    """Report trouble under a field's name, and outline that field."""
    try:
        yield
    except AmbiguousError as error:
        ask(name, error, "hints")
    except InputError as error:
        say(f"{name}: {error}", "error")
    else:
        return
    field = f"[class*=st-key-{name.lower()}-] label + div"
    outline = "outline: 2px solid #d55e00; outline-offset: -2px; border-radius: 0.5rem"
    st.html(f"<style>{field} {{ {outline} }}</style>")


def _read_items() -> Reading | None:
    with _field("Items"):
        read = read_fields(problem_state.fields())
        if read.target is not None:
            problem_state.offer_target(read.target)
        return read
    return None


def _note(note: str, read: Reading, problem: Problem) -> None:
    """Say how the text was read, and offer the ways to read it otherwise."""
    state = st.session_state
    skip = int(state["hints"].get("skip", 0))
    is_column = read.target is None and (state["source_note"] or "\n" in state["items"].strip())
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall", key="note"):
        with st.container(width="content"):
            say(note, "quiet")
        if read.target is not None and read.target != problem.given_target:
            _offer("Use the text’s target", problem_state.use_target, read.target)
        if is_column and len(read.items) > 1:
            _offer("Skip the first", state["hints"].update, {"skip": skip + 1})
        if skip:
            _offer("Skip none", state["hints"].pop, "skip")


def _offer(label: str, action: Callable[[Any], object], argument: object) -> None:
    def act() -> None:
        problem_state.changed()
        action(argument)

    st.button(label, type="tertiary", on_click=act)
