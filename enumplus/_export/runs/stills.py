"""A step of a run as a figure: its sentence, the tree and the tables."""

from collections.abc import Sequence

from enumplus._errors import InputError
from enumplus._export.caption import Line, height_of, wrapped, write
from enumplus._export.dot import MOST_NODES
from enumplus._export.figures import MOST_SLIDES, SLIDE_HEIGHT, SLIDE_WIDTH
from enumplus._export.runs.grid import TablePicture, legend
from enumplus._export.runs.tree import TYPE_SIZE, TreePicture
from enumplus._export.sheet import DONE, FALSE, PLAIN, Sheet, new_graph
from enumplus._scene.playback import Playback

_WIDTH = 1000
_HEIGHT = _WIDTH * SLIDE_HEIGHT / SLIDE_WIDTH
_GUTTER = 20
_LEAST_TYPE = 9  # points on a slide
_MOST_ZOOM = 1.7
_STILL_ROWS, _SLIDE_ROWS = 41, 14


def still_dot(playback: Playback, title: str, step: int) -> str:
    """The figure of one step, as large as it needs to be."""
    is_large = sum(opened <= step for opened in playback.nodes["opened"]) > MOST_NODES
    body = _body(playback, step, _STILL_ROWS, folded=is_large)
    caption, zoom = _caption(playback, title, body, step), min(8, max(1, body.width / _WIDTH))
    sheet = Sheet(new_graph())
    write(sheet.moved(0, 0, zoom), caption, _WIDTH)
    body.draw(sheet.moved(0, (height_of(caption) + 20) * zoom), step)
    return str(sheet.graph.source)


def slide_dots(playback: Playback, title: str, last: int) -> list[str]:
    """Figures of one size. A tree too large to read is folded, and a long table goes by rows."""
    steps = _slide_steps(playback, last)
    for folded in False, True:
        body = _body(playback, last, _SLIDE_ROWS, folded=folded)
        captions = [_caption(playback, title, body, step) for step in steps]
        # The answer's lines take room from the last slide alone.
        usual = max(map(height_of, captions[:-1]), default=0)
        if TYPE_SIZE * body.zoom_within(_HEIGHT - usual - 20) * SLIDE_WIDTH / _WIDTH >= _LEAST_TYPE:
            break
    dots = []
    for step, caption in zip(steps, captions, strict=True):
        sheet, top = Sheet(new_graph()), max(usual, height_of(caption)) + 20
        sheet.shape("frame", (0, 0), (_WIDTH, _HEIGHT), style="invis")
        write(sheet, caption, _WIDTH)
        zoom = body.zoom_within(_HEIGHT - top)
        body.draw(sheet.moved((_WIDTH - zoom * body.width) / 2, top, zoom), step)
        dots.append(str(sheet.graph.source))
    return dots


def _slide_steps(playback: Playback, last: int) -> Sequence[int]:
    steps: Sequence[int] = range(1, last + 1)
    if last > MOST_SLIDES and playback.grid and "stops" in playback.grid.layer:
        stops = {*playback.grid.layer["stops"], last}
        steps = [
            step for step in steps if step in stops or playback.phrase(step)["kind"] != "write"
        ]
    if not 1 <= len(steps) <= MOST_SLIDES:
        raise InputError(
            f"Slides hold 1 to {MOST_SLIDES} steps, not {last:,}. "
            "Choose the step at which they end."
        )
    return steps


class _Body:
    """The tree, and beside or `below` it the tables, one under another."""

    def __init__(
        self, playback: Playback, last: int, rows: int, *, folded: bool, below: bool
    ) -> None:
        has_tree = bool(playback.nodes["opened"]) and playback.nodes["opened"][0] <= last
        self._tree = TreePicture(playback, last, folded=folded) if has_tree else None
        width, height = (self._tree.width, self._tree.height) if self._tree else (0, 0)
        self._left = width + _GUTTER if self._tree and not below else 0
        self._top = height if below else 0
        count = len(playback.grid.tables) if playback.grid else 0
        room = max(_WIDTH / 2, _WIDTH - self._left, width * below)
        self._tables = [
            TablePicture(playback, i, room, max(3, rows // count)) for i in range(count)
        ]
        self.width = max([width, *(self._left + table.width for table in self._tables)])
        tables = sum(table.height + _GUTTER for table in self._tables) - _GUTTER
        self.height = max(self._top + tables, height)
        self.legend = self._tree.legend() if self._tree else ""
        self.legend += legend(playback.grid) if playback.grid else ""

    def zoom_within(self, height: float) -> float:
        return min(_MOST_ZOOM, _WIDTH / max(1, self.width), max(40, height) / max(1, self.height))

    def draw(self, sheet: Sheet, step: int) -> None:
        if self._tree:
            self._tree.draw(sheet, step)
        top = self._top
        for table in self._tables:
            table.draw(sheet.moved(self._left, top), step)
            top += table.height + _GUTTER


def _body(playback: Playback, last: int, rows: int, *, folded: bool) -> _Body:
    """A wide tree leaves more room below it than beside it."""
    bodies = (_Body(playback, last, rows, folded=folded, below=below) for below in (False, True))
    return max(bodies, key=lambda body: body.zoom_within(0.75 * _HEIGHT))


def _caption(playback: Playback, title: str, body: _Body, step: int) -> list[Line]:
    scene, fault = playback.scene, playback.fault
    paragraphs = [
        Line(f"Step {step:,} of {playback.last:,}. {title}.", 13, PLAIN.line),
        Line(body.legend + scene["notice"], 11, PLAIN.line),
        Line(playback.sentence(step), 20, "black"),
    ]
    if fault is not None and step >= fault:
        paragraphs.append(
            Line(f"Step {fault:,} is false. {scene['verdict']['message']}", 16, FALSE.line)
        )
    elif step == playback.last and scene["answer"]:
        paragraphs.append(Line(scene["answer"], 20, DONE.line))
    elif step == playback.last:
        paragraphs.append(Line(scene["verdict"]["message"], 16, FALSE.line))
    return [line for paragraph in paragraphs for line in wrapped(paragraph, _WIDTH)]
