"""A link's replay without Streamlit, which costs four times as much to open as the player does.

The player has the app's type and room, and test_stage.py holds it to that.
"""

from pathlib import Path
from urllib.parse import parse_qsl, urlsplit

import streamlit

from enumplus._course.in_browser.replay import replay
from enumplus._export.html import show_page

[_FONT] = Path(streamlit.__file__).parent.glob("static/static/media/SourceSansVF-Upright*")
_AS_IN_THE_APP = f"""<style>
@font-face {{ font-family: app; src: url("{_FONT.as_uri()}"); font-weight: 200 900; }}
main.enumplus {{ --st-font: app, sans-serif; --height: calc(100dvh - 126px); padding: 0 24px; }}
</style></head>"""


def page_for(link):
    params = dict(parse_qsl(urlsplit(link).query))
    step = int(params["step"]) if "step" in params else None
    page = show_page("Replay", replay({"link": params})["show"], step)
    return page.replace("</head>", _AS_IN_THE_APP, 1)
