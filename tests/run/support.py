"""Runs the command line as a user would, on small case files of the test's own."""

import json
import subprocess
import sys
import textwrap

TTYSPEC = [sys.executable, "-m", "ttyspec"]

PASSES = """
- id: own.passes
  title: A line is read whole
  covers: [ICANON]
  posix: true
  steps:
    - type: "ab\\n"
    - read: "ab\\n"
"""
FAILS = """
- id: own.fails
  title: ERASE is wrongly expected to stay in the line
  covers: [VERASE]
  steps:
    - set: -ECHO
    - type: "ab\\x7f\\n"
    - read: "ab\\x7f\\n"
"""
WORD_ERASE = """
- id: own.word
  title: WERASE stops at punctuation or at spaces
  covers: [word_erase]
  steps:
    - type: "cd a/b.c\\x17\\n"
    - read: {alphanumeric: "cd a/b.\\n", otherwise: "cd \\n"}
"""


def case_file(folder, *cases):
    path = folder / "own.yaml"
    path.write_text("format: 1\narea: own\ncases:" + textwrap.indent("".join(cases), "  "))
    return path


def ttyspec(*words, **options):
    options = {"stdin": subprocess.DEVNULL, "timeout": 240, **options}
    done = subprocess.run([*TTYSPEC, *map(str, words)], capture_output=True, text=True, **options)
    assert "Traceback" not in done.stderr + done.stdout
    return done


def run_own(folder, cases, *words, **options):
    """Run just these cases. Returns the process, and each case's record by id."""
    results = folder / "results.json"
    own = ["--cases", case_file(folder, *cases), "-k", "own_test", "--json", results]
    done = ttyspec("run", *own, *words, **options)
    stored = json.loads(results.read_text())["cases"] if results.exists() else []
    return done, {case["id"]: case for case in stored}


def outcomes(records):
    return {case_id: record["outcome"] for case_id, record in records.items()}
