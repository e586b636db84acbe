"""A run's calls and questions in words."""

from collections.abc import Sequence

from enumplus._run.recorded import Kind

_LONGEST = 80


def call_name(function: str, arguments: dict[str, str]) -> str:
    return f"{function}({', '.join(f'{name}={value}' for name, value in arguments.items())})"


def asking(kind: Kind, left: Sequence[int], residual: str) -> str:
    """A call's question."""
    items = str(list(left[:_LONGEST]))
    if len(items) > _LONGEST:
        items = f"{items[: _LONGEST - 2].rpartition(', ')[0] or '['}, …]".replace("[, ", "[")
    match kind:
        case "count" | "distinct":
            return f"How many subsets of {items} sum to {residual}?"
        case "all":
            return f"Which subsets of {items} sum to {residual}?"
        case "bound":
            return f"Which sums of {items} are nearest to {residual}?"
    return f"Does a subset of {items} sum to {residual}?"
