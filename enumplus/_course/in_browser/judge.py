"""The Your code page: from a student's program to the verdict on it."""

import re
from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction

from enumplus._errors import AmbiguousError, InputError
from enumplus._fields import Fields, read_fields
from enumplus._input.reader import read_target
from enumplus._programs.debugging import debug
from enumplus._programs.judge.inputs import whole_items
from enumplus._scene.run import run_show


def judge(request: Mapping[str, str]) -> dict[str, object]:
    """What assets/course/types.js calls Judged."""
    try:
        call = request["call"].strip() or None
        recorded = debug(request["source"], "program.py", call, *_input(request))
    except AmbiguousError as error:
        raise InputError(f"{error.question} Write them like this: 9, 4, 21.") from None
    except InputError as error:
        if place := re.match(r"program\.py, line (\d+): ", str(error)):
            return {"status": "fault", "message": str(error), "line": int(place[1]), "show": None}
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
    message = re.sub(r"\b(as in|such as) --(call|target) ", r"\1 ", message)
    message = message.replace("with --call", "in --call")
    return re.sub(r"--(call|target)\b", lambda flag: f"the {flag[1].title()} field", message)
