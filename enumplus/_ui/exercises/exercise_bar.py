"""The student's row above a question: which one, the score, and handing in."""

import streamlit as st

from enumplus import _limits
from enumplus._classroom.assignment import clean_name
from enumplus._classroom.progress import Progress
from enumplus._ui.shell.frame import say
from enumplus._ui.shell.kept import kept


def name_field(progress: Progress) -> None:
    """Where questions vary by name, the name is fixed by the first answer."""

    def rename() -> None:
        progress.name = clean_name(st.session_state["name"][: _limits.NAME_CHARACTERS])

    st.text_input(
        "Your name",
        max_chars=_limits.NAME_CHARACTERS,
        disabled=progress.assignment.vary and any(progress.answers),
        width=320,
        **kept("name", rename),
    )


def exercise_bar(progress: Progress) -> int:
    """Show the row, and return the index of the chosen question."""
    count, level = progress.assignment.count, progress.assignment.level
    finished = [i for i in range(count) if progress.answers[i] and progress.open_part(i) is None]
    with st.container(horizontal=True, vertical_alignment="center"):
        st.segmented_control(
            "Question",
            range(count),
            format_func=lambda i: str(i + 1),
            required=True,
            wrap=True,
            label_visibility="collapsed",
            **kept("question", default="default"),
        )
        score = f"{round(float(progress.score()), 2):g}"
        say(
            f"Level {level} · {len(finished)} finished · Score {score} of {count}",
            "quiet",
        )
        with st.popover("Hand in"):
            name_field(progress)
            file_name = f"result-{''.join(filter(str.isalnum, progress.name)) or 'enumplus'}.json"
            # A callable is read at the click, after a name that was just typed has arrived.
            st.download_button(
                "Download my result", progress.to_file, file_name, type="primary", on_click="ignore"
            )
    return int(st.session_state["question"])
