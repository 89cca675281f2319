"""The size of a unit: a rational times a power of π, with a dimension and a pedigree."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from fractions import Fraction
from functools import lru_cache

PI = Fraction("3.14159265358979323846264338327950288419716939937510582097494459")
MAX_BITS = 20_000
_BY_ZERO = "it divides by zero"

Dimension = tuple[tuple[str, int], ...]
"""Exponents by primitive unit id, sorted. Angles count, so that rad/s is not Hz."""


class MeasureError(ValueError):
    """An expression cannot be read or computed; the message is for the editor."""


class Basis(IntEnum):
    """How well a value is known. A result takes the weakest basis among its inputs."""

    DEFINED = 0
    IRRATIONAL = 1
    CONVENTIONAL = 2
    MEASURED = 3
    TABULATED = 4


@dataclass(frozen=True, slots=True)
class Value:
    ratio: Fraction
    pi: int = 0
    dimension: Dimension = ()
    basis: Basis = Basis.DEFINED
    digits: int | None = None
    """Significant digits that a measured or tabulated input warrants."""

    def __hash__(self) -> int:
        # A Fraction's own hash takes a modular inverse, which costs more than the caches save.
        return hash((self.ratio.numerator, self.ratio.denominator, self.pi))

    def __mul__(self, other: Value) -> Value:
        return self._combined(other, 1)

    def __truediv__(self, other: Value) -> Value:
        if not other.ratio:
            raise MeasureError(_BY_ZERO)
        return self._combined(other, -1)

    def _combined(self, other: Value, sign: int) -> Value:
        pi = self.pi + sign * other.pi
        _refuse_huge(_bits(self.ratio) + _bits(other.ratio) + 200 * abs(pi))
        return Value(
            self.ratio * other.ratio if sign > 0 else self.ratio / other.ratio,
            pi,
            _combined_dimension(self.dimension, other.dimension, sign),
            max(self.basis, other.basis),
            min(self.digits, other.digits) if self.digits and other.digits else self.digits or other.digits,
        )

    def __pow__(self, power: int) -> Value:
        if power == 1:
            return self
        if power < 0 and not self.ratio:
            raise MeasureError(_BY_ZERO)
        _refuse_huge((_bits(self.ratio) + 200 * abs(self.pi)) * abs(power))
        dimension = tuple((primitive, exponent * power) for primitive, exponent in self.dimension if power)
        return Value(self.ratio**power, self.pi * power, dimension, self.basis, self.digits)

    @property
    def is_rational(self) -> bool:
        """Whether `ratio` is the whole truth: fixed by definitions, with no π in it."""
        return self.basis is Basis.DEFINED and not self.pi

    @property
    def number(self) -> Fraction:
        """The magnitude, with π taken to 60 digits."""
        return self.ratio * PI**self.pi if self.pi else self.ratio


@lru_cache(maxsize=4096)
def _combined_dimension(left: Dimension, right: Dimension, sign: int) -> Dimension:
    exponents = dict(left)
    for primitive, exponent in right:
        exponents[primitive] = exponents.get(primitive, 0) + sign * exponent
    return tuple(sorted(pair for pair in exponents.items() if pair[1]))


def _bits(ratio: Fraction) -> int:
    return max(ratio.numerator.bit_length(), ratio.denominator.bit_length())


def _refuse_huge(bits: int) -> None:
    if bits > MAX_BITS:
        raise MeasureError(f"its value needs more than {MAX_BITS} bits; check the exponents")
