"""A number that remembers how it was calculated.

A Term is a float, so a formula is plain Python that is written once. Arithmetic on Terms also
builds the expression, which the report prints and whose dimensions are proved. A function from
`math` would lose the expression: use those of this module.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from operator import add, mul, neg, sub, truediv
from typing import Any

from paramcad import units

_TRACING = ContextVar("tracing", default=True)


class Term(float):
    """A named number (`symbol` and `unit`), or an `operator` applied to `operands`."""

    __slots__ = ("key", "note", "operands", "operator", "symbol", "unit")
    operator: str
    operands: tuple[float, ...]
    symbol: str
    unit: str
    key: str  # of the value on the sheet that a named number stands for, if any
    note: str  # only from `noted`

    def __reduce__(self) -> tuple[type[float], tuple[float]]:
        return float, (float(self),)

    def __neg__(self) -> float:
        return _apply("neg", -float(self), self)

    def __abs__(self) -> float:
        return _apply("abs", abs(float(self)), self)


def named(symbol: str, value: float, unit: str, key: str = "") -> float:
    """`symbol` is a letter or a Greek letter's name, with an optional subscript: "sigma_b"."""
    term = Term(value)
    term.operator, term.operands, term.symbol, term.unit, term.key = "", (), symbol, unit, key
    return term


def noted(term: float, note: str) -> float:
    """A named number again, with words on why this formula takes it."""
    if not isinstance(term, Term) or term.operator:
        return term
    again = named(term.symbol, term, term.unit, term.key)
    again.note = note  # type: ignore[attr-defined]
    return again


@cache
def constant(symbol: str, value: float, unit: str) -> float:
    """A fixed figure of a formula, given in its own unit. With no symbol it shows as a number."""
    return named(symbol, units.take(value, unit), unit)


def number_of(value: float, unit: str) -> float:
    """How many of `unit` it is, for a fitted formula. A plain number stays plain, for speed."""
    return value / (constant("", 1, unit) if isinstance(value, Term) else units.factor(unit))


@contextmanager
def untraced() -> Iterator[None]:
    """For work that keeps no record: a constant such as PI starts no expression, which is slow."""
    before = _TRACING.set(False)
    try:
        yield
    finally:
        _TRACING.reset(before)


def _apply(operator: str, value: float, *operands: float) -> float:
    term = Term(value)
    term.operator, term.operands = operator, operands
    return term


def _define(name: str, operator: str) -> None:
    calculate, swapped = getattr(float, f"__{name}__"), getattr(float, f"__r{name}__")

    def forward(self: Term, other: Any) -> Any:
        if not _TRACING.get():
            return calculate(self, other)
        if not isinstance(other, int | float):
            return NotImplemented
        if type(other) is int and other == (0 if operator in "+-" else 1):
            return self
        return _apply(operator, calculate(self, other), self, other)

    def reflected(self: Term, other: Any) -> Any:
        if not _TRACING.get():
            return swapped(self, other)
        if not isinstance(other, int | float):
            return NotImplemented
        if type(other) is int and (operator, other) in (("+", 0), ("*", 1)):  # sum() starts at 0
            return self
        return _apply(operator, calculate(float(other), self), other, self)

    setattr(Term, f"__{name}__", forward)
    setattr(Term, f"__r{name}__", reflected)


for _pair in (("add", "+"), ("sub", "-"), ("mul", "*"), ("truediv", "/"), ("pow", "^")):
    _define(*_pair)


_FUNCTIONS: dict[str, Callable[..., float]] = {
    "+": add,
    "-": sub,
    "*": mul,
    "/": truediv,
    "^": math.pow,
    "neg": neg,
    "abs": abs,
}


def evaluate(term: float, number: Callable[[Term], float]) -> float:
    """The expression again, with `number` giving each named number in it."""
    if not isinstance(term, Term):
        return term
    if not term.operator:
        return float(number(term))
    return _FUNCTIONS[term.operator](*[evaluate(each, number) for each in term.operands])


def inputs(term: float) -> Iterator[Term]:
    """Its named numbers, from left to right."""
    if isinstance(term, Term):
        if not term.operator:
            yield term
        for operand in term.operands:
            yield from inputs(operand)


def _traced(operator: str, function: Callable[..., float]) -> Callable[..., float]:
    _FUNCTIONS[operator] = function

    def traced(*operands: float) -> float:
        value = function(*operands)
        kept = _TRACING.get() and Term in map(type, operands)
        return _apply(operator, value, *operands) if kept else value

    return traced


def _keeping_nan(pick: Callable[..., float]) -> Callable[..., float]:
    def picking(*values: float) -> float:
        for value in values:
            if value != value:
                return math.nan
        return pick(values)

    return picking


sqrt = _traced("sqrt", math.sqrt)
exp = _traced("exp", math.exp)
log = _traced("ln", math.log)
sin = _traced("sin", math.sin)
cos = _traced("cos", math.cos)
tan = _traced("tan", math.tan)
sinh = _traced("sinh", math.sinh)
tanh = _traced("tanh", math.tanh)
atan = _traced("arctan", math.atan)
largest = _traced("max", _keeping_nan(max))
smallest = _traced("min", _keeping_nan(min))

PI = constant("pi", math.pi, "")
G = constant("g", 9.81, "m/s**2")


class DimensionError(TypeError):
    """A formula adds, compares or yields quantities of different kinds."""


def prove(term: float, unit: str) -> None:
    """Raises unless the expression's dimension is that of `unit`. A bare zero suits any."""
    _alike(_dimension(term), units.dimension(unit), term)


def _alike(first: Any, second: Any, term: float) -> Any:
    if first is None or second is None:
        return second if first is None else first
    if first != second and any(abs(power) > 1e-9 for power in (first / second).values()):
        raise DimensionError(f"{written(term)}: {first} is not {second}")
    return first


def _dimension(term: float) -> Any:
    if not isinstance(term, Term):
        return units.dimension("") if term else None
    if not term.operator:
        return units.dimension(term.unit)
    first, *others = found = [_dimension(operand) for operand in term.operands]
    if term.operator in ("+", "-", "max", "min", "neg", "abs"):
        for other in others:
            first = _alike(first, other, term)
        return first
    if term.operator in ("*", "/"):
        if any(each is None for each in found):
            return None
        return first * others[0] if term.operator == "*" else first / others[0]
    if term.operator in ("^", "sqrt"):
        _alike(others[0] if others else None, units.dimension(""), term)
        power = float(term.operands[1]) if others else 0.5
        return first**power if first else first
    return _alike(units.dimension(""), first, term)


_BINDING = {"+": 1, "-": 1, "neg": 1, "*": 2, "/": 2, "^": 3}


def binding(term: float) -> int:
    """How tightly an expression holds together: a looser one inside it needs brackets."""
    return _BINDING.get(term.operator, 4) if isinstance(term, Term) else 4 if term >= 0 else 1


def written(term: float) -> str:
    """The expression in symbols, as plain text."""
    if not isinstance(term, Term):
        return units.digits(term)
    if not term.operator:
        return term.symbol or f"({units.show(term, term.unit)})"

    def inner(operand: float, least: int) -> str:
        return written(operand) if binding(operand) >= least else f"({written(operand)})"

    if term.operator == "neg":
        return f"-{inner(term.operands[0], 2)}"
    if term.operator not in _BINDING:
        return f"{term.operator}({', '.join(map(written, term.operands))})"
    left, right = term.operands
    level = _BINDING[term.operator]
    left_text = inner(left, level + (term.operator == "^"))
    return f"{left_text} {term.operator} {inner(right, level + (term.operator in '-/^'))}"
