"""Small questions about a syntax tree."""

import ast
from collections.abc import Iterator


def name_of(node: ast.AST) -> str:
    """The last name in `f` or `self.f`, and nothing for other expressions."""
    return node.id if isinstance(node, ast.Name) else getattr(node, "attr", "")


def called_in(tree: ast.AST) -> set[str]:
    return {name_of(node.func) for node in ast.walk(tree) if isinstance(node, ast.Call)}


def names_in(tree: ast.AST, use: type[ast.expr_context] = ast.Load) -> set[str]:
    """The variables that are read, or with `ast.Store` assigned."""
    return {n.id for n in ast.walk(tree) if isinstance(n, ast.Name) and isinstance(n.ctx, use)}


def mentioned_in(tree: ast.AST) -> set[str]:
    """Every variable and attribute."""
    return set(map(name_of, ast.walk(tree))) - {""}


def is_variable(node: ast.AST) -> bool:
    """Whether this is `x` or `self.x`, which can be evaluated twice without harm."""
    return isinstance(node.value if isinstance(node, ast.Attribute) else node, ast.Name)


def indexed(node: ast.expr) -> tuple[ast.expr, list[ast.expr]]:
    """`a[i][j]` as `a` and the keys."""
    keys: list[ast.expr] = []
    while isinstance(node, ast.Subscript):
        keys.insert(0, node.slice)
        node = node.value
    return node, keys


def assignments(tree: ast.AST) -> Iterator[tuple[ast.expr, ast.expr]]:
    """Each target with its value. `a, b = 1, 2` is taken apart."""
    for node in ast.walk(tree):
        yield from assigned_by(node)


def assigned_by(node: ast.AST) -> Iterator[tuple[ast.expr, ast.expr]]:
    if isinstance(node, ast.Assign | ast.AnnAssign | ast.NamedExpr) and (value := node.value):
        for target in node.targets if isinstance(node, ast.Assign) else [node.target]:
            if not isinstance(target, ast.Tuple | ast.List):
                yield target, value
            elif isinstance(value, ast.Tuple) and len(value.elts) == len(target.elts):
                yield from zip(target.elts, value.elts, strict=True)
            else:
                yield from ((part, value) for part in target.elts)
