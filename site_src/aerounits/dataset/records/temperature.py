"""The international temperature scales. A temperature is in kelvins unless its field says otherwise."""

from typing import Annotated, Literal

from msgspec import Meta

from aerounits.dataset.fields import Citation, Expression, Id, Number, Prose, Record, Text, reference_to

ScaleId = Annotated[str, reference_to("temperature.scales")]
PointId = Annotated[str, reference_to("temperature.fixed_points")]
FormulaId = Annotated[str, reference_to("temperature.formulas")]
Places = Annotated[int, Meta(ge=0, le=12, description="The decimal places of a kelvin that are warranted")]


class Span(Record, frozen=True, kw_only=True):
    low: Number
    high: Number


class Scale(Record, frozen=True, kw_only=True):
    short: Text
    name: Text
    adopted: int
    index: str | None = None
    """The subscript of its temperatures: the 90 of T_90."""
    low: Number
    high: Number | None = None
    unit: Expression = "K"
    """Of `low` and `high`."""
    c_2: Number | None = None
    """The second radiation constant, in metre kelvins."""
    cite: Citation


class Assignment(Record, frozen=True, kw_only=True):
    """The temperature that a scale gives to a fixed point."""

    value: Number
    unit: Expression = "K"
    note: Prose | None = None


class FixedPoint(Record, frozen=True, kw_only=True):
    name: Text
    substance: str
    state: Literal["triple", "melting", "freezing", "boiling", "vapour"]
    on_scales: dict[ScaleId, Assignment] = {}
    number: int | None = None
    """In Table 1 of the ITS-90."""
    window: Span | None = None
    """Where the ITS-90 lets the temperature be chosen, and then measured."""
    usual: Number | None = None
    """The customary choice within the window."""
    ratio: Number | None = None
    """The published value of the platinum reference function."""
    cite: Citation


class Formula(Record, frozen=True, kw_only=True):
    equation: str
    where: tuple[str, ...] = ()
    """Abbreviations, each `name = expression`. One may use those listed after it."""
    series: dict[str, tuple[Number, ...]] = {}
    """Coefficients, from the first index of the formula's sum."""
    constants: dict[str, Number] = {}
    cite: Citation


class Notation(Record, frozen=True, kw_only=True):
    units: dict[str, Expression]
    """The names that stand for units in formulas."""
    offered: dict[Id, Annotated[tuple[Expression, ...], Meta(min_length=1)]]
    """For each kind of field in the calculators, its units."""


class Range(Record, frozen=True, kw_only=True):
    name: Text
    low: Number
    high: Number | None = None
    cite: Citation


class VapourEquation(Span, frozen=True, kw_only=True):
    isotope: str
    pascals: Span
    """The pressures at its limits, from NIST. They check the coefficients and are no part of the scale."""
    series: dict[str, tuple[Number, ...]]
    constants: dict[str, Number]


class Helium(Record, frozen=True, kw_only=True):
    formula: FormulaId
    equations: Annotated[tuple[VapourEquation, ...], Meta(min_length=1)]
    places: Places
    cite: Citation


class Gas(Span, frozen=True, kw_only=True):
    formula: FormulaId
    lowest_point: Span
    points: tuple[PointId, ...]
    places: Places
    cite: Citation


class ReferenceFunction(Span, frozen=True, kw_only=True):
    formula: FormulaId
    inverse: FormulaId


class LastTerm(Record, frozen=True, kw_only=True):
    """A term that counts only above a fixed point, and is fitted after the others."""

    coefficient: str
    above: PointId
    ratio: str
    """The formula's name for the thermometer's own ratio at that point."""


class SubRange(Span, frozen=True, kw_only=True):
    common_number: int
    deviation: str
    """W − W_r, as a formula in W that is linear in its coefficients."""
    points: tuple[PointId, ...]
    last_term: LastTerm | None = None
    cite: Citation


class Criterion(Record, frozen=True, kw_only=True):
    point: PointId
    relation: Literal[">=", "<="]
    ratio: Number
    cite: Citation


class Platinum(Record, frozen=True, kw_only=True):
    unity: PointId
    """Where the resistance ratio is 1."""
    functions: Annotated[tuple[ReferenceFunction, ...], Meta(min_length=1)]
    sub_ranges: Annotated[tuple[SubRange, ...], Meta(min_length=1)]
    criteria: tuple[Criterion, ...]
    places: Places


class Radiation(Span, frozen=True, kw_only=True):
    formula: FormulaId
    scale: ScaleId
    points: tuple[PointId, ...]
    nanometres: Span
    places: Places


class MeltingPoint(Record, frozen=True, kw_only=True):
    name: Text
    megapascals: Number
    millikelvins: Number


class Melting(Record, frozen=True, kw_only=True):
    formula: FormulaId
    scale: ScaleId
    minimum: MeltingPoint
    transitions: tuple[MeltingPoint, ...]
    cite: Citation


class Implicit(Span, frozen=True, kw_only=True):
    """A variable that is found between two bounds, from a formula that gives the temperature."""

    variable: str
    formula: FormulaId


class Piece(Span, frozen=True, kw_only=True):
    formula: FormulaId
    implicit: Implicit | None = None
    places: Places
    note: Prose | None = None


class Difference(Record, frozen=True, kw_only=True):
    """Gives the temperature on `result` from that on `argument`, in which its pieces are bounded."""

    argument: ScaleId
    result: ScaleId
    pieces: Annotated[tuple[Piece, ...], Meta(min_length=1)]


class Entry(Record, frozen=True, kw_only=True):
    """A number in a worked example."""

    symbol: str | None = None
    """Where it is not the entry's key."""
    value: Number
    unit: Expression | None = None


class Example(Record, frozen=True, kw_only=True):
    """Stands in for a calculator on paper, and fills its fields on screen."""

    text: Prose
    choices: dict[str, str] = {}
    given: dict[str, Entry]
    found: dict[str, Entry]
    cite: Citation


class Quoted(Record, frozen=True, kw_only=True):
    """A figure that the chapters mention, and that nothing is computed from."""

    value: Number
    unit: Expression
    cite: Citation


class Temperature(Record, frozen=True, kw_only=True):
    scales: dict[Id, Scale]
    fixed_points: dict[Id, FixedPoint]
    notation: Notation
    formulas: dict[Id, Formula]
    ranges: dict[Id, Range]
    helium: Helium
    gas: Gas
    platinum: Platinum
    radiation: Radiation
    melting: Melting
    differences: dict[Id, Difference]
    examples: dict[Id, Example]
    quoted: dict[Id, Quoted]
