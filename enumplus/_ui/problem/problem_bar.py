"""The row of fields and menus at the top of a page."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from enumplus import _limits
from enumplus._errors import AmbiguousError, InputError
from enumplus._files import check_size
from enumplus._problem.problem import Problem
from enumplus._problem.reader import read_items, read_target
from enumplus._text import counted, listing, number, sentence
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
    with row:
        if file:
            _name_trace(file)
        else:
            _fields()
        menus.examples_menu(traces=traces)
        if options and not file:
            menus.options_menu()
        uploads.open_menu(traces=traces)
    if file:
        return Bar(file, row, 126)
    problem, note = _read_fields()
    if note:
        say(note, "quiet")
    source = work.Search(problem, problem_state.options()) if problem else None
    return Bar(source, row, 126 + _NOTE_HEIGHT * bool(note))


def _fields() -> None:
    st.text_area("Items", placeholder="52, 40, 30, 16", **kept("items", problem_state.edited))
    width = min(390, 130 + 10 * max(3, len(st.session_state["target"])))
    st.text_input(
        "Target", width=width, autocomplete="off", **kept("target", problem_state.changed)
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


def _read_fields() -> tuple[Problem | None, str]:
    hints = problem_state.hints()
    read = target = None
    with _field("Items"):
        check_size(len(st.session_state["items"]), _limits.APP_ITEM_FILE_BYTES)
        read = read_items(st.session_state["items"], hints)
    if read is None:
        return None, ""
    with _field("Target"):
        target = read_target(st.session_state["target"], read, hints.numbers)
    if target is None:
        return None, ""
    problem = Problem.of(read.items, target)
    notes = [*filter(None, [st.session_state["source_note"]]), *read.notes, *problem.notes()]
    if target == 0:
        notes.append("the target 0 is met by the empty subset")
    worth_saying = notes or "\n" in st.session_state["items"].strip()
    lead = f"read {counted(len(read.items), 'item')} ({listing(read.items, 4)})"
    return problem, sentence([lead, *notes]) if worth_saying else ""
