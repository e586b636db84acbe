"""What an LMS shows the lecturer of each question."""

from enumplus._classroom.card.views import Json
from enumplus._classroom.progress import Progress, is_right, verdict


def report(progress: Progress) -> list[Json]:
    """For each question a name, its mark, and a line that is empty until it is attempted."""
    return [_entry(progress, index) for index in range(progress.assignment.count)]


def _entry(progress: Progress, index: int) -> Json:
    label, mark = f"Q{index + 1}", f"{round(float(progress.mark(index)), 2):g}"
    attempts = progress.attempts(index)
    slips = (verdict(part, first) for part, (first, *_) in attempts if not is_right(part, first))
    words = next(slips, "Right" if progress.is_finished(index) else "Right so far")
    return {
        "id": f"{label}-{progress.assignment.kind(index)}",
        "mark": mark,
        # Moodle numbers its columns from 0, and shows only this one unless it is asked for more.
        "line": f"{label}, {mark} of 1: {words}" if attempts else "",
    }
