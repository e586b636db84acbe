"""One picture of what is stored: every cell by the table, some by the memo, gaps by EnumPlus.

With the items rising, row i of the table is A_k for k = n + 1 − i, and a column is a residual. A
memo that takes the largest item first has the same items left in each row.
"""

from enumplus._errors import InputError
from enumplus._problem.problem import Problem
from enumplus._scene.chart import grid_scene
from enumplus._scene.ints import packed
from enumplus._scene.shows import Show
from enumplus._search.events import Event
from enumplus._search.options import Options
from enumplus._search.search import search
from enumplus._text import counted, number
from enumplus._textbook.steps import FALSE, TRUE
from enumplus._textbook.tables import rows
from enumplus._textbook.tree import backtracking

MOST_CELLS = 500_000
TITLE = "What each algorithm stores"


def stores_show(problem: Problem) -> Show:
    """Step 0 is the table, step 1 adds the memo's cells, and step 2 adds EnumPlus's gaps."""
    n, width = len(problem.items), problem.target + 1
    if width < 1:
        raise InputError("The target is below every sum, so the table has no cells.")
    if (n + 1) * width > MOST_CELLS:
        raise InputError(
            f"This problem’s table has more than {MOST_CELLS:,} cells, too many to draw. "
            "Try a smaller target, or see the Ladder."
        )
    rising = problem.items[::-1]
    table = rows(rising, problem.target)
    lit = [i * width + s for i, row in enumerate(table) for s, made in enumerate(row) if made]
    asked, gaps = _memo_cells(problem), _gaps(problem)

    def amount(total: int) -> str:
        return number(problem.amount(total + problem.raised_by))

    overlays = [
        {
            "look": "ring",
            "label": f"memo: {counted(len(asked), 'cell')}",
            "step": 1,
            "from": [row * width + column for row, column in asked],
        },
        {
            "look": "gap",
            "label": f"EnumPlus: {counted(len(gaps), 'gap')}",
            "step": 2,
            "from": [row * width + low for row, low, _ in gaps],
            "to": [row * width + min(high, problem.target) for row, _, high in gaps],
            "texts": [f"[{amount(low)}, {amount(high)}]" for _, low, high in gaps],
        },
    ]
    grid = {
        "tables": [
            {
                "name": "can",
                "title": "Can the i smallest items make the sum s?",
                "rows": {
                    "name": "i",
                    "count": n + 1,
                    "notes": ["", *(f"+ {amount(a)}" for a in rising)],
                },
                "columns": {"name": "s", "count": width, "places": problem.places},
                "blank": 0,
            }
        ],
        "values": [FALSE, TRUE],
        "lit": [0, 1],
        "tracks": [
            {
                "name": "cell",
                "role": "write",
                "step": {"runs": [0, 0, len(lit)]},
                "cell": packed(lit),
                "value": {"runs": [1, 0, len(lit)]},
            }
        ],
        "goal": (n + 1) * width - 1,
        "overlays": overlays,
    }
    sentences = _sentences((n + 1) * width, len(asked), len(gaps))
    scene = grid_scene(TITLE, grid, sentences, _notice(problem))
    return {"runs": [scene], "opening": len(sentences) - 1}


def _memo_cells(problem: Problem) -> list[tuple[int, int]]:
    """Rows and columns. It has both of EnumPlus's cuts, so that no cut passes for a gap's doing."""
    cells = []

    def note(name: str, i: int, s: int) -> None:
        if name == "back":
            cells.append((len(problem.items) - i, problem.target - s))

    backtracking(problem.items, problem.target, ("over", "short"), memo=True, emit=note)
    return sorted(cells)


def _gaps(problem: Problem) -> list[tuple[int, int, int]]:
    """The row and both ends of each stored bound."""
    gaps = []

    def note(event: Event) -> None:
        if event.kind == "store" and event.low is not None and event.high is not None:
            gaps.append((len(problem.items) + 1 - event.k, event.low, event.high))

    search(problem.items, problem.target, Options(), note)
    return sorted(gaps)


def _sentences(cells: int, asked: int, gaps: int) -> list[str]:
    table, memo, ours = counted(cells, "cell"), counted(asked, "cell"), counted(gaps, "gap")
    return [
        f"The table stores every cell, whether or not it is needed: {table}.",
        f"A memo stores only the false cells that it was asked for: {asked:,} of {table}.",
        f"The table stores {table}, the memo {memo}, and EnumPlus {ours}. A gap runs from one true "
        "cell to the next, and answers for every cell between them.",
    ]


def _notice(problem: Problem) -> str:
    notices = ["The memo takes the largest item first, with the cuts “over” and “short”."]
    if problem.raised_by:
        raised = number(problem.amount(2 * problem.raised_by))
        notices.append(f"Negative items are drawn as positive, with the target raised by {raised}.")
    return " ".join(notices)
