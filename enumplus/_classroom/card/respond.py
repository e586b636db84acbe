"""One function from what a student did to what the card shows next.

It keeps nothing between calls. assets/player/exercises/types.js describes a request and a view.
"""

import hashlib
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from enumplus import _limits
from enumplus._classroom.assignment import Assignment, clean_name
from enumplus._classroom.card.place import Place
from enumplus._classroom.card.report import report
from enumplus._classroom.card.review import review_view
from enumplus._classroom.card.views import Json, note, overview, question_view, turn_of
from enumplus._classroom.kinds import KINDS
from enumplus._classroom.progress import Progress, is_closed, is_right
from enumplus._errors import InputError
from enumplus._text import quoted


def respond(request: Mapping[str, Any]) -> Json:
    """The next view. Raises InputError only if the link names no assignment."""
    link, saved = request["link"], request.get("saved") or ""
    assignment = Assignment.from_link(link)
    visit = _Visit(Place(Progress(assignment)))
    try:
        visit.place = Place.of(assignment, link)
    except InputError as error:
        visit.notices.append(note("error", str(error)))
    is_ours = visit.resume(saved, at_its_question="q" not in link)
    if copy := request.get("copy"):
        with suppress(InputError):
            visit.place.restore(Place.from_saved(assignment, copy))
    before = visit.place.progress.to_file()
    try:
        if practice := request.get("practice"):
            visit.practice = Place.of(Assignment.from_link(practice), practice)
        visit.act(request.get("action") or {"type": "open"})
    except InputError as error:
        visit.notices.append(note("error", str(error)))
    # Looking at someone else's link must not wipe out what this device holds.
    if is_ours or request.get("lms") or visit.place.progress.to_file() != before:
        saved = visit.place.saved(request.get("room") or _limits.LINK_CHARACTERS)
    marks = report(visit.place.progress) if request.get("lms") else None
    return visit.view() | {"saved": saved, "report": marks}


@dataclass
class _Visit:
    """`practice` is an unmarked question that stands in front of the assignment's."""

    place: Place
    practice: Place | None = None
    notices: list[Json] = field(default_factory=list)
    resumed: bool = False
    refusal: str = ""
    missed: int | None = None
    review: Json | None = None
    file: Json | None = None

    def resume(self, saved: str, *, at_its_question: bool) -> bool:
        """Take up saved progress, and say whether it may be replaced."""
        progress = self.place.progress
        was_blank = not any(progress.answers)
        with suppress(InputError):
            earlier = Place.from_saved(progress.assignment, saved)
            if not self.place.take_up(earlier):
                return False
            self.resumed = was_blank and bool(any(progress.answers) or earlier.progress.name)
            if at_its_question:
                self.place.index = earlier.index
        return True

    def act(self, action: Mapping[str, Any]) -> None:
        progress = self.place.progress
        self.resumed &= action["type"] == "open"
        match action:
            case {"type": "answer", "turn": str(turn), "answer": str() | None as answer}:
                self._answer(turn, answer)
            case {"type": "go", "index": index}:
                last = progress.assignment.count - 1
                self.place.index = _limits.whole_number("The question", index, 0, last)
                self.practice = None
            case {"type": "practise", "kind": kind, "level": level, "seed": seed}:
                self.practice = Place(Progress(Assignment.practice(kind, level, seed)))
            case {"type": "review", "entry": entry}:
                self.review, self.practice = review_view(progress, entry), None
            case {"type": "name", "name": name}:
                self._rename(name)
            case {"type": "hand-in", "name": name}:
                self._rename(name)
                letters = "".join(filter(str.isalnum, progress.name)) or "enumplus"
                self.file = {"name": f"result-{letters}.json", "text": progress.to_file().decode()}
            case {"type": "restart"}:
                self.place, self.practice = Place(Progress(progress.assignment)), None

    def _rename(self, given: object) -> None:
        progress = self.place.progress
        if not (name := clean_name(given)):
            raise InputError("Type your name first.")
        if not progress.is_name_fixed():
            progress.name = name

    def _answer(self, turn: str, answer: str | None) -> None:
        place = self.practice or self.place
        progress, index = place.progress, place.index
        number = progress.open_part(index)
        # An answer counts only for the try that the student was looking at.
        if number is None or turn != turn_of(progress, index):
            return
        if answer in progress.tries(index, number):
            self.refusal = f"You have tried {quoted(answer)} already."
            return
        try:
            progress.submit(index, answer)
        except InputError as error:
            self.refusal = str(error)
            return
        part = progress.question(index).parts[number]
        if is_closed(part, progress.tries(index, number)) and not is_right(part, answer):
            self.missed = number

    def view(self) -> Json:
        progress, shown = self.place.progress, self.practice or self.place
        needs_name = shown.progress.assignment.vary and not progress.name
        assignment = repr(sorted(progress.assignment.params().items()))
        return overview(progress, self.place.index) | {
            "key": hashlib.sha256(assignment.encode()).hexdigest()[:16],
            "link": self.place.link(),
            "practice": self.practice and self.practice.link(),
            "question": None
            if needs_name
            else question_view(shown.progress, shown.index, self.missed, self.refusal),
            "notices": self.notices,
            "resumed": self.resumed,
            "file": self.file,
            "kinds": {name: kind.title for name, kind in KINDS.items()},
            "review": self.review,
        }
