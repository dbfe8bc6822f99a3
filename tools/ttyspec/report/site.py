"""The report's files, and writing them all or none."""

import os
import tempfile
from collections.abc import Iterable, Mapping
from pathlib import Path

from ttyspec.errors import UserError
from ttyspec.report.badge import badge_svg
from ttyspec.report.compat import SCHEMA, compat_json
from ttyspec.report.facts import Facts
from ttyspec.report.markdown import job_summary, markdown_pages
from ttyspec.report.page import STATIC, page_html
from ttyspec.report.scores import scoreboard
from ttyspec.results import read_results


def write_report(
    folder: Path | str, result_files: Iterable[Path | str] = (), facts: Facts | None = None
) -> Path:
    """Build the report in `folder`, whose other files are left alone. Returns its index.html."""
    folder = Path(folder)
    own = [(path.stem, read_results(path)) for path in dict.fromkeys(map(Path, result_files))]
    facts = facts or Facts()
    board = scoreboard(facts, own)
    compat = compat_json(facts, board)
    files = {
        **markdown_pages(facts, board),
        "summary.md": job_summary(facts, board),
        "badge.svg": badge_svg(board),
        "compat.json": compat + "\n",
        SCHEMA: (STATIC / SCHEMA).read_text("utf-8"),
        "index.html": page_html(compat),
    }
    _write_all(folder, files)
    return folder / "index.html"


def _write_all(folder: Path, files: Mapping[str, str]) -> None:
    """Every file is whole on the disk before the first takes its place."""
    if os.path.exists(folder) and not os.path.isdir(folder):
        raise UserError(f"{folder}: cannot write the report there: it is not a folder")
    for name in files:
        if os.path.isdir(folder / name):
            raise UserError(f"{folder / name}: cannot write: it is a folder")
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".staging-", dir=folder) as staging:
            for name, text in files.items():
                Path(staging, name).write_bytes(text.encode())
            for name in files:
                Path(staging, name).replace(folder / name)
    except OSError as error:
        raise UserError(f"{folder}: cannot write the report: {error.strerror}") from None
