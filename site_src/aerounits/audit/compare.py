"""Reads a conversion factor as a table prints it, and judges it against the computed value."""

import re
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import Literal

from aerounits.faults import excerpt
from aerounits.measure.rounding import MAX_NUMBER_LENGTH, MAX_POWER_OF_TEN, fixed, significant
from aerounits.measure.value import Basis, MeasureError, Value

Verdict = Literal["agrees", "last-digit", "superseded", "differs", "unchecked"]
Star = Literal["right", "undeserved", "missing"]
"""`right` also covers a figure that is neither starred nor exact."""

MIN_DIGITS_FOR_LAST_DIGIT = 4
"""In a shorter figure, one unit of the last place is too large an error to play down."""

_PLAIN = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺‐‑‒–—−∗⁎\uff0aЕе", "0123456789-+------***Ee")
_TERM = r"(?:π|pi|[\d.,]*\d[\d.,]*)"
_FACTOR = re.compile(
    rf"\*?(?P<sign>[-+]?)(?P<top>{_TERM})(?:/(?P<bottom>{_TERM}))?\*?"
    r"(?:(?:e|[×x·]10\^?|(?<=\*)10\^)(?P<power>[-+]?\d+))?\*?",
    re.ASCII | re.IGNORECASE,
)


@dataclass(frozen=True, slots=True)
class Printed:
    """A factor as printed."""

    value: Value
    decimal: Decimal | None
    """With the printed digits and no others. None for a closed form, such as 1/π."""
    starred: bool


@dataclass(frozen=True, slots=True)
class Comparison:
    verdict: Verdict
    """Never `superseded`: only the dataset can say that a figure was once right."""
    relative_error: Fraction
    """Printed over computed, less one."""
    star: Star
    digits_agree: bool
    """With an undeserved star, the verdict is `differs` even though the digits are right."""
    expected: Decimal
    """The computed value, rounded as the printed one should have been."""


@lru_cache(maxsize=4096)
def read_printed(text: str, decimal_mark: str | None = None) -> Printed:
    """Read `3,048 000 *E – 01`, `0.3048`, `3.048 × 10⁻¹` or `1/π *E+04`, or raise MeasureError.

    A lone comma or point is the decimal mark, unless `decimal_mark` names the other one and it
    stands where a thousands separator could.
    """
    if len(text) > MAX_NUMBER_LENGTH:
        raise MeasureError(f"a factor may have {MAX_NUMBER_LENGTH} characters at most")
    with_caret = re.sub(r"(?<=\d)(?=[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺])", "^", text, count=1, flags=re.ASCII)
    compact = re.sub(r"^(?=10\^)", "1×", re.sub(r"[\s'’\u200b]", "", with_caret.translate(_PLAIN)))
    if not (found := _FACTOR.fullmatch(compact)):
        raise MeasureError(f"'{excerpt(text)}' is not a factor; write it like 0.3048 or 3.048 000 *E-01")
    power = int(found["power"] or 0)
    if abs(power) > MAX_POWER_OF_TEN:
        raise MeasureError(f"the power of ten in '{excerpt(text)}' is past the limit of ±{MAX_POWER_OF_TEN}")
    starred = "*" in compact.replace("*10^", "")
    if found["bottom"] or _is_pi(found["top"]):
        scale = Value(Fraction(f"{found['sign']}1e{power}"))
        value = scale * _term(found["top"], decimal_mark) / _term(found["bottom"] or "1", decimal_mark)
        return Printed(value, None, starred)
    decimal = Decimal(f"{found['sign']}{_digits(found['top'], decimal_mark)}e{power}")
    return Printed(Value(Fraction(decimal)), decimal, starred)


def compare(printed: Printed, computed: Value) -> Comparison:
    """Judge at the printed precision, or at the computed value's where a measurement warrants less."""
    truth, claim = computed.number, printed.value.number
    is_whole_value = (printed.value.ratio, printed.value.pi) == (computed.ratio, computed.pi)
    if printed.decimal is None:
        expected = significant(truth, computed.digits or 7)
        agree, nearly = is_whole_value, False
    else:
        place = _last_place(printed.decimal)
        if computed.digits:
            place = max(place, _last_place(significant(truth, computed.digits)))
        step = Fraction(10) ** place
        expected = fixed(truth, -place)
        # At a tie, rounding either way is right.
        agree = bool(claim) and abs(claim - truth) <= step / 2
        is_long = len(expected.as_tuple().digits) >= MIN_DIGITS_FOR_LAST_DIGIT
        nearly = is_long and abs(claim - Fraction(expected)) <= step
        if not (agree or nearly):
            expected = significant(truth, computed.digits or max(7, len(printed.decimal.as_tuple().digits)))
    star = _star(printed.starred, is_whole_value, computed.basis)
    verdict: Verdict = "differs"
    if agree and star != "undeserved":
        verdict = "unchecked" if computed.basis is Basis.TABULATED else "agrees"
    elif nearly and star != "undeserved":
        verdict = "last-digit"
    return Comparison(verdict, claim / truth - 1, star, agree, expected)


def _star(starred: bool, is_whole_value: bool, basis: Basis) -> Star:
    if starred:
        return "right" if is_whole_value and basis is not Basis.MEASURED else "undeserved"
    return "missing" if is_whole_value and basis is Basis.DEFINED else "right"


def _last_place(number: Decimal) -> int:
    return int(number.as_tuple().exponent)


def _is_pi(term: str) -> bool:
    return term.lower() in ("π", "pi")


def _term(term: str, decimal_mark: str | None) -> Value:
    return Value(Fraction(1), pi=1) if _is_pi(term) else Value(Fraction(_digits(term, decimal_mark)))


def _digits(text: str, decimal_mark: str | None) -> str:
    """The number with a decimal point and no separators."""
    marks = re.findall(r"[.,]", text)
    if not marks:
        return text
    if len(marks) == 1 and decimal_mark in (None, marks[0]):
        return text.replace(",", ".")
    if grouped := re.fullmatch(r"([1-9]\d{0,2}([.,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?", text):
        return grouped[1].replace(grouped[2], "") + (f".{grouped[3]}" if grouped[3] else "")
    if len(marks) == 1:
        return text.replace(",", ".")
    raise MeasureError(f"'{excerpt(text)}' has more than one decimal mark")
