"""Exercises that mark themselves. An assignment's link leaves out the lecturer's tabs."""

import streamlit as st

from enumplus._classroom.assignment import Assignment
from enumplus._limits import one_of
from enumplus._ui.exercises import card, marking, setting
from enumplus._ui.shell import frame

TABS = {"practise": "Practise", "set": "Choose a set", "marks": "Mark results"}

state = st.session_state
from_another_page = "page" in state


def try_it(assignment: Assignment) -> None:
    card.open_link(assignment.params())
    state["exercise_tab"] = TABS["practise"]


with frame.page("exercises") as visit:
    link = dict(visit.link)
    # A reload on another page ends the session, but the browser's tab knows where it was.
    recall = from_another_page and not link and "exercises" not in state
    if link or "exercises" not in state:
        state["tabbed"] = "tab" in link or not link
        card.open_link(link)
        state["exercise_tab"] = TABS[one_of("tab", link.get("tab", "practise"), TABS)]
    if not state["tabbed"]:
        visit.set_address(card.show_card(above=80), "keep")
    else:
        practise, choose, mark = st.tabs(list(TABS.values()), key="exercise_tab", on_change="rerun")
        if practise.open:
            with practise:
                address = {"tab": "practise"} | card.show_card(above=135)
        elif choose.open:
            address = {"tab": "set"}
            with choose, frame.reporting():
                setting.hand_out(setting.assignment_form(), try_it)
        else:
            address = {"tab": "marks"}
            with mark, frame.reporting():
                marking.marking()
        visit.set_address(address, "recall" if recall else "keep")
