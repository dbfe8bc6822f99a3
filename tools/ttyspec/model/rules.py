"""spec/rules.yaml: the tables of what each flag and control character does to a byte."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, cast, get_args

from ttyspec.engine.rules import ByteClass, Delimiter, KeyAction, Move, OutputAction, Rule
from ttyspec.model.source import Node, Place, load_document
from ttyspec.model.types import Platform

if TYPE_CHECKING:
    from ttyspec.model.spec import Spec

ACTIONS: Mapping[str, tuple[str, ...]] = {
    "keys": get_args(KeyAction),
    "delimiters": get_args(Delimiter),
    "output": get_args(OutputAction),
}
SIGNALS = ("SIGINT", "SIGQUIT", "SIGTSTP", "SIGINFO")

_MATCHERS = ("key", "byte", "class")
# Action: the columns that it needs, and those that it may have.
_COLUMNS = {
    "become": (("to",), ()),
    "signal": (("signal",), ()),
    "signal_keeping_output": (("signal",), ()),
    "send": (("move",), ("to",)),
}
# The engine echoes these keys by name.
_FIXED_KEYS = {"kill": "VKILL", "discard_and_go_on": "VDISCARD"}

# Behaviour: the variants under which something exists.
Only = Mapping[str, tuple[str, ...]]


@dataclass(frozen=True, slots=True)
class Row:
    """A rule as the spec gives it, for every platform."""

    name: str
    rule: Rule  # with every flag that any platform tests
    only: Only
    flags_only: Mapping[str, Only]  # the flags that only some platforms test
    place: Place

    def on(self, platform: Platform) -> Rule | None:
        """The rule as it stands on a platform, if it exists there."""

        def tested(flags: tuple[str, ...]) -> tuple[str, ...]:
            return tuple(flag for flag in flags if _holds(self.flags_only.get(flag, {}), platform))

        when = tested(self.rule.when)
        needed = (*self.rule.keys, *when)
        if not _holds(self.only, platform) or any(platform.status(n) != "works" for n in needed):
            return None
        unless = tuple(f for f in tested(self.rule.unless) if platform.status(f) == "works")
        return self.rule._replace(when=when, unless=unless)


@dataclass(frozen=True, slots=True)
class Rules:
    tables: Mapping[str, tuple[Row, ...]]  # keys, delimiters and output

    def on(self, platform: Platform, table: str) -> dict[str, Rule]:
        """One platform's rules by name, in order of precedence."""
        return {row.name: rule for row in self.tables[table] if (rule := row.on(platform))}


def load_rules(path: Path, spec: Spec) -> Rules:
    document = load_document(path).fields(("format", *ACTIONS))
    return Rules(
        {
            table: tuple(
                _row(name, node, table, spec) for name, node in document[table].mapping().items()
            )
            for table in ACTIONS
        }
    )


def _holds(only: Only, platform: Platform) -> bool:
    return all(platform.behaviours.get(name, ("",))[0] in picks for name, picks in only.items())


def _row(name: str, node: Node, table: str, spec: Spec) -> Row:
    if "do" not in node.mapping():
        raise node.error("missing key 'do'")
    action = node.mapping()["do"].one_of(ACTIONS[table], "action")
    needed, allowed = _COLUMNS.get(action, ((), ()))
    matchers = _MATCHERS[1:] if table == "output" else _MATCHERS
    fields = node.fields(("do", *needed), (*matchers, *allowed, "when", "unless", "only"))
    if len(fields.keys() & _MATCHERS) > 1:
        raise node.error("a rule has at most one of key, byte and class")

    columns: dict[str, Any] = {}
    flags_only: dict[str, Only] = {}
    for column, value in fields.items():
        if column == "key":
            characters = _names(spec, "character")
            columns["keys"] = tuple(
                item.one_of(characters, "control character") for item in value.one_or_more()
            )
        elif column == "class":
            columns["byte_class"] = value.one_of(get_args(ByteClass), "class")
        elif column in ("byte", "to"):
            columns[column] = _bytes(value, single=column == "byte" or action == "become")
        elif column in ("when", "unless"):
            flags = dict(_flag(item, spec) for item in value.items())
            columns[column] = tuple(flags)
            flags_only |= flags
        elif column == "signal":
            columns[column] = value.one_of(SIGNALS, "signal")
        elif column == "move":
            columns[column] = value.one_of(get_args(Move), "move")
    rule = Rule(cast("KeyAction", action), **columns)
    if action in _FIXED_KEYS and _FIXED_KEYS[action] not in rule.keys:
        raise node.error(f"the action {action} needs 'key: {_FIXED_KEYS[action]}'")
    if action in ("end_line", "end_file") and "ICANON" not in rule.when:
        raise node.error(f"the action {action} needs ICANON in 'when': only then are there lines")
    only = _only(fields["only"], spec) if "only" in fields else {}
    return Row(name, rule, only, flags_only, node.place)


def _names(spec: Spec, *kinds: str) -> list[str]:
    return [name for name, constant in spec.constants.items() if constant.kind in kinds]


def _bytes(node: Node, *, single: bool) -> bytes:
    data = node.byte_string()
    if single and len(data) != 1:
        raise node.error("expected exactly one byte")
    return data


def _flag(node: Node, spec: Spec) -> tuple[str, Only]:
    flags = _names(spec, "flag", "choice")
    if isinstance(node.value, str):
        return node.one_of(flags, "flag"), {}
    fields = node.fields(("flag", "only"))
    return fields["flag"].one_of(flags, "flag"), _only(fields["only"], spec)


def _only(node: Node, spec: Spec) -> Only:
    return {
        name: tuple(
            item.one_of(spec.behaviours[name].variants, f"variant of {name}")
            for item in picks.one_or_more()
        )
        for name, picks in node.fields((), spec.behaviours).items()
    }
