"""The current problem, which all pages share through the session."""

from collections.abc import Iterable, Mapping
from dataclasses import asdict

import streamlit as st

from enumplus import _fields, _links
from enumplus._problem.gallery import Example, gallery
from enumplus._problem.problem import Amount
from enumplus._search.options import Options
from enumplus._text import plain
from enumplus._ui.shell import work
from enumplus._ui.shell.frame import Visit, reporting


def start(visit: Visit) -> None:
    """Make sure that there is a problem, and take up the one in the link if there is one."""
    if "items" not in st.session_state:
        use_example(gallery()["paper"])
    if visit.arriving:
        st.session_state["opening_step"] = None
        with reporting():
            _follow(visit.link)


def _follow(link: Mapping[str, str]) -> None:
    linked = _fields.fields_of(link, fields())
    if "items" in link or link.get("example") in gallery():
        edited()
    st.session_state.update(linked._asdict())
    if link.get("example") == "preprint":
        open_as_printed()
    if link.keys() & {"items", "target", "example"}:
        st.session_state["target_giver"] = "link" if "target" in link else None
    if linked_options := _fields.options_of(link):
        set_options(linked_options)
    if "step" in link:
        st.session_state["opening_step"] = _links.read_step(link)


def changed() -> None:
    """Another search is about to be shown, from its start."""
    st.session_state.update(trace_file=None, opening_step=None)


def edited() -> None:
    """The items are new, so what was settled about the old ones no longer holds."""
    changed()
    st.session_state.update(hints={}, source_note="")
    if st.session_state["target_giver"] == "link":
        st.session_state["target_giver"] = None


def target_edited() -> None:
    changed()
    st.session_state["target_giver"] = "user"


def offer_target(target: Amount) -> None:
    """Take the target that the items' text holds, unless the user has given one."""
    if not (st.session_state["target_giver"] and st.session_state["target"].strip()):
        use_target(target)


def use_target(target: Amount) -> None:
    st.session_state.update(target=plain(target), target_giver=None)


def use_items(items: Iterable[Amount], target: Amount | None, note: str = "") -> None:
    """Fill in the fields. Without a target, the one that is there stays."""
    changed()
    text, _, hints = _fields.filled(items, target)
    st.session_state.update(items=text, hints=hints, source_note=note)
    if target is not None:
        use_target(target)


def use_example(example: Example) -> None:
    use_items(*example.instance)
    set_options(_links.read_options(example.options))


def set_options(options: Options) -> None:
    st.session_state.update(asdict(options))


def options() -> Options:
    return Options.of(**{name: st.session_state[name] for name in asdict(Options())})


def fields() -> _fields.Fields:
    return _fields.Fields(*(st.session_state[name] for name in _fields.Fields._fields))


def trace_file() -> work.TraceFile | None:
    """The trace that is being shown instead of a search of ours."""
    file: work.TraceFile | None = st.session_state["trace_file"]
    return file


def open_trace(file: work.TraceFile) -> None:
    st.session_state.update(trace_file=file, opening_step=None)


def open_as_printed() -> None:
    open_trace(work.as_printed())


def link_params(source: work.Source | None) -> dict[str, str]:
    """The parameters that reopen a source. For a bad entry they hold what was typed."""
    if isinstance(source, work.Search):
        return _links.problem_params(*source)
    if source is None:
        return {name: st.session_state[name] for name in ("items", "target")}
    return {"example": "preprint"} if source == work.as_printed() else {}
