"""Setting an assignment, printing it, and marking what comes back."""

import streamlit as st

from enumplus import _limits
from enumplus._classroom.assignment import Assignment
from enumplus._classroom.kinds import KINDS
from enumplus._classroom.worksheet import moodle_quiz, printable
from enumplus._errors import InputError
from enumplus._text import counted
from enumplus._ui.exercises.card import open_link
from enumplus._ui.shell import jobs, work
from enumplus._ui.shell.frame import literal, say
from enumplus._ui.shell.link_box import link_box


def assignment_form(current: Assignment) -> Assignment:
    kinds = st.pills(
        "Kinds, which take turns",
        list(KINDS),
        selection_mode="multi",
        default=list(dict.fromkeys(current.kinds)),
        format_func=lambda kind: literal(KINDS[kind].title),
    )
    with st.container(horizontal=True, vertical_alignment="bottom"):
        level = st.number_input("Level", 1, 3, current.level, width=130)
        count = st.number_input("Questions", 1, _limits.QUESTIONS, current.count, width=130)
        seed = st.number_input("Seed", 0, _limits.SEED, current.seed, width=160)
        vary = st.checkbox("Vary by the student’s name", current.vary)
    if not kinds:
        raise InputError("Choose at least one kind.")
    return Assignment(tuple(kinds), level, count, seed, vary)


def hand_out(assignment: Assignment, first_tab: str) -> None:
    """The link and the printable files."""

    def practise() -> None:
        open_link(assignment.params())
        st.session_state["exercise_tab"] = first_tab

    link_box("Link for the class", "exercises", assignment.params())
    with st.container(horizontal=True):
        st.button("Practise this set", type="primary", on_click=practise)
        for label, name, make in (
            ("Worksheet", "worksheet.html", lambda: printable(assignment)),
            ("Key", "key.html", lambda: printable(assignment, key=True)),
            ("Moodle quiz", "quiz.xml", lambda: moodle_quiz(assignment)),
        ):
            st.download_button(label, make, name, on_click="ignore")


def marking() -> None:
    uploads = st.file_uploader(
        "Students’ result files",
        accept_multiple_files=True,
        max_upload_size=_limits.RESULT_BYTES // 2**20,
    )
    book = (
        jobs.run("Marking", work.gradebook, [(u.name, u.getvalue()) for u in uploads])
        if uploads
        else None
    )
    if book is None:
        return
    for name, why in book.damaged:
        say(f"Not marked: {name}: {why}", "error")
    for line in [f"Marked {counted(len(book.marked), 'file')}.", *book.summary()]:
        say(line, "quiet")
    header, *rows = book.table()
    st.download_button(
        "Download marks", book.to_csv(), "marks.csv", type="primary", on_click="ignore"
    )
    st.dataframe([dict(zip(header[:-3], row, strict=False)) for row in rows[: len(book.marked)]])
