"""Which names a C file needs on a target: its outline, followed as a preprocessor would."""

import re
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass
from pathlib import Path

from ttyspec.scan.c_conditions import Value, evaluate
from ttyspec.scan.c_macros import is_terminal_probe, predefined
from ttyspec.scan.c_outline import Declaration, Definition, Directive, Event, outline
from ttyspec.scan.findings import Use
from ttyspec.scan.targets import Target

#: From an including file and the name in its #include to that header and its outline.
FindHeader = Callable[[Path, str], tuple[Path, list[Event]] | None]

_DEEPEST_INCLUDE = 32
_DEEPEST_MACRO = 32


class CSource:
    def __init__(self, text: str, known: Collection[str], path: Path, find: FindHeader) -> None:
        self._events = outline(text, known)
        self._path, self._find = path, find

    def uses(self, target: Target) -> set[Use]:
        preprocessor = _Preprocessor(target, self._find, self._events)
        preprocessor.follow(self._path, self._events, certain=True, depth=0)
        return preprocessor.finish()


@dataclass
class _Group:
    """An #if and its branches. None is "maybe": it depends on how the program is built."""

    outer: bool | None
    taken: bool | None = False  # whether an earlier branch was
    live: bool | None = False


class _Preprocessor:
    def __init__(self, target: Target, find: FindHeader, events: list[Event]) -> None:
        self._target, self._find = target, find
        self._predefined = predefined(target)
        self._macros: dict[str, Definition | None] = {}  # None after #undef
        self._uncertain: set[str] = set()
        self._skipped: set[str] = set()  # the program's own, which it does not define here
        self._declared: set[str] = set()
        self._included: set[Path] = set()
        self._values: dict[str, Value] = {}
        self._depth = 0
        self._probed = False
        self._uses: set[Use] = set()
        self._bodies: dict[str, tuple[Use, ...]] = {}  # of this file's macros, not its headers'
        self._exported: list[Use] = []
        self._mentioned = {use.name for use in _all_uses(events)}

    def follow(self, path: Path, events: list[Event], *, certain: bool, depth: int) -> None:
        self._included.add(path)
        groups = [_Group(outer=True, live=certain or None)]
        guard = _include_guard(events)
        for event in events:
            live = groups[-1].live
            if isinstance(event, Directive) and event.keyword.startswith(("if", "el", "endif")):
                self._branch(groups, event, is_guard=event is guard)
            elif live is False:
                if isinstance(event, Definition):
                    self._skipped.add(event.name)
            elif isinstance(event, Use):
                if not depth:
                    self._use(event)
            elif isinstance(event, Declaration):
                self._declared.add(event.name)
            elif isinstance(event, Definition):
                self._set(event.name, event, certain=bool(live))
                if not depth:
                    self._note_body(event, certain=bool(live))
            elif event.keyword == "undef" and event.words:
                self._set(event.words[0], None, certain=bool(live))
            elif event.keyword == "error" and live and not depth:
                return
            elif event.keyword in ("include", "import") and depth < _DEEPEST_INCLUDE:
                header = self._find(path, "".join(event.words))
                if header and header[0] not in self._included:
                    self.follow(*header, certain=bool(live), depth=depth + 1)

    def finish(self) -> set[Use]:
        for use in self._exported:
            self._use(use)
        return {use for use in self._uses if use.name not in self._declared}

    def _note_body(self, macro: Definition, *, certain: bool) -> None:
        """A macro's body counts where the file expands it or, if it never does, at the end."""
        earlier = () if certain else self._bodies.get(macro.name, ())
        self._bodies[macro.name] = (*earlier, *macro.uses)
        if macro.name not in self._mentioned or macro.name in self._target.known:
            self._exported += macro.uses

    def _use(self, first: Use) -> None:
        pending = [first]
        while pending:
            use = pending.pop()
            if self._macros.get(use.name):
                pending += self._bodies.pop(use.name, ())
            elif use.name in self._target.known:
                self._uses.add(use)

    def _set(self, name: str, macro: Definition | None, *, certain: bool) -> None:
        if certain:
            self._uncertain.discard(name)
        else:
            self._uncertain.add(name)
        if certain or macro:
            self._macros[name] = macro

    def _branch(self, groups: list[_Group], directive: Directive, *, is_guard: bool) -> None:
        if directive.keyword.startswith("if"):
            groups.append(_Group(outer=groups[-1].live))
        elif len(groups) == 1:  # a fragment, which starts inside some #if
            return
        elif directive.keyword == "endif":
            groups.pop()
            return
        group = groups[-1]
        self._probed = False
        holds = self._holds(directive)
        if holds is None and is_guard:
            holds = True
        if holds is None and self._probed:  # the program has checked what we cannot
            group.live, group.taken = False, True
            return
        terms = (group.outer, holds, None if group.taken is None else not group.taken)
        group.live = False if False in terms else None if None in terms else True
        group.taken = True if holds or group.taken else None if holds is None else group.taken

    def _holds(self, directive: Directive) -> bool | None:
        keyword, words, _ = directive
        if keyword == "else":
            return True
        if keyword.endswith("def"):
            words = (*(("!",) if keyword.endswith("ndef") else ()), "defined", *words[:1])
        self._values.clear()
        value = evaluate(words, self)
        return None if value is None else bool(value)

    # What conditions ask

    def is_defined(self, name: str) -> bool | None:
        if name in self._macros and name not in self._uncertain:
            return self._macros[name] is not None
        if name in self._target.known:
            return name in self._target.defined or (None if name in self._uncertain else False)
        if name in self._predefined:
            return self._predefined[name] is not None
        guess = self._target.guess(name)
        if guess is None and name in self._skipped and name not in self._uncertain:
            return False
        self._probed |= guess is None and is_terminal_probe(name)
        return guess

    def value(self, name: str) -> Value:
        defined = self.is_defined(name)
        if not defined:
            return None if defined is None else 0
        macro = self._macros.get(name)
        if macro is None or name in self._uncertain:
            return self._target.constants.get(name, self._predefined.get(name, 1))
        if name not in self._values and macro.body and self._depth < _DEEPEST_MACRO:
            self._values[name] = None  # ends a macro that names itself
            self._depth += 1
            self._values[name] = evaluate(macro.body, self)
            self._depth -= 1
        return self._values.get(name)

    def call(self, name: str, arguments: str) -> Value:
        if name == "__has_include":
            return self._target.has_header(arguments.strip('<>"'))
        if name == "__GLIBC_PREREQ" and re.fullmatch(r"\d{1,3},\d{1,3}", arguments):
            version = (self.value("__GLIBC__") or 0, self.value("__GLIBC_MINOR__") or 0)
            return version >= tuple(map(int, arguments.split(",")))
        return None


def _all_uses(events: list[Event]) -> Iterable[Use]:
    for event in events:
        if isinstance(event, Use):
            yield event
        elif isinstance(event, Definition):
            yield from (use for use in event.uses if use.name != event.name)


def _include_guard(events: list[Event]) -> Event | None:
    match events[:2]:
        case [Directive("ifndef", (tested,), _), Definition(name, _, _)] if tested == name:
            return events[0]
    return None
