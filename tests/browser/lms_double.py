"""An LMS that behaves as Moodle 4.5 does with its default settings. lms_double.js is its API."""

import json
import threading
from collections import defaultdict
from contextlib import contextmanager, suppress
from functools import partial
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import parse_qsl, urlencode, urlsplit
from xml.etree import ElementTree

STATUS = "cmi.core.lesson_status"
PLAYER = """<!doctype html><title>LMS</title>
<script>{script}; window.API = createApi({given}, "{address}")</script>
<iframe name="course" src="{launch}" width="714" height="666" style="border: 0"></iframe>"""


class Lms:
    """One activity. `attempts[student]` lists the values of each attempt."""

    def __init__(self):
        self.url, self.item, self.files = "", None, {}
        self.attempts = defaultdict(lambda: [{}])
        self.is_overloaded, self.received = False, []

    def upload(self, files):
        """Attempts survive exactly if the item's identifier does."""
        item = ElementTree.fromstring(files["imsmanifest.xml"]).find(".//{*}item").get("identifier")
        if item != self.item:
            self.attempts.clear()
        self.item, self.files = item, files

    def record(self, student="zoe"):
        """The latest attempt, without the prefixes of its elements."""
        values = dict(self.attempts[student][-1])
        return {e.removeprefix("cmi.").removeprefix("core."): str(v) for e, v in values.items()}

    def player(self, student, name, mode="normal", again="", launch="/package/exercises.html"):
        attempts = self.attempts[student]
        if mode != "browse" and attempts[-1].get(STATUS) == "completed":
            if again:
                attempts.append({})
            else:
                mode = "review"
        # A preview gets the latest attempt's values too, and what it sends is stored there.
        given = {element: str(value) for element, value in attempts[-1].items()} | {
            "cmi.core.student_id": student,
            "cmi.core.student_name": name,
            "cmi.core.lesson_mode": mode,
            "cmi.core.credit": "credit" if mode == "normal" else "no-credit",
        }
        return PLAYER.format(
            script=Path(__file__).with_suffix(".js").read_text("utf-8"),
            given=json.dumps(given),
            address="/track?" + urlencode({"student": student, "attempt": len(attempts) - 1}),
            launch=launch,
        )


class _Handler(BaseHTTPRequestHandler):
    def __init__(self, lms, *rest):
        self.lms = lms
        with suppress(ConnectionError):
            super().__init__(*rest)

    def do_GET(self):
        path = urlsplit(self.path).path
        if path == "/player":
            self._reply(200, self.lms.player(**self._params()).encode())
        else:
            data = self.lms.files.get(path.removeprefix("/package/"))
            self._reply(200 if data else 404, data or b"")

    def do_POST(self):
        values = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
        if not self.lms.is_overloaded:
            params = self._params()
            self.lms.received.append(values)
            self.lms.attempts[params["student"]][int(params["attempt"])].update(values)
        self._reply(503 if self.lms.is_overloaded else 200, b"")

    def _params(self):
        return dict(parse_qsl(urlsplit(self.path).query))

    def _reply(self, status, data):
        self.send_response(status)
        self.send_header("Content-Type", "text/html; charset=utf-8")
        self.end_headers()
        self.wfile.write(data)

    def log_message(self, *_):
        pass


@contextmanager
def serving_lms():
    lms = Lms()
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(_Handler, lms)) as server:
        threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        lms.url = f"http://127.0.0.1:{server.server_port}"
        try:
            yield lms
        finally:
            server.shutdown()
