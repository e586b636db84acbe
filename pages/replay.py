"""Step through one search."""

from functools import partial

import streamlit as st

from enumplus._ui.problem import problem_state
from enumplus._ui.problem.problem_bar import problem_bar
from enumplus._ui.replay.hits_line import hits_line
from enumplus._ui.replay.share import share_menu
from enumplus._ui.shell import frame, jobs, work
from enumplus._ui.shell.player import show_player

with frame.page("replay") as visit:
    with st.container(gap="xsmall"):
        source, row, height = problem_bar(visit, algorithms=True)
    visit.set_address(problem_state.link_params(source))
    if source:
        height += hits_line(source)
        with st.container(key="job"):
            show = jobs.run("Searching", work.replay, source, light=partial(work.is_light, source))
        if show:
            show_player(show, above=height, step=st.session_state["opening_step"], address=True)
            with row:
                share_menu(source)
