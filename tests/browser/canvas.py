"""What the player really draws, as seen by the canvas and not as the player tells it."""

import json  # Playwright carries large objects many times more slowly than text
from functools import cache

# The player draws as ever, but no pixel is painted, which is much of a picture's cost.
NO_PIXELS = """["fill", "stroke"].forEach((how) => ["", "Rect", "Text"].forEach((what) => {
  CanvasRenderingContext2D.prototype[how + what] = () => {};
}))"""
# The player clears the parts that it paints again. A mark goes with the part that has its x and y.
SPY = """() => {
  const context = CanvasRenderingContext2D.prototype;
  const {clearRect, clip} = context;
  const within = (at, most) => Math.max(0, Math.min(at, most - 1));
  const holds = ({room}, parts, mark) => {
    const x = within(mark.x, room.width), y = within(mark.y, room.height);
    return parts.some((p) => p.x <= x && x < p.x + p.width && p.y <= y && y < p.y + p.height);
  };
  const note = (canvas, kind, mark) => {
    if (canvas.cleared && holds(canvas, canvas.cleared, mark)) canvas.drawn[kind].push(mark);
  };
  context.clip = function () {
    this.canvas.isPainting = true;
    clip.call(this);
  };
  context.clearRect = function (x, y, width, height) {
    const {canvas} = this, part = {x, y, width, height}, {a: scale} = this.getTransform();
    canvas.room = {width: canvas.width / scale, height: canvas.height / scale};
    const kept = (marks = []) => marks.filter((mark) => !holds(canvas, [part], mark));
    canvas.drawn = {texts: kept(canvas.drawn?.texts), boxes: kept(canvas.drawn?.boxes)};
    canvas.cleared = [...(canvas.isPainting ? [] : (canvas.cleared ?? [])), part];
    canvas.isPainting = false;
    clearRect.call(this, x, y, width, height);
  };
  context.fillRect = function (x, y, width, height) {
    const box = {x, y, width, height, color: this.fillStyle};
    if (this.canvas.isPainting) note(this.canvas, "boxes", box);
  };
  context.fillText = function (text, x, y) {
    const {width} = this.measureText(text), size = Number(/([\\d.]+)px/.exec(this.font)[1]);
    const left = x - width * {left: 0, center: 0.5, right: 1}[this.textAlign];
    note(this.canvas, "texts", {text, left, width, x, y, size, color: this.fillStyle});
  };
}"""
# Makes the player paint every picture afresh, as it must when the browser has lost one.
AFRESH = "all => all.forEach((each) => each.firstChild.dispatchEvent(new Event('contextrestored')))"

_AT_STEPS = """(player, steps) => JSON.stringify(steps.map((step) => {
  const scrubber = player.querySelector(".scrubber");
  scrubber.value = step;
  scrubber.dispatchEvent(new Event("input"));
  return [...player.querySelectorAll("canvas.front")].map((canvas, side) => ({
    texts: canvas.drawn.texts,
    width: canvas.clientWidth,
    height: canvas.clientHeight,
    sentence: player.querySelectorAll("[data-testid=narration]")[side].textContent,
  }));
}))"""


def watched(open_tab, link, motion="reduce", **settings):
    tab = open_tab(link, reduced_motion=motion, **settings)
    tab.player.wait_for(timeout=120_000)
    tab.page.evaluate("document.fonts.ready")
    tab.page.evaluate(f"{NO_PIXELS}; ({SPY})()")
    tab.picture.evaluate_all(AFRESH)
    return tab


def pictures(tab, steps):
    """For each step, what is on each stage."""
    return json.loads(tab.player.evaluate(_AT_STEPS, list(steps)))


def drawn(tab):
    read = "picture => JSON.stringify(picture.querySelector('.front').drawn)"
    return json.loads(tab.picture.first.evaluate(read))


@cache
def color(tab, name):
    return tab.picture.first.evaluate(f"c => getComputedStyle(c).getPropertyValue('--{name}')")


def collisions(texts):
    """The pairs of texts that run into each other."""
    found, above = [], []
    reach = 0.7 * max((text["size"] for text in texts), default=0)
    for b in sorted(texts, key=lambda text: text["y"]):
        above = [a for a in above if b["y"] - a["y"] < reach]
        for a in above:
            across = a["left"] < b["left"] + b["width"] and b["left"] < a["left"] + a["width"]
            if across and b["y"] - a["y"] < 0.35 * (a["size"] + b["size"]):
                found.append((a, b))
        above.append(b)
    return found
