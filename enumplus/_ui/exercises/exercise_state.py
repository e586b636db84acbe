"""A student's place in an assignment. The address holds it all, so the server need not."""

import streamlit as st

from enumplus import _limits
from enumplus._classroom.assignment import Assignment, clean_name
from enumplus._classroom.progress import Progress
from enumplus._ui.shell.frame import Visit, reporting


def start(visit: Visit) -> Progress:
    """The progress in the link, or else in the session."""
    is_new = "progress" not in st.session_state
    st.session_state["recall"] = is_new and not visit.link
    if is_new:
        switch_to(Assignment())
    if visit.link:
        with reporting():
            _follow(visit.link)
    progress: Progress = st.session_state["progress"]
    return progress


def _follow(link: dict[str, str]) -> None:
    switch_to(Assignment.from_params(link))
    progress: Progress = st.session_state["progress"]
    # Going back in the browser brings an older address, which must not undo newer answers.
    if any(progress.answers):
        return
    progress.name = st.session_state["name"] = clean_name(link.get("name", ""))
    if "answers" in link:
        progress.unpack(link["answers"])
    count = progress.assignment.count
    st.session_state["question"] = _limits.whole_number("q", link.get("q", 1), 1, count) - 1


def switch_to(assignment: Assignment) -> None:
    """Change assignment. The answers to the old one are there if the student comes back."""
    every = st.session_state.setdefault("assignments", {})
    progress = every.setdefault(assignment, Progress(assignment))
    st.session_state.update(progress=progress, name=progress.name, question=0, review=None)


def keep_in_address(visit: Visit, progress: Progress) -> None:
    params = progress.assignment.params()
    params |= {"name": progress.name} if progress.name else {}
    params |= {"q": str(st.session_state["question"] + 1)}
    params |= {"answers": progress.packed()} if any(progress.answers) else {}
    visit.set_address(params, "recall" if st.session_state["recall"] else "keep")
