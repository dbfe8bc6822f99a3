"""A difference in words: as a transcript to read, or as a case to paste."""

import itertools
import re
from collections.abc import Sequence

from ttyspec.display import escape_bytes, printable, show_bytes
from ttyspec.model.expected import OK, Errno, Value, describe
from ttyspec_conformance.playback import Difference, NoResult
from ttyspec_conformance.recording import Step
from ttyspec_conformance.stepper import step_text

_STEPS_SHOWN = 30
_LONGEST_SHOWN = 160
_BYTES_AROUND = 24
_LONG_RUN = re.compile(rb"(.{1,8}?)\1{16,}", re.DOTALL)  # such as the echo of a long erasure


def transcript(difference: Difference) -> list[str]:
    """The steps that agreed, and then the one that did not."""
    scenario, last = difference.scenario, difference.index
    first = max(last - _STEPS_SHOWN, 0)
    lines = [f"      ({first} earlier steps agreed)"] if first else []
    for index in range(first, last + 1):
        step, result = scenario.steps[index], scenario.results[index]
        action = _brief(step_text(step.op, step.arg, when=step.when))
        is_plain = index == last or result == _usual_result(step)
        outcome = "" if is_plain else f" -> {_brief(describe(result))}"
        lines.append(f"{index + 1:4}  {action}{outcome}")
    recorded, observed = _contrast(scenario.results[last], difference.observed)
    lines += [f"        recorded: {recorded}", f"        observed: {observed}"]
    return [printable(line) for line in lines]


def as_case(difference: Difference, name: str, covers: Sequence[str], platform: str) -> list[str]:
    """An entry for a case file's `cases`, which expects what the system did."""
    scenario, last = difference.scenario, difference.index
    step, predicted, observed = scenario.steps[last], scenario.results[last], difference.observed
    lines = [
        f"  - id: {name}",
        f"    title: The result of {step.op} is not the {platform} reference's",
        f"    covers: [{', '.join(covers)}]",
        "    steps:",
        *(f"      - {_case_step(scenario.steps[i], scenario.results[i])}" for i in range(last)),
    ]
    if isinstance(observed, NoResult):
        lines += [f"      # No result here: {observed}", f"      - {_case_step(step, predicted)}"]
    else:
        if step.op == "get" and isinstance(predicted, list) and isinstance(observed, list):
            observed = [*map(str, observed), *(f"-{w}" for w in predicted if w not in observed)]
        reference_gives = _contrast(predicted, difference.observed)[0]
        lines.append(f"      # The reference gives {reference_gives}")
        lines.append(f"      - {_case_step(step, observed)}")
    return [printable(line) for line in lines]


def _usual_result(step: Step) -> Value:
    return len(step.arg) if isinstance(step.arg, bytes) else OK


def _brief(text: str) -> str:
    return text if len(text) <= _LONGEST_SHOWN else f"{text[:_LONGEST_SHOWN]}..."


def _contrast(one: Value, other: Value) -> tuple[str, str]:
    """Both values, cut down to where they part if they are long."""
    texts = describe(one), describe(other)
    if max(map(len, texts)) <= _LONGEST_SHOWN:
        return texts
    if isinstance(one, bytes) and isinstance(other, bytes):
        shared = itertools.takewhile(bool, map(int.__eq__, one, other))
        start = max(sum(shared) - _BYTES_AROUND, 0)
        return _excerpt(one, start), _excerpt(other, start)
    if isinstance(one, list) and isinstance(other, list):
        return _only_in(one, other), _only_in(other, one)
    return _brief(texts[0]), texts[1] if isinstance(other, NoResult) else _brief(texts[1])


def _excerpt(data: bytes, start: int) -> str:
    piece = data[start : start + 2 * _BYTES_AROUND]
    return f"{len(data):,} bytes; from byte {start:,}: {show_bytes(piece)}"


def _only_in(words: Sequence[object], others: Sequence[object]) -> str:
    own = [str(word) for word in words if word not in others]
    return f"the shared words and {' '.join(own)}" if own else "the shared words alone"


def _case_step(step: Step, result: Value) -> str:
    if step.op == "get" and isinstance(result, list):
        return f"get: {' '.join(map(str, result))}"
    if step.arg is None:
        return f"{step.op}: {_yaml(result)}"
    if step.op == "read":
        fields = {"read": _yaml(result), "size": None if step.arg == 8192 else str(step.arg)}
    else:
        fields = {
            step.op: _yaml(step.arg),
            "when": None if step.when == "TCSANOW" else step.when,
            "result": None if result == _usual_result(step) else _yaml(result),
        }
    pairs = [f"{key}: {value}" for key, value in fields.items() if value is not None]
    return pairs[0] if len(pairs) == 1 else f"{{{', '.join(pairs)}}}"


def _yaml(value: Value) -> str:
    if isinstance(value, Errno):
        return f"{{errno: {value.name}}}"
    if not isinstance(value, bytes):
        return describe(value)
    pieces = []
    position = 0
    for run in _LONG_RUN.finditer(value):
        pieces.append(f'"{escape_bytes(value[position : run.start()])}"')
        pieces.append(f'{{repeat: "{escape_bytes(run[1])}", times: {len(run[0]) // len(run[1])}}}')
        position = run.end()
    pieces = [piece for piece in (*pieces, f'"{escape_bytes(value[position:])}"') if piece != '""']
    if len(pieces) == 1 and pieces[0].startswith('"'):
        return pieces[0]
    return f"[{', '.join(pieces)}]" if pieces else '""'
