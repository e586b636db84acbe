import pytest
from playwright.sync_api import expect

from tests.browser.tab import Tab
from tools.browser import chromium
from tools.server import serving

expect.set_options(timeout=20_000)


@pytest.fixture(scope="package")
def browser():
    with chromium() as running:
        yield running


@pytest.fixture(scope="package")
def server():
    with serving() as running:
        yield running


@pytest.fixture
def open_tab(browser, server):
    """Opens a path or a URL. The test fails on a script error or a request to another host."""
    tabs = []

    def open_one(where, *, phone=False, **settings):
        viewport = {"width": 390, "height": 844} if phone else {"width": 1366, "height": 768}
        tabs.append(Tab(browser.new_context(viewport=viewport, has_touch=phone, **settings)))
        tabs[-1].page.goto(server.url + where if where.startswith("/") else where)
        return tabs[-1]

    yield open_one
    for tab in tabs:
        exceptions = tab.page.get_by_test_id("stException").all_inner_texts()
        tab.page.context.close()
        assert tab.troubles + exceptions == []
