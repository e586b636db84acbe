import pytest
from click.testing import CliRunner
from pypdf import PdfReader

from enumplus._cli import main
from enumplus._export import printing

OWN = "5 10 12 13 15 18 --target 30 --lecture"


def slides(words, output):
    return CliRunner().invoke(main, ["slides", *words.split(), "-o", str(output)])


def test_the_command_names_each_stop_that_uses_our_numbers(tmp_path):
    result = slides(f"{OWN} tables", tmp_path / "week2.html")
    assert [line.partition(":")[0] for line in result.stderr.splitlines()] == [
        "The memo",
        "The memo’s key",
    ]
    assert "5, 10, 12, 13, 15 and 18" in (tmp_path / "week2.html").read_text("utf-8")


def test_a_pdf_has_each_answer_on_the_page_after_its_question(browser, tmp_path, monkeypatch):
    monkeypatch.setenv("CHROMIUM", printing.browser() or browser.browser_type.executable_path)
    assert slides(f"{OWN} backtracking", tmp_path / "week1.pdf").exit_code == 0
    pages = PdfReader(tmp_path / "week1.pdf").pages
    first, second = (" ".join(page.extract_text().split()) for page in pages[:2])
    assert "how many subsets" in first
    assert ("Answer" in first, "Answer: 128." in second) == (False, True)
    assert (len(pages), pages[0].mediabox.width / pages[0].mediabox.height) == (23, 16 / 9)


@pytest.mark.parametrize(
    ("words", "name", "cause"),
    [
        ("", "a.pptx", ".html or .pdf"),
        ("3 4 5 --target 9", "a.html", "keeps its own numbers"),
        ("3 4 5 --lecture tables", "a.html", "no target"),
        ("", "a.pdf", "Write an .html file instead"),
    ],
)
def test_a_refusal_says_why_and_keeps_the_old_file(tmp_path, monkeypatch, words, name, cause):
    monkeypatch.setattr(printing, "browser", lambda: None)
    (tmp_path / name).write_text("old")
    result = slides(words, tmp_path / name)
    assert (result.exit_code, (tmp_path / name).read_text()) == (2, "old")
    assert cause in result.stderr
