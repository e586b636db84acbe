"""A link's replay or exercises without Streamlit, whose opening is most of a test's cost.

The player has the app's type and room, and test_stage.py holds it to that.
"""

import json
from pathlib import Path
from urllib.parse import parse_qsl, urlsplit

import streamlit

from enumplus._classroom.card.respond import respond
from enumplus._course.in_browser.replay import replay
from enumplus._export import bundle
from enumplus._export.html import fill, show_page
from enumplus._scene.shows import encode

[_FONT] = Path(streamlit.__file__).parent.glob("static/static/media/SourceSansVF-Upright*")
_AS_IN_THE_APP = f"""<style>
@font-face {{ font-family: app; src: url("{_FONT.as_uri()}"); font-weight: 200 900; }}
main.enumplus {{ --st-font: app, sans-serif; --height: calc(100dvh - 126px); padding: 0 24px; }}
</style></head>"""
_CARD = """
const send = async (request) => JSON.parse(await mark(JSON.stringify(request)));
const link = JSON.parse(document.getElementById("scene").textContent);
mountCard(document.querySelector("main"), {send, load: () => null, save() {}}, link);"""


def mark(request):
    """What a page of exercises calls in the server's place."""
    return json.dumps(respond(json.loads(request)))


def page_for(link):
    address = urlsplit(link)
    params = dict(parse_qsl(address.query))
    if address.path == "/exercises":
        parts = {"script": bundle.script("exercises/card.js") + _CARD, "styles": bundle.styles()}
        page = fill("player.html.jinja", title="Exercises", scene=encode(params), **parts)
    else:
        step = int(params["step"]) if "step" in params else None
        page = show_page("Replay", replay({"link": params})["show"], step)
    return page.replace("</head>", _AS_IN_THE_APP, 1)
