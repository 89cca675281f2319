"""The Jinja environment. A mistake in an edited template is reported like one in the data."""

import traceback
from collections.abc import Callable, MutableMapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from jinja2 import BaseLoader, Environment, StrictUndefined, TemplateError, TemplateSyntaxError
from jinja2.bccache import Bucket, BytecodeCache
from markupsafe import Markup

from aerounits.dataset.overlay.files import Layers
from aerounits.dataset.text_file import files_under, read_text
from aerounits.faults import Fault, FaultsError, Place
from aerounits.language.notation import symbol_markup
from aerounits.language.wording import MissingMessageError, capitalised
from aerounits.project import BUNDLED, TEMPLATES


class _Loader(BaseLoader):
    def __init__(self, files: Layers) -> None:
        self._files = files

    def get_source(self, environment: Environment, template: str) -> tuple[str, str, Callable[[], bool]]:
        if not (path := self._files.find(template)):
            place = Place(str(self._files.folder / template))
            raise FaultsError([Fault(place, "this template is missing; restore it")])
        return read_text(path), str(path), lambda: True


class _Compiled(BytecodeCache):
    """Spares a preview from compiling unchanged templates again. Jinja checks each against its source."""

    def __init__(self) -> None:
        self.code: dict[str, bytes] = {}

    def load_bytecode(self, bucket: Bucket) -> None:
        if bucket.key in self.code:
            bucket.bytecode_from_string(self.code[bucket.key])

    def dump_bytecode(self, bucket: Bucket) -> None:
        self.code[bucket.key] = bucket.bytecode_to_string()


_COMPILED = _Compiled()


class _Environment(Environment):
    def make_globals(self, d: MutableMapping[str, Any] | None) -> MutableMapping[str, Any]:
        """Jinja copies them for every rendering, which is slow from its own ChainMap."""
        return {**self.globals, **(d or {})}


class Templates:
    def __init__(self, files: Layers) -> None:
        self._files = files
        self._environment = _Environment(
            loader=_Loader(files),
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
            optimized=False,  # Folding constants costs more than it saves.
            bytecode_cache=_COMPILED,
        )
        self._environment.filters.update(capitalised=capitalised, symbol=symbol_markup)

    def render(self, name: str, /, **context: object) -> Markup:
        try:
            return Markup(self._environment.get_template(name).render(context))
        except TemplateError as error:
            fault = Fault(self._place(error, name), f"template fault: {error.message}")
            raise FaultsError([fault]) from error
        except MissingMessageError as error:
            place = self._place(error, name)
            if place.file not in {str(self._files.own[each]) for each in self._files.edited}:
                raise
            raise FaultsError([Fault(place, error.as_slip)]) from error

    def compile_all(self) -> None:
        """A template that is at fault is reported when it is used."""
        for path in self._files.package.rglob("*.html"):
            with suppress(Exception):
                self._environment.get_template(path.relative_to(self._files.package).as_posix())

    def _place(self, error: Exception, name: str) -> Place:
        if isinstance(error, TemplateSyntaxError) and error.filename:
            return Place(error.filename, error.lineno)
        for frame in reversed(traceback.extract_tb(error.__traceback__)):
            if any(map(Path(frame.filename).is_relative_to, (self._files.folder, self._files.package))):
                return Place(frame.filename, frame.lineno or 0)
        return Place(str(self._files.find(name)))


def compiled_templates(folder: Path) -> dict[str, bytes]:
    """The folder's, and the package's that it lacks, for `keep_compiled` in another process."""
    Templates(Layers(BUNDLED / TEMPLATES, folder, files_under(folder))).compile_all()
    return _COMPILED.code


def keep_compiled(code: dict[str, bytes]) -> None:
    _COMPILED.code |= code
