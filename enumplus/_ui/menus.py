"""The Examples and Options menus."""

from collections.abc import Callable

import streamlit as st

from enumplus import _limits
from enumplus._problem.families import FAMILIES
from enumplus._problem.gallery import gallery
from enumplus._search.options import CHOICES, Options
from enumplus._ui import problem_state
from enumplus._ui.frame import reporting, say

_CAPTIONS = {
    "preset": ("Algorithm 2, corrected", "The paper’s walk-through"),
    "order": ("Nearer the centre first", "", ""),
    "pruning": ("Block bounds", "An ordinary memo", ""),
}


def examples_menu(*, traces: bool) -> None:
    menu = st.popover("Examples", key="examples_menu", on_change="rerun")
    if not menu.open:
        return
    ready, random = menu.container(width=620).tabs(["Gallery", "Random"])
    with ready, st.container(gap=None, key="gallery"):
        for example in gallery().values():
            _offer(example.title, example.shows, problem_state.use_example, example)
        if traces:
            shows = "The preprint’s own pseudo-code goes wrong: see where."
            _offer("Algorithm 2 as printed", shows, problem_state.open_as_printed)
    with random, st.form("random", border=False):
        st.selectbox("Family", list(FAMILIES), key="random_family", persist_state="session")
        with st.container(horizontal=True):
            st.number_input("How many items", 1, 1000, 8, key="random_n", persist_state="session")
            st.number_input(
                "Bits", 1, _limits.RANDOM_BITS, 7, key="random_bits", persist_state="session"
            )
            st.number_input("Seed", 0, _limits.SEED, 1, key="random_seed", persist_state="session")
        say("Bits apply to the uniform and planted families.", "quiet")
        st.form_submit_button("Generate", type="primary", on_click=_pick, args=(_generate,))


def _offer(title: str, shows: str, action: Callable[..., None], *args: object) -> None:
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
        st.container(width=185).button(
            f"**{title}**", type="tertiary", on_click=_pick, args=(action, *args)
        )
        st.container(width=400).text(shows)


def _pick(action: Callable[..., None], *args: object) -> None:
    st.session_state["examples_menu"] = False
    action(*args)


def _generate() -> None:
    state = st.session_state
    family, n, bits, seed = (state[f"random_{name}"] for name in ("family", "n", "bits", "seed"))
    with reporting():
        problem_state.use_items(*FAMILIES[family](n, bits, seed), f"{family}, seed {seed}")


def options_menu() -> None:
    with st.popover("Options"):
        for column, (name, values) in zip(
            st.container(width=560).columns(3), CHOICES.items(), strict=True
        ):
            column.radio(
                name.title(),
                values,
                captions=_CAPTIONS[name],
                key=name,
                on_change=_take_preset if name == "preset" else problem_state.changed,
                persist_state="session",
            )
        st.number_input(
            "Give up after this many expansions",
            0,
            _limits.APP_EXPANSIONS,
            step=1000,
            key="max_expansions",
            on_change=problem_state.changed,
            persist_state="session",
        )


def _take_preset() -> None:
    st.session_state["order"] = Options.of(st.session_state["preset"]).order
    problem_state.changed()
