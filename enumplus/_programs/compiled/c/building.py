"""Compiling C and C++ with the user's own compiler and its checks, and running the result."""

import json
import os
import re
import shlex
import shutil
from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path

from tree_sitter import Node

from enumplus._errors import InputError
from enumplus._programs.compiled import events, process, toolchain
from enumplus._programs.compiled.c import crashes, starting
from enumplus._programs.compiled.events import Trail
from enumplus._programs.compiled.process import Ended, Limits
from enumplus._programs.compiled.source import Source
from enumplus._programs.compiled.syntax import Rewrite
from enumplus._programs.compiled.toolchain import CompileError, Driver

RUNTIME = Path(__file__).parent

_COMPILERS = {
    "c": ("CC", ("cc", "gcc", "clang"), "a C compiler", "gcc"),
    "cpp": ("CXX", ("c++", "g++", "clang++"), "a C++ compiler", "g++"),
}
_CHECKS = ["-fsanitize=address,bounds", "-fno-sanitize-recover=all"]
# Our bits/stdc++.h compiles in half the time of the whole library's, so it is tried first.
_OURS, _THEIRS = (("-I", str(RUNTIME / "include")), ("-idirafter", str(RUNTIME / "include")))
_DIALECTS: dict[str, list[tuple[str, ...]]] = {
    "c": [_OURS],
    "cpp": [("-std=gnu++17", *_OURS), *((f"-std=gnu++{year}", *_THEIRS) for year in (20, 14))],
}
_OPTIONS = "detect_leaks=0:handle_abort=1:handle_sigill=1:redzone=256:allow_addr2line=1"
# What a judge's site includes for its users.
_SUPPLIED = {
    "c": "".join(
        f"#include <{name}.h>\n"
        for name in ("limits", "math", "stdbool", "stdio", "stdlib", "string")
    ),
    "cpp": "#include <bits/stdc++.h>\nusing namespace std;\n",
}


def compiler(language: str) -> list[str]:
    """The command, from CC or CXX if that is set."""
    variable, names, kind, package = _COMPILERS[language]
    if chosen := shlex.split(os.environ.get(variable, ""), posix=os.name != "nt"):
        if path := shutil.which(chosen[0]):
            return [str(Path(path).absolute()), *chosen[1:]]
        raise InputError(f"{variable} is set to {chosen[0]}, which is not installed.")
    if found := next(filter(shutil.which, names), None):
        return [found]
    raise InputError(
        f"This needs {kind}, and there is no {names[0]}. Install one: “apt install {package}” on "
        f"Debian or Ubuntu, “xcode-select --install” on macOS, or MSYS2’s gcc on Windows. "
        f"{variable} can name another."
    )


class Toolchain:
    def __init__(self, source: Source, file: Path, folder: Path) -> None:
        self._source, self._file, self._folder = source, file, folder
        self._command = (*compiler(source.language), "-w")
        self._dialect = _DIALECTS[source.language][0]
        self._kind = ("-x", "c++" if source.language == "cpp" else "c")
        self.notes: list[str] = []
        (folder / "runtime.o").write_bytes(_runtime(self._command))
        self._checks = _CHECKS if _has_checks(self._command, self._kind) else []
        if not self._checks:
            self.notes.append(
                "This compiler has no AddressSanitizer, so an index out of range may go unseen."
            )

    def check(self, code: str) -> None:
        """The first dialect in which the file compiles and links is kept."""
        errors = []
        code += "" if self._source.main else "\nsigned main(void) { return 0; }"
        for dialect in _DIALECTS[self._source.language]:
            self._dialect = dialect
            try:
                return self._translate(self._folder, code, "-g1", "-lm", "-o", "checked.exe")
            except CompileError as error:
                errors.append(error)
        raise errors[0]

    def build(
        self, rewrite: Rewrite, slots: Mapping[Node, int], driver: Driver | None, folder: Path
    ) -> "Binary":
        starting.fill_unset(self._source, rewrite)
        starting.keep_the_streams(self._source, rewrite)
        starting.replace_example(self._source, rewrite, slots)
        main = starting.driver_code(self._source, rewrite, driver) if driver else ""
        streams = ["-DENUMPLUS_STREAMS"] if re.search(r"\bcout\b", self._source.code) else []
        self._translate(
            folder,
            f"{rewrite}{main}",
            *("-include", str(RUNTIME / "runtime.h"), *streams),
            *("-O0", "-g1", "-D_GLIBCXX_DEBUG", *self._checks),
            *("-x", "none", str(self._folder / "runtime.o"), "-lm", "-o", "program.exe"),
        )
        return Binary(self._source, self._file.name, folder)

    def _translate(self, folder: Path, code: str, *options: str) -> None:
        """The copy has the file's name, so that the compiler quotes its lines."""
        language, name = self._source.language, self._file.name
        is_bare = self._source.main is None or "#include" not in code.replace(" ", "")
        supplied = _SUPPLIED[language] if is_bare else ""
        (folder / name).write_text(code, "utf-8")
        (folder / "unit").write_text(
            f"{supplied}#line 1 {json.dumps(name, ensure_ascii=False)}\n{code}\n", "utf-8"
        )
        places = ("-iquote", str(self._file.parent))
        unit = (*self._dialect, *places, "-DONLINE_JUDGE", *self._kind, "unit")
        ended = _compile(folder, [*self._command, *unit, *options])
        if ended.code:
            # The linker names our temporary files.
            ours = rf"{re.escape(str(folder))}[/\\][\w-]+(\.o)?(?=:)"
            raise CompileError(re.sub(ours, lambda _: name, toolchain.message(ended)))


def _compile(folder: Path, command: Sequence[str]) -> Ended:
    return process.run(command, folder, toolchain.COMPILING, environment={"TMPDIR": str(folder)})


@cache
def _runtime(command: tuple[str, ...]) -> bytes:
    """Our probes, as this compiler's object file."""
    with process.workspace() as folder:
        options = ("-x", "c", "-O1", "-c", str(RUNTIME / "runtime.c"), "-o", "runtime.o")
        if (ended := _compile(folder, [*command, *options])).code:
            raise InputError(f"{command[0]} cannot compile our probes.\n{toolchain.message(ended)}")
        return (folder / "runtime.o").read_bytes()


@cache
def _has_checks(command: tuple[str, ...], kind: tuple[str, ...]) -> bool:
    with process.workspace() as folder:
        (folder / "unit").write_text("int main(void) { return 0; }\n")
        if _compile(folder, [*command, *_CHECKS, *kind, "unit", "-o", "empty.exe"]).code:
            return False
        options = {"ASAN_OPTIONS": _OPTIONS}
        return not process.run([str(folder / "empty.exe")], folder, Limits(), "", options).code


class Binary:
    """Each run is a new process."""

    def __init__(self, source: Source, file: str, folder: Path) -> None:
        self._source, self._file, self._folder = source, file, folder

    def run(self, request: str, typed: str, limits: Limits, is_thorough: bool, fill: int) -> Trail:
        options = f"{_OPTIONS}:malloc_fill_byte={fill}:symbolize={is_thorough:d}"
        environment = {
            "ENUMPLUS_RUN": f"{request} {fill}",
            "ASAN_OPTIONS": options,
            "UBSAN_OPTIONS": f"symbolize={is_thorough:d}",
        }
        command, written = [str(self._folder / "program.exe")], self._folder / "events"
        written.write_bytes(b"")
        ended = process.run(
            command, self._folder, limits, typed, environment, has_last_words=is_thorough
        )
        found = events.parsed(written.read_bytes())
        if found[-1:] == [["endless"]]:
            ended = ended._replace(limit="time")
        stop = crashes.stop(self._source, self._file, ended, limits)
        return Trail(found, ended.printed, stop, ended.seconds)

    def close(self) -> None:
        """No process outlives its run."""
