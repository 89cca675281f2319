"""Accessibility, validity and fit, on every listed page and a sample of the generated ones."""

import sys

import pytest

from support import LANGUAGES, ROOT
from support.accessibility import violations_light_or_dark
from support.fonts import FAMILIES, in_each_font
from support.node import run_node

WRITTEN = sorted(path.stem for path in (ROOT / "site_src/pages/en").glob("*.md"))
GENERATED = [
    "units/knot",
    "units/degree-celsius",
    "units/ampere",
    "quantities/pressure",
    "states/md",
    "states/xk",
]
# Languages take turns, which covers all three for the price of one.
ADDRESSES = [
    *(f"{LANGUAGES[turn % 3]}/{name}.html" for turn, name in enumerate([*WRITTEN, *GENERATED])),
    "index.html",
    "404.html",
    "en/convert.html?q=10+nm+to+km",
    "ro/convert.html?q=5+furlnogs+to+m",
    "fr/convert.html?q=250+kt",
]
LOAD_FRAME = (
    """src => new Promise(onload => Object.assign(document.querySelector("iframe"), {onload, src}))"""
)
SIZE_FRAME = """width => Object.assign(document.querySelector("iframe"), {width}).offsetWidth"""
MEASURE = "(root => [root.scrollWidth, root.clientWidth, location.href])(document.documentElement)"


@pytest.mark.parametrize("addresses", [ADDRESSES[turn::6] for turn in range(6)], ids=lambda each: each[0])
def test_axe_finds_nothing_light_or_dark(visit, dist, addresses):
    page = visit("index.html", bypass_csp=True)
    found = []
    for address in addresses:
        page.goto(f"{dist.as_uri()}/{address}")
        found += [(address, *violation) for violation in violations_light_or_dark(page)]
    assert found == []


def test_axe_sees_one_faint_cell_at_the_end_of_a_long_table(visit):
    page = visit("en/quick-speed.html", bypass_csp=True)
    page.add_style_tag(content="@media (prefers-color-scheme: dark) { td.faint { color: #333 } }")
    page.locator("tbody td").last.evaluate("cell => cell.classList.add('faint')")
    assert [rule for rule, _ in violations_light_or_dark(page)] == ["color-contrast"]


def test_axe_sees_one_empty_link_at_the_end_of_a_long_table(visit):
    page = visit("en/glossary.html", bypass_csp=True)
    page.locator("tbody a").last.evaluate("link => link.textContent = ''")
    assert "link-name" in [rule for rule, _ in violations_light_or_dark(page)]


@in_each_font
@pytest.mark.skipif(sys.platform != "linux", reason="only on Linux can a test choose the system's fonts")
def test_pages_are_set_in_the_tests_own_fonts(visit, font):
    page = visit("en/about.html")
    tools = page.context.new_cdp_session(page)
    root = tools.send("DOM.getDocument")["root"]["nodeId"]
    tools.send("CSS.enable")
    for selector, role in (("main h1", "serif"), ("main li", "sans")):
        node = tools.send("DOM.querySelector", {"nodeId": root, "selector": selector})
        used = tools.send("CSS.getPlatformFontsForNode", node)["fonts"]
        assert max(used, key=lambda each: each["glyphCount"])["familyName"].startswith(FAMILIES[font][role])


def too_wide(visit, folder, addresses):
    """Each address and width at which the page would scroll sideways."""
    # A hidden frame is laid out as a window of its size is, but not painted, which saves a third of the time.
    holder = folder / "holder.html"
    holder.write_text('<!DOCTYPE html><iframe style="visibility: hidden; border: 0" height="800"></iframe>')
    page = visit("404.html")
    page.goto(holder.as_uri())
    found, widths = [], [360, 1200]
    for address in addresses:
        page.evaluate(LOAD_FRAME, address)
        for width in widths:
            page.evaluate(SIZE_FRAME, width)
            needed, shown, loaded = page.frames[1].evaluate(MEASURE)
            assert (shown, loaded) == (width, address)
            found += [(address, width)] if needed > shown else []
        widths.reverse()  # The next page then opens at its first width.
    return found


@in_each_font
@pytest.mark.parametrize("code", LANGUAGES)
def test_no_page_is_wider_than_its_window(visit, dist, tmp_path, code):
    addresses = [f"{dist.as_uri()}/{code}/{name}.html" for name in [*WRITTEN, *GENERATED]]
    assert too_wide(visit, tmp_path, addresses) == []


def test_a_page_that_is_too_wide_for_a_phone_is_seen(visit, tmp_path):
    page = tmp_path / "wide.html"
    page.write_text('<!DOCTYPE html><p style="width: 400px">A line</p>')
    assert too_wide(visit, tmp_path, [page.as_uri()]) == [(page.as_uri(), 360)]


def test_html_validate_finds_nothing(dist):
    pages = {dist / address.partition("?")[0] for address in ADDRESSES}
    result = run_node("node_modules/html-validate/bin/html-validate.mjs", "--formatter=text", *sorted(pages))
    assert result.returncode == 0, result.stdout[:4000] + result.stderr


def test_the_language_switch_keeps_page_query_and_anchor(visit, dist):
    page = visit("en/units/knot.html?q=250+kt#equivalents")
    page.get_by_role("link", name="Română").click()
    assert page.url == f"{dist.as_uri()}/ro/units/knot.html?q=250+kt#equivalents"
    assert page.locator("h1").inner_text() == "Nod kt"


def test_reference_content_reads_without_javascript(visit):
    page = visit("fr/units/knot.html", java_script_enabled=False)
    assert "0,514\u202f444\u202f4" in page.locator(".equation").inner_text()
    assert not page.locator("#q").is_visible()


def test_the_glossary_filter_ignores_diacritics(visit):
    page = visit("ro/glossary.html")
    page.get_by_label("Filtrați rândurile").fill("noeud")
    assert page.locator("tbody tr:not(.group):visible th").all_inner_texts() == ["nod"]
    assert page.locator(".filter output").inner_text().startswith("1\u00a0rând din ")


def test_printing_leaves_out_the_navigation(visit):
    page = visit("en/units/knot.html")
    page.emulate_media(media="print")
    assert [page.locator(part).is_visible() for part in (".equation", ".contents", "#q")] == [
        True,
        False,
        False,
    ]
