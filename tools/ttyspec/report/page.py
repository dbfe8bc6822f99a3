"""index.html: one file that holds its style, its script and its data."""

import base64
import hashlib
from pathlib import Path

from ttyspec.report.changes import CHANGES
from ttyspec.report.compat import to_json
from ttyspec.report.entries import GROUPS, STANDINGS, STATUSES
from ttyspec.report.facts import EVIDENCE
from ttyspec.report.templating import fill

STATIC = Path(__file__).with_name("static")

_STYLES = ("base", "parts", "tables", "pictures")
# They share one scope, and the last one starts the page.
_SCRIPTS = (
    *("dom", "data", "address", "bytes", "parts", "transcript"),
    *("matrix", "entry", "behaviours", "cases", "pictures", "platform", "manuals"),
    *("scoreboard", "run", "compare", "overview", "search", "main"),
)


def page_html(compat: str) -> str:
    style = _joined(_STYLES, "css")
    script = f'"use strict";\n{_joined(_SCRIPTS, "js")}'
    words = {
        "groups": GROUPS,
        "standings": STANDINGS,
        "statuses": STATUSES,
        "evidence": EVIDENCE,
        "changes": CHANGES,
    }
    return fill(
        "index.html.j2",
        style=style,
        script=script,
        style_hash=_hash(style),
        script_hash=_hash(script),
        compat=_inert(compat),
        words=_inert(to_json(words)),
    )


def _joined(names: tuple[str, ...], ending: str) -> str:
    return "\n".join((STATIC / f"{name}.{ending}").read_text("utf-8") for name in names)


def _hash(text: str) -> str:
    """The page's security policy lets nothing else run, and nothing at all be fetched."""
    return "sha256-" + base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()


def _inert(json_text: str) -> str:
    """JSON that cannot end its script element, or open a comment in it."""
    return json_text.replace("<", "\\u003c").replace(">", "\\u003e")
