"""A run's tables, as the `GridLayer` of assets/player/types.js."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import Any

from enumplus._run.cells import Access, Cell, Table
from enumplus._run.recorded import Step
from enumplus._scene.ints import packed
from enumplus._scene.voices.voice import Track, Voice


class Numbering:
    """Cells are numbered row by row, and on from one table to the next."""

    def __init__(self, tables: Sequence[Table]) -> None:
        self._widths = [table.width for table in tables]
        self._starts = [0, *accumulate(len(table.rows) * table.width for table in tables)]

    def __call__(self, cell: Cell) -> int:
        table, row, column = cell
        return self._starts[table] + row * self._widths[table] + column


def grid_layer(voice: Voice, steps: Sequence[Step]) -> dict[str, Any]:
    recorded = voice.recorded
    numbered = Numbering(recorded.tables)
    timed = [(n, recorded.accesses[i]) for n, step in enumerate(steps, 1) for i in step.accesses]
    texts = [t.initial for t in recorded.tables if t.initial] + [a.value for a in recorded.accesses]
    values = {text: index for index, text in enumerate(dict.fromkeys(texts))}
    tracks: defaultdict[Track, defaultdict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
    for number, access in timed:
        track = tracks[voice.track(access)]
        track["step"].append(number)
        track["cell"].append(numbered(access.cell))
        if access.act == "write":
            track["value"].append(values[access.value])
        for cell in access.reads:
            track = tracks[voice.source(access, cell)]
            track["step"].append(number)
            track["cell"].append(numbered(cell))

    tables = list(map(_table, recorded.tables))
    for index, (table, drawn) in enumerate(zip(recorded.tables, tables, strict=True)):
        if table.initial:
            drawn["blank"] = values[table.initial]
        if table.history:
            drawn["begun"] = _begun(index, len(table.rows), timed, never=len(steps) + 1)
    layer: dict[str, Any] = {
        "tables": tables,
        "values": list(values),
        "lit": packed([int(voice.is_lit(value)) for value in values]),
        "tracks": [
            track._asdict() | {name: packed(column) for name, column in columns.items()}
            for track, columns in tracks.items()
        ],
    }
    if not recorded.nodes:
        layer["stops"] = _stops(timed, sum(len(table.rows) for table in recorded.tables))
    if blamed := recorded.judgement.cell:
        layer["blamed"] = {"cell": numbered(blamed)}
        until = recorded.judgement.step or len(steps)
        truths = [a.truth for n, a in timed if n <= until and a.cell == blamed]
        if truths and truths[-1]:
            layer["blamed"]["expected"] = truths[-1]
    return layer


def _table(table: Table) -> dict[str, Any]:
    rows: dict[str, Any] = {"name": table.row_title, "count": len(table.rows), "labels": table.rows}
    if table.notes:
        rows["notes"] = table.notes
    columns: dict[str, Any] = {"name": table.column_title, "count": table.width}
    if table.columns:
        columns["labels"] = table.columns
    else:
        columns |= {"first": str(table.first), "places": table.places}
    return {"name": table.name, "rows": rows, "columns": columns, "cellName": table.notation}


def _begun(table: int, height: int, timed: Sequence[tuple[int, Access]], never: int) -> list[int]:
    """A row of history begins with the first access to it or to a later one."""
    begun = [0]
    for number, access in timed:
        for cell in access.cell, *access.reads:
            if cell.table == table and cell.row >= len(begun):
                begun += [number] * (cell.row + 1 - len(begun))
    return begun + [never] * (height - len(begun))


def _stops(timed: Sequence[tuple[int, Access]], height: int) -> list[int]:
    """The steps that end a row; or a column, for a program that fills its table that way."""
    writes = [(number, access.cell) for number, access in timed if access.act == "write"]
    for axis in 1, 2:
        stops = {n for (n, a), (_, b) in pairwise(writes) if a[axis] != b[axis] or a[0] != b[0]}
        if len(stops) <= 3 * height:
            break
    return sorted(stops | {number for number, _ in writes[-1:]})
