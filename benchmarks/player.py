"""The player in Chromium: a large search, a large table, and a slow device.

Steps are timed with animation off, so that one step is one frame. Animation is timed by the frame.
"""

import time
from collections.abc import Callable
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, Page

from benchmarks.report import Report, p95
from enumplus._problem.dice import Dice
from enumplus._problem.families import uniform
from tools.browser import chromium
from tools.server import serving, streamlit_run

SAMPLES = 100
SLOW_SAMPLES, WARMING = 20, 3
NEAR_THE_END = 3_000
PAUSE_MS = 300
FRAME_MS = 1000 / 60
TWELVE = "/?items=111,497,217,372,15,271,114,392,225,481,254,284"

_SEEK = """async (scrubber, [step, frames]) => {
  scrubber.value = step;
  scrubber.dispatchEvent(new Event("input"));
  while (frames--) await new Promise(requestAnimationFrame);
  await new Promise((done) => setTimeout(done));
}"""

_LOOP = """() => {
  const start = performance.now();
  for (let i = 0, x = 0; i < 3e6; i++) x = (x * 31 + i) % 9973;
  return performance.now() - start;
}"""

# The time from a click until the step is painted, then from each frame to the next, and last from
# a second click, which comes during the animation. The first comes a pause after all is still.
_STEP_AND_ANIMATE = """async (player, [step, frames, pause]) => {
  const scrubber = player.querySelector(".scrubber");
  const next = player.querySelector("[aria-label='Next step']");
  const frame = () => new Promise(requestAnimationFrame);
  const painted = () => scheduler.postTask(() => {});
  scrubber.value = step;
  scrubber.dispatchEvent(new Event("input"));
  while (player.querySelector(".easel[aria-busy=true]")) await frame();
  await new Promise((done) => setTimeout(done, pause));
  await frame();
  await painted();
  let start = performance.now();
  next.click();
  const times = [];
  while (times.length <= frames) {
    await frame();
    await painted();
    times.push(performance.now() - start);
    start = performance.now();
  }
  next.click();
  await frame();
  await painted();
  return [...times, performance.now() - start];
}"""

# The time for the second of two steps back, with a pause between them.
_STEP_BACK = """async (player, pause) => {
  const back = player.querySelector("[aria-label='Previous step']");
  const painted = () => new Promise(requestAnimationFrame).then(() => scheduler.postTask(() => {}));
  back.click();
  while (player.querySelector(".easel[aria-busy=true]")) await painted();
  await new Promise((done) => setTimeout(done, pause));
  await painted();
  const start = performance.now();
  back.click();
  await painted();
  return performance.now() - start;
}"""


def _link(n: int, bits: int, seed: int = 1) -> str:
    items, target = uniform(n, bits, seed)
    return f"/?items={','.join(map(str, items))}&target={target}"


def _open(browser: Browser, url: str) -> Page:
    page = browser.new_page(viewport={"width": 1366, "height": 768}, reduced_motion="reduce")
    page.goto(url)
    page.wait_for_selector("[data-testid=player][data-step]", timeout=120_000)
    return page


def _steps(page: Page) -> int:
    return int(page.get_by_test_id("player").get_attribute("data-steps") or 0)


def _seconds_to_open(browser: Browser, url: str) -> float:
    """In a new browser profile, so Streamlit's own scripts have to load as well."""
    start = time.perf_counter()
    page = _open(browser, url)
    seconds = time.perf_counter() - start
    page.close()
    return seconds


def _meter(page: Page, name: str) -> Callable[[], float]:
    session = page.context.new_cdp_session(page)
    session.send("Performance.enable")

    def read() -> float:
        metrics = session.send("Performance.getMetrics")["metrics"]
        return float(next(metric["value"] for metric in metrics if metric["name"] == name))

    return read


def _main_thread_ms(page: Page, moves: list[tuple[int, int]], frames: int = 1) -> list[float]:
    """For each (from, to): main-thread time of every kind, per frame, while `to` is drawn."""
    busy, scrubber = _meter(page, "TaskDuration"), page.get_by_role("slider").element_handle()
    costs = []
    for start, end in moves:
        scrubber.evaluate(_SEEK, [start, 1])
        before = busy()
        scrubber.evaluate(_SEEK, [end, frames])
        costs.append(1000 * (busy() - before) / frames)
    return costs


def _animation_frame_ms(page: Page, starts: list[int]) -> list[float]:
    page.emulate_media(reduced_motion="no-preference")
    costs = _main_thread_ms(page, [(s, s + 1) for s in starts], frames=30)
    page.emulate_media(reduced_motion="reduce")
    return costs


def large_search(report: Report, browser: Browser, url: str) -> None:
    _open(browser, url).close()  # the server has imported the app, as it has once it is in use
    small = median(_seconds_to_open(browser, url) for _ in range(3))
    times = [_seconds_to_open(browser, url + _link(28, 48, seed)) for seed in (1, 2, 3)]
    page = _open(browser, url + _link(28, 48))
    steps = _steps(page)
    report.target(
        f"about {steps:,} steps open in {median(times):.1f} s (worst {max(times):.1f} s; "
        f"target 5 s); the default example takes {small:.1f} s",
        median(times) <= 5,
    )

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
        heap = max(heap, _meter(page, "JSHeapTotalSize")() / 2**20)
        if not buttons:
            cost = p95(_animation_frame_ms(page, starts[:20]))
            report.target(f"an animation frame, p95 of 20 steps: {cost:.1f} ms", cost <= 16)
    report.target(f"JavaScript heap {heap:.0f} MB (target 300 MB)", heap < 300)
    page.close()


def large_table(report: Report, browser: Browser, url: str) -> None:
    """The table has 13 × 7,693 cells. EnumPlus has the same items, and a target that they miss."""
    costs = {}
    for name, link in (
        ("table", "&target=7692&algorithm=table"),
        ("EnumPlus", "&target=2741"),
    ):
        page = _open(browser, url + TWELVE + link)
        dice, steps = Dice("cells"), _steps(page)
        starts = [dice.between(1, steps - 1) for _ in range(SAMPLES)]
        costs[name] = median(_main_thread_ms(page, [(s, s + 1) for s in starts]))
        page.close()
    ratio = costs["table"] / costs["EnumPlus"]
    report.target(
        f"a step on a table of 100,009 cells takes {costs['table']:.1f} ms and one of EnumPlus "
        f"{costs['EnumPlus']:.1f} ms: {ratio:.2f}× (target 1×)",
        ratio <= 1,
    )


def _slow_down(page: Page) -> float:
    """Ask for four times, and return what a loop gets: on a busy machine it is far more."""

    def loop_ms() -> float:
        return float(median(page.evaluate(_LOOP) for _ in range(7)))

    usual = loop_ms()
    page.context.new_cdp_session(page).send("Emulation.setCPUThrottlingRate", {"rate": 4})
    return loop_ms() / usual


def _slowed_frames(page: Page) -> tuple[float, list[list[float]]]:
    """The slowdown, and for each of some seeded steps its times in frames."""
    page.emulate_media(reduced_motion="no-preference")
    slowdown = _slow_down(page)
    dice, steps, player = Dice("slow"), _steps(page), page.get_by_test_id("player")
    starts = [dice.between(1, steps - 2) for _ in range(WARMING + SLOW_SAMPLES)]
    times = [
        [
            *player.evaluate(_STEP_AND_ANIMATE, [s, 4, PAUSE_MS]),
            player.evaluate(_STEP_BACK, PAUSE_MS),
        ]
        for s in starts
    ][WARMING:]
    page.close()
    return slowdown, [[ms / FRAME_MS for ms in step] for step in times]


def slow_device(report: Report, browser: Browser, url: str) -> None:
    """Twelve items, with animation on and the processor slowed four times."""
    for algorithm in ("enumplus", "backtracking", "memo", "table", "one-row", "meet"):
        page = _open(browser, f"{url}{TWELVE}&target=2741&algorithm={algorithm}")
        slowdown, times = _slowed_frames(page)
        clicks, *later, hurried, back = map(list, zip(*times, strict=True))
        animation = median(frames for picture in later for frames in picture)
        report.target(
            f"{algorithm}, slowed {slowdown:.1f} times: a step takes {median(clicks):.1f} frames "
            f"(p95 {p95(clicks):.1f}), each later picture {animation:.1f}, "
            f"a step back {median(back):.1f} (p95 {p95(back):.1f}), and a hurried step "
            f"{median(hurried):.1f} (p95 {p95(hurried):.1f}); target 2",
            max(p95(clicks), animation, p95(back), median(hurried)) <= 2,
        )


def against_reruns(report: Report, browser: Browser, url: str) -> None:
    """Both from the click on Next until the step is drawn, timed inside the page."""
    timed_click = """async (button, drawn) => {
      const start = performance.now();
      button.click();
      const root = button.getRootNode();
      const label = () => root.querySelector(".position, .graph > text:last-of-type");
      const shown = () => (label()?.textContent ?? "").replaceAll(",", "");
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
        f"1,000 nodes: a step takes {ours:.1f} ms and a rerun {theirs:,.0f} ms: "
        f"{theirs / ours:.0f}× (target 50×)",
        theirs >= 50 * ours,
    )


def main() -> None:
    report = Report()
    with chromium() as browser, serving() as server:
        large_search(report, browser, server.url)
        large_table(report, browser, server.url)
        slow_device(report, browser, server.url)
        against_reruns(report, browser, server.url)
    report.finish()


if __name__ == "__main__":
    main()
