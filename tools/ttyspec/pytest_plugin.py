"""The `emulated` fixture and the `emulate` mark.

pytest loads this for every project in the environment, so it imports nothing until it is used.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

import pytest

if TYPE_CHECKING:
    from ttyspec.emulate import Emulation

_DEFAULT_PLATFORMS = ("linux", "freebsd", "macos")
_DEFAULT_TIMEOUT = 10.0


def pytest_configure(config: pytest.Config) -> None:
    config.addinivalue_line(
        "markers",
        "emulate(*platforms, timeout=10): run the test against each platform's termios (ttyspec)",
    )


@pytest.hookimpl(tryfirst=True)  # pytest's own hooks then act on the added mark
def pytest_generate_tests(metafunc: pytest.Metafunc) -> None:
    if mark := metafunc.definition.get_closest_marker("emulate"):
        _request_fixture(metafunc.fixturenames)
        platforms = mark.args or _DEFAULT_PLATFORMS
        metafunc.definition.add_marker(
            pytest.mark.parametrize("emulated", platforms, indirect=True)
        )


def pytest_itemcollected(item: pytest.Item) -> None:
    # Parametrising drops the fixtures that the function does not name.
    if isinstance(item, pytest.Function) and item.get_closest_marker("emulate"):
        _request_fixture(item.fixturenames)


@pytest.fixture(params=_DEFAULT_PLATFORMS)
def emulated(request: pytest.FixtureRequest) -> Iterator[Emulation]:
    """Runs the test on each platform that its `emulate` mark names, or on the main three."""
    from ttyspec.emulate import emulate

    mark = request.node.get_closest_marker("emulate")
    timeout = mark.kwargs.get("timeout", _DEFAULT_TIMEOUT) if mark else _DEFAULT_TIMEOUT
    with emulate(request.param, timeout=timeout) as emulation:
        yield emulation


def _request_fixture(names: list[str]) -> None:
    if "emulated" not in names:
        names.insert(0, "emulated")
