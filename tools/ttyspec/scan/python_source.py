"""Which termios names a Python file needs on a target: its statements, followed in order."""

import ast
from collections import deque
from collections.abc import Iterable, Sequence

from ttyspec.scan import python_values as values
from ttyspec.scan.findings import UnreadableError, Use
from ttyspec.scan.python_expressions import (
    STAR,
    Check,
    Expressions,
    Guard,
    Scope,
    either,
    parameters,
)
from ttyspec.scan.python_handlers import errors_caught, is_fallback, last_name, passes_on
from ttyspec.scan.python_switches import settings
from ttyspec.scan.python_syntax import TOO_DEEP, parse
from ttyspec.scan.python_values import TERMINAL_MODULES, TERMIOS, UNKNOWN, Imported, truth
from ttyspec.scan.targets import Target

_Function = ast.FunctionDef | ast.AsyncFunctionDef

_CATCHERS = ("suppress", "raises", "assertRaises")
_NEVER_RETURN = ("exit", "_exit", "quit", "abort", "skip", "skipTest")
_SKIPS_WHEN = {"skipif": True, "skipIf": True, "skipUnless": False}


class PythonSource:
    def __init__(self, text: str) -> None:
        self._module = parse(text)
        self._settings = settings(self._module)

    def uses(self, target: Target) -> set[Use]:
        try:
            return _Flow(target, self._settings).follow(self._module)
        except RecursionError:
            raise UnreadableError(TOO_DEEP) from None


class _Flow(Expressions):
    """Each method updates the scope, and says whether the next statement can be reached."""

    def __init__(self, target: Target, settings: set[ast.AST]) -> None:
        super().__init__(target)
        self._settings = settings
        self._functions: deque[tuple[_Function, Scope]] = deque()
        self._outer: Scope = {}  # what a function defined now will see when it is called
        self._attributes: Scope = {}

    def follow(self, module: ast.Module) -> set[Use]:
        module_scope = self._outer
        if not self._block(module.body, module_scope):
            return self.uses  # the import fails, so nothing calls its functions
        while self._functions:
            function, outer = self._functions.popleft()
            shared = {
                name
                for node in ast.walk(function)
                if isinstance(node, ast.Global | ast.Nonlocal)
                for name in node.names
            }
            self._outer = scope = (
                module_scope | outer | self._attributes | parameters(function.args)
            )
            self._block(function.body, scope)
            for name, value in scope.items():
                if name.startswith("."):
                    self._attributes[name] = either(self._attributes.get(name, value), value)
                elif name in shared:
                    module_scope[name] = either(module_scope.get(name, value), value)
        return self.uses

    def _block(self, statements: Sequence[ast.stmt], scope: Scope) -> bool:
        return all(self._statement(statement, scope) for statement in statements)

    def _statement(self, node: ast.stmt, scope: Scope) -> bool:
        match node:
            case ast.If():
                return self._if(node, scope)
            case ast.Try() | ast.TryStar():
                return self._try(node, scope)
            case ast.With() | ast.AsyncWith():
                return self._with(node, scope)
            case ast.Match():
                return self._match(node, scope)
            case ast.For() | ast.AsyncFor() | ast.While():
                self._loop(node, scope)
            case ast.FunctionDef() | ast.AsyncFunctionDef() | ast.ClassDef():
                self._definition(node, scope)
            case ast.Import() | ast.ImportFrom():
                self._import(node, scope)
            case ast.Assign():
                value = self._assigned(node, scope)
                for target in node.targets:
                    self.assign(target, value, scope)
                is_mark = getattr(node.targets[0], "id", None) == "pytestmark"
                return not (
                    is_mark and self._skips(getattr(node.value, "elts", [node.value]), scope)
                )
            case ast.AnnAssign(value=ast.expr()):
                self.assign(node.target, self._assigned(node, scope), scope)
            case ast.AugAssign():
                self.value(node.value, scope)
                self.assign(node.target, UNKNOWN, scope)
            case ast.Assert():
                return truth(self.value(node.test, scope)) is not False
            case ast.Expr(value=ast.Call() as call):
                self.value(call, scope)
                return not self._never_returns(call, scope)
            case _:
                self.value(node, scope)
                return not isinstance(node, ast.Return | ast.Raise | ast.Continue | ast.Break)
        return True

    def _assigned(self, node: ast.Assign | ast.AnnAssign, scope: Scope) -> object:
        return UNKNOWN if node in self._settings else self.value(node.value, scope)

    def _never_returns(self, call: ast.Call, scope: Scope) -> bool:
        name = last_name(call.func)
        if name not in _NEVER_RETURN:
            return False
        return name == "skipTest" or isinstance(self.value(call.func, scope), Imported)

    def _if(self, node: ast.If, scope: Scope) -> bool:
        branches: list[Sequence[ast.stmt]] = []
        rest: Sequence[ast.stmt] = [node]
        while len(rest) == 1 and isinstance(branch := rest[0], ast.If):
            holds = truth(self.value(branch.test, scope))
            if holds is None:
                branches.append(branch.body)
            rest = branch.body if holds else branch.orelse
        return self._any_of([*branches, rest], scope)

    def _match(self, node: ast.Match, scope: Scope) -> bool:
        subject = self.value(node.subject, scope)
        branches: list[Sequence[ast.stmt]] = []
        for case in node.cases:
            for part in ast.walk(case.pattern):
                if isinstance(part, ast.MatchAs) and part.name:
                    scope[part.name] = subject if part is case.pattern else UNKNOWN
            holds = self._matches(case.pattern, subject, scope)
            if case.guard and holds is not False:
                holds = truth(self.value(case.guard, scope)) and holds
            if holds is not False:
                branches.append(case.body)
            if holds:
                return self._any_of(branches, scope)
        return self._any_of([*branches, []], scope)

    def _matches(self, pattern: ast.pattern, subject: object, scope: Scope) -> bool | None:
        match pattern:
            case ast.MatchValue():
                return truth(values.compare(ast.Eq(), subject, self.value(pattern.value, scope)))
            case ast.MatchOr():
                results = [self._matches(choice, subject, scope) for choice in pattern.patterns]
                return True if True in results else None if None in results else False
            case ast.MatchAs():
                return self._matches(pattern.pattern, subject, scope) if pattern.pattern else True
        return None

    def _any_of(self, branches: Sequence[Sequence[ast.stmt]], scope: Scope) -> bool:
        if len(branches) == 1:
            return self._block(branches[0], scope)
        copies = [dict(scope) for _ in branches]
        ends = [end for body, end in zip(branches, copies, strict=True) if self._block(body, end)]
        return _merge(ends, scope)

    def _loop(self, node: ast.For | ast.AsyncFor | ast.While, scope: Scope) -> None:
        for part in ast.walk(node):  # an earlier round may have changed these
            if isinstance(part, ast.Name) and isinstance(part.ctx, ast.Store) and part.id in scope:
                scope[part.id] = either(scope[part.id], UNKNOWN)
        if isinstance(node, ast.While):
            runs = truth(self.value(node.test, scope)) is not False
        else:
            self.value(node.iter, scope)
            self.assign(node.target, UNKNOWN, scope)
            runs = True
        self._any_of([node.body if runs else [], node.orelse, []], scope)

    def _try(self, node: ast.Try | ast.TryStar, scope: Scope) -> bool:
        caught = [
            (handler, errors_caught([handler.type] if handler.type else None))
            for handler in node.handlers
        ]
        guard = Guard(frozenset().union(*(errors for h, errors in caught if not passes_on(h))))
        body = dict(scope)
        completes = self._guarded(node.body, guard, body) and not guard.failed
        midway = dict(scope)
        _merge([scope, body], midway)
        ends = [body] if completes and self._block(node.orelse, body) else []
        for handler, errors in caught:
            # A fallback for a missing name does not run where the name exists.
            if not (errors and guard.looked_up and not guard.failed and is_fallback(handler, node)):
                end = dict(midway)
                if self._block(handler.body, end):
                    ends.append(end)
        goes_on = _merge(ends, scope)
        if not goes_on:
            scope.update(midway)
        return self._block(node.finalbody, scope) and goes_on

    def _with(self, node: ast.With | ast.AsyncWith, scope: Scope) -> bool:
        errors: frozenset[str] = frozenset()
        may_catch = False
        for item in node.items:
            manager = item.context_expr
            self.value(manager, scope)
            if item.optional_vars:
                self.assign(item.optional_vars, UNKNOWN, scope)
            if isinstance(manager, ast.Call) and last_name(manager.func).startswith(_CATCHERS):
                may_catch = True
                errors |= errors_caught(manager.args)
        before, guard = dict(scope), Guard(errors)
        completes = self._guarded(node.body, guard, scope)
        if guard.failed:
            scope.update(before)
        return completes or may_catch

    def _guarded(self, body: Sequence[ast.stmt], guard: Guard, scope: Scope) -> bool:
        self.guards.append(guard)
        completes = self._block(body, scope)
        self.guards.pop()
        return completes

    def _definition(self, node: _Function | ast.ClassDef, scope: Scope) -> None:
        meaning: object = UNKNOWN
        if self._skips(node.decorator_list, scope):
            pass
        elif isinstance(node, ast.ClassDef):
            body = dict(scope)
            self._block(node.body, body)
            scope.update({f".{key}": v for key, v in body.items() if v is not scope.get(key)})
        else:
            self.value(node.args, scope)
            self._functions.append((node, self._outer))
            meaning = self._as_check(node, scope)
        scope[node.name] = meaning

    def _as_check(self, function: _Function, scope: Scope) -> object:
        match function.body:
            case [ast.Return(value=result)] | [ast.Expr(ast.Constant()), ast.Return(value=result)]:
                value = Expressions(self.target).value(result, scope | parameters(function.args))
                if isinstance(value, bool | str):
                    is_property = "property" in map(last_name, function.decorator_list)
                    return value if is_property else Check(value)
        return UNKNOWN

    def _skips(self, decorators: Iterable[ast.expr], scope: Scope) -> bool:
        for node in decorators:
            self.value(node, scope)
            if isinstance(node, ast.Call) and node.args:
                when = _SKIPS_WHEN.get(last_name(node.func))
                if when is not None and truth(self.value(node.args[0], scope)) is when:
                    return True
        return False

    def _import(self, node: ast.Import | ast.ImportFrom, scope: Scope) -> None:
        for alias in node.names:
            if isinstance(node, ast.Import):
                path = alias.name if alias.asname else alias.name.partition(".")[0]
                scope[alias.asname or path] = Imported(path)
                continue
            module = Imported("." * node.level + (node.module or ""))
            if alias.name == STAR:
                if module == TERMIOS:
                    scope[STAR] = True
            elif module in TERMINAL_MODULES:
                scope[alias.asname or alias.name] = self.look_up(alias.name, alias, "ImportError")
            elif module.path == "." and alias.name == "termios":  # the package's own module
                scope[alias.asname or alias.name] = UNKNOWN
            else:
                scope[alias.asname or alias.name] = values.attribute(
                    module, alias.name, self.target
                )
        if self.guards and any(alias.name == "termios" for alias in node.names):
            self.guards[-1].looked_up = True


def _merge(ends: Sequence[Scope], scope: Scope) -> bool:
    merged: Scope = {}
    for end in ends:
        for name, value in end.items():
            earlier = merged.setdefault(name, value)
            if earlier is not value:
                merged[name] = either(earlier, value)
    scope.update(merged)
    return bool(ends)
