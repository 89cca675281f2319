"""The words of one language: messages, plurals, dates, citations and sorting."""

import re
import unicodedata
from collections.abc import Mapping
from datetime import date
from functools import cache

from babel.dates import format_date, format_skeleton
from markupsafe import Markup, escape

from aerounits.dataset.checks.handbook import PLACEHOLDER
from aerounits.dataset.fields import Citation
from aerounits.dataset.model import Dataset
from aerounits.faults import Fault, FaultsError, Place, suggest
from aerounits.language.html import escaped, joined, link
from aerounits.language.notation import NO_BREAK_SPACE, Notation

_LIGATURES = str.maketrans({"œ": "oe", "æ": "ae", "ß": "ss"})


class MissingMessageError(FaultsError):
    def __init__(self, key: str, known: list[str]) -> None:
        group, _, name = key.partition(".")
        super().__init__([Fault(Place(f"messages/{group}.yaml"), f"the message '{name}' is missing; add it")])
        self.as_slip = (
            f"there is no message '{key}'; {suggest(key, known, f'add it to data/messages/{group}.yaml')}"
        )
        """The fault's words, if whoever asked for the message is to blame."""

    def __reduce__(self) -> tuple[type[FaultsError], tuple[list[Fault]]]:
        """It may have to pass from a worker process."""
        return FaultsError, (self.faults,)


class Wording(Notation):
    def __init__(self, dataset: Dataset, code: str) -> None:
        super().__init__(dataset, code)
        self._ranks = {letter: rank for rank, letter in enumerate(self.language.alphabet)}
        self._rank = cache(self._rank_of)

    def text(self, texts: Mapping[str, str]) -> str:
        return texts[self.code]

    def t(self, key: str, **values: object) -> str:
        """The message `group.name`. It is Markup if any value is, and plain text otherwise."""
        group, _, name = key.partition(".")
        try:
            message = self.dataset.messages[group][name][self.code]
            if "{" not in message and not values:
                return message
            if any(isinstance(value, Markup) for value in values.values()):
                return Markup(PLACEHOLDER.sub(lambda found: _as_html(values[found[1]]), escaped(message)))
            return (
                PLACEHOLDER.sub(lambda found: str(values[found[1]]), message) if "{" in message else message
            )
        except KeyError as error:
            if name not in self.dataset.messages.get(group, {}):
                known = [
                    f"{start}.{each}" for start, names in self.dataset.messages.items() for each in names
                ]
                raise MissingMessageError(key, known) from None
            problem = f"'{name}' has the unknown placeholder {error}; use one of: {', '.join(values)}"
            raise FaultsError([Fault(Place(f"messages/{group}.yaml"), problem)]) from None

    def messages(self, group: str) -> dict[str, str]:
        """A whole group of messages, for a script."""
        return {name: texts[self.code] for name, texts in self.dataset.messages.get(group, {}).items()}

    def count(self, number: int, noun_id: str) -> str:
        if noun_id not in self.dataset.nouns:
            raise FaultsError([Fault(Place("nouns"), f"the noun '{noun_id}' is missing; add it")])
        form = self.counted_form(number, self.dataset.nouns[noun_id][self.code])
        return f"{self.number(number)}{NO_BREAK_SPACE}{form}"

    def date(self, text: str) -> str:
        """A year, month or day from the dataset, in words."""
        day = date.fromisoformat(f"{text}-01-01"[:10])
        if text.count("-") == 2:
            return re.sub(
                r"\b1\b", lambda _: self.language.first_of_month, format_date(day, "long", self._locale)
            )
        return format_skeleton("yMMMM", day, locale=self._locale) if "-" in text else text

    def unit_name(self, unit_id: str) -> str:
        return self.dataset.units[unit_id].names[self.code][0]

    def unit_link(self, unit_id: str) -> Markup:
        return link(f"units/{unit_id}.html", self.unit_name(unit_id))

    def quantity_link(self, quantity_id: str) -> Markup:
        name = self.text(self.dataset.quantities[quantity_id].name)
        return link(f"quantities/{quantity_id}.html", name)

    def cite(self, citation: Citation) -> Markup:
        name = self.text(self.dataset.sources[citation.source].short)
        parts: list[str] = [link(f"sources.html#{citation.source}", name)]
        for kind in citation.__struct_fields__[1:]:
            if number := getattr(citation, kind):
                parts.append(self.t(f"site.cite-{kind}", number=number))
        return joined(parts, ", ")

    def sort_key(self, text: str) -> tuple[list[int], str]:
        """Alphabetical order in this language; case, punctuation and foreign accents come second."""
        letters = re.sub(r"[\W_]+", " ", text.lower().translate(_LIGATURES)).strip()
        return list(map(self._rank, letters)), text

    def _rank_of(self, letter: str) -> int:
        base = letter if letter in self._ranks else unicodedata.normalize("NFD", letter)[0]
        return -1 if base == " " else self._ranks.get(base, 1000 + ord(base))

    def initial(self, text: str) -> str:
        """The capital letter that `text` is filed under, or # for none of the alphabet's."""
        rank = next(iter(self.sort_key(text)[0]), -1)
        return self.language.alphabet[rank].upper() if 0 <= rank < len(self._ranks) else "#"


def _as_html(value: object) -> str:
    return escaped(value) if isinstance(value, str) else str(escape(value))


def capitalised(text: str) -> str:
    """For the start of a title. Never use it on a symbol."""
    return text[:1].upper() + text[1:]
