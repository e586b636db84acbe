"""A step as a figure: its sentence, the tree and the V[k] rows."""

import re
import textwrap
from typing import NamedTuple

from enumplus._export.dot import PITCH, TreeDrawing, check_size, node_at
from enumplus._export.rows import Rows
from enumplus._export.sheet import DONE, FALSE, PLAIN, Sheet, new_graph
from enumplus._scene.narration import Narrator
from enumplus._scene.shows import Part
from enumplus._text import listing, number
from enumplus._trace.tree import build_tree

_ITEMS_NAMED = 12
_CAPTION_WIDTH = 900
_MOST_ZOOM = 8
_GUTTER = 24
_LEADING = 1.4
_MEAN_LETTER = 0.6  # of the type size, in the widest font that stands in for Helvetica
_BOUND = re.compile(r"\[[^\[\]]*\]")


class _Line(NamedTuple):
    words: str
    size: int
    colour: str


def still_dot(part: Part) -> str:
    """The figure of a part's last step."""
    figures = _Figures(part)
    return figures.dots(range(figures.last, figures.last + 1))[0]


def slide_dots(part: Part) -> list[str]:
    """A figure for each step, all of one size and with each node in one place."""
    figures = _Figures(part)
    return figures.dots(range(1, figures.last + 1))


class _Figures:
    def __init__(self, part: Part) -> None:
        self._part, self._problem = part, part.recording.problem
        self._tree = tree = build_tree(part.recording)
        check_size(tree)
        # The heading tells how many steps there are, so the scene's notice need not.
        self._scene = scene = part.scene(tree, if_cut="")
        # An event that fits nowhere in the tree ends the scene.
        self.last = len(scene["stepNode"]) - 1
        self._narrator = Narrator(scene)
        self._rows = Rows(scene, tree, self._narrator, part.fault)
        self._drawing = drawing = TreeDrawing(self._problem, tree, self._narrator, part.fault)
        # Beside a wide tree the rows and the words grow, to be read when all of it is in view.
        pitch = max(PITCH, self._rows.height + 10)
        spare = min(drawing.width / 900, 0.6 * drawing.width / (pitch * max(1, drawing.depth)))
        self._row_zoom = min(_MOST_ZOOM, max(1, spare))
        self._pitch = pitch * self._row_zoom
        width = drawing.width + _GUTTER + self._rows.width * self._row_zoom
        self._zoom = min(_MOST_ZOOM, max(0.85, width / _CAPTION_WIDTH))

    def dots(self, steps: range) -> list[str]:
        captions = [self._caption(step) for step in steps]
        tallest = max(_LEADING * sum(line.size for line in caption) for caption in captions)
        return [self._dot(*pair, tallest) for pair in zip(steps, captions, strict=True)]

    def _dot(self, step: int, caption: list[_Line], caption_height: float) -> str:
        sheet, drawing = Sheet(new_graph()), self._drawing
        top = 0.0
        for words, size, colour in caption:
            box = (_CAPTION_WIDTH, _LEADING * size)
            sheet.moved(0, 0, self._zoom).write((0, top), box, words, size, colour)
            top += box[1]
        sheet = sheet.moved(0, (caption_height + 14) * self._zoom)
        # An invisible frame gives every step's figure the same size.
        sheet.shape("frame", (0, 0), (1, drawing.depth * self._pitch), style="invis")
        drawing.draw(sheet, step, self._pitch)
        for k in range(1, min(drawing.depth, len(self._problem.items)) + 1):
            row = sheet.moved(drawing.width + _GUTTER, (k - 1) * self._pitch, self._row_zoom)
            self._rows.draw(row, k, step, node_at(self._tree, step))
        return str(sheet.graph.source)

    def _caption(self, step: int) -> list[_Line]:
        problem, scene = self._problem, self._scene
        items = listing(problem.given, _ITEMS_NAMED)
        heading = (
            f"Step {step:,} of {self._part.steps:,}. "
            f"Items {items}; target {number(problem.given_target)}. {scene['title']}."
        )
        paragraphs = [
            _Line(heading, 13, PLAIN.line),
            _Line(f"{self._rows.legend()} {scene['notice']}" if step else "", 11, PLAIN.line),
            _Line(self._narrator.sentence(step), 20, "black"),
            self._outcome(step),
        ]
        return [line for paragraph in paragraphs for line in _wrapped(paragraph)]

    def _outcome(self, step: int) -> _Line:
        """The verdict on the whole search, once it is due or the figures end."""
        part, verdict = self._part, self._scene["verdict"]
        if part.fault and step >= min(part.fault, self.last):
            later = " Later steps are only the trace’s claims." if step > part.fault else ""
            return _Line(part.fault_note() + later, 16, FALSE.line)
        if step < part.steps:
            return _Line("", 16, "black")
        if verdict and verdict["status"] == "unfinished":
            return _Line(verdict["message"], 16, FALSE.line)
        return _Line(self._scene["answer"], 20, DONE.line)


def _wrapped(paragraph: _Line) -> list[_Line]:
    """Lines that break inside no number and no bound."""
    lines = textwrap.wrap(
        _BOUND.sub(lambda bound: bound[0].replace(" ", "\N{NO-BREAK SPACE}"), paragraph.words),
        round(_CAPTION_WIDTH / (_MEAN_LETTER * paragraph.size)),
        break_long_words=False,
        break_on_hyphens=False,
    )
    return [paragraph._replace(words=line) for line in lines]
