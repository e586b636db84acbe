from playwright.sync_api import expect


def click_bar(tab, index):
    tab.settle()
    tab.page.locator(".barlayer .point path").nth(index).click(force=True)


def test_clicking_a_bar_lists_its_subsets_and_opens_its_replay(open_tab):
    tab = open_tab("/solutions?items=1,2,3,4,5&target=1")
    tab.sees("W(1) = 1")
    click_bar(tab, 6)
    tab.sees("W(6) = 3")
    tab.sees("6 = 1 + 2 + 3")
    tab.page.get_by_role("link", name="Replay this target").click()
    tab.at(0)
    expect(tab.field("Target")).to_have_value("6")


def test_answers_and_the_csv_are_in_the_users_numbers(open_tab):
    tab = open_tab("/solutions?items=19.99,5.25,-3.10,11.64&target=16.89")
    tab.sees("W(16.89) = 2")
    tab.sees("16.89 = 19.99 + (−3.10)")
    assert tab.download("Download CSV").splitlines()[1:] == [b"19.99,,-3.10,", b",5.25,,11.64"]
    tab.page.get_by_role("spinbutton", name="Items from level k on").fill("2")
    tab.press("Enter")
    tab.sees("W[2](−3.10) = 1")
    tab.page.get_by_role("link", name="Replay this target").click()
    tab.at(0)
    expect(tab.field("Items")).to_have_value("5.25, -3.10, 11.64")
    expect(tab.field("Target")).to_have_value("-3.10")
