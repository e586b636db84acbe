"""The ways in which a run's variables could be a grid."""

from collections import Counter
from collections.abc import Iterator, Sequence

from enumplus._programs.events import Index, Run, Touch, Turn, Whole
from enumplus._programs.judge.tables.filling import Frame, Style, is_cell
from enumplus._programs.values import Members, is_numbers


def frames_in(runs: Sequence[Run], recursive: set[str]) -> list[Frame]:
    """Every way in which something that is written outside a recursion could be a grid."""
    found: dict[Frame, None] = {}
    too_long = set()
    keys: dict[str, set[Index]] = {}
    for run in runs:
        events = [event for event in run.events if event.call.function not in recursive]
        turns = Counter((event.line, event.call) for event in events if type(event) is Turn)
        count = len(run.question.left)
        too_long |= {line for (line, _), made in turns.items() if made > count + 1}
        loops = {line for (line, _), made in turns.items() if made >= count - 1 or run.broke}
        begun: list[int] = []
        for event in events:
            if type(event) is Turn:
                begun += [event.line] * (event.line in loops and event.line not in begun)
            elif type(event) is Whole or (type(event) is Touch and event.act == "write"):
                found |= dict.fromkeys(_frames(event, begun))
                if type(event) is Touch and len(event.key) == 2:
                    keys.setdefault(event.name, set()).add(event.key[:1])
    sets = {
        e.name
        for run in runs
        for e in run.events
        if isinstance(getattr(e, "value", 0), Members) and type(e) is Whole
    }
    touches = (event for run in runs for event in run.events if type(event) is Touch)
    memos = {t.name for t in touches if t.act == "write" and t.call.function in recursive}
    frames = (f._replace(style="set") if f.loop and f.name in sets else f for f in found)
    return [
        frame
        for frame in dict.fromkeys(frames)
        if frame.loop not in too_long
        and frame.name not in memos  # a loop only sets up what a recursion fills
        and not (frame.loop and len(keys.get(frame.name, ())) > 2)  # more than two rows
    ]


def _frames(event: Touch | Whole, loops: list[int]) -> Iterator[Frame]:
    value, styles = event.value, list[Style]()
    if isinstance(event, Touch):
        is_table = is_cell(event, (2,)) or (is_cell(event, (1,)) and isinstance(value, list))
        styles += ["cells"] * is_cell(event, (1, 2))
    else:
        is_table = bool(loops) and type(value) is list and any(isinstance(v, list) for v in value)
        if type(value) is int or isinstance(value, Members):
            styles.append("bits" if type(value) is int else "set")
        elif not is_table:
            styles += ["cells", "sums"] if is_numbers(value) else ["cells"]
    if is_table:
        yield from (Frame(event.name, axis=axis) for axis in (0, 1))
    yield from (Frame(event.name, loop, style=style) for loop in loops for style in styles)
