"""The whole spec: every file read, inheritance resolved, and every invariant checked."""

from __future__ import annotations

import functools
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from ttyspec.errors import UserError, suggestion
from ttyspec.model import entries, lint
from ttyspec.model.cases import Case, load_cases
from ttyspec.model.platforms import read_platforms
from ttyspec.model.rules import Rules, load_rules
from ttyspec.model.types import Behaviour, Constant, Function, Platform
from ttyspec.paths import DATA_ROOT

# The order of the report's columns. Other platforms follow these.
_LEADING_PLATFORMS = (
    "linux",
    "linux-glibc2.42",
    "linux-musl",
    "linux-ppc64le",
    "linux-mips64el",
    "linux-sparc64",
    "freebsd",
    "freebsd-12",
    "macos",
    "4.4bsd",
)


@dataclass(frozen=True, eq=False, repr=False)
class Spec:
    root: Path
    constants: Mapping[str, Constant]
    functions: Mapping[str, Function]
    behaviours: Mapping[str, Behaviour]
    platforms: Mapping[str, Platform]
    case_files: tuple[Path, ...] = ()

    def platform(self, name: str) -> Platform:
        if name not in self.platforms:
            raise UserError(
                f"unknown platform '{name}'{suggestion(name, self.platforms)}; "
                f"the platforms are {', '.join(self.platforms)}"
            )
        return self.platforms[name]

    @functools.cached_property
    def rules(self) -> Rules:
        return load_rules(self.root / "spec" / "rules.yaml", self)

    @functools.cached_property
    def cases(self) -> Mapping[str, Case]:
        """Read on first use: they are most of the spec, and most commands need none."""
        paths = [*_yaml_files(self.root / "spec" / "cases"), *self.case_files]
        return load_cases(paths, self)


def load(
    root: Path = DATA_ROOT,
    *,
    platform_files: Iterable[Path | str] = (),
    case_files: Iterable[Path | str] = (),
) -> Spec:
    """The spec under `root`, with the user's own files added. A fault raises SpecError."""
    own_platforms, own_cases = tuple(map(Path, platform_files)), tuple(map(Path, case_files))
    if root == DATA_ROOT and not own_platforms and not own_cases:
        return _shipped()
    return _read(Path(root), own_platforms, own_cases)


@functools.cache
def _shipped() -> Spec:
    return _read(DATA_ROOT, (), ())


def _read(root: Path, platform_files: tuple[Path, ...], case_files: tuple[Path, ...]) -> Spec:
    folder = root / "spec"
    if not (folder / "constants").is_dir():
        raise UserError(f"{root}: no spec here (it has no folder spec/constants)")
    constants = entries.read_constants(_yaml_files(folder / "constants"))
    functions = entries.read_functions([folder / "functions.yaml"])
    behaviours = entries.read_behaviours(
        _yaml_files(folder / "behaviours"), {*constants, *functions}
    )
    paths = [*sorted(_yaml_files(root / "platforms"), key=_column), *platform_files]
    own_files = {str(path) for path in platform_files}
    platforms: dict[str, Platform] = {}
    for platform, source in read_platforms(paths, constants, functions, behaviours):
        if platform.place.file in own_files and platforms:
            # A user's file must still open when a later release names more behaviours.
            usual = next(iter(platforms.values())).behaviours
            platform = replace(platform, behaviours={**usual, **platform.behaviours})
        lint.check(lint.Subject(platform, source, constants, behaviours))
        platforms[platform.name] = platform
    return Spec(root, constants, functions, behaviours, platforms, case_files)


def _yaml_files(folder: Path) -> list[Path]:
    # Editors and macOS leave hidden files beside the real ones.
    found = (path for path in folder.glob("*.yaml") if not path.name.startswith("."))
    return sorted(found, key=lambda path: path.name)


def _column(path: Path) -> int:
    leading = _LEADING_PLATFORMS
    return leading.index(path.stem) if path.stem in leading else len(leading)
