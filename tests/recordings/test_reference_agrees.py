"""The reference against everything that was recorded on its platform."""

import gzip
import json

import pytest

from ttyspec import model, reference
from ttyspec.paths import DATA_ROOT
from ttyspec_conformance.difference_text import transcript
from ttyspec_conformance.playback import first_difference
from ttyspec_conformance.recording import read_recording
from ttyspec_conformance.target import open_target

from . import calls_json, calls_text
from .asking import Asker

RECORDINGS = DATA_ROOT / "platforms" / "recordings"
MACOS_CALLS = json.loads(gzip.decompress((RECORDINGS / "macos" / "calls.json.gz").read_bytes()))
SCENARIO_FILES = [
    (platform, name, least)
    for platform in ("linux", "freebsd", "freebsd-12", "macos")
    for name, least in (("rules", 198), ("random", 2095), ("full-queues", 100))
    if (platform, name) != ("freebsd-12", "full-queues")
]

# These spell out the bits of a number that is compared, or are remarks.
REMARKS = {"set", "cleared", "lost", "note"}
# The protocol cannot ask these. The last test asks the reference itself, but for F_SETFL: the
# reference has no descriptor flags.
BEYOND_THE_PROTOCOL = {"close_waited_ms", "blocking_read", "blocking_write", "F_SETFL_O_NONBLOCK"}


def reference_for(platform):
    return open_target(model.load(), platform=platform, reference=True)


@pytest.mark.parametrize(("platform", "name", "least"), SCENARIO_FILES)
def test_every_scenario(platform, name, least):
    recording = read_recording(RECORDINGS / platform / f"{name}.jsonl.gz", model.load().constants)
    assert recording.platform == platform
    assert len(recording.scenarios) >= least
    target = reference_for(platform)
    differences = filter(None, (first_difference(target, each) for each in recording.scenarios))
    assert {each.scenario.id: transcript(each)[-3:] for each in differences} == {}


@pytest.mark.parametrize("platform", ["linux", "linux-musl", "freebsd", "freebsd-12"])
def test_every_line_of_calls(platform):
    lines = gzip.decompress((RECORDINGS / platform / "calls.txt.gz").read_bytes()).decode()
    recorded = dict(line.split(": ", 1) for line in lines.splitlines())
    assert len(recorded) == len(lines.splitlines()) >= 158
    ask = Asker(reference_for(platform))
    assert {label: calls_text.answer(ask, label) for label in recorded} == recorded


def leaves(tree, path=()):
    if not isinstance(tree, dict):
        return {path: tree}
    branches = (leaves(tree[key], (*path, key)) for key in tree.keys() - REMARKS)
    return {path: leaf for branch in branches for path, leaf in branch.items()}


@pytest.mark.parametrize("topic", [topic for topic in MACOS_CALLS if topic != "source"])
def test_every_macos_call(topic):
    recorded = MACOS_CALLS[topic]
    answers = calls_json.answer(Asker(reference_for("macos")), topic, recorded)
    expected = {p: leaf for p, leaf in leaves(recorded).items() if not BEYOND_THE_PROTOCOL & {*p}}
    assert leaves(answers) == expected


def test_the_macos_calls_that_wait():
    t = reference.load("macos")
    unopened = MACOS_CALLS["master_before_slave_opens"]
    assert unopened["blocking_read"]["errno"] == unopened["blocking_write"] == "BLOCKS"
    assert not t.Pty("unopened").master.start_read(1).done
    assert not t.Pty("unopened").master.start_write(b"a").done

    for key, recorded in MACOS_CALLS["master_after_slave_closes"].items():
        pty = t.Pty("detached")
        pty.write(b"" if key == "idle" else b"out")
        if "blocking" in key:
            call = pty.start_close()
            pty.advance(10)
            assert round(call.ended * 1000) == recorded["close_waited_ms"]
        else:
            pty.close()
            assert pty.closed
            assert pty.now == recorded["close_waited_ms"]
