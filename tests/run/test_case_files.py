"""The reader of case files, its schema, and the examples in the docs."""

import json
import re

import pytest
import yaml

from ttyspec import model
from ttyspec.model.coverage import check_coverage
from ttyspec.model.steps import KEYBOARD_STEPS, STEPS
from ttyspec.paths import DATA_ROOT
from ttyspec_conformance.keyboard import Keyboard
from ttyspec_conformance.terminal import Terminal

from .support import PASSES, case_file, ttyspec

SCHEMA = json.loads((DATA_ROOT / "spec/schema/cases.json").read_text())
READ = '- read: "ab\\n"'


def read_own(path):
    return model.cases.load_cases([path], model.load())


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("[ICANON]", "[]", 6, "covers nothing"),
        ("[ICANON]", "[ICANNON]", 6, "unknown name 'ICANNON' (did you mean ICANON"),
        ("posix:", "postix:", 7, "unknown key 'postix'"),
        ("posix: true", "title: Again", 7, "duplicate key 'title'"),
        ("posix: true", "only: {word_erase: words}", 7, "unknown variant of word_erase 'words'"),
        ("own.passes", "constant.x", 4, "are taken"),
        (READ, "- raed: x", 10, "unknown step 'raed' (did you mean read"),
        (READ, "- read: ab", 10, "bytes go in double quotes"),
        (READ, '- read: "€"', 10, r'its UTF-8 is "\xe2\x82\xac"'),
        (READ, "- read: {errno: EAGIAN}", 10, "did you mean EAGAIN"),
        (READ, '- read: {alphanumeric: ""}', 10, "nothing in 'covers' has the variants"),
        (READ, '- read: {repeat: "xy", times: 65536}', 10, "more than the limit of 65,536"),
        (READ, "- read: anything", 8, "checks nothing"),
        (READ, "- get: ECHO=1", 10, "ECHO takes no value"),
        (READ, "- get: VINTR=256", 10, "VINTR takes a byte"),
        (READ, "- elapsed: 0.2", 10, "a time is never exact"),
        (READ, "- start: read", 10, "needs 'arg'"),
        (READ, '- see: "x"', 10, "starts with 'spawn'"),
        (READ, '- {read: "", fionread: 1}', 10, "unknown key 'fionread'"),
    ],
)
def test_a_fault_names_file_line_and_cause(tmp_path, old, new, line, cause):
    path = case_file(tmp_path, PASSES.replace(old, new))
    with pytest.raises(model.SpecError) as raised:
        read_own(path)
    assert str(raised.value).startswith(f"{path}:{line}: ")
    assert cause in str(raised.value)


def test_an_id_is_used_once(tmp_path):
    with pytest.raises(model.SpecError, match=r"duplicate case id 'own\.passes'"):
        read_own(case_file(tmp_path, PASSES, PASSES))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_other_encodings_and_line_ends_read_alike(tmp_path, encoding):
    path = case_file(tmp_path, PASSES.replace("ab", "aé"))
    clean = read_own(path)
    path.write_bytes(path.read_text().replace("\n", "\r\n").encode(encoding))
    assert read_own(path) == clean
    assert clean["own.passes"].steps[0].argument == b"a\xe9\n"


def test_every_step_has_a_method_a_schema_entry_and_a_line_in_the_docs():
    manual = (DATA_ROOT / "docs/cases.md").read_text()
    for op, kind in STEPS.items():
        driver = Keyboard if op in KEYBOARD_STEPS else Terminal
        assert callable(getattr(driver, f"expect_{op}" if kind.observes else op))
        assert {op, *kind.options} <= SCHEMA["$defs"]["step"]["properties"].keys()
        assert op.startswith("cf") or f"`{op}" in manual


def test_the_shipped_cases_fit_the_schema():
    validator = pytest.importorskip("jsonschema").Draft202012Validator(SCHEMA)
    for path in (DATA_ROOT / "spec/cases").glob("*.yaml"):
        validator.validate(yaml.safe_load(path.read_text()))
    assert not validator.is_valid({"format": 1, "area": "a", "cases": [{"id": "a.b"}]})


def test_everything_has_a_case_or_a_reason():
    spec = model.load(case_files=[])
    check_coverage(spec)
    without = model.Spec(spec.root, spec.constants, spec.functions, spec.behaviours, spec.platforms)
    vars(without)["cases"] = {k: c for k, c in spec.cases.items() if "ONLCR" not in c.covers}
    with pytest.raises(model.SpecError, match=r"output-flags\.yaml:\d+: no case covers ONLCR"):
        check_coverage(without)


@pytest.mark.parametrize("page", ["cases.md", "extending.md"])
def test_the_docs_example_passes(tmp_path, page):
    blocks = re.findall(r"```yaml\n(.*?)```", (DATA_ROOT / "docs" / page).read_text(), re.DOTALL)
    (tmp_path / "example.yaml").write_text(next(block for block in blocks if "cases:" in block))
    done = ttyspec("run", "--cases", tmp_path / "example.yaml", "-k", "own_test")
    assert "Behaviour cases: 1 passed, 0 failed" in done.stdout
