"""What the converter needs beyond the units: words, rival readings, cautions."""

from typing import Annotated

from msgspec import Meta

from aerounits.dataset.fields import (
    Expression,
    Id,
    Noun,
    Number,
    QuantityId,
    Record,
    Text,
    UnitId,
    Words,
    reference_to,
)

ReferenceId = Annotated[str, reference_to("converter.references")]
Limits = Annotated[tuple[Number, ...], Meta(min_length=2, max_length=2)]


class PowerWords(Record, frozen=True, kw_only=True):
    exponent: Annotated[int, Meta(ge=-9, le=9)]
    before: Words = {}
    after: Words = {}


class Hemispheres(Record, frozen=True, kw_only=True):
    positive: tuple[str, ...]
    negative: tuple[str, ...]
    latitude: tuple[str, ...] = ()
    """Those of them that end at 90°."""
    words: dict[str, Words] = {}
    """By letter."""


class Joints(Record, frozen=True, kw_only=True):
    """Words between two amounts."""

    range: Words = {}
    list: Words = {}
    plus: Words = {}
    minus: Words = {}
    by: Words = {}
    tolerance: Words = {}
    gust: Words = {}


class Grammar(Record, frozen=True, kw_only=True):
    to: Words
    """Between the amount and the target. The converter writes the first."""
    at: Words
    """Before a density, a level or a temperature. The converter writes the first."""
    per: Words
    powers: tuple[PowerWords, ...]
    fillers: Words
    """Passed over anywhere: 3000 de picioare."""
    openers: Words
    """Passed over at either end of a query, and around its `to`."""
    labels: Words
    """Shown with an amount, which they do not change: MTOW 78 t."""
    variants: dict[str, str]
    """Word endings that are read as another."""
    indicated_speeds: tuple[str, ...]
    """Those that no reference lists are read like the first."""
    sea_level: Words
    hemispheres: Hemispheres
    asks: Words = {}
    """Before a target that comes first: how many feet in a mile."""
    copulas: Words = {}
    """Between a label and its amount."""
    bounds: Words = {}
    """Labels that make an amount a limit, and so no condition: 250 kt below FL100."""
    joints: Joints = Joints()
    numbers: dict[Number, Words] = {}
    multipliers: dict[Number, Words] = {}
    runways: Words = {}
    """Before a designator, which is then no amount: RWY 08/26."""
    surfaces: Words = {}
    """The lower limit of an airspace, which has no figure and is left out: GND-2500 ft."""
    glide_ratios: Words = {}
    """Before a figure that is the run of a slope: finesse 40 is 1:40."""
    ordinals: Words = {}
    """Endings of a fraction: 3/8ths."""
    below_zero: Words = {}
    below_standard: Words = {}
    """After a temperature, which is then a negative ISA deviation."""
    decimal: Words = {}
    """Asks for one figure in place of a mixed form."""
    metric: Words = {}
    """Asks for the metric unit that the amount is usually wanted in."""
    fractional: tuple[UnitId, ...] = ()
    """Units that are divided by halving, so that 15/32 is a fraction and not two readings."""
    in_tenths: tuple[UnitId, ...] = ()
    """Units that a workshop gives in tenths and hundredths: 5/100 mm."""
    transliterations: dict[str, str] = {}
    """Words of another alphabet, and what each is read as."""


class Reference(Record, frozen=True, kw_only=True):
    family: Annotated[str, reference_to("converter.families")] | None = None
    counts_as: ReferenceId | None = None
    """Another of its family that needs no calculation from it: an elevation is above mean sea level."""
    quantity: QuantityId | None = None
    difference: bool = False
    """The amount is a difference of temperatures."""
    symbols: tuple[str, ...] = ()
    units: tuple[str, ...] = ()
    """Spellings of a unit that include the reference: KIAS."""
    words: Words = {}
    not_computed: Text | None = None
    """The refusal for a query that names it and is more than a change of unit."""


class WrittenIn(Record, frozen=True, kw_only=True):
    unit: Expression | None = None
    """Without one, the scale that the range is for."""
    step: Number = "1"


class Range(Record, frozen=True, kw_only=True):
    unit: Expression | None = None
    """Of the limits. Without one, the scale that the range is for."""
    possible: Limits | None = None
    """An amount outside is refused."""
    usual: Limits | None = None
    """An amount outside gets a note."""
    written_in: tuple[WrittenIn, ...] = ()
    customary: bool = False
    """The first of `written_in` goes without saying, so needs no note."""


class Density(Record, frozen=True, kw_only=True):
    value: Number
    unit: Expression


class Fuel(Record, frozen=True, kw_only=True):
    words: Words
    examples: tuple[Density, ...] = ()


class Spelling(Record, frozen=True, kw_only=True):
    """What a word stands for. With a caution and no meaning, the word is refused."""

    symbols: tuple[str, ...] = ()
    names: Words = {}
    means: tuple[Expression, ...] = ()
    """These come before any unit that has the same symbol or name."""
    also: tuple[Expression, ...] = ()
    """Read where the target rules out the usual meaning."""
    otherwise: tuple[Expression, ...] = ()
    """Likewise, but with a note, since the spelling is not a correct one for them."""
    in_mixed: tuple[Expression, ...] = ()
    """Read only as one step of a mixed form: the m of 2h 15m."""
    caution: Text | None = None


class StandIn(Record, frozen=True, kw_only=True):
    read_as: tuple[UnitId, ...] = ()
    """Answered, with a note."""
    suggest: tuple[UnitId, ...] = ()
    """Refused, with this offered instead."""


class Scale(Record, frozen=True, kw_only=True):
    symbol: str
    leading: bool = False
    """The symbol is written before the number."""
    names: Noun
    synonyms: Words = {}
    definition: Expression | None = None
    """Without one, and without a quantity, the scale is a dimension of its own."""
    quantity: QuantityId | None = None
    caution: Text | None = None
    reference: ReferenceId | None = None
    wanted: tuple[Expression, ...] = ()
    """As in audience.yaml."""
    descriptions: tuple[str, ...] = ()
    """As in descriptions.yaml."""


class Code(Record, frozen=True, kw_only=True):
    pattern: str
    unit: Id
    """A unit or a scale."""
    step: Number = "1"
    reference: ReferenceId | None = None
    caution: Text | None = None


class MixedForm(Record, frozen=True, kw_only=True):
    names: Annotated[tuple[str, ...], Meta(min_length=1)]
    units: Annotated[tuple[UnitId, ...], Meta(min_length=2)]
    clock: bool = False
    """Written with colons."""
    offered: bool = False
    """Shown among the equivalents of its quantity."""
    hyphenated: bool = False
    """A hyphen may join its steps, and is then no minus: 5'-2"."""


class Distinction(Record, frozen=True, kw_only=True):
    between: Annotated[tuple[QuantityId, ...], Meta(min_length=2)]
    """The first is told from each of the others."""
    either: tuple[UnitId, ...] = ()
    """Units that serve both sides."""
    refuse: bool = False
    reason: Text


class Kinds(Record, frozen=True, kw_only=True):
    temperature: QuantityId
    difference: QuantityId
    density: QuantityId
    speed: QuantityId
    length: QuantityId
    frequency: QuantityId
    revolution: UnitId
    mach: Id
    """A scale."""
    percent: UnitId = "percent"
    distinctions: tuple[Distinction, ...]


class Converter(Record, frozen=True, kw_only=True):
    grammar: Grammar
    spellings: tuple[Spelling, ...]
    stand_ins: dict[UnitId, StandIn]
    descriptions: dict[UnitId, tuple[str, ...]]
    scales: dict[Id, Scale]
    codes: tuple[Code, ...]
    mixed_forms: tuple[MixedForm, ...]
    kinds: Kinds
    references: dict[Id, Reference] = {}
    families: dict[Id, Text] = {}
    ranges: dict[Id, Range] = {}
    fuels: dict[Id, Fuel] = {}
    audience: dict[Expression, tuple[Expression, ...]] = {}
