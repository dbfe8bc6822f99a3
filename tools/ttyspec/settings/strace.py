"""Reads the struct in strace's TCGETS and TCSETS lines, in each style that strace has had."""

import re
from collections.abc import Iterator

from ttyspec.model import Spec
from ttyspec.model.types import Word
from ttyspec.settings.literals import NUMBER, read_number, read_string
from ttyspec.settings.paste import Joined, Line
from ttyspec.settings.types import WORDS, Dump

# These patterns see the text without any white space, so a line may be wrapped anywhere.
_START = re.compile(r"c_iflags?=|\{B(?P<rate>\d{1,10}|OTHER)(?=-?opost)")
_BRIEF = re.compile(r"(-?)(opost|isig|icanon|echo)")
_CALL = re.compile(r"ioctl\((\d{1,9})\b")
_REQUEST = re.compile(r"TC[GS]ET[SA][WF]?2?|TIOC[GS]LCKTRMIOS")
_RESULT = re.compile(r"\}\)=(?:-1|\?)(E[A-Z]+)")
_COMMENT = re.compile(r"/\*[^*]{0,300}\*/")
_WORD = re.compile(r"c_([iocl]flag)s?=((?:[A-Z0-9_|<?]|(?<=0)x[0-9a-f]+)*)(,c_|,\.\.\.|\}|)")
_STRING = re.compile(r'c_cc=\\?"((?:\\{1,2}x[0-9a-f]{2}|\\[0-7]{1,3}|\\[a-wy-z])*)(\\?"[,}])?')
_NAMED_SLOT = re.compile(rf"\[(V[A-Z0-9]+)\]=({NUMBER})[,\]]")
_RATE = re.compile(r"c_([io]speed)=(\d{1,10})[,}]")
_LONGEST_CALL = 2000
_LONGEST_CALL_START = 250


def read_calls(lines: list[Line], spec: Spec) -> Iterator[Dump]:
    joined = Joined([Line(number, "".join(text.split())) for number, text in lines])
    text = joined.text
    starts = list(_START.finditer(text))
    for index, start in enumerate(starts):
        earliest = starts[index - 1].end() if index else 0
        latest = starts[index + 1].start() if index + 1 < len(starts) else len(text)
        before = text[max(earliest, start.start() - _LONGEST_CALL_START) : start.start()]
        rest = _COMMENT.sub("", text[start.start() : min(latest, start.start() + _LONGEST_CALL)])
        struct = "".join(rest.partition("}")[:2])
        dump = Dump("strace", joined.line_at(start.start()), systems={"linux"})
        if start["rate"]:
            _read_brief(dump, start["rate"], struct)
        elif "flag" in struct.partition(",")[2] or "ioctl(" in before:  # not a line of C
            _read_members(dump, struct, spec)
        _read_call(dump, before, rest[len(struct) - 1 :])
        if (dump.flags or dump.words) and not dump.call.endswith("LCKTRMIOS"):
            yield dump


def is_brief_struct(listing: Dump) -> bool:
    """Whether what looks like stty's output has only what old strace prints."""
    is_bare = not listing.cc and listing.ospeed is None
    return is_bare and all(_BRIEF.fullmatch(name.lower()) for name in listing.flags)


def _read_call(dump: Dump, before: str, after: str) -> None:
    call = before[max(before.rfind("ioctl("), 0) :]
    if descriptor := _CALL.match(call):
        dump.descriptor = int(descriptor[1])
    dump.call = "".join(_REQUEST.findall(call)[-1:])
    if failure := _RESULT.match(after):
        dump.failed = True
        dump.notes.append(f"The call failed with {failure[1]}: this is what it asked for.")


def _read_brief(dump: Dump, rate: str, struct: str) -> None:
    if rate.isdecimal():
        dump.ispeed = dump.ospeed = int(rate)
    dump.flags = {word.upper(): not minus for minus, word in _BRIEF.findall(struct)}


def _read_members(dump: Dump, struct: str, spec: Spec) -> None:
    for word in WORDS:
        match = _WORD.match(struct, max(struct.find(f"c_{word}"), 0))
        if match and match[1] == word:
            _read_word(dump, word, match[2].split("|"), spec, is_whole=bool(match[3]))
    if string := _STRING.search(struct):
        dump.slots, dump.slots_cut = read_string(string[1]), not string[2]
    for name, digits in _NAMED_SLOT.findall(struct):
        value = read_number(digits)
        if name in spec.constants and value is not None and value <= 0xFF:
            dump.cc[name] = value
    # As in the kernel, the members count only where c_cflag names no speed.
    members = {member: int(digits) for member, digits in _RATE.findall(struct)}
    if dump.ospeed is None:
        dump.ospeed = members.get("ospeed")
    if dump.ispeed is None:
        has_own = "<<" in struct or dump.cflag_has_speed
        dump.ispeed = members.get("ispeed") if has_own or "cflag" not in dump.words else dump.ospeed


def _read_word(dump: Dump, word: Word, terms: list[str], spec: Spec, *, is_whole: bool) -> None:
    if not is_whole:
        dump.notes.append(f"c_{word} is cut short or damaged, so nothing in it is called off.")
    bits = 0
    for term in terms if is_whole else terms[:-1]:
        name, shifted, _ = term.partition("<<")
        constant = spec.constants.get(name)
        if re.fullmatch(r"B(\d{1,10}|OTHER|\?+)", name):
            dump.cflag_has_speed = False
            if name[1:].isdecimal():
                setattr(dump, "ispeed" if shifted else "ospeed", int(name[1:]))
        elif (number := read_number(name)) is not None:
            bits |= number << spec.platforms["linux"].constants["IBSHIFT"] if shifted else number
        elif constant and constant.word == word and constant.kind != "mask":
            dump.flags[constant.alias_of or name] = True
        elif name:
            dump.notes.append(f"{name[:40]} is not a flag of c_{word}, so it is left out.")
            is_whole = False  # it may be a damaged name of a flag that would be called off
    if is_whole:
        dump.words[word] = bits
