"""A step's sentence, for pictures that have no player. assets/player/narration.js is its twin."""

import re
from collections.abc import Callable, Mapping
from typing import Any

from enumplus._text import amount

_PLACEHOLDER = re.compile(r"\{([a-z]\w*)\}", re.IGNORECASE)
_ITEMS_NAMED = 6
_CHARACTERS_NAMED = 48


class Narrator:
    """Fills in the phrases of a scene from `build_scene`."""

    def __init__(self, scene: Mapping[str, Any]) -> None:
        self._scene, self._nodes, self._search = scene, scene["nodes"], scene["search"]
        self._items = [int(item) for item in self._search["items"]]
        self._levels: list[int] = []
        self._children: dict[tuple[int, int], int] = {}
        for node, parent in enumerate(self._nodes["parent"]):
            self._levels.append(1 if parent < 0 else self._levels[parent] + 1)
            self._children[parent, self._nodes["edge"][node]] = node

    def sentence(self, step: int) -> str:
        """What the player says at this step."""
        text: str = self._scene["phrases"][self._scene["stepPhrase"][step]]["text"]
        node = self._scene["stepNode"][step]
        values = self._values(node) if node >= 0 else {}
        return _PLACEHOLDER.sub(lambda match: values[match[1]](), text)

    def amount(self, value: int) -> str:
        return amount(value, self._search["places"])

    def bound(self, node: int, plus: int = 0) -> str:
        """The bound that a node returned, with `plus` added to its ends."""
        source, stand_in = self._nodes["source"][node], self._search["standIn"]
        low, high = (self._search[end][node if source < 0 else source] for end in ("low", "high"))
        top = self.amount(int(stand_in)) if stand_in else "∞"
        lower = "−∞" if low is None else self.amount(int(low) + plus)
        return f"[{lower}, {top if high is None else self.amount(int(high) + plus)}]"

    def _values(self, node: int) -> dict[str, Callable[[], str]]:
        k, parent, source = (
            self._levels[node],
            self._nodes["parent"][node],
            self._nodes["source"][node],
        )
        v, left = self._v(node), self._items[k - 1 :]
        a, rest = sum(left[:1]), sum(left[1:])

        def returned(edge: int, plus: int = 0) -> str:
            child = self._children.get((node, edge))
            return "nothing" if child is None else self.bound(child, plus)

        return {
            "name": lambda: self._name(node),
            "parentName": lambda: self._name(parent),
            "result": lambda: self.bound(node),
            "k": lambda: str(k),
            "v": lambda: self.amount(v),
            "a": lambda: self.amount(a),
            "total": lambda: self.amount(a + rest),
            "left": lambda: self._listed(k),
            "rest": lambda: self._listed(k, " left"),
            "parentV": lambda: self.amount(self._v(parent)),
            "parentItem": lambda: self.amount(self._items[k - 2]),
            "sourceV": lambda: self.amount(self._v(source)),
            "sourceBound": lambda: self.bound(source),
            "centre": lambda: self._halved(rest),
            "take": lambda: self.amount(v - a),
            "skipDistance": lambda: self._halved(2 * v - rest),
            "takeDistance": lambda: self._halved(2 * (v - a) - rest),
            "skipBound": lambda: returned(0),
            "takeRaw": lambda: returned(1),
            "takeBound": lambda: returned(1, a),
        }

    def _v(self, node: int) -> int:
        return int(self._search["v"][node])

    def _name(self, node: int) -> str:
        return f"({self._levels[node]}, {self.amount(self._v(node))})"

    def _halved(self, twice: int) -> str:
        size = abs(twice)
        return amount(5 * size, self._search["places"] + 1) if size % 2 else self.amount(size // 2)

    def _listed(self, first: int, after_count: str = "") -> str:
        items, negative = self._items[first - 1 :], self._search["negative"]
        text = ", ".join(
            f"|{self.amount(-item)}|" if k in negative else self.amount(item)
            for k, item in enumerate(items[:_ITEMS_NAMED], first)
        )
        if len(items) > _ITEMS_NAMED or (len(items) > 1 and len(text) > _CHARACTERS_NAMED):
            return f"the {len(items)} items{after_count}"
        return f"{{{text}}}" if items else "nothing"
