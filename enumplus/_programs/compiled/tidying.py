"""Making a file as people have it into one that parses. Every line stays where it was."""

import re

from enumplus._programs.compiled import syntax
from enumplus._programs.compiled.syntax import Language, Rewrite, field, text, walk


def tidied(code: str, language: Language) -> str:
    if language == "java":
        return _in_a_class(code)
    return _with_loops(
        re.sub(r"(?m)(\A|[;}>/]\s*\n)([ \t]*main\s*\()", r"\1int \2", code), language
    )


def _in_a_class(code: str) -> str:
    """Methods that were pasted without their class get one."""
    top = syntax.parts(syntax.parse(code, "java"))
    if not any(node.type == "method_declaration" for node in top):
        return code
    first = next(n for n in top if n.type not in ("import_declaration", "package_declaration"))
    rewrite = Rewrite(code)
    rewrite.insert(first.start_byte, "class Solution { ")
    return f"{rewrite}\n}}"


def _with_loops(code: str, language: Language) -> str:
    """Write out macros such as `rep(i, n)`, which hide the head of a loop from the parser."""
    for macro in reversed(list(walk(syntax.parse(code, language), "preproc_function_def"))):
        body = re.sub(r"\\\n|//.*", " ", text(field(macro, "value"))).strip()
        if re.match(r"for\s*\(", body) and not re.search(r"#|__VA_", body):
            names = list(map(text, syntax.parts(field(macro, "parameters"))))
            code = _expanded(code, text(field(macro, "name")), names, body)
    return code


def _expanded(code: str, name: str, parameters: list[str], body: str) -> str:
    argument = r"((?:[^(),\n]|\((?:[^()\n]|\([^()\n]*\))*\))+)"
    call = rf"\b{name}\s*\({','.join([argument] * len(parameters))}\)"
    use = rf'^[ \t]*#.*|"(?:\\.|[^"\\\n])*"|{call}'  # directives and strings are passed over

    def written_out(found: re.Match[str]) -> str:
        if found.lastindex is None or "\n" in found[0]:
            return found[0]
        given = dict(zip(parameters, map(str.strip, found.groups()), strict=True))
        return re.sub(r"\w+", lambda word: given.get(word[0], word[0]), body)

    return re.sub(use, written_out, code, flags=re.MULTILINE)
