import pytest
from msgspec.structs import replace

from aerounits.sections.book.jobs import book_job
from aerounits.typeset.job import Manuscript
from support.printing import Pdf, typeset


@pytest.fixture(scope="session")
def booklet(site):
    """`booklet(html)` is the English book with that for its only chapter."""
    job = book_job(site.edition("en"))

    def set_chapter(html, *, language="en", templates=job.templates, **details):
        part = {
            "label": "Part 1",
            "title": "Trial",
            "summary": "A",
            "chapters": [{"id": "trial", "title": "B", "short": "B"}],
        }
        small = replace(
            job,
            language=language,
            templates=templates,
            manuscripts={"trial": Manuscript("en/trial.html", html)},
            anchors=[],
            details=job.details | {"parts": [part], "index": [], **details},
        )
        return Pdf(dict(typeset({"book": small}))["book"])

    return set_chapter
