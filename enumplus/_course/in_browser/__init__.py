"""What the site's worker calls. It runs in Pyodide, with no package but sortedcontainers."""

import gc
import importlib
import json
from collections.abc import Callable

from enumplus._errors import InputError

# Importing is most of a page's wait, so each loads only its own.
_HOMES = {
    "respond": "enumplus._classroom.card.respond",
    "unit": "enumplus._classroom.lectures.unit",
    "replay": f"{__name__}.replay",
    "judge": f"{__name__}.judge",
}


def load(name: str) -> Callable[[str], str]:
    """A function from a request to its `value` or its `error`, both in JSON."""
    function = getattr(importlib.import_module(_HOMES[name]), name)
    gc.set_threshold(200_000)  # a search makes hardly any garbage

    def answer(request: str) -> str:
        try:
            return json.dumps({"value": function(json.loads(request))}, separators=(",", ":"))
        except InputError as error:
            return json.dumps({"error": str(error)})

    return answer
