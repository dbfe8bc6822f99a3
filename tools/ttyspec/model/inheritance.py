"""Platform files laid over their parents. Every value keeps the file and line it came from."""

from collections.abc import Mapping

from ttyspec.model.source import Node

MAX_ANCESTORS = 32

_NOT_INHERITED = ("detect", "sources", "inherits")


def resolve(documents: Mapping[str, Node]) -> dict[str, Node]:
    """Each platform's document with all that it inherits filled in."""
    resolved: dict[str, Node] = {}
    for name in documents:
        inherited: Node | None = None
        for ancestor in reversed(_lineage(name, documents)):
            if ancestor not in resolved:
                resolved[ancestor] = _merge(inherited, documents[ancestor])
            inherited = _heritable(resolved[ancestor])
    return {name: resolved[name] for name in documents}


def _lineage(name: str, documents: Mapping[str, Node]) -> list[str]:
    lineage = [name]
    while link := documents[lineage[-1]].mapping().get("inherits"):
        parent = link.one_of(documents, "platform")
        if parent in lineage:
            cycle = [*lineage[lineage.index(parent) :], parent]
            raise link.error(f"inheritance cycle: {' -> '.join(cycle)}")
        if len(lineage) > MAX_ANCESTORS:
            raise link.error(f"{name} has more ancestors than the limit of {MAX_ANCESTORS}")
        lineage.append(parent)
    return lineage


def _heritable(document: Node) -> Node:
    kept = {key: node for key, node in document.mapping().items() if key not in _NOT_INHERITED}
    return Node(kept, document.place)


def _merge(parent: Node | None, child: Node) -> Node:
    if not isinstance(child.value, dict):
        return child
    merged = dict(parent.value) if parent and isinstance(parent.value, dict) else {}
    for key, node in child.value.items():
        if not node.is_null:
            merged[key] = _merge(merged.get(key), node)
        elif node.value:
            merged.pop(key, None)
        else:  # more likely an unfinished line than a wish to drop all that the parent has
            raise node.error(f"'{key}' has no value; write null to remove an inherited one")
    return Node(merged, child.place)
