"""What a second core prepares while the data is checked."""

import jinja2
import markdown
import pytest

from aerounits.project import find_project
from aerounits.publish import build
from aerounits.render import markdown_pages
from aerounits.render.layout import Layout
from aerounits.render.templates import keep_compiled
from support.editing import EditableCopy


@pytest.mark.slow
def test_a_copys_own_templates_and_pages_are_not_worked_through_again(tmp_path, monkeypatch):
    copy = EditableCopy(tmp_path / "copy")
    copy.replace("templates/layout/page.html", "<footer", "<hr><footer")
    copy.replace("site_src/pages/en/about.md", "\n## ", "\nA *new* line: {{ convert 1 NM to m }}.\n\n## ")
    copy.write("site_src/pages/en/draft.md", "No front matter yet")
    code, html = build._groundwork(find_project(copy.data))
    (copy.root / "site_src/pages/en/draft.md").unlink()
    markdown_pages._html.cache_clear()
    keep_compiled(code)
    markdown_pages.keep_converted(html)
    monkeypatch.delattr(jinja2.Environment, "compile")
    monkeypatch.delattr(markdown.Markdown, "convert")

    edition = copy.site().edition("en")
    page = Layout(edition).render(edition.pages["about"])
    assert "<hr><footer" in page
    assert "A <em>new</em> line: 1\u202f852\u00a0m." in page
