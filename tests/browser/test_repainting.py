"""The player paints only what has changed, and the next step ahead. Neither may show."""

import random

import pytest

# What the scripts below share. Time stands still, and a timer runs only when `wait` is called.
TOOLS = """
  const scrubber = document.querySelector(".scrubber"), timers = new Map();
  let now = 0, due = null, timer = 1e6;
  performance.now = () => now;
  window.requestAnimationFrame = (callback) => void (due = callback);
  window.setTimeout = (...call) => (timers.set(++timer, call), timer);
  window.clearTimeout = (id) => timers.delete(id);
  const wait = () => {
    for (const [id, [callback, , value]] of timers) timers.delete(id), callback(value);
  };
  const play = () => {
    let frames = 0;
    for (; picture.ariaBusy === "true"; frames++, now += 130) due();
    return frames;
  };
  const seek = (step) => {
    scrubber.value = step;
    scrubber.dispatchEvent(new Event("input"));
  };
  const next = () => document.querySelector("[aria-label='Next step']").click();
  const front = () => picture.querySelector(".front");
  const pixels = (canvas = front()) =>
    canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data;
  // Smoothing differs a little where a clip cuts a line, so a wrong pixel is far off in a colour.
  const wrong = (some, others) => {
    let count = 0;
    for (let i = 0; i < some.length; i++) if (Math.abs(some[i] - others[i]) > 64) count++;
    return count;
  };
  const afresh = () => front().dispatchEvent(new Event("contextrestored"));
  const stale = (patched = pixels()) => (afresh(), wrong(patched, pixels()));
  afresh();
"""
# For each move: the share of the canvas that it cleared, and its stale pixels.
MOVES = """
  const canvas = front(), context = canvas.getContext("2d");
  const {clearRect} = context, {a: scale} = context.getTransform();
  let cleared = 0;
  context.clearRect = (x, y, width, height) => {
    cleared += (width * height * scale * scale) / (canvas.width * canvas.height);
    clearRect.call(context, x, y, width, height);
  };
  return steps.map((step) => {
    cleared = 0;
    seek(step);
    return [cleared, stale()];
  });
"""
# For each step: its frames, and its stale pixels at the end. Every other step is prepared.
ANIMATE = """
  return Array.from({length: Math.min(25, scrubber.max)}, (_, step) => {
    if (step % 2) wait();
    next();
    return [play(), stale()];
  });
"""
# For the second of two like moves from each step: whether it came from the other canvas, the pixels
# that preparing it changed, and those in which it differs from the same step painted on demand.
PREPARED = """
  const move = () => document.dispatchEvent(new KeyboardEvent("keydown", {key}));
  return steps.map((step) => {
    seek(step), play(), move(), play(), move();
    const onDemand = pixels();
    seek(step), play(), move(), play();
    const [canvas, before] = [front(), pixels()];
    wait();
    const changed = stale(before);
    wait(), move();
    return [front() !== canvas, changed, wrong(pixels(), onDemand)];
  });
"""
# The pixels that a move to the side changes, and those that preparing a step then does.
DRAGGED = """
  const before = pixels();
  document.dispatchEvent(new KeyboardEvent("keydown", {key: "ArrowRight", shiftKey: true}));
  const after = pixels();
  wait();
  return [[wrong(before, after), stale(after)]];
"""


def run(tab, script, steps=()):
    """A list for each thing that the script finds out."""
    rows = tab.picture.evaluate(f"(picture, steps) => {{ {TOOLS} {script} }}", list(steps))
    return zip(*rows, strict=True)


def open_seeded(open_alone, algorithm, **settings):
    """Nine items that miss their target, and four steps of the search."""
    dice = random.Random(algorithm)
    items = [dice.randint(-20, 90) * 2 for _ in range(9)]
    link = f"/?items={','.join(map(str, items))}&target={sum(items) // 2 | 1}&algorithm={algorithm}"
    tab = open_alone(link, **settings)
    last = int(tab.player.get_attribute("data-steps"))
    return tab, [dice.randint(1, last - 4) for _ in range(4)]


@pytest.mark.parametrize(
    ("algorithm", "density"),
    [("enumplus", 1), ("backtracking", 1.25), ("memo", 1), ("one-row", 1.25), ("meet", 1)],
)
def test_a_patched_picture_is_the_whole_one(open_alone, algorithm, density):
    tab, starts = open_seeded(open_alone, algorithm, device_scale_factor=density)
    steps = [start + ahead for start in starts for ahead in (0, 1, 2, 3, 4, 3)]
    shares, stale = run(tab, MOVES, steps)
    assert stale == (0,) * len(steps)
    assert any(0 < share < 0.5 for share in shares)


@pytest.mark.parametrize("algorithm", ["enumplus", "memo", "table"])
def test_each_step_is_animated_and_ends_on_its_still_picture(open_alone, algorithm):
    tab = open_alone(
        f"/?items=4,2,6,2&target=9&algorithm={algorithm}", reduced_motion="no-preference"
    )
    frames, stale = run(tab, ANIMATE)
    assert len(frames) > 15
    assert min(frames) >= 5
    assert stale == (0,) * len(stale)


@pytest.mark.parametrize(
    ("algorithm", "motion", "key"),
    [
        ("enumplus", "no-preference", "ArrowRight"),
        ("memo", "reduce", "ArrowRight"),
        ("table", "no-preference", "ArrowRight"),
        ("backtracking", "no-preference", "ArrowLeft"),
        ("table", "no-preference", "ArrowDown"),
    ],
)
def test_a_prepared_step_is_the_one_painted_on_demand(open_alone, algorithm, motion, key):
    tab, starts = open_seeded(open_alone, algorithm, reduced_motion=motion)
    if key == "ArrowDown":  # the table must have two more rows to go to
        starts = [start // 2 + 2 for start in starts]
    flipped, changed, wrong = run(tab, f"const key = {key!r}; {PREPARED}", starts)
    assert all(flipped)
    assert changed == wrong == (0,) * len(starts)


def test_preparing_a_step_leaves_a_dragged_table_where_it_is(open_alone):
    tab = open_alone("/?items=111,497,217,372&target=900&algorithm=table&step=300")
    [moved], [changed] = run(tab, DRAGGED)
    assert moved > 0
    assert changed == 0
