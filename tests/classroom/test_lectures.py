"""The first two lectures, on seeded problems, against brute force.

Each check reads the numbers that a stop names from its words, as a student would.
"""

import random
import re
from collections import Counter
from functools import cache
from itertools import accumulate, combinations

import pytest

from enumplus._classroom.lectures.unit import OURS, STOPS, TITLES, check_place, lecture, unit
from enumplus._classroom.rules import RULES
from enumplus._errors import InputError
from enumplus._problem.problem import Problem
from enumplus._scene.playback import Playback

TEXTBOOK = ([5, 10, 12, 13, 15, 18], 30)


def drawn(seed):
    dice = random.Random(seed)
    items = [dice.randint(1, dice.choice([9, 9, 25])) for _ in range(dice.randint(3, 8))]
    return items, dice.randint(1, sum(items) * 2 // 3 + 2)


PROBLEMS = [(list(OURS.items), OURS.target), TEXTBOOK, *map(drawn, range(60))]
# Few problems have a memo that needs its whole key.
PROBLEMS += [([3, 7, 6, 4, 8], 19), ([6, 8, 10, 2, 9], 19)]


def sums(items):
    return [sum(part) for size in range(len(items) + 1) for part in combinations(items, size)]


def tree(items, target, cuts=(), i=0, s=0):
    """Every node in the order entered, to all solutions."""
    yield i, s
    is_cut = ("over" in cuts and s > target) or ("short" in cuts and s + sum(items[i:]) < target)
    if s != target and i < len(items) and not is_cut:
        yield from tree(items, target, cuts, i + 1, s + items[i])
        yield from tree(items, target, cuts, i + 1, s)


def size(*args):
    return sum(1 for _ in tree(*args))


def numbers(text):
    return [int(n.replace(",", "")) for n in re.findall(r"\d+(?:,\d{3})*", text)]


def nodes(text):
    return [(int(i), int(s)) for i, s in re.findall(r"\((\d+), (\d+)\)", text)]


def cells(text):
    return [(int(i), int(s)) for i, s in re.findall(r"can\[(\d+)\]\[(\d+)\]", text)]


def is_subset(text, items, target):
    """Whether the first sum in a text is one of these items, and makes the target."""
    parts = numbers(re.search(r"\d+( \+ \d+)*", text)[0])
    return sum(parts) == target and not Counter(parts) - Counter(items)


class Seen:
    def __init__(self, stop, shows):
        self.stop, self.shows = stop, shows
        self.text, self.ask, self.answer = " ".join(stop["text"]), stop["ask"], stop["answer"]
        self.reply = dict(stop["choices"])[self.answer]
        self.asking, self.after = stop["pictures"][-1], stop["after"]

    def playback(self, picture):
        return Playback(self.shows[picture["run"]]["runs"][0]), picture["views"][0]["step"]

    def node(self, picture):
        """The node that a picture has its halo on."""
        playback, step = self.playback(picture)
        return nodes(playback.nodes["name"][playback.at[step]])[0]

    def chart(self, picture):
        grid = self.playback(picture)[0].grid
        return [list(row.values()) for row in grid.held(0, 0)]


def every_subset(seen, items, target):
    assert seen.answer == str(len(sums([*items, 1])))
    shown = [int(text) for row in seen.chart(seen.asking) for text in row]
    assert sorted(shown) == sorted(sums(items))
    assert seen.after["caption"].startswith(f"{sums(items).count(target) or 'None'} of")


def take_or_skip(seen, items, target):
    assert nodes(seen.answer) == [(2, items[1])] == [seen.node(seen.after)]


def full_tree(seen, items, target):
    assert seen.answer == str(size(items, -1))
    assert numbers(seen.after["caption"]) == [size(items, target)]


def over(seen, items, target):
    [(i, s)] = nodes(seen.text)
    assert (i, s) == seen.node(seen.asking)
    assert target < int(seen.answer) == s + min(sums(items[i:]))
    assert numbers(seen.reply)[-1] == size(items, -1, (), i, s) - 1 > 0


def going_back(seen, items, target):
    taken = []
    for item in items:
        taken += [item] * (sum(taken) + item <= target)
    assert seen.node(seen.asking) == (len(items), sum(taken))
    assert (seen.answer, sum(taken) < target) == (str(taken[-1]), True)
    assert is_subset(seen.reply, items, target)


def all_solutions(seen, items, target):
    entered = list(tree(items, target, ["over"]))
    first = [s for _, s in entered].index(target)
    assert [seen.node(seen.asking), *nodes(seen.answer)] == entered[first : first + 2]
    assert numbers(seen.reply)[-2:] == [len(entered), first + 1]
    assert numbers(seen.after["caption"]) == [sums(items).count(target)]


def last_item(seen, items, target):
    assert numbers(seen.ask) == [sums(items).count(target)] != numbers(seen.answer)
    assert int(seen.answer) == sums(items[:-1]).count(target)


def short(seen, items, target):
    [(i, s)] = nodes(seen.text)
    assert (i, s) == seen.node(seen.asking)
    assert target > int(seen.answer) == s + max(sums(items[i:]))


def next_item(seen, items, target):
    rising, falling = sorted(items), sorted(items, reverse=True)
    (i, s), (j, t) = nodes(seen.text)
    assert s + rising[i] > target
    assert target - s not in sums(rising[i:])
    assert t + falling[j] > target
    assert target - t in sums(falling[j:])
    assert (seen.answer, seen.node(seen.asking)) == ("No", (j, t))
    assert is_subset(seen.reply, items, target)


def order(seen, items, target):
    both = [size(sorted(items, reverse=way), target, ["over", "short"]) for way in (True, False)]
    assert (seen.answer, numbers(seen.reply), both[0] < both[1]) == ("Fewer", both, True)


def cost(seen, items, target):
    assert numbers(seen.text)[0] == size(items, target, ["over", "short"])
    if len(items) < 7:
        assert numbers(seen.answer) == [size(2 * items, 2 * target, ["over", "short"])]
    assert seen.chart(seen.after)[1][1] == seen.answer


def repeated(seen, items, target):
    [(i, s)] = nodes(seen.text)
    assert sums(items[:i]).count(s) > 1
    assert {seen.node(picture) for picture in seen.stop["pictures"]} == {(i, s)}
    assert (seen.answer, numbers(seen.reply)[-1]) == ("No", size(items, target, ["over"], i, s) - 1)


def memo(seen, items, target):
    entered, hits, failed = [], [], set()

    def search(i, s):
        entered.append((i, s))
        if s >= target or i == len(items):
            return s == target
        if (i, s) in failed:
            return hits.append((i, s))
        return search(i + 1, s + items[i]) or search(i + 1, s) or failed.add((i, s))

    search(0, 0)
    assert nodes(seen.text) == hits[:1] == [seen.node(seen.asking)]
    assert (seen.answer, numbers(seen.reply)[:2]) == ("0", [len(hits), len(entered)])


def memo_key(seen, items, target):
    (j, t), (i, s) = nodes(seen.text)
    assert (s, seen.answer, seen.node(seen.asking)) == (t, "No", (i, s))
    assert target - s in set(sums(items[i:])) - set(sums(items[j:]))


def meaning(seen, items, target):
    assert seen.answer == ", ".join(map(str, sorted(set(sums(items[:2])))))
    playback, step = seen.playback(seen.after)
    row = playback.grid.held(0, step)[2]
    assert seen.answer == ", ".join(str(s) for s, text in row.items() if text == "T")


def filling(seen, items, target):
    [(i, s)] = cells(seen.ask)
    assert cells(seen.answer) == [(i - 1, s - items[i - 1])]
    assert s - items[i - 1] in sums(items[: i - 1])
    assert s not in sums(items[: i - 1])


def traceback(seen, items, target):
    i, s = cells(seen.text)[-1]
    assert cells(seen.answer) == [(i - 1, s - items[i - 1])]
    assert s in sums(items[:i])
    assert s not in sums(items[: i - 1])
    assert is_subset(seen.after["caption"].partition("=")[2], items, target)


def one_row(seen, items, target):
    playback, step = seen.playback(seen.asking)
    i = sum(begun <= step for begun in playback.grid.drawn[0]["begun"])
    assert numbers(seen.asking["caption"]) == [items[i - 1]]
    reused = {s + n * items[i - 1] for s in sums(items[: i - 1]) for n in range(target + 1)}
    assert numbers(seen.answer) == [min(reused - set(sums(items[:i])))]
    assert numbers(seen.answer)[0] <= target


def not_polynomial(seen, items, target):
    assert numbers(seen.answer) == [len([0, *items]) * len(range(1000 * target + 1))]
    assert numbers(seen.text)[-1] == sum(len(str(1000 * x)) for x in [*items, target])


def meeting(seen, items, target):
    largest = sum(items[(len(items) + 1) // 2 :])
    assert numbers(seen.text)[-1] == largest != target
    assert seen.answer[0] == ("L" if largest < target else "R")
    playback, step = seen.playback(seen.asking)
    assert playback.sentence(step).startswith(f"0 + {largest} = ")
    assert ("meet" in seen.after["caption"]) == (target in sums(items))


def which_method(seen, items, target):
    assert numbers(seen.answer) == [2 * len(sums(items))]


@cache
def lectures(name):
    return [lecture(name, Problem.of(*problem)) for problem in PROBLEMS]


@pytest.mark.parametrize(
    ("name", "place"), [(name, place) for name in STOPS for place in range(len(STOPS[name]))]
)
def test_a_stop_is_true_of_the_lecturers_numbers_or_says_that_it_uses_ours(name, place):
    check = globals()[list(STOPS[name].values())[place].__name__]
    own = 0
    for problem, content in zip(PROBLEMS, lectures(name), strict=True):
        stop = content["stops"][place]
        replies = dict(stop["choices"])
        assert len(set(replies.values())) == len(stop["choices"]) > 1
        if stop["note"]:
            assert re.fullmatch(
                r"With your numbers, \w.+\. So this stop uses ours: .+", stop["note"]
            )
            problem = PROBLEMS[0]
        own += not stop["note"]
        check(Seen(stop, content["shows"]), *problem)
    assert own > 3


def test_our_numbers_show_every_point_and_the_textbooks_all_of_the_first_lecture():
    shown = [lectures("backtracking")[0], lectures("tables")[0], lectures("backtracking")[1]]
    assert {stop["note"] for content in shown for stop in content["stops"]} == {""}


def test_the_answer_has_no_favourite_place():
    stops = [stop for name in STOPS for content in lectures(name) for stop in content["stops"]]
    places = Counter(list(dict(s["choices"])).index(s["answer"]) for s in stops if not s["note"])
    assert max(places.values()) < places.total() / 2


@pytest.mark.parametrize("problem", [None, Problem.of(*TEXTBOOK), Problem.of([1, -2], 9)])
def test_every_rule_that_a_question_needs_has_a_stop(problem):
    taught = {
        (rule, name)
        for name in TITLES
        for stop in lecture(name, problem)["stops"]
        for rule in stop["rules"]
    }
    assert taught == {(key, rule.lecture) for key, rule in RULES.items()}


@pytest.mark.parametrize(
    ("items", "target", "note"),
    [
        ("0.5, 1, 1.2, 1.3", "3", "Your numbers are in units of 0.1."),
        ("5, 0, 10, 12", "15", "We leave out 1 zero."),
        ("5, -10, 12", "7", "an item is negative"),
        ("5, 10, 12", "0", "the target is not above 0"),
        ("5, 10", "15", "fewer than 3 items"),
        (", ".join(map(str, accumulate(range(1, 31)))), "99", "over 12 items"),
        ("5, 10, 1234567", "15", "over 6 digits"),
        ("1, 2, 3, 4, 5, 6, 7, 8", "15", "256 subsets, too many to draw"),
    ],
)
def test_what_became_of_the_numbers_is_said(items, target, note):
    first, _, last = unit({"items": items, "target": target})["lectures"]
    assert note in first["stops"][0]["note"]
    assert "keeps its own numbers" in last["stops"][0]["note"]


@pytest.mark.parametrize(
    ("items", "target", "cause"),
    [
        ("3, 4, 5", "ten", "“ten”"),
        ("3, 4, 5", "", "target"),
        ("", "9", "Give the items"),
        ("1,200 3,400 5", "9", "more than one way. Write them plainly"),
    ],
)
def test_numbers_that_cannot_be_read_stay_in_their_fields(items, target, cause):
    fields = {"items": items, "target": target}
    content = unit(fields)
    assert cause in content["trouble"]
    assert (content["fields"], content["lectures"]) == (fields, unit({})["lectures"])


@pytest.mark.parametrize(
    "link", [{"lecture": "trees"}, {"lecture": "tables", "stop": "11"}, {"rule": "sweep"}]
)
def test_a_link_to_nowhere_is_refused(link):
    with pytest.raises(InputError, match=f"{list(link)[-1]} must be"):
        check_place(link)
