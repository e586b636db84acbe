"""Rows of cells from an xlsx workbook."""

import io
import warnings
import zipfile
from decimal import Decimal
from itertools import islice
from typing import Any

from enumplus import _limits
from enumplus._errors import AmbiguousError, Choice, InputError
from enumplus._problem.numerals import is_numeral, plain_marks
from enumplus._problem.rows import Row, row_of
from enumplus._text import either, plain, quoted

_SPREADSHEET_DIGITS = 15
_SHEET_ROWS = 2**20


class Stored(str):
    """A cell that its file stores as a number, so that its point is surely a decimal point."""

    __slots__ = ()


def read_workbook(data: bytes, sheet: str | None) -> tuple[list[Row], list[str]]:
    """The rows of the chosen sheet, or of the only one with numbers, and notes."""
    try:
        sheets = _sheets(data)
    except InputError:
        raise
    except Exception:  # openpyxl lets errors of any type out of a damaged file
        raise InputError("This is not an xlsx workbook, or it is damaged.") from None
    if sheet is None:
        filled = [
            name
            for name, rows in sheets.items()
            if any(is_numeral(cell) for row in rows for cell in row.cells)
        ]
        if len(filled) > 1:
            choices = [Choice("sheet", name, f"sheet {quoted(name)}") for name in filled]
            raise AmbiguousError("Several sheets hold numbers. Which has the items?", choices)
        if not filled:
            return next(iter(sheets.values()), []), []
        sheet = filled[0]
    if sheet not in sheets:
        raise InputError(f"There is no sheet {quoted(sheet)}. Use {either(map(quoted, sheets))}.")
    return sheets[sheet], [f"took sheet {quoted(sheet)}"] if len(sheets) > 1 else []


def _sheets(data: bytes) -> dict[str, list[Row]]:
    import openpyxl  # slow to load, and seldom needed

    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > _limits.WORKBOOK_BYTES:
            limit = _limits.WORKBOOK_BYTES // 2**20
            raise InputError(f"The workbook unpacks to more than the limit of {limit} MB.")
    with warnings.catch_warnings(action="ignore"):
        values, formulas = (
            openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=cached)
            for cached in (True, False)
        )
        pairs = zip(values.worksheets, formulas.worksheets, strict=True)
        return {shown.title: _rows(shown, written) for shown, written in pairs}


def _rows(values: Any, formulas: Any) -> list[Row]:
    # Some programs declare a sheet's size wrongly, which would hide cells.
    values.reset_dimensions()
    formulas.reset_dimensions()
    rows: list[Row] = []
    pairs = islice(zip(values.values, formulas.values, strict=True), _SHEET_ROWS)
    for line, (shown, written) in enumerate(pairs, 1):
        if len(shown) > _limits.COLUMNS and len(rows) > 1:
            raise InputError(f"A table may have {_limits.COLUMNS} columns; row {line} has more.")
        cells = [_cell(line, *pair) for pair in zip(shown, written, strict=True)]
        kept = len(row_of(line, cells).cells)
        if kept:
            rows.append(Row(line, cells[:kept]))
    return rows


def _cell(line: int, value: object, written: object) -> str:
    if value is None:
        return "" if written is None else "a formula with no saved value"
    if isinstance(value, bool) or not isinstance(value, int | float):
        return plain_marks(str(value)).strip()
    if abs(value) >= 10**_SPREADSHEET_DIGITS:
        raise InputError(
            f"Row {line} has a number of more than {_SPREADSHEET_DIGITS} digits, which a "
            "spreadsheet rounds. Format the cell as text and enter it again."
        )
    # These are the digits that a spreadsheet shows: 0.1 + 0.2 is 0.3.
    return Stored(plain(Decimal(f"{value:.{_SPREADSHEET_DIGITS}g}")))
