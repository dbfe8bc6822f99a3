"""Recordings: scenarios with the result that each step had (docs/replay-and-fuzz.md)."""

import gzip
import io
import json
import zlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path

from ttyspec.errors import UserError, suggestion
from ttyspec.files import decode, read_bytes, write_whole
from ttyspec.model.case_settings import fault_in, parse_settings
from ttyspec.model.expected import OK, Errno, Value
from ttyspec.model.types import Constant
from ttyspec_conformance.wire import MAX_BYTES, quote

FORMAT = 1
MAX_FILE_BYTES = 64 << 20  # before and after decompression
MAX_LINE_CHARACTERS = 4 << 20

_GZIP_MARK = b"\x1f\x8b"
_WHEN = ("TCSANOW", "TCSADRAIN", "TCSAFLUSH")
_QUEUES = ("TCIFLUSH", "TCOFLUSH", "TCIOFLUSH")
_FLOW_ACTIONS = ("TCOOFF", "TCOON", "TCIOFF", "TCION")

# Operation: what its `arg` and its `got` hold.
_OPERATIONS: dict[str, tuple[str | None, str | None]] = {
    "set": ("settings", None),
    "get": (None, "setting names"),
    "type": ("bytes", "count"),
    "write": ("bytes", "count"),
    "read": ("size", "bytes"),
    "screen": (None, "output"),
    "signals": (None, "names"),
    "tcflush": ("queue", None),
    "tcflow": ("flow", None),
    "fionread": (None, "count"),
    "readable": (None, "boolean"),
}


@dataclass(frozen=True, slots=True)
class Step:
    op: str
    arg: bytes | int | str | None = None
    when: str = "TCSANOW"


@dataclass(frozen=True, slots=True)
class Scenario:
    id: str
    steps: tuple[Step, ...]
    results: tuple[Value, ...]  # one for each step


@dataclass(frozen=True, slots=True)
class Recording:
    platform: str | None  # the one that its header names
    scenarios: tuple[Scenario, ...]


class _Malformed(Exception):
    """What is wrong with one line."""


def read_recording(path: Path, constants: Mapping[str, Constant]) -> Recording:
    platform = None
    scenarios = []
    # Not splitlines, which would also split at the byte 0x85 inside a string.
    for number, line in enumerate(io.StringIO(_text(path)), 1):
        if not line.strip():
            continue
        try:
            entry = _object(line)
            if "format" in entry:
                platform = _header(entry)
            if "format" not in entry or "steps" in entry:
                scenarios.append(_scenario(entry, constants))
        except _Malformed as error:
            raise UserError(f"{path}:{number}: {error}") from None
    if not scenarios:
        raise UserError(f"{path}: holds no scenario")
    return Recording(platform, tuple(scenarios))


def write_recording(path: Path, header: Mapping[str, str], scenarios: Iterable[Scenario]) -> None:
    entries = [{"format": FORMAT, **header}, *map(_scenario_entry, scenarios)]
    data = "".join(json.dumps(entry, separators=(",", ":")) + "\n" for entry in entries).encode()
    write_whole(path, gzip.compress(data, mtime=0) if path.suffix == ".gz" else data)


def _text(path: Path) -> str:
    data = read_bytes(path, MAX_FILE_BYTES)
    if data.startswith(_GZIP_MARK):
        try:
            data = gzip.GzipFile(fileobj=io.BytesIO(data)).read(MAX_FILE_BYTES + 1)
        except (OSError, EOFError, zlib.error) as error:
            raise UserError(f"{path}: damaged gzip data: {error}") from None
        if len(data) > MAX_FILE_BYTES:
            raise UserError(f"{path}: unpacks to over the limit of {MAX_FILE_BYTES:,} bytes")
    # A guessed code page would turn one recorded byte into another.
    return decode(data, path, legacy=False)


def _object(line: str) -> dict[str, object]:
    if len(line) > MAX_LINE_CHARACTERS:
        raise _Malformed(f"longer than the limit of {MAX_LINE_CHARACTERS:,} characters")
    try:
        entry = json.loads(line)
    except json.JSONDecodeError as error:
        raise _Malformed(
            f"not JSON at column {error.pos + 1} ({error.msg}); "
            "a recording has one whole JSON object on each line"
        ) from None
    except (RecursionError, ValueError):
        raise _Malformed("nested too deeply, or with too long a number, for a scenario") from None
    if not isinstance(entry, dict):
        raise _Malformed("expected a JSON object with 'id' and 'steps'")
    return entry


def _header(entry: dict[str, object]) -> str | None:
    if entry["format"] != FORMAT:
        found = quote(json.dumps(entry["format"]))
        raise _Malformed(f"format {found}, but this ttyspec reads format {FORMAT}")
    platform = entry.get("platform")
    if platform is not None and not isinstance(platform, str):
        raise _Malformed("'platform' must be a name")
    return platform


def _scenario(entry: dict[str, object], constants: Mapping[str, Constant]) -> Scenario:
    name, entries = entry.get("id"), entry.get("steps")
    if not isinstance(name, str) or not isinstance(entries, list) or not entries:
        raise _Malformed("a scenario needs 'id', a string, and 'steps', a list of at least one")
    pairs = []
    for number, step in enumerate(entries, 1):
        try:
            pairs.append(_step(step, constants))
        except _Malformed as error:
            raise _Malformed(f"{quote(name)}, step {number}: {error}") from None
    steps, results = zip(*pairs, strict=True)
    return Scenario(name, steps, results)


def _step(entry: object, constants: Mapping[str, Constant]) -> tuple[Step, Value]:
    if not isinstance(entry, dict) or "op" not in entry:
        raise _Malformed("expected an object with 'op'")
    op = _one_of(entry["op"], _OPERATIONS, "op")
    arg_kind, got_kind = _OPERATIONS[op]
    failed = "errno" in entry
    needed = {"arg": arg_kind, "got": None if failed else got_kind}
    for key in entry:
        if not needed.get(key) and key not in ("op", "errno") and (op, key) != ("set", "when"):
            raise _Malformed(f"unexpected '{quote(key)}' in this {op} step")
    for key, kind in needed.items():
        if kind and key not in entry:
            raise _Malformed(f"{op} needs '{key}'" + (" or 'errno'" if key == "got" else ""))
    arg = _argument(entry["arg"], arg_kind, constants) if arg_kind else None
    step = Step(op, arg, _one_of(entry.get("when", "TCSANOW"), _WHEN, "when"))
    if not failed:
        return step, _result(entry["got"], got_kind, constants) if got_kind else OK
    if not isinstance(entry["errno"], str) or not entry["errno"].isalnum():
        raise _Malformed("'errno' must be a name, such as EAGAIN")
    return step, Errno(entry["errno"])


def _argument(value: object, kind: str, constants: Mapping[str, Constant]) -> bytes | int | str:
    if kind in ("queue", "flow"):
        return _one_of(value, _QUEUES if kind == "queue" else _FLOW_ACTIONS, "arg")
    if kind == "settings":
        return _settings(value, constants)
    data = _count(value, "arg") if kind == "size" else _bytes(value, "arg")
    if (data if isinstance(data, int) else len(data)) > MAX_BYTES:
        raise _Malformed(f"'arg' is over the limit of {MAX_BYTES:,} bytes")
    return data


def _result(value: object, kind: str, constants: Mapping[str, Constant]) -> Value:
    if kind in ("bytes", "output"):
        return _bytes(value, "got")
    if kind == "count":
        return _count(value, "got")
    if kind == "boolean":
        if not isinstance(value, bool):
            raise _Malformed("'got' must be true or false")
        return value
    if not isinstance(value, list) or not all(isinstance(word, str) for word in value):
        raise _Malformed("'got' must be a list of names")
    if kind == "setting names":
        _settings(" ".join(value), constants)
    return sorted(set(value))


def _settings(value: object, constants: Mapping[str, Constant]) -> str:
    if not isinstance(value, str):
        raise _Malformed('expected settings, such as "-ECHO VMIN=1"')
    for setting in parse_settings(value):
        if setting.name not in constants or constants[setting.name].kind == "mask":
            hint = suggestion(setting.name, constants)
            raise _Malformed(f"'{quote(setting.name)}' is no flag or control character{hint}")
        if fault := fault_in(setting, constants):
            raise _Malformed(fault)
    return value


def _one_of(value: object, known: Iterable[str], key: str) -> str:
    if not isinstance(value, str) or value not in known:
        raise _Malformed(f"'{key}' is {quote(json.dumps(value))}; use one of {', '.join(known)}")
    return value


def _count(value: object, key: str) -> int:
    if type(value) is not int or value < 0:
        raise _Malformed(f"'{key}' must be a whole number, 0 or more")
    return value


def _bytes(value: object, key: str) -> bytes:
    if not isinstance(value, str):
        raise _Malformed(f"'{key}' must be a string")
    try:
        return value.encode("latin-1")
    except UnicodeEncodeError as error:
        raise _Malformed(
            f"'{key}' has U+{ord(value[error.start]):04X}, but one character is one byte"
        ) from None


def _scenario_entry(scenario: Scenario) -> dict[str, object]:
    steps = [_step_entry(*pair) for pair in zip(scenario.steps, scenario.results, strict=True)]
    return {"id": scenario.id, "steps": steps}


def _step_entry(step: Step, result: Value) -> dict[str, object]:
    entry: dict[str, object] = {"op": step.op}
    if step.arg is not None:
        entry["arg"] = step.arg
    if step.when != "TCSANOW":
        entry["when"] = step.when
    if isinstance(result, Errno):
        entry["errno"] = result.name
    elif result != OK:
        entry["got"] = result
    return {k: v.decode("latin-1") if isinstance(v, bytes) else v for k, v in entry.items()}
