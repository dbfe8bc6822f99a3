"""The entries of spec/: constants, functions and behaviours."""

from collections.abc import Collection, Iterable, Mapping
from pathlib import Path
from typing import cast, get_args

from ttyspec.model.fields import (
    C_MACRO,
    ERRNO,
    SNAKE_CASE,
    Fields,
    Spelling,
    integer_in,
    known_key,
    names,
    optional_text,
    texts,
)
from ttyspec.model.source import Node, load_document, parse_integer
from ttyspec.model.types import Behaviour, Constant, Function, Kind, Standing, Variant, Word

# Cases key their results by variant, so a variant cannot be called what a case's own keys are.
RESERVED_VARIANTS = frozenset(
    {"errno", "any", "by", "otherwise", "repeat", "times", "min", "max"}
    | {"works", "ignored", "absent"}
)
MAX_BAUD = 2**32 - 1

_SHARED_KEYS = ("feature_macros", "instead", "notes", "no_case")
_KEYS_OF_KIND = {"flag": ("word",), "mask": ("word",), "choice": ("word", "mask")}


def read_constants(paths: Iterable[Path]) -> dict[str, Constant]:
    nodes = _gather(paths, "constants", C_MACRO)
    constants = {name: _constant(name, node, nodes) for name, node in nodes.items()}
    for name, constant in constants.items():
        _check_references(constant, nodes[name].mapping(), constants)
    return constants


def read_functions(paths: Iterable[Path]) -> dict[str, Function]:
    nodes = _gather(paths, "functions", SNAKE_CASE)
    return {name: _function(name, node) for name, node in nodes.items()}


def read_behaviours(paths: Iterable[Path], subjects: Collection[str]) -> dict[str, Behaviour]:
    """`subjects` are the names of the constants and functions."""
    nodes = _gather(paths, "behaviours", SNAKE_CASE)
    return {name: _behaviour(name, node, subjects) for name, node in nodes.items()}


def signature(name: str, node: Node) -> str:
    text = node.text()
    if f"{name}(" not in text:
        raise node.error(f"expected the C signature of {name}, such as 'int {name}(int fd)'")
    return text


def _gather(paths: Iterable[Path], section: str, spelling: Spelling) -> dict[str, Node]:
    found: dict[str, Node] = {}
    for path in paths:
        for name, node in (
            load_document(path).fields(("format", section))[section].mapping().items()
        ):
            if name in found:
                first = found[name].place
                raise node.error(f"duplicate name '{name}' (first at {first.file}:{first.line})")
            found[spelling.check(name, node)] = node
    return found


def _constant(name: str, node: Node, known: Collection[str]) -> Constant:
    required = ("kind", "description", "standing")
    optional = ("word", "mask", "baud", "alias_of", "overlaps", *_SHARED_KEYS)
    fields = node.fields(required, optional)
    kind = fields["kind"].one_of(get_args(Kind), "kind")
    for key in ("word", "mask"):
        if key in _KEYS_OF_KIND.get(kind, ()) and key not in fields:
            raise node.error(f"missing key '{key}', which every {kind} needs")
        if key not in _KEYS_OF_KIND.get(kind, ()) and key in fields:
            raise fields[key].error(f"a constant of kind '{kind}' has no '{key}'")
    if "baud" in fields and kind != "speed":
        raise fields["baud"].error(f"a constant of kind '{kind}' has no 'baud'")
    word = fields["word"].one_of(get_args(Word), "word") if "word" in fields else None
    overlaps = fields["overlaps"].items() if "overlaps" in fields else []
    return Constant(
        name=name,
        kind=cast(Kind, kind),
        description=fields["description"].text(),
        standing=_standing(fields),
        feature_macros=texts(fields, "feature_macros"),
        word=cast(Word | None, word),
        mask=fields["mask"].one_of(known, "mask") if "mask" in fields else None,
        alias_of=fields["alias_of"].one_of(known, "constant") if "alias_of" in fields else None,
        overlaps=names(overlaps, known, "constant"),
        baud=integer_in(fields["baud"], 0, MAX_BAUD, "baud") if "baud" in fields else None,
        instead=optional_text(fields, "instead"),
        notes=texts(fields, "notes"),
        no_case=optional_text(fields, "no_case"),
        place=node.place,
    )


def _check_references(
    constant: Constant, fields: Fields, constants: Mapping[str, Constant]
) -> None:
    if constant.mask:
        mask = constants[constant.mask]
        if (mask.kind, mask.word) != ("mask", constant.word):
            raise fields["mask"].error(f"{mask.name} is not a mask in {constant.word}")
    if constant.alias_of and constants[constant.alias_of].alias_of:
        raise fields["alias_of"].error(f"{constant.alias_of} is itself an alias")


def _function(name: str, node: Node) -> Function:
    fields = node.fields(("signature", "description", "standing"), ("errors", *_SHARED_KEYS))
    errors = fields["errors"].mapping() if "errors" in fields else {}
    return Function(
        name=name,
        signature=signature(name, fields["signature"]),
        description=fields["description"].text(),
        standing=_standing(fields),
        feature_macros=texts(fields, "feature_macros"),
        errors={ERRNO.check(errno, when): when.text() for errno, when in errors.items()},
        instead=optional_text(fields, "instead"),
        notes=texts(fields, "notes"),
        no_case=optional_text(fields, "no_case"),
        place=node.place,
    )


def _standing(fields: Fields) -> Standing:
    return cast(Standing, fields["standing"].one_of(get_args(Standing), "standing"))


def _behaviour(name: str, node: Node, subjects: Collection[str]) -> Behaviour:
    if name in subjects:
        raise node.error(f"'{name}' is a function's name; cases could not tell the two apart")
    fields = node.fields(("title", "about", "variants"), ("posix", "no_case"))
    variants = {
        key: _variant(key, value, subjects) for key, value in fields["variants"].mapping().items()
    }
    if len(variants) < 2:
        raise fields["variants"].error("a behaviour needs at least two variants")
    posix = names(fields["posix"].items(), variants, "variant") if "posix" in fields else variants
    return Behaviour(
        name=name,
        title=fields["title"].text(),
        about=names(fields["about"].items(), subjects, "constant or function"),
        variants=variants,
        posix=tuple(posix),
        no_case=optional_text(fields, "no_case"),
        place=node.place,
    )


def _variant(name: str, node: Node, subjects: Collection[str]) -> Variant:
    if name in RESERVED_VARIANTS:
        raise node.error(f"a variant cannot be called '{name}': cases use that key")
    fields = node.fields(("description",), ("bug", "data"))
    data = fields["data"].mapping() if "data" in fields else {}
    return Variant(
        name=SNAKE_CASE.check(name, node),
        description=fields["description"].text(),
        bug="bug" in fields and fields["bug"].boolean(),
        data={key: _datum(key, value, subjects) for key, value in data.items()},
    )


def _datum(key: str, node: Node, subjects: Collection[str]) -> int | str:
    if C_MACRO.matches(key):
        known_key(key, node, subjects, "constant")
    if isinstance(node.value, list):
        return " ".join(names(node.value, subjects, "constant"))
    text = node.text()
    number = None if node.quoted else parse_integer(text)
    return text if number is None else number
