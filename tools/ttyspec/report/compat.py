"""compat.json: the facts and the scoreboard as plain data. The page reads the same document."""

import dataclasses
import json
from typing import Any

from ttyspec import __version__
from ttyspec.report.facts import Facts
from ttyspec.report.scores import Scoreboard

FORMAT = 1
SCHEMA = "compat.schema.json"


def compat_json(facts: Facts, board: Scoreboard) -> str:
    return to_json(
        {
            "$schema": SCHEMA,
            "format": FORMAT,
            "ttyspec": __version__,
            "platforms": facts.platforms,
            "entries": facts.entries,
            "behaviours": facts.behaviours,
            "cases": facts.cases,
            "hazards": facts.hazards,
            "manual_errors": facts.errata,
            "scoreboard": board,
        }
    )


def to_json(value: object) -> str:
    return json.dumps(value, default=_fields, separators=(",", ":"))


def _fields(value: Any) -> dict[str, object]:
    # dataclasses.asdict would copy every leaf, which takes most of a second.
    if not dataclasses.is_dataclass(value):
        raise TypeError(f"no JSON for {type(value).__name__}")
    return vars(value)
