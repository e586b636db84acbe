"""A browser tab, in the words that the tests use."""

import re
from pathlib import Path
from urllib.parse import urljoin

from playwright.sync_api import expect
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg

# Moves the pointer over the picture, and returns the middle of what has a tooltip so starting.
FIND = """(picture, title) => {
  const {width, height} = picture.getBoundingClientRect(), found = [], wanted = new RegExp(title);
  const move = new Event("pointermove");  // One event is far quicker than 35,000.
  for (let y = 0; y < height; y += 4) for (let x = 0; x < width; x += 4) {
    picture.dispatchEvent(Object.assign(move, {offsetX: x, offsetY: y}));
    if (wanted.test(picture.title)) found.push({x, y});
  }
  const mean = (key) => found.reduce((sum, point) => sum + point[key], 0) / found.length;
  return found.length ? {x: mean("x"), y: mean("y")} : null;
}"""
# Long enough for the page to have sent what an action asks of the server.
TWO_FRAMES = """async () => {
  const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  await frame().then(frame);
}"""


class Tab:
    def __init__(self, page):
        self.page = page
        self.troubles, self.sent = [], []
        self.player = page.get_by_test_id("player")
        self.narration = page.get_by_test_id("narration")
        self.outcome = page.get_by_test_id("outcome")
        self.picture = page.locator(".easel")
        self.alert = page.locator(".message.error")
        self._listeners = {
            "pageerror": lambda error: self.troubles.append(str(error)),
            "request": self._note_host,
            "websocket": self._follow,
        }
        for event, listener in self._listeners.items():
            page.on(event, listener)
        self._awaited = None  # the socket on which a run was asked for and has not finished

    def stop_listening(self):
        for event, listener in self._listeners.items():
            self.page.remove_listener(event, listener)

    def _follow(self, socket):
        def sent(frame):
            self.sent.append(frame)
            if BackMsg.FromString(frame).HasField("rerun_script"):
                self._awaited = socket

        def received(frame):
            reply = ForwardMsg.FromString(frame)
            goes_on = reply.script_finished == ForwardMsg.FINISHED_EARLY_FOR_RERUN
            if reply.HasField("script_finished") and not goes_on:
                self._awaited = None

        socket.on("framesent", sent)
        socket.on("framereceived", received)

    def _note_host(self, request):
        if not re.match(r"(blob:)?http://(127\.0\.0\.1|\w+\.test):|data:|file:|blob:", request.url):
            self.troubles.append(f"contacted {request.url}")

    def settle(self):
        """Wait until the server has finished drawing the page."""
        self.page.evaluate(TWO_FRAMES)
        while self._awaited and not self._awaited.is_closed():
            self._awaited.wait_for_event("framereceived", timeout=60_000)
        self.page.wait_for_selector("[data-test-script-state=notRunning]", timeout=60_000)

    def exceptions(self):
        """Not `all_inner_texts`, for which Playwright loads its script into the page again."""
        return [each.inner_text() for each in self.page.get_by_test_id("stException").all()]

    def visit(self, path):
        """Load another address of the same site."""
        assert self.exceptions() == []
        self.page.goto(urljoin(self.page.url, path))

    def at(self, step, steps=None):
        expect(self.player).to_have_attribute("data-step", str(step))
        if steps:
            expect(self.player).to_have_attribute("data-steps", str(steps))

    def button(self, name):
        """Not the arrow of a select box, which Streamlit calls Open."""
        others = self.page.locator(":not([aria-haspopup=listbox])")
        return self.page.get_by_role("button", name=name, exact=True).and_(others)

    def click(self, *names):
        for name in names:
            self.button(name).click()

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)

    def field(self, label):
        return self.page.get_by_role("textbox", name=label, exact=True)

    def type(self, label, text):
        # Streamlit shows its fields before it runs the script that gives Enter its meaning.
        self.page.wait_for_selector("[data-keys=ready]", state="attached")
        self.field(label).fill(text)
        self.field(label).press("Enter")
        self.settle()

    def go(self, title):
        self.page.get_by_role("link", name=title, exact=True).click()
        self.settle()

    def sees(self, text):
        expect(self.page.get_by_text(text).filter(visible=True).first).to_be_visible()

    def find(self, title):
        expect(self.picture.first).to_have_attribute("aria-busy", "false")
        return self.picture.first.evaluate(FIND, title)

    def upload(self, which, name, data):
        self.click("Open")
        files = {"name": name, "mimeType": "application/octet-stream", "buffer": data}
        self.page.locator("input[type=file]").nth(["items", "trace"].index(which)).set_input_files(
            files
        )

    def download(self, name):
        with self.page.expect_download() as download:
            self.click(name)
        return Path(download.value.path()).read_bytes()
