"""Exercises that mark themselves, and the lecturer's tools."""

import streamlit as st

from enumplus._ui.exercises import exercise_state, lecturer
from enumplus._ui.exercises.exercise_bar import exercise_bar, name_field
from enumplus._ui.exercises.exercise_card import question_card
from enumplus._ui.shell import frame

TABS = ("Practise", "Choose a set", "Mark results")

with frame.page("exercises") as visit:
    with st.container():
        progress = exercise_state.start(visit)
    exercise_state.keep_in_address(visit, progress)
    practise, choose, mark = st.tabs(TABS, key="exercise_tab", on_change="rerun")
    if practise.open:
        with practise.container(gap="xsmall"):
            if progress.assignment.vary and not progress.name:
                frame.say("Each student gets different questions. Type your name to get yours.")
                name_field(progress)
            else:
                question_card(progress, exercise_bar(progress))
    if choose.open:
        with choose, frame.reporting():
            lecturer.hand_out(lecturer.assignment_form(progress.assignment), TABS[0])
    if mark.open:
        with mark, frame.reporting():
            lecturer.marking()
