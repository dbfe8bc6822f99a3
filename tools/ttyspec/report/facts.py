"""All that the report says about the spec, worked out once for the page, Markdown and terminal."""

from collections.abc import Mapping
from functools import cached_property

from ttyspec import model
from ttyspec.evidence import EvidenceIndex, shipped_results
from ttyspec.model.types import Evidence
from ttyspec.report.behaviours import Divergence, describe_behaviours
from ttyspec.report.editorial import Erratum, Hazard, read_errata, read_hazards
from ttyspec.report.entries import Entry, describe_entries
from ttyspec.report.platforms import Profile, profile
from ttyspec.report.transcripts import Transcript, transcribe

EVIDENCE: dict[Evidence, str] = {
    "measured": "run on that system",
    "source": "from its headers, its source, or its terminal code run outside its kernel",
    "documented": "a standard or a manual says so",
    "predicted": "inferred, and not yet checked there",
}


class Facts:
    """Evidence comes from the runs that ship with the spec, never from a user's."""

    def __init__(self, spec: model.Spec | None = None) -> None:
        self.spec = spec or model.load()
        self.shipped = shipped_results(self.spec.root)
        self._evidence = EvidenceIndex(self.spec, self.shipped.values())

    @cached_property
    def platforms(self) -> Mapping[str, Profile]:
        return {name: profile(item, self.spec) for name, item in self.spec.platforms.items()}

    @cached_property
    def entries(self) -> Mapping[str, Entry]:
        return describe_entries(self.spec, self._evidence)

    @cached_property
    def cases(self) -> Mapping[str, Transcript]:
        cases = self.spec.cases
        return {key: transcribe(case, self.spec, self._evidence) for key, case in cases.items()}

    @cached_property
    def behaviours(self) -> Mapping[str, Divergence]:
        return describe_behaviours(self.spec, self._evidence, self.cases, self.shipped.values())

    @cached_property
    def hazards(self) -> tuple[Hazard, ...]:
        return read_hazards(self.spec)

    @cached_property
    def errata(self) -> tuple[Erratum, ...]:
        return read_errata(self.spec, self.shipped)
