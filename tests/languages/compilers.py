"""Tests that need a compiler skip where there is none, but never in CI."""

import os
import tomllib
from itertools import islice
from pathlib import Path

import pytest

from enumplus._errors import InputError
from enumplus._files import decode
from enumplus._programs.compiled.c.building import compiler
from enumplus._programs.compiled.java.building import tools
from enumplus._programs.compiled.program import opened
from enumplus._programs.judge.budget import Budget

HERE = Path(__file__).parent
LANGUAGES = ("c", "cpp", "java")


def needs(language):
    try:
        tools() if language == "java" else compiler(language)
    except InputError as error:
        return pytest.mark.skipif(not os.environ.get("CI"), reason=str(error))
    return pytest.mark.skipif(False, reason="")


def source_of(name):
    return decode((HERE / Path(name).suffix[1:] / name).read_bytes())


def program(name, source=None):
    """A sample, or this source under that name."""
    return opened(source or source_of(name), name, Path(name).suffix[1:])


def count_runs(monkeypatch, for_a_second):
    """Budgets go by runs instead of time, so a verdict is the same on every machine."""

    def within(self, seconds, values, least=1):
        return islice(values, max(least, int(seconds * for_a_second)))

    monkeypatch.setattr(Budget, "__call__", within)


def samples(language):
    return sorted(path.name for path in (HERE / language).glob(f"*.{language}"))


def expected(name):
    """A sample's verdict: its `status`, smallest `items`, `line`, what it `says`, and any `fix`.

    `truth` tells a test how to run it and read its answer, without the judge.
    """
    return tomllib.loads(
        (HERE / Path(name).suffix[1:] / name).with_suffix(".toml").read_text("utf-8")
    )
