"""The value of an #if expression, where None stands for a value that depends on the build."""

import operator
import re
from collections.abc import Callable, Sequence
from typing import Protocol

Value = int | None

_LEVELS = ("||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %")
_PRECEDENCE = {sign: level for level, signs in enumerate(_LEVELS) for sign in signs.split()}
_BINARY: dict[str, Callable[[int, int], int]] = {
    "|": operator.or_,
    "^": operator.xor,
    "&": operator.and_,
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    ">": operator.gt,
    "<=": operator.le,
    ">=": operator.ge,
    "<<": lambda left, right: left << right % 64,
    ">>": lambda left, right: left >> right % 64,
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.floordiv,
    "%": operator.mod,
}
_UNARY: dict[str, Callable[[int], int]] = {
    "!": operator.not_,
    "~": operator.invert,
    "-": operator.neg,
    "+": operator.pos,
}
_SPELLED = {"and": "&&", "or": "||", "not": "!", "true": "1", "false": "0"}
_INTEGER = re.compile(r"(0x[0-9a-f]+|0b[01]+|\d+)[ul]*")
_WIDEST = 1 << 64


class Macros(Protocol):
    def is_defined(self, name: str) -> bool | None: ...
    def value(self, name: str) -> Value: ...
    def call(self, name: str, arguments: str) -> Value: ...


def evaluate(words: Sequence[str], macros: Macros) -> Value:
    """None also for an expression that is malformed, or nested too deeply to follow."""
    parser = _Parser(words, macros)
    try:
        value = parser.conditional()
    except (ValueError, IndexError, ZeroDivisionError, RecursionError):
        return None
    return None if parser.rest else value


class _Parser:
    def __init__(self, words: Sequence[str], macros: Macros) -> None:
        self.rest = [_SPELLED.get(word, word) for word in reversed(words)]
        self._macros = macros

    def conditional(self) -> Value:
        condition = self._binary(0)
        if not self._take("?"):
            return condition
        chosen = self.conditional()
        self._expect(":")
        other = self.conditional()
        return None if condition is None else chosen if condition else other

    def _binary(self, least: int) -> Value:
        left = self._operand()
        while self.rest and _PRECEDENCE.get(self.rest[-1], -1) >= least:
            sign = self.rest.pop()
            left = _combine(sign, left, self._binary(_PRECEDENCE[sign] + 1))
        return left

    def _operand(self) -> Value:
        word = self.rest.pop()
        if word in _UNARY:
            value = self._operand()
            return None if value is None else _UNARY[word](value)
        if word == "(":
            value = self.conditional()
            self._expect(")")
            return value
        if word == "defined":
            return self._macros.is_defined(
                self._bracketed() if self._take("(") else self.rest.pop()
            )
        if word.isidentifier():
            if self._take("("):
                return self._macros.call(word, self._bracketed())
            return self._macros.value(word)
        if number := _INTEGER.fullmatch(word.lower().replace("'", "")):
            digits = number[1]
            return int(digits, 8 if digits.isdigit() and digits.startswith("0") else 0)
        return None

    def _bracketed(self) -> str:
        inside: list[str] = []
        depth = 1
        while True:
            word = self.rest.pop()
            depth += (word == "(") - (word == ")")
            if not depth:
                return "".join(inside)
            inside.append(word)

    def _take(self, word: str) -> bool:
        return bool(self.rest and self.rest[-1] == word and self.rest.pop())

    def _expect(self, word: str) -> None:
        if not self._take(word):
            raise ValueError(word)


def _combine(sign: str, left: Value, right: Value) -> Value:
    unknown = left is None or right is None
    if sign == "&&":
        return 0 if 0 in (left, right) else None if unknown else 1
    if sign == "||":
        return 1 if left or right else None if unknown else 0
    if left is None or right is None:
        return None
    result = _BINARY[sign](left, right)
    return result if abs(result) < _WIDEST else None
