"""A project's own headers, which may hold the fallbacks and switches that its C files rely on."""

import os
from collections.abc import Collection, Iterable
from pathlib import Path

from ttyspec.errors import UserError
from ttyspec.scan.c_outline import Event, outline
from ttyspec.scan.sources import read_source


class Headers:
    def __init__(self, scanned: Iterable[Path], known: Collection[str]) -> None:
        self._known = known
        self._by_name: dict[str, list[Path]] = {}
        for path in scanned:
            self._by_name.setdefault(path.name, []).append(path)
        self._outlines: dict[Path, list[Event]] = {}

    def find(self, includer: Path, spelled: str) -> tuple[Path, list[Event]] | None:
        """`#include "name"`: beside the including file, or else the one scanned file so named."""
        if not spelled.startswith('"'):
            return None
        name = Path(spelled.strip('"'))
        path = includer.parent / name
        if not os.path.isfile(path):
            namesakes = self._by_name.get(name.name, [])
            candidates = [
                file for file in namesakes if file.parts[-len(name.parts) :] == name.parts
            ]
            if len(candidates) != 1:
                return None
            path = candidates[0]
        path = path.resolve()
        if path not in self._outlines:
            try:
                self._outlines[path] = outline(read_source(path, "c"), self._known)
            except UserError:  # reported in its own right, if it is among the scanned files
                self._outlines[path] = []
        return path, self._outlines[path]
