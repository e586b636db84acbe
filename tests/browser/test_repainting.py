"""The player paints only what has changed, which must leave what painting it all would."""

import random

import pytest

# How many pixels change when the player paints afresh. Smoothing differs a little where a clip
# cuts a line, so a stale pixel is far off in some colour.
STALE = """(canvas) => {
  const pixels = () => canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data;
  const patched = pixels();
  canvas.dispatchEvent(new Event("contextrestored"));
  const whole = pixels();
  let stale = 0;
  for (let i = 0; i < whole.length; i++) if (Math.abs(whole[i] - patched[i]) > 64) stale++;
  return stale;
}"""
# For each move: the share of the canvas that it cleared, and its stale pixels.
MOVES = """(canvas, steps) => {
  const scrubber = document.querySelector(".scrubber"), context = canvas.getContext("2d");
  const {clearRect} = context, {a: scale} = context.getTransform();
  let cleared = 0;
  context.clearRect = (x, y, width, height) => {
    cleared += (width * height * scale * scale) / (canvas.width * canvas.height);
    clearRect.call(context, x, y, width, height);
  };
  return steps.map((step) => {
    cleared = 0;
    scrubber.value = step;
    scrubber.dispatchEvent(new Event("input"));
    return [cleared, (STALE)(canvas)];
  });
}""".replace("STALE", STALE)
# For each step, on a clock that ticks every 130 ms: its frames, and its stale pixels at the end.
ANIMATE = """(canvas) => {
  let now = 0, due = null;
  performance.now = () => now;
  window.requestAnimationFrame = (callback) => void (due = callback);
  return Array.from({length: Math.min(25, document.querySelector(".scrubber").max)}, () => {
    document.querySelector("[aria-label='Next step']").click();
    let frames = 0;
    for (; canvas.ariaBusy === "true"; frames++, now += 130) due();
    return [frames, (STALE)(canvas)];
  });
}""".replace("STALE", STALE)


@pytest.mark.parametrize(
    ("algorithm", "density"),
    [("enumplus", 1), ("backtracking", 1.25), ("memo", 1), ("one-row", 1.25), ("meet", 1)],
)
def test_a_patched_picture_is_the_whole_one(open_alone, algorithm, density):
    dice = random.Random(algorithm)
    items = [dice.randint(-20, 90) * 2 for _ in range(9)]
    link = f"/?items={','.join(map(str, items))}&target={sum(items) // 2 | 1}&algorithm={algorithm}"
    tab = open_alone(link, device_scale_factor=density)
    last = int(tab.player.get_attribute("data-steps"))
    starts = [dice.randint(1, last - 4) for _ in range(4)]
    steps = [start + ahead for start in starts for ahead in (0, 1, 2, 3, 4, 3)]
    shares, stale = zip(*tab.canvas.evaluate(MOVES, steps), strict=True)
    assert stale == (0,) * len(steps)
    assert any(0 < share < 0.5 for share in shares)


@pytest.mark.parametrize("algorithm", ["enumplus", "memo", "table"])
def test_each_step_is_animated_and_ends_on_its_still_picture(open_alone, algorithm):
    tab = open_alone(
        f"/?items=4,2,6,2&target=9&algorithm={algorithm}", reduced_motion="no-preference"
    )
    frames, stale = zip(*tab.canvas.evaluate(ANIMATE), strict=True)
    assert len(frames) > 15
    assert min(frames) >= 5
    assert stale == (0,) * len(stale)
