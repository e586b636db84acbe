"""Each sample gets the verdict that stands beside it."""

import pytest

from enumplus._programs.compiled.program import CompiledProgram
from enumplus._programs.debugging import Request, verdict
from enumplus._run import format as run_format
from tests.languages.compilers import LANGUAGES, count_runs, expected, needs, program, samples

SAMPLES = [pytest.param(name, marks=needs(each)) for each in LANGUAGES for name in samples(each)]


@pytest.mark.parametrize("language", LANGUAGES)
def test_there_are_ten_in_each_language(language):
    assert len(samples(language)) >= 10


@pytest.mark.parametrize("name", SAMPLES)
def test_the_verdict_is_the_expected_one(name, monkeypatch):
    wanted = expected(name)
    count_runs(monkeypatch, 40 if "fix" in wanted or len(wanted.get("items", ())) > 1 else 8)
    if "fix" not in wanted:  # trying edits takes another build
        monkeypatch.setattr(CompiledProgram, "edits", lambda self: ())
    with program(name) as compiled:
        recorded = verdict(compiled, Request())
        assert compiled.notes == []
    judgement = recorded.judgement
    assert judgement.status == wanted["status"], judgement.message
    assert wanted["says"] in judgement.message
    assert judgement.line == wanted.get("line", judgement.line), judgement.message
    assert recorded.items == wanted.get("items", recorded.items)
    assert (recorded.edit and recorded.edit.after) == wanted.get("fix")
    assert recorded.language == name.rpartition(".")[2]
    assert run_format.read(b"".join(run_format.lines(recorded))) == recorded
