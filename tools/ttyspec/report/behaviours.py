"""Each named behaviour: its variants, who has which, and the cases that show it best."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import PurePath

from ttyspec.evidence import EvidenceIndex
from ttyspec.model import Spec
from ttyspec.model.expected import ANYTHING
from ttyspec.model.types import Behaviour, Evidence
from ttyspec.report.transcripts import Transcript
from ttyspec.results import Results


@dataclass(frozen=True)
class Way:
    """One variant of a behaviour."""

    name: str
    description: str
    bug: bool
    posix: bool  # false if POSIX rules it out
    platforms: Mapping[str, Evidence]  # a platform that allows several variants is under each


@dataclass(frozen=True)
class Divergence:
    """A named behaviour."""

    name: str
    title: str
    area: str
    about: tuple[str, ...]
    variants: tuple[Way, ...]  # in the order of the first platform that has each
    no_case: str | None
    cases: tuple[str, ...]  # the clearest first

    def variants_on(self, platform: str) -> tuple[Way, ...]:
        return tuple(variant for variant in self.variants if platform in variant.platforms)


def describe_behaviours(
    spec: Spec,
    evidence: EvidenceIndex,
    transcripts: Mapping[str, Transcript],
    runs: Iterable[Results],
) -> dict[str, Divergence]:
    seen = {
        (run.platform, *pick)
        for run in runs
        if run.system.kind in ("system", "source")
        for case in run.cases
        if case.passed
        for pick in case.variants.items()
    }
    showing: dict[str, list[Transcript]] = {name: [] for name in spec.behaviours}
    for transcript in transcripts.values():
        for name in showing.keys() & transcript.covers:
            showing[name].append(transcript)
    return {
        name: Divergence(
            name=name,
            title=behaviour.title,
            area=PurePath(behaviour.place.file).stem,
            about=behaviour.about,
            variants=_variants(behaviour, spec, evidence, seen),
            no_case=behaviour.no_case,
            cases=_clearest_first(name, showing[name], spec),
        )
        for name, behaviour in spec.behaviours.items()
    }


def _variants(
    behaviour: Behaviour, spec: Spec, evidence: EvidenceIndex, seen: set[tuple[str, str, str]]
) -> tuple[Way, ...]:
    users: dict[str, dict[str, Evidence]] = {}
    for platform in spec.platforms.values():
        level = evidence.of_entry(behaviour.name, platform)
        allowed = platform.behaviours[behaviour.name]
        for name in allowed:
            # Of several allowed variants, a run vouches only for the one that it met.
            met = len(allowed) == 1 or (platform.name, behaviour.name, name) in seen
            users.setdefault(name, {})[platform.name] = (
                level if met else platform.behaviour_evidence
            )
    variants = (behaviour.variants[name] for name in dict.fromkeys([*users, *behaviour.variants]))
    return tuple(
        Way(v.name, v.description, v.bug, v.name in behaviour.posix, users.get(v.name, {}))
        for v in variants
    )


def _clearest_first(name: str, transcripts: list[Transcript], spec: Spec) -> tuple[str, ...]:
    """The clearest case tells most variants apart, on most platforms, with least else going on."""

    def obscurity(transcript: Transcript) -> tuple[object, ...]:
        case = spec.cases[transcript.id]
        keys = case.keys
        sides = {"screen", "read"} & {s.op for s in case.steps if s.expected != ANYTHING}
        picks = {
            frozenset(spec.platforms[platform].behaviours[name] for platform in outcome.platforms)
            for outcome in transcript.outcomes
        }
        played = sum(len(outcome.platforms) for outcome in transcript.outcomes)
        return (name not in keys, -len(picks), -played, len(keys), -len(sides), len(case.steps))

    return tuple(transcript.id for transcript in sorted(transcripts, key=obscurity))
