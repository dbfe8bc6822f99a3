"""An edit to the YAML reaches the generated reference, and the generated test that covers it."""

import json
import os
import shutil
import subprocess
import sys

import pytest

from ttyspec.paths import DATA_ROOT

REFERENCE = "generated/ttyspec_generated/reference/linux.py"
# File, text, its replacement, what the reference then says, and the case that must notice.
EDITS = {
    "mapping": (
        "spec/rules.yaml",
        r'when: [ICRNL], do: become, to: "\n"',
        'when: [ICRNL], do: become, to: "?"',
        'when=("ICRNL",), to=b"?"',
        "icrnl.maps-cr-to-nl",
    ),
    "mask": (
        "spec/behaviours/libc.yaml",
        "ECHO, ECHONL, ICANON, ISIG, IEXTEN]",
        "ECHONL, ICANON, ISIG, IEXTEN]",
        "attrs.lflag &= ~(ECHONL | ICANON | ISIG | IEXTEN)",
        "cfmakeraw.flags-cleared",
    ),
    "variant": (
        "platforms/linux.yaml",
        "word_erase: alphanumeric",
        "word_erase: whitespace",
        '"word_erase": "whitespace"',
        "werase.stops-at-punctuation",
    ),
}


def python(checkout, *words):
    """Run Python on a checkout's own code, and so on its own spec."""
    path = os.pathsep.join(str(checkout / name) for name in ("tools", "conformance", "generated"))
    return subprocess.run(
        [sys.executable, *words],
        cwd=checkout,
        env={**os.environ, "PYTHONPATH": path},
        capture_output=True,
        text=True,
    )


@pytest.fixture(scope="module")
def edited(tmp_path_factory):
    """A copy of the checkout with all three edits, regenerated."""
    copy = tmp_path_factory.mktemp("edited")
    for name in ("spec", "platforms", "tools", "conformance", "generated"):
        shutil.copytree(DATA_ROOT / name, copy / name, ignore=shutil.ignore_patterns("recordings"))
    for file, old, new, *_ in EDITS.values():
        text = (copy / file).read_text()
        assert text.count(old) == 1
        (copy / file).write_text(text.replace(old, new))
    done = python(copy, "-m", "ttyspec", "generate")
    assert done.returncode == 0, done.stderr
    return copy


def test_each_edit_changes_the_reference_and_fails_its_case(edited, tmp_path):
    for *_, line, _ in EDITS.values():
        assert line not in (DATA_ROOT / REFERENCE).read_text()
        assert line in (edited / REFERENCE).read_text()

    ids = [edit[-1] for edit in EDITS.values()]

    def outcomes(*options):
        results = tmp_path / "results.json"
        results.unlink(missing_ok=True)
        chosen = " or ".join(ids)
        python(edited, "-m", "ttyspec", "run", "-k", chosen, "--json", results, *options)
        found = {case["id"]: case["outcome"] for case in json.loads(results.read_text())["cases"]}
        return [found[case_id] for case_id in ids]

    # A rule or a mask changes the reference alone, so the case fails there. A variant changes the
    # expected result with it, so the case fails on the real system.
    assert outcomes("--reference", "--platform", "linux") == ["fail", "fail", "pass"]
    if sys.platform != "linux":
        pytest.skip("needs Linux")
    assert outcomes() == ["pass", "pass", "fail"]
