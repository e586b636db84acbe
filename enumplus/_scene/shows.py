"""What the player is handed: the scene of one run."""

import json
from dataclasses import dataclass, replace
from typing import IO, Any, Self, TypeAlias

from enumplus import _limits
from enumplus._check.checker import Verdict
from enumplus._problem.problem import Problem
from enumplus._scene.scene import Scene, build_scene, judge, replay_steps
from enumplus._search.options import Options
from enumplus._trace import format as trace_format
from enumplus._trace.recording import Recording, no_collection, record
from enumplus._trace.tree import Tree

Show: TypeAlias = dict[str, Any]

# A search of ours with more steps than this is sent in brief.
_LONG = 1_000


@dataclass(frozen=True)
class Part:
    """The first steps of a search, with the verdict on all of it.

    `checked` is what `judge` said before any cut, and `None` for our solver's own run.
    """

    recording: Recording
    checked: tuple[Verdict, str] | None

    @classmethod
    def of(cls, recording: Recording) -> Self:
        """A whole recording, or one that our solver has just made."""
        return cls(recording, None if recording.result else judge(recording, recording.events))

    @classmethod
    def of_search(cls, problem: Problem, options: Options) -> Self:
        """Search within the app's budget, and keep as much as a replay holds."""
        steps = replay_steps(problem, brief=True)
        return cls.of(record(problem, within_budget(problem, options), steps))

    @classmethod
    def of_file(cls, stream: IO[bytes]) -> Self:
        """As much of a trace file as a replay holds."""
        head, _ = trace_format.scan(stream)
        stream.seek(0)
        recording = trace_format.read(stream, replay_steps(head.problem))
        if not recording.omitted:
            return cls.of(recording)
        stream.seek(0)
        return cls(recording, judge(*trace_format.scan(stream)))

    @property
    def steps(self) -> int:
        """How many steps the whole search has."""
        return len(self.recording.events) + self.recording.omitted

    @property
    def fault(self) -> int | None:
        """The first false step, which may lie past this part."""
        return self.checked[0].step if self.checked and self.checked[0].status == "fault" else None

    def first(self, steps: int | None) -> Self:
        """No more than this many steps."""
        events = self.recording.events[:steps]
        shorter = replace(self.recording, events=events, omitted=self.steps - len(events))
        return replace(self, recording=shorter)

    def within_limit(self, *, brief: bool = False) -> Self:
        """No more steps than a replay holds."""
        return self.first(replay_steps(self.recording.problem, brief=brief))

    def scene(self, tree: Tree | None = None, *, if_cut: str | None = None) -> Scene:
        """`if_cut` takes the place of the scene's own words on the steps that it lacks."""
        if if_cut is None or not self.recording.omitted:
            return build_scene(self.recording, tree, checked=self.checked)
        scene = build_scene(replace(self.recording, omitted=0), tree, checked=self.checked)
        return scene | {"cut": True, "notice": f"{if_cut} {scene['notice']}".strip()}

    def fault_note(self) -> str:
        """The first false step in words, if there is one."""
        if not (self.checked and self.fault):
            return ""
        problem = self.recording.problem
        units = f" (in units of {problem.unit})" if problem.places else ""
        return f"Step {self.fault:,} is false{units}. {self.checked[0].message}"


def within_budget(problem: Problem, options: Options) -> Options:
    """The options with no more expansions than the app allows for numbers of this length."""
    most = _limits.scaled_for(_limits.APP_EXPANSIONS, sum(problem.items))
    return replace(options, max_expansions=min(options.max_expansions, most))


def encode(show: object) -> str:
    """Compact JSON that is safe inside a script element."""
    return json.dumps(show, separators=(",", ":")).replace("<", "\\u003c")


def replay_of(run: Recording | Part) -> Show:
    """The replay of a run, cut to the steps that a replay holds."""
    part = run if isinstance(run, Part) else Part.of(run)
    brief = bool(part.recording.result) and part.steps > _LONG
    part = part.within_limit(brief=brief)
    with no_collection():
        return {"runs": [build_scene(part.recording, checked=part.checked, brief=brief)]}


def excerpt_of(recording: Recording, step: int, *, unjudged: bool = False) -> Show:
    """A recording up to a step, with nothing in it that tells what comes later."""
    so_far = replace(recording, events=recording.events[:step], result=None)
    return {"runs": [build_scene(so_far, checked=(None, ""), unjudged=unjudged)]}
