"""What stands beside a question. assets/player/exercises/types.js describes a picture."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, TypeAlias

from enumplus._classroom.question import Part, Question, Still, TreeBoard, Trial
from enumplus._run.recorded import Judgement, Recorded, count_steps
from enumplus._scene.run import run_show
from enumplus._scene.scene import Scene
from enumplus._scene.shows import excerpt_of
from enumplus._scene.wording import Phrase
from enumplus._trace.recording import Recording

Picture: TypeAlias = dict[str, Any]

# A longer histogram leaves out the sums that no subset has.
_LONGEST_AXIS = 60
_BACK = Phrase(None, 0, "Back at {name}, whose item is {a}. Both its children have returned.")


def while_asking(question: Question, part: Part, tries: Sequence[str | None]) -> Picture | None:
    """Nothing in it tells the answer to this part, or to a later one."""
    if part.board:
        return {"tree" if isinstance(part.board, TreeBoard) else "table": part.board._asdict()}
    if part.trial:
        last = tries[-1] if tries else None
        return _trial(part.trial(last)) if last else {"code": question.code.splitlines()}
    if question.scratch:
        return {"scratch": question.scratch._asdict()}
    if question.bars:
        end = max(question.bars)
        sums = range(end + 1) if end <= _LONGEST_AXIS else question.bars
        return {"bars": [[total, question.bars.get(total, 0)] for total in sums]}
    if not (part.shown and isinstance(run := part.shown.recording, Recording)):
        return None
    if question.suspect:
        return _excerpt(run, part.shown.step, unjudged=True) | {"view": {"step": 1, "plain": True}}
    return _excerpt(run, part.shown.step, quiz=True, back=part.back)


def once_missed(question: Question, number: int) -> Picture | None:
    """The answer to a part that is not the last, unless it would show the next part's too."""
    part, following = question.parts[number : number + 2]
    asked = while_asking(question, part, ())
    match part.worked, following.worked:
        case Still(Recording() as run, step), Still(_, later) if part.shown and step < later:
            return _excerpt(run, step, quiz=True)
    return asked | {"answer": part.answer} if asked and part.board else asked


def explaining(question: Question, shown: Still | Trial) -> Picture:
    """A step of a question that is finished."""
    if isinstance(shown, Trial):
        return _trial(shown)
    run, step = shown
    if isinstance(run, Recorded):
        return {"show": run_show(run), "view": {"step": step, "plain": True}}
    picture = _excerpt(run, step, unjudged=question.suspect)
    if question.suspect:
        picture["show"]["runs"][0]["verdict"] = {"status": "fault", "step": step, "message": ""}
    return picture


def _trial(trial: Trial) -> Picture:
    """The run opens at its first false step, or else at its end."""
    from enumplus._programs.debugging import replay_on  # slow to load in a browser

    # How the program was started and read is no news to someone who has just read it.
    run = replace(replay_on(*trial), meaning="", started="")
    if run.judgement.status == "correct":
        run = replace(run, judgement=Judgement("correct", "The program gets this input right."))
    step = run.judgement.step or count_steps(run)
    return {"show": run_show(run), "view": {"step": step, "plain": True, "code": True}}


def _excerpt(
    run: Recording, step: int, *, quiz: bool = False, unjudged: bool = False, back: bool = False
) -> Picture:
    show = excerpt_of(run, step, unjudged=unjudged)
    (scene,) = show["runs"]
    if quiz:
        for row in scene["search"]["rows"]:
            row["bars"] |= {"sums": [], "counts": [], "heights": []}
    if back:
        _go_back_up(scene)
    view = {"step": step + back, "plain": True, "quiz": quiz, "animate": True}
    return {"show": show, "view": view}


def _go_back_up(scene: Scene) -> None:
    """Add a step at the last node's parent, which has yet to say what it returns."""
    scene["stepNode"].append(scene["nodes"]["parent"][scene["stepNode"][-1]])
    scene["stepPhrase"].append(len(scene["phrases"]))
    scene["phrases"].append(_BACK._asdict())
