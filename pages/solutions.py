"""W(E): how many subsets have each sum, and what each target costs the search."""

import streamlit as st

from enumplus._solutions.landscape import from_level
from enumplus._ui.problem import problem_state
from enumplus._ui.problem.problem_bar import problem_bar
from enumplus._ui.shell import frame, work
from enumplus._ui.solutions import sections

with frame.page("solutions") as visit:
    source = problem_bar(visit, traces=False).source
    visit.set_address(problem_state.link_params(source))
    if isinstance(source, work.Search) and not source.problem.items:
        frame.say("Every item is zero, so there is nothing to plot.")
        sections.subsets(*source, 1, source.problem.target, source.problem.target)
    elif isinstance(source, work.Search):
        plot, side = st.columns([3, 1], gap="medium")
        with side.container(gap="xsmall"):
            k = st.number_input("Items from level k on", 1, len(source.problem.items))
            log = st.toggle("Logarithmic scale")
            problem = from_level(source.problem, k)
            if k > 1:
                sections.describe_level(problem)
        with plot:
            sums = sections.histogram_and_cost(problem, source.options, log=log)
        if sums:
            with side.container(gap="xsmall"):
                frame.say("Click a bar to list its subsets.", "quiet")
                sections.subsets(problem, source.options, k, *sums)

        st.subheader("How the bell forms", anchor=False)
        st.write(
            "Read upwards: each row adds items, and their sums gather at the centre. Read "
            "downwards: the heuristic steers its residual towards that centre."
        )
        sections.bell(source.problem)
