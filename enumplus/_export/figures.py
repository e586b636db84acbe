"""Drawing DOT, with no Graphviz on the system."""

import importlib
import io
from collections.abc import Iterable
from types import ModuleType

from enumplus._errors import InputError
from enumplus._text import install_command

SLIDE_WIDTH, SLIDE_HEIGHT = 960, 540
MOST_SLIDES = 300


def drawn(dot: str, suffix: str) -> bytes:
    """A figure as ".dot", ".svg", ".png" or ".pdf"."""
    if suffix == ".dot":
        return dot.encode()
    return svg(dot) if suffix == ".svg" else native(dot, suffix[1:])


def svg(dot: str) -> bytes:
    """An SVG picture, from the WebAssembly build of Graphviz that every install has."""
    from enumplus._export import wasm  # slow to load, and seldom needed

    return wasm.svg(dot)


def native(dot: str, form: str) -> bytes:
    """A "png" or "pdf" picture, which needs the `figures` extra."""
    graph = _extra("pygraphviz").AGraph(string=dot)
    if form == "png":
        # Cairo cannot make a bitmap that is more than 32,767 pixels wide.
        graph.graph_attr.update(dpi="144", size="100,100")
    else:
        graph.graph_attr.update(margin="0.1")
    return bytes(graph.draw(format=form, prog="dot"))


def slides(dots: Iterable[str]) -> bytes:
    """One PDF with a 16:9 page for each graph, which stands at its top."""
    pypdf = _extra("pypdf")
    writer = pypdf.PdfWriter()
    for dot in dots:
        page = writer.add_page(pypdf.PdfReader(io.BytesIO(native(dot, "pdf"))).pages[0])
        width, height = page.mediabox.width, page.mediabox.height
        scale = min(SLIDE_WIDTH / width, SLIDE_HEIGHT / height)
        left, bottom = (SLIDE_WIDTH - scale * width) / 2, SLIDE_HEIGHT - scale * height
        page.add_transformation(pypdf.Transformation().scale(scale).translate(left, bottom))
        page.mediabox = pypdf.generic.RectangleObject((0, 0, SLIDE_WIDTH, SLIDE_HEIGHT))
        page.compress_content_streams()
    out = io.BytesIO()
    writer.write(out)
    return out.getvalue()


def _extra(name: str) -> ModuleType:
    try:
        return importlib.import_module(name)
    except ImportError:
        raise InputError(
            "PNG and PDF need two more packages. Install them with: "
            + install_command("pygraphviz pypdf")
        ) from None
