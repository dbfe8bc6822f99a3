"""Types keys at each platform's reference, and gathers what happens."""

import shlex
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from ttyspec import model, reference
from ttyspec.engine.pty import Pty
from ttyspec.errors import UserError
from ttyspec.model import Spec
from ttyspec.model.types import Evidence, Platform
from ttyspec.settings.arguments import read_arguments
from ttyspec.settings.encode import to_termios
from ttyspec.settings.keys import MAX_KEYS, parse_keys
from ttyspec.settings.translation import translate
from ttyspec.settings.types import Settings

_READ_SIZE = 65536


@dataclass(frozen=True, slots=True)
class Outcome:
    screen: bytes
    reads: tuple[bytes, ...]  # what each read returned, until one would wait; b"" is a read of 0
    signals: tuple[str, ...]
    untyped: int = 0  # keys that the terminal had no room for


@dataclass(frozen=True, slots=True)
class Trial:
    platform: str
    evidence: Evidence  # for the platform's behaviours, from which the reference answers
    outcome: Outcome
    notes: tuple[str, ...] = ()  # settings that this platform lacks, ignores or does not keep


def try_keys(
    keys: str | bytes,
    settings: str | Sequence[str] | Settings = (),
    *,
    platforms: Iterable[str] | None = None,
    output: str | bytes = b"",
) -> list[Trial]:
    """On a new pty with `settings`, a program writes `output`, the keys are typed, and it reads.

    `settings` are stty's arguments, or settings that were read from a paste.
    """
    spec = model.load()
    typed, written = (parse_keys(x) if isinstance(x, str) else x for x in (keys, output))
    if max(len(typed), len(written)) > MAX_KEYS:
        raise UserError(f"more keys than the limit of {MAX_KEYS:,}")
    if isinstance(settings, str):
        settings = split_settings(settings)
    names = dict.fromkeys(spec.platforms if platforms is None else platforms)
    return [_trial(spec.platform(name), spec, settings, typed, written) for name in names]


def split_settings(text: str) -> list[str]:
    # A backslash stays, as in `quit ^\`.
    lexer = shlex.shlex(text, posix=True)
    lexer.whitespace_split, lexer.commenters, lexer.escape = True, "", ""
    try:
        return list(lexer)
    except ValueError:
        raise UserError(f"a quote is not closed in the settings: {text}") from None


def _trial(
    platform: Platform, spec: Spec, settings: Sequence[str] | Settings, typed: bytes, written: bytes
) -> Trial:
    asked = settings if isinstance(settings, Settings) else read_arguments(settings, platform, spec)
    translation = translate(replace(asked, platform=None), platform.name)
    notes = [*translation.lost, *translation.differences]
    module = reference.load(platform.name)
    pty: Pty = module.Pty()
    try:
        pty.tcsetattr(module.TCSANOW, to_termios(translation.settings, platform, spec))
    except OSError as error:
        notes.append(f"tcsetattr fails: {error.strerror}.")
    outcome = _play(pty, typed, written, canonical=translation.settings.flags.get("ICANON", True))
    return Trial(platform.name, platform.behaviour_evidence, outcome, tuple(notes))


def _play(pty: Pty, typed: bytes, written: bytes, *, canonical: bool) -> Outcome:
    writing = pty.start_write(written)
    screen = bytearray(_drained(pty))
    if not writing.done:
        writing.interrupt()
    signals: list[str] = []
    untyped = 0
    # One key at a time, as a person types: the screen shows each echo before a flush can take it.
    for index in range(len(typed)):
        try:
            accepted = pty.type(typed[index : index + 1])
        except OSError:
            accepted = 0
        if not accepted:
            untyped = len(typed) - index
            break
        screen += pty.screen()
        signals += pty.signals()
    reads = _read_all(pty, len(typed) + 1, canonical=canonical)
    return Outcome(bytes(screen + _drained(pty)), reads, (*signals, *pty.signals()), untyped)


def _drained(pty: Pty) -> bytes:
    return b"".join(iter(pty.screen, b""))


def _read_all(pty: Pty, most: int, *, canonical: bool) -> tuple[bytes, ...]:
    reads: list[bytes] = []
    for _ in range(most):
        call = pty.start_read(_READ_SIZE)
        while not call.done and (deadline := pty.deadline()) is not None:
            pty.advance(deadline - pty.now)
        try:
            reads.append(call.result())
        except InterruptedError:  # by DSUSP's signal; a program would read again
            continue
        except OSError:
            break
        if not reads[-1] and not canonical:  # and so would every further read
            break
    return tuple(reads)
