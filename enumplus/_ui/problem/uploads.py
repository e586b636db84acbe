"""The Open menu: items from a file, or a trace to replay and check."""

import streamlit as st

from enumplus import _limits
from enumplus._errors import AmbiguousError, InputError
from enumplus._fields import answers_of, read_upload
from enumplus._files import check_size
from enumplus._input.reader import is_workbook
from enumplus._text import quoted
from enumplus._ui.problem import preview, problem_state
from enumplus._ui.problem.choices import ask
from enumplus._ui.shell import jobs, work
from enumplus._ui.shell.frame import say

_LIGHT_BYTES = 100_000


def open_menu(*, traces: bool) -> None:
    with st.popover("Open", key="open_menu", on_change="rerun"):
        st.file_uploader(
            "Items, from text, CSV, TSV, JSON or xlsx",
            key=_key("items"),
            max_upload_size=_limits.APP_ITEM_FILE_BYTES // 2**20,
            on_change=_receive,
            args=("items",),
            width=340,
        )
        if traces:
            label = "A trace to replay and check, or a saved run"
            st.file_uploader(
                label, key=_key("trace"), on_change=_receive, args=("trace",), width=340
            )


def _key(what: str) -> str:
    return f"upload {what} {st.session_state.get('uploads', 0)}"


def _receive(what: str) -> None:
    upload = st.session_state[_key(what)]
    if upload is None:
        return
    if what == "trace":
        problem_state.open_trace(work.TraceFile(upload.name, upload.getvalue()))
    else:
        st.session_state.update(items_file=(upload.name, upload.getvalue()), file_hints={})
    # New keys empty the uploaders, so that a mended file of the same name can follow.
    st.session_state.update(uploads=st.session_state.get("uploads", 0) + 1, open_menu=False)


def take_up_files() -> None:
    """Move an uploaded file's items into the field, once it is clear how to read them."""
    if not (pending := st.session_state.get("items_file")):
        return
    name, data = pending
    try:
        check_size(len(data), _limits.APP_ITEM_FILE_BYTES)
        is_light = len(data) < _LIGHT_BYTES and not is_workbook(data)
        answers = answers_of(preview.typed_fields()._replace(hints=st.session_state["file_hints"]))
        read = jobs.run("Reading the file", read_upload, data, answers, light=lambda: is_light)
        if read:
            notes = [f"from {quoted(name)}", *read.notes_for(read.target)]
            problem_state.use_items(read.items, read.target, "; ".join(notes))
            preview.keep_file(name, data, answers)
    except AmbiguousError as error:
        ask(name, error, "file_hints")
        st.button("Forget this file", on_click=st.session_state.pop, args=("items_file",))
        return
    except InputError as error:
        say(f"{name}: {error}", "error")
    del st.session_state["items_file"]
