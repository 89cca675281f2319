"""What kind of quantity an expression measures, however it is spelt: `N m` is a torque, as `N·m` is."""

from aerounits.dataset.model import Dataset
from aerounits.measure.expression import parse


def powers(dataset: Dataset, expression: str) -> list[tuple[str, int]]:
    """The id and the exponent of each unit in it, as written."""
    named = [(dataset.system.term(name).id, power) for name, power in parse(expression).powers()]
    return [(unit_id, power) for unit_id, power in named if unit_id in dataset.units]


def unit_meant(dataset: Dataset, expression: str) -> str:
    """The id of the unit that it is, or whose symbol it spells out; or nothing."""
    if term := dataset.system.single_term(expression):
        return term.id if term.id in dataset.units else ""
    written = powers(dataset, expression)
    if len(written) < 2:
        return ""
    spelt_out = (
        unit_id
        for unit_id, unit in dataset.units.items()
        if unit.definition and "·" in (unit.symbol or "") and powers(dataset, unit.definition) == written
    )
    return next(spelt_out, "")


def quantity_of(dataset: Dataset, expression: str) -> str:
    """Nothing where the spelling does not tell, as with `s^-1` or `kg m^2 s^-2`."""
    if unit_id := unit_meant(dataset, expression):
        return dataset.units[unit_id].quantity
    shape = _shape(dataset, expression)
    if len(shape) < 2:
        return ""
    alike = (key for key, quantity in dataset.quantities.items() if _shape(dataset, quantity.unit) == shape)
    return next(alike, "")


def _shape(dataset: Dataset, expression: str) -> list[tuple[str, int]]:
    """Force times length, whatever the units. In that order: length times force is also an energy."""
    return [(dataset.units[unit_id].quantity, power) for unit_id, power in powers(dataset, expression)]
