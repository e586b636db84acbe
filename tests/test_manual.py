import doctest
import re
import shlex
import tomllib

import pytest
from click.testing import CliRunner

import enumplus
from enumplus._cli import main
from tests.manual import PAGES, ROOT, blocks_in, text_of


def run_console(block):
    for command, shown in re.findall(r"^\$ (.*)\n((?:[^$].*\n)*)", block, re.MULTILINE):
        program, *arguments = shlex.split(command)
        result = CliRunner().invoke(main, arguments, catch_exceptions=False)
        assert program == "enumplus"
        assert doctest.OutputChecker().check_output(shown, result.output, doctest.ELLIPSIS), (
            result.output
        )
        assert (result.exit_code == 2) == shown.startswith("Error")


def run_python(block):
    example = doctest.DocTestParser().get_doctest(block, {}, "example", None, 0)
    assert doctest.DocTestRunner(verbose=False).run(example).failed == 0


RUNNERS = {"console": run_console, "pycon": run_python}


@pytest.mark.parametrize("page", [page for page in PAGES if blocks_in(page, *RUNNERS)])
def test_examples_print_what_the_page_shows(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for language, block in blocks_in(page, *RUNNERS):
        RUNNERS[language](block)


def test_the_sample_trace_is_our_search(tmp_path):
    [(_, sample)] = blocks_in("docs/trace-format.md", "jsonl")
    (tmp_path / "sample.jsonl").write_text(sample)
    assert enumplus.load_trace(tmp_path / "sample.jsonl").events == enumplus.record([30], 17).events


def anchor_of(heading):
    return re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")


def test_the_readme_lists_every_page():
    listed = re.findall(r"^\| \[.*?\]\((.*?)\)", text_of("README.md"), re.MULTILINE)
    assert sorted(listed) == PAGES[1:]


def test_links_between_pages_lead_somewhere():
    for page in PAGES:
        for name, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", text_of(page)):
            target = (ROOT / page).parent / name if name else ROOT / page
            assert target.exists(), f"{page}: {name}"
            if anchor:
                headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.MULTILINE)
                assert anchor in map(anchor_of, headings), f"{page}: {name}"


def test_the_reference_names_all_that_is_public():
    reference = text_of("docs/reference.md")
    names = [*enumplus.__all__, *(f"enumplus {command}" for command in main.list_commands(None))]
    assert [name for name in names if f"`{name}" not in reference] == []


def test_the_manual_names_every_flag():
    named = set(re.findall(r"[ `](--?[a-z-]+)", "".join(map(text_of, PAGES))))
    commands = [main.get_command(None, name) for name in main.list_commands(None)]
    flags = [flag.opts for command in commands for flag in command.params]
    assert [names for names in flags if names[0].startswith("-") and not named & {*names}] == []


def test_the_map_of_the_package_has_the_import_layers():
    stages = tomllib.loads(text_of("pyproject.toml"))["tool"]["importlinter"]["contracts"][0]
    rows = re.findall(r"^\| (`_.*?) \|", text_of("docs/architecture.md"), re.MULTILINE)
    assert [re.findall(r"`(\w+)", row) for row in rows] == [
        layer.split(" | ") for layer in reversed(stages["layers"])
    ]
