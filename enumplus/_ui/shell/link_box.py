"""A link to one of the app's pages, with a button that copies it."""

from collections.abc import Mapping

import streamlit as st

from enumplus._assets import read_asset
from enumplus._links import query
from enumplus._ui.shell import network
from enumplus._ui.shell.frame import PAGES


def link_box(label: str, page: str, params: Mapping[str, str]) -> None:
    """Show the link as this user reaches the app, and warn if nobody else could follow it.

    Only the browser knows the name and path that a proxy gives the app, so it writes the link.
    Raises InputError if the parameters are too long for one.
    """
    data = {
        "label": label,
        "here": _path(st.session_state["page"]),
        "there": f"{_path(page) or '/'}?{query(params)}",
        "advice": _advice(),
    }
    component = st.components.v2.component(
        "enumplus_link", js=read_asset("link.js"), css=read_asset("link.css")
    )
    component(key=f"link {label}", data=data)


def _path(page: str) -> str:
    return "" if page == PAGES[0] else f"/{page}"


def _advice() -> str:
    """How to get a link that works on other computers."""
    host, port, base_path = (
        st.get_option(f"server.{name}") for name in ("address", "port", "baseUrlPath")
    )
    host = host or network.EVERY_INTERFACE[0]
    if urls := [network.url(address, port, base_path) for address in network.addresses(host)]:
        return f"For others, open the app at {' or '.join(urls)} and copy the link there."
    if host in network.EVERY_INTERFACE:
        return "It is on no network."
    return "To let others in, start the app with:\nenumplus serve --host 0.0.0.0"
