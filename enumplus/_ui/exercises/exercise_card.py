"""One question: its prompt and answer field, feedback, and the player beside them."""

import streamlit as st

from enumplus._classroom.kinds import KINDS
from enumplus._classroom.progress import Progress, is_closed, is_right, mistake_in
from enumplus._classroom.question import Question, Still
from enumplus._errors import InputError
from enumplus._export.html import fill
from enumplus._scene.shows import encode, excerpt_of
from enumplus._ui.shell.frame import literal, say
from enumplus._ui.shell.player import show_player
from enumplus._ui.shell.plots import counts_figure, show_plot

_ABOVE_PLAYER = 185


def question_card(progress: Progress, index: int) -> None:
    """A wrong answer gets feedback, a second also a hint, and a third the worked step."""
    question, number = progress.question(index), progress.open_part(index)
    review = st.session_state["review"]
    reviewing = review is not None and review[0] == index
    still: Still | None
    card, picture = st.columns([3, 7], gap="medium")
    with card.container(gap="xsmall", key="card"):
        st.markdown(f"#### {literal(KINDS[progress.assignment.kind(index)].title)}")
        st.markdown(literal(question.text))
        if number is None or reviewing:
            number = review[1] if reviewing else len(question.parts) - 1
            _outcome(progress, index, number)
            still, asking = question.parts[number].worked, False
        else:
            _ask(progress, index, number)
            still, asking = question.parts[number].shown, True
    with picture:
        _picture(question, still, asking=asking, finished=progress.open_part(index) is None)
    has_picture = bool(still or question.bars)
    with (card if has_picture else picture).expander("The rules", expanded=not has_picture):
        st.html(fill("rules.html.jinja"))


def _picture(question: Question, still: Still | None, *, asking: bool, finished: bool) -> None:
    if question.bars and asking:
        alt = "Subsets by sum: " + ", ".join(f"{s}: {n}" for s, n in question.bars.items())
        show_plot(counts_figure(question.bars), alt, 340)
    elif still:
        suspect = question.suspect and asking
        show = excerpt_of(still.recording, still.step, unjudged=question.suspect)
        show_player(
            encode(show),
            above=_ABOVE_PLAYER,
            step=1 if suspect else still.step,
            plain=True,
            quiz=not finished and not suspect and not question.bars,
            animate=not suspect,
        )


def _ask(progress: Progress, index: int, number: int) -> None:
    parts = progress.question(index).parts
    part, tries = parts[number], progress.tries(index, number)
    key = f"answer {hash(progress.assignment)} {index} {number}"
    st.markdown(f"**{literal(part.prompt)}**")
    if part.form == "one":
        with st.container(horizontal=True, gap="xsmall"):
            for choice in part.choices:
                st.button(
                    choice,
                    f"choice {choice}",
                    on_click=_submit,
                    args=(progress, index, number, choice),
                )
    else:
        with st.form(key, border=False):
            if part.form == "several":
                st.pills(
                    "Pick all that apply", part.choices, selection_mode="multi", key=f"{key} given"
                )
            else:
                st.text_input(
                    "Your answer", placeholder=part.example, autocomplete="off", key=f"{key} given"
                )
            args = (progress, index, number, f"{key} given")
            st.form_submit_button("Check", type="primary", on_click=_submit_field, args=args)

    if unreadable := st.session_state.pop("unreadable", None):
        say(f"{unreadable} That did not count as a try.", "error")
    elif tries:
        say(mistake_in(part, tries[-1] or "") or "", "error")
    elif number and is_right(parts[number - 1], progress.tries(index, number - 1)[-1]):
        say(f"Right: {parts[number - 1].answer}.", "right")
    if len(tries) > 1:
        say(f"Hint: {part.hint}")
    if st.button("Show the answer…", type="tertiary"):
        _confirm_reveal(progress, index, number)


@st.dialog("Show the answer?")
def _confirm_reveal(progress: Progress, index: int, number: int) -> None:
    st.write("This part will then earn no mark.")
    with st.container(horizontal=True):
        if st.button("Show it"):
            _submit(progress, index, number, None)
            st.rerun()
        if st.button("Keep trying", type="primary"):
            st.rerun()


def _submit_field(progress: Progress, index: int, number: int, key: str) -> None:
    given = st.session_state[key]
    _submit(progress, index, number, given if isinstance(given, str) else " ".join(given))


def _submit(progress: Progress, index: int, number: int, answer: str | None) -> None:
    if progress.open_part(index) != number:
        return  # the second half of a double click
    try:
        progress.submit(index, answer)
    except InputError as error:
        st.session_state["unreadable"] = str(error)
        return
    part = progress.question(index).parts[number]
    if is_closed(part, progress.tries(index, number)) and not is_right(part, answer):
        st.session_state["review"] = (index, number)


def _outcome(progress: Progress, index: int, number: int) -> None:
    parts = progress.question(index).parts
    part = parts[number]
    last = progress.tries(index, number)[-1]
    st.markdown(f"**{literal(part.prompt)}**")
    if is_right(part, last):
        say(f"Right: {last}. {part.reason}", "right")
    else:
        if last is not None:
            say(mistake_in(part, last) or "", "error")
        say(f"The answer is {part.answer}. {part.reason or 'The player shows that step.'}")

    if progress.open_part(index) is not None:
        st.button(
            "Continue", type="primary", on_click=st.session_state.update, kwargs={"review": None}
        )
        return
    right = progress.mark(index) * len(parts)
    say(f"Finished: {right} of {len(parts)} right at the first try.", "quiet")
    count = progress.assignment.count
    later = ((index + ahead) % count for ahead in range(1, count))
    following = next((i for i in later if progress.open_part(i) is not None), None)
    if following is None:
        say("That was the last question. Hand in gives you your result file.")
    else:
        changes = {"review": None, "question": following}
        st.button("Next question", type="primary", on_click=st.session_state.update, kwargs=changes)
