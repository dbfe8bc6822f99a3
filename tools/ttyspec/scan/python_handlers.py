"""What an `except` clause means for a name that may be missing."""

import ast
from collections.abc import Iterable

_LOOKUP_ERRORS = frozenset({"AttributeError", "ImportError", "NameError"})
_CATCH_ALLS = {"Exception", "BaseException"}


def last_name(node: ast.AST) -> str:
    return node.attr if isinstance(node, ast.Attribute) else getattr(node, "id", "")


def _error_names(types: Iterable[ast.expr]) -> set[str]:
    return {last_name(part) for node in types for part in getattr(node, "elts", [node])}


def errors_caught(types: Iterable[ast.expr] | None) -> frozenset[str]:
    """Which of the errors of a missing name these types catch. None is a bare `except`."""
    names = _CATCH_ALLS if types is None else _error_names(types)
    return _LOOKUP_ERRORS if names & _CATCH_ALLS else _LOOKUP_ERRORS & names


def passes_on(handler: ast.ExceptHandler) -> bool:
    return isinstance(last := handler.body[-1], ast.Raise) and last.exc is None


def is_fallback(handler: ast.ExceptHandler, node: ast.Try | ast.TryStar) -> bool:
    """Whether only a missing name is likely to lead to this handler."""
    if handler.type and _error_names([handler.type]) <= _LOOKUP_ERRORS:
        return True
    return not any(isinstance(part, ast.Call) for line in node.body for part in ast.walk(line))
