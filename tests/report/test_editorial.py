"""spec/hazards.yaml and spec/manual-errors.yaml."""

import json

import pytest
import yaml

from ttyspec import model
from ttyspec.paths import DATA_ROOT
from ttyspec.report import Facts
from ttyspec.report.markdown import markdown_pages
from ttyspec.report.scores import scoreboard


def edited(root, file, old, new):
    path = root / file
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))
    return Facts(model.load(root))


def test_there_are_ten_hazards_and_each_case_shows_a_difference(real):
    assert len(real.hazards) == 10
    for hazard in real.hazards:
        assert len(real.cases[hazard.case].outcomes) > 1, hazard.behaviour
        assert hazard.links


def test_every_manual_error_was_measured_on_the_real_system(real):
    witnesses = [witness for erratum in real.errata for witness in erratum.witnesses]
    assert witnesses
    assert [(w.platform, w.case) for w in witnesses if w.run is None] == []


@pytest.mark.parametrize("name", ["hazards", "manual-errors"])
def test_the_files_satisfy_their_schemas(name):
    jsonschema = pytest.importorskip("jsonschema")
    schema = json.loads((DATA_ROOT / "spec" / "schema" / f"{name}.json").read_text())
    document = yaml.safe_load((DATA_ROOT / "spec" / f"{name}.yaml").read_text("utf-8"))
    validator = jsonschema.Draft202012Validator(schema)
    validator.validate(document)
    assert not validator.is_valid({**document, "format": 2})


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("hazards", "word_erase:", "word_erse:", "3: unknown behaviour 'word_erse' (did you mean"),
        ("hazards", "t.werase", "t.gone", "7: unknown case 't.gone'"),
        ("hazards", "t.werase", "t.echo", "7: no result of the case 't.echo' depends on word_"),
        ("hazards", "https:", "javascript:", "8: a link starts with https://"),
        ("hazards", "format: 1", "format: 2", "1: format 2, but this ttyspec reads format 1"),
        ("manual-errors", "[ECHO]", "[ECKO]", "6: unknown constant or function 'ECKO'"),
        ("manual-errors", "[old]", "[new]", "7: unknown manual 'new'"),
        ("manual-errors", "{linux:", "{plan9:", "10: unknown platform 'plan9'"),
        ("manual-errors", "t.echo", "t.gone", "10: unknown case 't.gone'"),
        ("manual-errors", "[t.echo]", "[]", "10: expected at least one case"),
        ("manual-errors", "{linux: [t.echo]}", "{}", "10: expected at least one platform"),
    ],
)
def test_a_fault_names_file_line_and_cause(root_copy, file, old, new, message):
    facts = edited(root_copy, f"spec/{file}.yaml", old, new)
    with pytest.raises(model.SpecError) as raised:
        _ = facts.hazards, facts.errata
    assert f"{file}.yaml:{message}" in str(raised.value)


def test_a_witness_names_its_run(small):
    assert [witness.run for witness in small.errata[0].witnesses] == ["linux--glibc"]


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [
        ("spec/manual-errors.yaml", "{linux:", "{macos:"),  # only its source was run
        ("spec/manual-errors.yaml", "{linux:", "{linux-musl:"),  # never run
        ("spec/cases/all.yaml", '{screen: "a"}', '{screen: "b"}'),  # changed since its run
        ("platforms/results/linux--glibc.json", '"pass"', '"skip"'),
        ("platforms/results/linux--glibc.json", '"kind": "system"', '"kind": "emulator"'),
    ],
)
def test_a_claim_without_a_measurement_is_shown_as_unconfirmed(root_copy, file, old, new):
    facts = edited(root_copy, file, old, new)
    page = markdown_pages(facts, scoreboard(facts))["manual-errors.md"]
    assert not facts.errata[0].is_measured
    assert "Not confirmed" in page
    assert "Measured on" not in page
