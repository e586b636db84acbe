"""A line that holds an amount where the other rows hold theirs is a row, whatever its label."""

import re

from enumplus._errors import AmbiguousError, Choice
from enumplus._input.cells import Row
from enumplus._input.numerals import CURRENCY, DATE, is_numberlike, is_numeral
from enumplus._input.strays import misfit
from enumplus._text import counted

_LONGEST = 300  # characters of a labelled line
_LAST = re.compile(
    rf"(?:(?<! )(?!:(?<=\d:)\d) *+([=:]) *+|(?<! ) ++)"  # 10:30 is a time.
    rf"((?:[-(]?{CURRENCY} )?[^\s=:]++(?: {CURRENCY})?)\Z"
)
# A named list, a list in brackets, or cells with delimiters.
_NO_LABEL = re.compile(r"\D[=:]\W{0,3}\d|[\[{⟨]\d++, ?\d++,|[\t;|]|,\Z|,[^\d\s]|\D,\d")
_WORD = re.compile(rf"(?<![^\W\d])(?!{CURRENCY}(?![^\W\d]))[^\W\d]")
# These change an amount, where `paid` only remarks on it.
_UNIT = re.compile(r"(?i)(?:[CD]R|k?g|[km%]|thousand|[mb]illion)(?!\w)")


def sign_of(line: str) -> str | None:
    """For a label and then an amount, what joins them: `=`, `:` or nothing. Otherwise `None`.

    >>> [sign_of(line) for line in ("Hotel (2 nights) 180", "Due: $5", "w = 3 4", "tea,4")]
    ['', ':', None, None]
    """
    if len(line := line.strip()) > _LONGEST or not (last := _LAST.search(line)):
        return None
    label = line[: last.start()]
    is_row = is_numeral(last[2]) and _WORD.search(label) and not _NO_LABEL.search(label)
    return (last[1] or "") if is_row else None


def is_labelled(line: str) -> bool:
    """Whether a line is a label and an amount, in either order, with no delimiter between them."""
    amount, _, label = line[:_LONGEST].partition(" ")
    is_first = is_numeral(amount) and _WORD.match(label.lstrip()) and not _NO_LABEL.search(label)
    return bool(is_first) or sign_of(line) is not None


def aligned(rows: list[Row], header: Row, column: str | None, notes: list[str]) -> list[Row]:
    """The rows with each label as one cell, though it hold numbers or delimiters."""
    if len(widths := {len(row.cells) for row in rows}) == 1:
        return rows
    shapes = [_shape(row) for row in rows]
    if not (full := {shape for shape in shapes if "w" in shape and "n" in shape}):
        return rows
    is_named = len(header.cells) == max(widths) > 2 and "n" not in _shape(header)
    if rows[0].is_loose:
        if column != "last":
            _check_last(rows, shapes, is_named=is_named and not re.match(DATE, rows[0].at(0)))
        joined = _around_labels(rows, shapes, full)
    elif is_named:  # The header shows that the short rows lack a cell.
        return rows
    else:
        usual = min(sorted(full), key=len)
        joined = [_rejoined(row, shape, usual) for row, shape in zip(rows, shapes, strict=True)]
    changed = [(old, new) for old, new in zip(rows, joined, strict=True) if old.cells != new.cells]
    notes += [f"took one amount from {old} on line {old.line}" for old, _ in changed[:2]]
    notes += [f"did so on {counted(len(changed) - 2, 'more line')}"] if changed[2:] else []
    return joined


def _shape(row: Row) -> str:
    return "".join(("n" if is_numberlike(cell) else "w") if cell else " " for cell in row.cells)


def _check_last(rows: list[Row], shapes: list[str], *, is_named: bool) -> None:
    """If many rows end in two numbers, or a header names both, the others may lack one."""
    short = [row for row, shape in zip(rows, shapes, strict=True) if shape.endswith("wn")]
    wider = sum(shape.endswith("nn") for shape in shapes)
    if short and wider and (is_named or wider >= max(2, len(short))):
        choice = Choice("column", "last", "the last number on each line is its amount")
        raise AmbiguousError(f"{misfit(short[0])} Does it lack a number?", [choice])


def _around_labels(rows: list[Row], shapes: list[str], full: set[str]) -> list[Row]:
    """Only the numbers that all rows have before their label, or all have after it, are cells."""
    head = min(shape.index("w") for shape in full)
    tails = {len(shape) - len(shape.rstrip("n")) for shape in full}
    tail = min(tails) if head else min(tails - {0}, default=1)
    joined = []
    for row, shape in zip(rows, shapes, strict=True):
        if shape not in full:
            joined.append(row)
            continue
        end = len(shape.rstrip("w")) if tail else len(shape)
        label, after = row.cells[head : end - tail], row.cells[end:]
        numbers = list(filter(is_numberlike, label))
        # Two sums of money, or two numbers and then words, leave the amount in doubt.
        is_money = any(re.search(CURRENCY, x) for x in numbers) or (
            tail and numbers[-1:] == label[-1:] and re.search(r"\d[.,]\d\d", "".join(label[-1:]))
        )
        is_unclear = after and tails != {0} and (numbers or _UNIT.match(after[0]))
        if is_money or is_unclear or not label or "w" in shape[end - tail : end]:
            # A title above rows that start with their amounts is itself the odd one.
            is_title = shapes[0][0] == "w" and all(x[0] == "n" for x in shapes[1:])
            raise misfit(rows[0] if is_title else row)
        cells = [*row.cells[:head], " ".join(label), *row.cells[end - tail :]]
        is_prose = tail and numbers and not is_numberlike(label[-1]) and not label[-1].endswith(")")
        joined.append(Row(row.line, cells, is_prose=bool((after and tails != {0}) or is_prose)))
    return joined


def _rejoined(row: Row, shape: str, usual: str) -> Row:
    """Mend a label that its own comma has cut, as in `Taxi, airport,180`."""
    at, extra = usual.index("n"), len(shape) - len(usual)
    if extra < 1 or not usual[:at].endswith("w") or shape != usual[:at] + "w" * extra + usual[at:]:
        return row
    label = ", ".join(row.cells[at - 1 : at + extra])
    return row._replace(cells=[*row.cells[: at - 1], label, *row.cells[at + extra :]])
