"""Reads what `stty -g` prints: GNU's list of numbers, and the BSDs' `gfmt1`."""

import re
from collections.abc import Iterator

from ttyspec.model import Spec
from ttyspec.settings.paste import Joined, Line
from ttyspec.settings.spellings import known_words
from ttyspec.settings.types import WORDS, Dump

#: The size of c_cc in Linux's own struct, which strace shows and Android's C library uses.
KERNEL_SLOTS = 19

_RUN = re.compile(r"(?:(?<![0-9A-Za-z])|(?<=\\[nrt]))[0-9a-fA-F]+:[0-9a-fA-F:]*")
_REST = re.compile(r"[0-9a-fA-F:]+(?![0-9A-Za-z])")
_WORD = "(?:0|[1-9a-f][0-9a-f]{0,15})"
_NUMBERS = re.compile(rf"{_WORD}(?::{_WORD}){{3}}(?::(?:0|[1-9a-f][0-9a-f]?))*", re.IGNORECASE)
_MOST_WRAPS = 8
_FEW_FIELDS = 6
# ^C and ^\ in their places, on Linux or a BSD, show that a line has lost only its end.
_USUAL_START = re.compile(r"(?:\w+:){4}(?:(?:\w+:){8})?3:1c:")

_GFMT = re.compile(r"gfmt1((?:: ?[a-z]{3,7}2?=[0-9a-f]{1,20})+)")
_LAST_GFMT_FIELD = "ospeed"


def read_numbers(lines: list[Line], spec: Spec) -> Iterator[Dump]:
    counts = {platform.constants["NCCS"] for platform in spec.platforms.values()} | {KERNEL_SLOTS}
    whole = {len(WORDS) + count for count in counts}
    used = 0  # lines before this one are the wrapped end of a dump
    for index, (number, text) in enumerate(lines):
        for match in _RUN.finditer(text) if index >= used else ():
            following = lines[index + 1 : index + _MOST_WRAPS] if match.end() == len(text) else []
            joins = _joins(match[0], following, max(whole))
            complete = [j for j in joins if j.count(":") + 1 in whole and _NUMBERS.fullmatch(j)]
            if complete:
                found = complete[-1]
            elif _USUAL_START.match(joins[-1]) or (
                match[0].count(":") < _FEW_FIELDS and text.startswith("...", match.end())
            ):
                found = joins[-1]
            else:
                continue
            if dump := _from_numbers(found, number, cut=not complete):
                used = index + joins.index(found) + 1
                yield dump


def _joins(start: str, following: list[Line], most_fields: int) -> list[str]:
    """`start`, then `start` with each further line that could be the rest of it."""
    joins = [start]
    for _, text in following:
        rest = _REST.match(text)
        if not rest or not (":" in rest[0] or joins[-1].endswith(":")):
            break
        if (joins[-1] + rest[0]).count(":") >= most_fields:
            break
        joins.append(joins[-1] + rest[0])
        if rest.end() < len(text):
            break
    return joins


def _from_numbers(text: str, line: int, *, cut: bool) -> Dump | None:
    if cut:  # its last number may be half of one
        text = text.rpartition(":")[0]
    if not _NUMBERS.fullmatch(text):
        return None
    numbers = [int(field, 16) for field in text.split(":")]
    words = dict(zip(WORDS, numbers, strict=False))
    return Dump("stty -g", line, words=words, slots=numbers[len(WORDS) :], slots_cut=cut)


def read_gfmt(lines: list[Line], spec: Spec) -> Iterator[Dump]:
    characters = known_words(spec, "character")
    flat = Joined(lines)
    for match in _GFMT.finditer(flat.text):
        fields = dict(field.strip().split("=") for field in match[1].split(":")[1:])
        last = next(reversed(fields))
        if last == _LAST_GFMT_FIELD:
            start = match.end() - len(fields[last])
            fields[last] = _last_rate(fields[last], start, flat, fields.get("ispeed"))
        elif not flat.text.startswith(":", match.end()):
            del fields[last]  # the paste may end in the middle of it
        if fields:
            yield _from_gfmt(fields, flat.line_at(match.start()), characters)


def _last_rate(digits: str, start: int, flat: Joined, input_rate: str | None) -> str:
    """The output speed, without what the next line happens to begin with."""
    lines = [flat.line_at(start + index) for index in range(len(digits))]
    rates = [digits[:end] for end in range(1, len(digits)) if lines[end] != lines[end - 1]]
    rates.append(digits)
    if input_rate in rates:
        return input_rate
    return "" if input_rate and input_rate.startswith(rates[0]) else rates[0]


def _from_gfmt(fields: dict[str, str], line: int, characters: dict[str, str]) -> Dump:
    dump = Dump("stty -g", line, systems={"darwin", "freebsd"})
    dump.words = {word: int(fields[word], 16) for word in WORDS if word in fields}
    for key, digits in fields.items():
        if key in characters and int(digits, 16) <= 0xFF:
            dump.cc[characters[key]] = int(digits, 16)
    dump.ispeed, dump.ospeed = (
        int(fields[key]) if fields.get(key, "").isdecimal() else None
        for key in ("ispeed", "ospeed")
    )
    if "erase" in fields and "intr" in fields and "erase2" not in fields:
        dump.passed_over.add("VERASE2")
    return dump
