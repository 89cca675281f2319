import random
import re
import shutil

import pytest

from aerounits.faults import FaultsError
from aerounits.render.resources import Options
from aerounits.render.site import Site
from aerounits.sections.book.jobs import book_job
from support import ROOT


def table(rows, kind="text"):
    cells = "".join(f'<tr><td class="{kind}">{row}</td><td>end</td></tr>' for row in rows)
    head = "<thead><tr><th>Head</th><th>Last</th></tr></thead>"
    return f"<table><caption>Trial run</caption>{head}{cells}</table>"


def title(text):
    return f'<tr class="group"><th colspan="2">{text}</th></tr>'


def test_letter_paper(site, booklet):
    on_letter = Site(site.project, site.dataset, Options(paper="letter"), site.extensions)
    paper = book_job(on_letter.edition("en")).details["paper"]
    assert booklet("<p>Text</p>", paper=paper).millimetres() == {(216, 279)}


def test_text_that_looks_like_typst_stays_text(booklet):
    text = '#panic("x") $a^2$ *b* _c_ @d `e` \\ // ] "f" --'
    assert text in booklet(f"<p>{text} &lt;g&gt;</p>").text


def test_another_script_and_a_regional_language_tag(booklet):
    book = booklet('<p>Μονάδες <span lang="sr-Latn-RS">čvor</span> Єдиниці</p>', language="de-CH")
    assert "Μονάδες čvor Єдиниці" in book.text


def test_a_cross_reference_names_the_page_of_its_target(booklet):
    filler = "<p>Filler.</p>" * 80
    book = booklet(
        f'<p>See <a href="#far">there</a> (or <a href="#far">it</a>).</p>{filler}<p id="far">Goal</p>'
    )
    page = next(number for number, text in enumerate(book.pages, start=1) if "Goal" in text)
    assert page > 5
    assert f"See there (p. {page}) (or it, p. {page})." in book.text.replace("\u00a0", " ")


def test_a_long_table_repeats_its_head_and_keeps_its_notes_with_its_last_row(booklet):
    notes = '<div class="table-notes"><p>The note.</p></div>'
    # One of these lengths ends the table just at the foot of a page.
    tables = [table(f"row {length}.{at}." for at in range(length)) for length in range(48, 60)]
    book = booklet("".join(f'<div class="table">{each}{notes}</div>' for each in tables))
    pages = [page for page in book.pages if "row " in page or "The note." in page]
    assert all("Head Last" in page and "Trial run" in page for page in pages)
    assert sum("(continued)" in page for page in pages) > 5
    assert all(re.search(r"row \d+\.\d+\. end\s+The note", page) for page in pages if "The note" in page)


@pytest.mark.parametrize("last_rows", [1, 2, 3])
def test_the_last_groups_title_stays_with_its_rows(booklet, last_rows):
    group = title("Zulu") + "<tr><td>under</td><td>it</td></tr>" * last_rows
    # Some of these lengths put the title at the foot of a page.
    tables = [
        table(["row"] * length)
        .replace("</table>", f"{group}</table>")
        .replace("</thead>", f"</thead>{title('Alfa')}")
        for length in range(40, 100)
    ]
    book = booklet("".join(tables))
    assert book.text.count("Zulu") >= len(tables)
    assert len(re.findall(r"Zulu\s+under", book.text)) == book.text.count("Zulu")
    assert not re.search(r"Alfa\s+Zulu", book.text)


def test_an_endless_word_wraps_inside_its_cell(booklet):
    text = booklet(table(["m" * 300])).document[3].get_textpage()
    assert text.get_text_range().count("m") >= 300
    assert max(text.get_rect(at)[2] for at in range(text.count_rects())) / 72 * 25.4 < 183


def test_rows_are_as_tall_as_their_wrapped_text(booklet):
    words = [
        "a",
        "runway",
        "kg/m³",
        "/",
        "!",
        "(",
        ")",
        "well-known",
        "<b>WAVY bold</b>",
        "<i>fjord</i>",
        "<br>",
    ]
    words += [
        '<span class="badge">Misprint</span>',
        '<span class="symbols">kg m s</span>',
        "<code>1 m</code>",
    ]
    weights = [30, 30, *[1] * (len(words) - 2)]
    chance = random.Random(5)

    def cell():
        return f"<td>{' '.join(chance.choices(words, weights, k=chance.randint(1, 30)))} endpoint</td>"

    rows = "".join(f"<tr>{cell()}{cell()}{cell()}</tr>" for _ in range(300))
    book = booklet(f"<table>{rows}</table>")
    assert book.text.count("endpoint") >= 900
    assert book.overlaps() == []


def test_figures_align_on_the_decimal_mark(booklet):
    book = booklet(table(["1,5", "−273,15", "≈ 1\u202f013,250\u202f1", "3,048 × 10⁻³"], "number"))
    text = book.document[3].get_textpage()
    content = text.get_text_range()
    marks = [text.get_charbox(found.start())[0] for found in re.finditer(r"(?<=\d),(?=\d)", content)]
    assert len(marks) == 4
    assert max(marks) - min(marks) < 0.5


def test_a_formula_is_set_in_two_dimensions(booklet):
    book = booklet('<p><math alttext="7 over 9"><mfrac><mn>7</mn><mn>9</mn></mfrac></math></p>')
    text = book.document[3].get_textpage()
    upper, lower = (text.get_charbox(text.search(digit).get_next()[0]) for digit in "79")
    assert upper[1] > lower[3]
    assert upper[0] == pytest.approx(lower[0], abs=1)


@pytest.mark.parametrize(
    ("html", "complaint"),
    [
        ("<p>A <video></video></p>", "the book cannot set <video> here"),
        ("<p><math><mtable></mtable></math></p>", "the book cannot set <mtable> here"),
        ("<p><b>Open</p>", "</p> does not close the element before it"),
        ("<p>Chinese 米 here</p>", r"U\+7C73 CJK UNIFIED IDEOGRAPH-7C73 in 'Chinese 米 here'; replace it"),
        ("<p>A 🛩️ here</p>", r"U\+1F6E9 SMALL AIRPLANE"),
        ("<p>A \U000f0001 here</p>", r"U\+F0001"),
        ('<figure><svg viewBox="0 0 1 1"></svg></figure>', "a drawing has no description"),
        (table(["</td><td>".join(["unbreakable"] * 30)]), "the table 'Trial run' is too wide"),
    ],
)
def test_what_cannot_be_printed_is_a_fault_of_its_page(booklet, html, complaint):
    with pytest.raises(FaultsError, match=f"^en/trial.html: .*{complaint}"):
        booklet(html)


def test_a_slip_in_a_template_is_reported_at_its_line(booklet, tmp_path):
    folder = shutil.copytree(ROOT / "templates" / "book", tmp_path / "șabloane noi")
    (folder / "index.typ").write_text("// Edited\n#let index = undefined-name\n", encoding="utf-8")
    with pytest.raises(FaultsError, match=r"index.typ:2: Typst cannot set the book: unknown variable"):
        booklet("<p>Text</p>", templates=str(folder))
