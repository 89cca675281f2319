"""Everything that a unit's name can mean. Only what the dataset lists is read; nothing is guessed."""

import re
import unicodedata
from collections.abc import Iterable
from difflib import get_close_matches

from aerounits.dataset.model import Dataset
from aerounits.faults import excerpt
from aerounits.lookup.answers import AmbiguousUnitError, UnknownUnitError
from aerounits.lookup.codes import scale_error, unit_with_code
from aerounits.measure.expression import parse
from aerounits.measure.system import UnknownNameError
from aerounits.measure.value import MeasureError

_RAISED = re.compile("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_LOWERED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_BARE_POWER = re.compile(r"(?<![\w.])([^\W\d_]+)(-?[1-4])(?![\w.])")
_BRACKETED = re.compile(r"\( ?([^()]+?) ?\)")
_LOOKALIKES = str.maketrans({"\u03bc": "\u00b5", "\u2206": "Δ", "º": "°", "℃": "°C", "℉": "°F"})
_MARKS = re.compile("[\u0300-\u036f]")

Index = dict[str, list[str]]


class Names:
    def __init__(self, dataset: Dataset) -> None:
        self.dataset = dataset
        self._symbols: Index = {}
        self._aliases: Index = {}
        self._words: Index = {}
        self._rivals: Index = {}
        # KIAS and psig carry a reference, and the converter answers some spellings only with a note.
        references = dataset.converter.references.values()
        self._cautioned = {each for reference in references for each in reference.units}
        for unit_id, unit in dataset.units.items():
            _file(self._symbols, [_as_symbol(unit.symbol)] if unit.symbol else [], [unit_id])
            _file(self._aliases, {*map(_as_symbol, unit.aliases)} - self._cautioned, [unit_id])
            words = [word for forms in (*unit.names.values(), *unit.synonyms.values()) for word in forms]
            _file(self._words, map(_as_word, words), [unit_id])
        for spelling in dataset.converter.spellings:
            symbols = [_as_symbol(each) for each in spelling.symbols]
            words = [_as_word(word) for forms in spelling.names.values() for word in forms]
            if spelling.caution or not self._cautioned.isdisjoint(symbols):
                self._cautioned.update(symbols)
                continue
            _file(self._aliases, symbols, spelling.means)
            _file(self._words, words, spelling.means)
            _file(self._rivals, [*symbols, *words], spelling.means)

    def meanings(self, name: str) -> list[str]:
        """Each as an id or a strict expression. There is at least one."""
        if not isinstance(name, str):
            raise TypeError(f"a unit is given as text, not as {type(name).__name__}")
        if ":" in name:
            return [unit_with_code(self.dataset, name)]
        symbol = _as_symbol(name)
        for scale_id, scale in self.dataset.converter.scales.items():
            if scale.leading and scale.symbol == symbol:
                raise scale_error(f"'{symbol}'", scale_id)
        # A column's heading has its unit in brackets, and `(°C)` there is still a reading.
        if bracketed := _BRACKETED.fullmatch(symbol):
            return self.meanings(bracketed[1])
        if symbol in self.dataset.units and symbol not in self._rivals:
            return [symbol]
        listed = [*self._aliases.get(symbol, ()), *self._symbols.get(symbol, ())]
        try:
            strict = [] if symbol in self._symbols else [self._expression(symbol)]
        except MeasureError as error:
            strict = []
            if not (listed or self._named(name)):
                if (powered := _BARE_POWER.sub(r"\1^\2", symbol)) != symbol:
                    return self.meanings(powered)
                raise UnknownUnitError(self._refusal(symbol, error)) from None
        if strict and not listed:
            listed = self._without_capital(symbol)
        return list(dict.fromkeys([*listed, *self._named(name), *strict]))

    def _without_capital(self, symbol: str) -> list[str]:
        """`Mbar` is more often a capitalised `mbar` than a megabar."""
        system = self.dataset.system
        lowered = self._symbols.get(symbol[0].lower() + symbol[1:], ())
        return [each for each in lowered if system.value(each).dimension == system.value(symbol).dimension]

    def _named(self, name: str) -> list[str]:
        word = _as_word(name)
        # Rival meanings are listed in the singular, and the plural has them all too.
        singular = [] if len(word) <= 3 else self._rivals.get(re.sub(r"(?<=\w\w\w)s\b", "", word), [])
        return [*singular, *self._words.get(word, ())]

    def _expression(self, text: str) -> str:
        system = self.dataset.system
        if system.value(text).ratio <= 0:
            raise MeasureError("a unit must be greater than zero")
        expression = parse(text)
        if expression.lone_name:
            term = system.term(text) if text == expression.lone_name else None
            if term and not term.prefix:
                return term.id
        for name in expression.names() if text != expression.lone_name else ():
            own = system.value(name)
            sizes = {each: system.value(each) for each in self._rivals.get(name, ())}
            alike = [each for each, size in sizes.items() if size.dimension == own.dimension]
            if name not in self.dataset.units and any(sizes[each].ratio != own.ratio for each in alike):
                raise self.ambiguous(name, alike)
            # Recorded temperatures come in steps such as `0.25 °C`, and those are readings.
            if (
                system.offset(name)
                and not system.offset(text)
                and system.value(text).dimension == own.dimension
            ):
                raise AmbiguousUnitError(
                    f"'{text}' could be a reading or a difference; scale the amount, "
                    f"and write '{name}' for a reading or a unit such as 'Δ°C' for a difference",
                    [name],
                )
        return text

    def ambiguous(self, name: str, meanings: Iterable[str]) -> AmbiguousUnitError:
        choices = list(dict.fromkeys(self._unmistakable(each) for each in meanings))
        listed = " or ".join(f"'{each}'" for each in choices)
        return AmbiguousUnitError(f"'{name}' has more than one meaning; write {listed}", choices)

    def _unmistakable(self, meaning: str) -> str:
        """`nm` has no id, so it is offered as `1e-9 metre`."""
        term = self.dataset.system.single_term(meaning)
        if not term or not term.prefix:
            return meaning
        exponent = next(
            each.exponent for each in self.dataset.prefixes.values() if each.symbol == term.prefix
        )
        return f"1e{exponent} {term.id}"

    def _refusal(self, text: str, error: MeasureError) -> str:
        if text in self._cautioned:
            return f"'{text}' says more than a unit, or leaves it in doubt; write the unit itself"
        spaced = [
            each for each in self._aliases if " " in each and re.search(rf"\b{re.escape(each)}\b", text)
        ]
        for name in (*spaced, *([error.name] if isinstance(error, UnknownNameError) else [])):
            if name != text and (
                meant := self._aliases.get(name) or self._rivals.get(name) or self._named(name)
            ):
                listed = " or ".join(f"'{each}'" for each in dict.fromkeys(meant))
                return f"'{name}' cannot stand in an expression; write {listed} for it"
        if not isinstance(error, UnknownNameError):
            return f"cannot read the unit '{excerpt(text)}': {error}"
        words = error.name.split("-")
        if len(words) > 1 and all(each in self._symbols or self._named(each) for each in words):
            return f"unknown unit '{error.name}'; write a product with a space between, as in 'ft lbf'"
        recased = sorted(
            {each for each in (*self._symbols, *self._aliases) if each.lower() == error.name.lower()}
        )
        if recased and error.name not in recased:
            listed = " or ".join(f"'{each}'" for each in recased)
            return f"unknown unit '{error.name}'; capitals matter in a symbol: did you mean {listed}?"
        near = get_close_matches(_as_word(text), self._words, n=1, cutoff=0.8) if len(text) > 3 else []
        # A near symbol may be a thousand times the size, so only names are suggested.
        advice = f"did you mean '{self._words[near[0]][0]}'?" if near else "write its symbol, name or id"
        return f"unknown unit '{excerpt(error.name)}'; {advice}"


def _file(index: Index, keys: Iterable[str], meanings: Iterable[str]) -> None:
    for key in keys:
        for meaning in meanings:
            index.setdefault(key, []).append(meaning)


def _as_symbol(text: str) -> str:
    """With powers as the dataset's expressions write them, and one form of µ, Ω, Δ and °."""
    text = unicodedata.normalize("NFC", " ".join(text.split())).translate(_LOOKALIKES)
    return _RAISED.sub(lambda power: "^" + power[0].translate(_LOWERED), text)


def _as_word(text: str) -> str:
    """Without case, diacritics or hyphens."""
    plain = _MARKS.sub("", unicodedata.normalize("NFKD", text)).lower()
    return " ".join(plain.replace("œ", "oe").replace("’", "'").replace("-", " ").split())
