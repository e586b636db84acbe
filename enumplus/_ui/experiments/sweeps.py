"""Running a sweep on the Experiments page, and showing it as it grows."""

import time
import tomllib
from dataclasses import dataclass, field

import streamlit as st

from enumplus._assets import read_asset
from enumplus._experiments.catalogue import EXPERIMENTS
from enumplus._experiments.summary import Row
from enumplus._experiments.sweep import (
    DEFAULT_RUNS,
    DEFAULT_SEED,
    cases_of,
    measure,
    rows_csv,
    sweep,
)
from enumplus._experiments.verdicts import verdict
from enumplus._limits import one_of
from enumplus._text import counted
from enumplus._ui.experiments.sweep_plots import panel_figure
from enumplus._ui.shell.frame import literal, reporting, say
from enumplus._ui.shell.plots import show_plot
from enumplus._ui.shell.workers import workers

_REDRAW_SECONDS = 1.5
_FIRST = next(iter(EXPERIMENTS))


@dataclass
class Sweep:
    """What has been measured so far. It outlives a run that was cancelled."""

    name: str
    runs: int
    seed: int
    total: int
    done: int = 0
    rows: list[Row] = field(default_factory=list)


def follow(link: dict[str, str]) -> None:
    """Choose the experiment that a link names."""
    st.session_state.setdefault("experiment", _FIRST)
    if "name" in link:
        with reporting():
            st.session_state["experiment"] = one_of("name", link["name"], EXPERIMENTS)


def run_sweep(name: str, runs: int, seed: int) -> None:
    """Measure until finished, or until any click interrupts the script."""
    cases = cases_of(name, runs, seed)
    state = st.session_state[f"sweep {name}"] = Sweep(name, runs, seed, len(cases))
    live = st.empty()
    box = live.container()
    with box.container(horizontal=True, vertical_alignment="center"):
        st.button("Cancel")
        bar = st.progress(0.0, "Starting…")
    plots, drawn = box.empty(), time.monotonic()
    with reporting(), workers(2, lambda text: bar.progress(0.0, text)) as executor:
        for rows in sweep(name, cases, executor):
            state.rows += rows
            state.done += 1
            bar.progress(state.done / state.total, f"{state.done} of {state.total} instances")
            if time.monotonic() - drawn > _REDRAW_SECONDS:
                with plots.container():
                    _plots(state, f"live {state.done}")
                drawn = time.monotonic()
    live.empty()


@st.cache_data(show_spinner=False)
def _first_sweep() -> Sweep:
    """What the page opens with. It is quick, so it is measured once for all, with no worker."""
    cases = cases_of(_FIRST, DEFAULT_RUNS, DEFAULT_SEED)
    rows = [row for case in cases for row in measure(_FIRST, case)]
    return Sweep(_FIRST, DEFAULT_RUNS, DEFAULT_SEED, len(cases), len(cases), rows)


def show_sweep(name: str) -> None:
    """The latest sweep of an experiment, if there has been one."""
    state: Sweep | None = st.session_state.get(f"sweep {name}")
    if state is None and name == _FIRST:
        state = _first_sweep()
    if state is None or not state.rows:
        say("Cancelled before any result." if state else "Press Run to measure it.")
        return
    about = EXPERIMENTS[name]
    _plots(state, "kept")
    if state.done < state.total:
        say(f"Stopped after {state.done} of {state.total} instances. The plots show those.")
    else:
        findings = list(about.judge(state.rows))
        measured = "".join(f"\n- {literal(str(finding))}" for finding in findings)
        st.markdown(f"**Verdict.** {verdict(findings)}{measured}")
    st.markdown(f"**Theory.** {literal(about.theory)}")
    over = sum(row.over_budget for row in state.rows)
    with st.container(horizontal=True, vertical_alignment="center"):
        st.download_button("Download CSV", rows_csv(state.rows), f"{name}.csv", on_click="ignore")
        say(
            f"{about.method} Medians of {counted(state.runs, 'run')} from seed {state.seed}."
            + (f" Over budget: {over:,} of {len(state.rows):,} values." if over else ""),
            "quiet",
        )


def _plots(state: Sweep, key: str) -> None:
    panels = EXPERIMENTS[state.name].panels
    for column, panel in zip(st.columns(len(panels)), panels, strict=True):
        with column:
            st.markdown(f"**{literal(panel.title)}**")
            alt = f"{panel.title}: {panel.y} against {panel.x}."
            height = 490 if panel.name == "map" else 310
            show_plot(panel_figure(panel, state.rows), alt, height, key=f"{key} {panel.name}")


def errata() -> None:
    """Where the preprint is wrong, with links that show it."""
    for entry in tomllib.loads(read_asset("errata.toml"))["erratum"]:
        link = f" [See it]({entry['link']})" if "link" in entry else ""
        says, true = literal(entry["says"]), literal(entry["true"])
        st.markdown(f"**{entry['where']}.** *{says}*  \n{true}{link}")
