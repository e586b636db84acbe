"""How soon the app shows a replay: on a new server, and of a million steps."""

import time
from functools import partial
from statistics import median
from timeit import repeat

from playwright.sync_api import Browser, Page

import enumplus
from benchmarks.report import Report
from enumplus._problem.families import uniform
from tools.browser import chromium
from tools.server import serving

SERVERS = 3


def _timed_open(browser: Browser, url: str) -> tuple[float, Page]:
    """In a new browser profile, so Streamlit's own scripts have to load as well."""
    page = browser.new_page(viewport={"width": 1366, "height": 768}, reduced_motion="reduce")
    start = time.perf_counter()
    page.goto(url)
    page.wait_for_selector("[data-testid=player][data-step]", timeout=120_000)
    return time.perf_counter() - start, page


def _seconds_to_open(browser: Browser, url: str) -> float:
    seconds, page = _timed_open(browser, url)
    page.close()
    return seconds


def first_visit(report: Report, browser: Browser) -> None:
    firsts, laters = [], []
    for _ in range(SERVERS):
        with serving() as server:
            firsts.append(_seconds_to_open(browser, server.url))
            laters.append(median(_seconds_to_open(browser, server.url) for _ in range(3)))
    first, later = median(firsts), median(laters)
    report.target(
        f"the first visit to a new server takes {first:.2f} s and later ones {later:.2f} s: "
        f"{first / later:.2f}× (target 1.3×)",
        first <= 1.3 * later,
    )


def million_steps(report: Report, browser: Browser) -> None:
    ratios, heap = [], 0.0
    with serving() as server:
        for seed in (1, 2, 3):
            _seconds_to_open(browser, server.url)  # as on a server in use, a worker is then ready
            items, target = uniform(33, 48, seed)
            plain = min(repeat(partial(enumplus.solve, items, target), number=1, repeat=3))
            link = f"{server.url}/?items={','.join(map(str, items))}&target={target}"
            seconds, page = _timed_open(browser, link)
            steps = int(page.get_by_test_id("player").get_attribute("data-steps") or 0)
            usage = page.context.new_cdp_session(page).send("Runtime.getHeapUsage")
            heap = max(heap, usage["totalSize"] / 2**20)
            page.close()
            report.note(f"{steps:,} steps open in {seconds:.1f} s; the search takes {plain:.2f} s")
            ratios.append(seconds / plain)
    ratio = median(ratios)
    report.target(f"opening takes {ratio:.1f}× the plain search (target 6×)", ratio <= 6)
    report.target(f"JavaScript heap {heap:.0f} MB (target 300 MB)", heap < 300)


def main() -> None:
    report = Report()
    with chromium() as browser:
        first_visit(report, browser)
        million_steps(report, browser)
    report.finish()


if __name__ == "__main__":
    main()
