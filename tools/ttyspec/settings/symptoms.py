"""spec/symptoms.yaml: what a user sees when settings are unusual."""

import functools
from dataclasses import dataclass

from ttyspec.model import Spec
from ttyspec.model.case_settings import OFF, Setting, fault_in, parse_settings
from ttyspec.model.source import Node, load_document
from ttyspec.settings.types import Settings


@dataclass(frozen=True, slots=True)
class Symptom:
    when: tuple[Setting, ...]
    unless: tuple[Setting, ...]
    says: str
    harmless: bool

    def is_about(self, name: str, settings: Settings) -> bool:
        return self.when[0].name == name and _holds(self.when[0], settings)

    def shows_in(self, settings: Settings) -> bool:
        return all(_holds(word, settings) for word in self.when) and not any(
            _holds(word, settings) for word in self.unless
        )


@functools.cache
def load_symptoms(spec: Spec) -> tuple[list[Symptom], list[Symptom]]:
    """The summaries of whole modes, and the symptoms of single settings."""
    document = load_document(spec.root / "spec" / "symptoms.yaml")
    sections = document.fields(("format", "modes", "symptoms"))
    return (
        [_symptom(node, spec) for node in sections["modes"].items()],
        [_symptom(node, spec) for node in sections["symptoms"].items()],
    )


def _symptom(node: Node, spec: Spec) -> Symptom:
    fields = node.fields(("when", "says"), ("unless", "harmless"))
    return Symptom(
        _words(fields["when"], spec),
        _words(fields["unless"], spec) if "unless" in fields else (),
        fields["says"].text(),
        "harmless" in fields and fields["harmless"].boolean(),
    )


def _words(node: Node, spec: Spec) -> tuple[Setting, ...]:
    words = tuple(parse_settings(node.text()))
    for word in words:
        if fault := fault_in(word, spec.constants):
            raise node.error(fault)
    return words


def _holds(word: Setting, settings: Settings) -> bool:
    if isinstance(word.value, bool):
        return settings.flags.get(word.name) is word.value
    return settings.cc.get(word.name, "unknown") == (None if word.value == OFF else word.value)
