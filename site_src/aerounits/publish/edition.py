"""The handbook in one language: what sections and templates render with, as `e`."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from functools import cached_property
from typing import TYPE_CHECKING, Any, TypeVar

from markupsafe import Markup, escape

from aerounits.faults import excerpt, suggest
from aerounits.measure.value import MeasureError
from aerounits.publish.contents import Contents
from aerounits.publish.markdown_pages import CALL, markdown_pages
from aerounits.publish.notation import plain_text
from aerounits.publish.section import CallError, Page
from aerounits.publish.table import Table
from aerounits.publish.wording import Wording

if TYPE_CHECKING:
    from aerounits.publish.site import Site

T = TypeVar("T")


class Edition(Wording):
    def __init__(self, site: Site, code: str) -> None:
        super().__init__(site.dataset, code)
        self.site = site
        self._called: dict[str, Markup] = {}
        self._memos: dict[object, Any] = {}

    @cached_property
    def pages(self) -> dict[str, Page]:
        """Every page by name. A body is rendered when it is first asked for."""
        pages = list(markdown_pages(self))
        for section in self.site.sections:
            pages += section.pages(self) if section.pages else ()
        return {page.name: page for page in pages}

    @cached_property
    def contents(self) -> Contents:
        return Contents(self)

    def once(self, compute: Callable[[Edition], T]) -> T:
        """`compute(self)`, remembered. For an index that many pages consult."""
        if compute not in self._memos:
            self._memos[compute] = compute(self)
        result: T = self._memos[compute]
        return result

    def render(self, template: str, **context: object) -> Markup:
        return self.site.templates.render(template, e=self, t=self.t, **context)

    def table(self, table: Table) -> Markup:
        return self.render("parts/table.html", table=table)

    def slot(self, name: str, key: str = "") -> Markup:
        """What all sections add at a named place, such as the page of the unit `key`."""
        return Markup().join(add(self, key) for add in self.site.slots.get(name, ()))

    def prose(self, texts: Mapping[str, str]) -> Markup:
        """Dataset text with its {{ calls }} expanded. Everything else in it stays text."""
        pieces = CALL.split(texts[self.code])
        return Markup().join(self.call(piece) if at % 2 else escape(piece) for at, piece in enumerate(pieces))

    def plain_prose(self, texts: Mapping[str, str]) -> str:
        """Like `prose`, as text."""
        return CALL.sub(lambda call: plain_text(self.call(call[1])), texts[self.code])

    def call(self, text: str) -> Markup:
        text = re.sub(r"\s+", " ", text).strip()
        if text not in self._called:
            try:
                self._called[text] = self._expand(text)
            except MeasureError as error:
                raise CallError(f"{{{{ {excerpt(text)} }}}}: {error}") from error
        return self._called[text]

    def _expand(self, text: str) -> Markup:
        blocks, calls = self.site.blocks, self.site.calls
        word, _, argument = text.partition(" ")
        if text in blocks:
            return blocks[text](self)
        if word in calls:
            return calls[word](self, argument)
        if siblings := [name.partition(" ")[2] for name in blocks if name.startswith(f"{word} ")]:
            raise CallError(f"unknown {word} '{excerpt(argument)}'; {suggest(argument, siblings)}")
        words = sorted({*calls, *(name.partition(" ")[0] for name in blocks)})
        raise CallError(f"unknown call '{excerpt(word)}'; {suggest(word, words)}")
