"""qpdf, through pikepdf, is the independent reader."""

from io import BytesIO

import pikepdf
import pytest
import typst

from aerounits.typeset.compact import OBJECTS_PER_STREAM, compacted

# The title and the link put the words of the file's own syntax inside its objects.
SOURCE = r"""
#set document(title: "1 0 obj endobj endstream trailer startxref", date: none)
= Heading <top>
#link("https://example.org/endstream")[endobj] #link(<top>)[back]
#table(columns: 3, table.header[a][b][c], ..range(900).map(str))
"""


@pytest.fixture(scope="module")
def loose():
    return typst.compile(SOURCE.encode(), ignore_system_fonts=True, pdf_standards=["ua-1"])


def _objects(document):
    return {
        each.objgen: (each.stream_dict.unparse(resolved=True), each.read_raw_bytes())
        if isinstance(each, pikepdf.Stream)
        else each.unparse(resolved=True)
        for each in document.objects
        if not (isinstance(each, pikepdf.Stream) and each.get("/Type") in ("/ObjStm", "/XRef"))
    }


def test_every_object_is_kept_as_it_was(loose):
    packed = compacted(loose)
    assert len(packed) < len(loose) / 2
    with (
        pikepdf.open(BytesIO(loose)) as before,
        pikepdf.open(BytesIO(packed), attempt_recovery=False) as after,
    ):
        assert len(before.objects) > 3 * OBJECTS_PER_STREAM
        assert _objects(after) == _objects(before)
        assert after.check_pdf_syntax() == []
        for key in ("/Root", "/Info", "/ID"):
            assert after.trailer[key].unparse() == before.trailer[key].unparse()


def test_a_file_laid_out_otherwise_is_left_alone(loose):
    packed = compacted(loose)
    assert compacted(packed) == packed
    assert compacted(loose[:-20]) == loose[:-20]
