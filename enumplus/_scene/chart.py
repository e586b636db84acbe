"""A table that is only there to be looked at, as a scene without a run."""

from collections.abc import Collection, Sequence
from typing import Any

from enumplus._scene.shows import Show
from enumplus._scene.wording import Phrase


def grid_scene(
    title: str, grid: dict[str, Any], sentences: Sequence[str], notice: str = ""
) -> dict[str, Any]:
    """It has a step for each sentence."""
    return {
        "title": title,
        "words": {"node": "node", "level": "i", "result": "", "source": "", "looks": {}},
        "nodes": {name: [] for name in ("parent", "edge", "opened", "closed", "source")},
        "edges": [],
        "stepNode": [-1] * len(sentences),
        "stepPhrase": list(range(len(sentences))),
        "phrases": [Phrase(None, 0, text)._asdict() for text in sentences],
        "counts": [],
        "code": [],
        "answer": "",
        "answerNodes": [],
        "verdict": None,
        "notice": notice,
        "grid": grid,
    }


def chart(
    title: str,
    columns: Sequence[str],
    rows: Sequence[tuple[str, Sequence[str]]],
    lit: Collection[str] = (),
    ringed: Sequence[tuple[int, int]] = (),
) -> Show:
    """Each row is its label and its texts. `lit` names texts, and `ringed` rows and columns."""
    texts = [text for _, row in rows for text in row]
    values = {text: index for index, text in enumerate(dict.fromkeys(texts))}
    table = {
        "name": "",
        "title": title,
        "cellName": "{row}, {column}",
        "rows": {"name": "", "count": len(rows), "labels": [label for label, _ in rows]},
        "columns": {"name": "", "count": len(columns), "labels": list(columns)},
    }
    written = {
        "name": "cell",
        "role": "write",
        "label": "written",
        "dashed": False,
        "step": [0] * len(texts),
        "cell": list(range(len(texts))),
        "value": [values[text] for text in texts],
    }
    grid = {
        "tables": [table],
        "values": list(values),
        "lit": [int(text in lit) for text in values],
        "tracks": [written],
    }
    if ringed:
        cells = [row * len(columns) + column for row, column in ringed]
        grid["overlays"] = [{"look": "ring", "label": "wrong", "from": cells}]
    return {"runs": [grid_scene(title, grid, [title])]}
