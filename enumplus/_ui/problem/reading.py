"""Reading the fields, and saying how they were read."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import streamlit as st

from enumplus._errors import AmbiguousError, InputError
from enumplus._fields import read_fields
from enumplus._input.reader import Reading
from enumplus._problem.problem import Problem
from enumplus._ui.problem import preview, problem_state
from enumplus._ui.problem.choices import ask
from enumplus._ui.shell.frame import say

_SHORT = 120  # characters of a note that leaves room on its line for the buttons


@contextmanager
def field(name: str) -> Iterator[None]:
    """Report trouble under a field's name, and outline that field."""
    try:
        yield
    except AmbiguousError as error:
        ask(name, error, "hints")
    except InputError as error:
        say(f"{name}: {error}", "error")
    else:
        return
    box = f"[class*=st-key-{name.lower()}-] label + div"
    outline = "outline: 2px solid #d55e00; outline-offset: -2px; border-radius: 0.5rem"
    st.html(f"<style>{box} {{ {outline} }}</style>")


def read_items() -> Reading | None:
    with field("Items"):
        read = read_fields(preview.typed_fields())
        if read.target is not None:
            problem_state.offer_target(read.target)
        return read
    if preview.has_numbers():
        with st.container(key="note"):
            preview.opener("Mark the numbers yourself")
    return None


def show_note(note: str, read: Reading, problem: Problem) -> None:
    """Say how the text was read, and offer the ways to read it otherwise."""
    state = st.session_state
    skip = int(state["hints"].get("skip", 0))
    is_column = read.target is None and (state["source_note"] or "\n" in state["items"].strip())
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall", key="note"):
        with st.container(width="content" if len(note) < _SHORT else "stretch"):
            say(note, "quiet")
        preview.opener("Check or change")
        if read.target is not None and read.target != problem.given_target:
            _offer("Use the text’s target", problem_state.use_target, read.target)
        if is_column and len(read.items) > 1 and "roles" not in state["hints"]:
            _offer("Skip the first", state["hints"].update, {"skip": skip + 1})
        if skip and "roles" not in state["hints"]:
            _offer("Skip none", state["hints"].pop, "skip")


def _offer(label: str, action: Callable[[Any], object], argument: object) -> None:
    def act() -> None:
        problem_state.changed()
        action(argument)

    st.button(label, type="tertiary", on_click=act)
