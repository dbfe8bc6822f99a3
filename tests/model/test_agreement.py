"""A fact that the spec states twice must agree with itself, since the engine reads only one."""

import shutil

import pytest

from ttyspec import model
from ttyspec.paths import DATA_ROOT


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ("status: {VMIN: ignored}", "but the status of VMIN is ignored"),
        ("status: {VTIME: ignored}", "but the status of VTIME is ignored"),
        ("behaviours: {read_timers: not_implemented}", "but the status of VMIN is works"),
        ("behaviours: {min_time_slots: shared_with_eof_and_eol}", "VMIN is not VEOF's index"),
    ],
)
def test_a_platform_that_contradicts_itself(tmp_path, entry, cause):
    path = tmp_path / "mine.yaml"
    path.write_text(f"format: 1\nname: mine\ntitle: Mine\ninherits: linux\n{entry}\n")
    with pytest.raises(model.SpecError, match=rf"mine\.yaml:5: .*{cause}"):
        model.load(platform_files=[path])


@pytest.mark.parametrize("action", ["end_line", "end_file"])
def test_a_line_end_without_icanon(tmp_path, action):
    shutil.copytree(DATA_ROOT / "spec", tmp_path / "spec")
    rules = tmp_path / "spec" / "rules.yaml"
    rules.write_text(rules.read_text().replace(f"when: [ICANON], do: {action}", f"do: {action}"))
    with pytest.raises(
        model.SpecError, match=rf"rules\.yaml:\d+: the action {action} needs ICANON"
    ):
        _ = model.load(tmp_path).rules
