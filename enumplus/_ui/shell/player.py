"""The player as a Streamlit component."""

import hashlib

import streamlit as st

from enumplus._export import bundle


def show_player(json: str, *, above: int, key: str = "player", **view: object) -> None:
    """Show a replay, a comparison or the lesson, in the window's height less `above` pixels.

    `view` is described in assets/player/types.js. The player keeps its place through reruns, for
    as long as its content and view stay the same.
    """
    component = st.components.v2.component(
        "enumplus_player", js=bundle.script("in-streamlit.js"), css=bundle.styles()
    )
    identity = hashlib.sha256(f"{view}{json}".encode()).hexdigest()
    height = f"calc(100dvh - {above}px)"
    component(key=key, data={"id": identity, "json": json, "view": view, "height": height})
