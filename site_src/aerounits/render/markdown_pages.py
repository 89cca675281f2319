"""Pages written in Markdown: `pages/<language>/<name>.md`, with front matter and {{ calls }}."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, lru_cache, partial
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING

from markupsafe import Markup

from aerounits.dataset.text_file import read_text
from aerounits.dataset.yaml_tree import MappingNode, parse_yaml
from aerounits.faults import Fault, FaultsError, Place, excerpt, suggest
from aerounits.render.page import Page

if TYPE_CHECKING:
    from markdown import Markdown

CALL = re.compile(r"\{\{([^{}]*)\}\}")
_UNCLOSED_CALL = re.compile(r"\{\{(?![^{}]*\}\})[^{}\n]*\}?|(?<!\{)\{ [a-z][^{}\n]*\}\}")
_FRONT_MATTER = re.compile(r"\s*---[ \t]*\n(.*?\n)---[ \t]*\n", re.DOTALL)
_REQUIRED_KEYS = ("title", "description")
_KEYS = (*_REQUIRED_KEYS, "short_title")
# Private-use characters hold a call's place while Markdown runs, so that its output is left alone.
_STAND_IN = re.compile(r"(<p>)?\ue000(\d+)\ue001(</p>)?")
_BLOCK_ELEMENT = re.compile(r"\s*<(div|figure|section|table|dl|p|ul|ol|aside|form|nav|details|h[2-6])\b")
_CONVERTED: dict[str, str] = {}


@dataclass(frozen=True)
class Manuscript:
    path: Path
    front_matter: dict[str, str]
    text: str
    first_line: int
    doubts: tuple[Fault, ...] = ()

    def place(self, offset: int) -> Place:
        return Place(str(self.path), self.first_line + self.text.count("\n", 0, offset))


def read_manuscript(path: Path) -> Manuscript:
    text = read_text(path)
    faults: list[Fault] = []
    head = _FRONT_MATTER.match(text)
    tree = parse_yaml(text[: head.end(1)], str(path), faults) if head else None
    if not head or not isinstance(tree, MappingNode):
        message = "the front matter is missing; start with title: and description: between two --- lines"
        raise FaultsError([Fault(Place(str(path), 1), message)])
    for key, value in tree.items():
        place = tree.places[key]
        if key not in _KEYS:
            faults.append(Fault(place, f"unknown key '{key}'; {suggest(key, _KEYS)}"))
        elif not isinstance(value, str):
            faults.append(Fault(place, f"'{key}' must be text; put quotes round it"))
    faults += [
        Fault(Place(str(path), 1), f"the front matter has no '{key}'; add it")
        for key in _REQUIRED_KEYS
        if not tree.get(key)
    ]
    if not all(fault.is_doubt for fault in faults):
        raise FaultsError(faults)
    front_matter = {key: str(value).strip() for key, value in tree.items()}
    return Manuscript(path, front_matter, text[head.end() :], head[0].count("\n") + 1, tuple(faults))


def unclosed_calls(text: str) -> Iterator[tuple[int, str]]:
    """Where a call lacks a brace, and would be printed as it was typed; and the words of that fault."""
    for found in _UNCLOSED_CALL.finditer(text):
        yield found.start(), f"'{excerpt(found[0])}' lacks a brace; a call stands between {{{{ and }}}}"


def markdown_pages(manuscripts: Iterable[Manuscript], expand: Callable[[str], Markup]) -> Iterator[Page]:
    for manuscript in manuscripts:
        path, front = manuscript.path, manuscript.front_matter
        body = cache(partial(_body, expand, manuscript.text))
        yield Page(path.stem, front["title"], front["description"], body, front.get("short_title", ""))


@cache
def _converter() -> Markdown:
    # Only rendering needs them.
    from markdown import Markdown
    from markdown.extensions import attr_list, def_list, md_in_html

    # Given by name, they would be looked for in every installed package.
    extensions = [
        attr_list.AttrListExtension(),
        def_list.DefListExtension(),
        md_in_html.MarkdownInHtmlExtension(),
    ]
    return Markdown(extensions=extensions, output_format="html")


@lru_cache(maxsize=1024)
def _html(text: str) -> str:
    """With a stand-in for each call. Remembered, since a preview renders every page again after each edit."""
    numbers = count()
    return _converter().reset().convert(CALL.sub(lambda _: f"\ue000{next(numbers)}\ue001", text))


def converted_pages(paths: Iterable[Path]) -> dict[str, str]:
    """For `keep_converted` in another process. A page that is at fault is reported when it is used."""
    converted = {}
    for path in paths:
        with suppress(Exception):
            text = read_manuscript(path).text
            converted[text] = _html(text)
    return converted


def keep_converted(converted: dict[str, str]) -> None:
    _CONVERTED.update(converted)


def _body(expand: Callable[[str], Markup], text: str) -> Markup:
    expansions = [str(expand(call)) for call in CALL.findall(text)]

    def put_back(stand_in: re.Match[str]) -> str:
        opening, number, closing = stand_in.groups("")
        html = expansions[int(number)]
        return html if opening and closing and _BLOCK_ELEMENT.match(html) else opening + html + closing

    return Markup(_STAND_IN.sub(put_back, _CONVERTED.get(text) or _html(text)))
