"""The two single-file agents: their hand-written parts joined, with tables from the spec."""

import ast
import textwrap
from importlib import resources

from ttyspec.generator.templating import fill
from ttyspec.model import Spec
from ttyspec.model.types import Platform
from ttyspec_conformance.wire import VERSION

_SOURCE_PACKAGE = "ttyspec_conformance.agents"

# Each part uses only those before it.
_PYTHON_PARTS = (
    "tables words lines identity system barrier processes descriptors calls jobs case supervisor"
)
_C_PARTS = (
    "words lines kernel identity barrier processes descriptors calls operations jobs case"
    " supervisor"
)

# Where a system gives two of these one number, both agents report the first.
_ERRNOS = (
    "EACCES EAGAIN EBADF EBUSY EFAULT EINTR EINVAL EIO EMFILE ENFILE ENODEV ENOENT ENOMEM ENOSPC"
    " ENOSYS ENOTTY ENXIO EOPNOTSUPP ENOTSUP EOVERFLOW EPERM EPIPE ERANGE ESRCH ETIMEDOUT"
)
_CAUGHT_SIGNALS = "SIGHUP SIGINT SIGQUIT SIGTSTP SIGCONT SIGTTIN SIGTTOU SIGWINCH SIGINFO"
_OTHER_SIGNALS = "SIGABRT SIGALRM SIGBUS SIGFPE SIGILL SIGKILL SIGSEGV SIGSTOP SIGSYS SIGTERM"

_TABLE_WIDTH = 80


def render(spec: Spec) -> dict[str, str]:
    return {
        "ttyspec_generated/agents/agent.py": _python_agent(spec),
        "ttyspec_generated/agents/agent.c": _c_agent(spec),
    }


def _python_agent(spec: Spec) -> str:
    imports: set[str] = set()
    parts = [_python_part(name, imports) for name in _PYTHON_PARTS.split()]
    return fill(
        "agent.py.j2",
        imports=sorted(imports),
        parts=parts,
        protocol=VERSION,
        tables=[(p, _constant_lines(p)) for p in spec.platforms.values() if p.detect],
        names=_wrap(list(spec.constants)),
        bauds=_wrap([f"{c.name}={c.baud}" for c in spec.constants.values() if c.baud is not None]),
        functions=_wrap(list(spec.functions)),
        errnos=_wrap(_ERRNOS.split()),
        signals=_wrap(_CAUGHT_SIGNALS.split()),
    )


def _python_part(name: str, imports: set[str]) -> str:
    """A module's code, under its docstring as a comment. Its outside imports go to `imports`."""
    text = _source(f"{name}.py")
    module = ast.parse(text)
    last_import_line = 0
    for statement in module.body:
        if isinstance(statement, ast.Import | ast.ImportFrom):
            last_import_line = statement.end_lineno or 0
            if not any(own in ast.unparse(statement) for own in (_SOURCE_PACKAGE, "__future__")):
                imports.add(ast.unparse(statement))
    heading = ["-" * 96, *(ast.get_docstring(module) or "").splitlines()]
    comment = [f"# {line}" for long in heading for line in textwrap.wrap(long, 98) or [""]]
    return "\n".join(comment + text.splitlines()[last_import_line:])


def _constant_lines(platform: Platform) -> list[str]:
    return _wrap([f"{name}={value}" for name, value in platform.constants.items()])


def _wrap(words: list[str]) -> list[str]:
    return textwrap.wrap(" ".join(words), _TABLE_WIDTH)


def _c_agent(spec: Spec) -> str:
    return fill(
        "agent.c.j2",
        portability=_source("c/portability.h"),
        parts=[_source(f"c/{name}.c") for name in _C_PARTS.split()],
        protocol=VERSION,
        names=list(spec.constants),
        functions=list(spec.functions),
        errnos=_ERRNOS.split(),
        caught_signals=_CAUGHT_SIGNALS.split(),
        other_signals=_OTHER_SIGNALS.split(),
    )


def _source(path: str) -> str:
    return resources.files(_SOURCE_PACKAGE).joinpath(path).read_text(encoding="utf-8").strip()
