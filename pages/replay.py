"""Step through one search."""

from functools import partial

import streamlit as st

from enumplus._ui import frame, jobs, problem_state, work
from enumplus._ui.player import show_player
from enumplus._ui.problem_bar import problem_bar
from enumplus._ui.share import share_menu

with frame.page("replay") as visit:
    with st.container(gap="xsmall"):
        source, row, height = problem_bar(visit)
    visit.set_address(problem_state.link_params(source))
    if source:
        with st.container(key="job"):
            show = jobs.run("Searching", work.replay, source, light=partial(work.is_light, source))
        if show:
            show_player(show, above=height, step=st.session_state["opening_step"], address=True)
            with row:
                share_menu(source)
