"""Decimal numbers: reading them as typed, and rounding exact values for display."""

import re
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction
from functools import lru_cache

from aerounits.measure.value import MeasureError, Value

MAX_POWER_OF_TEN = 400
MAX_NUMBER_LENGTH = 100
NUMBER = r"\d+(?:\.\d+)?(?:[eE][-+]?\d+)?"
_SIGNED_NUMBER = re.compile(rf"[-+]?{NUMBER}", re.ASCII)


def read_number(text: str) -> Decimal:
    """A number with a decimal point and no grouping; trailing zeros are kept."""
    if len(text) > MAX_NUMBER_LENGTH:
        raise MeasureError(f"a number may have {MAX_NUMBER_LENGTH} characters at most")
    if re.search(r"\d,\d", text):
        raise MeasureError(comma_advice(text))
    if not _SIGNED_NUMBER.fullmatch(text):
        raise MeasureError(f"'{text}' is not a number; write it like 1852, -0.5 or 1.6e-19")
    if abs(int(text.lower().partition("e")[2] or 0)) > MAX_POWER_OF_TEN:
        raise MeasureError(f"the power of ten in '{text}' is past the limit of ±{MAX_POWER_OF_TEN}")
    return Decimal(text)


def comma_advice(text: str) -> str:
    return (
        f"the comma in '{text}' could be a decimal comma or a digit separator; "
        "write numbers with a decimal point and no separators"
    )


def significant(number: Fraction, digits: int) -> Decimal:
    """Round half away from zero to exactly `digits` significant digits, trailing zeros included."""
    if not number:
        return Decimal(0)
    context = Context(prec=digits, rounding=ROUND_HALF_UP)
    rounded = context.divide(Decimal(number.numerator), Decimal(number.denominator))
    return context.quantize(rounded, Decimal((0, (1,), rounded.adjusted() - digits + 1)))


def fixed(number: Fraction, places: int) -> Decimal:
    """Round half away from zero to `places` decimals (negative for tens, hundreds). Never -0."""
    top = abs(number.numerator) * 10 ** max(places, 0)
    bottom = number.denominator * 10 ** max(-places, 0)
    steps = (2 * top + bottom) // (2 * bottom)
    return Decimal(f"{-steps if number.numerator < 0 else steps}e{-places}")


@dataclass(frozen=True, slots=True)
class Figure:
    """A value as it is shown."""

    decimal: Decimal
    exact: bool
    """Every further digit is zero, by definition."""


def figure(value: Value, digits: int = 7, *, keep_zeros: bool = False) -> Figure:
    """Round to `digits`, or to fewer where a measured input warrants no more."""
    number = value.number
    rounded = significant(number, min(digits, value.digits or digits))
    is_whole_value = rounded.as_integer_ratio() == number.as_integer_ratio()
    if is_whole_value and not keep_zeros and not value.digits:
        rounded = rounded.normalize(Context(prec=digits))
    return Figure(rounded, is_whole_value and value.is_rational)


@lru_cache(maxsize=16_384)
def fullest_figure(value: Value, digits: int = 7, exact_up_to: int = 15) -> Figure:
    """Every digit where the value ends soon enough or is measured, else `digits` of them."""
    if value.is_rational and (whole := figure(value, exact_up_to)).exact:
        return whole
    # Rounding within the whole part would show zeros that look like digits of the value.
    whole_part = abs(int(value.number))
    whole_digits = len(str(whole_part)) if whole_part < 10**12 else 0
    return figure(value, value.digits or max(digits, whole_digits))


def mantissa_and_exponent(number: Decimal) -> tuple[Decimal, int]:
    sign, digits, _ = number.as_tuple()
    return Decimal((sign, digits, 1 - len(digits))), number.adjusted()
