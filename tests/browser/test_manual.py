import re

import pytest

import enumplus
from tests.manual import blocks_in, text_of
from tests.truth import EXAMPLE, nearest

PAGES = ("app", "teaching", "lesson")
LINKS = re.findall(r"`(/\w*\?[^`N]+)`", "".join(text_of(f"docs/{page}.md") for page in PAGES))


@pytest.mark.parametrize("target", [69, 68])
def test_the_javascript_example_prints_a_correct_trace(open_tab, tmp_path, target):
    [(_, program)] = blocks_in("docs/check.md", "js")
    printed = open_tab("about:blank").page.evaluate(
        """(program) => {
          const lines = [];
          new Function("console", program)({ log: (line) => void lines.push(line) });
          return lines;
        }""",
        program.replace("69", str(target)),
    )
    (tmp_path / "run.jsonl").write_text("\n".join(printed))
    trace = enumplus.load_trace(tmp_path / "run.jsonl")
    last = trace.events[-1]
    answer = (target, target) if last.kind == "solution" else (last.low, last.high)
    assert enumplus.check(trace).ok
    assert answer == nearest(EXAMPLE, target)


@pytest.mark.parametrize("link", LINKS)
def test_links_in_the_manual_open(open_tab, link):
    tab = open_tab(link)
    no_player = tab.page.get_by_text(
        re.compile(r"W\(6\) = 3|Press Run|Type your name|Link for the class|result files")
    )
    tab.player.or_(no_player).or_(tab.page.locator(".ex-panel")).first.wait_for()
    tab.settle()
    assert tab.alert.all_inner_texts() == []
