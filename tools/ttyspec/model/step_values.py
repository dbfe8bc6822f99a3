"""Reads the arguments and expected results of one case's steps."""

from __future__ import annotations

import errno
import re
from collections.abc import Collection
from dataclasses import replace
from typing import TYPE_CHECKING

from ttyspec.model.case_settings import FRESH, REMEMBERED, fault_in, parse_settings
from ttyspec.model.expected import (
    ANYTHING,
    OK,
    OTHERWISE,
    STATUSES,
    AnyOf,
    Between,
    By,
    Errno,
    Expected,
    Value,
)
from ttyspec.model.source import Node, parse_integer
from ttyspec.model.steps import JOB_CALLS, Argument

if TYPE_CHECKING:
    from ttyspec.model import Spec

MAX_BYTES = 65536
MAX_SECONDS = 30
SIGNALS = (
    *("SIGCONT", "SIGHUP", "SIGINFO", "SIGINT", "SIGQUIT"),
    *("SIGTSTP", "SIGTTIN", "SIGTTOU", "SIGWINCH"),
)
EVENTS = ("err", "hup", "in", "nval", "out", "pri")

#: The types whose value is one word of a list.
WORDS = {
    "success": (OK,),
    "fd": ("master", "slave", "tty", "pipe", "null", "bad"),
    "device": ("slave", "slave-ctty", "tty"),
    "owner": ("own", "peer", "job", "other"),
    "group": ("own", "peer", "job", "foreign", "missing", "negative"),
    "role": ("foreground", "background", "orphan", "outsider"),
    "handling": ("caught", "ignored", "blocked", "default"),
    "name": ("MAX_CANON", "MAX_INPUT", "VDISABLE"),
    "job": tuple(JOB_CALLS),
    "program": ("cat", "password", "sleeper", "raw-keys", "cbreak-keys", "window"),
}

_ENDING = re.compile(rf"(stopped|killed) ({'|'.join(SIGNALS)})")


class ValueReader:
    """Has a method for each type that `StepKind` names, besides those in WORDS."""

    def __init__(self, spec: Spec, covers: Collection[str]) -> None:
        self._spec = spec
        self._covers = covers
        self.names: set[str] = set()  # the constants that the arguments use

    def argument(self, kind: str, node: Node) -> Argument:
        if kind in WORDS:
            # `fd: null` names /dev/null, which YAML would read as no value.
            word = replace(node, quoted=True)
            return word.one_of(WORDS[kind], "result" if kind == "success" else kind)
        value: Argument = getattr(self, kind)(node)
        return value

    def expected(self, kind: str, node: Node) -> Expected:
        if isinstance(node.value, dict) and not node.value.keys() & _VALUE_KEYS:
            return self._keyed(kind, node)
        # A name in one branch of a result need not exist on the other platforms.
        names = set(self.names)
        value = self._value(kind, node)
        self.names = names
        return value

    def variants_of(self, key: str) -> Collection[str]:
        behaviour = self._spec.behaviours.get(key)
        return behaviour.variants if behaviour else STATUSES

    def known_key(self, node: Node) -> str:
        spec = self._spec
        return node.one_of({*spec.behaviours, *spec.constants, *spec.functions}, "name")

    def _value(self, kind: str, node: Node) -> Value:
        keys = node.value.keys() if isinstance(node.value, dict) else ()
        if "errno" in keys:
            return Errno(node.fields(["errno"])["errno"].one_of(_ERRNO_NAMES, "errno"))
        if "any" in keys:
            options = node.fields(["any"])["any"].items()
            if len(options) < 2:
                raise node.error("'any' needs at least two results")
            return AnyOf([self._value(kind, option) for option in options])
        if ("min" in keys or "max" in keys) and kind in ("count", "duration", "job_result"):
            bounds = {key: n.number() for key, n in node.fields([], ["min", "max"]).items()}
            return Between(bounds.get("min"), bounds.get("max"))
        if node.value == ANYTHING and not node.quoted:
            return ANYTHING
        value = self.argument(kind, node)
        assert not isinstance(value, float)
        return value

    def _keyed(self, kind: str, node: Node) -> By:
        branches = dict(node.mapping())
        named = [name for names in branches for name in names.split("|")]
        named = [name for name in named if name not in ("by", OTHERWISE)]
        if not named:
            raise node.error("expected a result, or one for each variant of a behaviour")
        key = self.known_key(branches.pop("by")) if "by" in branches else self._infer(named, node)
        for names, branch in branches.items():
            for name in names.split("|"):
                if names != OTHERWISE:
                    Node(name, branch.place).one_of(self.variants_of(key), f"variant of {key}")
                if named.count(name) > 1:
                    raise branch.error(f"two results for the variant '{name}'")
        return By(key, {names: self.expected(kind, branch) for names, branch in branches.items()})

    def _infer(self, variants: list[str], node: Node) -> str:
        fitting = [key for key in self._covers if set(variants) <= set(self.variants_of(key))]
        if len(fitting) == 1:
            return fitting[0]
        listed = ", ".join(variants)
        if fitting:
            raise node.error(f"{listed} could be about {' or '.join(fitting)}; add 'by: NAME'")
        raise node.error(f"nothing in 'covers' has the variants {listed}; add it, or 'by: NAME'")

    def data(self, node: Node) -> bytes:
        data = b""
        for piece in node.one_or_more():
            times = 1
            if isinstance(piece.value, dict):
                fields = piece.fields(["repeat", "times"])
                piece, times = fields["repeat"], self.size(fields["times"])
            text = piece.byte_string()
            if not piece.quoted:
                raise piece.error(f'bytes go in double quotes: "{piece.value}"')
            if len(data) + len(text) * times > MAX_BYTES:
                raise piece.error(f"more than the limit of {MAX_BYTES:,} bytes")
            data += text * times
        return data

    def count(self, node: Node) -> int:
        return node.integer()

    def size(self, node: Node) -> int:
        return _bounded(node, MAX_BYTES)

    def byte(self, node: Node) -> int:
        return _bounded(node, 0xFF)

    def truth(self, node: Node) -> bool:
        return node.boolean()

    def seconds(self, node: Node) -> float:
        if node.number() > MAX_SECONDS:
            raise node.error(f"longer than the limit of {MAX_SECONDS} seconds")
        return node.number()

    def duration(self, node: Node) -> Value:
        raise node.error("a time is never exact; write {min: SECONDS} or {max: SECONDS}")

    def number(self, node: Node) -> int | str:
        """An integer, or constants joined by `|`."""
        number = parse_integer(node.text())
        if number is not None:
            return number
        names = [name.strip() for name in node.text().split("|")]
        self.names.update(Node(n, node.place).one_of(self._spec.constants, "name") for n in names)
        return "|".join(names)

    when = number

    def changes(self, node: Node) -> str:
        return self._setting_words(node, ())

    def settings(self, node: Node) -> str:
        return self._setting_words(node, (FRESH, REMEMBERED))

    def _setting_words(self, node: Node, wholes: Collection[str]) -> str:
        text = " ".join(node.text().split())
        if not text:
            raise node.error("expected at least one setting")
        for setting in parse_settings(text):
            if str(setting) in wholes:
                continue
            if fault := fault_in(setting, self._spec.constants):
                raise node.error(fault)
            self.names.update(setting.needs)
        return text

    def signals(self, node: Node) -> list[str]:
        return sorted(item.one_of(SIGNALS, "signal") for item in node.items())

    def events(self, node: Node) -> list[str]:
        return sorted(item.one_of(EVENTS, "poll event") for item in node.items())

    def window(self, node: Node) -> list[int]:
        sizes = [_bounded(item, 0xFFFF) for item in node.items()]
        if len(sizes) not in (2, 4):
            raise node.error("expected [rows, columns] or [rows, columns, x pixels, y pixels]")
        return [*sizes, 0, 0][:4]

    def job_result(self, node: Node) -> Value:
        if node.quoted or not isinstance(node.value, str):
            return self.data(node)
        if _ENDING.fullmatch(node.value):
            return node.value
        number = parse_integer(node.value)
        return node.one_of((OK, "blocked", *WORDS["owner"]), "result") if number is None else number

    def child_state(self, node: Node) -> str:
        if not _ENDING.fullmatch(node.text()) and not re.fullmatch(r"exited \d+", node.text()):
            raise node.error("expected 'exited N', 'killed SIGNAL' or 'stopped SIGNAL'")
        return node.text()


_VALUE_KEYS = {"errno", "any", "min", "max", "repeat", "times"}
_ERRNO_NAMES = {name for name in dir(errno) if name.startswith("E")}


def _bounded(node: Node, limit: int) -> int:
    if not 0 <= node.integer() <= limit:
        raise node.error(f"expected a number from 0 to {limit:,}")
    return node.integer()
