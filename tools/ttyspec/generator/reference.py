"""One reference module for each platform."""

import keyword
import re
from types import ModuleType

from ttyspec.generator.libc import LibcView
from ttyspec.generator.templating import LINE_LENGTH, comment, fill, one_line
from ttyspec.model import Spec
from ttyspec.model.types import Constant, Platform

_PACKAGE = "ttyspec_generated"

# Heading: the flag word, or else the kinds, of the constants under it.
_SECTIONS = {
    "Input flags (c_iflag)": ("iflag",),
    "Output flags (c_oflag)": ("oflag",),
    "Control flags (c_cflag)": ("cflag",),
    "Local flags (c_lflag)": ("lflag",),
    "Indexes of c_cc": ("character",),
    "Speeds": ("speed",),
    "Actions": ("action",),
    "Limits": ("limit",),
    "Defaults that the headers name": ("default",),
    "Requests for ioctl": ("ioctl",),
    "Other constants": ("other",),
}
_LARGEST_DECIMAL = 4096


def render(spec: Spec) -> dict[str, str]:
    modules: dict[str, str] = {}
    for name, platform in spec.platforms.items():
        if module_name(name) in modules.values():
            raise platform.place.error(f"another platform's module is also {module_name(name)}.py")
        modules[name] = module_name(name)
    return {
        f"{_PACKAGE}/__init__.py": '"""Written by `ttyspec generate`. Do not edit."""\n',
        f"{_PACKAGE}/py.typed": "",
        f"{_PACKAGE}/reference/__init__.py": fill("reference_index.py.j2", modules=modules),
        **{
            f"{_PACKAGE}/reference/{module}.py": _source(spec, spec.platforms[name])
            for name, module in modules.items()
        },
    }


def build_reference(spec: Spec, platform: str | Platform) -> ModuleType:
    """A platform's reference module, built in memory: for a user's own file or a changed spec."""
    chosen = spec.platform(platform) if isinstance(platform, str) else platform
    module = ModuleType(f"{_PACKAGE}.reference.{module_name(chosen.name)}")
    exec(compile(_source(spec, chosen), f"<reference for {chosen.name}>", "exec"), vars(module))
    return module


def module_name(platform: str) -> str:
    name = re.sub(r"[^a-z0-9]", "_", platform)
    return name if name.isidentifier() and not keyword.iskeyword(name) else f"os_{name}"


def _source(spec: Spec, platform: Platform) -> str:
    defined = [spec.constants[name] for name in platform.constants]
    sections = {
        heading: [_definition(c, platform) for c in defined if (c.word or c.kind) in selectors]
        for heading, selectors in _SECTIONS.items()
    }
    libc = LibcView(spec, platform)
    return fill(
        "reference.py.j2",
        spec=spec,
        platform=platform,
        sections={heading: lines for heading, lines in sections.items() if lines},
        variants=libc.variants,
        libc=libc,
    )


def _definition(constant: Constant, platform: Platform) -> str:
    value = platform.constants[constant.name]
    is_rate = constant.kind == "speed" and value == constant.baud
    in_hex = constant.word or (value > _LARGEST_DECIMAL and not is_rate)
    code = f"{constant.name} = {hex(value) if in_hex else value}"
    summary = one_line(constant.description).split(". ")[0].removesuffix(".")
    if constant.name in platform.ignored:
        summary = f"(no effect here) {summary}"
    beside = f"{code}  # {summary}"
    return beside if len(beside) <= LINE_LENGTH else f"{comment(summary)}\n{code}"
