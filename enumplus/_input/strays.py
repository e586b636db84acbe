"""Rows that hold no amount, such as a NULL or a receipt's last words. The user may drop them."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from enumplus._errors import AmbiguousError, Choice, InputError
from enumplus._input import lines
from enumplus._input.cells import Row, shown
from enumplus._input.hints import Hints, Reading

_ROUNDS = 4  # of leaving rows out and reading again
_LONGEST = 200  # characters of a flag that someone might type


class StrayError(InputError):
    """The text might be read without these rows."""

    def __init__(self, trouble: str, rows: Sequence[Row] = ()) -> None:
        super().__init__(trouble)
        self.rows = rows


def misfit(row: Row) -> StrayError:
    return StrayError(f"Line {row.line}, {row}, does not fit the other lines.", [row])


def offering(read: Callable[[Hints], Reading], hints: Hints, last: int) -> Reading:
    """The reading. Where stray rows stop it and the rest can be read, the error offers that."""
    try:
        return read(hints)
    except StrayError as error:
        trouble, rows = str(error), list(error.rows)
    for _ in range(_ROUNDS if rows else 0):
        kept, meaning = lines.without(rows, lines.chosen(hints.lines, last)), shown(rows)
        if len(kept) > _LONGEST:
            break
        choices = [Choice("lines", kept, f"leave out {meaning}")]
        try:
            rest = read(replace(hints, lines=kept, asks=hints.lines is None))
        except StrayError as error:
            rows += error.rows
            continue
        except AmbiguousError as then:
            # Chosen lines settle the first and last rows, so that question cannot wait.
            if more := [choice for choice in then.choices if choice.option == "lines"]:
                raise AmbiguousError(
                    f"{trouble} Without {meaning}: {then.question}", more
                ) from None
            option, value, _ = then.choices[0]
            if option == "numbers" and not hints.numbers:  # It may hide such a question.
                hints = replace(hints, numbers=value)
                continue
        except InputError:
            break
        else:
            if len(rest.items) < len(rows):  # Then the odd rows are those that are left.
                break
        raise AmbiguousError(trouble, choices)
    raise InputError(trouble)
