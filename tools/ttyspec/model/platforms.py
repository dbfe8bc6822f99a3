"""Platform files, read into typed platforms."""

import re
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Literal, cast

from ttyspec.model import inheritance
from ttyspec.model.entries import MAX_BAUD, signature
from ttyspec.model.fields import (
    MEMBER,
    PLATFORM,
    Fields,
    integer_in,
    known_key,
    names,
    optional_text,
    texts,
)
from ttyspec.model.source import Node, load_document
from ttyspec.model.types import (
    Behaviour,
    Constant,
    Defaults,
    Detection,
    Evidence,
    Function,
    Layout,
    Member,
    Platform,
)

MAX_STRUCT_BYTES = 1024

_OWN_KEYS = ("format", "name", "title")
_INHERITABLE_KEYS = ("evidence", "layout", "constants", "functions", "defaults")
_OPTIONAL_KEYS = ("inherits", "detect", "sources", "status", "behaviours")
_CLAIMABLE_EVIDENCE = ("source", "documented", "predicted")
_VERSION = re.compile(r"[0-9]{1,9}(\.[0-9]{1,9}){0,3}")


def read_platforms(
    paths: Iterable[Path],
    constants: Mapping[str, Constant],
    functions: Mapping[str, Function],
    behaviours: Mapping[str, Behaviour],
) -> Iterator[tuple[Platform, Node]]:
    """Each platform, with the merged document that says where its values were written."""
    documents = _documents(paths)
    known_keys = {
        "constants": (constants, "constant"),
        "functions": (functions, "function"),
        "status": ({**constants, **functions}, "constant or function"),
        "behaviours": (behaviours, "behaviour"),
    }
    # Before merging, which would hide a misspelt name that is set to null.
    for document in documents.values():
        for section, (known, what) in known_keys.items():
            for key, node in _section(document.mapping(), section).items():
                known_key(key, node, known, what)
    for name, document in inheritance.resolve(documents).items():
        yield _platform(name, document, constants, functions, behaviours), document


def _documents(paths: Iterable[Path]) -> dict[str, Node]:
    documents: dict[str, Node] = {}
    for path in {path.absolute(): path for path in paths}.values():
        document = load_document(path)
        node = document.fields(_OWN_KEYS, (*_INHERITABLE_KEYS, *_OPTIONAL_KEYS))["name"]
        name = PLATFORM.check(node.text(), node)
        if name in documents:
            raise node.error(
                f"{documents[name].place.file} already defines '{name}'; "
                f"choose another name, and write 'inherits: {name}' to build on it"
            )
        documents[name] = document
    return documents


def _section(fields: Fields, key: str) -> Fields:
    return fields[key].mapping() if key in fields else {}


def _platform(
    name: str,
    document: Node,
    constants: Mapping[str, Constant],
    functions: Mapping[str, Function],
    behaviours: Mapping[str, Behaviour],
) -> Platform:
    fields = document.fields((*_OWN_KEYS, *_INHERITABLE_KEYS), _OPTIONAL_KEYS)
    evidence = fields["evidence"].fields(("constants", "behaviours"))
    values = {key: node.integer() for key, node in fields["constants"].mapping().items()}
    values = {key: values[key] for key in constants if key in values}
    present = fields["functions"].mapping()
    signatures = {
        key: _signature(functions[key], present[key]) for key in functions if key in present
    }
    picks = _section(fields, "behaviours")
    return Platform(
        name=name,
        title=fields["title"].text(),
        inherits=optional_text(fields, "inherits"),
        detect=_detection(fields["detect"]) if "detect" in fields else None,
        sources=texts(fields, "sources"),
        constant_evidence=_evidence(evidence["constants"]),
        behaviour_evidence=_evidence(evidence["behaviours"]),
        layout=_layout(fields["layout"]),
        constants=values,
        functions=signatures,
        ignored=frozenset(
            key
            for key, node in _section(fields, "status").items()
            if node.one_of(("works", "ignored"), "status") == "ignored"
            and (key in values or key in signatures)
        ),
        defaults=_defaults(fields["defaults"], constants, values),
        behaviours={key: _picks(behaviours[key], picks[key]) for key in behaviours if key in picks},
        place=document.place,
    )


def _signature(function: Function, node: Node) -> str:
    if node.value == "false":
        raise node.error(f"write null, not false, to remove {function.name}")
    return function.signature if node.value == "true" else signature(function.name, node)


def _evidence(node: Node) -> Evidence:
    if node.value == "measured":
        raise node.error("only a result file can make a claim 'measured'; write 'source'")
    return cast(Evidence, node.one_of(_CLAIMABLE_EVIDENCE, "evidence level"))


def _picks(behaviour: Behaviour, node: Node) -> tuple[str, ...]:
    picks = names(node.one_or_more(), behaviour.variants, f"{behaviour.name} variant")
    if not picks:
        raise node.error(f"pick at least one of {', '.join(behaviour.variants)}")
    return picks


def _detection(node: Node) -> Detection:
    fields = node.fields(("os",), ("machines", "libc", "min_libc", "min_release"))
    return Detection(
        os=fields["os"].text(),
        machines=texts(fields, "machines"),
        libc=optional_text(fields, "libc"),
        min_libc=_version(fields.get("min_libc")),
        min_release=_version(fields.get("min_release")),
    )


def _version(node: Node | None) -> tuple[int, ...]:
    if node is None:
        return ()
    if not _VERSION.fullmatch(node.text()):
        raise node.error('expected a version, such as "2.42"')
    return tuple(map(int, node.text().split(".")))


def _layout(node: Node) -> Layout:
    fields = node.fields(("size", "byte_order", "members"))
    members = [_member(name, place) for name, place in fields["members"].mapping().items()]
    byte_order = fields["byte_order"].one_of(("little", "big"), "byte order")
    return Layout(
        size=integer_in(fields["size"], 1, MAX_STRUCT_BYTES, "the size"),
        byte_order=cast(Literal["little", "big"], byte_order),
        members=tuple(sorted(members, key=lambda member: member.offset)),
    )


def _member(name: str, node: Node) -> Member:
    if not isinstance(node.value, list) or len(node.value) != 2:
        raise node.error("expected [offset, size]")
    offset, size = node.value
    return Member(
        name=MEMBER.check(name, node),
        offset=integer_in(offset, 0, MAX_STRUCT_BYTES, "an offset"),
        size=integer_in(size, 1, MAX_STRUCT_BYTES, "a size"),
    )


def _defaults(node: Node, constants: Mapping[str, Constant], values: Mapping[str, int]) -> Defaults:
    fields = node.fields(("flags", "cc", "baud"))
    flags = [name for name, entry in constants.items() if entry.kind in ("flag", "choice")]
    characters = {name for name, entry in constants.items() if entry.kind == "character"}
    cc = {
        known_key(name, value, characters, "control character"): _character(value)
        for name, value in fields["cc"].mapping().items()
    }
    return Defaults(
        flags=names(fields["flags"].items(), flags, "flag"),
        cc={name: value for name, value in cc.items() if name in values},
        baud=integer_in(fields["baud"], 0, MAX_BAUD, "baud"),
    )


def _character(node: Node) -> int | None:
    return None if node.value == "off" else integer_in(node, 0, 255, "a control character")
