from playwright.sync_api import expect

from tests.programs.test_command import FIXTURE


def test_open_takes_a_recorded_program_and_keeps_its_text_as_text(open_tab):
    hostile = FIXTURE.replace(b"memo is None:", b"memo is None:  # </script><b>{name}</b>")
    tab = open_tab("/")
    tab.upload("trace", "run.jsonl", hostile)
    tab.at(17, 18)
    expect(tab.outcome).to_contain_text("the key leaves out i")
    expect(tab.page.locator(".code [aria-current]")).to_contain_text("return memo[key]")
    expect(tab.page.locator(".code")).to_contain_text("</script><b>{name}</b>")
    tab.click("Debugger")
    tab.page.get_by_text("Inspect", exact=True).click()
    tab.sees("Does a subset of [1, 1] sum to 2?")
    tab.click("Share")
    expect(tab.button("Download")).to_be_visible()
