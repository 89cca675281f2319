"""The strict expression syntax of the dataset: `1852 m`, `NM/h`, `btu-it/(h ft^2)`, `pi rad/180`.

A space multiplies. One solidus is allowed per level, and exactly one factor follows it, so no
expression depends on a precedence rule that a reader might not share.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from aerounits.measure.rounding import NUMBER, comma_advice, read_number
from aerounits.measure.value import MeasureError

MAX_LENGTH = 300
MAX_EXPONENT = 99
MAX_NESTING = 10
PI_NAME = "pi"
_TOKEN = re.compile(rf"ln\({NUMBER}\)|{NUMBER}|\^[-+]?\d*|[()/]|[^\s()/^*·]+")
_OPERATORS = ("/", ")", "")


@dataclass(frozen=True, slots=True)
class Logarithm:
    """The natural logarithm of a number, as in the neper and the hartley."""

    of: Decimal


@dataclass(frozen=True, slots=True)
class Factor:
    base: str | Decimal | Logarithm | Expression
    """A string names a unit, a constant or π."""
    exponent: int = 1


@dataclass(frozen=True, slots=True)
class Expression:
    numerator: tuple[Factor, ...]
    denominator: Factor | None = None

    def leaves(self) -> Iterator[str | Decimal | Logarithm]:
        for factor in (*self.numerator, *filter(None, [self.denominator])):
            if isinstance(factor.base, Expression):
                yield from factor.base.leaves()
            else:
                yield factor.base

    def powers(self, outer: int = 1) -> Iterator[tuple[str, int]]:
        """Each name as written, with its exponent in the whole."""
        for factor in filter(None, (*self.numerator, self.denominator)):
            exponent = factor.exponent * (-outer if factor is self.denominator else outer)
            if isinstance(factor.base, Expression):
                yield from factor.base.powers(exponent)
            elif isinstance(factor.base, str) and factor.base != PI_NAME:
                yield factor.base, exponent

    @property
    def lone_name(self) -> str | None:
        first = self.numerator[0]
        is_alone = len(self.numerator) == 1 and not self.denominator and first.exponent == 1
        return first.base if is_alone and isinstance(first.base, str) and first.base != PI_NAME else None

    def names(self) -> list[str]:
        return [leaf for leaf in self.leaves() if isinstance(leaf, str) and leaf != PI_NAME]


@lru_cache(maxsize=8192)
def parse(text: str) -> Expression:
    if len(text) > MAX_LENGTH:
        raise MeasureError(f"an expression may have {MAX_LENGTH} characters at most")
    if re.search(r"\d,\d", text):
        raise MeasureError(comma_advice(text))
    if re.search(r"(?:^|[\s(/])[\d.]+\s+\d", text):
        raise MeasureError("two numbers stand side by side; write digits without spaces, or multiply with *")
    if "**" in text:
        raise MeasureError("write a power with ^, as in m^2")
    tokens = ["", *reversed(_TOKEN.findall(text))]
    expression = _quotient(tokens, 0)
    if tokens[-1]:
        raise MeasureError("a closing bracket has no opening one")
    return expression


def _quotient(tokens: list[str], depth: int) -> Expression:
    numerator = [_factor(tokens, depth)]
    while tokens[-1] not in _OPERATORS:
        numerator.append(_factor(tokens, depth))
    if tokens[-1] != "/":
        return Expression(tuple(numerator))
    tokens.pop()
    denominator = _factor(tokens, depth)
    if tokens[-1] not in (")", ""):
        raise MeasureError("what follows the solidus is ambiguous; bracket the whole denominator: J/(kg K)")
    return Expression(tuple(numerator), denominator)


def _factor(tokens: list[str], depth: int) -> Factor:
    if tokens[-1] in _OPERATORS or tokens[-1].startswith("^"):
        place = f"before '{tokens[-1]}'" if tokens[-1] else "at the end"
        raise MeasureError(f"a number or a unit is missing {place}")
    base = _base(tokens, depth)
    if not tokens[-1].startswith("^"):
        return Factor(base)
    exponent = tokens.pop()[1:]
    if not exponent.lstrip("+-") or tokens[-1].startswith("."):
        raise MeasureError("a whole number must follow ^")
    if abs(int(exponent)) > MAX_EXPONENT:
        raise MeasureError(f"the exponent {exponent} is past the limit of ±{MAX_EXPONENT}")
    return Factor(base, int(exponent))


def _base(tokens: list[str], depth: int) -> str | Decimal | Logarithm | Expression:
    token = tokens.pop()
    if token == "(":
        if depth == MAX_NESTING:
            raise MeasureError(f"brackets may nest {MAX_NESTING} deep at most")
        inner = _quotient(tokens, depth + 1)
        if tokens.pop() != ")":
            raise MeasureError("a bracket is never closed")
        return inner
    if token.startswith("ln("):
        if not (argument := read_number(token[3:-1])):
            raise MeasureError("zero has no logarithm")
        return Logarithm(argument)
    return read_number(token) if token[0] in "0123456789.-+" else token
