"""axe's check of a page. Its wrapper would load it each time, and carry back all its notes."""

import json

from axe_playwright_python.base import AXE_SCRIPT

_RUN = """async (include) => {
  const found = await axe.run(include ? {include} : document, {resultTypes: ["violations"]});
  const listed = ({id, impact, nodes}) => nodes.map((node) => [id, impact, node.html]);
  const passed = found.passes.map((rule) => rule.id);
  return JSON.stringify({passed, faults: found.violations.flatMap(listed)});
}"""


def faults_in(tab, *selectors):
    """Each fault's rule, impact and element, in these parts of the page or else in all of it."""
    if not tab.page.evaluate("'axe' in window"):
        tab.page.evaluate(AXE_SCRIPT)
    found = json.loads(tab.page.evaluate(_RUN, list(selectors) or None))
    assert "button-name" in found["passed"], "axe saw no button, so it missed what it should check"
    return found["faults"]
