"""What the player is measured against: a rerun and `st.graphviz_chart` for each step.

The graph is as plain as can be, with no V[k] rows, bounds or hit edges, which favours it.
"""

import graphviz
import streamlit as st

from enumplus._problem.families import uniform
from enumplus._problem.problem import Problem
from enumplus._search.options import Options
from enumplus._trace.recording import record
from enumplus._trace.tree import Tree, build_tree


@st.cache_resource
def _tree() -> Tree:
    return build_tree(record(Problem.of(*uniform(16, 32, 1)), Options()))


st.button("Next")
step = st.session_state["step"] = st.session_state.get("step", int(st.query_params["step"]) - 1) + 1
graph = graphviz.Digraph(graph_attr={"label": f"Step {step}"})
for node in _tree().nodes:
    if node.opened <= step:
        graph.node(str(node.id), str(node.v))
        if node.parent:
            graph.edge(str(node.parent.id), str(node.id))
st.graphviz_chart(graph)
