"""Resolves unit definitions down to primitive units, and converts between expressions."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from decimal import Context, Decimal
from difflib import get_close_matches
from fractions import Fraction

from aerounits.measure.expression import PI_NAME, Expression, Factor, Logarithm, parse
from aerounits.measure.value import Basis, MeasureError, Value

MAX_CHAIN = 50
_NO_OFFSET = Fraction(0)


@dataclass(frozen=True, slots=True)
class Definition:
    expression: str | None
    """None for a primitive unit, which is a dimension of its own."""
    symbol: str | None = None
    basis: Basis = Basis.DEFINED
    takes_prefixes: bool = False
    offset: Fraction = _NO_OFFSET


@dataclass(frozen=True, slots=True)
class Term:
    """What a name in an expression stands for."""

    id: str
    prefix: str = ""


class UnknownNameError(MeasureError):
    def __init__(self, name: str, advice: str) -> None:
        super().__init__(f"unknown unit '{name}'; {advice}")
        self.name = name


class BrokenDefinitionError(MeasureError):
    """The fault lies in the definition of `culprit`, which the expression merely uses."""

    def __init__(self, culprit: str, cause: MeasureError) -> None:
        super().__init__(str(cause))
        self.culprit = culprit
        self.cause = cause


class UnitSystem:
    def __init__(self, definitions: Mapping[str, Definition], prefixes: Mapping[str, int]) -> None:
        """`definitions` is keyed by id; `prefixes` gives the power of ten of each prefix symbol."""
        self._definitions = definitions
        self._prefixes = prefixes
        self._by_symbol: dict[str, list[str]] = {}
        for unit_id, definition in definitions.items():
            if definition.symbol:
                self._by_symbol.setdefault(definition.symbol, []).append(unit_id)
        self._single_terms: dict[str, Term | None] = {}
        self._sizes: dict[str, Value] = {}
        self._values: dict[str, Value] = {}
        self._factors: dict[tuple[str, str], Value] = {}
        self._resolving: list[str] = []

    def term(self, name: str) -> Term:
        """An id wins over a symbol, and a listed symbol over prefix + symbol."""
        if name in self._definitions:
            return Term(name)
        if owners := self._by_symbol.get(name):
            if len(owners) > 1:
                raise MeasureError(f"'{name}' is the symbol of {' and '.join(owners)}; write the id")
            return Term(owners[0])
        if prefixed := self.prefixed(name):
            return prefixed
        near = get_close_matches(name, [*self._definitions, *self._by_symbol], n=1)
        raise UnknownNameError(name, f"did you mean '{near[0]}'?" if near else "use a unit's id or symbol")

    def prefixed(self, name: str) -> Term | None:
        for prefix in self._prefixes:
            for owner in self._by_symbol.get(name[len(prefix) :], ()) if name.startswith(prefix) else ():
                if self._definitions[owner].takes_prefixes:
                    return Term(owner, prefix)
        return None

    def terms(self, expression: str) -> list[Term]:
        return [self.term(name) for name in parse(expression).names()]

    def size(self, unit_id: str) -> Value:
        """One of the unit (or the constant), in primitive units."""
        if unit_id in self._sizes:
            return self._sizes[unit_id]
        if unit_id in self._resolving:
            loop = [*self._resolving[self._resolving.index(unit_id) :], unit_id]
            advice = "define one of them from other units"
            raise BrokenDefinitionError(
                unit_id, MeasureError(f"circular definition {' → '.join(loop)}; {advice}")
            )
        self._resolving.append(unit_id)
        try:
            self._sizes[unit_id] = self._resolve(unit_id)
        except BrokenDefinitionError:
            raise
        except MeasureError as error:
            raise BrokenDefinitionError(unit_id, error) from error
        finally:
            self._resolving.pop()
        return self._sizes[unit_id]

    def value(self, expression: str) -> Value:
        """The size of an expression. Temperatures count as intervals here; see `convert`."""
        if expression not in self._values:
            self._values[expression] = self._evaluate(parse(expression))
        return self._values[expression]

    def factor(self, source: str, target: str) -> Value:
        """What to multiply by to go from `source` to `target`."""
        if (source, target) not in self._factors:
            ratio = self.value(source) / self.value(target)
            if ratio.dimension:
                raise MeasureError(
                    f"wrong dimension: '{source}' is {self.describe(source)}, "
                    f"but '{target}' is {self.describe(target)}"
                )
            self._factors[source, target] = Value(Fraction(1)) if source == target else ratio
        return self._factors[source, target]

    def convert(self, amount: Fraction, source: str, target: str) -> Value:
        """`amount` of `source` in `target`, as a reading where either is a temperature scale."""
        scaled = Value(amount + self.offset(source)) * self.factor(source, target)
        offset = self.offset(target)
        return replace(scaled, ratio=scaled.ratio - offset) if offset else scaled

    def offset(self, expression: str) -> Fraction:
        term = self.single_term(expression)
        return self._definitions[term.id].offset if term else _NO_OFFSET

    def single_term(self, expression: str) -> Term | None:
        """The unit, where the expression is one unit and nothing else."""
        if expression not in self._single_terms:
            name = parse(expression).lone_name
            self._single_terms[expression] = self.term(name) if name else None
        return self._single_terms[expression]

    def describe(self, expression: str) -> str:
        """The expression's dimension, for a fault message."""
        return (
            " ".join(
                f"{self._definitions[primitive].symbol or primitive}^{exponent}".removesuffix("^1")
                for primitive, exponent in self.value(expression).dimension
            )
            or "a pure number"
        )

    def _resolve(self, unit_id: str) -> Value:
        if len(self._resolving) > MAX_CHAIN:
            raise MeasureError(f"definitions may chain {MAX_CHAIN} deep at most")
        definition = self._definitions[unit_id]
        if definition.expression is None:
            return Value(Fraction(1), dimension=((unit_id, 1),))
        expression = parse(definition.expression)
        digits = None
        if definition.basis >= Basis.MEASURED:
            numbers = [leaf for leaf in expression.leaves() if isinstance(leaf, Decimal)]
            digits = max((len(number.as_tuple().digits) for number in numbers), default=None)
        size = self._evaluate(expression) * Value(Fraction(1), basis=definition.basis, digits=digits)
        if size.ratio <= 0:
            raise MeasureError("a unit must be greater than zero")
        return size

    def _evaluate(self, expression: Expression) -> Value:
        first, *rest = (self._factor(factor) for factor in expression.numerator)
        for value in rest:
            first *= value
        return first / self._factor(expression.denominator) if expression.denominator else first

    def _factor(self, factor: Factor) -> Value:
        match factor.base:
            case Expression() as inner:
                base = self._evaluate(inner)
            case Decimal() as number:
                base = Value(Fraction(number))
            case Logarithm(of):
                base = Value(Fraction(of.ln(Context(prec=40))), basis=Basis.IRRATIONAL)
            case name if name == PI_NAME:
                base = Value(Fraction(1), pi=1)
            case name:
                term = self.term(name)
                base = self.size(term.id)
                if term.prefix:
                    base *= Value(Fraction(10) ** self._prefixes[term.prefix])
        return base**factor.exponent
