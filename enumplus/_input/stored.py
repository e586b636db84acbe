"""Rows of cells from files that store numbers as numbers: xlsx and JSON."""

import io
import json
import re
import warnings
from decimal import Decimal
from typing import Any

from enumplus import _limits
from enumplus._errors import AmbiguousError, Choice, InputError
from enumplus._files import parse_json
from enumplus._input import layout
from enumplus._input.cells import Row, row_of
from enumplus._input.numerals import Stored, is_numeral, plain_marks
from enumplus._input.sizing import check_count
from enumplus._input.values import Value, choose_list
from enumplus._problem.problem import exact
from enumplus._text import either, plain, quoted

JSON_START = re.compile(r'\s*+(?:\{\s*+"[^"]*+"\s*+:|\[\s*+(?:\{|\[(?!\'|[^\[\]]*+\], *+-?\d)))')
_SPREADSHEET_DIGITS, _SHEET_LINES = 15, range(1, 2**20 + 1)
_A_TRACE = "This is a trace, not a list of items. Open it as a trace, or run enumplus check."


def of_json(text: str, column: str | None, most: int) -> layout.Layout:
    """A list of numbers, of rows or of records, and the numbers beside it."""
    try:
        fields = parse_json(text)
    except json.JSONDecodeError as error:
        cause = f"Line {error.lineno} is not valid JSON: {error.msg}."
        raise InputError(_A_TRACE if '"enumplus-trace"' in text[: error.pos] else cause) from None
    fields = fields if isinstance(fields, dict) else {"": fields}
    if not (names := [name for name in fields if isinstance(fields[name], list)]):
        raise InputError('The JSON has no list of items, such as {"items": [52, 40, 30]}.')
    value = fields.pop(name := names[choose_list(names, column)])
    check_count(len(value), most, "items")
    if value and all(isinstance(entry, dict) for entry in value):
        keys = list({key: 0 for entry in value for key in entry})
        check_count(len(keys) * len(value), _limits.CELLS, "cells")
        value = [keys, *(list(map(entry.get, keys)) for entry in value)]
    if not all(isinstance(entry, list) for entry in value):
        value, name = [["null" if entry in (None, "") else entry for entry in value]], column or ""
    rows = [row_of(i, [*map(_json_cell, entry)]) for i, entry in enumerate(value, len(value) > 1)]
    singles = (Value(_json_cell(x), key, is_named=True, is_after=True) for key, x in fields.items())
    others = [v for v in singles if is_numeral(v.text) or (v.text and v.name.lower() == "target")]
    return layout.of_rows(rows, column)._replace(
        others=others, name=name, is_list=True, has_lines=False
    )


def of_workbook(data: bytes, sheet: str | None) -> tuple[list[Row], list[str]]:
    """The chosen sheet, or the only one with numbers, and a note on which."""
    try:
        sheets = _sheets(data)
    except InputError:
        raise
    except Exception:  # openpyxl lets errors of any type out of a damaged file
        raise InputError("This is not an xlsx workbook, or it is damaged.") from None
    filled = [s for s in sheets if any(is_numeral(c) for row in sheets[s] for c in row.cells)]
    if not sheet and len(filled) > 1:
        choices = [Choice("sheet", name, f"sheet {quoted(name)}") for name in filled]
        raise AmbiguousError("Several sheets hold numbers. Which has the items?", choices)
    if (sheet := sheet or [*filled, *sheets, ""][0]) not in sheets:
        raise InputError(f"There is no sheet {quoted(sheet)}. Use {either(map(quoted, sheets))}.")
    return sheets[sheet], [f"took sheet {quoted(sheet)}"] if len(sheets) > 1 else []


def _sheets(data: bytes) -> dict[str, list[Row]]:
    import zipfile  # slow to load, and seldom needed

    from openpyxl import load_workbook

    unpacked = sum(entry.file_size for entry in zipfile.ZipFile(io.BytesIO(data)).filelist) / 2**20
    check_count(unpacked, _limits.WORKBOOK_BYTES // 2**20, "MB that a workbook unpacks to")
    with warnings.catch_warnings(action="ignore"):
        values = load_workbook(io.BytesIO(data), read_only=True, data_only=True).worksheets
        formulas = load_workbook(io.BytesIO(data), read_only=True).worksheets
        return {v.title: _rows(v, f) for v, f in zip(values, formulas, strict=True)}


def _rows(values: Any, formulas: Any) -> list[Row]:
    values.reset_dimensions()  # Some programs declare a sheet's size wrongly, hiding cells.
    formulas.reset_dimensions()
    rows: list[Row] = []
    for line, shown, written in zip(_SHEET_LINES, values.values, formulas.values, strict=False):
        check_count(len(shown) if rows[1:2] else 0, _limits.COLUMNS, "columns")
        row = row_of(line, [_cell(line, *cell) for cell in zip(shown, written, strict=False)])
        rows += [row] if row.cells else []
    return rows


def _cell(line: int, value: object, written: object) -> str:
    if value is None:
        return "" if written is None else "a formula with no saved value"
    if isinstance(value, bool) or not isinstance(value, int | float):
        return plain_marks(str(value)).strip()
    if abs(value) >= 10**_SPREADSHEET_DIGITS:
        trouble = f"a number of more than {_SPREADSHEET_DIGITS} digits, which a spreadsheet rounds"
        raise InputError(f"Row {line} has {trouble}. Format the cell as text and enter it again.")
    return Stored(plain(Decimal(f"{value:.{_SPREADSHEET_DIGITS}g}")))  # as shown: 0.1 + 0.2 is 0.3


def _json_cell(value: object) -> str:
    if isinstance(value, int | Decimal) and not isinstance(value, bool):
        return Stored(plain(exact(value, "A number")))
    return "" if value is None else str(value).strip()
