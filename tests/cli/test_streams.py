import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner

from enumplus._cli import main

FIXTURES = Path(__file__).parents[1] / "fixtures"


@pytest.mark.parametrize("output", ["a.dot", "./a.dot", "no/../a.dot", "soft.dot", "hard.dot"])
@pytest.mark.parametrize(
    ("command", "fixture"),
    [("trace -t 3 -f", None), ("export", "trace-v1.jsonl"), ("grade", "result-v1.json")],
)
def test_an_input_is_never_written_over(command, fixture, output, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    data = (FIXTURES / fixture).read_bytes() if fixture else b"1 2"
    Path("a.dot").write_bytes(data)
    Path("soft.dot").symlink_to("a.dot")
    Path("hard.dot").hardlink_to("a.dot")
    result = CliRunner().invoke(main, f"{command} a.dot -o {output}")
    assert (result.exit_code, Path("a.dot").read_bytes()) == (2, data)
    assert "is an input" in result.stderr

    shutil.copy("a.dot", "copy.dot")
    assert CliRunner().invoke(main, f"{command} a.dot -o copy.dot").exit_code == 0
    assert Path("copy.dot").read_bytes() != data


def test_nor_is_the_file_behind_standard_input(tmp_path):
    items = tmp_path / "items.txt"
    items.write_text("1 2")
    command = [sys.executable, "-m", "enumplus", "trace", "-t", "3", "-f", "-", "-o", items]
    with items.open() as stdin:
        done = subprocess.run(command, stdin=stdin, capture_output=True, check=False)
    assert (done.returncode, items.read_text()) == (2, "1 2")
