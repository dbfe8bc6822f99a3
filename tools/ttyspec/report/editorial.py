"""The two lists that are judgements: the behaviours that break ports, and the manuals' errors."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path

from ttyspec.evidence import fingerprint
from ttyspec.model import Spec
from ttyspec.model.source import Node, load_document
from ttyspec.results import Results


@dataclass(frozen=True)
class Hazard:
    behaviour: str
    title: str
    harm: str
    advice: str
    case: str
    links: tuple[str, ...]


@dataclass(frozen=True)
class Witness:
    """A case that contradicts a manual on a platform."""

    case: str
    platform: str
    run: str | None  # the stored run on the real system in which it passed, as it stands now


@dataclass(frozen=True)
class Erratum:
    id: str
    title: str
    about: tuple[str, ...]
    manuals: tuple[str, ...]
    claim: str
    finding: str
    witnesses: tuple[Witness, ...]

    @property
    def is_measured(self) -> bool:
        return all(witness.run for witness in self.witnesses)


def read_hazards(spec: Spec) -> tuple[Hazard, ...]:
    """The worst first."""
    path = spec.root / "spec" / "hazards.yaml"
    if not path.exists():
        return ()
    listed = load_document(path).fields(["format", "hazards"])["hazards"].mapping()
    return tuple(_hazard(name, node, spec) for name, node in listed.items())


def _hazard(name: str, node: Node, spec: Spec) -> Hazard:
    Node(name, node.place).one_of(spec.behaviours, "behaviour")
    fields = node.fields(["title", "harm", "advice", "case", "links"])
    case = fields["case"].one_of(spec.cases, "case")
    if name not in spec.cases[case].keys:
        raise fields["case"].error(f"no result of the case '{case}' depends on {name}")
    title, harm, advice = (fields[key].text() for key in ("title", "harm", "advice"))
    return Hazard(name, title, harm, advice, case, tuple(map(_link, fields["links"].items())))


def _link(node: Node) -> str:
    if not node.text().startswith("https://"):
        raise node.error("a link starts with https://")
    return node.text()


def read_errata(spec: Spec, runs: Mapping[str, Results]) -> tuple[Erratum, ...]:
    """An edited case is no fault here, because it has to be generated before it can be run again.

    Its witness has no run until then, and the report says so.
    """
    path = spec.root / "spec" / "manual-errors.yaml"
    return _errata(path, spec, runs) if path.exists() else ()


def _errata(path: Path, spec: Spec, runs: Mapping[str, Results]) -> tuple[Erratum, ...]:
    document = load_document(path).fields(["format", "manuals", "errors"])
    manuals = {key: title.text() for key, title in document["manuals"].mapping().items()}
    passes = {
        (run.platform, case.id, case.fingerprint): key
        for key, run in reversed([*runs.items()])
        if run.system.kind == "system"
        for case in run.cases
        if case.passed
    }
    names = {*spec.constants, *spec.functions}
    errata = []
    for key, node in document["errors"].mapping().items():
        fields = node.fields(["title", "about", "manuals", "claim", "finding", "shown_by"])
        errata.append(
            Erratum(
                id=key,
                title=fields["title"].text(),
                about=_some_of(fields["about"], names, "constant or function"),
                manuals=tuple(manuals[m] for m in _some_of(fields["manuals"], manuals, "manual")),
                claim=fields["claim"].text(),
                finding=fields["finding"].text(),
                witnesses=tuple(_witnesses(fields["shown_by"], spec, passes)),
            )
        )
    return tuple(errata)


def _witnesses(
    node: Node, spec: Spec, passes: Mapping[tuple[str, str, str], str]
) -> Iterable[Witness]:
    if not node.mapping():
        raise node.error("expected at least one platform and its case")
    for name, cases in node.mapping().items():
        platform = spec.platforms[Node(name, cases.place).one_of(spec.platforms, "platform")]
        for case in _some_of(cases, spec.cases, "case"):
            yield Witness(
                case, name, passes.get((name, case, fingerprint(spec.cases[case], platform)))
            )


def _some_of(node: Node, known: Collection[str], what: str) -> tuple[str, ...]:
    if not node.items():
        raise node.error(f"expected at least one {what}")
    return tuple(item.one_of(known, what) for item in node.items())
