"""Reading files however they were saved, and writing them whole or not at all."""

import codecs
import csv
import io
import json
import os
import re
import stat
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from decimal import Decimal
from pathlib import Path
from typing import IO, Any

from enumplus import _limits
from enumplus._errors import InputError
from enumplus._text import quoted

# UTF-32's little-endian mark begins with UTF-16's, so it comes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_STRING_OR_BRACKET = re.compile(r'"(?:[^"\\]++|\\.)*+"?|[\[\]{}]', re.DOTALL)
_JSON = json.JSONDecoder(parse_float=Decimal)


def encoding_of(start: bytes) -> str:
    """The Unicode encoding that a file's first bytes point to."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    if start[1:2] == b"\0":
        return "utf-16-le"
    return "utf-16-be" if start[:1] == b"\0" else "utf-8-sig"


def decode(data: bytes) -> str:
    """A text file's contents, with plain line feeds.

    What is not Unicode is read as Windows-1252. Legacy code pages agree on digits and
    punctuation, so a wrong guess can garble a label but never a number.
    """
    encoding = encoding_of(data[:4])
    try:
        text = data.decode(encoding)
    except UnicodeError:
        if encoding != "utf-8-sig":
            raise InputError(f"The file starts as {encoding.upper()} but is damaged.") from None
        text = data.decode("cp1252", errors="replace")
    if "\0" in text:
        raise InputError("This is not a text file.")
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")


def parse_json(text: str, digits: int = _limits.DIGITS) -> Any:
    """Parse JSON with exact decimals. Raises JSONDecodeError, or InputError past a limit.

    `digits` is the caller's own limit, which is named for a number too long to parse.
    """
    if text.count("[") + text.count("{") > _limits.JSON_DEPTH:
        depth = 0
        for token in _STRING_OR_BRACKET.finditer(text):
            depth += (token[0] in "[{") - (token[0] in "]}")
            if depth > _limits.JSON_DEPTH:
                raise InputError(f"The JSON is nested more than {_limits.JSON_DEPTH} deep.")
    try:
        return _JSON.decode(text)
    except json.JSONDecodeError:
        raise
    except (ValueError, ArithmeticError):
        raise InputError(f"A number has more than {digits:,} digits.") from None


def check_size(size: int, limit: int) -> None:
    """Refuse input of more than `limit` bytes."""
    if size > limit:
        raise InputError(f"That is more than the limit of {limit // 2**20} MB.")


@contextmanager
def opened(path: str | os.PathLike[str]) -> Iterator[IO[bytes]]:
    """Open a file to read, or say why not."""
    try:
        stream = Path(path).open("rb")  # noqa: SIM115 (errors of the caller are not ours to name)
    except OSError as error:
        raise InputError(f"Cannot read {os.fspath(path)}: {error.strerror}.") from None
    with stream:
        yield stream


def read_within(stream: IO[bytes], limit: int) -> bytes:
    """All of a stream, unless it is larger than `limit` bytes."""
    data = stream.read(limit + 1)
    check_size(len(data), limit)
    return data


@contextmanager
def replacing(path: str | os.PathLike[str]) -> Iterator[IO[bytes]]:
    """Open a file to write. It takes the place of `path` only once it is complete."""
    try:
        if Path(path).exists() and not Path(path).is_file():
            with Path(path).open("wb") as device:
                yield device
            return
        target = Path(path).resolve()
        draft = target.with_name(f".enumplus-{os.urandom(4).hex()}.part")
        try:
            with draft.open("xb") as stream:
                yield stream
            if target.exists():
                draft.chmod(stat.S_IMODE(target.stat().st_mode))
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(f"Cannot write {os.fspath(path)}: {error.strerror}.") from None


def csv_bytes(rows: Iterable[Sequence[object]]) -> bytes:
    """A CSV file in which text stays text: no cell can run as a spreadsheet formula."""
    out = io.StringIO()
    csv.writer(out).writerows(map(_defused, row) for row in rows)
    text = out.getvalue()
    # Excel reads UTF-8 only after a byte-order mark.
    return text.encode("ascii" if text.isascii() else "utf-8-sig", errors="replace")


def _defused(cell: object) -> object:
    is_formula = isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@"))
    return f"'{cell}" if is_formula else cell


def json_object(line: str) -> dict[str, Any]:
    """One line of a JSON Lines file."""
    try:
        value = parse_json(line.strip(" \t\n\x1a\ufeff"), 3 * _limits.DIGITS)
    except json.JSONDecodeError as error:
        raise InputError(f"this is not JSON ({error.msg}): {quoted(line.strip())}.") from None
    if not isinstance(value, dict):
        raise InputError("each line must be one JSON object.")
    return value
