import json
import subprocess
import sys
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import pytest

from tests.course.making import course

IMS = "{http://www.imsproject.org/xsd/imscp_rootv1p1p2}"
ADL = "{http://www.adlnet.org/xsd/adlcp_rootv1p2}"


@pytest.fixture(scope="module")
def package(tmp_path_factory):
    path = tmp_path_factory.mktemp("course") / "week3.zip"
    assert course(path, "--seed", 7, "--count", 6, "--vary").exit_code == 0
    with zipfile.ZipFile(path) as archive:
        yield archive


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_the_manifest_is_scorm_1_2_and_lists_every_file(package):
    manifest = ElementTree.fromstring(package.read("imsmanifest.xml"))
    [item], [resource] = (manifest.iter(IMS + tag) for tag in ("item", "resource"))
    listed = {file.get("href") for file in resource}
    assert manifest.findtext(f"{IMS}metadata/{IMS}schemaversion") == "1.2"
    assert item.get("identifierref") == resource.get("identifier")
    assert resource.get(f"{ADL}scormtype") == "sco"
    assert {resource.get("href"), "index.html"} <= listed
    assert listed == set(package.namelist()) - {"imsmanifest.xml"}


def test_the_licences_are_shipped(package):
    text = package.read("LICENSES.txt").decode()
    assert "Mozilla Public License Version 2.0" in text
    assert "Grant Jenks" in text
    assert (Path(__file__).parents[2] / "LICENSE").read_text("utf-8") in text
    holders = ["The enumplus authors", "Emscripten authors", "Expat", "Stefan Krah", "Seward"]
    assert [holder for holder in holders if holder not in text] == []


def test_a_folder_holds_what_the_zip_does(package, tmp_path):
    course(tmp_path / "a/b", "--seed", 7, "--count", 6, "--vary")
    assert contents(tmp_path / "a/b") == {name: package.read(name) for name in package.namelist()}


def test_the_browsers_python_needs_nothing_but_the_standard_library(package, tmp_path):
    with zipfile.ZipFile(package.open("enumplus.zip")) as archive:
        archive.extractall(tmp_path)
    program = """
import json
from enumplus._course.in_browser import load
for name, request in [
    ("respond", {"link": {}}),
    ("replay", {"link": {"example": "preprint"}}),
    ("replay", {"link": {"items": "1.5; -2; 7", "target": "5"}}),
    ("judge", {"source": "def f(a, t): return True", "call": "", "items": "3 4", "target": "5"}),
]:
    print(*json.loads(load(name)(json.dumps(request))))
"""
    alone = [sys.executable, "-S", "-E", "-c", program]
    printed = subprocess.run(alone, cwd=tmp_path, capture_output=True, text=True)
    assert printed.stdout.split() == ["value"] * 4, printed.stderr


def test_a_new_course_replaces_an_old_one_and_nothing_else(tmp_path):
    (tmp_path / "CNAME").write_text("mine")
    course(tmp_path, "--seed", 7)
    before = contents(tmp_path)
    assert course(tmp_path, "--seed", 8).exit_code == 0
    after = contents(tmp_path)
    assert (after.keys(), after["CNAME"]) == (before.keys(), b"mine")
    assert after["exercises.html"] != before["exercises.html"]


def test_a_course_that_cannot_be_written_whole_replaces_nothing(tmp_path):
    course(tmp_path, "--seed", 7)
    (tmp_path / "LICENSES.txt").unlink()
    before = contents(tmp_path)
    (tmp_path / "LICENSES.txt").mkdir()
    assert "Cannot write" in course(tmp_path, "--seed", 8).stderr
    (tmp_path / "LICENSES.txt").rmdir()
    assert contents(tmp_path) == before


@pytest.mark.parametrize(
    ("output", "flags", "cause"),
    [
        (".", [], "index.html would be lost"),
        ("index.html", [], "ends in .zip"),
        ("week3.tar.gz", [], "ends in .zip"),
        ("", [], "ends in .zip"),
        ("index.html/week3", [], "Cannot make the folder"),
        ("missing/week3.zip", [], "Cannot write"),
        ("week3.zip", ["--count", 31], "from 1 to 30"),
        ("week3.zip", ["--replaces", "index.html"], "is not a zip that"),
        ("week3.zip", ["--replaces", "gone.zip"], "Cannot read gone.zip"),
    ],
)
def test_what_is_refused_writes_nothing(output, flags, cause, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "index.html").write_text("my course page")
    result = course(output, *flags)
    assert (result.exit_code, cause in result.stderr) == (2, True), result.stderr
    assert contents(tmp_path) == {"index.html": b"my course page"}


def identifiers(path):
    with zipfile.ZipFile(path) as archive:
        manifest = ElementTree.fromstring(archive.read("imsmanifest.xml"))
    return [each.get("identifier") for each in (manifest, *manifest.iter(IMS + "item"))]


def test_replacing_a_released_package_keeps_its_identifiers_but_only_for_its_questions(tmp_path):
    old, new = tmp_path / "old.zip", tmp_path / "new.zip"
    params = {
        "kinds": "count",
        "level": "1",
        "count": "2",
        "seed": "7",
        "vary": "1",
        "edition": "2",
    }
    with zipfile.ZipFile(old, "w") as archive:
        archive.writestr("imsmanifest.xml", '<manifest identifier="enumplus-course" version="1">')
        content = json.dumps({"assignment": params})
        page = f'<script type="application/json" id="content">{content}</script>'
        archive.writestr("exercises.html", page)
    flags = "--edition=2 --kinds=count --level=1 --count=2 --seed=7 --vary"
    refused = course(new, "--replaces", old)
    assert (refused.exit_code, flags in refused.stderr, new.exists()) == (2, True, False)
    course(new, *flags.split(), "--replaces", old)
    assert identifiers(new) == ["enumplus-course", "assignment"]
