"""Compiling Java with the user's own javac, and running it in a host that serves many runs."""

import os
import re
import shutil
import subprocess
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from tree_sitter import Node

from enumplus._errors import InputError
from enumplus._programs.compiled import events, process, syntax, toolchain
from enumplus._programs.compiled.events import Stop, Trail
from enumplus._programs.compiled.java import starting
from enumplus._programs.compiled.process import Limits, Process
from enumplus._programs.compiled.source import Source, qualifiers
from enumplus._programs.compiled.syntax import Rewrite
from enumplus._programs.compiled.toolchain import CompileError, Driver

RUNTIME = sorted(Path(__file__).parent.glob("*.java"))

# Runs are short, so starting quickly matters more than the best code.
_QUICK = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData", "-Xshare:auto"]
_HEAP_BYTES = 2**29
_HOST_SECONDS = 5


def tools() -> tuple[str, str]:
    """javac, and the java that belongs to it."""
    home = os.environ.get("JAVA_HOME")
    javac = shutil.which("javac") or (home and shutil.which("javac", path=Path(home, "bin")))
    java = javac and (
        shutil.which("java", path=Path(javac).resolve().parent) or shutil.which("java")
    )
    if not (javac and java):
        raise InputError(
            "This needs a Java compiler, and there is no javac. Install a JDK: “apt install "
            "default-jdk” on Debian or Ubuntu, “brew install openjdk” on macOS, or Eclipse Temurin "
            "on Windows."
        )
    return javac, java


class Toolchain:
    def __init__(self, source: Source, file: Path, folder: Path) -> None:
        self._source, self._file, self._folder = source, file, folder
        self._javac, self._java = tools()
        self._runtime = folder / "runtime"
        self.notes: list[str] = []

    def check(self, code: str) -> None:
        rewrite = Rewrite(code)
        starting.supply_imports(self._source, rewrite)
        self._compile(self._folder, str(rewrite))

    def build(
        self, rewrite: Rewrite, slots: Mapping[Node, int], driver: Driver | None, folder: Path
    ) -> "Binary":
        starting.supply_imports(self._source, rewrite)
        starting.keep_the_host(self._source, rewrite)
        starting.replace_example(self._source, rewrite, slots)
        entry = starting.entry(self._source, rewrite, driver)
        self._compile(folder, str(rewrite))
        options = [*_QUICK, f"-Xmx{_HEAP_BYTES}", "-XX:-OmitStackTraceInFastThrow"]
        command = [self._java, *options, "-cp", str(self._runtime), "enumplus.Host", *entry]
        return Binary(self._source, command, folder)

    def _compile(self, folder: Path, code: str) -> None:
        """The copy is named after its public class. Our runtime is compiled with the first."""
        public = (n for n in syntax.parts(self._source.root) if qualifiers(n, "public"))
        name = f"{syntax.text(syntax.field(next(public, None), 'name')) or 'Program'}.java"
        (folder / "source").mkdir(exist_ok=True)
        (folder / "program").mkdir(exist_ok=True)
        (folder / "source" / name).write_text(code, "utf-8")
        is_first = not self._runtime.exists()
        command = [
            *(self._javac, *(f"-J{option}" for option in _QUICK)),
            *("-encoding", "UTF-8", "-nowarn", "-proc:none", "-XDstringConcat=inline"),
            *("-cp", str(self._runtime), "-sourcepath", str(self._file.parent), "-d", "../program"),
            *(name, *map(str, RUNTIME * is_first)),
        ]
        ended = process.run(command, folder, toolchain.COMPILING, cwd=folder / "source")
        if ended.code:
            said = toolchain.message(ended)
            raise CompileError(
                re.sub(rf"(?m)^{re.escape(name)}:", lambda _: f"{self._file.name}:", said)
            )
        if is_first:
            self._runtime.mkdir()
            (folder / "program" / "enumplus").rename(self._runtime / "enumplus")


class Binary:
    """The host is started when it is needed, and again after a run that it could not end."""

    def __init__(self, source: Source, command: list[str], folder: Path) -> None:
        self._source, self._command, self._folder = source, command, folder
        self._host: Process | None = None

    def run(self, request: str, typed: str, limits: Limits, is_thorough: bool, fill: int) -> Trail:
        (self._folder / "stdin").write_text(typed, "utf-8")
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
        host = self._host = self._host or Process(self._command, False, cwd=self._folder, **pipes)
        began = host.seconds()
        with host.within(replace(limits, seconds=limits.seconds + _HOST_SECONDS), ()):
            reply = _ask(host, f"{limits.seconds} {limits.output} {request}\n")
        seconds = host.seconds() - began if reply == b"ready" else limits.seconds
        if reply != b"ready":
            self.close()
        if not reply:
            stop = host.limit and toolchain.stopped(self._source, host.limit, limits, ())
            return Trail([], b"", stop or Stop("crashed", "ends the Java machine"), seconds)
        found = events.parsed((self._folder / "events").read_bytes())
        thrown = next((event[1:] for event in found[-3:] if event[0] == "thrown"), None)
        printed = process.read(self._folder / "stdout", limits)
        stop = _stop(self._source, limits, *thrown) if thrown else None
        return Trail(found, printed, stop, seconds)

    def close(self) -> None:
        if self._host:
            with suppress(OSError), self._host.popen:
                self._host.end()
            self._host = None


def _ask(host: Process, request: str) -> bytes:
    """The host's word on a run; nothing, if it died."""
    requests, replies = host.popen.stdin, host.popen.stdout
    assert requests
    assert replies
    with suppress(OSError):
        requests.write(request.encode())
        requests.flush()
        while line := replies.readline(2**16):
            if line.startswith(b"enumplus: "):
                return bytes(line.split()[1])
    return b""


def _stop(
    source: Source, limits: Limits, kind: str, said: Any, lines: list[int], thrower: str
) -> Stop:
    line = next(iter(lines), 0)
    if not kind:
        return toolchain.stopped(source, said, limits, lines)
    if kind == "OutOfMemoryError":
        return toolchain.stopped(source, "memory", replace(limits, memory=_HEAP_BYTES), lines)
    if kind == "StackOverflowError":
        return toolchain.overflow(lines)
    is_input = thrower.startswith(("java.util.Scanner", "java.util.StringTokenizer"))
    if is_input or kind == "NumberFormatException" or "readLine()" in (said or ""):
        return Stop("input", f"cannot read its input ({kind})", line)
    if kind in ("FileNotFoundException", "NoSuchFileException"):
        return Stop("lacks", "needs a file, but is run in an empty folder", line)
    if kind.endswith("IndexOutOfBoundsException"):
        numbers: list[int | None] = [*map(int, re.findall(r"-?\d+", said or "")), None, None]
        return toolchain.out_of_range(source, line, numbers[0], numbers[1])
    is_own = any(syntax.line(node) == line for node in syntax.walk(source.root, "throw_statement"))
    # The rest of a NullPointerException's message names our probes and javac's locals.
    detail = f" ({said.partition(' because ')[0][:200]})" if said else ""
    return Stop("raised" if is_own else "crashed", f"throws {kind}{detail}", line)
