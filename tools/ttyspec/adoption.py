"""Works out which of a platform's picks a run contradicts, and rewrites them in its file."""

from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

from ttyspec.files import read_text
from ttyspec.model import Spec
from ttyspec.model.source import MAX_FILE_BYTES, parse, parse_integer
from ttyspec.model.types import Platform
from ttyspec.results import CaseResult, Results

_Entry = tuple[str, str]  # a section of the platform file, and a key in it


@dataclass(frozen=True)
class Proposal:
    old_text: str
    new_text: str
    notes: list[str]


def propose(spec: Spec, platform: Platform, results: Results) -> Proposal:
    asked: dict[_Entry, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    notes = []
    for case in results.cases:
        if case.passed or case.outcome == "skip":
            continue
        changes = _changes_that_explain(spec, case)
        for entry, value in changes.items():
            asked[entry][value].append(case.id)
        if not changes:
            seen = f"observed {case.failure.observed}" if case.failure else case.message
            notes.append(f"{case.id}: no known variant explains it, so it needs a person ({seen})")

    text = old_text = read_text(Path(platform.place.file), MAX_FILE_BYTES)
    for (section, key), values in asked.items():
        if len(values) > 1:
            sides = "; ".join(f"{value} in {', '.join(ids)}" for value, ids in values.items())
            notes.append(f"{key}: left alone, because the cases disagree: {sides}")
            continue
        [(value, ids)] = values.items()
        text = _with_entry(text, section, key, value)
        notes.append(f"{key}: {value} explains {', '.join(ids)}")
        if relying := [case.id for case in results.cases if case.passed and key in case.variants]:
            notes.append(f"  check again, as they passed with the old pick: {', '.join(relying)}")
    return Proposal(old_text, text, notes)


def _changes_that_explain(spec: Spec, case: CaseResult) -> dict[_Entry, str]:
    """Only names that the spec knows are returned: a result file must not write free text."""
    if case.failure is None:
        return {}
    group, _, name = case.id.partition(".")
    observed = case.failure.observed
    if group == "constant" and name in spec.constants:
        number = parse_integer(observed)
        if number is None and observed != "absent":
            return {}
        return {("constants", name): "null" if number is None else hex(number)}
    if group == "function" and name in spec.functions:
        return {("functions", name): "null" if observed == "absent" else "true"}
    changes = {}
    for key, pick in case.failure.explained_by.items():
        if key in spec.behaviours and pick in spec.behaviours[key].variants:
            changes["behaviours", key] = pick
        elif key in spec.constants and pick in ("works", "ignored"):
            changes["status", key] = pick
        else:
            return {}
    return changes


def _with_entry(text: str, section: str, key: str, value: str) -> str:
    """`text` with one entry set. Every other line, comments included, stays as it is."""
    lines = text.splitlines()
    found = parse(text, "the platform file").mapping().get(section)
    if found is None:
        return "\n".join([*lines, "", f"{section}:", f"  {key}: {value}", ""])
    entries = found.mapping()
    heading = found.place.line - 1
    if "{" in lines[heading]:
        return _with_entry(_as_block(lines, heading), section, key, value)
    first = lines[min(node.place.line for node in entries.values()) - 1]
    entry = f"{first[: len(first) - len(first.lstrip())]}{key}: {value}"
    if key in entries:
        lines[entries[key].place.line - 1] = entry
    else:
        lines.insert(heading + 1, entry)
    return "\n".join([*lines, ""])


def _as_block(lines: list[str], start: int) -> str:
    """The file with the `section: {a: b, ...}` at `start` written one entry a line."""
    end = next(n for n in range(start, len(lines)) if "}" in lines[n]) + 1
    [(section, node)] = parse("\n".join(lines[start:end]), "the platform file").mapping().items()
    block = [f"{section}:"]
    for key, entry in node.mapping().items():
        words = [f'"{n.value}"' if n.quoted else str(n.value) for n in entry.one_or_more()]
        block.append(f"  {key}: {words[0] if len(words) == 1 else '[' + ', '.join(words) + ']'}")
    return "\n".join([*lines[:start], *(block if len(block) > 1 else []), *lines[end:], ""])
