"""The lecturer's tab for marking what comes back."""

import streamlit as st

from enumplus import _limits
from enumplus._text import counted
from enumplus._ui.shell import jobs, work
from enumplus._ui.shell.frame import say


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
