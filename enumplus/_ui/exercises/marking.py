"""The lecturer's tab for marking what comes back."""

from collections.abc import Sequence
from fractions import Fraction

import streamlit as st

from enumplus import _limits
from enumplus._classroom.grading import Group, rounded
from enumplus._classroom.marked import Marked
from enumplus._text import counted
from enumplus._ui.shell import jobs, work
from enumplus._ui.shell.frame import literal, say


def marking() -> None:
    uploads = st.file_uploader(
        "Students’ result files",
        accept_multiple_files=True,
        max_upload_size=_limits.RESULT_BYTES // 2**20,
    )
    files = [(upload.name, upload.getvalue()) for upload in uploads]
    book = jobs.run("Marking", work.gradebook, files) if files else None
    if book is None:
        return
    for name, why in book.damaged:
        say(f"Not marked: {name}: {why}", "error")
    with st.container(horizontal=True, vertical_alignment="center"):
        st.download_button(
            "Download marks", book.to_csv(), "marks.csv", type="primary", on_click="ignore"
        )
        say(f"Marked {counted(len(book.marked), 'file')}.", "quiet")
    groups = book.groups()
    for number, group in enumerate(groups):
        title = f"{group.assignment.label()}: {counted(len(group.students), 'student')}"
        if number:
            with st.expander(literal(f"Another assignment, {title}")):
                _group(group)
        else:
            st.subheader(literal(f"The class, {title}"), anchor=False)
            _group(group)
    if groups:
        _one_student([result for group in groups for result in group.results])


def _group(group: Group) -> None:
    _marks(group.students)
    if aside := [result for result in group.results if result.set_aside]:
        say(f"Set aside, and not in the figures below: {counted(len(aside), 'file')}.")
        _marks(aside)
    for line in group.summary():
        say(line, "quiet")
    rows = [
        f"| {literal(name)} | {students} | {times} | [Show it](.{address}) |"
        for name, students, times, address in group.common_mistakes()
    ]
    if rows:
        head = ["| Commonest mistakes | Students | Times | Step |", "| --- | --: | --: | --- |"]
        st.markdown("\n".join(head + rows))


def _marks(results: Sequence[Marked]) -> None:
    rows = [
        {
            "name": result.progress.name,
            "score": rounded(sum(result.marks, Fraction(0))),
            **{
                f"q{number}": rounded(mark) if firsts else None
                for number, (mark, firsts) in enumerate(
                    zip(result.marks, result.firsts, strict=True), 1
                )
            },
            "file": result.file,
            "flag": result.flag,
        }
        for result in results
    ]
    st.dataframe(rows, placeholder="–")


def _one_student(results: Sequence[Marked]) -> None:
    chosen = st.selectbox(
        "One student’s answers",
        range(len(results)),
        index=None,
        format_func=lambda i: f"{results[i].progress.name or 'No name'} ({results[i].file})",
        placeholder="Choose a student",
        width=420,
    )
    if chosen is None:
        return
    if rows := results[chosen].transcript():
        st.dataframe(rows)
    else:
        say("This file has no answers.", "quiet")
