"""See, debug and teach subset sum: the textbook's algorithms, your own, and the EnumPlus search.

The names in `__all__` are public. Every module whose name starts with an underscore is private.
"""

import importlib
from typing import TYPE_CHECKING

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
    "subsets",
    "traced",
]

if TYPE_CHECKING:
    from enumplus._api import (
        Trace,
        check,
        count_solutions,
        load_trace,
        record,
        run_experiment,
        solve,
        subsets,
        traced,
    )
    from enumplus._errors import InputError
    from enumplus._search.result import Result
else:

    def __getattr__(name: str) -> object:
        """Load a public name on first use, so that a command imports only what it needs."""
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        home = "_errors" if name == "InputError" else "_api"
        globals()[name] = getattr(importlib.import_module(f"{__name__}.{home}"), name)
        return globals()[name]

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
