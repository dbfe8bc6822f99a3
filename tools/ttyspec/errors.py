"""The error that the command line prints without a traceback."""

import difflib
from collections.abc import Iterable


class UserError(Exception):
    """Bad usage, bad input, or no run possible. The message names the cause."""


def suggestion(typed: str, known: Iterable[str]) -> str:
    """The end of a message about an unknown name: " (did you mean ECHO?)", or nothing."""
    by_folded = {name.casefold(): name for name in known}
    close = difflib.get_close_matches(typed[:80].casefold(), by_folded, n=3)
    return f" (did you mean {' or '.join(by_folded[name] for name in close)}?)" if close else ""
