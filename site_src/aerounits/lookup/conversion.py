"""Converts an amount when exactly one reading of the two units makes sense."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from itertools import product
from numbers import Rational

from aerounits.dataset.model import Dataset
from aerounits.lookup.answers import UnitError, UnlikeQuantitiesError
from aerounits.lookup.kinds import powers, quantity_of, unit_meant
from aerounits.lookup.names import Names
from aerounits.measure.rounding import read_number
from aerounits.measure.value import MeasureError, Value


@dataclass(frozen=True, slots=True)
class Converted:
    source: str
    """As it was read: an id or a strict expression."""
    target: str
    value: Value


def read_amount(amount: object) -> Fraction:
    if isinstance(amount, bool) or not isinstance(amount, Rational | float | Decimal | str):
        raise TypeError(f"the amount must be a number, not {type(amount).__name__}")
    if isinstance(amount, Rational):
        return Fraction(int(amount.numerator), int(amount.denominator))
    try:
        return Fraction(read_number(str(amount).strip().replace("−", "-")))
    except MeasureError as error:
        raise UnitError(str(error)) from None


def converted(names: Names, amount: Fraction, source: str, target: str) -> Converted:
    dataset = names.dataset
    pairs = list(product(names.meanings(source), names.meanings(target)))
    sound = [pair for pair in pairs if not _unlikeness(names, *pair)]
    if not sound:
        reason = _unlikeness(names, *pairs[0]) + _stand_in_advice(dataset, *pairs[0])
        raise UnlikeQuantitiesError(f"cannot convert '{source}' to '{target}': {reason}")
    for name, meanings in zip((source, target), zip(*sound, strict=True), strict=True):
        if len({_size(dataset, each) for each in meanings}) > 1:
            raise names.ambiguous(name, meanings)
    read_source, read_target = sound[0]
    zeros = dataset.system.offset(read_source), dataset.system.offset(read_target)
    if any(zeros) and amount + zeros[0] < 0:
        raise UnitError(f"that temperature in '{source}' is below absolute zero")
    try:
        return Converted(read_source, read_target, dataset.system.convert(amount, read_source, read_target))
    except MeasureError as error:
        raise UnitError(f"cannot convert '{source}' to '{target}': {error}") from None


def _size(dataset: Dataset, meaning: str) -> object:
    value = dataset.system.value(meaning)
    return value.number, value.dimension, dataset.system.offset(meaning)


def _stand_in_advice(dataset: Dataset, source: str, target: str) -> str:
    """Advice where a unit that is often written for another would make the two alike: lb for lbf."""
    size = dataset.system.size
    for one, other in ((source, target), (target, source)):
        gap = (dataset.system.value(other) / dataset.system.value(one)).dimension
        for unit_id, power in powers(dataset, one):
            stand_in = dataset.converter.stand_ins.get(unit_id)
            for meant in (*stand_in.read_as, *stand_in.suggest) if stand_in and gap else ():
                if ((size(meant) / size(unit_id)) ** power).dimension == gap:
                    return f"; did you mean '{meant}' in place of '{unit_id}'?"
    return ""


@lru_cache(maxsize=1024)
def _unlikeness(names: Names, source: str, target: str) -> str:
    """Why the one cannot be converted to the other, if it cannot."""
    dataset = names.dataset
    system, kinds = dataset.system, dataset.converter.kinds
    units = [unit_meant(dataset, each) for each in (source, target)]
    quantities = [quantity_of(dataset, each) for each in (source, target)]
    first, second = (
        quantity.replace("-", " ") or system.describe(each)
        for quantity, each in zip(quantities, (source, target), strict=True)
    )
    unlike = f"one measures {first}, the other {second}"
    if system.value(source).dimension != system.value(target).dimension:
        return unlike
    if (system.offset(source) or system.offset(target)) and set(quantities) != {kinds.temperature}:
        return "one is a temperature reading, the other a difference"
    for rule in kinds.distinctions:
        is_between = rule.between[0] in quantities and len(set(quantities) & set(rule.between)) == 2
        if is_between and not set(units) & set(rule.either):
            return unlike
    return ""
