"""A student's answers as short text, for an address, a browser's storage or an LMS."""

import base64
import json
import zlib
from collections.abc import Iterator

from enumplus import _limits
from enumplus._classroom.progress import Progress, is_right
from enumplus._errors import InputError
from enumplus._files import parse_json

_DAMAGED = "The answers in this link are damaged."


def pack(progress: Progress, room: int = _limits.LINK_CHARACTERS) -> str:
    """The answers, as fully as `room` characters allow. The marks are always kept."""
    for answers in _ever_shorter(progress):
        text = json.dumps(answers, separators=(",", ":"))
        packed = base64.urlsafe_b64encode(zlib.compress(text.encode(), 9)).decode().rstrip("=")
        if len(packed) <= room:
            break
    return packed


def _ever_shorter(progress: Progress) -> Iterator[object]:
    """Every try; then first tries, with `True` for a right one; then only right or not."""
    yield progress.answers
    firsts = [
        [is_right(part, first) or first for part, (first, *_) in progress.attempts(index)]
        for index in range(progress.assignment.count)
    ]
    yield [[[f, None] if isinstance(f, str) else [f] for f in parts] for parts in firsts]
    yield [[[True if f is True else None] for f in parts] for parts in firsts]


def unpack(progress: Progress, packed: str) -> None:
    """Take up packed answers."""
    try:
        data = base64.urlsafe_b64decode(packed + "==")
        answers = parse_json(zlib.decompressobj().decompress(data, _limits.RESULT_BYTES).decode())
    except (ValueError, zlib.error):
        raise InputError(_DAMAGED) from None
    if isinstance(answers, list):
        for index, parts in enumerate(answers[: progress.assignment.count]):
            if isinstance(parts, list) and parts:
                for tries, part in zip(parts, progress.question(index).parts, strict=False):
                    if tries == [True]:
                        tries[0] = part.answer
    progress.replay(answers)
