"""See, debug and teach EnumPlus, an exact subset-sum search.

The names in `__all__` are public. Every module whose name starts with an underscore is private.
"""

from enumplus._api import (
    Trace,
    check,
    count_solutions,
    load_trace,
    record,
    run_experiment,
    solve,
    traced,
)
from enumplus._errors import InputError
from enumplus._search.result import Result

__all__ = [
    "InputError",
    "Result",
    "Trace",
    "check",
    "count_solutions",
    "load_trace",
    "record",
    "run_experiment",
    "solve",
    "traced",
]
