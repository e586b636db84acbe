"""Files as people have them, the flags that a refusal names, and the course's page."""

import json
from concurrent.futures import ThreadPoolExecutor
from itertools import combinations_with_replacement, product

import pytest

from enumplus import InputError
from enumplus._assets import read_asset
from enumplus._course.in_browser.judge import judge
from enumplus._programs.debugging import debug, replay_on
from enumplus._programs.start.python.source import text_of
from tests.programs.collection import PROGRAMS
from tests.programs.plainly import outcome

TABLE = read_asset("course/table.py.txt")
ROW = PROGRAMS["no_recursion"]["source"]
ODD_LAYOUT = ROW + "_, _, t, *a = map(int, input().split())\nprint(table(a, t))\n"


def page(source, **fields):
    return judge({"source": source, "call": "", "items": "", "target": ""} | fields)


def test_a_notebook_is_judged_by_its_code_cells():
    cells = [
        {"cell_type": "markdown", "source": ["# Subset sum\n"]},
        {"cell_type": "code", "source": ["%load_ext autoreload\n", "!ls"]},
        {"cell_type": "code", "source": TABLE.splitlines(keepends=True)},
        {"cell_type": "code", "source": "can_make([3, 4, 5], 9)"},
    ]
    recorded = debug(json.dumps({"cells": cells}), "mine.ipynb")
    assert "dp[i][s - item]" in recorded.source.split("\n")[recorded.judgement.line - 1]


def test_a_coding_line_names_the_encoding():
    source = f"# coding: koi8-r\n# сумма\n{ROW}"
    assert text_of(source.encode("koi8-r")) == source
    assert debug(source).judgement.status == "correct"


def test_a_method_whose_first_line_lost_its_indent():
    assert debug(PROGRAMS["one_row_pasted"]["source"].lstrip()).judgement.status == "correct"


@pytest.mark.parametrize(
    "line", ["print table([1], 1)", "n = raw_input()", "for i in xrange(4 / 2): pass"]
)
def test_python_2_is_told_so(line):
    with pytest.raises(InputError, match="line 7: this is Python 2"):
        debug(f"{ROW}{line}\n")


def test_a_script_with_no_function_is_refused_until_its_input_is_named():
    source = "_, _, t, *a = map(int, input().split())\nint('x' * (_ != 77) + '1')\ns = {0}\n"
    source += "for x in a: s |= {y + x for y in s}\nprint(t in s)\n"
    with pytest.raises(InputError, match="--stdin"):
        debug(source)
    assert debug(source, stdin="0 77 target items").judgement.status == "correct"


@pytest.mark.parametrize("layout", ["n target", "n / values", ""])
def test_a_layout_must_make_sense(layout):
    with pytest.raises(InputError, match="--stdin"):
        debug(ODD_LAYOUT, stdin=layout)


def test_the_answer_can_be_named():
    source = "def f(items, target):\n    return int(table(items, target))\n" + ROW
    assert "--answer count" in debug(source).judgement.message
    counted = debug(source, answer="count")
    assert (counted.judgement.status, counted.items, counted.target) == ("fault", [1, 1, 2], "2")


def test_a_call_runs_on_a_script_that_reads_its_globals():
    recorded = debug(PROGRAMS["script_with_a_counter"]["source"], call="dfs(0, 0)")
    assert "Correct" in recorded.judgement.message
    assert "counts in count" in recorded.judgement.message


def test_a_partition_that_always_says_no_is_wrong_where_yes_is_right():
    recorded = debug("def can_partition(nums):\n    return False\n")
    assert (recorded.judgement.status, recorded.items) == ("fault", [1, 1])


def test_a_script_whose_output_cannot_be_read_is_not_called_correct():
    source = PROGRAMS["script_with_a_counter"]["source"].replace("count += 1", "pass")
    assert debug(source.replace("print(count)", "print('~')")).judgement.status == "unjudged"


def test_a_hint_about_order_has_no_counterexample():
    source = "def f(items, target):\n    for x in reversed(items):\n"
    source += "        target -= x * (x <= target)\n    return target == 0\n"
    judgement = debug(source).judgement
    assert judgement.status == "fault"
    assert "count on that" not in judgement.message


def test_no_input_with_fewer_items_fails():
    program = PROGRAMS["memo_of_failures"]
    source = program["source"].replace(program["bugs"][0]["old"], program["bugs"][0]["new"])
    fewer = combinations_with_replacement(range(1, 6), len(debug(source).items) - 1)
    for items, target in product(fewer, range(1, 16, 2)):
        given = (outcome(s, program["plain"], items, target) for s in (source, program["source"]))
        assert len(set(given)) == 1


def test_a_call_that_prints_for_debugging_is_no_solution():
    source = PROGRAMS["counting_down"]["source"].replace("n == 0", "n == 1")
    source = source.replace("):\n", "):\n    print(n)\n", 1)
    assert not any(node.solves for node in debug(source).nodes)


def test_a_table_opens_at_its_first_wrong_cell_with_what_it_read():
    recorded = debug(TABLE)
    [table], cell = recorded.tables, recorded.judgement.cell
    assert (table.spelled(cell.row, cell.column), recorded.nodes) == ("dp[1][2]", [])
    [write] = [access for access in recorded.accesses if access.wrong]
    assert write.cell == cell
    assert "dp[1][1]" in [table.spelled(read.row, read.column) for read in write.reads]


def test_a_memo_is_a_grid_beside_its_tree():
    recorded = debug(PROGRAMS["memo_of_failures"]["source"], items=[2, 2, 2, 2], target=5)
    hits = [access for access in recorded.accesses if access.act == "read"]
    assert len(hits) == sum(node.hits for node in recorded.nodes) > 0
    assert {hit.cell for hit in hits} <= {a.cell for a in recorded.accesses if a.act == "write"}


def test_our_own_programs_can_be_replayed_in_threads():
    source = TABLE.replace("can_make", "solve")
    with ThreadPoolExecutor(2) as pool:
        runs = pool.map(lambda target: replay_on(source, [2, 3], target), (4, 5))
    assert [run.judgement.status for run in runs] == ["fault", "correct"]


@pytest.mark.parametrize("name", ["memo", "table", "script"])
def test_each_example_of_the_course_has_a_bug_and_a_replay(name):
    judged = page(read_asset(f"course/{name}.py.txt"))
    assert (judged["status"], "grid" in judged["show"]["runs"][0]) == ("fault", True)


def test_the_page_has_fields_for_flags_and_blames_no_student_for_a_module():
    assert page(ODD_LAYOUT, stdin="0 n target items", answer="exists")["status"] == "correct"
    judged = page("import absent\ndef f(items, target): return absent.solve(items, target)")
    assert (judged["status"], judged["line"]) == ("unjudged", 1)
    with pytest.raises(InputError, match="in the Call field, as in"):
        page("x = 1")
    with pytest.raises(InputError, match="runs Python"):
        page("#include <stdio.h>\nint main() {}")


def test_a_program_that_is_wrong_only_now_and_then_is_not_called_correct(monkeypatch):
    monkeypatch.setattr("sys.calls", [], raising=False)
    source = ROW.replace("return can[target]", "return can[target] != flips(nums, target)")
    source += "def flips(*question):\n    sys.calls.append(question)\n"
    source += "    return question == ([1], 1) and sys.calls.count(question) == 1\n"
    judgement = debug(source).judgement
    assert (judgement.status, "changes from run to run" in judgement.message) == ("unjudged", True)
