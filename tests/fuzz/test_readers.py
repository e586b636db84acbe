"""Any input gives a value or an InputError, and quickly. FUZZ_ROUNDS=100 makes a long run."""

import base64
import io
import os
import random
import signal
import zlib
from contextlib import contextmanager, suppress

import pytest

from enumplus import _fields, _links
from enumplus._check.checker import check
from enumplus._classroom import answers
from enumplus._classroom.assignment import Assignment
from enumplus._classroom.grading import Gradebook
from enumplus._classroom.packing import unpack
from enumplus._classroom.progress import Progress
from enumplus._errors import AmbiguousError, InputError
from enumplus._input.reader import read_file, read_target
from enumplus._run import format as program_format
from enumplus._scene.run import run_show
from enumplus._trace import format as trace_format
from tests.fuzz import grammar

ROUNDS = int(os.environ.get("FUZZ_ROUNDS", "1"))
KINDS = ("items", "link", "link_answers", "answer", "trace", "program", "result")
CASES, PUMPED_EVERY, PUMPED_LENGTH = 100, 20, 100_000
# Linear work on that length takes a fraction of this, and quadratic work far more.
CPU_SECONDS = 5


def read_items(text, hints=None):
    hints = hints or {}
    try:
        reading = read_file(as_file(text), _fields.hints_of(hints))
    except AmbiguousError as question:
        for option, value, _ in question.choices[-2:]:
            if option not in hints:
                with suppress(InputError):
                    read_items(text, hints | {option: value})
    else:
        assert reading.items
        read_target(text, reading)


def read_link(link):
    for read in (_fields.options_of, _links.read_step, Assignment.from_link):
        with suppress(InputError):
            read(link)
    fields = _fields.fields_of(link)
    _fields.problem_of(fields, _fields.read_fields(fields))


def read_answer(text):
    for read in (answers.read_number, answers.read_bounds):
        with suppress(InputError, answers.WrongSignError):
            read(text)


def read_trace(text):
    check(trace_format.read(io.BytesIO(as_file(text))))


def read_program(text):
    run_show(program_format.read(as_file(text)))


def read_link_answers(text):
    packed = base64.urlsafe_b64encode(zlib.compress(as_file(text))).decode()
    unpack(Progress(Assignment.from_link({"seed": "7"})), packed)


def read_result(text):
    book = Gradebook()
    book.add("result.json", as_file(text))
    book.to_csv()


def as_file(text):
    return text.encode(errors="replace")


@contextmanager
def limited(seconds):
    """Counts CPU time, so a busy machine does not matter."""

    def stop(*_):
        pytest.fail(f"Still reading after {seconds} s")

    before = signal.signal(signal.SIGVTALRM, stop)
    signal.setitimer(signal.ITIMER_VIRTUAL, seconds)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, before)


@pytest.mark.skipif(not hasattr(signal, "setitimer"), reason="needs a CPU timer")
@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("seed", range(ROUNDS))
def test_a_reader_neither_crashes_nor_hangs(kind, seed):
    dice = random.Random(f"{kind} {seed}")
    for case in range(1, CASES + 1):

        def spoil(text, case=case):
            text = grammar.damaged(dice, text)
            return text if case % PUMPED_EVERY else grammar.pumped(dice, text, PUMPED_LENGTH)

        sound = getattr(grammar, kind)(dice)
        given = {k: spoil(v) for k, v in sound.items()} if kind == "link" else spoil(sound)
        try:
            with limited(CPU_SECONDS), suppress(InputError):
                globals()[f"read_{kind}"](given)
        except BaseException as error:
            error.add_note(f"Case {case}: {given!r:.300}")
            raise


def test_a_list_of_quoted_items_with_a_bare_last_one_is_quick():
    text = f"[{' '.join(repr(str(x)) for x in range(10, 2000))} 7]"
    with limited(CPU_SECONDS):
        assert read_file(as_file(text)).items == [*range(10, 2000), 7]
