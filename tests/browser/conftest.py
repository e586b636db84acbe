import functools
from urllib.parse import urljoin

import pytest
from playwright.sync_api import expect

from tests.browser.alone import mark, page_for
from tests.browser.tab import Tab
from tools.browser import chromium, with_profile
from tools.server import serving

expect.set_options(timeout=20_000)

DEVICES = {
    False: {"viewport": {"width": 1366, "height": 768}},
    True: {"viewport": {"width": 390, "height": 844}, "has_touch": True},
}
# An animation keeps a core busy, so the tests that are about one ask for motion.
MEDIA = {"media": "null", "color_scheme": "light", "reduced_motion": "reduce"}
# A test's page is gone before most of V8's optimising would have paid for itself.
SHORT_LIVED = (
    "--js-flags=--invocation-count-for-maglev=5000 --invocation-count-for-turbofan=50000 "
    "--wasm-tiering-budget=100000000 --no-wasm-inlining --no-wasm-loop-unrolling "
    "--no-wasm-loop-peeling"
)


@pytest.fixture(scope="package")
def browser():
    with chromium(SHORT_LIVED) as running:
        yield running


@pytest.fixture(scope="package")
def server():
    with serving() as running:
        yield running


@pytest.fixture(scope="package")
def used_page(browser, tmp_path_factory):
    """The tab of a laptop or a phone that has run Streamlit's scripts before.

    It opens the app in a third of the time. Each `number` is another device, with its own storage.
    Files get tabs of their own, since a tab that leaves a site loses what it has compiled.
    """

    @functools.cache
    def page(phone, is_file, number):
        if is_file:
            page = browser.new_context(**DEVICES[phone]).new_page()
            page.expose_function("mark", mark)
            return page
        return with_profile(
            browser, tmp_path_factory.mktemp("profile"), SHORT_LIVED, **DEVICES[phone]
        ).pages[0]

    return page


@pytest.fixture
def open_tab(browser, used_page, server):
    """Opens a path or a URL. The test fails on a script error or a request to another host.

    Each tab has storage of its own. Ask for a `new` device in order to change its clock or scripts.
    """
    tabs, borrowed = [], {}

    def open_one(where, *, phone=False, new=False, **settings):
        url = server.url + where if where.startswith("/") else where
        is_usual = settings.keys() <= MEDIA.keys() and not new
        if is_usual and url.startswith((f"{server.url}/", "http://school.test:", "file:")):
            kind = phone, url.startswith("file:")
            page = used_page(*kind, list(borrowed.values()).count(kind))
            borrowed[page] = kind
            page.set_viewport_size(DEVICES[phone]["viewport"])
            page.emulate_media(**MEDIA | settings)
        else:
            settings.setdefault("reduced_motion", MEDIA["reduced_motion"])
            page = browser.new_context(**DEVICES[phone], **settings).new_page()
        tabs.append(Tab(page))
        page.goto(url)
        return tabs[-1]

    yield open_one
    troubles = []
    for tab in tabs:
        troubles += tab.exceptions() + tab.troubles
        if tab.page in borrowed:
            wipe(tab)
        else:
            tab.page.context.close()
    assert troubles == []


@pytest.fixture
def open_alone(open_tab, tmp_path):
    """Opens a link of the Replay or the Exercises page with nothing around it."""

    def open_one(link, **settings):
        (tmp_path / "alone.html").write_text(page_for(link), "utf-8")
        tab = open_tab((tmp_path / "alone.html").as_uri(), **settings)
        tab.page.evaluate("document.fonts.ready")
        return tab

    return open_one


def wipe(tab):
    """Forget all but the caches. The tab stays on the site, and so keeps its process."""
    page = tab.page
    tab.stop_listening()
    for other in page.context.pages[1:]:
        other.close()
    if page.url.startswith("http:"):
        page.goto(urljoin(page.url, "_stcore/health"))
    page.evaluate("sessionStorage.clear(), localStorage.clear()")
    if page.url.startswith("file:"):
        page.goto("about:blank")
    page.mouse.move(0, 0)
    session = page.context.new_cdp_session(page)
    session.send("Network.clearBrowserCookies")
    session.send("Page.resetNavigationHistory")
    session.detach()
