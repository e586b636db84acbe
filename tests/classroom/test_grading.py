import csv
import json
from urllib.parse import parse_qsl, urlsplit

import enumplus
from enumplus._classroom.assignment import Assignment
from enumplus._classroom.card.respond import respond
from enumplus._classroom.grading import Gradebook
from enumplus._classroom.progress import Progress

COUNTING = Assignment(("count",), count=2, edition=2)


def result(name, *questions, assignment=COUNTING):
    """Each question is "right", "wrong" at each first try, or "" if not attempted."""
    progress = Progress(assignment, name)
    for index, how in enumerate(questions):
        for part in progress.question(index).parts if how else ():
            if how == "wrong":
                progress.submit(index, "99")
            progress.submit(index, part.answer)
    return progress.to_file()


def book_of(**files):
    book = Gradebook()
    for name, data in files.items():
        book.add(name, data)
    return book


def rows(book):
    return list(csv.DictReader(book.to_csv().decode("utf-8-sig").splitlines()))


def test_a_pile_is_marked_from_its_answers_in_the_released_columns():
    boasting = json.dumps(json.loads(result("=1+1", "right", "wrong")) | {"score": 2}).encode()
    a, c, broken = rows(book_of(a=boasting, broken=b'{"for', c=result("Zoë", "wrong", "wrong")))
    assert " ".join(a).startswith("name score out_of q1 q2 file assignment most_missed error ")
    assert (a["name"], a["score"], a["q1"], a["q2"]) == ("'=1+1", "1.0", "1.0", "0.0")
    assert (c["name"], c["score"], c["mistakes"]) == ("Zoë", "0.0", "Counted too many subsets")
    assert c["most_missed"].startswith("Q2 Read or compute W(E) (100% missed); Q1")
    assert (broken["file"], broken["score"]) == ("broken", "")
    assert "not valid JSON" in broken["error"]


def test_unattempted_is_not_missed():
    book = book_of(a=result("Ada", "right", ""), b=result("Bo", "wrong", ""))
    missed, absent = book.groups()[0].summary()
    assert missed.endswith(": Q1 Read or compute W(E) (50% missed)")
    assert absent == "Not attempted: Q2 by 2 students"
    assert rows(book)[0]["unattempted"] == "Q2"


def test_duplicates_and_other_assignments_are_flagged_and_kept_out_of_the_figures():
    book = book_of(
        stray=result("Cy", "wrong", assignment=Assignment(("count",), count=2)),
        early=result("ada", "wrong"),
        ada=result("Ada", "wrong", "right"),
        copy=result("Ada", "wrong", "right"),
        bo=result("Bo", "right", "right"),
        again=result("Bo", "", "wrong"),
        nobody=result("", "right"),
    )
    assert [(row["file"], row["flag"]) for row in rows(book)] == [
        ("ada", ""),
        ("bo", "same name as again, with other answers"),
        ("nobody", "no name"),
        ("copy", "duplicate: ada has all these answers"),
        ("early", "duplicate: ada has all these answers"),
        ("again", "same name as bo, with other answers"),
        ("stray", "another assignment"),
    ]
    (mistake,) = book.groups()[0].common_mistakes()
    assert (mistake.students, mistake.times) == (1, 2)


def slipped(kind, pick):
    """The one common mistake of a student who gives the first wrong answer that `pick` offers."""
    progress = Progress(Assignment((kind,), count=1, edition=2, vary=True), "Ada")
    for part in progress.question(0).parts:
        progress.submit(0, wrong := pick(part) or part.answer)
        if wrong != part.answer:
            break
    book = book_of(ada=progress.to_file())
    (mistake,) = book.groups()[0].common_mistakes()
    return mistake.name, dict(parse_qsl(urlsplit(mistake.address).query)), book.marked[0]


def test_a_mistakes_link_opens_the_step_that_shows_it():
    name, link, marked = slipped("steps", lambda part: part.answer == "hit" and "leaf")
    trace = enumplus.record(map(int, link["items"].split(",")), int(link["target"]))
    assert name == "Mistook a hit for a leaf"
    assert trace._recording.events[int(link["step"]) - 1].kind == "hit"
    *_, before, last = marked.transcript()
    assert (before["first try"], last["first try"], last["tries"]) == ("Right", name, "leaf")


def test_a_mistake_in_a_bug_hunt_links_to_the_false_step():
    name, link, marked = slipped("bug", lambda part: "1")
    step = respond({"link": link})["question"]["picture"]["view"]["step"]
    assert (name, str(step)) == ("Blamed a true step", marked.transcript()[0]["answer"])
