"""Which platform describes a system, going by what its agent says of it."""

import re
from collections.abc import Mapping

from ttyspec.model.spec import Spec
from ttyspec.model.types import Detection, Platform

_LEADING_VERSION = re.compile(r"[0-9]{1,9}(\.[0-9]{1,9})*")


def detect(spec: Spec, identity: Mapping[str, str]) -> Platform | None:
    """The most specific match for an agent's `hello`. In a tie, the user's own file wins."""
    matches = [
        (_specificity(platform.detect), position, platform)
        for position, platform in enumerate(spec.platforms.values())
        if platform.detect and _matches(platform.detect, identity)
    ]
    return max(matches)[-1] if matches else None


def _matches(rule: Detection, identity: Mapping[str, str]) -> bool:
    def said(key: str) -> str:
        return identity.get(key, "").lower()

    return (
        said("os") == rule.os.lower()
        and (not rule.machines or said("machine") in map(str.lower, rule.machines))
        and (rule.libc is None or said("libc") == rule.libc.lower())
        and _at_least(said("libc_version"), rule.min_libc)
        and _at_least(said("release"), rule.min_release)
    )


def _at_least(text: str, least: tuple[int, ...]) -> bool:
    found = _LEADING_VERSION.match(text)
    version = tuple(map(int, found[0].split("."))) if found else ()
    return version + (0,) * len(least) >= least


def _specificity(rule: Detection) -> tuple[int, tuple[int, ...], tuple[int, ...], int]:
    conditions = (rule.machines, rule.libc, rule.min_libc, rule.min_release)
    return sum(map(bool, conditions)), rule.min_libc, rule.min_release, -len(rule.machines)
