"""Three lectures, stop by stop, beside the player."""

import streamlit as st

from enumplus._classroom.lectures.unit import check_place, unit
from enumplus._scene.shows import encode
from enumplus._ui.shell import frame
from enumplus._ui.shell.player import show_player

with frame.page("lesson") as visit:
    # The lesson reads its place from the address itself, and starts afresh if that names none.
    with frame.reporting():
        check_place(visit.link)
    if visit.arriving or "lesson_json" not in st.session_state:
        st.session_state["lesson_json"] = encode(unit(visit.link))
    show_player(st.session_state["lesson_json"], above=80, key="lesson")
