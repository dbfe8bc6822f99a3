"""`ttyspec scan`: termios names in source code that will not port."""

import argparse
import dataclasses
import json
import os
import sys
from pathlib import Path

from ttyspec import model
from ttyspec.display import paint, printable
from ttyspec.errors import UserError
from ttyspec.scan import Finding, scan
from ttyspec.scan.scanner import MAIN_PLATFORMS

_JSON_FORMAT = 1


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "paths", metavar="PATH", nargs="*", help="C, C++ or Python files, or folders"
    )
    parser.add_argument(
        "--platforms",
        "--platform",
        metavar="NAME",
        nargs="+",
        action="extend",
        help=f"the targets, with commas or spaces, or `all` (default: {','.join(MAIN_PLATFORMS)})",
    )
    parser.add_argument(
        "--platform-file",
        metavar="FILE",
        type=Path,
        action="append",
        default=[],
        help="add your own platform",
    )
    parser.add_argument(
        "--absent-only", action="store_true", help="leave out names that are defined but ignored"
    )
    parser.add_argument("--json", action="store_true", help="print JSON")


def run(arguments: argparse.Namespace) -> int:
    spec = model.load(platform_files=arguments.platform_file)
    paths: list[str] = list(arguments.paths)
    words: list[str] = list(arguments.platforms or MAIN_PLATFORMS)
    # --platforms takes every word after it, so also the paths in `scan --platforms macos src`.
    while len(words) > 1 and words[-1] not in spec.platforms and os.path.exists(words[-1]):
        paths.append(words.pop())
    if not paths:
        raise UserError("name a file or a folder to scan")
    platforms = " ".join(words).lower().replace(",", " ").split()
    if not platforms:
        raise UserError("--platforms names no platform")
    platforms = list(spec.platforms if "all" in platforms else dict.fromkeys(platforms))

    result = scan(paths, platforms, spec=spec)
    if not result.files and not result.errors:
        raise UserError(f"no C, C++ or Python source in {', '.join(paths)}")
    findings = list(result.findings)
    if arguments.absent_only:
        findings = [dataclasses.replace(found, ignored=()) for found in findings if found.absent]

    if arguments.json:
        document = {"format": _JSON_FORMAT, "platforms": platforms, **dataclasses.asdict(result)}
        print(
            json.dumps(document | {"findings": list(map(dataclasses.asdict, findings))}, indent=2)
        )
    else:
        for finding in findings:
            print(_describe(finding))
        print(
            f"{_count(len(findings), 'finding')} in {_count(result.files, 'file')} "
            f"scanned for {', '.join(platforms)}"
        )
    sys.stdout.flush()
    for error in result.errors:
        print(f"ttyspec: not scanned: {printable(error)}", file=sys.stderr)
    return 2 if result.errors else 1 if findings else 0


def _describe(finding: Finding) -> str:
    verdicts = " and ".join(
        f"{paint(status, colour, sys.stdout)} on {', '.join(platforms)}"
        for status, colour, platforms in (
            ("absent", "red", finding.absent),
            ("ignored", "yellow", finding.ignored),
        )
        if platforms
    )
    place = f"{printable(finding.file)}:{finding.line}"
    name = paint(finding.name, "bold", sys.stdout)
    return f"{place}: {name} is {verdicts}. {finding.instead or ''}".rstrip()


def _count(number: int, noun: str) -> str:
    return f"{number or 'no'} {noun}{'' if number == 1 else 's'}"
