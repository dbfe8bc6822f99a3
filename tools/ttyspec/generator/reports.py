"""The report's Markdown, from the spec and the runs that ship with it."""

from ttyspec.model import Spec
from ttyspec.report import Facts
from ttyspec.report.markdown import markdown_pages
from ttyspec.report.scores import scoreboard


def render(spec: Spec) -> dict[str, str]:
    facts = Facts(spec)
    pages = markdown_pages(facts, scoreboard(facts))
    return {f"reports/{name}": text for name, text in pages.items()}
