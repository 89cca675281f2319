"""How the size of a unit is put on a page: in SI units, and against its neighbours."""

from fractions import Fraction

from markupsafe import Markup, escape

from aerounits.dataset.model import Dataset
from aerounits.language.notation import NO_BREAK_SPACE, superscript
from aerounits.language.wording import Wording
from aerounits.measure.rounding import fullest_figure
from aerounits.measure.value import Value

LONGEST_FRACTION_PART = 10**18
LONGEST_EXACT_DECIMAL = 20


def units_by_quantity(dataset: Dataset) -> dict[str, list[str]]:
    """Unit ids, smallest unit first."""
    grouped: dict[str, list[str]] = {quantity_id: [] for quantity_id in dataset.quantities}
    for unit_id in sorted(dataset.units, key=lambda each: dataset.system.size(each).number):
        grouped[dataset.units[unit_id].quantity].append(unit_id)
    return grouped


def si_unit(dataset: Dataset, unit_id: str) -> str:
    return dataset.quantities[dataset.units[unit_id].quantity].unit


def si_value(wording: Wording, unit_id: str) -> Markup:
    """`= 1 852 m`. For a temperature scale, the size of its degree."""
    target = si_unit(wording.dataset, unit_id)
    shown = fullest_figure(wording.dataset.system.factor(unit_id, target), exact_up_to=LONGEST_EXACT_DECIMAL)
    return Markup(f"{wording.relation(shown)}{NO_BREAK_SPACE}{wording.amount(shown.decimal, target)}")


def marked_number(wording: Wording, value: Value) -> str:
    """A table cell: the number alone where it is exact, else after ≈."""
    shown = fullest_figure(value)
    return ("" if shown.exact else f"≈{NO_BREAK_SPACE}") + wording.number(shown.decimal)


def exact_fraction(wording: Wording, value: Value) -> Markup | None:
    """`463/900` or `π/180`, where decimals cannot give the value and a short fraction can."""
    ratio = value.ratio
    ends = fullest_figure(value, exact_up_to=LONGEST_EXACT_DECIMAL).exact
    if value.basis or ends or max(ratio.as_integer_ratio()) > LONGEST_FRACTION_PART:
        return None
    pi = "π" + (superscript(abs(value.pi)) if abs(value.pi) > 1 else "")

    def product(number: int, has_pi: bool) -> str:
        return (wording.positional(number) if number != 1 or not has_pi else "") + (pi if has_pi else "")

    top, bottom = product(ratio.numerator, value.pi > 0), product(ratio.denominator, value.pi < 0)
    if value.pi < 0 and ratio.denominator != 1:
        bottom = f"({bottom})"
    return escape(top if bottom == "1" else f"({top}/{bottom})")


def base_units(wording: Wording, expression: str) -> Markup:
    """`kg·m²·s⁻²`: the expression's dimension in primitive units, positive powers first."""
    dimension = sorted(wording.dataset.system.value(expression).dimension, key=lambda pair: pair[1] < 0)
    return wording.symbols(" ".join(f"{unit_id}^{exponent}" for unit_id, exponent in dimension) or "1")


def is_scale(dataset: Dataset, quantity_id: str) -> bool:
    """Whether the quantity's units differ in their zero, so that no factor converts them."""
    return any(dataset.system.offset(each) != Fraction(0) for each in dataset.quantities[quantity_id].common)
