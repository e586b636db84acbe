"""The line that offers another target when a run has no hit."""

import streamlit as st

from enumplus._algorithms.hits import offer
from enumplus._ui.problem import problem_state
from enumplus._ui.shell import jobs, work
from enumplus._ui.shell.frame import literal, say

_HEIGHT = 32


def hits_line(source: work.Source) -> int:
    """Show the offer, if there is one, and return the pixels that it takes."""
    if isinstance(source, work.TraceFile):
        return 0
    if not (found := jobs.run("Looking for hits", offer, *source, light=lambda: True)):
        return 0
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall", key="hits"):
        with st.container(width="content"):
            say(found.text, "quiet")
        follow = problem_state.follow_offer
        st.button(literal(found.action), type="tertiary", on_click=follow, args=(found.link,))
    return _HEIGHT
