"""Makes a PDF smaller without changing what it holds.

Typst leaves each of a book's many thousand tags uncompressed. Object streams (ISO 32000-1, 7.5.7) pack them
together. A PDF library would parse and write every tag again, at a quarter of Typst's own time; here they
are only moved.
"""

import re
import struct
import zlib
from collections.abc import Sequence

OBJECTS_PER_STREAM = 200
"""A reader unpacks a whole stream to reach one object."""

_END = re.compile(rb"startxref\s+(\d+)\s+%%EOF\s*\Z")
_TABLE = re.compile(rb"xref\s+0 \d+\s+0{10} 65535 f\s+([\d\sn]+)trailer\s*<</Size \d+(.*)>>\s*", re.DOTALL)
# A row of a cross-reference stream (7.5.8): the kind of entry, a place or a stream, a position in it.
_ROW = struct.Struct(">BIH")
_FREE, _IN_FILE, _IN_STREAM = range(3)


def compacted(pdf: bytes) -> bytes:
    """A file that is not laid out as Typst's are, with one plain table of objects, stays as it is."""
    end = _END.search(pdf[-64:])
    table = end and _TABLE.fullmatch(pdf, int(end[1]), len(pdf) - len(end[0]))
    if not table:
        return pdf
    starts = sorted((int(start), number) for number, start in enumerate(table[1].split()[::3], 1))
    ends = [*(start for start, _ in starts[1:]), table.start()]
    writer = _Writer(pdf[: starts[0][0]], len(starts))
    loose = []
    for (start, number), stop in zip(starts, ends, strict=True):
        body = pdf[start:stop].partition(b"obj")[2].rpartition(b"endobj")[0].strip()
        if body.endswith(b"endstream"):
            writer.put(number, body)
        else:
            loose.append((number, body))
    for at in range(0, len(loose), OBJECTS_PER_STREAM):
        writer.pack(loose[at : at + OBJECTS_PER_STREAM])
    return writer.finish(trailer=table[2])


class _Writer:
    def __init__(self, header: bytes, count: int) -> None:
        self._out = bytearray(header)
        self._rows = [_ROW.pack(_FREE, 0, 65535)] * (count + 1)

    def put(self, number: int, body: bytes) -> None:
        self._rows[number] = _ROW.pack(_IN_FILE, len(self._out), 0)
        self._out += b"%d 0 obj\n%b\nendobj\n" % (number, body)

    def pack(self, objects: Sequence[tuple[int, bytes]]) -> None:
        stream = self._new_object()
        index, offset = b"", 0
        for position, (number, body) in enumerate(objects):
            self._rows[number] = _ROW.pack(_IN_STREAM, stream, position)
            index += b"%d %d " % (number, offset)
            offset += len(body) + 1
        content = index + b"\n".join(body for _, body in objects)
        self.put(stream, _stream(b"/Type/ObjStm/N %d/First %d" % (len(objects), len(index)), content))

    def finish(self, trailer: bytes) -> bytes:
        start = len(self._out)
        table = self._new_object()
        keys = b"/Type/XRef/Size %d/W[1 4 2]%b" % (len(self._rows), trailer)
        self.put(table, _stream(keys, b"".join(self._rows)))
        return bytes(self._out) + b"startxref\n%d\n%%%%EOF\n" % start

    def _new_object(self) -> int:
        """The number for what is written next."""
        self._rows.append(_ROW.pack(_IN_FILE, len(self._out), 0))
        return len(self._rows) - 1


def _stream(keys: bytes, content: bytes) -> bytes:
    packed = zlib.compress(content)
    return b"<<%b/Filter/FlateDecode/Length %d>>\nstream\n%b\nendstream" % (keys, len(packed), packed)
