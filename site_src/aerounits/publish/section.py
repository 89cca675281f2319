"""What a subject contributes to the site. Each module of `sections` exports one Section."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from markupsafe import Markup

if TYPE_CHECKING:
    from aerounits.publish.edition import Edition
    from aerounits.publish.site import Site

File = tuple[str, bytes]
"""A path from the site's root, and its content."""


class CallError(ValueError):
    """A {{ call }} is wrong; the message names the culprit and the likely fix."""


@dataclass(frozen=True, slots=True)
class Page:
    name: str
    """Its path in the language's folder, without `.html`: `convert`, `units/knot`."""
    title: str
    description: str
    content: Markup | Callable[[], Markup]
    """The body, or what renders it: a preview shows one page before it renders the others."""
    short_title: str = ""
    """For the contents list, where the title is too long."""
    parent: str = ""
    """The page that stands for this one in the contents list, if it is not listed itself."""
    symbol: Markup | None = None
    """Shown beside the title."""

    @property
    def body(self) -> Markup:
        """Everything under the title. Links are written from the language's folder: `units/knot.html`."""
        return self.content if isinstance(self.content, Markup) else self.content()


@dataclass(frozen=True, slots=True)
class Tool:
    """What an element marked `data-tool="name"` makes its page load.

    That is the tools it `uses`, its `data`, and `styles/tools/<name>.css` and `scripts/<name>.js`
    where they exist. A script reads the data with `toolData("name")`.
    """

    data: Callable[[Edition], object] | None = None
    uses: tuple[str, ...] = ()
    on_demand: bool = False
    """No page needs its data in order to open."""


@dataclass(frozen=True)
class Section:
    pages: Callable[[Edition], Iterable[Page]] | None = None
    """Pages made from the dataset alone. Markdown pages need no code."""
    blocks: Mapping[str, Callable[[Edition], Markup]] = field(default_factory=dict)
    """Calls matched by their whole text: `{{ table 3-1 }}`."""
    calls: Mapping[str, Callable[[Edition, str], Markup]] = field(default_factory=dict)
    """Calls matched by their first word, and given the rest: `{{ unit knot }}`."""
    slots: Mapping[str, Callable[[Edition, str], Markup]] = field(default_factory=dict)
    """Additions to places that other sections offer with `edition.slot(name, key)`."""
    tools: Mapping[str, Tool] = field(default_factory=dict)
    edition_files: Callable[[Edition], Iterable[File]] | None = None
    """A language's files that are not pages in the usual layout."""
    files: Callable[[Site], Iterable[File]] | None = None
    """Files that belong to no one language."""
    slow_files: Callable[[Sequence[Edition]], AbstractContextManager[Iterable[File]]] | None = None
    """Files that other processes make: begun before the pages are laid out, and collected after them."""
    last_files: Callable[[Site, Mapping[str, str]], Iterable[File]] | None = None
    """Files that depend on all the others, given the hash of each by path."""
