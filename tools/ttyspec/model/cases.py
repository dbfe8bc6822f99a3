"""Cases: what to do to a terminal, and what each platform must answer."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from ttyspec.errors import suggestion
from ttyspec.model.expected import ANYTHING, Expected, Value, keys_of, resolve
from ttyspec.model.source import Node, Place, load_document
from ttyspec.model.step_values import ValueReader
from ttyspec.model.steps import AGENT_STEPS, JOB_CALLS, KEYBOARD_STEPS, STEPS, Step
from ttyspec.model.types import Platform

if TYPE_CHECKING:
    from ttyspec.model import Spec

PTY_STATES = ("controlling", "detached", "unopened", "locked")
MAX_STEPS = 500

_ID = re.compile(r"[a-z][a-z0-9-]*\.[a-z0-9][a-z0-9-]*")
_AREA = re.compile(r"[a-z][a-z0-9-]*")
_RESERVED_GROUPS = ("constant", "function", "layout")  # the ids of the header checks


@dataclass(frozen=True, slots=True)
class Case:
    id: str
    title: str
    area: str
    covers: tuple[str, ...]
    posix: bool  # POSIX requires the result; otherwise only a platform does
    pty: str
    needs: tuple[str, ...]  # the constants and functions that its steps use
    only: Mapping[str, tuple[str, ...]]  # the variants or statuses that it makes sense for
    links: tuple[str, ...]
    steps: tuple[Step, ...]
    place: Place

    @property
    def at_keyboard(self) -> bool:
        return self.steps[0].op in KEYBOARD_STEPS

    @property
    def keys(self) -> tuple[str, ...]:
        """The behaviours and names that its results depend on."""
        return tuple(dict.fromkeys(key for step in self.steps for key in keys_of(step.expected)))

    def applies_to(self, platform: Platform) -> bool:
        return all(platform.status(name) != "absent" for name in self.needs) and all(
            set(picks_of(platform, key)) <= set(variants) for key, variants in self.only.items()
        )


def picks_of(platform: Platform, key: str) -> tuple[str, ...]:
    """The variants that a platform allows for a behaviour, or its status for a name."""
    return platform.behaviours.get(key) or (platform.status(key),)


def values_on(platform: Platform, expected: Expected) -> list[Value]:
    """What `expected` allows on a platform. The first is what its reference does."""
    return [value for value, _ in resolve(expected, lambda key: picks_of(platform, key), {})]


def load_cases(paths: Iterable[Path], spec: Spec) -> dict[str, Case]:
    cases: dict[str, Case] = {}
    for path in paths:
        fields = load_document(path).fields(["format", "area", "cases"])
        area = fields["area"].text()
        if not _AREA.fullmatch(area):
            raise fields["area"].error("an area is lower-case words joined by hyphens")
        for node in fields["cases"].items():
            case = read_case(node, area, spec)
            if first := cases.get(case.id):
                where = f"{first.place.file}:{first.place.line}"
                raise node.error(f"duplicate case id '{case.id}' (first at {where})")
            cases[case.id] = case
    return cases


def read_case(node: Node, area: str, spec: Spec) -> Case:
    fields = node.fields(["id", "title", "covers", "steps"], ["posix", "pty", "only", "links"])
    case_id = fields["id"].text()
    if not _ID.fullmatch(case_id) or case_id.partition(".")[0] in _RESERVED_GROUPS:
        raise fields["id"].error(
            "an id is GROUP.NAME in lower case, digits and hyphens; "
            f"the groups {', '.join(_RESERVED_GROUPS)} are taken"
        )
    covers: list[str] = []
    reader = ValueReader(spec, covers)
    if fields["covers"].is_null or not fields["covers"].items():
        raise fields["covers"].error(f"the case '{case_id}' covers nothing")
    covers += map(reader.known_key, fields["covers"].items())
    steps = _read_steps(fields["steps"], reader)
    case = Case(
        id=case_id,
        title=" ".join(fields["title"].text().split()),
        area=area,
        covers=tuple(covers),
        posix=fields["posix"].boolean() if "posix" in fields else False,
        pty=fields["pty"].one_of(PTY_STATES, "pty state") if "pty" in fields else PTY_STATES[0],
        needs=tuple(sorted(reader.names)),
        only=_read_only(fields["only"], reader) if "only" in fields else {},
        links=tuple(n.text() for n in fields["links"].one_or_more()) if "links" in fields else (),
        steps=steps,
        place=node.place,
    )
    _check_every_platform_has_a_result(case, spec)
    return case


def _read_only(node: Node, reader: ValueReader) -> dict[str, tuple[str, ...]]:
    return {
        reader.known_key(Node(key, variants.place)): tuple(
            variant.one_of(reader.variants_of(key), f"variant of {key}")
            for variant in variants.one_or_more()
        )
        for key, variants in node.mapping().items()
    }


def _read_steps(node: Node, reader: ValueReader) -> tuple[Step, ...]:
    if len(node.items()) > MAX_STEPS:
        raise node.error(f"more than the limit of {MAX_STEPS} steps")
    steps = tuple(_read_step(item, reader) for item in node.items())
    if all(step.expected in (None, ANYTHING) for step in steps):
        raise node.error("no step states a result, so the case checks nothing")
    vocabulary = KEYBOARD_STEPS if steps[0].op == "spawn" else AGENT_STEPS
    for step in steps:
        if step.op not in vocabulary:
            raise step.place.error(
                f"a case that starts with 'spawn' uses {', '.join(KEYBOARD_STEPS)}, "
                "and no other case does"
            )
    return steps


def _read_step(node: Node, reader: ValueReader) -> Step:
    op = next((key for key in node.mapping() if key in STEPS), None)
    if op is None:
        typed = next(iter(node.mapping()), "")
        raise node.error(f"unknown step '{typed}'{suggestion(typed, STEPS)}")
    kind = STEPS[op]
    fields = node.fields([op], [*kind.options, *(["result"] if kind.argument else [])])
    argument = reader.argument(kind.argument, fields[op]) if kind.argument else None
    result = fields.get("result") if kind.argument else fields[op]
    option_types = {name: name for name in kind.options}
    needs = kind.needs
    if op == "start":
        call = str(argument)
        needs = STEPS[call].needs
        option_types["arg"] = JOB_CALLS[call] or ""
        if bool(option_types["arg"]) != ("arg" in fields):
            raise node.error(f"a job's {call} {'needs' if JOB_CALLS[call] else 'takes no'} 'arg'")
    if op == "pathconf" and "name" not in fields:
        raise node.error("missing key 'name'")
    if needs:
        reader.names.add(needs)
    return Step(
        op=op,
        argument=argument,
        expected=None if result is None else reader.expected(kind.result, result),
        options={
            name: reader.argument(option_type, fields[name])
            for name, option_type in option_types.items()
            if name in fields
        },
        place=node.place,
    )


def _check_every_platform_has_a_result(case: Case, spec: Spec) -> None:
    """A shipped platform must never skip a case because a branch was forgotten."""
    for platform in spec.platforms.values():
        shipped_together = _folder(platform.place, 1) == _folder(case.place, 2)
        if not shipped_together or not case.applies_to(platform):
            continue
        for step in case.steps:
            if step.expected is not None and not values_on(platform, step.expected):
                picks = (f"{key}: {picks_of(platform, key)[0]}" for key in keys_of(step.expected))
                raise step.place.error(
                    f"no result for {platform.name} ({', '.join(dict.fromkeys(picks))})"
                )


def _folder(place: Place, levels_up: int) -> tuple[str, ...]:
    return tuple(re.split(r"[/\\]", place.file)[: -1 - levels_up])
