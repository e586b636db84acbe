"""The static course in Chromium, served from loopback: opening, marking, searching and its size."""

import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, Page

from benchmarks.report import Report, p95
from enumplus._classroom.assignment import Assignment
from enumplus._classroom.kinds import NEWEST
from tools.browser import chromium
from tools.server import serving
from tools.static import serving_folder

OPENINGS = 5
PARAMS = {"seed": "7", "count": "12", "level": "3", "edition": str(NEWEST)}
RUNTIME = Path(__file__).parents[1] / "node_modules" / "pyodide"

_PLAYER = "[data-testid=player][data-step]"
_READY = "[data-testid=python][data-state=ready]"
# From the click until the frame that shows the next view.
_TIMED_CLICK = """async (button) => {
  const card = button.closest("[data-testid=exercises]"), start = performance.now();
  button.click();
  if (card.ariaBusy !== "true") throw new Error("The click sent nothing.");
  await new Promise((done) => new MutationObserver(done).observe(card, {attributes: true}));
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  return performance.now() - start;
}"""
# The waits between frames, from the click until the new replay has been drawn.
_FRAME_GAPS = """async (button) => {
  const player = () => document.querySelector("[data-testid=player]");
  const old = player(), gaps = [];
  let last = performance.now();
  button.click();
  while (player() === old) {
    await new Promise(requestAnimationFrame);
    gaps.push(performance.now() - last);
    last += gaps.at(-1);
  }
  return gaps;
}"""


class Visitor:
    """Opens pages, each in a new browser profile, and notes all that they ask for."""

    def __init__(self, browser: Browser) -> None:
        self._browser = browser
        self.requests: list[str] = []

    def open(self, url: str, awaited: str) -> tuple[Page, float]:
        start = time.perf_counter()
        page = self._browser.new_page(viewport={"width": 1366, "height": 768})
        page.context.on("request", lambda request: self.requests.append(request.url))
        page.goto(url, wait_until="commit")
        page.wait_for_selector(awaited, state="attached", timeout=120_000)
        return page, time.perf_counter() - start

    def seconds_to_open(self, url: str, awaited: str) -> tuple[float, bool]:
        """The median, and whether Python was still missing each time."""
        times, early = [], True
        for _ in range(OPENINGS):
            page, seconds = self.open(url, awaited)
            times.append(seconds)
            early &= not page.locator(_READY).count()
            page.close()
        return median(times), early


def opening(report: Report, visitor: Visitor, site: str, app: float) -> None:
    for name, page, awaited in (
        ("default replay", "index", _PLAYER),
        ("lesson", "lesson", "[data-testid=lesson][data-stop]"),
    ):
        seconds, early = visitor.seconds_to_open(f"{site}/{page}.html", awaited)
        report.target(
            f"the {name} opens in {seconds:.2f} s, {'before' if early else 'after'} Python, and "
            f"the app's replay in {app:.2f} s: {app / seconds:.1f}× (target 2×)",
            early and app >= 2 * seconds,
        )


def marking(report: Report, visitor: Visitor, site: str) -> None:
    page, seconds = visitor.open(f"{site}/exercises.html", _READY)
    report.note(f"Python is up after {seconds:.1f} s")
    assignment, costs = Assignment.from_params(PARAMS), []
    for index in range(assignment.count):
        page.get_by_role("button", name=f"Question {index + 1},").click()
        page.wait_for_selector("[data-testid=exercises][aria-busy=false]")
        for part in assignment.question(index).parts[:8]:
            if part.form == "text":
                page.get_by_label("Your answer").fill(part.answer)
            elif part.form == "several":
                for choice in set(part.answer.split()) & set(part.choices):
                    page.get_by_role("button", name=choice, exact=True).click()
            name = part.answer if part.form == "one" else "Check"
            button = page.get_by_role("button", name=name, exact=True, disabled=False)
            costs.append(button.evaluate(_TIMED_CLICK))
    report.target(
        f"{len(costs)} answers at level 3, from click to frame: median {median(costs):.0f} ms, "
        f"p95 {p95(costs):.0f} ms (target 100 ms)",
        p95(costs) <= 100,
    )
    page.close()


def searching(report: Report, visitor: Visitor, site: str) -> None:
    page, _ = visitor.open(f"{site}/index.html", _READY)
    page.get_by_text("Examples").click()
    gaps = page.get_by_role("button", name="A large search").evaluate(_FRAME_GAPS)
    *during, drawing = gaps
    steps = int(page.get_by_test_id("player").get_attribute("data-steps") or 0)
    report.target(
        f"{steps:,} steps take {sum(gaps) / 1000:.1f} s; meanwhile the longest wait for a frame is "
        f"{max(during):.0f} ms (target 100 ms), and then drawing takes {drawing:.0f} ms",
        max(during) <= 100,
    )
    page.close()


def main() -> None:
    report = Report()
    with tempfile.TemporaryDirectory() as folder, chromium() as browser:
        package = Path(folder, "course.zip")
        flags = [f"--{name}={value}" for name, value in (PARAMS | {"runtime": RUNTIME}).items()]
        command = [sys.executable, "-m", "enumplus", "course", "-o", str(package), *flags]
        subprocess.run(command, check=True, capture_output=True)
        size = package.stat().st_size / 10**6
        report.target(f"the zip is {size:.1f} MB (target 10 MB)", size <= 10)
        with zipfile.ZipFile(package) as archive:
            archive.extractall(Path(folder, "week3"))
        with serving() as server:
            # The server has imported the app, as it has once it is in use.
            Visitor(browser).open(server.url, _PLAYER)[0].close()
            app, _ = Visitor(browser).seconds_to_open(server.url, _PLAYER)
        with serving_folder(Path(folder)) as host:
            visitor, site = Visitor(browser), f"{host}/week3"
            opening(report, visitor, site, app)
            marking(report, visitor, site)
            searching(report, visitor, site)
    strays = [url for url in visitor.requests if not url.startswith((site, "data:"))]
    heard_worker = any(url.endswith(".wasm") for url in visitor.requests)
    report.target(
        f"{len(strays)} of {len(visitor.requests)} requests, the worker's too, left the site",
        heard_worker and not strays,
    )
    report.finish()


if __name__ == "__main__":
    main()
