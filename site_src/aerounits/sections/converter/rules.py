"""What turns a query into an answer, beyond the units (client/src/converter/rules.ts)."""

from aerounits.dataset.fields import Words
from aerounits.dataset.records.converter import Range
from aerounits.render.edition import Edition
from aerounits.sections.air.engine_data import engine_data
from aerounits.sections.converter.catalogue import Catalogue, Parts
from aerounits.sections.converter.lexicon import in_all_languages

_RETIRED = (
    *("true-airspeed", "true-airspeed-at-level", "indicated-speed", "negative-speed"),
    *("needs-sound", "no-sound", "outside-atmosphere"),
)
"""Stored datasets still hold these messages, which messages/air.yaml has replaced."""


def rules_data(edition: Edition) -> object:
    converter = edition.dataset.converter
    grammar, kinds = converter.grammar, converter.kinds
    catalogue = edition.shared(Catalogue)
    hemispheres = grammar.hemispheres
    return {
        "messages": {
            key: text for key, text in edition.messages("conversion").items() if key not in _RETIRED
        },
        # A language without words of its own gets a sign, never another language's word.
        "to": (grammar.to.get(edition.code) or "→")[0],
        "at": (grammar.at.get(edition.code) or "@")[0],
        "words": _words_by_role(edition),
        "numbers": {value: _listed(edition, words) for value, words in grammar.numbers.items()},
        "multipliers": {value: _listed(edition, words) for value, words in grammar.multipliers.items()},
        "hemispheres": [hemispheres.positive, hemispheres.negative, hemispheres.latitude],
        "compass": {letter: _listed(edition, words) for letter, words in hemispheres.words.items()},
        "fractional": grammar.fractional,
        "inTenths": grammar.in_tenths,
        "references": _references(edition),
        "families": {family: edition.text(needs) for family, needs in converter.families.items()},
        "ranges": {key: _range(edition, key, each) for key, each in converter.ranges.items()},
        "fuels": [
            [
                _listed(edition, fuel.words),
                [[each.value, catalogue.parts(each.unit)] for each in fuel.examples],
            ]
            for fuel in converter.fuels.values()
        ],
        "audience": _audience(edition),
        "codes": [
            [code.pattern, code.unit, code.step, code.reference or "", _caution(edition, code.caution)]
            for code in converter.codes
        ],
        "mixedForms": [
            [form.names, form.units, form.clock, form.offered, form.hyphenated]
            for form in converter.mixed_forms
        ],
        "kinds": {name: getattr(kinds, name) for name in kinds.__struct_fields__ if name != "distinctions"},
        "distinctions": [
            [each.between, each.either, each.refuse, edition.text(each.reason)] for each in kinds.distinctions
        ],
        "air": engine_data(edition),
    }


def _caution(edition: Edition, text: dict[str, str] | None) -> str:
    return edition.text(text) if text else ""


def _listed(edition: Edition, words: Words) -> str:
    return "|".join(in_all_languages(edition, words))


def _words_by_role(edition: Edition) -> dict[str, str]:
    """The roles are those of client/src/converter/grammar/phrases.ts."""
    grammar = edition.dataset.converter.grammar
    roles = {
        "to": grammar.to,
        "at": grammar.at,
        "small": grammar.openers,
        "asks": grammar.asks,
        "copula": grammar.copulas,
        "runway": grammar.runways,
        "surface": grammar.surfaces,
        "glideRatio": grammar.glide_ratios,
        "ordinal": grammar.ordinals,
        "belowZero": grammar.below_zero,
        "belowStandard": grammar.below_standard,
        "decimal": grammar.decimal,
        "metric": grammar.metric,
        "seaLevel": grammar.sea_level,
        "label": grammar.labels,
        "bound": grammar.bounds,
        **{name: getattr(grammar.joints, name) for name in grammar.joints.__struct_fields__},
    }
    return {role: _listed(edition, words) for role, words in roles.items()}


def _references(edition: Edition) -> list[list[str]]:
    converter = edition.dataset.converter
    indicated = converter.grammar.indicated_speeds
    listed = {word for each in converter.references.values() for word in (*each.symbols, *each.units)}
    rows = []
    for reference_id, each in converter.references.items():
        symbols = list(each.symbols)
        if indicated and indicated[0] in symbols:
            symbols += [word for word in indicated if word not in listed]
        scales = [key for key, scale in converter.scales.items() if scale.reference == reference_id]
        rows.append(
            [
                reference_id,
                each.family or "",
                each.quantity or "",
                "|".join(symbols),
                _listed(edition, each.words),
                "|".join([*each.units, *scales]),
                each.counts_as or "",
                "difference" * each.difference,
                _caution(edition, each.not_computed),
            ]
        )
    return rows


def _parts(edition: Edition, expression: str | None, scale_id: str) -> Parts:
    catalogue = edition.shared(Catalogue)
    if expression:
        return catalogue.parts(expression)
    return [catalogue.unit_index[scale_id], 0, 1] if scale_id in catalogue.unit_index else []


def _range(edition: Edition, key: str, each: Range) -> list[object]:
    return [
        [[_parts(edition, written.unit, key), written.step] for written in each.written_in],
        each.customary,
        _parts(edition, each.unit, key),
        [float(limit) for limit in each.possible or ()],
        [float(limit) for limit in each.usual or ()],
    ]


def _audience(edition: Edition) -> list[list[Parts]]:
    """Each unit, followed by those that it is wanted in."""
    converter = edition.dataset.converter
    parts = edition.shared(Catalogue).parts
    rows = [[parts(unit), *map(parts, others)] for unit, others in converter.audience.items()]
    rows += [
        [_parts(edition, None, scale_id), *map(parts, scale.wanted)]
        for scale_id, scale in converter.scales.items()
        if scale.wanted
    ]
    return [[each for each in row if each] for row in rows if row[0]]
