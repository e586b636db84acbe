"""Making a course with the Pyodide that `make test` installs."""

from pathlib import Path

from click.testing import CliRunner

from enumplus._cli import main

NODE_MODULES = Path(__file__).parents[2] / "node_modules"
RUNTIME = NODE_MODULES / "pyodide"


def course(output, *flags, runtime=RUNTIME):
    supplied = ["--runtime", runtime] if runtime else []
    arguments = map(str, ["course", "-o", output, *supplied, *flags])
    return CliRunner().invoke(main, arguments, catch_exceptions=False)
