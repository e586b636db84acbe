"""The file of a run: JSON Lines, with a header, then the calls, then the accesses to cells.

docs/program-format.md describes it. A line leaves out the fields that have their default.
"""

import json
from collections.abc import Iterator
from dataclasses import asdict, replace
from typing import Any

from enumplus import _limits
from enumplus._errors import InputError
from enumplus._files import decode, encoding_of, json_object
from enumplus._run.cells import Access, Cell, Table
from enumplus._run.recorded import Node, Recorded, count_steps, steps_of
from enumplus._run.typed import built
from enumplus._text import quoted

FORMAT = "enumplus-program"
VERSION = 2

_NODE_DEFAULTS = asdict(Node(-2, "")) | {"function": None}
_ACCESS_DEFAULTS = asdict(Access(Cell(0, 0, 0), "")) | {"cell": None, "value": None}


def lines(recorded: Recorded) -> Iterator[bytes]:
    """The whole file."""
    header = {"format": FORMAT, "version": VERSION, "calls": len(recorded.nodes)}
    header |= asdict(replace(recorded, nodes=[], accesses=[]))
    header["accesses"] = len(recorded.accesses)
    del header["nodes"]
    yield f"{json.dumps(header)}\n".encode()
    encode = json.JSONEncoder(separators=(",", ":")).encode
    for rows, defaults in (recorded.nodes, _NODE_DEFAULTS), (recorded.accesses, _ACCESS_DEFAULTS):
        for row in rows:
            kept = {k: v for k, default in defaults.items() if (v := getattr(row, k)) != default}
            yield f"{encode(kept)}\n".encode()


def is_program(data: bytes) -> bool:
    """Whether a file says that it is a recorded program."""
    start = data[:400].decode(encoding_of(data[:4]), errors="ignore")
    return f'"{FORMAT}"' in start.lstrip().partition("\n")[0]


def head(data: bytes) -> Recorded:
    """A file's header alone, as a run with no calls."""
    try:
        return _header(json_object(decode(data).lstrip().partition("\n")[0]))
    except InputError as error:
        raise InputError(f"Line 1: {error}") from None


def read(data: bytes) -> Recorded:
    """Read a file, and check all that showing it relies on."""
    rows = [(n, line) for n, line in enumerate(decode(data).split("\n"), 1) if line.strip()]
    number = 1
    try:
        number, first = rows[0] if rows else (1, "{}")
        header = json_object(first)
        recorded = _header(header)
        path: list[int] = []
        for number, line in rows[1:]:  # noqa: B007 (for the message)
            if recorded.tables and len(recorded.nodes) == header.get("calls"):
                access = built(Access, json_object(line))
                _check_access(access, recorded)
                recorded.accesses.append(access)
            else:
                node = built(Node, json_object(line))
                _check_place(node, recorded, path)
                recorded.nodes.append(node)
    except InputError as error:
        raise InputError(f"Line {number}: {error}") from None
    for key, count in ("calls", len(recorded.nodes)), ("accesses", len(recorded.accesses)):
        if header.get(key, 0) != count:
            raise InputError(
                f"The file has {count:,} {key}, and its header says "
                f"{quoted(header.get(key))}. It may have been cut short."
            )
    _check_steps(recorded)
    return recorded


def _header(given: dict[str, Any]) -> Recorded:
    if given.get("format") != FORMAT:
        raise InputError(f'a recorded program starts with "format": "{FORMAT}".')
    if (version := given.get("version")) not in (1, VERSION):
        advice = " Upgrade enumplus." * (type(version) is int and version > VERSION)
        raise InputError(
            f"this recorded program has format version {quoted(version)}, and this enumplus "
            f"reads versions up to {VERSION}.{advice}"
        )
    recorded = built(Recorded, given | {"nodes": [], "accesses": []})
    for table in recorded.tables:
        _check_table(table, recorded)
    if recorded.judgement.cell:
        _check_cell(recorded.judgement.cell, recorded)
    return recorded


def _check_place(node: Node, recorded: Recorded, path: list[int]) -> None:
    index = len(recorded.nodes)
    while path and path[-1] != node.parent:
        path.pop()
    if not path and (index or node.parent != -1):
        raise InputError('"parent" must be a call that is open, and -1 only for the first.')
    path.append(index)
    if not (-1 <= node.repeats < index and -1 <= node.left < len(recorded.lists)):
        raise InputError('"repeats" must be an earlier call, and "left" one of the "lists".')
    if len(node.bound) not in (0, 2):
        raise InputError('"bound" must have two ends.')


def _check_table(table: Table, recorded: Recorded) -> None:
    height = len(table.rows)
    if not (height and 0 < table.width <= _limits.TABLE_COLUMNS):
        raise InputError(f"a table needs rows, and 1 to {_limits.TABLE_COLUMNS:,} columns.")
    _limits.whole_number('"places"', table.places, 0, _limits.DIGITS)
    if len(table.columns) not in (0, table.width):
        raise InputError('a table must have as many "columns" as its "width".')
    if {len(table.notes), len(table.lists)} - {0, height}:
        raise InputError('a table must have as many "notes" and "lists" as "rows".')
    if not all(-1 <= index < len(recorded.lists) for index in table.lists):
        raise InputError('a table’s "lists" must be among the run’s.')


def _check_cell(cell: Cell, recorded: Recorded) -> None:
    table = recorded.tables[cell.table] if 0 <= cell.table < len(recorded.tables) else None
    if not (table and 0 <= cell.row < len(table.rows) and 0 <= cell.column < table.width):
        raise InputError(f"no table has the cell {quoted(list(cell))}.")


def _check_access(access: Access, recorded: Recorded) -> None:
    for cell in access.cell, *access.reads:
        _check_cell(cell, recorded)
    if access.after < (recorded.accesses[-1].after if recorded.accesses else 0):
        raise InputError('"after" cannot fall.')


def _check_steps(recorded: Recorded) -> None:
    nodes, accesses, step = recorded.nodes, recorded.accesses, recorded.judgement.step
    if accesses and accesses[-1].after > sum(1 for _ in steps_of(nodes)):
        raise InputError("A cell is used after more calls than the run has.")
    if step is not None and not 0 <= step <= count_steps(recorded):
        raise InputError(f"The verdict is for step {quoted(step)}, which the run does not have.")
