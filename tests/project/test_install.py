"""Installed outside the checkout, from a wheel and from a git URL, the main job works."""

import os
import shutil
import subprocess
import sys
import zipfile

import pytest

from ttyspec.paths import DATA_ROOT

PARTS = ("tools", "conformance", "generated", "spec", "platforms")
FILES = ("pyproject.toml", "README.md", "LICENSE", ".gitignore")


def run(*words, **options):
    done = subprocess.run(list(map(str, words)), capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    pytest.importorskip("hatchling")
    folder = tmp_path_factory.mktemp("source")
    for part in PARTS:
        shutil.copytree(DATA_ROOT / part, folder / part, ignore=shutil.ignore_patterns("__pyc*"))
    for name in FILES:
        shutil.copy(DATA_ROOT / name, folder)
    return folder


def install_and_run(requirement, tmp_path):
    """The dependencies come from this environment, so that the test needs no network."""
    pytest.importorskip("pip")
    site, empty = tmp_path / "site", tmp_path / "empty"
    empty.mkdir()
    options = ("--no-deps", "--no-build-isolation", "--no-index", "--no-compile", "--target", site)
    run(sys.executable, "-m", "pip", "install", *options, requirement)
    outside = {"cwd": empty, "env": {**os.environ, "PYTHONPATH": str(site)}}
    where = run(sys.executable, "-c", "import ttyspec.paths as p; print(p.DATA_ROOT)", **outside)
    assert where.startswith(str(site))
    said = run(site / "bin" / "ttyspec", "run", "-k", "test_echo or keyboard.ctrl-c", **outside)
    assert "All as expected" in said
    run(site / "bin" / "ttyspec", "report", "--out", tmp_path / "report", **outside)
    assert not list(empty.iterdir())


def test_from_a_wheel(source, tmp_path):
    run(sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path, cwd=source)
    [wheel] = tmp_path.glob("*.whl")
    tops = {name.partition("/")[0] for name in zipfile.ZipFile(wheel).namelist()}
    assert {top for top in tops if not top.endswith(".dist-info")} == {
        "ttyspec",
        "ttyspec_conformance",
        "ttyspec_generated",
    }
    install_and_run(wheel, tmp_path)


@pytest.mark.skipif(not shutil.which("git"), reason="needs git")
def test_from_a_git_url(source, tmp_path):
    git = ("git", "-C", source, "-c", "user.name=test", "-c", "user.email=test@example.invalid")
    for words in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "Test"]):
        run(*git, *words)
    install_and_run(f"git+{source.as_uri()}", tmp_path)
