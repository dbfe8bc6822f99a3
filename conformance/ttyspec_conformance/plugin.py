"""The pytest plugin that runs generated tests. Load it with `-p ttyspec_conformance.plugin`."""

import inspect
from collections.abc import Iterator

import pytest

from ttyspec import model
from ttyspec.errors import UserError
from ttyspec.results import CaseResult
from ttyspec_conformance.player import Conditions, DriverName, play
from ttyspec_conformance.target import Target, open_target

#: Where `ttyspec run` leaves the target that it has already opened.
TARGET = pytest.StashKey[Target]()
#: Where each test item gets its result.
RESULT = pytest.StashKey[CaseResult]()

_DRIVERS: tuple[DriverName, ...] = ("tty", "keyboard", "headers")


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("ttyspec", "ttyspec (as for `ttyspec run`)")
    group.addoption("--ttyspec-platform", metavar="P", help="hold the system to this platform")
    group.addoption("--ttyspec-reference", action="store_true", help="test the reference")
    group.addoption("--ttyspec-exec", metavar="CMD", help="test the agent that CMD starts")
    group.addoption("--ttyspec-posix", action="store_true", help="judge by POSIX alone")
    group.addoption("--ttyspec-time-scale", type=float, default=1, help="stretch deadlines")


def pytest_configure(config: pytest.Config) -> None:
    config.addinivalue_line("markers", "ttyspec_case(id, ...): a case of the ttyspec suite")


def conditions_of(item: pytest.Item) -> Conditions | None:
    mark = item.get_closest_marker("ttyspec_case")
    return Conditions(*mark.args, **mark.kwargs) if mark else None


def pytest_itemcollected(item: pytest.Item) -> None:
    if conditions := conditions_of(item):
        item.extra_keyword_matches.update([conditions.id, *conditions.covers])


@pytest.fixture(scope="session")
def ttyspec_target(pytestconfig: pytest.Config) -> Iterator[Target]:
    if TARGET in pytestconfig.stash:
        yield pytestconfig.stash[TARGET]
        return
    option = pytestconfig.option
    try:
        target = open_target(
            model.load(),
            platform=option.ttyspec_platform,
            reference=option.ttyspec_reference,
            command=option.ttyspec_exec,
            posix=option.ttyspec_posix,
            time_scale=option.ttyspec_time_scale,
        )
    except UserError as error:
        pytest.exit(str(error).replace("--", "--ttyspec-"), returncode=2)
    yield target
    target.agent.close()


# These only name a test's driver. It is opened in the call itself, so that a fault in setting up
# or closing a pty is that case's one result.
@pytest.fixture
def tty(ttyspec_target: Target) -> Target:
    return ttyspec_target


@pytest.fixture
def keyboard(ttyspec_target: Target) -> Target:
    return ttyspec_target


@pytest.fixture
def headers(ttyspec_target: Target) -> Target:
    return ttyspec_target


@pytest.hookimpl(tryfirst=True)
def pytest_pyfunc_call(pyfuncitem: pytest.Function) -> bool | None:
    conditions = conditions_of(pyfuncitem)
    if conditions is None:
        return None
    test = pyfuncitem.obj
    arguments = {name: pyfuncitem.funcargs[name] for name in inspect.signature(test).parameters}
    name = next(name for name in _DRIVERS if name in arguments)
    target = arguments.pop(name)
    assert isinstance(target, Target)
    result = play(target, conditions, name, lambda driver: test(driver, **arguments))
    pyfuncitem.stash[RESULT] = result
    if result.outcome == "skip":
        pytest.skip(result.message)
    if result.outcome != "pass":
        pytest.fail("\n".join([conditions.id, *result.explanation()]), pytrace=False)
    return True
