"""The functions and variables of a C, C++ or Java file, in one vocabulary."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from tree_sitter import Node

from enumplus._programs.compiled import syntax
from enumplus._programs.compiled.syntax import Language, above, field, inside, text, walk
from enumplus._programs.compiled.tidying import tidied

CLASSES = ("class_specifier", "struct_specifier", "class_declaration")

_PARAMETERS = (
    "parameter_declaration",
    "optional_parameter_declaration",
    "formal_parameter",
    "spread_parameter",
)
_DECLARATIONS = (
    "declaration",
    "field_declaration",
    "local_variable_declaration",
    "for_range_loop",
    "enhanced_for_statement",
    *_PARAMETERS,
)
_SCOPES = (
    "compound_statement",
    "block",
    "field_declaration_list",
    "class_body",
    *syntax.LOOPS,
    *syntax.FUNCTIONS,
)
_NAMES = ("identifier", "field_identifier")
_WHOLE = r"(?:(?:unsigned|signed|short|long|int|size_t|u?int\d+_t|Integer|Long) ?)+"
_SCALAR = rf"{_WHOLE}|(?:unsigned |signed )?char|byte|_?[Bb]ool|[Bb]oolean"
_CONTAINER = (
    r"\b(?:vector|array|deque|bitset|\w*map|\w*set|\w*List|Vector|\w*Map|\w*Set|Hashtable)<"
)


@dataclass(frozen=True)
class Variable:
    """`type` is as written, less the `depth` stars and brackets. `plain` has aliases resolved."""

    name: str
    type: str
    plain: str
    depth: int
    is_reference: bool
    value: Node | None
    declarator: Node
    declaration: Node

    @property
    def is_number(self) -> bool:
        return not self.depth and bool(re.fullmatch(_WHOLE, self.plain))

    @property
    def is_list(self) -> bool:
        """Whether it is a flat array or list of whole numbers."""
        shape = _WHOLE if self.depth else rf"(?:vector|\w*List|Vector)<{_WHOLE}>"
        return self.depth <= 1 and bool(re.fullmatch(shape, self.plain))

    @property
    def is_scalar(self) -> bool:
        return not self.depth and self.holds_scalars

    @property
    def holds_scalars(self) -> bool:
        """Whether it is a whole number or a truth, or a plain array of them."""
        return bool(re.fullmatch(_SCALAR, self.plain))

    @property
    def levels(self) -> list[str]:
        """Its containers from the outside in, each a "list", a "map" or a "set"."""
        found = re.findall(_CONTAINER, re.sub(r"([Mm]ap<)\w+<[^<>]*>", r"\1", self.plain))
        kinds = (re.search(r"(?<!bit)(map|set)<|table<", name.lower()) for name in found)
        return ["list"] * self.depth + [kind[1] or "map" if kind else "list" for kind in kinds]

    @property
    def is_constant(self) -> bool:
        return bool(qualifiers(self.declaration, "const", "constexpr", "final"))

    @property
    def is_parameter(self) -> bool:
        return self.declaration.type in _PARAMETERS

    @property
    def is_global(self) -> bool:
        return above(self.declaration, *syntax.FUNCTIONS) is None


@dataclass(frozen=True)
class Function:
    """`result` is its type as written, with a star or an ampersand if it has one."""

    name: str
    owner: str
    parameters: tuple[Variable, ...]
    result: str
    body: Node
    node: Node

    @property
    def is_constexpr(self) -> bool:
        return bool(qualifiers(self.node, "constexpr"))

    @property
    def is_static(self) -> bool:
        return bool(qualifiers(self.node, "static"))


class Source:
    """`code` is the `original` after tidying, which the tree is of."""

    def __init__(self, original: str, language: Language) -> None:
        self.original, self.language = original, language
        self.code = tidied(original, language)
        self.root = syntax.parse(self.code, language)
        self.macros = {
            text(field(macro, "name")): value
            for macro in walk(self.root, "preproc_def")
            if (value := field(macro, "value"))
        }
        self._aliases = self._read_aliases()
        self.variables: list[Variable] = []
        self._by_name: dict[str, list[Variable]] = {}
        for declaration in walk(self.root, *_DECLARATIONS):
            for variable in self._declared(declaration):
                self.variables.append(variable)
                self._by_name.setdefault(variable.name, []).append(variable)
        self.functions = [f for each in walk(self.root, *syntax.FUNCTIONS) if (f := self._of(each))]
        self.main = next((f for f in self.functions if f.name == "main"), None)

    def span(self, first: Node, last: Node | None = None) -> tuple[int, int]:
        """From one node to another, in characters of the original. Exact on lines as written."""
        lines = self.original.split("\n")
        start, end = (
            sum(len(line) + 1 for line in lines[:row])
            + len("".join(lines[row : row + 1]).encode()[:column].decode(errors="ignore"))
            for row, column in (first.start_point, (last or first).end_point)
        )
        return start, end

    def variable(self, use: Node | None) -> Variable | None:
        """The variable that a name stands for where it is used."""
        if use is None or _is_member(use):
            return None
        name = re.sub(r"^this\s*(\.|->)\s*", "", text(use))
        seen = [v for v in self._by_name.get(name, ()) if self._sees(use, v)]
        seen = [v for v in seen if v.is_global or name == text(use)]
        return max(seen, key=lambda v: (not v.is_global, v.declarator.start_byte), default=None)

    def shared(self, function: Function) -> list[Variable]:
        """The variables from outside a function that it names."""
        used = filter(None, map(self.variable, walk(function.body, "identifier")))
        return list(dict.fromkeys(v for v in used if not inside(v.declarator, function.node)))

    def function_at(self, node: Node) -> Function | None:
        """The named function that a node is in."""
        return next((f for f in reversed(self.functions) if inside(node, f.body)), None)

    def called(self, call: Node) -> Function | None:
        """The function of this file that a call calls. Overloads are told apart by their length."""
        count = len(syntax.arguments(call))
        named = [f for f in self.functions if f.name == syntax.callee(call)]
        fitting = [f for f in named if len(f.parameters) >= count and self._may_own(call, f)]
        return min(fitting, key=lambda f: len(f.parameters), default=None)

    def reached(self, start: Function) -> list[Function]:
        """A function, and all that it may call."""
        found = [start]
        for function in found:
            for call in walk(function.body, *syntax.CALLS):
                if (other := self.called(call)) and other not in found:
                    found.append(other)
        return found

    def is_trial(self, node: Node) -> bool:
        """Whether an assertion is about the file's own example, and so about no other input."""
        function = self.function_at(node)
        return function is not None and (function == self.main or not function.parameters)

    def constant(self, node: Node | None, depth: int = 0) -> int | None:
        """The value of a size such as `MAX + 1`, if it is the same on every run."""
        if node is None or depth > 8:
            return None
        if node.type in ("parenthesized_expression", "cast_expression", "dimensions_expr"):
            return self.constant(syntax.parts(node)[-1], depth + 1)
        if node.type == "binary_expression":
            a, b = (self.constant(field(node, side), depth + 1) for side in ("left", "right"))
            if a is None or b is None:
                return None
            return {"+": a + b, "-": a - b, "*": a * b}.get(text(field(node, "operator")))
        if text(node) in self.macros:
            return self.macro_number(text(node))
        if variable := self.variable(node):
            return self.constant(variable.value, depth + 1) if variable.is_constant else None
        return syntax.integer(node)

    def fixed_sizes(self) -> Iterator[tuple[Node, int]]:
        """The named numbers that stand where C or C++ wants a constant, with their values."""
        for name in walk(self.root, "identifier", "type_identifier"):
            if self._must_be_constant(name) and (value := self.constant(name)) is not None:
                yield name, value

    def is_scalar(self, written: str) -> bool:
        """Whether a type is that of a whole number or a truth."""
        return bool(re.fullmatch(_SCALAR, self._resolved(written)))

    def macro_number(self, name: str) -> int | None:
        digits = re.match(r"[\s(]*(\d{1,18})[\s)]*($|/[/*])", text(self.macros[name]))
        return int(digits[1]) if digits else None

    def _must_be_constant(self, name: Node) -> bool:
        if above(name, "template_argument_list"):
            return True
        if not inside(name, field(above(name, "array_declarator"), "size")):
            return False
        array = next((v for v in self.variables if inside(name, v.declarator)), None)
        if array is None or array.is_global or array.is_parameter:
            return True
        return array.value is not None or bool(qualifiers(array.declaration, "static"))

    def _may_own(self, call: Node, function: Function) -> bool:
        """Whether what stands before a call's name allows it to be this function."""
        if (before := syntax.receiver(call)) is None:
            return not text(call).startswith("std::")
        variable = self.variable(before)
        said = re.findall(r"\w+", variable.plain if variable else text(before))
        return bool(function.owner) and not {function.owner, "this", "auto"}.isdisjoint(said)

    def _sees(self, use: Node, variable: Variable) -> bool:
        declaration = variable.declaration
        scope = declaration if declaration.type in syntax.LOOPS else above(declaration, *_SCOPES)
        if not variable.is_global:
            return inside(use, scope) and variable.declarator.start_byte <= use.start_byte
        if scope is None or inside(use, scope):
            return True
        head = text(field(above(use, "function_definition"), "declarator"))
        return head.startswith(f"{text(field(scope.parent, 'name'))}::")

    def _read_aliases(self) -> dict[str, str]:
        aliases = {name: text(value).partition("//")[0] for name, value in self.macros.items()}
        for alias in walk(self.root, "type_definition", "alias_declaration"):
            aliases[text(field(alias, "declarator", "name"))] = text(field(alias, "type"))
        return aliases

    def _resolved(self, written: str) -> str:
        for _ in range(2):
            written = re.sub(r"\w+", lambda word: self._aliases.get(word[0], word[0]), written)
        bare = re.sub(r"\b(const|std\s*::|java\.util\.)", "", written)
        return re.sub(r" ?([<>]) ?", r"\1", " ".join(bare.split()))

    def _inferred(self, value: Node) -> tuple[str, int]:
        """The type of `auto`, where the value is a copy or a new object."""
        if other := self.variable(value):
            return other.plain, other.depth
        made = field(value, "type", "function")
        brackets = sum(text(d).count("[") for d in value.children_by_field_name("dimensions"))
        return self._resolved(text(made)) if made else "auto", brackets

    def _declared(self, declaration: Node) -> Iterator[Variable]:
        is_spread = declaration.type == "spread_parameter"
        written = text(syntax.parts(declaration)[-2] if is_spread else field(declaration, "type"))
        base = " ".join(re.sub(r"(\s*\[\s*\])+$", "", written).split())
        declarators = declaration.children_by_field_name("declarator")
        if self.language == "java" and not declarators:
            declarators = [syntax.parts(declaration)[-1] if is_spread else declaration]
        for declarator in declarators:
            chain = _chain(declarator)
            kinds = [link.type for link in chain]
            is_prototype = "function_declarator" in kinds and not above(declarator, *_SCOPES[:2])
            if chain[-1].type not in _NAMES or is_prototype:
                continue
            brackets = (written.rpartition(">")[2] + text(field(declarator, "dimensions"))).count(
                "["
            )
            stars = kinds.count("pointer_declarator") + kinds.count("array_declarator")
            is_loop = declarator.type == "enhanced_for_statement"
            value = field(declarator, "value") or field(declaration, "default_value")
            plain, depth = self._resolved(base), brackets + stars + is_spread
            if plain in ("auto", "var") and value and not is_loop:
                plain, depth = self._inferred(value)
            yield Variable(
                text(chain[-1]),
                base,
                plain,
                depth,
                "reference_declarator" in kinds,
                None if is_loop else value,
                declarator,
                declaration,
            )

    def _of(self, node: Node) -> Function | None:
        body, chain = field(node, "body"), _chain(field(node, "declarator") or node)
        result = " ".join(text(field(node, "type")).split()) + text(field(node, "dimensions"))
        result += "*" * sum(link.type == "pointer_declarator" for link in chain)
        result += "&" * any(link.type == "reference_declarator" for link in chain)
        owner, _, name = text(chain[-1]).rpartition("::")
        if node.type == "lambda_expression":
            holder = node.parent and field(node.parent, "declarator")
            name = text(holder) if holder and holder.type == "identifier" else ""
            result = next(
                map(text, walk(field(node, "declarator"), "trailing_return_type")), "auto"
            )
            result = result.removeprefix("->").strip()
        if not (body and re.fullmatch(r"\w+", name)):
            return None
        listed = next(filter(None, (field(link, "parameters") for link in chain)), None)
        parameters = tuple(v for v in self.variables if listed and v.declaration.parent == listed)
        owner = owner or text(field(above(node, *CLASSES), "name"))
        return Function(name, owner, parameters, result, body, node)


def qualifiers(declaration: Node, *wanted: str) -> list[Node]:
    """Those of the words before a declaration's name, such as `static`, that are wanted."""
    heads = (c.children if c.type == "modifiers" else [c] for c in declaration.children)
    return [word for head in heads for word in head if text(word) in wanted]


def _is_member(name: Node) -> bool:
    """As `b` is in `a.b`, and the name of a method in its call."""
    parent = name.parent
    is_method = parent is not None and parent.type == "method_invocation"
    return field(parent, "name" if is_method else "field") == name


def _chain(declarator: Node) -> list[Node]:
    """A declarator, and those inside it down to the name."""
    chain = [declarator]
    while (last := chain[-1]).type != "qualified_identifier":
        inner = field(last, "declarator", "name")
        if inner is None and last.type in ("reference_declarator", "parenthesized_declarator"):
            inner = next(iter(syntax.parts(last)), None)
        if inner is None:
            break
        chain.append(inner)
    return chain
