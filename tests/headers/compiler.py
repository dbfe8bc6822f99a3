"""Asks a system's C headers what they define. Nothing is linked or run, so any target will do."""

import re
import subprocess
from dataclasses import dataclass
from pathlib import Path

_LINE_MARK = re.compile(r'# \d+ "(.*)"')
_PLAIN_MACRO = re.compile(r"#define (\w+)(?: |$)")
_FUNCTION = re.compile(r"\b((?:tc|cf)[a-z]+)\s*\(")
_NUMBER = re.compile(r"@probe_(\w+) = .*? i64 (-?\d+)")
_MEMBER = re.compile(r"\| +(?!union |struct )\S.* (\w+)$", re.MULTILINE)


@dataclass(frozen=True)
class Compiler:
    zig: Path  # the folder of the ziglang package
    triple: str
    folders: tuple[Path, ...]
    defines: tuple[str, ...] = ()

    def names(self, source):
        """The macros without parameters and the tc* and cf* functions, each with its header."""
        found, header = {}, ""
        for line in self._run(source, "-E", "-dD").splitlines():
            if mark := _LINE_MARK.match(line):
                header = Path(mark[1]).name
            elif macro := _PLAIN_MACRO.match(line):
                found[macro[1]] = header
            elif line.startswith("#undef "):
                found.pop(line.split()[1], None)
            elif not line.startswith("#"):
                found.update(dict.fromkeys(_FUNCTION.findall(line), header))
        return found

    def numbers(self, source, expressions):
        """The value of each constant expression, under the same key."""
        probes = [f"const unsigned long long probe_{k} = {v};" for k, v in expressions.items()]
        output = self._run("\n".join([source, *probes]), "-S", "-emit-llvm", "-o", "-")
        values = {key: int(value) % 2**64 for key, value in _NUMBER.findall(output)}
        return {key: values[key] for key in expressions}

    def members(self, source, struct):
        """The names of a struct's members, those of its anonymous unions included."""
        source += f"\nint size = sizeof(struct {struct});"
        output = self._run(source, "-fsyntax-only", "-Xclang", "-fdump-record-layouts")
        (record,) = (part for part in output.split("***") if f"| struct {struct}\n" in part)
        return _MEMBER.findall(record)

    def _run(self, source, *options):
        folders = (self.zig / "lib/include", *self.folders)
        command = [self.zig / "zig", "clang", "-target", self.triple, "-nostdinc", "-w"]
        command += [f"-isystem{folder}" for folder in folders]
        command += [f"-D{define}" for define in self.defines]
        done = subprocess.run(
            [*command, "-x", "c", "-", *options], input=source, text=True, capture_output=True
        )
        assert done.returncode == 0, done.stderr
        return done.stdout
