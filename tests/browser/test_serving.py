"""The app as a class reaches it: by a name that is not localhost, through a proxy, in a frame."""

import html
import os
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tools.proxy import NGINX, proxying
from tools.server import free_port, serving

ROOT = Path(__file__).parents[2]
EXAMPLE = "?items=52,40,30,16&target=69"

# What Chromium does in another site's frame when third-party storage is blocked.
DENY_STORAGE = """if (window !== top) Object.defineProperty(window, "sessionStorage", {
  get() { throw new DOMException("Access is denied for this document.", "SecurityError"); },
});"""


@pytest.fixture(scope="module")
def proxy():
    """The address of the app behind nginx, configured as the manual says."""
    if not NGINX and not os.environ.get("CI"):
        pytest.skip("nginx is not installed")
    manual = (ROOT / "docs/serving.md").read_text("utf-8")
    site = re.search(r"```nginx\n(.*?)```", manual, re.DOTALL)[1]
    with serving(env={"STREAMLIT_SERVER_BASE_URL_PATH": "enumplus"}) as app:
        port = free_port()
        site = site.replace(":8501", f":{app.port}").replace(" 80;", f" 127.0.0.1:{port};")
        with proxying(site, port, "/enumplus/_stcore/health"):
            yield f"http://school.test:{port}/enumplus"


def copied(scope):
    """Press the copy button, and return what can then be pasted."""
    scope.get_by_role("button", name="Copy link").click()
    expect(scope.get_by_text("Copied.")).to_be_visible()
    elsewhere = scope.locator("body").page.context.new_page()
    elsewhere.set_content("<input autofocus>")
    elsewhere.locator("input").press("ControlOrMeta+V")
    return elsewhere.locator("input").input_value()


def test_a_link_is_copied_on_plain_http(open_tab, server):
    link = f"http://classroom.test:{server.port}/{EXAMPLE}&step=3"
    tab = open_tab(link)
    tab.at(3)
    assert tab.page.evaluate("navigator.clipboard") is None
    tab.click("Share")
    assert copied(tab.page) == link
    expect(tab.page.get_by_text("only on this computer")).to_have_count(0)


def test_a_link_to_this_computer_says_so(open_tab, server):
    tab = open_tab("/")
    tab.click("Share")
    tab.sees("works only on this computer. To let others in, start the app with: enumplus serve")
    assert copied(tab.page) == f"{server.url}/{EXAMPLE}"


def test_behind_nginx_links_keep_their_path_and_may_be_long(open_tab, proxy):
    items = [10**99 + i for i in range(280)]
    link = f"{proxy}/?items={','.join(map(str, items))}&target={sum(items)}"
    assert len(link) > 28_000
    tab = open_tab(link)
    tab.at(0, 2)
    tab.click("Share")
    assert copied(tab.page) == link


def test_behind_nginx_the_link_for_the_class_keeps_its_path(open_tab, proxy):
    tab = open_tab(f"{proxy}/exercises?tab=set")
    assert copied(tab.page).startswith(f"{proxy}/exercises?")


def test_behind_nginx_a_large_trace_can_be_opened(open_tab, proxy):
    tab = open_tab(f"{proxy}/")
    trace = (ROOT / "tests/fixtures/trace-v1.jsonl").read_bytes()
    tab.upload("trace", "long.jsonl", trace + b" " * 2**21)
    tab.sees("long.jsonl: ⟨52, 40, 30, 16⟩")


def framed(open_tab, server, path):
    """A tab with another site's page, and the app in a frame of it."""
    tab = open_tab(f"http://lms.test:{server.port}/_stcore/health")
    tab.page.add_init_script(DENY_STORAGE)
    source = html.escape(f"http://classroom.test:{server.port}{path}")
    tab.page.set_content(f'<iframe src="{source}" width="1200" height="740"></iframe>')
    return tab.page.frames[1]


def test_in_another_sites_frame_answers_and_embed_stay_in_the_address(open_tab, server):
    frame = framed(open_tab, server, "/exercises?kinds=steps&count=2&embed=true")
    frame.get_by_role("button", name="expand", exact=True).click()
    frame.wait_for_function("location.search.includes('answers=')")
    assert frame.evaluate("new URLSearchParams(location.search).getAll('embed')") == ["true"]


def test_in_another_sites_frame_a_link_is_copied(open_tab, server):
    frame = framed(open_tab, server, "/?embed=true&embed_options=dark_theme")
    frame.get_by_role("button", name="Share").click()
    assert copied(frame) == f"http://classroom.test:{server.port}/{EXAMPLE}"
    assert frame.evaluate("location.search") == f"{EXAMPLE}&embed=true&embed_options=dark_theme"
