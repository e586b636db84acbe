"""What surrounds every page: navigation, styles, the address, and messages."""

import html
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Literal

import streamlit as st
from streamlit.navigation.page import Page

from enumplus._assets import APP_ROOT, ASSETS, read_asset
from enumplus._errors import InputError
from enumplus._links import query
from enumplus._ui.shell.workers import keep_one_ready

PAGES = ("replay", "lesson", "compare", "solutions", "exercises", "experiments")


def page_named(name: str) -> Page:
    return st.Page(APP_ROOT / "pages" / f"{name}.py", title=name.title(), default=name == PAGES[0])


def navigation() -> Page:
    """The page that the address asks for."""
    st.session_state["navigated"] = True
    return st.navigation([page_named(name) for name in PAGES], position="top")


class Visit:
    """One run of a page. `link` has the address's parameters if the user has just arrived."""

    def __init__(self, name: str) -> None:
        self.arriving = st.session_state.get("page") != name
        self.link = st.query_params.to_dict() if self.arriving else {}
        st.session_state["page"] = name
        self._slot = st.container(key="frame")
        self._slot.html(f"<style>{read_asset('page.css')}</style>")

    def set_address(
        self, params: Mapping[str, str], remember: Literal["keep", "recall"] | None = None
    ) -> None:
        """Make the address hold these parameters, or none if they are too long for one.

        The tab can also "keep" them, and "recall" them when the page is next opened without any.
        """
        try:
            text = query(params)
        except InputError:
            text = ""
        with self._slot:
            component = st.components.v2.component("enumplus_page", js=read_asset("page.js"))
            component(key="address", data={"query": text, "remember": remember})


@contextmanager
def page(name: str) -> Iterator[Visit]:
    """Frame a page, and turn bad input inside it into a message."""
    if not st.session_state.get("navigated"):
        # On a cold server Streamlit runs a linked page without app.py, until it sees navigation.
        navigation()
        st.rerun()
    st.set_page_config(f"{name.title()} · enumplus", ASSETS / "icon.png", layout="wide")
    visit = Visit(name)
    with st.container(gap="xsmall"), reporting():
        yield visit
    keep_one_ready()


@contextmanager
def reporting() -> Iterator[None]:
    """Show an InputError where it arose, and go on with the page."""
    try:
        yield
    except InputError as error:
        say(str(error), "error")


def say(text: str, tone: Literal["error", "right", "note", "quiet"] = "note") -> None:
    """Show text as text. Streamlit's own messages would read it as Markdown."""
    role = "alert" if tone == "error" else "status"
    st.html(f'<p class="message {tone}" role="{role}">{html.escape(text)}</p>')


def literal(text: str) -> str:
    """Our own text, for a place that takes Markdown."""
    return re.sub(r"([!-/:-@\[-`{-~])", r"\\\1", text)
