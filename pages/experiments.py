"""Test the preprint's claims."""

import streamlit as st

from enumplus import _limits
from enumplus._experiments.catalogue import EXPERIMENTS
from enumplus._experiments.sweep import DEFAULT_RUNS, DEFAULT_SEED
from enumplus._ui.experiments import sweeps
from enumplus._ui.shell import frame
from enumplus._ui.shell.kept import kept_choice

with frame.page("experiments") as visit:
    sweeps.follow(visit.link)
    experiments, errata = st.tabs(["Experiments", "Errors in the preprint"])
    with errata.container(width=900):
        sweeps.errata()
    with experiments.container(gap="xsmall"):
        with st.container(horizontal=True, vertical_alignment="bottom"):
            name = st.selectbox(
                "Experiment",
                format_func=lambda name: EXPERIMENTS[name].title,
                width=300,
                **kept_choice("experiment", list(EXPERIMENTS)),
            )
            runs = st.number_input(
                "Runs per point", 1, _limits.RUNS_PER_POINT, DEFAULT_RUNS, width=130
            )
            seed = st.number_input("Seed", 0, _limits.SEED, DEFAULT_SEED, width=130)
            starting = st.button("Run", type="primary")
        visit.set_address({"name": name})
        st.markdown(f"**The preprint’s claim.** {frame.literal(EXPERIMENTS[name].claim)}")
        if starting:
            sweeps.run_sweep(name, runs, seed)
        sweeps.show_sweep(name)
