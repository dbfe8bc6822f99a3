"""Terminal settings as people paste them: read, explained, translated and tried.

The names here are the public ones; docs/settings.md describes them.
"""

from ttyspec.settings.changes import Change, compare
from ttyspec.settings.findings import Finding, explain
from ttyspec.settings.reading import read, read_all
from ttyspec.settings.rendering import Rendering, render
from ttyspec.settings.ssh import from_ssh, ssh_modes
from ttyspec.settings.translation import Translation, translate
from ttyspec.settings.trial import Outcome, Trial, try_keys
from ttyspec.settings.types import Reading, Settings

__all__ = [
    "Change",
    "Finding",
    "Outcome",
    "Reading",
    "Rendering",
    "Settings",
    "Translation",
    "Trial",
    "compare",
    "explain",
    "from_ssh",
    "read",
    "read_all",
    "render",
    "ssh_modes",
    "translate",
    "try_keys",
]
