"""The GitHub Actions workflow is valid, and calls tox environments that exist."""

import configparser
import subprocess
import sys

import pytest
import yaml

from ttyspec.paths import DATA_ROOT

WORKFLOW = DATA_ROOT / ".github/workflows/ci.yml"


def lint(path):
    pytest.importorskip("check_jsonschema")
    words = ["-m", "check_jsonschema", "--builtin-schema", "vendor.github-workflows", str(path)]
    return subprocess.run([sys.executable, *words], capture_output=True, text=True)


def test_the_linter_accepts_the_workflow_and_refuses_a_broken_one(tmp_path):
    assert lint(WORKFLOW).returncode == 0
    broken = tmp_path / "ci.yml"
    broken.write_text(WORKFLOW.read_text().replace("runs-on:", "run-on:"))
    assert "run-on" in lint(broken).stdout


def test_the_workflows_loop_runs_both_agents_even_if_one_fails(tmp_path):
    script = yaml.safe_load(WORKFLOW.read_text())["env"]["RUN_BOTH_AGENTS"]
    (tmp_path / "bootstrap.py").write_text("import sys; print(sys.argv[3]); sys.exit(1)")
    environment = {"PYTHON": sys.executable, "SYSTEM": "a system"}
    done = subprocess.run(
        ["/bin/sh", "-c", script], cwd=tmp_path, env=environment, capture_output=True, text=True
    )
    tox = configparser.ConfigParser()
    tox.read(DATA_ROOT / "tox.ini")
    assert done.returncode == 1
    assert [tox.has_section(f"testenv:{name}") for name in done.stdout.split()] == [True, True]
