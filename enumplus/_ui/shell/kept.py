"""Widgets whose values live in the session under plain names, and so outlast their page.

Streamlit's `persist_state` can show an empty field after a quick change of page. Here the value
is the widget's default, and a value that the program changes gets a new widget.
"""

from collections.abc import Callable, Sequence
from typing import Any

import streamlit as st


def kept(
    name: str, then: Callable[[], object] | None = None, *, default: str = "value"
) -> dict[str, Any]:
    """The arguments that tie a widget to `st.session_state[name]`; `then` follows a user's edit.

    `default` is what the widget calls its starting value.
    """
    state = st.session_state
    revisions, shown = state.setdefault("revisions", {}), state.setdefault("shown", {})

    def key() -> str:
        return f"{name}-{state['page']}-{revisions.get(name, 0)}"

    if state.get(key(), state[name]) != state[name]:
        revisions[name] = revisions.get(name, 0) + 1

    def take(edited: str) -> None:
        # After an interrupted run, Streamlit may report a change in a widget that nobody touched.
        if state[edited] == shown.get(edited):
            return
        state[name] = shown[edited] = state[edited]
        if then:
            then()

    shown[key()] = state[name]
    return {default: state[name], "key": key(), "on_change": take, "args": (key(),)}


def kept_choice(
    name: str, options: Sequence[str], then: Callable[[], object] | None = None
) -> dict[str, Any]:
    """The same for a radio or a select box, which starts from an index."""
    arguments = kept(name, then)
    return {"options": options, "index": options.index(arguments.pop("value")), **arguments}
