"""The design that the player is measured against: a rerun and `st.graphviz_chart` for each step."""

import streamlit as st

from enumplus._export.dot import tree_dot
from enumplus._problem.families import uniform
from enumplus._problem.problem import Problem
from enumplus._search.options import Options
from enumplus._trace.recording import Recording, record
from enumplus._trace.tree import Tree, build_tree


@st.cache_resource
def _search() -> tuple[Recording, Tree]:
    recording = record(Problem.of(*uniform(16, 32, 1)), Options())
    return recording, build_tree(recording)


st.button("Next")
st.session_state["step"] = st.session_state.get("step", int(st.query_params["step"]) - 1) + 1
st.graphviz_chart(tree_dot(*_search(), st.session_state["step"]))
