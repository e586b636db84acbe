"""Refusing oversized text by counting bytes, which is far quicker than reading it."""

from enumplus import _limits
from enumplus._errors import InputError

_BESIDE = 40  # numbers that may be titles, totals, a count or a target
_OTHERS = bytes(set(range(256)) - set(b"0\n"))
_TO_ZEROS = bytes.maketrans(b"123456789", b"000000000")
_TO_NUMBERS = bytes(ord("0") if byte in b"0123456789." else ord(" ") for byte in range(256))


def check_count(count: float, most: int, what: str) -> None:
    if count > most:
        raise InputError(f"That is more than the limit of {most:,} {what}.")


def check_text(text: str, most: int, *, is_json: bool) -> None:
    """Refuse text that plainly has more than `most` items, or too many digits or cells."""
    data = text.encode(errors="replace") + b"\n"
    if b"0" * (_limits.DIGITS + 1) in (zeroed := data.translate(_TO_ZEROS)):
        raise InputError(f"A number has more than {_limits.DIGITS:,} digits.")
    numbers = data.translate(_TO_NUMBERS).count(b"0 ")
    lines = zeroed.translate(None, _OTHERS).count(b"0\n")
    if is_json:  # It may spread one item over several lines, and hold other numbers too.
        each = numbers // max(1, data.count(b"[") + data.count(b"{"))
        check_count(
            max(each, data.count(b"{") // 2) if numbers > _limits.CELLS else 0, most, "items"
        )
    else:  # Lines far wider than any table can only be lists.
        count = numbers if numbers > 3 * _limits.COLUMNS * lines else lines
        # Near a million, reading it all to see which numbers are items would take many seconds.
        check_count(count - (_BESIDE if most < _limits.ITEMS else 0), most, "items")
    cells = max(numbers, *map(data.count, (b",", b";", b"\t", b"\n")), data.count(b" ") // 4)
    check_count(cells, _limits.CELLS, "cells")
