import gc
import os
import shutil
from functools import cache

import pytest
from filelock import FileLock
from hypothesis import settings
from playwright.sync_api import sync_playwright

from aerounits.project import find_project
from aerounits.publish.build import build
from aerounits.publish.check import checked_site
from aerounits.render.resources import Options
from support import ROOT
from support.chromium import launch
from support.editing import EditableCopy
from support.fonts import font_environment

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=200)
settings.load_profile("seeded")
# As the command does: a checked site is many small objects, none of them garbage.
gc.set_threshold(1_000_000)
SLOW_FIXTURES = {"browsers", "pdfs", "booklet", "copy", "folder", "check_texts"}


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if SLOW_FIXTURES.intersection(item.fixturenames):
            item.add_marker(pytest.mark.slow)


@pytest.fixture(autouse=True)
def one_core(request, monkeypatch):
    """The other tests fill the cores already, so a build that forked would only repeat some of its work."""
    if "PYTEST_XDIST_WORKER" in os.environ and not request.node.get_closest_marker("forks"):
        monkeypatch.setattr(os, "sched_getaffinity", lambda _: {0}, raising=False)


@pytest.fixture(scope="session")
def site():
    return checked_site(find_project(ROOT / "data"), Options(pdf=False))


@pytest.fixture(scope="session")
def dataset(site):
    return site.dataset


@pytest.fixture(scope="session")
def dist(tmp_path_factory):
    """The built site, without PDFs. Tests only read it."""
    folder = tmp_path_factory.getbasetemp()
    # Parallel workers have their folders side by side, and share the build of whichever asks first.
    out = (folder.parent if "PYTEST_XDIST_WORKER" in os.environ else folder) / "dist"
    with FileLock(out.with_suffix(".lock")):
        if not out.exists():
            build(find_project(ROOT / "data"), out, Options(pdf=False))
    return out


@pytest.fixture
def copy(tmp_path_factory):
    # Always at one path, since parsed files are remembered by their path and their text.
    scratch = tmp_path_factory.getbasetemp() / "scratch"
    shutil.rmtree(scratch, ignore_errors=True)
    return EditableCopy(scratch / "copy")


@pytest.fixture(scope="session")
def browsers(tmp_path_factory):
    """`browsers(font)` is a Chromium with that for its system font, started on first use."""
    folder = tmp_path_factory.mktemp("fonts")
    with sync_playwright() as playwright:
        yield cache(lambda font: launch(playwright, **font_environment(font, folder)))


@pytest.fixture(scope="session")
def browser(browsers):
    return browsers("wide")


@pytest.fixture
def font():
    return "wide"


@pytest.fixture
def visit(browsers, font, dist):
    """`visit("en/convert.html?q=…", **context_options)` opens a page from file://.

    A script error or a breach of the Content-Security-Policy fails the test.
    """
    contexts, errors = [], []

    def open_page(address, **options):
        contexts.append(browsers(font).new_context(**options))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: errors.append(str(error)))
        page.on("console", lambda message: message.type == "error" and errors.append(message.text))
        page.goto(f"{dist.as_uri()}/{address}")
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert errors == []
