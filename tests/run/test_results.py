"""Result files, the evidence that is derived from them, and adopting one."""

import json
import shutil
from dataclasses import replace

import pytest

from ttyspec import model
from ttyspec.errors import UserError
from ttyspec.evidence import EvidenceIndex, fingerprint, shipped_results
from ttyspec.paths import DATA_ROOT
from ttyspec.results import CaseResult, Failure, Results, System, dump_results, read_results

from .support import ttyspec

# Written by release 0.1.0. It must open in every later one, so never edit it.
FORMAT_1 = r"""{"format": 1, "system": {"label": "x", "kind": "emulator", "os": "linux"},
"platform": "linux", "date": "2026-12-21", "ttyspec": "0.1.0", "complete": true, "cases": [
{"id": "a.b", "outcome": "fail", "kind": "behaviour", "area": "a", "title": "T",
 "evidence": "measured", "fingerprint": "0123", "variants": {"w": "x"}, "steps": [["read", "\"\""]],
 "failure": {"expected": "EAGAIN", "observed": "\"\"", "explained_by": {"w": "y"}}},
{"id": "a.c", "outcome": "skip", "message": "why"}
]}"""


def test_format_1_opens_whole_and_survives_a_round_trip(tmp_path):
    path = tmp_path / "results.json"
    path.write_bytes(FORMAT_1.replace("\n", "\r\n").encode("utf-16"))
    results = read_results(path)
    assert results.system == System("x", "emulator", "linux")
    assert results.cases[0].failure == Failure("EAGAIN", '""', {"w": "y"})
    assert results.cases[1] == CaseResult("a.c", "skip", message="why")
    assert json.loads(dump_results(results))["cases"][0] == json.loads(FORMAT_1)["cases"][0]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (FORMAT_1[:200], "is cut short"),
        (FORMAT_1[:-3], "is cut short"),
        (" \n", "is empty"),
        (FORMAT_1.replace('"why"}', '"why"},'), "is damaged"),
        ("<html>", "is not JSON"),
        ('{"name": "a-package"}', "not a ttyspec result file"),
        (FORMAT_1.replace('"format": 1', '"format": 2'), "format 2 is newer"),
        (FORMAT_1.replace('"skip"', '"meh"'), "case 2: unknown outcome 'meh'"),
        (FORMAT_1.replace('"a.c"', '"a.b"'), "'a.b' is listed 2 times"),
        (FORMAT_1.replace('"T"', "7"), "case 1: 'title' must be text"),
        ("[" * 100_000, "nested too deeply"),
    ],
    ids=range(11),
)
def test_a_bad_result_file_is_named_with_the_cause(tmp_path, text, cause):
    path = tmp_path / "results.json"
    path.write_text(text)
    with pytest.raises(UserError, match=cause) as raised:
        read_results(path)
    assert str(raised.value).startswith(str(path))


@pytest.mark.parametrize(
    ("kind", "outcome", "edited", "level"),
    [
        ("system", "pass", False, "measured"),
        ("source", "pass", False, "source"),
        ("emulator", "pass", False, "predicted"),
        ("reference", "pass", False, "predicted"),
        ("system", "fail", False, "predicted"),
        ("system", "pass", True, "predicted"),
    ],
)
def test_evidence_claims_no_more_than_a_run_showed(kind, outcome, edited, level):
    spec = model.load()
    case, macos = spec.cases["keyboard.ctrl-c-kills"], spec.platform("macos")
    record = CaseResult(case.id, outcome, fingerprint=fingerprint(case, macos))
    index = EvidenceIndex(spec, [Results(System("x", kind), "macos", "", "", True, [record])])
    assert index.of_case(replace(case, steps=case.steps[:-1]) if edited else case, macos) == level
    assert index.of_case(case, spec.platform("freebsd")) == "predicted"


def test_the_stored_runs_of_real_systems_have_no_failure():
    real = [run for run in shipped_results().values() if run.system.kind in ("system", "source")]
    assert {run.platform for run in real} >= {"linux", "linux-musl", "freebsd", "macos"}
    for run in real:
        assert run.complete
        assert run.counts().keys() <= {"pass", "skip"}, run.system.label


def test_adopt_changes_the_pick_that_a_run_contradicts(tmp_path):
    for folder in ("spec", "platforms"):
        shutil.copytree(DATA_ROOT / folder, tmp_path / folder)
    (tmp_path / "generated").mkdir()
    failures = {
        "own.word": Failure("a", "b", {"word_erase": "alphanumeric"}),
        "own.odd": Failure("a", "b", {}),
        "own.forged": Failure("a", "b", {"word_erase": "x\nname: y"}),
        "constant.B50": Failure("50", "51", {}),
    }
    cases = [CaseResult(name, "fail", failure=failure) for name, failure in failures.items()]
    run = tmp_path / "run.json"
    run.write_text(dump_results(Results(System("../A Mac"), "macos", "", "", True, cases)))
    before = (tmp_path / "platforms/macos.yaml").read_text()

    done = ttyspec("adopt", run, "--root", tmp_path)
    added = [line for line in done.stdout.splitlines() if line.startswith("+ ")]
    assert sorted(added) == ["+  B50: 0x33", "+  word_erase: alphanumeric"]
    assert "own.odd: no known variant" in done.stderr
    assert "own.forged: no known variant" in done.stderr
    assert (tmp_path / "platforms/macos.yaml").read_text() == before

    ttyspec("adopt", run, "--root", tmp_path, "--write")
    assert model.load(tmp_path).platform("macos").behaviours["word_erase"] == ("alphanumeric",)
    assert (tmp_path / "platforms/results/macos--a-mac.json").exists()


def test_adopt_refuses_an_emulators_run(tmp_path):
    (tmp_path / "run.json").write_text(FORMAT_1)
    done = ttyspec("adopt", tmp_path / "run.json")
    assert (done.returncode, "kind 'emulator'" in done.stderr) == (2, True)
