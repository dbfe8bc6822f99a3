"""Updates the copies that modules took, as `from termios import *` and `from os import read` do."""

import ast
import functools
import re
import sys
import termios
import warnings
from collections.abc import Iterator, Mapping
from pathlib import Path
from types import ModuleType
from typing import Any, NamedTuple

MISSING = object()

#: A namespace, a name in it, and its new value or MISSING.
Change = tuple[dict[str, Any], str, object]

# These must keep the real functions: the emulation and the import system call them there.
_LEFT_ALONE = re.compile(r"(posix|_io|ttyspec|ttyspec_generated)(\.|$)")
_MENTIONS_TERMIOS = re.compile(rb"\b(import|from)\b[^\n]*\b(termios|tty)\b")
_SHARED_INTEGERS = 256  # CPython has one object for each integer up to this


class _Imports(NamedTuple):
    """What a module's source says of termios."""

    mentioned: bool = False
    everything: bool = False
    names: Mapping[str, str] = {}  # its own name for a constant: termios's


def function_changes(swaps: Mapping[int, object]) -> list[Change]:
    """`swaps` gives, by the id of a function, the one to use in its place."""
    return [
        (namespace, name, swaps[id(value)])
        for namespace in _namespaces()
        if not swaps.keys().isdisjoint(map(id, list(namespace.values())))
        for name, value in list(namespace.items())
        if id(value) in swaps
    ]


def constant_changes(
    old: Mapping[str, int], new: Mapping[str, int], *, skip: frozenset[int] = frozenset()
) -> list[Change]:
    """For every namespace, but those whose id is in `skip`."""
    changes: list[Change] = []
    for namespace in _namespaces():
        if id(namespace) in skip:
            continue
        is_source = namespace is vars(termios)
        imports = _Imports(True, True) if is_source else _imports(str(namespace.get("__file__")))
        if imports.everything:
            changes += ((namespace, name, new[name]) for name in new.keys() - namespace.keys())
        changes += (  # those that an earlier change took away
            (namespace, own_name, new[name])
            for own_name, name in imports.names.items()
            if own_name not in namespace and name in new and name not in old
        )
        if imports.mentioned:
            changes += _copies(namespace, imports, old, new)
    return changes


def apply(changes: list[Change]) -> list[tuple[Change, object]]:
    """Make the changes, and return each with the value that it replaced."""
    done = []
    for namespace, name, value in changes:
        done.append(((namespace, name, value), namespace.get(name, MISSING)))
        if value is MISSING:
            namespace.pop(name, None)
        else:
            namespace[name] = value
    return done


def undo(done: list[tuple[Change, object]]) -> None:
    """What the program has itself assigned since then stays."""
    apply(
        [
            (namespace, name, before)
            for (namespace, name, value), before in reversed(done)
            if namespace.get(name, MISSING) is value
        ]
    )


def _copies(
    namespace: dict[str, Any], imports: _Imports, old: Mapping[str, int], new: Mapping[str, int]
) -> Iterator[Change]:
    by_identity = {id(value): name for name, value in old.items() if value > _SHARED_INTEGERS}
    for own_name, value in list(namespace.items()):
        name = imports.names.get(own_name, own_name)
        if old.get(name, MISSING) is not value:
            name = by_identity.get(id(value), "")
        if name in new:
            yield namespace, own_name, new[name]
        elif name and (imports.everything or own_name in imports.names):
            yield namespace, own_name, MISSING
        elif name and value > _SHARED_INTEGERS:
            # Perhaps the module chose between two names for one thing: TIOCINQ or else FIONREAD.
            synonyms = [other for other in new if old.get(other) == value and "IO" in other]
            if synonyms:
                yield namespace, own_name, new[synonyms[0]]


def _namespaces() -> list[dict[str, Any]]:
    # object's own lookup, so that a lazily loaded module stays unloaded
    found = (
        object.__getattribute__(module, "__dict__")
        for name, module in list(sys.modules.items())
        if issubclass(type(module), ModuleType) and not _LEFT_ALONE.match(name)
    )
    return list({id(namespace): namespace for namespace in found}.values())


@functools.cache
def _imports(file: str) -> _Imports:
    try:
        source = Path(file).read_bytes() if file.endswith(".py") else b""
        if not (b"termios" in source or b"tty" in source) or not _MENTIONS_TERMIOS.search(source):
            return _Imports()
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(source)
    except (OSError, SyntaxError, ValueError):
        return _Imports()
    names = {
        alias.asname or alias.name: alias.name
        for node in ast.walk(tree)
        if isinstance(node, ast.ImportFrom) and node.module == "termios" and not node.level
        for alias in node.names
    }
    return _Imports(mentioned=True, everything="*" in names, names=names)
