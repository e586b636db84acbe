import json

from enumplus._problem.families import planted, uniform
from enumplus._problem.problem import Problem
from enumplus._search.options import Options
from enumplus._ui.shell import work


def answer_of(instance, budget):
    search = work.Search(Problem.of(*instance), Options(max_expansions=budget))
    return json.loads(work.replay(search))["runs"][0]["answer"]


def test_a_replay_that_runs_out_of_budget_still_answers_and_names_the_method():
    items, target = planted(32, 50, 1)
    assert answer_of((items, target), 40).startswith(
        f"EnumPlus was undecided after 40 expansions. Found by a meet in the middle: {target} = "
    )
    assert answer_of(([52, 40, 31, 16], 69), 1) == (
        "EnumPlus was undecided after 1 expansion. No subset sums to 69, as a meet in the middle "
        "shows. Nearest: 68 = 52 + 16, 71 = 40 + 31."
    )


def test_a_replay_that_no_method_can_answer_says_so():
    answer = answer_of(uniform(120, 200, 1), 40)
    assert answer.startswith("Undecided after 40 expansions, and by the other methods too.")
