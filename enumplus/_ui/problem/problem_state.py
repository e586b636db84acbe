"""The current problem, which all pages share through the session."""

from collections.abc import Iterable, Mapping

import streamlit as st

from enumplus import _fields, _links
from enumplus._algorithms.menus import choice_in, choice_of, values_of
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
    if linked_choice := choice_in(link):
        set_values(values_of(linked_choice))
    if "step" in link:
        st.session_state["opening_step"] = _links.read_step(link)


def changed() -> None:
    """Another search is about to be shown, from its start."""
    st.session_state.update(trace_file=None, opening_step=None)


def from_the_start() -> None:
    """Another run is about to be shown, and an opened file stays open."""
    st.session_state["opening_step"] = None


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
    set_values(values_of(_links.read_choice(example.options)))


def set_values(new: Mapping[str, str], prefix: str = "") -> None:
    """Set the algorithm and its options. A `prefix` names one of the runs in a comparison."""
    st.session_state.update({prefix + name: value for name, value in new.items()})
    st.session_state[f"{prefix}max_expansions"] = int(new["max_expansions"])


def values(prefix: str = "") -> dict[str, str]:
    return {name: str(st.session_state[prefix + name]) for name in values_of(Options())}


def follow_offer(link: Mapping[str, str]) -> None:
    """Take up a target or an example that the page has suggested."""
    if "example" in link:
        use_example(gallery()[link["example"]])
    else:
        st.session_state["target"] = link["target"]
        target_edited()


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
    if isinstance(source, work.Search | work.TextbookRun):
        return _links.problem_params(*source)
    if source is None:
        typed = {name: st.session_state[name] for name in ("items", "target")}
        return typed | _links.option_params(choice_of(values()))
    return {"example": "preprint"} if source == work.as_printed() else {}
