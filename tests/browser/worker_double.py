"""The course's exercises without Pyodide, which takes seconds to start."""

import json

from enumplus._classroom.card.respond import respond

_WORKER = """window.Worker = class {
  postMessage({ request }) {
    const marked = Promise.resolve(request ? mark(request) : "{}");
    marked.then((reply) => this.onmessage({ data: { reply } }));
  }
}"""


def replace_worker(context, responder=respond):
    """From now on this process answers the pages of a browser context."""
    context.expose_function("mark", lambda text: json.dumps({"value": responder(json.loads(text))}))
    context.add_init_script(_WORKER)
