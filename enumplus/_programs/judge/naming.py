"""Calls in words, with the program's own names."""

from enumplus._programs.events import Call
from enumplus._programs.judge.study import Study
from enumplus._programs.values import Summary, text
from enumplus._run.wording import call_name


class Names:
    """Calls go by the values that change from call to call."""

    def __init__(self, study: Study) -> None:
        first: dict[str, Call] = {}
        varying: dict[str, set[str]] = {}
        tables: set[tuple[str, str]] = set()
        for call in study.run.root.walk():
            seen = first.setdefault(call.function, call).seen
            changed = varying.setdefault(call.function, set())
            for name, value in call.seen.items():
                if name not in changed and value != seen.get(name):
                    changed.add(name)
                if type(value) is Summary:
                    tables.add((call.function, name))
        self._varying = varying
        self._shown: dict[str, list[str]] = {}
        for function, call in first.items():
            names = [name for name in call.parameters if name in varying[function]]
            if (meaning := study.meaning) and meaning.function == function:
                meant = meaning.left.name, meaning.residual.name
                order = dict.fromkeys((*call.parameters, *call.seen))
                names = [name for name in order if name in names or name in meant]
            names = names or list(call.parameters)
            self._shown[function] = [name for name in names if (function, name) not in tables]

    def arguments(self, call: Call) -> dict[str, str]:
        shown = (name for name in self._shown[call.function] if name in call.seen)
        return {name: text(call.seen[name]) for name in shown}

    def others(self, call: Call, *, varying: bool) -> dict[str, str]:
        """What else a call can read: the values that change, or those that do not."""
        changed, shown = self._varying[call.function], self._shown[call.function]
        return {
            name: text(value)
            for name, value in call.seen.items()
            if name not in shown and (name in changed) == varying
        }

    def __call__(self, call: Call) -> str:
        return call_name(call.function, self.arguments(call)) if call.parent else "the program"
