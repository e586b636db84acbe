"""The current problem, which all pages share through the session."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import asdict

import streamlit as st

from enumplus import _limits, _links
from enumplus._problem.gallery import Example, gallery
from enumplus._problem.problem import Amount
from enumplus._problem.reader import Hints
from enumplus._search.options import Options
from enumplus._text import plain
from enumplus._ui.shell import work
from enumplus._ui.shell.frame import Visit, reporting

_LINK_LIST = re.compile(r"[-\d.,]+")


def start(visit: Visit) -> None:
    """Make sure that there is a problem, and take up the one in the link if there is one."""
    if "items" not in st.session_state:
        use_example(gallery()["paper"])
    if visit.arriving:
        st.session_state["opening_step"] = None
        with reporting():
            _follow(visit.link)


def _follow(link: Mapping[str, str]) -> None:
    if "items" in link:
        is_list = bool(_LINK_LIST.fullmatch(link["items"]))
        edited()
        st.session_state["items"] = link["items"].replace(",", ", ") if is_list else link["items"]
        st.session_state["target"] = link.get("target", "")
        st.session_state["hints"] = {"numbers": "list"} if is_list else {}
    elif "target" in link:
        st.session_state["target"] = link["target"]
    if "example" in link:
        if _limits.one_of("example", link["example"], [*gallery(), "preprint"]) == "preprint":
            open_as_printed()
        else:
            use_example(gallery()[link["example"]])
    if "items" in link or link.keys() & asdict(Options()).keys():
        set_options(_links.read_options(link))
    if "step" in link:
        st.session_state["opening_step"] = _links.read_step(link)


def changed() -> None:
    """Another search is about to be shown, from its start."""
    st.session_state.update(trace_file=None, opening_step=None)


def edited() -> None:
    """The items are new, so what was settled about the old ones no longer holds."""
    changed()
    st.session_state.update(hints={}, source_note="")


def use_items(items: Iterable[Amount], target: Amount | None, note: str = "") -> None:
    """Fill in the fields. Without a target, the one that is there stays."""
    changed()
    st.session_state.update(
        items=", ".join(map(plain, items)), hints={"numbers": "list"}, source_note=note
    )
    if target is not None:
        st.session_state["target"] = plain(target)


def use_example(example: Example) -> None:
    use_items(*example.instance)
    set_options(_links.read_options(example.options))


def set_options(options: Options) -> None:
    st.session_state.update(asdict(options))


def options() -> Options:
    return Options.of(**{name: st.session_state[name] for name in asdict(Options())})


def hints(key: str = "hints") -> Hints:
    """The user's answers about the typed items, or under another key about an uploaded file."""
    return Hints(**st.session_state.get(key, {}), most=_limits.APP_ITEMS)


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
