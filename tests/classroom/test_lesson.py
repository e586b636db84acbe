from enumplus._classroom.lesson import run_of, stops
from enumplus._text import bound

STOPS = {stop["title"]: stop for stop in stops()}


def revealed(title):
    """A stop's answer, its run, and the event at which the reveal ends."""
    stop = STOPS[title]
    run = run_of(stop)
    return stop["question"]["answer"], run, run.events[: stop["question"]["step"]][-1]


def test_every_answer_is_on_offer_and_lies_ahead():
    assert len(STOPS) == 10
    for stop in STOPS.values():
        assert stop["question"]["answer"] in stop["question"]["choices"]
        assert stop["step"] < min(stop["question"]["step"], len(run_of(stop).events))


def test_the_answers_are_what_the_search_does():
    for title in ("A gap between sums", "How a bound is built"):
        answer, _, event = revealed(title)
        assert (event.kind, bound(event.low, event.high)) == ("store", answer)
    assert (revealed("The tree")[0], revealed("The tree")[2].v) == ("17", 17)
    assert revealed("A hit")[2][:3] == ("hit", 3, 29)
    assert revealed("Why a gap beats a memo")[2][:5] == ("store", 3, 29, 16, 30)
    answer, run, event = revealed("The bell, and the heuristic")
    assert (event.first, sum(run.problem.items[1:])) == (answer.lower(), 55)
    for title in ("The problem", "Density", "The cost"):
        _, run, event = revealed(title)
        assert (run.result.status, event) == ("none", run.events[-1])
    assert revealed("The cost")[1].result.stats.expansions == 122
    answer, run, event = revealed("Finding a subset")
    before = run.events[STOPS["Finding a subset"]["step"] - 1]
    assert (before[:3], event[:3], answer) == (("enter", 3, 16), ("solution", 3, 16), "A solution")
