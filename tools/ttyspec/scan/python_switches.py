"""Tells `HAVE_IT = False`, which records a check, from `verbose = False`, which is a default."""

import ast
from collections import Counter

_CONDITIONALS = (ast.If, ast.Try, ast.TryStar, ast.With, ast.Match)
_SCOPES = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef, ast.Module)


def settings(module: ast.Module) -> set[ast.AST]:
    """The assignments of a literal whose variable may well hold something else later.

    A literal is trusted only in a variable that some branch assigns, and only one scope does.
    """
    assignments: list[tuple[ast.stmt, str]] = []
    in_branch: set[str] = set()
    shared: set[str] = set()
    attribute_scopes: set[tuple[str, ast.AST]] = set()
    pending: list[tuple[ast.AST, ast.AST, bool]] = [(module, module, False)]
    while pending:
        node, scope, conditional = pending.pop()
        if isinstance(node, ast.Global | ast.Nonlocal):
            shared.update(node.names)
        elif isinstance(node, ast.Assign | ast.AnnAssign):
            for target in node.targets if isinstance(node, ast.Assign) else [node.target]:
                name = (
                    target.attr if isinstance(target, ast.Attribute) else getattr(target, "id", "")
                )
                is_member = isinstance(target, ast.Attribute) or isinstance(scope, ast.ClassDef)
                if is_member:
                    attribute_scopes.add((name, scope))
                if conditional:
                    in_branch.add(name)
                if isinstance(node.value, ast.Constant) and (
                    is_member or not _is_label(node.value)
                ):
                    assignments.append((node, name))
        if isinstance(node, _SCOPES):
            scope, conditional = node, False
        conditional |= isinstance(node, _CONDITIONALS)
        pending += ((child, scope, conditional) for child in ast.iter_child_nodes(node))

    scope_counts = Counter(name for name, _ in attribute_scopes)
    shared.update(name for name, count in scope_counts.items() if count > 1)
    return {node for node, name in assignments if name in shared or name not in in_branch}


def _is_label(literal: ast.Constant) -> bool:
    """Text that a check may compare with, as in LINUX = "linux"."""
    return isinstance(literal.value, str) and bool(literal.value)
