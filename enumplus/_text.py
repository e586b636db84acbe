"""Small pieces of wording that many stages share."""

import sys
from collections.abc import Iterable, Sequence
from decimal import Decimal


def number(value: int | Decimal) -> str:
    """A number in full, with a proper minus sign."""
    return plain(value).replace("-", "−")


def plain(value: int | Decimal) -> str:
    """A number in full and in ASCII, never with an exponent."""
    return format(value, "f") if isinstance(value, Decimal) else str(value)


def amount(value: int, places: int) -> str:
    """A number of the search as the player shows it, with its decimal point back.

    >>> amount(-310, 2), amount(0, 2)
    ('−3.10', '0')
    """
    whole, part = divmod(abs(value), 10**places)
    return "−" * (value < 0) + (f"{whole}.{part:0{places}}" if places and value else str(whole))


def bound(low: int | None, high: int | None) -> str:
    """A block bound.

    >>> bound(16, None)
    '[16, ∞]'
    """
    return f"[{'−∞' if low is None else number(low)}, {'∞' if high is None else number(high)}]"


def listing(values: Sequence[int | Decimal], most: int = 8) -> str:
    """The first few of some numbers."""
    return ", ".join(map(number, values[:most])) + (", …" if len(values) > most else "")


def equation(total: int | Decimal, parts: Sequence[int | Decimal], most: int | None = None) -> str:
    """A sum and its parts.

    >>> equation(68, [52, 16])
    '68 = 52 + 16'
    """
    if not parts:
        return f"{number(total)} = the empty subset"
    terms = " + ".join(f"({number(p)})" if p < 0 else number(p) for p in parts[:most])
    more = f" + … ({len(parts):,} items)" if most and len(parts) > most else ""
    return f"{number(total)} = {terms}{more}"


def counted(count: int, noun: str) -> str:
    """A count with its noun: '1 hit', '2 hits'."""
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def quoted(text: object, most: int = 40) -> str:
    """Users' text for a message: in quotes, printable, and cut if it is long."""
    shown = "".join(c if c.isprintable() else " " for c in str(text)[: most + 1])
    return f"“{shown[:most]}{'…' if len(shown) > most else ''}”"


def either(options: Iterable[str]) -> str:
    """Alternatives as prose: 'a, b or c'."""
    *first, last = options
    return f"{', '.join(first)} or {last}" if first else last


def sentence(clauses: Iterable[str]) -> str:
    """Clauses joined into one sentence."""
    text = "; ".join(clauses)
    return f"{text[:1].upper()}{text[1:]}."


def install_command(packages: str) -> str:
    """It names this very Python, since `make run` does not activate its environment."""
    python = f'"{sys.executable}"' if " " in sys.executable else sys.executable
    return f"{python} -m pip install {packages}"
