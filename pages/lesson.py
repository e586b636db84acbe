"""A guided lesson beside the player."""

from enumplus._classroom.lesson import lesson_json, stops
from enumplus._limits import whole_number
from enumplus._ui import frame
from enumplus._ui.player import show_player

with frame.page("lesson") as visit:
    stop = 1
    with frame.reporting():
        stop = whole_number("stop", visit.link.get("stop", 1), 1, len(stops()))
    show_player(lesson_json(), above=80, key="lesson", step=stop)
