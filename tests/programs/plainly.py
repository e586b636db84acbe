"""Running a sample with no debugger near it, as the `plain` entry of its verdicts says."""

import functools
import io
import re
import sys
from contextlib import redirect_stdout
from unittest import mock

_MOST_LINES = 50_000


def _counting_lines():
    left = iter(range(_MOST_LINES))

    def trace(frame, event, argument):
        next(left)
        return trace

    return trace


@functools.lru_cache(maxsize=8)
def _compiled(source):
    return compile(source, "plain", "exec")


def outcome(source, plain, items, target):
    """What a program returns or prints, or "fails" if it crashes or does not end."""
    names = {"__name__": "__main__", "ITEMS": list(items), "TARGET": target}
    if example := plain.get("example"):
        source = source.replace(example[0], "ITEMS")
        source = re.sub(rf"\b{example[1]}\b", "TARGET", source)
    if size := plain.get("size"):
        source = source.replace(size, f"{size.partition(' ')[0]} = len(ITEMS)")
    words = list(map(str, items))
    typed = plain.get("typed", "").format(
        n=len(items), target=target, items=" ".join(words), each="\n".join(words)
    )
    source = source.replace("sys.setrecursionlimit", "")
    outer = sys.gettrace()
    with redirect_stdout(io.StringIO()) as shown, mock.patch("sys.stdin", io.StringIO(typed)):
        sys.settrace(_counting_lines())
        try:
            exec(_compiled(source), names)
            given = {"items": list(items), "target": target}
            return eval(plain["call"], names | given) or 0 if "call" in plain else _said(shown)
        except Exception:
            return "fails"
        finally:
            sys.settrace(outer)


def _said(shown):
    return re.sub(r"\b(False|None)\b", "0", shown.getvalue()).replace("True", "1")
