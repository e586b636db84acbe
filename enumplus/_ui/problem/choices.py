"""Asking which reading of some input was meant."""

import streamlit as st

from enumplus._errors import AmbiguousError
from enumplus._ui.shell.frame import say


def ask(subject: str, error: AmbiguousError, key: str) -> None:
    """Offer each reading. The answer is added to the hints under `key` in the session."""
    say(f"{subject}: {error.question}", "error")
    st.session_state.setdefault(key, {})
    for i, (option, value, meaning) in enumerate(error.choices, 1):
        with st.container(horizontal=True, vertical_alignment="center", wrap=False):
            # With its meaning in the key, a button left over from other text does nothing.
            answer = (key, option, value)
            st.button(f"Reading {i}", f"{key} {i} {meaning}", on_click=_answer, args=answer)
            say(meaning, "quiet")


def _answer(key: str, option: str, value: str) -> None:
    st.session_state[key][option] = value
    if option == "target":
        st.session_state.update(target=value, target_giver=None)
