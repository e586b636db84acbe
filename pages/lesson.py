"""A guided lesson beside the player."""

import streamlit as st

from enumplus._classroom.lesson import lesson_json, stops
from enumplus._limits import whole_number
from enumplus._ui.shell import frame
from enumplus._ui.shell.player import show_player

with frame.page("lesson") as visit:
    if visit.arriving:
        st.session_state["stop"] = 1
        with frame.reporting():
            st.session_state["stop"] = whole_number(
                "stop", visit.link.get("stop", 1), 1, len(stops())
            )
    show_player(lesson_json(), above=80, key="lesson", step=st.session_state["stop"])
