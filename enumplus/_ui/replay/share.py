"""The Share menu: a link to this view, and the exports."""

import io

import streamlit as st

from enumplus._assets import read_asset
from enumplus._errors import InputError
from enumplus._links import read_step
from enumplus._trace import format as trace_format
from enumplus._ui.problem import problem_state
from enumplus._ui.shell import jobs, work
from enumplus._ui.shell.frame import reporting, say
from enumplus._ui.shell.link_box import link_box

# Suffix, and whether the file is a page for each step.
_FORMATS = {
    "Web page with the player (HTML)": (".html", False),
    "Picture (SVG)": (".svg", False),
    "Picture (PNG)": (".png", False),
    "Picture (PDF)": (".pdf", False),
    "Picture (DOT)": (".dot", False),
    "Slides, a page for each step (PDF)": (".pdf", True),
    "Graph (GraphML)": (".graphml", False),
    "Steps, to open again (JSON Lines)": (".jsonl", False),
}
_STILLS = (".svg", ".png", ".pdf", ".dot")


def share_menu(source: work.Source) -> None:
    menu = st.popover("Share", key="share_menu", on_change="rerun")
    if not menu.open:
        return
    with menu, st.container(width=420), reporting():
        if (step := _players_step()) is None:
            return
        _link(source, step)
        suffix, slides = _FORMATS[st.selectbox("Take away", list(_FORMATS))]
        wanted = step if suffix == ".html" else None
        if suffix in _STILLS:
            label, start = ("Up to step", None) if slides else ("At step", step or None)
            wanted = st.number_input(label, 0, 10**9, start, placeholder="the last")
        is_quick = suffix in (".html", ".dot", ".jsonl")
        data = jobs.run(
            "Exporting",
            work.exported,
            *(source, suffix, wanted, slides),
            light=lambda: is_quick and work.is_light(source),
        )
        if data is None:
            return
        if suffix == ".jsonl" and isinstance(source, work.Search):
            head, _ = trace_format.scan(io.BytesIO(data))
            if head.error:
                say(head.error)
        st.download_button("Download", data, f"enumplus{suffix}", type="primary", on_click="ignore")


def _players_step() -> int | None:
    """`None` until the browser has said, just after the menu opens."""
    component = st.components.v2.component("enumplus_step", js=read_asset("step.js"))
    said = component(key="step-probe", on_step_change=lambda: None).get("step")
    return None if said is None else read_step({"step": said})


def _link(source: work.Source, step: int) -> None:
    params = problem_state.link_params(source)
    if not params:
        return
    try:
        link_box("Link to this view", "replay", params | ({"step": str(step)} if step else {}))
    except InputError as error:
        say(f"{error} Share the steps or the web page instead.")
