"""What stands beside a question. assets/player/exercises/types.js describes a picture."""

from typing import Any, TypeAlias

from enumplus._classroom.question import Part, Question, Still
from enumplus._scene.scene import Scene
from enumplus._scene.shows import excerpt_of
from enumplus._scene.wording import Phrase

Picture: TypeAlias = dict[str, Any]

# A longer histogram leaves out the sums that no subset has.
_LONGEST_AXIS = 60
_BACK = Phrase(None, 0, "Back at {name}, whose item is {a}. Both its children have returned.")


def picture(question: Question, number: int, *, asking: bool, finished: bool) -> Picture | None:
    """The picture of a part that is open, that was just missed, or that was the last."""
    part = question.parts[number]
    if finished:
        return _explained(part, question)
    # The worked step of a missed part is held back where it would show the next part's answer.
    if not asking and part.shown and part.worked.step < question.parts[number + 1].worked.step:
        return _player(part.worked, quiz=True)
    if question.bars:
        last = max(question.bars)
        sums = range(last + 1) if last <= _LONGEST_AXIS else question.bars
        return {"bars": [[total, question.bars.get(total, 0)] for total in sums]}
    if part.shown and question.suspect:
        return _player(part.shown, unjudged=True) | {"view": {"step": 1, "plain": True}}
    return part.shown and _player(part.shown, quiz=True, back=part.back)


def _explained(part: Part, question: Question) -> Picture:
    shown = _player(part.worked, unjudged=question.suspect)
    if question.suspect:
        verdict = {"status": "fault", "step": part.worked.step, "message": ""}
        shown["show"]["runs"][0]["verdict"] = verdict
    return shown


def _player(
    still: Still, *, quiz: bool = False, unjudged: bool = False, back: bool = False
) -> Picture:
    show = excerpt_of(still.recording, still.step, unjudged=unjudged)
    (scene,) = show["runs"]
    if quiz:
        for row in scene["search"]["rows"]:
            row["bars"] |= {"sums": [], "counts": [], "heights": []}
    if back:
        _go_back_up(scene)
    view = {"step": still.step + back, "plain": True, "quiz": quiz, "animate": True}
    return {"show": show, "view": view}


def _go_back_up(scene: Scene) -> None:
    """Add a step at the last node's parent, which has yet to say what it returns."""
    scene["stepNode"].append(scene["nodes"]["parent"][scene["stepNode"][-1]])
    scene["stepPhrase"].append(len(scene["phrases"]))
    scene["phrases"].append(_BACK._asdict())
