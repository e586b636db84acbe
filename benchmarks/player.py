"""The player in Chromium: opening, stepping and seeking in a large search."""

import time
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, Page

from benchmarks.report import Report, p95
from enumplus._problem.dice import Dice
from enumplus._problem.families import uniform
from tools.browser import chromium
from tools.server import serving, streamlit_run

SAMPLES = 100
NEAR_THE_END = 3_000

_SEEK = """(scrubber, step) => {
  scrubber.value = step;
  scrubber.dispatchEvent(new Event("input"));
  return new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
}"""


def _link(n: int, bits: int) -> str:
    items, target = uniform(n, bits, 1)
    return f"/?items={','.join(map(str, items))}&target={target}"


def _open(browser: Browser, url: str) -> Page:
    page = browser.new_page(viewport={"width": 1366, "height": 768})
    page.goto(url)
    page.wait_for_selector("[data-testid=player][data-step]", timeout=120_000)
    return page


def _metric(page: Page, name: str) -> float:
    session = page.context.new_cdp_session(page)
    session.send("Performance.enable")
    return float(
        next(
            m["value"]
            for m in session.send("Performance.getMetrics")["metrics"]
            if m["name"] == name
        )
    )


def _main_thread_ms(page: Page, moves: list[tuple[int, int]]) -> list[float]:
    """For each (from, to): all main-thread time until the frame that shows `to` is done."""
    session = page.context.new_cdp_session(page)
    session.send("Performance.enable")
    scrubber = page.get_by_role("slider").element_handle()

    def busy() -> float:
        metrics = session.send("Performance.getMetrics")["metrics"]
        return float(next(m["value"] for m in metrics if m["name"] == "TaskDuration"))

    costs = []
    for start, end in moves:
        scrubber.evaluate(_SEEK, start)
        before = busy()
        scrubber.evaluate(_SEEK, end)
        costs.append(1000 * (busy() - before))
    return costs


def large_search(report: Report, browser: Browser, url: str) -> None:
    _open(browser, url).close()  # the server has imported the app, as it has once it is in use
    start = time.perf_counter()
    page = _open(browser, url + _link(28, 48))
    seconds = time.perf_counter() - start
    steps = int(page.get_by_test_id("player").get_attribute("data-steps") or 0)
    report.target(f"{steps:,} steps open in {seconds:.1f} s (target 5 s)", seconds <= 5)

    dice, heap = Dice("seeks"), 0.0
    starts = [dice.between(1, steps - 1) for _ in range(SAMPLES)]
    moves = {
        "step forward": [(s, s + 1) for s in starts],
        "step back": [(s, s - 1) for s in starts],
        "seek": [(s, dice.between(0, steps)) for s in starts],
    }
    for view, buttons in (
        ("as opened", []),
        ("with the debugger", ["Debugger"]),
        ("whole tree unfolded", ["Debugger", "Fold", "Fit"]),
    ):
        for name in buttons:
            page.get_by_role("button", name=name, exact=True).click()
        costs = {name: p95(_main_thread_ms(page, pairs)) for name, pairs in moves.items()}
        listed = ", ".join(f"{name} {cost:.1f} ms" for name, cost in costs.items())
        report.target(f"{view}, p95: {listed} (target 16 ms)", max(costs.values()) <= 16)
        heap = max(heap, _metric(page, "JSHeapTotalSize") / 2**20)
    report.target(f"JavaScript heap {heap:.0f} MB (target 300 MB)", heap < 300)
    page.close()


def against_reruns(report: Report, browser: Browser, url: str) -> None:
    """Both from the click on Next until the step is drawn, timed inside the page."""
    timed_click = """async (button, drawn) => {
      const start = performance.now();
      button.click();
      const shown = () => (button.getRootNode().querySelector(".position, svg .graph > text:last-of-type")?.textContent ?? "").replaceAll(",", "");
      do await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
      while (!shown().includes(drawn));
      return performance.now() - start;
    }"""

    def cost(page: Page, label: str) -> float:
        button = page.get_by_role("button", name=label, exact=True)
        return float(
            median(button.evaluate(timed_click, str(NEAR_THE_END + i)) for i in range(1, 12))
        )

    page = _open(browser, f"{url}{_link(16, 32)}&step={NEAR_THE_END}")
    ours = cost(page, "Next step")
    page.close()
    with serving(streamlit_run(str(Path(__file__).with_name("rerun_app.py")))) as server:
        page = browser.new_page()
        page.goto(f"{server.url}/?step={NEAR_THE_END}")
        page.wait_for_selector("svg .graph", timeout=120_000)
        theirs = cost(page, "Next")
    report.target(
        f"1,000 nodes: a step takes {ours:.1f} ms and a rerun {theirs:,.0f} ms: {theirs / ours:.0f}× (target 50×)",
        theirs >= 50 * ours,
    )


def main() -> None:
    report = Report()
    with chromium() as browser, serving() as server:
        large_search(report, browser, server.url)
        against_reruns(report, browser, server.url)
    report.finish()


if __name__ == "__main__":
    main()
