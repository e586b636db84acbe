"""The exercise card as a Streamlit component."""

from collections.abc import Mapping

import streamlit as st

from enumplus._classroom.assignment import Assignment
from enumplus._classroom.card.respond import respond
from enumplus._export import bundle
from enumplus._scene.shows import encode


def open_link(link: Mapping[str, str]) -> None:
    """Have a new card show this link. Raises InputError if it names no assignment."""
    Assignment.from_link(link)
    st.session_state["openings"] = st.session_state.get("openings", 0) + 1
    st.session_state["exercises"] = dict(link)


def show_card(*, above: int) -> dict[str, str]:
    """Answer the card's last request, and return the parameters of the student's address."""
    key = f"card-{st.session_state['openings']}"
    request = st.session_state.get(key, {}).get("request") or {
        "link": st.session_state["exercises"]
    }
    view = respond(request)
    component = st.components.v2.component(
        "enumplus_card", js=bundle.script("exercises/in-streamlit.js"), css=bundle.styles()
    )
    data = {"id": request.get("id"), "link": request["link"], "view": encode(view)}
    height = f"calc(100dvh - {above}px)"
    component(key=key, data=data | {"height": height}, on_request_change=lambda: None)
    st.session_state["exercises"] = view["link"]
    return dict(view["link"])
