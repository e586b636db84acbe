"""What the player really draws, as seen by the canvas and not as the player tells it."""

import json  # Playwright carries large objects many times more slowly than text

SPY = """() => {
  const context = CanvasRenderingContext2D.prototype, {fillText, fillRect} = context;
  context.fillRect = function (x, y, width, height) {
    if (!x && !y && width >= this.canvas.width / this.getTransform().a - 1) {
      this.canvas.drawn = {texts: [], boxes: []};
    } else this.canvas.drawn?.boxes.push({x, y, width, height, color: this.fillStyle});
    fillRect.call(this, x, y, width, height);
  };
  context.fillText = function (text, x, y) {
    const {width} = this.measureText(text), size = Number(/([\\d.]+)px/.exec(this.font)[1]);
    const left = x - width * {left: 0, center: 0.5, right: 1}[this.textAlign];
    this.canvas.drawn?.texts.push({text, left, width, y, size, color: this.fillStyle});
    fillText.call(this, text, x, y);
  };
}"""

_AT_STEPS = """(player, steps) => JSON.stringify(steps.map((step) => {
  const scrubber = player.querySelector(".scrubber");
  scrubber.value = step;
  scrubber.dispatchEvent(new Event("input"));
  return [...player.querySelectorAll(".picture canvas")].map((canvas, side) => ({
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
    tab.page.evaluate(SPY)
    return tab


def pictures(tab, steps):
    """For each step, what is on each stage."""
    return json.loads(tab.player.evaluate(_AT_STEPS, list(steps)))


def drawn(tab):
    return json.loads(tab.canvas.first.evaluate("canvas => JSON.stringify(canvas.drawn)"))


def color(tab, name):
    return tab.canvas.first.evaluate(f"c => getComputedStyle(c).getPropertyValue('--{name}')")


def overlap(a, b):
    across = a["left"] < b["left"] + b["width"] and b["left"] < a["left"] + a["width"]
    return across and abs(a["y"] - b["y"]) < 0.35 * (a["size"] + b["size"])
