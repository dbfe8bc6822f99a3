"""Runs the generated tests under pytest, shut off from the user's own pytest settings."""

import os
import tempfile
from collections.abc import Callable, Collection, Generator, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from importlib import resources
from pathlib import Path

import pytest

from ttyspec.errors import UserError
from ttyspec.generator.cases import render_tests
from ttyspec.results import UNEXPECTED, CaseResult
from ttyspec_conformance import plugin
from ttyspec_conformance.target import Target

_PYTEST_VARIABLES = {
    "PYTEST_ADDOPTS": "",
    "PYTEST_PLUGINS": "",
    "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1",
}
_PYTEST_OPTIONS = (
    *("--noconftest", "--import-mode=importlib", "--assert=plain", "--capture=no"),
    *(f"-pno:{name}" for name in ("terminal", "cacheprovider", "faulthandler", "logging")),
)


@dataclass(eq=False)
class Run:
    """One run of the suite. pytest calls the hooks below."""

    target: Target
    on_result: Callable[[CaseResult, int], None]  # also given the number of cases in the run
    known_failures: Collection[str] = ()
    stop_at_first: bool = False
    results: list[CaseResult] = field(default_factory=list)
    all_ids: set[str] = field(default_factory=set)  # before -k chose among them
    total: int = 0
    interrupted: bool = False
    _fault: str = ""

    def start(self, keyword: str | None) -> None:
        with tempfile.TemporaryDirectory(prefix="ttyspec-") as scratch, _own_pytest_environment():
            settings = Path(scratch, "pytest.ini")
            settings.write_text("[pytest]\n")
            shipped = str(resources.files("ttyspec_generated") / "tests")
            arguments = [shipped, *self._own_tests(Path(scratch)), "-c", str(settings)]
            arguments += [f"--rootdir={shipped}", f"--confcutdir={shipped}", *_PYTEST_OPTIONS]
            arguments += [f"-k={keyword}"] if keyword else []
            status = pytest.main(arguments, plugins=[plugin, self])
        if self._fault or status == pytest.ExitCode.INTERNAL_ERROR:
            raise UserError(f"cannot run the generated tests: {self._fault}")
        if not self.total and not self.interrupted:
            raise UserError(f"no case matches -k {keyword!r}")

    def _own_tests(self, folder: Path) -> list[str]:
        """Tests for the user's own case files, written where pytest can collect them."""
        spec = self.target.expectations.spec
        files = {str(path) for path in spec.case_files}
        own = [case for case in spec.cases.values() if case.place.file in files]
        paths = {folder / f"own_{name}": text for name, text in render_tests(own).items()}
        for path, text in paths.items():
            path.write_text(text, encoding="utf-8")
        return list(map(str, paths))

    def pytest_configure(self, config: pytest.Config) -> None:
        config.stash[plugin.TARGET] = self.target

    def pytest_collectreport(self, report: pytest.CollectReport) -> None:
        if report.failed:
            self._fault = report.longreprtext.strip().splitlines()[-1]

    def pytest_itemcollected(self, item: pytest.Item) -> None:
        if conditions := plugin.conditions_of(item):
            self.all_ids.add(conditions.id)

    @pytest.hookimpl(wrapper=True)
    def pytest_collection_modifyitems(self, items: list[pytest.Item]) -> Generator[None]:
        try:
            yield
        except pytest.UsageError as error:
            raise UserError(str(error)) from None
        self.total = len(items)

    def pytest_internalerror(self, excinfo: pytest.ExceptionInfo[BaseException]) -> bool:
        self._fault = str(excinfo.value)
        return True

    def pytest_keyboard_interrupt(self, excinfo: pytest.ExceptionInfo[BaseException]) -> None:
        self.interrupted = excinfo.type is KeyboardInterrupt

    def pytest_runtest_makereport(self, item: pytest.Item, call: pytest.CallInfo[None]) -> None:
        conditions = plugin.conditions_of(item)
        if call.when != "call" or conditions is None:
            return
        result = item.stash.get(plugin.RESULT, None)
        if result is None:
            cause = call.excinfo.exconly() if call.excinfo else "no result"
            result = CaseResult(conditions.id, "error", message=cause)
        if result.id in self.known_failures and result.outcome != "skip":
            result.outcome = "xpass" if result.passed else "xfail"
        self.results.append(result)
        self.on_result(result, self.total)
        if self.stop_at_first and result.outcome in UNEXPECTED:
            item.session.shouldfail = "stopped by -x"


@contextmanager
def _own_pytest_environment() -> Iterator[None]:
    saved = {name: os.environ.get(name) for name in _PYTEST_VARIABLES}
    os.environ.update(_PYTEST_VARIABLES)
    try:
        yield
    finally:
        for name, value in saved.items():
            if value is None:
                del os.environ[name]
            else:
                os.environ[name] = value
