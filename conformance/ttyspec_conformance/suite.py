"""All that a generated test imports."""

import pytest

from ttyspec.model.expected import AnyOf, Between, By, Errno
from ttyspec_conformance.header_checks import Headers
from ttyspec_conformance.keyboard import Keyboard
from ttyspec_conformance.terminal import Terminal

__all__ = ["AnyOf", "Between", "By", "Errno", "Headers", "Keyboard", "Terminal", "case"]

#: Takes the fields of `player.Conditions`.
case = pytest.mark.ttyspec_case
