"""The view of the items' text in which each number's role can be seen and changed."""

import re
from collections.abc import Mapping
from typing import NamedTuple

import streamlit as st

from enumplus import _limits
from enumplus._assets import read_asset
from enumplus._fields import Fields, answers_of, hints_of
from enumplus._files import check_size, decode
from enumplus._input.reader import is_workbook
from enumplus._input.roles import TARGET, marked
from enumplus._ui.problem import problem_state
from enumplus._ui.shell.frame import reporting


class _Opened(NamedTuple):
    """The text file whose items, as `filled`, went into the field."""

    name: str
    data: bytes
    answers: Mapping[str, str]
    filled: str


def typed_fields() -> Fields:
    """The fields, less a target that is only left over from another problem."""
    fields = problem_state.fields()
    return fields if st.session_state["target_giver"] else fields._replace(target="")


def has_numbers() -> bool:
    return bool(re.search(r"\d", st.session_state["items"]))


def keep_file(name: str, data: bytes, answers: Mapping[str, str]) -> None:
    """Have the view show this file's text, for as long as its items stand in the field."""
    opened = _Opened(name, data, answers, st.session_state["items"])
    st.session_state["opened_file"] = None if is_workbook(data) else opened


def opener(label: str) -> None:
    """The button that opens the view. A rerun of the page leaves it open."""
    state = st.session_state
    if st.button(label, type="tertiary"):
        state["previews"] = state.get("previews", 0) + 1
        state["preview"] = f"preview-{state['previews']}"
    if key := state.get("preview"):
        opened = state.get("opened_file")
        is_shown = opened and opened.filled == state["items"] and state["source_note"]
        _view(key, opened if is_shown else None)


def _close() -> None:
    st.session_state["preview"] = None


@st.dialog("How the numbers are read", width="medium", on_dismiss=_close)
def _view(key: str, opened: _Opened | None) -> None:
    text = decode(opened.data) if opened else st.session_state["items"]
    answers = dict(opened.answers) if opened else answers_of(typed_fields())
    with reporting():
        check_size(len(text), _limits.APP_ITEM_FILE_BYTES)
        found = marked(text, hints_of(answers))
        first = found.roles()

        def correct() -> None:
            roles = st.session_state[key]["roles"]
            _use(answers | {"roles": roles}, first, opened)

        component = st.components.v2.component(
            "enumplus_roles", js=read_asset("roles.js"), css=read_asset("roles.css")
        )
        data = {"pieces": found.pieces(), "first": first, "roles": answers.get("roles", first)}
        component(key=key, data=data, on_roles_change=correct)
    if st.button("Done", on_click=_close):
        st.rerun()


def _use(answers: dict[str, str], first: str, opened: _Opened | None) -> None:
    """Take up the user's roles. A target that they have moved replaces the one in its field."""
    state = st.session_state
    before = (opened.answers if opened else state["hints"]).get("roles", first)
    if answers["roles"].find(TARGET) not in (-1, before.find(TARGET)):
        state["target_giver"] = None
    if answers["roles"] == first:
        del answers["roles"]
    problem_state.changed()
    if opened:
        state.update(items_file=(opened.name, opened.data), file_hints=answers)
    else:
        state["hints"] = answers
