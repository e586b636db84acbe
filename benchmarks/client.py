"""A client that speaks Streamlit's websocket protocol, as a browser does, but draws nothing."""

import json
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.sync.client import ClientConnection


@dataclass
class Client:
    socket: ClientConnection
    seconds: list[float] = field(default_factory=list)
    page: str = ""
    elements: list[Any] = field(default_factory=list)

    def open(self, page: str, query: str) -> None:
        self.page = page
        self._run(query, lambda _: None)

    def click(self, label: str, typed: str | None = None) -> None:
        """Press a button, after typing into the answer field."""

        def fill(widgets: Any) -> None:
            button = next(e.button for e in self.elements if e.button.label == label)
            widgets.add(id=button.id, trigger_value=True)
            if typed is not None:
                box = next(
                    e.text_input for e in self.elements if e.text_input.label == "Your answer"
                )
                widgets.add(id=box.id, string_value=typed)

        self._run("", fill)

    def text(self) -> str:
        return " ".join(e.html.body + e.markdown.body for e in self.elements)

    def scene(self) -> dict[str, Any]:
        payloads = (
            json.loads(e.bidi_component.json) for e in self.elements if e.bidi_component.json
        )
        return dict(json.loads(next(p["json"] for p in payloads if "json" in p))["runs"][0])

    def _run(self, query: str, fill: Callable[[Any], None]) -> None:
        request = BackMsg()
        request.rerun_script.page_name = self.page
        request.rerun_script.query_string = query
        fill(request.rerun_script.widget_states.widgets)
        start = time.perf_counter()
        self.socket.send(request.SerializeToString())
        self.elements = []
        while True:
            reply = ForwardMsg.FromString(self.socket.recv(timeout=300, decode=False))
            if reply.delta.HasField("new_element"):
                self.elements.append(reply.delta.new_element)
            if (
                reply.HasField("script_finished")
                and reply.script_finished == reply.FINISHED_SUCCESSFULLY
            ):
                break
        self.seconds.append(time.perf_counter() - start)
        if any(e.HasField("exception") for e in self.elements) or "message error" in self.text():
            raise AssertionError(f"the page shows an error: {self.text()[-300:]}")
