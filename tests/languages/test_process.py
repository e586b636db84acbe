"""Limits, and that nothing is left running."""

import sys
from contextlib import suppress

import psutil
import pytest

from enumplus._programs.compiled import process
from enumplus._programs.compiled.process import Limits

SLEEPER = """
import subprocess, sys
child = subprocess.Popen([sys.executable, "-c", "import time; time.sleep(600)"], {options})
print(child.pid, flush=True)
{then}
"""


def run(folder, code, limits=None, typed=""):
    return process.run([sys.executable, "-S", "-c", code], folder, limits or Limits(20), typed)


def still_runs(pid):
    """A killed process takes a moment to go, and stays a zombie if nobody reaps it."""
    with suppress(psutil.NoSuchProcess):
        child = psutil.Process(pid)
        for _ in range(300):
            if child.status() == psutil.STATUS_ZOMBIE:
                return False
            psutil.wait_procs([child], timeout=0.1)
        child.kill()
        return True
    return False


def test_the_streams_and_the_exit_code_come_back(tmp_path):
    code = "import sys; print(input()[::-1]); sys.exit('no')"
    assert run(tmp_path, code, typed="abc\n")[:4] == (1, b"cba\n", "no\n", None)


@pytest.mark.parametrize(
    ("code", "limits", "limit"),
    [
        ("while True: pass", Limits(seconds=1), "time"),
        ("while True: print('x' * 99)", Limits(20, output=10_000), "output"),
        ("print('x' * 20_000)", Limits(20, output=10_000), "output"),
        ("import time; a = b'x' * 2**26; time.sleep(600)", Limits(20, memory=2**25), "memory"),
    ],
)
def test_a_run_ends_at_its_limit(tmp_path, code, limits, limit):
    ended = run(tmp_path, code, limits)
    assert ended.limit == limit
    assert len(ended.printed) <= limits.output


def test_a_run_that_only_waits_is_ended(tmp_path, monkeypatch):
    monkeypatch.setattr(process, "_IDLE_SECONDS", 0.2)
    assert run(tmp_path, "import time; time.sleep(600)").limit == "waiting"


@pytest.mark.parametrize(
    ("options", "then"), [("", ""), ("start_new_session=True", "while True: pass")]
)
def test_no_child_is_left_behind(tmp_path, options, then):
    ended = run(tmp_path, SLEEPER.format(options=options, then=then), Limits(seconds=1))
    assert not still_runs(int(ended.printed))
