"""Turns the spec into the files of generated/."""

from ttyspec.generator import agents, cases, reference, reports
from ttyspec.generator.reference import build_reference
from ttyspec.model import Spec

__all__ = ["build_reference", "render"]

_PARTS = [
    reference.render,
    agents.render,
    cases.render,
    reports.render,
]


def render(spec: Spec) -> dict[str, str]:
    """Each file's text by its path under generated/. Python is not formatted yet."""
    files: dict[str, str] = {}
    for part in _PARTS:
        files |= part(spec)
    return dict(sorted(files.items()))
