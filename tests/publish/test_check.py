"""`check` refuses what `build` would, and gives one fault for one mistake, at the line that was edited."""

import re

import pytest
from msgspec.structs import replace

from aerounits.cli import main
from aerounits.dataset.load import load_dataset
from aerounits.dataset.yaml_tree import parse_yaml
from aerounits.faults import FaultsError
from aerounits.publish.notes import note_lines
from aerounits.sections.book.jobs import book_job, card_job
from aerounits.sections.book.rehearsal import rehearsals
from aerounits.typeset.compositor import compose
from aerounits.typeset.job import Manuscript
from support.copies import minimal_folder, released_copy

UNIT = """\
league:
  symbol: lea
  names: [league, leagues]
  quantity: length
  definition: 3 NM
  cite: {source: annex5}
"""


@pytest.fixture
def folder(tmp_path):
    return minimal_folder(tmp_path, "languages: [en]\nstates: []\n")


def test_slips_in_new_files_are_each_named_once(folder):
    slips = {
        "a": (
            "3 NM",
            "3 nm",
            "5: 'nm' is read as 1e-9 m here, but people often write it for 'nautical-mile'",
        ),
        "b": ("symbol: lea", "symbol: ft", "2: 'b' takes the symbol 'ft', which stands for 'foot'"),
        "c": ("  definition: 3 NM\n", "", "1: 'c' has no definition"),
        "d": ("3 NM", "“3 NM”", "5: “3 NM” has curly quotes"),
        "e": ("3 NM", "3 NM #2", "5: '#2' is lost, since # starts a comment"),
        "f": ("3 NM", "“so: 3 NM”", "5: YAML syntax: .*curly quotes do not quote"),
    }
    for name, (old, new, _) in slips.items():
        folder.write(
            f"data/units/{name}.yaml",
            UNIT.replace("league:", f"{name}:").replace(old, new).replace("lea", f"lea{name}"),
        )
    folder.write("data/units/g.yaml.txt", UNIT)
    folder.write("data/units/new/h.yaml", UNIT)
    with pytest.raises(FaultsError) as raised:
        load_dataset(folder.data)
    expected = [f"{name}.yaml:{message}" for name, (_, _, message) in slips.items()]
    expected += [
        "g.yaml.txt: this file is never read.*rename it to g.yaml",
        "h.yaml: this file is never read",
    ]
    for fault, pattern in zip(raised.value.faults, expected, strict=True):
        assert re.search(pattern, str(fault)), fault


@pytest.mark.parametrize(
    ("line", "is_slip"),
    [
        ("title: Order #12 on Units", True),
        ("title: Order # 12 on Units", True),
        ("accent: #0b4f8a", True),
        ("title: „Ordin”", True),
        ("name: {en: “Rome, Italy”}", True),
        ('title: "Order #12"', False),
        ("title: Order  # as printed", False),
        ("definition: 1852 m # 1 NM", False),
        ("at: chapter-3#clause-2", False),
        ("en: “Rome” or “Roma”", False),
        ("en: >\n  Order #12", False),
    ],
)
def test_what_yaml_would_read_otherwise_than_meant(line, is_slip):
    faults = []
    parse_yaml(line, "file", faults)
    assert [fault.is_doubt for fault in faults] == [True] * is_slip


def test_in_a_copy_that_built_before_such_a_slip_is_a_note(tmp_path):
    copy = released_copy(tmp_path)
    copy.replace("data/states/md.yaml", "\n  title: ", "\n  title: Order #12 ")
    copy.write("data/states/rr.yaml.txt", "name: Ruritania\n")
    notes = "\n".join(note_lines(copy.site()))
    assert re.search(r"md.yaml:\d+: note: '#12 .* is lost", notes)
    assert "rr.yaml.txt: note: this file is never read" in notes


def test_an_edit_that_breaks_other_lines_even_the_owners_is_blamed_itself(folder):
    folder.write("data/units/ours.yaml", UNIT.replace("3 NM", "18000 ft") + "foot: {symbol: fet}\n")
    (fault,) = folder.faults()
    assert fault.startswith("data/units/ours.yaml:7: the change to units/foot/symbol breaks")


def test_even_one_fault_in_the_package_is_traced_to_the_edit(folder):
    folder.write("data/units/ours.yaml", "fathom: {definition: 1.9 m}\n")
    (fault,) = folder.faults()
    assert re.match(
        r"data/units/ours.yaml:1: .* another line: the package's data/states/icao.yaml:\d+: ", fault
    )


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        ("languages: [eng]", "1: 'eng' is not among the languages; did you mean 'en'"),
        ("langauges: [en]", "1: unknown key 'langauges'.*did you mean 'languages'"),
        ("languages: en", "1: 'languages' must be a list"),
        ("languages: []", "1: 'languages' must be a list of one or more"),
        ("languages: [en]\n version: 2", "2: YAML syntax"),
        ("# languages: [en]", "1: this file holds no key: value lines"),
    ],
)
def test_a_slip_that_hides_the_choice_of_languages_is_one_fault(folder, settings, expected):
    folder.write("data/units/ours.yaml", UNIT)
    folder.write("data/handbook.yaml", settings)
    (fault,) = folder.faults()
    assert re.match(f"data/handbook.yaml:{expected}", fault)


@pytest.mark.slow
@pytest.mark.forks
def test_broken_links_and_unprintable_text_are_found_at_their_source(folder, capsys):
    page = "---\ntitle: Ours\ndescription: Ours\n---\n\n"
    folder.write("data/contents/reference.yaml", "pages: {add: [ours]}\n")
    folder.write("site_src/pages/en/ours.md", f"{page}[One](nowhere.html)\n\n[Two](about.html#nothing)\n")
    folder.replace("data/handbook.yaml", "states", "leave_out: [assets/icons/icon.svg]\nstates")
    assert main(["check", "--data", str(folder.data), "--no-pdf"]) == 1
    reported = capsys.readouterr().err
    assert re.findall(r"ours.md:(\d+): broken link '(.*?)'", reported) == [
        ("6", "nowhere.html"),
        ("8", "about.html#nothing"),
    ]
    assert re.search(r"\.html:\d+: the asset 'icons/icon.svg' is missing", reported)
    assert reported.endswith("\n3 faults\n")

    folder.replace("data/handbook.yaml", "[assets/icons/icon.svg]", "[]")
    folder.write("site_src/pages/en/ours.md", f"{page}Fly 🚁 [home](about.html).\n")
    assert main(["check", "--data", str(folder.data)]) == 1
    assert re.search(r"ours.md:6: .*U\+1F681 HELICOPTER", capsys.readouterr().err)
    assert not list(folder.root.glob("*dist*"))


def test_a_misspelt_id_placeholder_call_or_picture_is_one_fault(folder):
    folder.write("data/units/ours.yaml", "knott: {note: Ours.}\nfoot: {note: 'See {{ unit knot }.'}\n")
    folder.write("data/messages/site.yaml", "\nversion: {en: 'Version {versoin}'}\n")
    folder.write("site_src/pages/en/sources.md", "---\ntitle: A\ndescription: B\n---\n{ unit knot }}\n")
    folder.write("site_src/assets/styles/site/99.css", "/* url(a.png) */\nh1{background:url(b.png)}")
    assert folder.faults() == [
        "data/messages/site.yaml:2: 'version' has the unknown placeholder {versoin}; did you mean 'version'?",
        "data/units/ours.yaml:1: the package has no 'knott' to change; did you mean 'knot'?",
        "data/units/ours.yaml:2: '{{ unit knot }' lacks a brace; a call stands between {{ and }}",
        "site_src/assets/styles/site/99.css:2: the asset 'b.png' is missing; "
        "put it at site_src/assets/styles/site/b.png",
        "site_src/pages/en/sources.md:5: '{ unit knot }}' lacks a brace; a call stands between {{ and }}",
    ]


def test_what_would_have_no_effect_gets_a_note(folder):
    page = "---\ntitle: Ours\ndescription: Ours\n---\n"
    written = {
        "data/messages/site.yaml": ("contnets: Index\n", "did you mean 'contents'"),
        "data/states/rr.yaml": ("name: Ruritania\n", "add it to states in handbook.yaml"),
        "pages/en/about.md": (page, "belong in .*site_src/pages"),
        "site_src/pages/en/ours.md": (page, "in neither the contents nor the book"),
        "templates/layout/pgae.html": ("", "did you mean 'layout/page.html'"),
        "units/ours.yaml": (UNIT, "belong in .*data/units"),
    }
    for path, (text, _) in written.items():
        folder.write(path, text)
    for note, (_, pattern) in zip(sorted(note_lines(folder.site())), written.values(), strict=True):
        assert re.search(pattern, note), note


def test_every_chapter_is_measured_for_the_book_though_few_are_set(site):
    edition = site.edition("en")
    book, card = book_job(edition), card_job(edition)
    wide = Manuscript("en/compare.html", f"<table><tr>{'<td>unbreakable</td>' * 30}</tr></table>")
    job = rehearsals(edition, replace(book, manuscripts={"compare": wide}), card)["handbook"]
    assert job.manuscripts == {}
    ((place, _, message),) = compose(job).faults
    assert (place, "is too wide for the page" in message) == ("en/compare.html", True)
