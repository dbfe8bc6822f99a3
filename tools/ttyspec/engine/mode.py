"""Settings compiled into tables, so that no rule is consulted twice for the same byte."""

import functools
import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ttyspec.engine import characters as chars
from ttyspec.engine.characters import MARK, NEWLINE, TAB
from ttyspec.engine.rules import Dialect, Move, Rule
from ttyspec.engine.struct import Termios

_CLASSES = {"control": chars.CONTROL, "continuation": chars.CONTINUATION}
_PASSING_ACTIONS = ("resume", "discard_and_go_on")
_FINISHERS = ("end_line", "end_file")
_LONG_ECHOES = ("erase_word", "kill", "reprint")
# Keys that can hold back, discard or overwrite the echo of earlier keys in the same write.
_HAZARDS = ("signal", "signal_keeping_output", "stop", "toggle", "discard", "quote", *_LONG_ECHOES)

# The kinds of typed byte. Runs of the first kind are handled in bulk.
ORDINARY, SPECIAL = 0, 1


class Plan(NamedTuple):
    """What typing one byte does."""

    first: tuple[str, ...]  # the actions that pass the byte on
    action: str
    byte: int  # after mapping
    mapped: bool  # by ICRNL or INLCR
    signal: str


class Shape(NamedTuple):
    """What output processing makes of one byte."""

    sent: bytes | None  # None is spaces up to the next tab stop
    move: Move
    skip_at_margin: bool


# A rule whose flags hold, with the bytes that it matches; None is every byte.
_Active = tuple[tuple[Rule, bytes | None], ...]


class Mode:
    """One set of settings. It never changes, so ptys with equal settings share it."""

    def __init__(self, dialect: Dialect, attrs: Termios) -> None:
        does = self._does = dialect.does
        flags = self.flags = dialect.flags_of(attrs)
        self.keys = dialect.keys_of(attrs)
        self.minimum = dialect.slot(attrs, "VMIN")
        self.timeout = dialect.slot(attrs, "VTIME") / 10
        self.erase_byte = dialect.slot(attrs, "VERASE")
        # Bytes in a backlog are compared with these as they are, even with a disabled key's value.
        waiting = {dialect.slot(attrs, "VSTOP"): "stop", dialect.slot(attrs, "VSTART"): "start"}
        self.waiting_flow_keys = waiting if "IXON" in flags else {}

        external = "EXTPROC" in flags and does["extproc_input"] != "unaffected"
        self.unbuffered = external and does["extproc_input"] == "unbuffered"
        self.canonical = "ICANON" in flags and not self.unbuffered
        self.echo = "ECHO" in flags and not external
        self.echonl = "ECHONL" in flags and not external
        self.opost = "OPOST" in flags
        self.pauses_without_carrier = not flags.isdisjoint(("CCAR_OFLOW", "MDMBUF"))
        self.doubles_mark = flags & {"PARMRK", "ISTRIP"} == {"PARMRK"} and (
            does["parmrk_doubling"] == "always"
            or (does["parmrk_doubling"] != "never" and not {"IGNBRK", "IGNPAR"} <= flags)
        )
        self.resumes_after_key = (
            "IXANY" in flags and does["ixany"] in ("after_kept_keys", "after_every_key")
        ) or (
            does["start_equals_stop"] == "toggles_and_every_key_starts"
            and self.keys.get("VSTART") == self.keys.get("VSTOP")
        )

        self.typed_keys = self.keys
        if does["high_control_characters"] == "typed_as_data":
            self.typed_keys = {name: byte for name, byte in self.keys.items() if byte < 0x80}
        self._key_rules = self._active(dialect.keys, self.typed_keys)
        self.plans = _plans(self._key_rules)
        # A byte that the table hands straight to the queue leaves a pending LNEXT alone.
        self.bypassed = external or self.quoted_plan(0).action == "bypass"
        self.shapes = _shapes(self._active(dialect.output, {}) if self.opost else None)

        finishers = [rule for rule in dialect.delimiters if rule.do in _FINISHERS]
        self.line_ends = self._delimiters(finishers, self.typed_keys)
        self.read_stops = self._read_stops(dialect.delimiters)
        self.find_read_stop = _finder(self.read_stops).search
        self.reads_to_newline = self.read_stops.get(NEWLINE) == "end_line"
        self.other_read_stops = len(self.read_stops) > 1
        most = dialect.figure("large_min", "most")
        self.reads_everything = not (
            self.read_stops or "ICANON" in flags or 0 < most < self.minimum
        )

        self._compile_input_runs()
        self._compile_output_runs()

    def quoted_plan(self, byte: int, *, strip: bool = True) -> Plan:
        """The plan for a byte that LNEXT quoted: only the rules for every byte apply."""
        rules = (pair for pair in self._key_rules if pair[1] is None)
        return _plan(byte, [pair for pair in rules if strip or pair[0].do != "strip"])

    def unstripped_plan(self, byte: int) -> Plan:
        """The plan for a byte that is retyped, and has been through ISTRIP or missed it."""
        return _plan(byte, [pair for pair in self._key_rules if pair[0].do != "strip"])

    def shows(self, byte: int, quoted: bool = False, ends_line: bool = False) -> bool:
        """Whether a byte is echoed at all."""
        if self.echo or not self.echonl:
            return self.echo
        if self._does["echonl"] == "canonical_only":
            return byte == NEWLINE and ends_line
        return (byte == NEWLINE and not quoted) != (self._does["echonl"] == "inverted")

    def is_control(self, byte: int, quoted: bool) -> bool:
        """Whether a queued byte counts as a control character: two columns or none."""
        if byte == TAB:
            return quoted and self._does["quoted_tab_echo"] == "caret"
        if byte == NEWLINE:
            return quoted or self._does["noncanonical_newline_echo"] == "caret"
        return byte in chars.CONTROL

    def _active(self, rules: Iterable[Rule], keys: dict[str, int]) -> _Active:
        return tuple(
            (rule, matched)
            for rule in rules
            if self.flags.issuperset(rule.when) and self.flags.isdisjoint(rule.unless)
            if (matched := _matched(rule, keys)) != b""
        )

    def _delimiters(self, rules: Sequence[Rule], keys: dict[str, int]) -> dict[int, str]:
        active = reversed(self._active(rules, keys))
        return {byte: rule.do for rule, matched in active for byte in matched or chars.ALL}

    def _read_stops(self, rules: Sequence[Rule]) -> dict[int, str]:
        # Where lines end as they are typed, the queue marks every end but a newline.
        if self._does["line_ends"] == "when_typed" or not self.canonical:
            rules = [rule for rule in rules if rule.do not in _FINISHERS]
            newline = {NEWLINE: "end_line"} if self.canonical else {}
            return newline | self._delimiters(rules, self.keys)
        return self._delimiters(rules, self.keys)

    def _compile_input_runs(self) -> None:
        """Find the bytes that do nothing but join the queue, and show as one column each."""
        self.runs_show = self.shows(chars.SPACE)
        self.mapping = bytes(plan.byte for plan in self.plans)
        self.kinds = bytes(ORDINARY if self._is_ordinary(plan) else SPECIAL for plan in self.plans)
        # A printed erasure is as long as its character, and that can be most of a line.
        hazards = (*_HAZARDS, "erase") if "ECHOPRT" in self.flags else _HAZARDS
        self.hazards = bytes(
            plan.action in hazards or "discard_and_go_on" in plan.first for plan in self.plans
        )
        self.transparent = (
            not (self.canonical or self.runs_show or SPECIAL in self.kinds)
            and self.mapping == chars.ALL
        )
        processing = self._does["echo_processing"]
        self.runs_move = self.opost or processing == "motion_keys_only"
        self.zero_width = b""
        if processing != "motion_keys_only":
            self.zero_width = bytes(b for b in chars.CONTINUATION if self.shapes[b].move == "stay")
        self.keystrokes = bytes(
            self.runs_show
            and self.runs_move
            and self.kinds[byte] == ORDINARY
            and self.mapping[byte] == byte
            and byte != NEWLINE
            and byte not in self.zero_width
            for byte in chars.ALL
        )

    def _is_ordinary(self, plan: Plan) -> bool:
        byte = plan.byte
        if "discard_and_go_on" in plan.first:
            return False
        if plan.action == "bypass":
            return not self.runs_show and not self.canonical
        if plan.action != "data" or (byte == MARK and (self.doubles_mark or self.runs_show)):
            return False
        if byte == NEWLINE and self.canonical:
            return (
                self.line_ends.get(byte) == "end_line"
                and self.shows(byte, ends_line=True) == self.runs_show
                and (not self.runs_show or self.shapes[byte][1:] == ("home", False))
                and self.shapes[byte].sent is not None
            )
        if self.canonical and byte in self.line_ends:
            return False
        if not self.runs_show:
            return not self.shows(byte)
        sent, move, skips = self.shapes[byte]
        return (
            byte not in chars.CONTROL
            and sent == chars.ALL[byte : byte + 1]
            and not skips
            and (move == "right" or (move == "stay" and byte in chars.CONTINUATION))
        )

    def _compile_output_runs(self) -> None:
        """Find the bytes that output processing leaves alone."""
        changed = bytes(
            byte
            for byte, (sent, _, skips) in enumerate(self.shapes)
            if skips or sent != chars.ALL[byte : byte + 1]
        )
        self.newline = self.shapes[NEWLINE].sent or b""
        # These are never sent together with their neighbours.
        self.sent_alone = bytes(
            byte
            for byte, shape in enumerate(self.shapes)
            if shape.sent != chars.ALL[byte : byte + 1]
            or byte == TAB
            or ("OLCUC" in self.flags and byte not in chars.CONTROL)
        )
        special = changed + self.sent_alone if self.opost else b""
        self.output_kinds = bytes(
            SPECIAL if shape.move != "right" or byte in special else ORDINARY
            for byte, shape in enumerate(self.shapes)
        )
        # Then only the last line of a write decides the column, and no other needs a look.
        self.lines_pass_whole = (
            self.shapes[NEWLINE][1:] == ("home", False)
            and len(self.newline) <= 2
            and changed in (b"", b"\n")
        )


@functools.lru_cache(maxsize=256)
def _compile(dialect: Dialect, words: tuple[int, int, int, int], cc: bytes) -> Mode:
    return Mode(dialect, type(dialect.libc.fresh())(*words, cc))


def compile_mode(dialect: Dialect, attrs: Termios) -> Mode:
    return _compile(dialect, (attrs.iflag, attrs.oflag, attrs.cflag, attrs.lflag), bytes(attrs.cc))


def _matched(rule: Rule, keys: dict[str, int]) -> bytes | None:
    if rule.keys:
        first, *others = (keys.get(name) for name in rule.keys)
        agree = all(other == first for other in others)
        return bytes([first]) if first is not None and agree else b""
    return _CLASSES[rule.byte_class] if rule.byte_class else rule.byte


@functools.lru_cache(maxsize=64)
def _plans(rules: _Active) -> tuple[Plan, ...]:
    return tuple(_plan(byte, rules) for byte in chars.ALL)


def _plan(byte: int, rules: Iterable[tuple[Rule, bytes | None]]) -> Plan:
    first: tuple[str, ...] = ()
    mapped = False
    for rule, matched in rules:
        if matched is not None and (byte not in matched or (mapped and rule.byte)):
            continue
        if rule.do == "strip":
            byte &= 0x7F
        elif rule.do == "lower":
            byte = chars.LOWER[byte]
        elif rule.do == "become" and rule.to:
            byte, mapped = rule.to[0], True
        elif rule.do in _PASSING_ACTIONS:
            first += (rule.do,)
        else:
            return Plan(first, rule.do, byte, mapped, rule.signal)
    return Plan(first, "data", byte, mapped, "")


@functools.lru_cache(maxsize=64)
def _shapes(rules: _Active | None) -> tuple[Shape, ...]:
    return tuple(_shape(byte, rules or ()) for byte in chars.ALL)


def _shape(byte: int, rules: _Active) -> Shape:
    skips = False
    for rule, matched in rules:
        if matched is not None and byte not in matched:
            continue
        if rule.do == "skip_at_margin":
            skips = True
        elif rule.do == "upper":
            byte = chars.UPPER[byte]
        elif rule.do == "expand":
            return Shape(None, "tab", skips)
        else:
            return Shape(bytes([byte]) if rule.to is None else rule.to, rule.move, skips)
    return Shape(bytes([byte]), "right", skips)


def _finder(wanted: Iterable[int]) -> re.Pattern[bytes]:
    listed = re.escape(bytes(sorted(wanted)))
    return re.compile(b"[" + listed + b"]" if listed else b"(?!)")
