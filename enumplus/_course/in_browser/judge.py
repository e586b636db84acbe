"""The Your code page: from a student's program to the verdict on it."""

import re
from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from typing import get_args

from enumplus._errors import AmbiguousError, InputError
from enumplus._fields import Fields, read_fields
from enumplus._input.reader import read_target
from enumplus._programs.debugging import debug
from enumplus._programs.judge.forms import Answer
from enumplus._programs.judge.inputs import whole_items
from enumplus._scene.run import run_show

_COMPILED = re.compile(r"(?m)^\s*(#include\s*[<\"]|public (class|static|boolean|int) .*[{)]\s*$)")
_FIELDS = {"call": "Call", "target": "Target", "stdin": "Input", "answer": "Answer"}


def judge(request: Mapping[str, str]) -> dict[str, object]:
    """What assets/course/types.js calls Judged."""
    if _COMPILED.search(request["source"]):
        raise InputError(
            "This page runs Python. For C, C++ and Java, run enumplus debug on your own computer."
        )
    try:
        call, stdin = (request.get(name, "").strip() or None for name in ("call", "stdin"))
        answer = next((each for each in get_args(Answer) if each == request.get("answer")), None)
        recorded = debug(request["source"], "program.py", call, *_input(request), stdin, answer)
    except AmbiguousError as error:
        raise InputError(f"{error.question} Write them like this: 9, 4, 21.") from None
    except InputError as error:
        if place := re.match(r"program\.py, line (\d+): ", str(error)):
            status = "unjudged" if "Python 2" in str(error) else "fault"
            message = re.sub(r", or if it reads .*", ".", str(error))
            return {"status": status, "message": message, "line": int(place[1]), "show": None}
        raise InputError(_for_the_page(str(error))) from None
    judgement = replace(recorded.judgement, message=_for_the_page(recorded.judgement.message))
    has_steps = recorded.nodes or recorded.accesses
    return {
        "status": judgement.status,
        "message": judgement.message,
        "line": judgement.line,
        "show": run_show(replace(recorded, judgement=judgement)) if has_steps else None,
    }


def _input(request: Mapping[str, str]) -> tuple[list[int] | None, Fraction | None]:
    fields = Fields(request["items"].strip(), request["target"].strip(), {})
    if not fields.items:
        if fields.target:
            raise InputError("There is a target but no items. Give both, or neither for a hunt.")
        return None, None
    read = read_fields(fields)
    target = read_target(fields.target, read) if fields.target else read.target
    return whole_items(read.items), None if target is None else Fraction(target)


def _for_the_page(message: str) -> str:
    """The page has fields where the command has flags."""
    message = re.sub(r"\bas in --(call|stdin) ", r"in --\1, as in ", message)
    message = re.sub(r"\b(as in|such as) --target ", r"\1 ", message)
    message = re.sub(r"with --answer [a-z, ]+", "in --answer", message)
    message = message.replace("with --call", "in --call")
    return re.sub(
        r"--(call|target|stdin|answer)\b", lambda f: f"the {_FIELDS[f[1]]} field", message
    )
