"""A step as a figure: its sentence, the tree and the V[k] rows."""

from enumplus._export.caption import Line, height_of, wrapped, write
from enumplus._export.dot import PITCH, TYPE_SIZE, TreeDrawing, check_size, node_at
from enumplus._export.figures import SLIDE_HEIGHT, SLIDE_WIDTH
from enumplus._export.folded import FoldedDrawing
from enumplus._export.rows import Rows
from enumplus._export.sheet import DONE, FALSE, PLAIN, Sheet, new_graph
from enumplus._scene.narration import Narrator
from enumplus._scene.shows import Part
from enumplus._text import listing, number
from enumplus._trace.tree import build_tree

_ITEMS_NAMED = 12
_CAPTION_WIDTH = 900
_FOLDED_WIDTH = 1100
_LEAST_TYPE = 10  # points on a slide
_MOST_ZOOM = 8
_GUTTER = 24


def still_dot(part: Part) -> str:
    """The figure of a part's last step."""
    figures = _Figures(part)
    return figures.dots(range(figures.last, figures.last + 1))[0]


def slide_dots(part: Part) -> list[str]:
    """A figure for each step, all of one size. A tree too large to read is folded."""
    figures = _Figures(part)
    steps = range(1, figures.last + 1)
    return figures.dots(steps) if figures.fit_slides(steps) else figures.folded_dots(steps)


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
        self._width = drawing.width + _GUTTER + self._rows.width * self._row_zoom
        self._zoom = min(_MOST_ZOOM, max(0.85, self._width / _CAPTION_WIDTH))

    def fit_slides(self, steps: range) -> bool:
        """Whether the whole tree can be read on a slide."""
        tallest = max((height_of(self._caption(step)) for step in steps), default=0)
        height = tallest * self._zoom + self._drawing.depth * self._pitch
        scale = min(SLIDE_WIDTH / self._width, SLIDE_HEIGHT / max(1, height))
        return not self._tree.nodes or TYPE_SIZE * scale >= _LEAST_TYPE

    def folded_dots(self, steps: range) -> list[str]:
        """Figures that fill a slide with the path to each step's node."""
        tree, fault = self._tree, self._part.fault
        drawing = FoldedDrawing(tree, self._drawing, fault)
        rows = Rows(self._scene, tree, self._narrator, fault, most_lines=1)
        width = max(_FOLDED_WIDTH, drawing.width + _GUTTER + 0.85 * rows.width)
        height, zoom = width * SLIDE_HEIGHT / SLIDE_WIDTH, width / _FOLDED_WIDTH
        notes = (_about_folds(drawing.shown(step).start) for step in steps)
        captions = [
            self._caption(s, _FOLDED_WIDTH, note) for s, note in zip(steps, notes, strict=True)
        ]
        # The answer's lines take room from the last slide alone.
        usual = max(map(height_of, captions[:-1]), default=0)
        dots = []
        for step, caption in zip(steps, captions, strict=True):
            sheet = Sheet(new_graph())
            sheet.shape("frame", (0, 0), (width, height), style="invis")
            write(sheet.moved(0, 0, zoom), caption, _FOLDED_WIDTH)
            top = (max(usual, height_of(caption)) + 8) * zoom
            pitch = max(PITCH / 3, (height - top) / drawing.levels)
            sheet, left = sheet.moved(0, top), drawing.width + _GUTTER
            drawing.draw(sheet, step, pitch)
            row_zoom = min((width - left) / rows.width, pitch / rows.height)
            for index, k in enumerate(drawing.shown(step)):
                if k <= len(self._problem.items):
                    row = sheet.moved(left, index * pitch, row_zoom)
                    rows.draw(row, k, step, node_at(tree, step))
            dots.append(str(sheet.graph.source))
        return dots

    def dots(self, steps: range) -> list[str]:
        captions = [self._caption(step) for step in steps]
        tallest = max(map(height_of, captions), default=0)
        return [self._dot(*pair, tallest) for pair in zip(steps, captions, strict=True)]

    def _dot(self, step: int, caption: list[Line], caption_height: float) -> str:
        sheet, drawing = Sheet(new_graph()), self._drawing
        write(sheet.moved(0, 0, self._zoom), caption, _CAPTION_WIDTH)
        sheet = sheet.moved(0, (caption_height + 14) * self._zoom)
        # An invisible frame gives every step's figure the same size.
        sheet.shape("frame", (0, 0), (1, drawing.depth * self._pitch), style="invis")
        drawing.draw(sheet, step, self._pitch)
        for k in range(1, min(drawing.depth, len(self._problem.items)) + 1):
            row = sheet.moved(drawing.width + _GUTTER, (k - 1) * self._pitch, self._row_zoom)
            self._rows.draw(row, k, step, node_at(self._tree, step))
        return str(sheet.graph.source)

    def _caption(self, step: int, width: int = _CAPTION_WIDTH, note: str = "") -> list[Line]:
        problem, scene = self._problem, self._scene
        items = listing(problem.given, _ITEMS_NAMED)
        heading = (
            f"Step {step:,} of {self._part.steps:,}. "
            f"Items {items}; target {number(problem.given_target)}. {scene['title']}."
        )
        paragraphs = [
            Line(heading, 13, PLAIN.line),
            Line(f"{note}{self._rows.legend()} {scene['notice']}" if step else "", 11, PLAIN.line),
            Line(self._narrator.sentence(step), 20, "black"),
            self._outcome(step),
        ]
        return [line for paragraph in paragraphs for line in wrapped(paragraph, width)]

    def _outcome(self, step: int) -> Line:
        """The verdict on the whole search, once it is due or the figures end."""
        part, verdict = self._part, self._scene["verdict"]
        if part.fault and step >= min(part.fault, self.last):
            later = " Later steps are only the trace’s claims." if step > part.fault else ""
            return Line(part.fault_note() + later, 16, FALSE.line)
        if step < part.steps:
            return Line("", 16, "black")
        if verdict and verdict["status"] == "unfinished":
            return Line(verdict["message"], 16, FALSE.line)
        return Line(self._scene["answer"], 20, DONE.line)


def _about_folds(first: int) -> str:
    above = f"Levels before {first} are left out. " if first > 1 else ""
    return f"{above}▲ counts the nodes folded under one. "
