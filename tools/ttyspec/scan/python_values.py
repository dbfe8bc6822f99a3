"""What a Python expression is on a target, as far as that can be told without running it."""

import ast
import operator
import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

from ttyspec.scan.targets import Target


@dataclass(frozen=True)
class Imported:
    """A module, a builtin, or something in one, by its dotted name."""

    path: str


@dataclass(frozen=True)
class Unknown:
    """A value that only a run would show."""


class Uname(NamedTuple):
    system: str
    node: Unknown
    release: Unknown
    version: Unknown
    machine: str | Unknown

    @property
    def sysname(self) -> str:
        return self.system


UNKNOWN = Unknown()
TERMIOS = Imported("termios")
#: The modules that have termios's constants.
TERMINAL_MODULES = (TERMIOS, Imported("tty"))

# CPython provides these on every system, and each of the last two if the system has either.
_ALWAYS_IN_PYTHON = ("tcgetwinsize", "tcsetwinsize")
_SWITCH_SPELLINGS = ("VSWTC", "VSWTCH")
_SYSTEM_NAMES = {"linux": "Linux", "darwin": "Darwin", "freebsd": "FreeBSD", "bsd": "BSD"}
_TEXT_METHODS = ("startswith", "endswith", "lower", "upper", "casefold", "strip", "find", "split")
_IMPORTERS = ("__import__", "import_module", "importorskip")
_COMPARISONS: dict[type[ast.cmpop], Callable[[Any, Any], bool]] = {
    ast.Eq: operator.eq,
    ast.Is: operator.eq,
    ast.NotEq: operator.ne,
    ast.IsNot: operator.ne,
    ast.In: lambda item, collection: item in collection,
    ast.NotIn: lambda item, collection: item not in collection,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
}


def python_names(target: Target) -> set[str]:
    """The names in the spec that the target's `termios` module has."""
    names = {*target.defined, *_ALWAYS_IN_PYTHON}
    return names.union(_SWITCH_SPELLINGS) if names.intersection(_SWITCH_SPELLINGS) else names


def truth(value: object) -> bool | None:
    if isinstance(value, Imported):
        return True if value in TERMINAL_MODULES else None
    return None if value is UNKNOWN else bool(value)


def compare(sign: ast.cmpop, left: object, right: object) -> object:
    if left in TERMINAL_MODULES and right is None:
        left = True
    if not (_is_plain(left) and _is_plain(right)):
        return UNKNOWN
    try:
        return _COMPARISONS[type(sign)](left, right)
    except TypeError:
        return UNKNOWN


def subscript(value: object, index: object) -> object:
    if isinstance(value, str | tuple) and isinstance(index, int | slice):
        try:
            return value[index]
        except (IndexError, TypeError, ValueError):
            pass
    return UNKNOWN


def attribute(owner: object, name: str, target: Target) -> object:
    if isinstance(owner, Uname):
        return getattr(owner, name) if name in (*Uname._fields, "sysname") else UNKNOWN
    if not isinstance(owner, Imported):
        return UNKNOWN
    path = f"{owner.path}.{name}"
    if path == "sys.platform":
        release = target.system.min_release[:1] if target.system.os == "freebsd" else ()
        return "".join([target.system.os, *map(str, release)])
    if path == "os.name":
        return "posix"
    if name == "termios":  # as another module imported it
        return TERMIOS
    meaning = guess(name, target)
    return Imported(path) if meaning is None else meaning


def guess(name: str, target: Target) -> bool | None:
    """IS_LINUX, is_macos and WINDOWS are checks; a plain `win` or `mac` is anything."""
    is_check = name.isupper() or name.strip("_").lower().startswith(("is", "on", "has", "have"))
    return target.guess(name) if is_check else None


def call(function: object, arguments: list[object], target: Target) -> object:
    """The result of the few library functions that platform checks are made of."""
    if not isinstance(function, Imported):
        return function if isinstance(function, bool) else UNKNOWN  # is_linux(), from elsewhere
    system = _SYSTEM_NAMES.get(target.system.os, target.system.os)
    machines = target.system.machines
    uname = Uname(system, UNKNOWN, UNKNOWN, UNKNOWN, machines[0] if len(machines) == 1 else UNKNOWN)
    match function.path, arguments:
        case "platform.system", []:
            return system
        case "platform.machine", []:
            return uname.machine
        case "platform.platform", _:
            return "macOS-" if system == "Darwin" else f"{system}-"
        case "sysconfig.get_platform", []:
            return "macosx-" if system == "Darwin" else f"{target.system.os}-"
        case "platform.uname" | "os.uname", []:
            return uname
        case "bool", [value] if truth(value) is not None:
            return truth(value)
        case "re.match" | "re.search", [str(pattern), str(text)]:
            return _search(pattern, text, anchored=function.path == "re.match")
        case path, [str(module), *_] if path.rpartition(".")[2] in _IMPORTERS:
            return Imported(module)
    return UNKNOWN


def call_method(text: str, method: str, arguments: list[object]) -> object:
    if method not in _TEXT_METHODS or not all(map(_is_plain, arguments)):
        return UNKNOWN
    try:
        result = getattr(text, method)(*arguments)
    except (TypeError, ValueError):
        return UNKNOWN
    return tuple(result) if isinstance(result, list) else result


def _search(pattern: str, text: str, *, anchored: bool) -> object:
    # Only choices of plain words: a scanned file's own pattern could take for ever.
    if not re.fullmatch(r"\^?\(?[\w|]+\)?(\.\*)?\$?", pattern):
        return UNKNOWN
    try:
        return bool((re.match if anchored else re.search)(pattern, text)) or None
    except re.error:
        return UNKNOWN


def _is_plain(value: object) -> bool:
    if isinstance(value, tuple):
        return all(map(_is_plain, value))
    return value is None or isinstance(value, str | int | frozenset)
