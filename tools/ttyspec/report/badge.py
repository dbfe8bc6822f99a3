"""The SVG badge."""

from ttyspec.report.scores import Scoreboard
from ttyspec.report.templating import fill

_GREEN, _AMBER, _RED, _GREY = "#1a7f37", "#9a6700", "#cf222e", "#6e7781"
_LETTER_WIDTH = 6.4
_PADDING = 12


def badge_svg(board: Scoreboard) -> str:
    """Green only if every case that applies was run and passed, and no header check failed."""
    runs = board.headline
    passed = sum(run.cases.passed for run in runs)
    total = sum(run.cases.total for run in runs)
    failed = sum(len(run.faults) for run in runs)
    message = f"{passed}/{total} passed"
    if failed:
        message, colour = f"{message}, {failed} failed", _RED
    elif not passed:
        message, colour = "not run", _GREY
    elif passed < total:
        message, colour = f"{message}, {total - passed} not run", _AMBER
    else:
        colour = _GREEN
    label = "termios"
    left, right = (round(len(text) * _LETTER_WIDTH) + _PADDING for text in (label, message))
    return fill("badge.svg.j2", label=label, message=message, colour=colour, left=left, right=right)
