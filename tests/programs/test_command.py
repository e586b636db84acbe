import json
import shlex
import webbrowser
from pathlib import Path

import pytest
from click.testing import CliRunner

from enumplus import InputError
from enumplus._cli import main
from enumplus._programs.debugging import debug
from enumplus._run import format as program_format
from enumplus._scene.run import run_show
from tests.manual import blocks_in
from tests.programs.collection import PROGRAMS

FIXTURE = (Path(__file__).parents[1] / "fixtures/program-v1.jsonl").read_bytes()


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    monkeypatch.setenv("BROWSER", "none")

    def run(source, arguments):
        Path("mine.py").write_text(source, "utf-8")
        return CliRunner().invoke(main, ["debug", *shlex.split(arguments)], catch_exceptions=False)

    run.opened = []
    monkeypatch.setattr(webbrowser, "open", run.opened.append)
    return run


def test_the_manual_shows_what_happens(run):
    source, command, shown = (b for _, b in blocks_in("docs/own-search.md", "python", "sh", "text"))
    result = run(source, command.removeprefix("enumplus debug"))
    assert (result.exit_code, result.stdout) == (1, shown)
    assert [url.rpartition("/")[2] for url in run.opened] == [p.name for p in Path().glob("*.html")]
    assert run.opened


def test_json_has_nothing_that_the_program_prints(run):
    source = PROGRAMS["printing"]["source"] + "import os\nos.write(1, b'noise')\n"
    result = run(source, 'mine.py --call "show(items, 0, target, [])" 3 1 2 -t 3 --json -o a.jsonl')
    verdict = json.loads(result.stdout)
    assert verdict.pop("message").startswith("Correct")
    assert verdict.pop("started").startswith("Started with the call show(items, 0, target, [])")
    assert verdict == {
        "status": "correct",
        "items": [3, 1, 2],
        "target": 3,
        "step": None,
        "line": None,
    }
    assert (result.exit_code, run.opened) == (0, [])
    assert program_format.read(Path("a.jsonl").read_bytes()).source == source


def test_partition_needs_no_target(run):
    verdict = json.loads(run(PROGRAMS["partition"]["source"], "mine.py 1 5 11 5 --json").stdout)
    assert (verdict["status"], verdict["target"]) == ("correct", 11)


def test_a_program_that_kills_its_process_is_unfinished(run):
    result = run("import os\ndef f(items, target): os._exit(7)", "mine.py")
    assert (result.exit_code, "exit code 7" in result.stdout) == (3, True)


def test_the_watchdog_stops_a_run_that_makes_no_progress():
    source = (
        "def f(items, target):\n"
        "    import sys, enumplus._programs.child as child\n"
        "    dog = child._Watchdog()\n"
        "    return [dog(0, sys._getframe()) for second in range(child._IDLE_SECONDS + 1)]\n"
    )
    judgement = debug(source).judgement
    assert (judgement.status, judgement.line) == ("unfinished", 4)
    assert "seconds" in judgement.message


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ("absent.py", "Cannot read"),
        ("mine.py -o mine.py", "ending"),
        ("mine.py -t 3", "no items"),
        ("mine.py 1.5 2 -t 3", "whole numbers"),
        ("mine.py 1 2", "target"),
    ],
)
def test_bad_input_is_named(run, arguments, said):
    result = run(PROGRAMS["slices"]["source"], arguments)
    assert (result.exit_code, said in result.stderr) == (2, True)


def test_version_1_opens_whole():
    recorded = program_format.read(FIXTURE)
    header, *calls = program_format.lines(recorded)
    old_header, *old_calls = FIXTURE.splitlines(keepends=True)
    assert calls == old_calls
    kept = json.loads(header)
    del kept["judgement"]["cell"]
    assert (json.loads(old_header) | {"version": 2}).items() <= kept.items()
    [scene] = run_show(recorded)["runs"]
    step = scene["verdict"]["step"]
    assert scene["code"][scene["phrases"][scene["stepPhrase"][step]]["line"] - 1].endswith("[key]")
    assert (
        scene["texts"]["question"][scene["stepNode"][step]] == "Does a subset of [1, 1] sum to 2?"
    )


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        (b'"version": 1', b'"version": 3', "Upgrade"),
        (b'"calls": 9', b'"calls": 10', "cut short"),
        (b'"parent":0', b'"parent":5', "Line 3.*open"),
        (b'"left":0', b'"left":99', "Line 2"),
        (b'"function":"solve"', b'"function":1', "Line 2"),
        (b'"step": 17', b'"step": 99', "step"),
        (b'{"parent":-1', b"{parent", "not JSON"),
    ],
)
def test_a_damaged_file_is_refused(old, new, said):
    assert old in FIXTURE
    with pytest.raises(InputError, match=said):
        program_format.read(FIXTURE.replace(old, new, 1))


def test_the_change_is_printed_only_with_fix(run):
    source = PROGRAMS["counting_down"]["source"].replace("] > wanted", "] >= wanted")
    assert "] > wanted" not in run(source, "mine.py -o a.html").stdout
    fix = json.loads(run(source, "mine.py --json --fix").stdout)["fix"]
    assert (fix["line"], fix["after"]) == (6, "if values[n - 1] > wanted:")
