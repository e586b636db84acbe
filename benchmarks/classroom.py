"""Thirty students on one server, with and without two users who run the hardest search.

Each student has a connection and session of their own. All arrive within ARRIVAL_SECONDS, open
a replay of their own problem, then answer their own questions, pausing 1 to 3 s each time.
"""

import threading
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from statistics import median
from urllib.parse import urlencode

import psutil
from websockets.sync.client import connect
from websockets.typing import Subprotocol

from benchmarks.client import Client
from benchmarks.report import Report, p95
from enumplus import _limits
from enumplus._classroom.assignment import Assignment
from enumplus._classroom.kinds import NEWEST
from enumplus._problem.dice import Dice
from enumplus._problem.families import uniform
from tools.server import Server, serving

STUDENTS = 30
ARRIVAL_SECONDS = 5
ANSWERS = 15
ASSIGNMENT = Assignment(vary=True, edition=NEWEST)


@contextmanager
def _client(server: Server) -> Iterator[Client]:
    address = f"ws://127.0.0.1:{server.port}/_stcore/stream"
    protocols = [Subprotocol("streamlit")]
    with connect(address, subprotocols=protocols, max_size=None, proxy=None) as socket:
        yield Client(socket)


def _open_replay(client: Client, items: list[int], target: int) -> None:
    client.open("", urlencode({"items": ",".join(map(str, items)), "target": target}))
    if client.scene()["search"]["target"] != str(target):
        raise AssertionError("a client saw another's problem")


def student(server: Server, number: int) -> list[float]:
    dice, name = Dice("student", number), f"student {number}"
    parts = ASSIGNMENT.question(0, name).parts
    time.sleep(ARRIVAL_SECONDS * number / STUDENTS)
    with _client(server) as client:
        _open_replay(client, *uniform(6, 12, number))
        time.sleep(dice.between(1000, 3000) / 1000)
        client.open("exercises", urlencode(ASSIGNMENT.params() | {"name": name}))
        for part in parts[:ANSWERS]:
            time.sleep(dice.between(1000, 3000) / 1000)
            if not client.answer(part.answer)[0].endswith(f"was right: {part.answer}."):
                raise AssertionError("a client saw another's answers")
        return client.seconds


def hard_user(server: Server, number: int, over: threading.Event) -> list[float]:
    """The most items, too long for any hit to end the search: it uses the whole budget."""
    seconds = []
    for round_ in range(100):
        if over.is_set():
            break
        with _client(server) as client:
            size = (_limits.APP_ITEMS, 112) if number else (60, 120)
            _open_replay(client, *uniform(*size, round_))
            if f"Undecided after {_limits.APP_EXPANSIONS:,}" not in client.scene()["answer"]:
                raise AssertionError("the search was not the hardest")
            seconds += client.seconds
    return seconds


def _megabytes(server: Server) -> float:
    total = 0
    for process in (server.process, *server.process.children(recursive=True)):
        with suppress(psutil.NoSuchProcess):
            total += process.memory_info().rss
    return total / 2**20


def lesson(report: Report, hard_users: int) -> None:
    over, peak = threading.Event(), 0.0
    with serving() as server, ThreadPoolExecutor(STUDENTS + hard_users) as pool:
        with _client(server) as lecturer:
            lecturer.open("", "")
        hard = [pool.submit(hard_user, server, i, over) for i in range(hard_users)]
        students = [pool.submit(student, server, i) for i in range(STUDENTS)]
        while not all(future.done() for future in students + hard):
            peak = max(peak, _megabytes(server))
            if all(future.done() for future in students):
                over.set()
            time.sleep(0.1)
        seconds = [value for future in students for value in future.result()]
        searches = [value for future in hard for value in future.result()]
    report.target(
        f"{STUDENTS} students, {hard_users} hard searches: {len(seconds)} responses, median "
        f"{median(seconds):.2f} s, p95 {p95(seconds):.2f} s (target 2 s); "
        f"server and workers {peak:.0f} MB (target 1,500)",
        p95(seconds) <= 2 and peak < 1500,
    )
    if searches:
        report.note(f"{len(searches)} hard searches finished, the slowest in {max(searches):.0f} s")


def main() -> None:
    report = Report()
    lesson(report, 0)
    lesson(report, 2)
    report.finish()


if __name__ == "__main__":
    main()
