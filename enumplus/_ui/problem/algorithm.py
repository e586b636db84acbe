"""Choosing an algorithm and its options. Each `prefix` has a choice of its own in the session."""

import streamlit as st

from enumplus._algorithms.menus import Menu, chosen, menus_of
from enumplus._textbook.settings import ALGORITHMS
from enumplus._ui.problem import problem_state
from enumplus._ui.shell.kept import kept, kept_choice


def algorithm_box() -> None:
    st.selectbox(
        "Algorithm",
        format_func=ALGORITHMS.__getitem__,
        filter_mode=None,
        width=265,
        **kept_choice("algorithm", list(ALGORITHMS), problem_state.changed),
    )


def option_fields(algorithm: str, prefix: str = "") -> None:
    """A column for each option that the algorithm has."""
    menus = menus_of(algorithm)
    for column, menu in zip(
        st.container(width=235 * len(menus)).columns(len(menus)), menus, strict=True
    ):
        with column:
            (_boxes if menu.several else _radio)(menu, prefix)


def _radio(menu: Menu, prefix: str) -> None:
    def take() -> None:
        _set(prefix, menu.name, st.session_state[prefix + menu.name])

    captions = [label.caption for label in menu.labels.values()]
    st.radio(
        menu.title,
        format_func=lambda value: menu.labels[value].name,
        captions=captions if any(captions) else None,
        **kept_choice(prefix + menu.name, list(menu.labels), take),
    )


def _boxes(menu: Menu, prefix: str) -> None:
    state = st.session_state
    names = {value: f"{prefix}{menu.name}_{value}" for value in menu.labels}

    def take() -> None:
        _set(prefix, menu.name, ",".join(v for v, name in names.items() if state[name]) or "none")

    with st.container(gap=None):
        st.markdown(f":small[{menu.title}]")
        for value, name in names.items():
            state[name] = value in state[prefix + menu.name].split(",")
            label = menu.labels[value]
            st.checkbox(label.name, **kept(name, take))
            if label.caption:
                st.caption(label.caption)


def _set(prefix: str, name: str, value: str) -> None:
    problem_state.set_values(chosen(problem_state.values(prefix), name, value), prefix)
    problem_state.from_the_start()
