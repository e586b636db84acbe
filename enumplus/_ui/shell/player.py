"""The player as a Streamlit component."""

import hashlib

import streamlit as st

from enumplus._export import bundle
from enumplus._scene.shows import encode


def show_player(json: str, *, above: int, key: str = "player", **view: object) -> None:
    """Show a replay, a comparison or the lesson, in the window's height less `above` pixels.

    `view` is described in assets/player/types.js. The player keeps its place through reruns, for
    as long as its content and view stay the same.
    """
    component = st.components.v2.component(
        "enumplus_player", js=bundle.script("in-streamlit.js"), css=bundle.styles()
    )
    # As bytes, a large scene is neither escaped nor copied again on its way.
    content = json.encode()
    identity = f"{view}{hashlib.sha256(content).hexdigest()}"
    head = encode({"id": identity, "view": view, "height": f"calc(100dvh - {above}px)"})
    component(key=key, data=b"\n".join([head.encode(), content]))
