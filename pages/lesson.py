"""A guided lesson beside the player."""

from enumplus._classroom.lesson import lesson_json, stops
from enumplus._limits import whole_number
from enumplus._ui.shell import frame
from enumplus._ui.shell.player import show_player

with frame.page("lesson") as visit:
    # The lesson reads the address itself, and starts at its first stop if that names none.
    with frame.reporting():
        whole_number("stop", visit.link.get("stop", 1), 1, len(stops()))
    show_player(lesson_json(), above=80, key="lesson")
