"""The units as the browser computes with them. Nothing here depends on the page's language."""

from collections import Counter
from decimal import Context, Decimal
from fractions import Fraction

from aerounits.dataset.model import Dataset
from aerounits.measure.expression import PI_NAME, Expression, parse
from aerounits.measure.value import Basis, Value

INEXACT_DIGITS = 30
"""Stands for a value that is not exact, yet has no limit to its digits."""

Parts = list[int]
"""A unit expression, flat: for each factor the unit's index, the prefix's power of ten, and the exponent."""


class Catalogue:
    def __init__(self, dataset: Dataset) -> None:
        self._dataset = dataset
        self.unit_index = {
            unit_id: at for at, unit_id in enumerate([*dataset.units, *dataset.converter.scales])
        }
        # Of the quantities that share a dimension, the browser takes the first: the one with most units.
        counts = Counter(unit.quantity for unit in dataset.units.values())
        ranked = sorted(dataset.quantities, key=lambda quantity_id: -counts[quantity_id])
        self.quantity_index = {quantity_id: at for at, quantity_id in enumerate(ranked)}
        self._prefixes = {prefix.symbol: prefix.exponent for prefix in dataset.prefixes.values()}

    def parts(self, expression: str) -> Parts:
        """Empty where the expression holds anything but units."""
        tree = parse(expression)
        leaves = [leaf for leaf in tree.leaves() if leaf != 1]
        if all(isinstance(leaf, str) and leaf not in (PI_NAME, *self._dataset.constants) for leaf in leaves):
            return self._flat(tree)
        return []

    def _flat(self, expression: Expression) -> Parts:
        parts: Parts = []
        for name, exponent in expression.powers():
            term = self._dataset.system.term(name)
            parts += [self.unit_index[term.id], self._prefixes.get(term.prefix, 0), exponent]
        return parts

    def dimension(self, expression: str) -> Parts:
        pairs = self._dataset.system.value(expression).dimension
        return [
            number for primitive, exponent in pairs for number in (self.unit_index[primitive], 0, exponent)
        ]


def size_text(value: Value) -> str:
    """The ratio; then the power of π and the digits warranted, where they matter."""
    ratio = value.ratio
    digits = value.digits or (0 if value.basis is Basis.DEFINED else INEXACT_DIGITS)
    texts = [f"{_decimal(Fraction(ratio.numerator))}/{_decimal(Fraction(ratio.denominator))}"]
    if Fraction(decimal := _decimal(ratio)) == ratio:
        texts.append(decimal)
    elif value.basis is Basis.IRRATIONAL:
        texts.append(_decimal(ratio, INEXACT_DIGITS))
    return f"{min(texts, key=len)} {value.pi} {digits}".removesuffix(" 0").removesuffix(" 0")


def _decimal(number: Fraction, digits: int = 400) -> str:
    context = Context(prec=digits)
    quotient = context.divide(Decimal(number.numerator), Decimal(number.denominator)).normalize(context)
    return str(quotient).lower().replace("+", "")
