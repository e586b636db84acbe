"""The limits on what users bring, which docs/limits.md lists for them."""

import os
import sys
from collections.abc import Collection

from enumplus._errors import InputError
from enumplus._text import either, quoted

ITEMS = 1_000_000
APP_ITEMS = 5_000
DIGITS = 1_000
COLUMNS = 200
CELLS = 4_000_000
TABLE_COLUMNS = 10**9
FILE_BYTES = 32 * 2**20
APP_ITEM_FILE_BYTES = 2 * 2**20
RESULT_BYTES = 2**20
WORKBOOK_BYTES = 20 * 2**20
JSON_DEPTH = 20
LINK_CHARACTERS = 30_000
EXPANSIONS = 2_000_000
APP_EXPANSIONS = 300_000
APP_NODES = 2 * APP_EXPANSIONS
SEED = 10**9
RANDOM_ITEMS = 1_000
RANDOM_BITS = 256
QUESTIONS = 30
OWN_ITEMS = 8
OWN_TOTAL = 2_000
OWN_NODES = 40
OWN_FAULTY_STEPS = 80
OWN_TREE_NODES = 63
OWN_TABLE_TARGET = 40
NAME_CHARACTERS = 80
ANSWER_CHARACTERS = 200
RUNS_PER_POINT = 100
RESULT_FILES = 1_000

_REPLAY_STEPS, _BRIEF_STEPS = 250_000, 1_000_000


def replay_steps(*, brief: bool = False) -> int:
    """How many steps a replay holds, which ENUMPLUS_MAX_STEPS can change.

    A search of ours that is sent in `brief` may have more, unless Python itself runs in a browser.
    """
    usual = _BRIEF_STEPS if brief and sys.platform != "emscripten" else _REPLAY_STEPS
    setting = os.environ.get("ENUMPLUS_MAX_STEPS", str(usual))
    return whole_number("ENUMPLUS_MAX_STEPS", setting, 1, 2_000_000)


def scaled_for(limit: int, largest: int) -> int:
    """Shrink a limit on steps so that numbers as long as `largest` take no more memory."""
    ordinary_bits = 128
    return max(1, limit * ordinary_bits // max(ordinary_bits, largest.bit_length()))


def whole_number(name: str, given: object, least: int, most: int) -> int:
    """Read a whole number from a link, form, file or argument, within its limits."""
    if isinstance(given, str) and given.strip().isdecimal() and len(given) < 20:
        given = int(given)
    if isinstance(given, int) and not isinstance(given, bool) and least <= given <= most:
        return given
    raise InputError(
        f"{name} must be a whole number from {least:,} to {most:,}, not {quoted(given)}."
    )


def one_of(name: str, given: object, allowed: Collection[str]) -> str:
    """Read a name that must be among those allowed."""
    if isinstance(given, str) and given in allowed:
        return given
    raise InputError(f"{name} must be {either(allowed)}, not {quoted(given)}.")
