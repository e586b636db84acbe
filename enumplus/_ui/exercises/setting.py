"""The lecturer's tab for choosing an assignment and handing it out."""

import secrets
from collections.abc import Callable

import streamlit as st

from enumplus import _limits
from enumplus._classroom.assignment import Assignment
from enumplus._classroom.kinds import KINDS, NEWEST, USUAL
from enumplus._classroom.moodle import moodle_quiz
from enumplus._classroom.worksheet import printable
from enumplus._errors import InputError
from enumplus._ui.shell.frame import literal, say
from enumplus._ui.shell.kept import kept
from enumplus._ui.shell.link_box import link_box

_FIRST_SEEDS = 1_000_000


def assignment_form() -> Assignment:
    """The seed starts at random: a student who finds this tab must not find the class's key."""
    usual = {"kinds": list(USUAL), "level": 1, "count": len(USUAL), "vary": False}
    usual |= {"seed": secrets.randbelow(_FIRST_SEEDS), "items": "", "target": ""}
    for name, value in usual.items():
        st.session_state.setdefault(f"set_{name}", value)
    st.pills(
        "Kinds, which take turns",
        list(KINDS),
        selection_mode="multi",
        format_func=lambda kind: literal(KINDS[kind].title),
        wrap=True,
        **kept("set_kinds", default="default"),
    )
    with st.container(horizontal=True, vertical_alignment="bottom"):
        st.number_input("Level", 1, 3, width=130, **kept("set_level"))
        st.number_input("Questions", 1, _limits.QUESTIONS, width=130, **kept("set_count"))
        st.number_input("Seed", 0, _limits.SEED, width=160, **kept("set_seed"))
        st.checkbox("Vary by the student’s name", **kept("set_vary"))
    with st.container(horizontal=True):
        st.text_input(
            "Your own items (optional)",
            placeholder="such as 52, 40, 30, 16",
            help="The first question of each kind then has these items.",
            width=276,
            **kept("set_items"),
        )
        st.text_input("Their target", placeholder="such as 69", width=160, **kept("set_target"))
    chosen = {name: st.session_state[f"set_{name}"] for name in usual}
    if not chosen["kinds"]:
        raise InputError("Choose at least one kind.")
    chosen |= {"kinds": ",".join(chosen["kinds"]), "vary": int(chosen["vary"]), "edition": NEWEST}
    return Assignment.from_params({name: value for name, value in chosen.items() if value != ""})


def hand_out(assignment: Assignment, try_it: Callable[[Assignment], None]) -> None:
    """The link, the printable files, and the command that makes a static course."""
    if caution := assignment.caution():
        say(caution)
    link_box("Link for the class", "exercises", assignment.params())
    with st.container(horizontal=True):
        st.button("Practise this set", type="primary", on_click=try_it, args=(assignment,))
        for label, name, make in (
            ("Worksheet", "worksheet.html", lambda: printable(assignment)),
            ("Key", "key.html", lambda: printable(assignment, key=True)),
            ("Moodle quiz", "quiz.xml", lambda: moodle_quiz(assignment)),
        ):
            st.download_button(label, make, name, on_click="ignore")
    say("To need no server, make a site for a course page or an LMS:", "quiet")
    st.code(course_command(assignment), language=None, wrap_lines=True)


def course_command(assignment: Assignment) -> str:
    params = assignment.params()
    flags = (f"--{name}" if name == "vary" else f"--{name} {params[name]}" for name in params)
    return f"enumplus course -o course.zip {' '.join(flags)}"
