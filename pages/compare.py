"""Two runs of one problem side by side, and other algorithms on the same problem."""

import streamlit as st

from enumplus._ui.compare.comparing import choose_runs, rivals_table
from enumplus._ui.problem import problem_state
from enumplus._ui.problem.problem_bar import problem_bar
from enumplus._ui.shell import frame, jobs, work
from enumplus._ui.shell.player import show_player

with frame.page("compare") as visit:
    with st.container(gap="xsmall"):
        source, _, height = problem_bar(visit, options=False)
    if source:
        a, b, params = choose_runs(visit, source)
        visit.set_address(problem_state.link_params(source) | params)
        with st.container(key="job"):
            show = jobs.run("Searching", work.comparison, a, b, light=lambda: work.is_light(a, b))
        if show:
            step = st.session_state["opening_step"]
            show_player(show, above=height + 42, key="comparison", step=step, address=True)
        st.subheader("Other algorithms on this problem", anchor=False)
        rivals_table(work.header_of(a) if isinstance(a, work.TraceFile) else a.problem)
