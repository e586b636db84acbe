import functools

import pytest
from playwright.sync_api import expect

from tests.browser.tab import Tab
from tools.browser import chromium, with_profile
from tools.server import serving

expect.set_options(timeout=20_000)

DEVICES = {
    False: {"viewport": {"width": 1366, "height": 768}},
    True: {"viewport": {"width": 390, "height": 844}, "has_touch": True},
}


@pytest.fixture(scope="package")
def browser():
    with chromium() as running:
        yield running


@pytest.fixture(scope="package")
def server():
    with serving() as running:
        yield running


@pytest.fixture(scope="package")
def used_device(browser, tmp_path_factory):
    """A laptop or a phone that has Streamlit's scripts already, which halves a tab's cost."""
    return functools.cache(
        lambda phone: with_profile(browser, tmp_path_factory.mktemp("profile"), **DEVICES[phone])
    )


@pytest.fixture
def open_tab(browser, used_device, server):
    """Opens a path or a URL. The test fails on a script error or a request to another host.

    Each tab has storage of its own. Ask for a `new` device in order to change its clock.
    """
    tabs, borrowed = [], set()

    def open_one(where, *, phone=False, new=False, **settings):
        is_media = settings.keys() <= {"color_scheme", "reduced_motion"}
        if where.startswith("/") and is_media and not new and used_device(phone) not in borrowed:
            borrowed.add(used_device(phone))
            tabs.append(Tab(used_device(phone)))
            tabs[-1].page.emulate_media(**settings)
        else:
            tabs.append(Tab(browser.new_context(**DEVICES[phone], **settings)))
        tabs[-1].page.goto(server.url + where if where.startswith("/") else where)
        return tabs[-1]

    yield open_one
    troubles = []
    for tab in tabs:
        troubles += tab.page.get_by_test_id("stException").all_inner_texts() + tab.troubles
        if (device := tab.page.context) in borrowed:
            wipe(device, server.url)
        else:
            device.close()
    assert troubles == []


def wipe(device, origin):
    """Close all tabs but the blank one, and forget all but the caches."""
    blank, *pages = device.pages
    for page in pages:
        page.close()
    session = device.new_cdp_session(blank)
    kinds = "cookies,local_storage,indexeddb"
    session.send("Storage.clearDataForOrigin", {"origin": origin, "storageTypes": kinds})
    session.detach()
