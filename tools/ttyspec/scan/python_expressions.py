"""Follows Python expressions on a target, and notes each termios name that they reach."""

import ast
from dataclasses import dataclass

from ttyspec.scan import python_values as values
from ttyspec.scan.findings import Use
from ttyspec.scan.python_values import TERMINAL_MODULES, TERMIOS, UNKNOWN, Imported, truth
from ttyspec.scan.targets import Target

#: What each variable holds. An attribute such as self.is_linux is kept as ".is_linux".
Scope = dict[str, object]

STAR = "*"  # the key that `from termios import *` leaves in a scope
_MOST_ITEMS = 64  # of a literal sequence that a loop is followed over


@dataclass
class Guard:
    """A `try` or `suppress` block, and what has happened in it."""

    catches: frozenset[str]
    looked_up: bool = False
    failed: bool = False


@dataclass(frozen=True)
class Check:
    """A function that does nothing but return a known value, such as is_linux()."""

    result: object


class Expressions:
    def __init__(self, target: Target) -> None:
        self.target = target
        self.uses: set[Use] = set()
        self.guards: list[Guard] = []
        self.supplied: set[str] = set()  # what the program itself puts into the module
        self._available = values.python_names(target)

    def look_up(self, name: str, node: ast.expr | ast.alias, error: str) -> object:
        """The value of termios's `name`, whose absence raises `error`."""
        if name not in self.target.known or name in self.supplied:
            return UNKNOWN
        guard = next((guard for guard in reversed(self.guards) if error in guard.catches), None)
        if guard:
            guard.looked_up = True
            guard.failed |= name not in self._available
        elif name in self.target.defined or name not in self._available:
            self.uses.add(Use(node.end_lineno or node.lineno, node.end_col_offset or 0, name))
        return self.target.constants.get(name, UNKNOWN) if name in self._available else UNKNOWN

    def value(self, node: ast.AST | None, scope: Scope) -> object:
        match node:
            case None:
                return None
            case ast.Constant():
                return node.value
            case ast.Name():
                return self._variable(node, scope)
            case ast.Attribute():
                return self._attribute(self.value(node.value, scope), node, scope)
            case ast.Call():
                return self._call(node, scope)
            case ast.BoolOp():
                return self._short_circuit(node, scope)
            case ast.UnaryOp(op=ast.Not()):
                holds = truth(self.value(node.operand, scope))
                return UNKNOWN if holds is None else not holds
            case ast.UnaryOp(op=ast.USub(), operand=ast.Constant(value=int(number))):
                return -number
            case ast.BinOp():
                while isinstance(node, ast.BinOp):  # a long A | B | C needs no recursion
                    self.value(node.right, scope)
                    node = node.left
                self.value(node, scope)
            case ast.Compare(ops=[sign], comparators=[right]):
                return values.compare(sign, self.value(node.left, scope), self.value(right, scope))
            case ast.IfExp():
                holds = truth(self.value(node.test, scope))
                if holds is not None:
                    return self.value(node.body if holds else node.orelse, scope)
                return either(self.value(node.body, scope), self.value(node.orelse, scope))
            case ast.Tuple() | ast.List() | ast.Set():
                items = tuple(_flat(self.value(item, scope)) for item in node.elts)
                return items if items or isinstance(node, ast.Tuple) else UNKNOWN
            case ast.Subscript():
                return values.subscript(
                    self.value(node.value, scope), self.value(node.slice, scope)
                )
            case ast.Slice():
                return slice(
                    *(self.value(end, scope) for end in (node.lower, node.upper, node.step))
                )
            case ast.NamedExpr():
                scope[node.target.id] = self.value(node.value, scope)
                return scope[node.target.id]
            case ast.Lambda():
                self.value(node.args, scope)
                guards, self.guards = self.guards, []
                self.value(node.body, scope | parameters(node.args))
                self.guards = guards
            case ast.ListComp() | ast.SetComp() | ast.GeneratorExp():
                return self._comprehension(node.generators, [node.elt], scope)
            case ast.DictComp():
                self._comprehension(node.generators, [node.key, node.value], scope)
            case _:
                for child in ast.iter_child_nodes(node):
                    self.value(child, scope)
        return UNKNOWN

    def assign(self, node: ast.expr, value: object, scope: Scope) -> None:
        match node:
            case ast.Name():
                scope[node.id] = value
            case ast.Attribute():
                if self.value(node.value, scope) in TERMINAL_MODULES:
                    self.supplied.add(node.attr)
                else:
                    scope[f".{node.attr}"] = value
            case ast.Tuple() | ast.List():
                parts = value if isinstance(value, tuple) and len(value) == len(node.elts) else None
                for index, part in enumerate(node.elts):
                    self.assign(part, parts[index] if parts else UNKNOWN, scope)
            case ast.Starred():
                self.assign(node.value, UNKNOWN, scope)
            case _:
                self.value(node, scope)

    def _variable(self, node: ast.Name, scope: Scope) -> object:
        value = scope.get(node.id, UNKNOWN)
        if node.id not in scope and STAR in scope and node.id in self.target.known:
            return self.look_up(node.id, node, "NameError")
        if value is UNKNOWN and (guess := values.guess(node.id, self.target)) is not None:
            return guess
        return value if node.id in scope else Imported(node.id)

    def _attribute(self, owner: object, node: ast.Attribute, scope: Scope) -> object:
        if owner in TERMINAL_MODULES:
            if node.attr == "__dict__":
                return frozenset(self._available | self.supplied)
            return self.look_up(node.attr, node, "AttributeError")
        if owner is UNKNOWN:
            value, guess = scope.get(f".{node.attr}", UNKNOWN), values.guess(node.attr, self.target)
            return guess if value is UNKNOWN and guess is not None else value
        return values.attribute(owner, node.attr, self.target)

    def _call(self, node: ast.Call, scope: Scope) -> object:
        arguments = [self.value(argument, scope) for argument in node.args]
        for keyword in node.keywords:
            self.value(keyword.value, scope)
        if isinstance(node.func, ast.Attribute):
            owner = self.value(node.func.value, scope)
            if isinstance(owner, str):
                return values.call_method(owner, node.func.attr, arguments)
            function = self._attribute(owner, node.func, scope)
        else:
            function = self.value(node.func, scope)
        if isinstance(function, Check):
            return function.result
        if not isinstance(function, Imported):
            return values.call(function, arguments, self.target)
        match function.path, arguments:
            case "any" | "all", [tuple(items)]:
                decisive = function.path == "any"
                truths = [truth(item) for item in items]
                return (
                    decisive if decisive in truths else UNKNOWN if None in truths else not decisive
                )
            case "globals" | "dir", [] if STAR in scope:
                return frozenset({*self._available, *scope})
            case name, [module, *rest] if module in TERMINAL_MODULES:
                return self._reflect(name, rest, node)
        return values.call(function, arguments, self.target)

    def _reflect(self, function: str, arguments: list[object], node: ast.Call) -> object:
        """hasattr(termios, ...) and its kin."""
        present = self._available | self.supplied
        match function, arguments:
            case "dir" | "vars", []:
                return frozenset(present)
            case "hasattr", [str(name)] if name in self.target.known:
                return name in present
            case "getattr", [str(name)]:
                return self.look_up(name, node.args[1], "AttributeError")
            case "getattr", [str(name), default] if name in self.target.known:
                return self.target.constants.get(name, UNKNOWN) if name in present else default
            case "setattr", [str(name), _]:
                self.supplied.add(name)
        return UNKNOWN

    def _short_circuit(self, node: ast.BoolOp, scope: Scope) -> object:
        decisive = isinstance(node.op, ast.Or)
        certain = True
        for operand in node.values:
            value = self.value(operand, scope)
            if truth(value) is decisive:
                return value if certain else decisive
            certain &= truth(value) is not None
        return value if certain else UNKNOWN

    def _comprehension(
        self, loops: list[ast.comprehension], results: list[ast.expr], scope: Scope
    ) -> object:
        inner = dict(scope)
        source = self.value(loops[0].iter, scope)
        exact = isinstance(source, tuple) and len(source) <= _MOST_ITEMS and len(loops) == 1
        items: list[object] = []
        # Items are followed one by one only when the body is cheap: nesting would multiply.
        exact &= not any(
            isinstance(part, ast.comprehension)
            for node in (*results, *loops[0].ifs)
            for part in ast.walk(node)
        )
        for item in source if exact and isinstance(source, tuple) else [UNKNOWN]:
            for loop in loops:
                if loop is not loops[0]:
                    self.value(loop.iter, inner)
                self.assign(loop.target, item, inner)
                if any(truth(self.value(test, inner)) is False for test in loop.ifs):
                    break
            else:
                items += (_flat(self.value(result, inner)) for result in results)
        return tuple(items) if exact and not loops[0].ifs else UNKNOWN


def _flat(item: object) -> object:
    """Tuples do not nest here, so that comparing one is always quick."""
    return UNKNOWN if isinstance(item, tuple) else item


def parameters(arguments: ast.arguments) -> Scope:
    return {node.arg: UNKNOWN for node in ast.walk(arguments) if isinstance(node, ast.arg)}


def either(first: object, second: object) -> object:
    """A variable after two paths meet. `termios = None` on one of them leaves it the module."""
    if first is second or (not isinstance(first, tuple) and first == second):
        return first
    return TERMIOS if TERMIOS in (first, second) else UNKNOWN
