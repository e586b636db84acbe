"""The Examples and Options menus."""

from collections.abc import Callable

import streamlit as st

from enumplus import _limits
from enumplus._fields import AS_PRINTED
from enumplus._problem.families import FAMILIES
from enumplus._problem.gallery import gallery
from enumplus._ui.problem import problem_state
from enumplus._ui.problem.algorithm import option_fields
from enumplus._ui.shell.frame import say
from enumplus._ui.shell.kept import kept, kept_choice

_RANDOM = {"family": "uniform", "n": 8, "bits": 7, "seed": 1}


def examples_menu(*, traces: bool) -> None:
    menu = st.popover("Examples", key="examples_menu", on_change="rerun")
    if not menu.open:
        return
    ready, random = menu.container(width=620).tabs(["Gallery", "Random"])
    with ready, st.container(gap=None, key="gallery"):
        for example in gallery().values():
            _offer(example.title, example.shows, problem_state.use_example, example)
        if traces:
            _offer(*AS_PRINTED, problem_state.open_as_printed)
    with random:
        for name, value in _RANDOM.items():
            st.session_state.setdefault(name, value)
        st.selectbox("Family", **kept_choice("family", list(FAMILIES)))
        with st.container(horizontal=True):
            st.number_input("How many items", 1, _limits.RANDOM_ITEMS, **kept("n"))
            st.number_input("Bits", 1, _limits.RANDOM_BITS, **kept("bits"))
            st.number_input("Seed", 0, _limits.SEED, **kept("seed"))
        say("Bits apply to the uniform and planted families.", "quiet")
        st.button("Generate", type="primary", on_click=_pick, args=(_generate,))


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
    family, n, bits, seed = (st.session_state[name] for name in _RANDOM)
    problem_state.use_items(*FAMILIES[family](n, bits, seed), f"{family}, seed {seed}")


def options_menu(algorithm: str) -> None:
    with st.popover("Options"):
        option_fields(algorithm)
        if algorithm == "enumplus":
            budget = kept("max_expansions", problem_state.changed)
            st.number_input(
                "Give up after this many expansions", 0, _limits.APP_EXPANSIONS, step=1000, **budget
            )
