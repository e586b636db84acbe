"""Tables: what a cell means, how it is filled, the traceback, and one row in place of all."""

from enumplus._classroom.lectures.case import Case
from enumplus._classroom.lectures.stop import Picture, Stop, added, commas, need
from enumplus._scene.chart import chart
from enumplus._textbook.steps import FALSE, TRUE
from enumplus._textbook.tables import rows, swept_upwards

_COLUMNS_IN_VIEW = 21


def _cell(i: int, s: int) -> str:
    return f"can[{i}][{s}]"


def meaning(case: Case) -> Stop:
    (a, b, *_), target = case.items, case.target
    need(a + b <= target, "the first two items pass the target together")
    run, width, sums = case.run("table"), target + 1, sorted({0, a, b, a + b})
    # A wide table is drawn around the cell last written, so it stops on a true one.
    ends = (width, width) if width <= _COLUMNS_IN_VIEW else (a + 1, a + b + 1)
    again = sorted({*sums, min(x for x in (2 * a, 2 * b, 3 * a) if x not in sums)})
    return Stop(
        "The table",
        [
            "The memo asked if the items after i can finish a sum. *Dynamic programming* asks the "
            "other way round, about the items up to i, and for every s in turn.",
            "The cell *can[i][s]* is true (T) if some of the first i items sum to s. Row 0 has no "
            f"item, and makes only 0. Row 1 adds the item {a}.",
        ],
        [run.at(width + ends[0], "Rows 0 and 1")],
        run.at(2 * width + ends[1], "Rows 0 to 2"),
        f"Row 2 adds the item {b}. In which columns is it true?",
        (
            commas(sums),
            f"It keeps the sums of row 1, and gains each of them plus {b}. Column 0 is true in "
            f"every row. The last cell, {_cell(case.n, target)}, will answer the whole problem.",
        ),
        [
            (commas(sums[1:]), "Taking nothing is a subset too, so column 0 is always true."),
            (commas([b, a + b]), f"Those take {b}. A subset of the first two may also skip it."),
            (commas(again), "One of those uses an item twice."),
        ],
        ["cell"],
    )


def filling(case: Case) -> Stop:
    run = case.run("table")
    cells = {step: run.recorded.accesses[step - 1].cell for step in run.steps_where("with")}
    steps = [step for step, (_, i, s) in cells.items() if s > case.items[i - 1]]
    need(steps, "no two items fit under the target together")
    step = steps[len(steps) // 2]
    _, i, s = cells[step]
    a = case.items[i - 1]
    return Stop(
        "Filling a cell",
        [
            f"Row {i} adds the item {a}. A subset either skips it or takes it, so a cell is true "
            "if either of two cells is.",
            "The arrows lead from those two to the cell that was written last.",
        ],
        [run.at(step - 1, f"{_cell(i, s)} comes next")],
        run.at(step, f"{_cell(i, s)} is true", code=True),
        f"Which cell makes {_cell(i, s)} true?",
        (
            _cell(i - 1, s - a),
            f"Take {a}, and the earlier items must make {s - a}. For an item a, *can[i][s] = "
            "can[i − 1][s] or can[i − 1][s − a]*. If s < a, the item cannot be taken, and only "
            "the cell above is read.",
        ),
        [
            (_cell(i - 1, s), f"That is the cell for skipping {a}. It is read, but it is false."),
            (_cell(i, s - a), f"Its own row may have used {a} already. Read the row above."),
            (_cell(i - 1, s - 1), f"Go left by the size of the item, {a}, and not by one column."),
        ],
        ["recurrence"],
    )


def traceback(case: Case) -> Stop:
    run = case.run("table")
    takes = run.steps_where("take")
    need(takes, "no subset makes the target")
    moves = [run.recorded.accesses[step - 1].cell for step in takes]
    _, above, rest = moves[0]
    a = case.items[above]
    i, s = above + 1, rest + a
    subset = [case.items[cell.row] for cell in reversed(moves)]
    return Stop(
        "Tracing a subset back",
        [
            f"{_cell(case.n, case.target)} is true, but which items make {case.target}? The "
            "*traceback* starts there, and moves to a true cell that this one read.",
            f"Straight up skips the row’s item. We are at {_cell(i, s)}, whose item is {a}.",
        ],
        [run.at(takes[0] - 1, f"At {_cell(i, s)}")],
        run.at(run.last, f"{case.target} = {added(subset)}"),
        "Where does it go next?",
        (
            _cell(above, rest),
            f"A step up and to the left takes the row’s item, {a}. Going on to column 0 gives "
            f"{added(subset)}. From there, every step up is a skip.",
        ),
        [
            (_cell(above, s), f"That cell is false: without {a}, these items cannot make {s}."),
            (_cell(i, rest), f"Each step goes up a row, or {a} could be taken again."),
        ],
        ["traceback"],
    )


def one_row(case: Case) -> Stop:
    run, table = case.run("one-row"), rows(case.items, case.target)
    upward = {i: _upward_row(table[i - 1], a) for i, a in enumerate(case.items, 1)}
    faulty = [i for i, row in upward.items() if row != table[i]]
    need(faulty, "an upward sweep happens to do no harm")
    i = next((i for i in faulty if i > 1), 1)
    a, before, right, swept = case.items[i - 1], table[i - 1], table[i], upward[i]
    wrong = [s for s, made in enumerate(swept) if made != right[s]]
    s = wrong[0]
    # A wide array keeps the columns in which something happens.
    columns = [c for c, made in enumerate(swept) if made or len(swept) <= _COLUMNS_IN_VIEW]
    columns = [c for c in columns if c <= s][-_COLUMNS_IN_VIEW:] + [c for c in columns if c > s]
    del columns[_COLUMNS_IN_VIEW:]
    compared = chart(
        f"The array, and both sweeps for the item {a}"
        + " (some columns left out)" * (len(columns) < len(swept)),
        list(map(str, columns)),
        [
            (label, [TRUE if row[c] else FALSE for c in columns])
            for label, row in (("before", before), ("downwards", right), ("upwards", swept))
        ],
        lit=[TRUE],
        ringed=[(2, place) for place, c in enumerate(columns) if c in wrong],
    )
    done = sum(step.cell.row < i and step.act != "trace" for step in run.recorded.accesses)
    return Stop(
        "One row, and its direction",
        [
            "A row reads only the row above, so *one array* will do. For each item a, *sweep* it: "
            "where can[s − a] is true, make can[s] true.",
            f"The next item is {a}. Suppose that we sweep upwards, from {a} to {case.target}.",
        ],
        [run.at(done, f"Before the sweep for {a}")],
        Picture("The rings mark wrong cells", compared),
        "Which is the first cell that it gets wrong?",
        (
            f"can[{s}]",
            f"The sweep has just set can[{s - a}] by taking {a}, and now takes {a} again. So "
            f"*sweep downwards*, from {case.target}: each cell is then read before it is changed.",
        ),
        [
            ("None", "Going up, the sweep reads cells that it has just written."),
            (f"can[{s - a}]", f"That one is right: it takes {a} once. But it is read again later."),
        ],
        ["sweep"],
    )


def _upward_row(before: list[bool], item: int) -> list[bool]:
    sums = set(swept_upwards([s for s, made in enumerate(before) if made], item, len(before) - 1))
    return [s in sums for s in range(len(before))]
