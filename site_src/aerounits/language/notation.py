"""Numbers and unit symbols as one language writes them."""

import re
from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from html import unescape
from itertools import takewhile

from babel import Locale
from markupsafe import Markup, escape

from aerounits.dataset.checks.handbook import PLACEHOLDER
from aerounits.dataset.model import Dataset
from aerounits.language.html import escaped, link
from aerounits.measure.expression import PI_NAME, Expression, Factor, Logarithm, parse
from aerounits.measure.rounding import Figure, figure, fullest_figure, mantissa_and_exponent
from aerounits.measure.value import Value

THIN_SPACE = "\u202f"
NO_BREAK_SPACE = "\u00a0"
MINUS = "−"
PLAIN_POWERS_OF_TEN = range(-6, 12)
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_SUBSCRIPT = re.compile(r"_([^\s_/·)]+)")
_GROUP = re.compile(r"\d{1,3}")
_TAG = re.compile(r"<[^>]*>")
_UNSPACED_SYMBOLS = ("°", "′", "″")


def superscript(exponent: int) -> str:
    return str(exponent).translate(_SUPERSCRIPTS)


def symbol_markup(symbol: str) -> Markup:
    """`cal_th` with its subscript lowered."""
    return Markup(_SUBSCRIPT.sub(r"<sub>\1</sub>", escaped(symbol)) if "_" in symbol else escaped(symbol))


def plain_text(markup: Markup) -> str:
    """Without tags, but with its no-break spaces; a subscript follows an underscore."""
    text = str(markup)
    return unescape(_TAG.sub("", text.replace("<sub>", "_")) if "<" in text else text)


class Notation:
    def __init__(self, dataset: Dataset, code: str) -> None:
        self.dataset = dataset
        self.code = code
        self.language = dataset.languages[code]
        self._locale = Locale.parse(self.language.locale.replace("-", "_"))
        self._unit_by_symbol = {unit.symbol: unit_id for unit_id, unit in dataset.units.items()}
        self._symbols: dict[tuple[str, bool], Markup] = {}

    def number(self, number: Decimal | int | str) -> str:
        """Every digit given, in groups of three; very large or small numbers with a power of ten."""
        number = Decimal(number)
        if not number or number.adjusted() in PLAIN_POWERS_OF_TEN:
            return self.positional(number)
        mantissa, exponent = mantissa_and_exponent(number)
        power = f"10{superscript(exponent)}"
        return (
            power if mantissa == 1 else f"{self.positional(mantissa)}{NO_BREAK_SPACE}×{NO_BREAK_SPACE}{power}"
        )

    def positional(self, number: Decimal | int | str) -> str:
        """Like `number`, but never with a power of ten."""
        number = Decimal(number)
        whole, _, fraction = f"{number.copy_abs():f}".partition(".")
        text = f"{int(whole):,}".replace(",", THIN_SPACE) if len(whole) > 3 else whole
        if len(fraction) > 3:
            fraction = THIN_SPACE.join(_GROUP.findall(fraction))
        if fraction:
            text += self.language.decimal_mark + fraction
        return MINUS + text if number < 0 else text

    def e_notation(self, value: Value) -> str:
        """The form of Table C-1: seven digits, and a star only if all further digits are zero."""
        shown = figure(value, 7, keep_zeros=True)
        mantissa, exponent = mantissa_and_exponent(shown.decimal)
        star = "*" if shown.exact else ""
        sign = MINUS if exponent < 0 else "+"
        return f"{self.positional(mantissa)}{NO_BREAK_SPACE}{star}E{sign}{abs(exponent):02}"

    def counted_form(self, number: Decimal | int, forms: Sequence[str]) -> str:
        """What follows the number: `nod`, `noduri` or `de noduri`."""
        pattern = self.language.counting[self._locale.plural_form(number)]
        return PLACEHOLDER.sub(lambda found: forms[self.language.noun_forms.index(found[1])], pattern)

    def relation(self, shown: Figure) -> str:
        return "=" if shown.exact else "≈"

    def amount(self, number: Decimal | int | str, unit: str, *, linked: bool = False) -> Markup:
        """A number with the symbols of a unit expression, never parted by a line break."""
        return Markup(f"{self.number(number)}{self._after(Decimal(number), unit, linked)}")

    def _after(self, number: Decimal, unit: str, linked: bool) -> str:
        """The HTML that follows a number: ` m`, `°`, `/s`, or the counted name of a unit with no symbol."""
        term = self.dataset.system.single_term(unit)
        if term and (named := self.dataset.units.get(term.id)) and not named.symbol:
            name = self.counted_form(number, named.names[self.code])
            return f"{NO_BREAK_SPACE}{link(f'units/{term.id}.html', name) if linked else escaped(name)}"
        symbols = str(self.symbols(unit, linked=linked))
        first = str(self.symbols(unit)).partition("/")[0]
        if first == "1":
            return symbols[1:]
        return symbols if first in _UNSPACED_SYMBOLS else NO_BREAK_SPACE + symbols

    def definition(self, expression: str) -> Markup:
        """An expression as the right side of an equation: `1 NM/h`, `12 in`, `(π/180) rad`."""
        parsed = parse(expression)
        numbers = tuple(takewhile(_is_number, parsed.numerator))
        units = Expression(parsed.numerator[len(numbers) :])
        if units.numerator and parsed.denominator and _is_number(parsed.denominator):
            fraction = self._expression(
                Expression(numbers or (Factor(Decimal(1)),), parsed.denominator), False
            )
            return Markup("({})").format(fraction) + self.unit_after_fraction(self._expression(units, True))
        match parsed:
            case Expression((Factor(Decimal() as number, 1), Factor(str(name), 1)), None) if name != PI_NAME:
                return self.amount(number, name, linked=True)
        if numbers or parsed.numerator[0].base in self.dataset.constants:
            return self.symbols(expression, linked=True)
        return self.amount(1, expression, linked=True)

    def unit_after_fraction(self, symbols: Markup) -> Markup:
        if symbols == "1":
            return Markup()
        return symbols if plain_text(symbols) in _UNSPACED_SYMBOLS else NO_BREAK_SPACE + symbols

    def equals(self, amount: Fraction, source: str, target: str, digits: int | None = None) -> Markup:
        """`= 463 km/h` or `≈ 0.514 444 4 m/s`; by default all digits where they end soon."""
        value = self.dataset.system.convert(amount, source, target)
        shown = figure(value, digits) if digits else fullest_figure(value)
        return self.relation(shown) + NO_BREAK_SPACE + self.amount(shown.decimal, target)

    def symbols(self, expression: str, *, linked: bool = False) -> Markup:
        """`kg/(kW·h)` for `kg/(kW h)`. A unit that has no symbol is named."""
        if (expression, linked) not in self._symbols:
            # km/h has a page of its own, which says more than those of km and h.
            whole = self._unit_by_symbol.get(self.plain_symbols(expression)) if linked else None
            parsed = parse(whole if whole and not self.dataset.system.single_term(expression) else expression)
            self._symbols[expression, linked] = self._expression(parsed, linked)
        return self._symbols[expression, linked]

    def plain_symbols(self, expression: str) -> str:
        """Like `symbols`, as text: a subscript follows an underscore."""
        return plain_text(self.symbols(expression))

    def _expression(self, expression: Expression, linked: bool) -> Markup:
        text = ""
        previous: Factor | None = None
        for factor in expression.numerator:
            if previous:
                text += self._times(previous, factor)
            text += self._factor(factor, linked, alone=not expression.denominator and not previous)
            previous = factor
        if expression.denominator:
            text += "/" + self._factor(expression.denominator, linked, alone=False)
        return Markup(text)

    def _times(self, left: Factor, right: Factor) -> str:
        if _is_number(right) and right.base != PI_NAME:
            return f"{NO_BREAK_SPACE}× "
        if _is_number(left):
            return "" if right.base == PI_NAME else NO_BREAK_SPACE
        return "·"

    def _factor(self, factor: Factor, linked: bool, alone: bool) -> str:
        """HTML, as a plain string, which is cheaper to join."""
        match factor.base:
            case Expression() as inner:
                text = f"({self._expression(inner, linked)})"
            case Decimal() as number:
                text = escaped(self.number(number))
            case Logarithm(of):
                text = escaped(f"ln{NO_BREAK_SPACE}{self.number(of)}")
            case name:
                symbol = self._name(name, linked)
                # A symbol that is itself compound (km/h, m²) needs brackets to keep its meaning.
                risky = "/·²³ " if factor.exponent != 1 else "" if alone else "/·"
                is_risky = risky and not set(risky).isdisjoint(plain_text(symbol))
                text = f"({symbol})" if is_risky else str(symbol)
        return text if factor.exponent == 1 else text + superscript(factor.exponent)

    def _name(self, name: str, linked: bool) -> Markup:
        if name == PI_NAME:
            return Markup("π")
        term = self.dataset.system.term(name)
        if constant := self.dataset.constants.get(term.id):
            return Markup("<var>{}</var>").format(symbol_markup(constant.symbol))
        unit = self.dataset.units[term.id]
        text = symbol_markup(term.prefix + unit.symbol) if unit.symbol else escape(unit.names[self.code][0])
        return link(f"units/{term.id}.html", text) if linked else text


def _is_number(factor: Factor) -> bool:
    if isinstance(factor.base, Expression):
        return not factor.base.names()
    return not isinstance(factor.base, str) or factor.base == PI_NAME
