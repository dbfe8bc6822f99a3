"""The report as Markdown, and the short summary for a CI job's page."""

from ttyspec.report.entries import GROUPS, STANDINGS
from ttyspec.report.facts import EVIDENCE, Facts
from ttyspec.report.scores import Scoreboard
from ttyspec.report.templating import fill

PAGES = ("index", "matrix", "behaviours", "layouts", "scoreboard", "manual-errors")

_MARKS = {"works": "✓", "ignored": "◐", "absent": "✗"}


def markdown_pages(facts: Facts, board: Scoreboard) -> dict[str, str]:
    return {f"{page}.md": _page(page, facts, board) for page in PAGES}


def job_summary(facts: Facts, board: Scoreboard) -> str:
    return _page("summary", facts, board)


def _page(name: str, facts: Facts, board: Scoreboard) -> str:
    text = fill(
        f"{name}.md.j2",
        facts=facts,
        board=board,
        groups=GROUPS,
        standings=STANDINGS,
        levels=EVIDENCE,
        marks=_MARKS,
    )
    return text.strip() + "\n"
