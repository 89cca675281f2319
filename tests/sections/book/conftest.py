import pytest

from aerounits.sections.book.jobs import book_job, card_job
from support.printing import Pdf, typeset


@pytest.fixture(scope="session")
def pdfs(site):
    jobs = {f"{edition.code}/book": book_job(edition) for edition in site.editions}
    jobs |= {f"{edition.code}/card": card_job(edition) for edition in site.editions}
    return {name: Pdf(content) for name, content in typeset(jobs)}
