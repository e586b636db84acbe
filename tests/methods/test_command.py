import json

from click.testing import CliRunner

from enumplus._cli import main
from enumplus._problem.families import planted


def solve(words):
    return CliRunner().invoke(main, ["solve", *words.split()])


def test_the_answer_names_its_method():
    assert solve("52 40 30 17 -t 68 --method auto").stdout == (
        "No subset sums to 68, as a meet in the middle shows. "
        "Nearest: 57 = 40 + 17, 69 = 52 + 17.\n"
    )
    assert solve("-3 0.5 9 -t 6 --method auto").stdout == (
        "Found by a meet in the middle: 6 = (−3) + 9.\n"
    )


def test_json_names_the_method():
    for flag, method in (("", "enumplus"), ("--method auto", "meet in the middle")):
        assert json.loads(solve(f"5 3 2 -t 7 --json {flag}").stdout)["method"] == method


def test_an_undecided_search_names_the_flag_which_then_decides():
    items, target = planted(30, 50, 1)
    words = f"{' '.join(map(str, items))} -t {target} --max-expansions 5"
    as_text, as_json = solve(words), solve(f"{words} --json")
    assert (as_text.exit_code, as_json.exit_code) == (3, 3)
    assert "--method auto" in as_text.stdout
    assert "--method auto" in as_json.stderr
    assert json.loads(as_json.stdout)["status"] == "undecided"
    assert solve(f"{words} --method auto").exit_code == 0
