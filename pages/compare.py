"""Two algorithms side by side, what each stores in one picture, and the ladder of them all."""

from functools import partial

import streamlit as st

from enumplus._limits import one_of
from enumplus._ui.compare import comparing
from enumplus._ui.compare.ladder_table import ladder_table
from enumplus._ui.problem import problem_state
from enumplus._ui.problem.problem_bar import problem_bar
from enumplus._ui.shell import frame, jobs, work
from enumplus._ui.shell.kept import kept
from enumplus._ui.shell.player import show_player

VIEWS = {"runs": "Side by side", "stores": "What each stores", "ladder": "Ladder"}

with frame.page("compare") as visit:
    with st.container(gap="xsmall"):
        source, _, height = problem_bar(visit, options=False)
    st.session_state.setdefault("view", "runs")
    with frame.reporting():
        comparing.start(visit.link)
        if visit.link:
            st.session_state["view"] = one_of("view", visit.link.get("view", "runs"), VIEWS)
    if source:
        with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
            view = st.segmented_control(
                "View",
                list(VIEWS),
                format_func=VIEWS.__getitem__,
                required=True,
                label_visibility="collapsed",
                **kept("view", problem_state.from_the_start, default="default"),
            )
            params = {"view": str(view)}
            if view == "runs":
                a, b, params = comparing.choose_runs(source)
        visit.set_address(problem_state.link_params(source) | params)
        show = None
        with st.container(key="job"):
            if view == "runs":
                light = partial(work.is_light, a, b)
                show = jobs.run("Searching", work.comparison, a, b, light=light)
            elif view == "stores":
                problem = work.problem_in(source)
                show = jobs.run(
                    "Drawing",
                    work.stores,
                    problem,
                    light=lambda: problem.target * len(problem.items) < 50_000,
                )
        if show:
            step = st.session_state["opening_step"]
            show_player(show, above=height + 48, key="comparison", step=step, address=True)
        if view == "ladder":
            ladder_table(work.problem_in(source))
