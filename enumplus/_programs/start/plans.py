"""How to run a program, in the order of docs/own-search.md: typed input, its example, a call."""

import re
from dataclasses import dataclass, replace

from enumplus._errors import InputError
from enumplus._programs.facts import Function, Outline, Site
from enumplus._programs.language import Program, Start
from enumplus._programs.start import layouts
from enumplus._programs.start.calls import entries, guesses, required
from enumplus._programs.start.examples import Example, examples, numbers_of, trials
from enumplus._programs.start.keyboard import PROBE, layouts_for
from enumplus._programs.start.names import HALVING
from enumplus._text import quoted

STDIN = layouts.EXAMPLE

_AMOUNT = re.compile(r"[(,]\s*([2-9]|[1-9][0-9]+)\s*[,)]")


@dataclass(frozen=True)
class Plan:
    """One solver, with the `starts` that only its results can tell apart.

    `name` is its function, or "" for the whole file. If the file calls it a second time, `again`
    is that run.
    """

    name: str
    starts: tuple[Start, ...]
    again: Start | None = None


def call_flag(program: Program) -> str:
    """An example of the flag, in the program's language."""
    count = "len(items)" if program.language == "python" else "n"
    return f'--call "has_sum(items, {count}, target)"'


def _roles(start: Start) -> set[str]:
    words = re.findall(r"(?<![\w.])[a-z]+\b(?!\s*=[^=])", f"{start.layout} {start.call}")
    return {*words, *(role for _, role in start.example)}


def halves(start: Start) -> bool:
    """With no target, the problem is equal partition."""
    return "target" not in _roles(start)


def halves_itself(start: Start) -> bool:
    return halves(start) and "sum" in _roles(start)


def subject(start: Start) -> str:
    """What gives the answer."""
    if start.call or not start.site:
        return start.call or "the program"
    roles = {constant: role for constant, role in start.example if not constant.name}
    if not roles.keys() & set(start.site.arguments):
        return start.site.text
    # Its text has the author's numbers, which are not those of our run.
    arguments = (roles.get(c, c.name or str(c.value)) if c else "…" for c in start.site.arguments)
    return f"{start.site.function}({', '.join(arguments).removesuffix(', …')})"


def how(start: Start) -> str:
    """How a program was started, as a clause."""
    parts = [f"“{start.layout}” typed in"] if start.layout else []
    if lines := sorted({constant.line for constant, _ in start.example}):
        *first, last = map(str, lines)
        place = f"lines {', '.join(first)} and {last}" if first else f"line {last}"
        parts.append(f"the example on {place} replaced")
    way = f"Started with the call {start.call}" if start.call else "Started as the whole file"
    return f"{way}, with {' and '.join(parts)}" if parts else way


def given_plan(program: Program, call: str | None, stdin: str | None) -> Plan:
    layout = layouts.checked(stdin) if stdin is not None else ""
    if call is None:
        idle = [] if program.outline.runs else _readers(program.outline)
        return Plan("", (Start(layout, call=program.written(idle[0], ()) if idle else ""),))
    start = Start(layout, call=call.strip())
    starts = [start] if layout else _surrounded(program, start)
    program.run(starts[0], PROBE, "answer")  # refuses what is no expression
    if not any("items" in _roles(each) or each.layout or each.example for each in starts):
        raise InputError(
            f"The call {quoted(call)} does not use items. Write it with the names items and "
            f"target, as in {call_flag(program)}."
        )
    if "items" in _roles(start) and halves(starts[0]) and _AMOUNT.search(call):
        raise InputError(f"In the call {quoted(call)}, write target in place of the number.")
    return Plan("", tuple(starts))


def own_plans(program: Program) -> list[Plan]:
    """The ways in which the file runs itself."""
    outline = program.outline
    if not outline.runs:
        calls = [Start(call=program.written(function, ())) for function in _readers(outline)]
        return _plans("", [each for call in calls[:1] for each in layouts_for(program, call)])
    if outline.reads_input and (starts := _typed(program)):
        return _plans("", starts)
    sites = [site for site in trials(outline) if examples(outline, site)]
    if not trials(outline):
        return _plans("", [Start(example=example) for example in examples(outline)])
    found = []
    for name in dict.fromkeys(site.function for site in sites):
        first, *later = (site for site in sites if site.function == name)
        ways = examples(outline, first)
        if any(examples(outline, site) == ways for site in later):
            # The calls share an example, so each may be just a part of the answer.
            found.append(Plan(name, tuple(Start(example=example) for example in ways)))
        else:
            again = _at(outline, later[0], examples(outline, later[0])[0]) if later else None
            found.append(Plan(name, tuple(_at(outline, first, each) for each in ways), again))
    return found


def written_plans(program: Program) -> list[Plan]:
    """A call of ours for each function that takes an input."""
    outline, found = program.outline, []
    for function in entries(outline):
        text = "\n".join(program.source.split("\n")[function.first - 1 : function.last])
        shared = _shared(outline, function.name)
        lists = {constant.name for constant in outline.constants if numbers_of(constant)}
        has_items = bool(shared & (lists | outline.typed | {"items"}))
        ways = guesses(function, has_items=has_items, halving=bool(HALVING.search(text)))
        calls = [Start(call=program.written(function, roles)) for roles in ways]
        starts = [start for call in calls for start in _surrounded(program, call)]
        found.append(Plan(function.name, tuple(starts)))
    return found


def refusal(program: Program) -> InputError:
    """Why no start was found, and the flag that gives one."""
    outline = program.outline
    if outline.reads_input and (outline.runs or not entries(outline)):
        return InputError(
            f"It is not evident what {program.file} expects on standard input. Say so with n, "
            f"target and items, and / for a line end, as in {layouts.EXAMPLE}."
        )
    if functions := entries(outline):
        listed = "".join(
            f"\n  {f.callee}({', '.join(p.name for p in required(f))})" for f in functions
        )
        what = "what to pass" if len(functions) == 1 else "which function to call"
        return InputError(
            f"It is not evident {what}. Write the call with the names items and target, as in "
            f"{call_flag(program)}. The candidates are:{listed}"
        )
    return InputError(
        f"{program.file} reads no input, has no example that can be replaced, and has no function "
        "that can be called by itself. Write a call with the names items and target, as in "
        f"{call_flag(program)}."
    )


def _plans(name: str, starts: list[Start]) -> list[Plan]:
    return [Plan(name, tuple(starts))] if starts else []


def _readers(outline: Outline) -> list[Function]:
    """Functions that would read the input, if anything called them."""
    idle = (f for f in outline.functions if f.callee and not required(f))
    return [f for f in idle if outline.reach([f.name]) & {"input", "readline", "read"}]


def _typed(program: Program) -> list[Start]:
    """A file may write out its items, and ask for the target or for nothing that matters."""
    outline = program.outline
    site = next(iter(trials(outline)), None)
    lists = [constant for constant in outline.constants if numbers_of(constant) and constant.name]
    if site or any(len(numbers_of(constant)) > 2 for constant in lists):
        ways = examples(outline, site) or examples(outline)
        if any(role == "target" for example in ways for _, role in example):
            return []
        if ways and (starts := layouts_for(program, Start(example=ways[-1]), ("target",))):
            return starts
    return layouts_for(program, Start())


def _at(outline: Outline, site: Site, example: Example) -> Start:
    return Start("", example, site, until=tuple(each for each in trials(outline) if each != site))


def _shared(outline: Outline, call: str) -> set[str]:
    reached = outline.reach(re.findall(r"\w+", call))
    return set().union(*(f.shared for f in outline.functions if f.name in reached))


def _surrounded(program: Program, start: Start) -> list[Start]:
    """A call whose functions read globals needs the file's own input to be ours too."""
    outline = program.outline
    shared = _shared(outline, start.call) | set(re.findall(r"\w+", start.call)) - {
        "items",
        "target",
    }
    if shared & outline.typed:
        return layouts_for(program, start) or [start]
    if "items" in _roles(start) and not _shared(outline, start.call):
        return [start]
    sites = [site for site in trials(outline) if site.function in re.findall(r"\w+", start.call)]
    ways = (examples(outline, sites[0]) if sites else []) or examples(outline)
    ways = [tuple(part for part in example if not part[0].scope) for example in ways]
    if "items" in _roles(start):
        # The file's target may size a table, but must not turn a partition into something else.
        is_shared = any(c.name in shared for e in ways for c, role in e if role == "target")
        ways = ways[-1:] if not halves(start) or is_shared else []
    return [replace(start, example=example) for example in ways] or [start]
