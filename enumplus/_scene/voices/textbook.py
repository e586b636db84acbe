"""What is said of every textbook algorithm: the question, the answer and what was left out."""

from abc import abstractmethod
from collections.abc import Sequence
from functools import cache
from typing import Any

from enumplus._run.recorded import Recorded, Step
from enumplus._scene import wording
from enumplus._scene.answer import ITEMS_IN_ANSWER
from enumplus._scene.run_answer import answer_of_run, work_in_words
from enumplus._scene.voices.voice import Voice
from enumplus._scene.wording import Phrase
from enumplus._text import amount, counted, listing, number
from enumplus._textbook.recording import problem_of, settings_of
from enumplus._textbook.settings import arranged

_ITEMS_NAMED = 6
_CHARACTERS_NAMED = 48


class TextbookVoice(Voice):
    """Items count from 1, as rows and levels do. Numbers are those searched, with their point."""

    def __init__(self, recorded: Recorded) -> None:
        super().__init__(recorded)
        assert recorded.textbook
        self.book, self.settings = recorded.textbook, settings_of(recorded)
        self.problem = arranged(problem_of(recorded), self.settings)
        self.n, self.target = len(self.problem.items), self.amount(self.problem.target)
        self.said = cache(self.say)

    @abstractmethod
    def say(self, why: str, i: int) -> Phrase:
        """The wording of a case at a level or row."""

    def title(self) -> str:
        given, target = self.problem.given, number(self.problem.given_target)
        return f"{self.settings.title}: ⟨{listing(given)}⟩, target {target}"

    def question(self) -> Phrase:
        return wording.question(self.problem)

    def complete(self, scene: dict[str, Any], steps: Sequence[Step]) -> None:
        scene |= {
            "title": self.settings.title,
            "words": wording.WORDS | {"looks": {}},
            "answer": answer_of_run(self.recorded, ITEMS_IN_ANSWER),
            "notice": " ".join(self.notes(len(steps))),
            "cut": self.book.cut,
        }

    def notes(self, steps: int) -> list[str]:
        problem, notes = self.problem, []
        if self.book.cut:
            work = work_in_words(self.book.work, self.settings.algorithm)
            more = "at least " * (not self.book.complete and bool(self.recorded.nodes))
            notes.append(
                f"This replays the first {counted(steps, 'step')} of a run of {more}{work}. "
                "The last gives the answer."
            )
        if problem.raised_by:
            notes.append(
                f"Negative items are drawn as positive, with the target raised to {self.target}: "
                "to take one is to leave it out."
            )
        if zeros := len(problem.given) - self.n:
            notes.append(f"{counted(zeros, 'zero')} set aside.")
        return notes

    def amount(self, value: int) -> str:
        return amount(value, self.problem.places)

    def item(self, i: int) -> str:
        return self.amount(self.problem.items[i - 1])

    def marked(self, i: int) -> str:
        """An item for a heading, which shows if it was given as negative."""
        return f"|−{self.item(i)}|" if self._is_negative(i) else self.item(i)

    def _is_negative(self, i: int) -> bool:
        return self.problem.given[self.problem.positions[i - 1]] < 0

    def move(self, verb: str, i: int) -> str:
        """Such as "take 7", and what that means for an item that was given as negative."""
        if not self._is_negative(i):
            return f"{verb} {self.item(i)}"
        fate = "goes out" if verb.lower() == "take" else "stays in"
        return f"{verb} {self.item(i)} (−{self.item(i)} {fate})"

    def items(self, first: int, last: int, which: str) -> str:
        """Some items as a set, or else as "the first 9 items"."""
        count = last - first + 1
        text = ", ".join(map(self.item, range(first, last + 1)[:_ITEMS_NAMED]))
        if count > _ITEMS_NAMED or (count > 1 and len(text) > _CHARACTERS_NAMED):
            return f"the {which} {count:,} items"
        return f"{{{text}}}"
