"""A Graphviz graph in which everything has a given place, in points from the top left.

The Graphviz that every install has draws no HTML-like labels, and a layout of its own would
move from one slide to the next.
"""

import math
from dataclasses import dataclass, replace
from typing import NamedTuple, Self

import graphviz

Point = tuple[float, float]


class Ink(NamedTuple):
    line: str
    fill: str


# As in the player's light theme.
OPEN = Ink("#0064a0", "white")
DONE = Ink("#00734f", "#d3f1e6")
PLAIN = Ink("#55616f", "#e6eaee")
HIT = Ink("#a84a00", "#ffdfa3")
SOLUTION = Ink("#8f2d69", "#f9d3e9")
FALSE = Ink("#c01818", "#ffd9d9")


def width_of(characters: int, size: float) -> float:
    """Room for so many digits, in any font that stands in for Helvetica."""
    return 0.64 * size * characters


def new_graph() -> graphviz.Digraph:
    font = {"fontname": "Helvetica"}
    return graphviz.Digraph(
        "search",
        graph_attr={"layout": "nop2", "pad": "0.2", "outputorder": "nodesfirst"},
        node_attr=font | {"shape": "box", "fixedsize": "shape", "margin": "0"},
        edge_attr=font | {"fontsize": "11", "arrowhead": "none", "color": PLAIN.line},
    )


@dataclass(frozen=True)
class Sheet:
    """A part of a graph, with its own origin and scale."""

    graph: graphviz.Digraph
    left: float = 0
    top: float = 0
    zoom: float = 1

    def moved(self, x: float, y: float, zoom: float = 1) -> Self:
        left, top = self.left + x * self.zoom, self.top + y * self.zoom
        return replace(self, left=left, top=top, zoom=self.zoom * zoom)

    def spot(self, x: float, y: float) -> str:
        """A point as Graphviz writes it, with y upwards."""
        return f"{self.left + x * self.zoom:.1f},{-(self.top + y * self.zoom):.1f}"

    def shape(self, name: str, corner: Point, size: Point, label: str = "", **looks: str) -> None:
        (x, y), (width, height) = corner, size
        inches = self.zoom / 72
        self.graph.node(
            name,
            graphviz.nohtml(label),
            pos=self.spot(x + width / 2, y + height / 2),
            width=f"{width * inches:.3f}",
            height=f"{height * inches:.3f}",
            **looks,
        )

    def patch(self, corner: Point, size: Point, colour: str) -> None:
        self.shape(self._name(), corner, size, style="filled", color=colour, penwidth="0")

    def write(
        self,
        corner: Point,
        size: Point,
        words: str,
        type_size: float,
        colour: str = "black",
        *,
        frame: Ink | None = None,
    ) -> None:
        """One line, at the left of a box or in the middle of a frame. Any text stays text."""
        label = _escaped(words) + ("" if frame else r"\l")
        looks = {"fontsize": f"{type_size * self.zoom:.1f}", "fontcolor": colour}
        if frame:
            looks |= {"style": "filled", "color": frame.line, "fillcolor": frame.fill}
        else:
            looks |= {"shape": "none"}
        self.shape(self._name(), corner, size, label, **looks)

    def centred(
        self, corner: Point, size: Point, words: str, type_size: float, colour: str
    ) -> None:
        looks = {"fontsize": f"{type_size * self.zoom:.1f}", "fontcolor": colour}
        self.shape(self._name(), corner, size, _escaped(words), shape="none", **looks)

    def framed(
        self,
        name: str,
        corner: Point,
        size: Point,
        words: str,
        type_size: float,
        ink: Ink,
        *,
        shape: str = "box",
        pen: float = 1,
    ) -> None:
        """A named shape with one line in it."""
        looks = {"shape": shape, "style": "filled", "color": ink.line, "fillcolor": ink.fill}
        looks |= {"fontsize": f"{type_size * self.zoom:.1f}", "penwidth": f"{pen * self.zoom:.1f}"}
        self.shape(name, corner, size, _escaped(words), **looks)

    def line(
        self,
        tail: str,
        head: str,
        points: list[Point],
        colour: str,
        *,
        dashed: bool = False,
        arrow: bool = False,
        pen: float = 1,
    ) -> None:
        """An edge between two named shapes: straight through two points, or a curve by four."""
        if len(points) == 2:
            points = [points[0], *points, points[1]]
        spots = [self.spot(*point) for point in points]
        if arrow:
            (x0, y0), (x1, y1) = points[-2:]
            share = min(1, 8 / self.zoom / max(1, math.dist((x0, y0), (x1, y1))))
            base = self.spot(x1 + share * (x0 - x1), y1 + share * (y0 - y1))
            spots = [f"e,{spots[-1]}", *spots[:-1], base]
        self.graph.edge(
            tail,
            head,
            pos=" ".join(spots),
            color=colour,
            style="dashed" if dashed else "solid",
            penwidth=f"{pen * self.zoom:.1f}",
            arrowhead="vee" if arrow else "none",
        )

    def _name(self) -> str:
        return f"_{len(self.graph.body)}"


def _escaped(words: str) -> str:
    printable = "".join(c if c.isprintable() else " " for c in words)
    return printable.replace("\\", "\\\\").replace("&", "&amp;")
