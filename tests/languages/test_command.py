"""`enumplus debug` on compiled files and on commands, as a user meets it."""

import json
import shlex
import subprocess
import sys

import psutil
import pytest
from click.testing import CliRunner

from enumplus._cli import main
from enumplus._programs.language import Start
from enumplus._programs.truth import Question
from tests.languages.compilers import count_runs, needs, program, source_of

SEARCH = """
import sys
n, target, *items = map(int, sys.stdin.read().split())
sums = {0}
for item in items:
    sums |= {s + item for s in sums}
print("yes" if target in sums else "no")
"""


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


def debug(*arguments):
    return CliRunner().invoke(main, ["debug", *arguments], catch_exceptions=False)


def run_python(folder, code):
    (folder / "my search.py").write_text(code)
    command = shlex.join([sys.executable, "-S", "my search.py"])
    result = debug("--run", command, "--stdin", "n target / items", "--json")
    return result.exit_code, json.loads(result.stdout)


def test_a_command_is_judged_by_what_it_prints(folder):
    code, verdict = run_python(folder, SEARCH.replace("in items:", "in set(items):"))
    assert (code, verdict["items"], verdict["target"], verdict["line"]) == (1, [1, 1], 2, None)


def test_a_command_that_crashes_is_quoted(folder):
    code, verdict = run_python(folder, SEARCH.replace("sums = {0}", "sums = {0 * items[1]}"))
    assert (code, verdict["items"]) == (1, [1])
    assert "exit code 1, saying “IndexError: list index out of range”" in verdict["message"]


@pytest.mark.parametrize(
    ("command", "said"),
    [
        ("sort | head", "uses no shell"),
        ("no-such-program-here x", "cannot find a program called “no-such-program-here”"),
        ("sort 'x", "quote that is not closed"),
        (" ", "needs a command"),
    ],
)
def test_a_command_that_cannot_be_run_is_refused(command, said):
    result = debug("--run", command)
    assert result.exit_code == 2
    assert said in result.stderr


@pytest.mark.parametrize(
    ("name", "said"),
    [("a.c", "apt install gcc"), ("a.cc", "apt install g++"), ("A.java", "Install a JDK")],
)
def test_a_missing_compiler_says_what_to_install(folder, monkeypatch, name, said):
    (folder / name).write_text("int x;")
    monkeypatch.setenv("PATH", str(folder))
    for variable in ("CC", "CXX", "JAVA_HOME"):
        monkeypatch.delenv(variable, raising=False)
    result = debug(name)
    assert result.exit_code == 2
    assert said in result.stderr


@pytest.mark.parametrize(
    ("name", "old", "new", "place"),
    [
        pytest.param("same_row.c", "dp[i][s] = 1", "table[i][s] = 1", 20, marks=needs("c")),
        pytest.param("SameRow.java", "return dp[n]", "return table[n]", 15, marks=needs("java")),
    ],
)
def test_a_compile_error_is_about_the_users_own_lines(folder, name, old, new, place):
    (folder / name).write_text(source_of(name).replace(old, new))
    result = debug(name)
    assert result.exit_code == 2
    assert f"\n{name}:{place}:" in result.stderr
    assert new in result.stderr
    assert "enumplus" not in result.stderr


@needs("c")
def test_cells_that_are_right_only_by_luck_are_found(folder, monkeypatch):
    # The first column is never set, and anything but zero would do there.
    code = source_of("same_row.c").replace("dp[i][s - a", "dp[i - 1][s - a")
    (folder / "mine.c").write_text(
        code.replace("s = 0; s <= target; s++) {", "s = 1; s <= target; s++) {")
    )
    count_runs(monkeypatch, 8)
    result = debug("mine.c", "--json")
    assert result.exit_code == 1
    assert "changes from run to run" in result.stdout


@needs("c")
def test_a_function_that_is_never_defined_is_named(folder):
    (folder / "mine.c").write_text("int solve(int *a, int n, int target) { return helper(a); }")
    result = debug("mine.c")
    assert result.exit_code == 2
    assert "helper" in result.stderr


@needs("c")
def test_a_call_is_an_expression_of_the_language_and_nothing_is_left(folder):
    (folder / "mine.c").write_text(source_of("base_case.c"))
    before = psutil.Process().children(recursive=True)
    result = debug("mine.c", "3", "4", "-t", "4", "--call", "hasSum(items, n, target)", "--json")
    assert (result.exit_code, json.loads(result.stdout)["status"]) == (0, "correct")
    assert [path.name for path in folder.iterdir()] == ["mine.c"]
    assert set(psutil.Process().children(recursive=True)) <= set(before)
    result = debug("mine.c", "--call", "hasSum(items, len(items), target)")
    assert result.exit_code == 2
    assert "does not compile" in result.stderr


@needs("c")
def test_a_file_that_takes_no_probes_is_judged_by_its_answers(folder, monkeypatch):
    count_runs(monkeypatch, 8)
    # The macro needs its argument as a place, and a probe makes a value of it.
    code = source_of("same_row.c").replace("dp[i][s] = 1;", "*AT(dp[i][s]) = 1;")
    (folder / "mine.c").write_text(f"#define AT(cell) &cell\n{code}")
    verdict = json.loads(debug("mine.c", "1", "-t", "2", "--json").stdout)
    assert verdict["status"] == "fault"
    assert "only its answers were judged" in verdict["message"]


@needs("c")
def test_a_program_that_always_reads_three_items_gets_three(folder):
    code = source_of("same_row.c").replace('scanf("%d", &n);', "n = 3;")
    (folder / "mine.c").write_text(
        code.replace("i < n; i++)\n        scanf", "i < 3; i++)\n        scanf")
    )
    assert "always reads 3 items" in debug("mine.c", "1", "-t", "2").stderr


@needs("java")
def test_the_java_host_survives_limits_and_leaves_no_process():
    code = """class Mine {
        static int runs;
        static int f(int[] a, int target) {
            runs++;
            while (target == 1) { runs++; }
            while (target == 2) System.out.println("again and again and again and again");
            if (target == 3) return new long[1 << 30].length;
            if (target == 4) System.exit(0);
            int i = 0;
            a[i++] += 5;
            return 100 * runs + 10 * i + a[0];
        }
    }"""
    before = psutil.Process().children(recursive=True)
    with program("Mine.java", code) as compiled:
        start = Start(call="f(items, target)")
        runs = [compiled.run(start, Question((2,), target), "events") for target in range(1, 7)]
    for run, line, said in zip(runs, (5, 6, 7), ("endless", "prints more", "memory"), strict=False):
        assert (run.broke.kind, run.broke.line) == ("limit", line)
        assert said in run.broke.text
    assert [(run.broke, run.root.result) for run in runs[3:]] == [(None, None), *[(None, 117)] * 2]
    assert set(psutil.Process().children(recursive=True)) <= set(before)


def test_python_programs_need_no_tree_sitter():
    code = "import enumplus._cli.commands.debug, sys; sys.exit('tree_sitter' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
