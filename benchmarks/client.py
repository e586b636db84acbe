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

    def answer(self, text: str) -> list[str]:
        """Answer the exercise card's open part, as the card does, and return the feedback."""
        card, view = self._card()
        action = {"type": "answer", "turn": view["question"]["turn"], "answer": text}
        state = json.dumps({"request": {"link": view["link"], "action": action}})
        self._run("", lambda widgets: widgets.add(id=card, json_value=state))
        return [note["text"] for note in self._card()[1]["question"]["feedback"]]

    def _card(self) -> tuple[str, dict[str, Any]]:
        components = (e.bidi_component for e in self.elements)
        card = next(c for c in components if c.component_name == "enumplus_card")
        return card.id, json.loads(json.loads(card.json)["view"])

    def text(self) -> str:
        return " ".join(e.html.body + e.markdown.body for e in self.elements)

    def scene(self) -> dict[str, Any]:
        payload = next(e.bidi_component.bytes for e in self.elements if e.bidi_component.bytes)
        return dict(json.loads(payload.partition(b"\n")[2])["runs"][0])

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
