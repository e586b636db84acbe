import csv
import json
import socket
import subprocess
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner

from enumplus._cli import main
from enumplus._files import replacing

EXAMPLE = "52 40 30 16 --target 69"
FIXTURES = Path(__file__).parents[1] / "fixtures"


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def run(command, code=0, stdin=None):
    result = CliRunner().invoke(main, command, input=stdin, catch_exceptions=False)
    assert result.exit_code == code, result.output
    return result


def test_solve_prints_the_result():
    assert run(f"solve {EXAMPLE}").stdout.startswith("No subset sums to 69. Nearest: 68 = 52 + 16")
    assert json.loads(run(f"solve {EXAMPLE} --json").stdout) == {
        "method": "enumplus",
        "status": "none",
        "subset": None,
        "indices": None,
        "below": 68,
        "above": 70,
        "below_subset": [52, 16],
        "above_subset": [40, 30],
        "proven": True,
        "stats": {"nodes": 9, "expansions": 4, "hits": 1, "stored": 4},
    }


def test_amounts_come_back_in_the_users_units():
    result = run("solve 0.10 -3 0 0.2 --target -2.7 --json")
    assert json.loads(result.stdout)["subset"] == ["0.10", -3, "0.2"]
    assert "units of 0.01; set aside 1 zero" in result.stderr


def test_items_from_a_file_or_standard_input():
    assert "= 12 + 5" in run("solve --file - -t 17 --column kg", stdin="n,kg\n4,12\n9,5").stdout
    Path("p.json").write_text('{"items": [12, 5, 8], "target": 13}')
    assert "13 = 5 + 8" in run("solve --file p.json").stdout


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("solve 52 4O --target 3", "Item 2, “4O”"),
        ("solve 1 2", "no target"),
        ("solve --target 3", "no items"),
        ("solve 1 2 --targt 3", "--target"),
        ("solve 1,200 3,400 --target 4600", "--numbers point"),
        ("solve --file missing.txt --target 3", "Cannot read missing.txt"),
        (f"trace {EXAMPLE} -o nowhere/run.jsonl", "Cannot write"),
        ("check .", "Cannot read"),
        ("worksheet --count 0 -o a.html", "count must be"),
        ("worksheet -o a.html --key a.html", "name of its own"),
        ("worksheet -o a.html --key nowhere/k.html", "Cannot write"),
        ("grade missing.json -o marks.csv", "No file could be marked"),
        ("experiment density --runs 0 -o a.csv", "runs must be"),
    ],
)
def test_bad_input_exits_with_2_and_writes_nothing(command, message):
    assert message in run(command, 2).stderr
    assert not list(Path().iterdir())


def test_trace_check_and_export():
    run(f"trace {EXAMPLE} -o run.jsonl")
    text = Path("run.jsonl").read_text()
    assert text == (FIXTURES / "trace-v1.jsonl").read_text()
    assert json.loads(run("check run.jsonl --json").stdout)["ok"] is True
    faulty = json.loads(run("check - --json", 1, text.replace('"low": 56', '"low": 46')).stdout)
    assert (faulty["ok"], faulty["step"]) == (False, 25)
    run("export run.jsonl -o run.dot --step 3")
    assert "Step 3 of 26" in Path("run.dot").read_text(encoding="utf-8")


def test_a_budget_exits_with_3():
    assert "unproven" in run(f"trace {EXAMPLE} --max-expansions 2 -o run.jsonl", 3).stdout
    assert "unfinished" in run("check run.jsonl", 3).stdout


def test_an_interrupted_write_leaves_the_old_file():
    def write():
        with replacing("a.txt") as stream:
            stream.write(b"new")
            raise KeyboardInterrupt

    Path("a.txt").write_text("old")
    with pytest.raises(KeyboardInterrupt):
        write()
    assert [path.read_text() for path in Path().iterdir()] == ["old"]


def test_grade_goes_on_past_a_damaged_file():
    Path("bad.json").write_text("{")
    result = run(["grade", "bad.json", str(FIXTURES / "result-v1.json"), "-o", "marks.csv"])
    assert "Not marked: bad.json" in result.stderr
    assert "Most missed in seed 7" in result.stdout
    rows = csv.DictReader(Path("marks.csv").read_text("utf-8-sig").splitlines())
    assert [row["score"] for row in rows] == ["3.5", ""]


def test_experiment_writes_every_run():
    assert "Verdict:" in run("experiment density --runs 1 -o a.csv").stdout
    assert len(list(csv.DictReader(Path("a.csv").read_text().splitlines()))) == 22


def test_serve_names_a_port_that_is_taken():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert "Cannot listen" in run(f"serve --port {taken.getsockname()[1]}", 2).stderr


def test_version():
    assert run("--version").stdout.startswith("enumplus 0.")


def test_importing_the_library_loads_nothing_heavy():
    heavy = "{'streamlit', 'plotly', 'pandas', 'networkx'}"
    code = f"import sys, enumplus; enumplus.solve; print({heavy} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "set()\n"


def test_a_small_solve_loads_only_what_it_needs():
    command = [sys.executable, "-X", "importtime", "-m", "enumplus", "solve", "1", "2", "-t", "3"]
    log = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    loaded = {line.rpartition("|")[2].strip() for line in log.splitlines()}
    assert "click" in loaded
    assert not loaded & {"numpy", "loky", "tqdm", "openpyxl", "enumplus._api"}


def test_the_text_may_hold_the_target():
    taken = run("solve --file -", stdin="[3,5,7,9]\n12")
    assert (taken.stdout[:10], taken.stderr) == (
        "Found: 12 ",
        "Read 4 items; took the text’s target, 12.\n",
    )
    given = run("solve --file - -t 8", stdin="[3,5,7,9]\n12")
    assert "Found: 8 " in given.stdout
    assert "passed over the text’s target, 12" in given.stderr


def test_a_file_given_as_an_item_names_the_flag():
    Path("bank.csv").write_text("3\n5")
    assert "--file bank.csv" in run("solve bank.csv -t 8", 2).stderr


def test_skip_passes_over_leading_numbers():
    result = run("solve --file - --skip 2 -t 50", stdin="3\n50\n10\n20\n5")
    assert result.stdout.startswith("No subset")
    assert "Read 3 items; skipped 2 leading numbers" in result.stderr
