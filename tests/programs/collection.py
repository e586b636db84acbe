"""The sample programs. Each is correct, and NAME.toml beside it has its expected verdicts.

The verdict on the program says what it `gives`, and how it was `started`. A bug replaces the text
`old` with `new`; the verdict must then say `says`, and blame a line that holds `at`. `shows` is
where a test finds the answer of a program that neither returns nor prints it.
"""

import tomllib
from pathlib import Path

FOLDER = Path(__file__).with_name("samples")
PROGRAMS = {
    path.stem: tomllib.loads(path.with_suffix(".toml").read_text("utf-8"))
    | {"source": path.read_text("utf-8")}
    for path in sorted(FOLDER.glob("*.py"))
}
