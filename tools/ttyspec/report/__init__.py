"""The compatibility report, and its facts for programs. docs/report.md describes them."""

from ttyspec.report.behaviours import Divergence
from ttyspec.report.changes import Comparison, compare
from ttyspec.report.differences import Differences, diff
from ttyspec.report.entries import Entry
from ttyspec.report.facts import Facts
from ttyspec.report.names import lookup
from ttyspec.report.site import write_report
from ttyspec.report.transcripts import Transcript

__all__ = [
    "Comparison",
    "Differences",
    "Divergence",
    "Entry",
    "Facts",
    "Transcript",
    "compare",
    "diff",
    "lookup",
    "write_report",
]
