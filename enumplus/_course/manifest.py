"""The SCORM manifest. An LMS keeps attempts for as long as its identifiers stay the same."""

import json
import re
import zipfile
import zlib
from collections.abc import Iterable
from pathlib import Path

from enumplus._classroom.assignment import Assignment
from enumplus._classroom.card.respond import respond
from enumplus._errors import InputError
from enumplus._export.html import fill
from enumplus._text import counted

_SUFFIX = re.compile(rb'<manifest identifier="enumplus-course(-[0-9a-f]+|)"')
_CONTENT = re.compile(rb'<script type="application/json" id="content">(.*?)</script>', re.DOTALL)


def manifest(assignment: Assignment, files: Iterable[str], replaces: Path | None) -> bytes:
    """Each assignment has identifiers of its own, or else those of the package it `replaces`."""
    key = respond({"link": assignment.params()})["key"]
    suffix = _suffix_in(replaces, assignment) if replaces else f"-{key}"
    title = f"EnumPlus: {counted(assignment.count, 'question')} on subset sum"
    return fill("course-manifest.xml.jinja", title=title, files=files, suffix=suffix).encode()


def _suffix_in(package: Path, assignment: Assignment) -> str:
    try:
        with zipfile.ZipFile(package) as archive:
            [suffix] = _SUFFIX.findall(archive.read("imsmanifest.xml"))
            [content] = _CONTENT.findall(archive.read("exercises.html"))
        params = dict(json.loads(content)["assignment"])
    except OSError as error:
        raise InputError(f"Cannot read {package}: {error.strerror}.") from None
    except (zipfile.BadZipFile, zlib.error, KeyError, ValueError, TypeError, RuntimeError):
        raise InputError(f"{package} is not a zip that `enumplus course` wrote.") from None
    if params != assignment.params():
        flags = (
            "--vary" if name == "vary" else f"--{name}={value}"
            for name, value in ({"edition": 1} | params).items()
        )
        raise InputError(
            f"{package} has other questions, so its attempts cannot be kept. Give its flags "
            f"({' '.join(flags)}), or leave out --replaces to start every student afresh."
        )
    return str(suffix.decode())
