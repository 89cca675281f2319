from contextlib import closing
from itertools import takewhile

import pypdfium2

from aerounits.typeset.press import Press


class Pdf:
    """A PDF as a reader's program sees it."""

    def __init__(self, content):
        self.content = content
        self.document = pypdfium2.PdfDocument(content)
        self.pages = [page.get_textpage().get_text_range() for page in self.document]
        self.text = "\n".join(self.pages)

    def millimetres(self):
        return {tuple(round(side / 72 * 25.4) for side in page.get_size()) for page in self.document}

    def overlaps(self):
        """Each page number and text where one stretch of words is printed over another."""
        found = []
        for number, page in enumerate(self.document, start=1):
            text = page.get_textpage()
            boxes = sorted((text.get_rect(at) for at in range(text.count_rects())), key=lambda box: box[1])
            for at, (left, _, right, top) in enumerate(boxes):
                for other in takewhile(lambda box, top=top: box[1] < top - 2, boxes[at + 1 :]):
                    if min(right, other[2]) - max(left, other[0]) > 8 and other[3] - other[1] > 2:
                        found.append((number, text.get_text_bounded(*other)))
        return found

    def bookmarks(self):
        """Each as its depth, its title and the number of its page."""
        return [
            (mark.level, mark.get_title(), mark.get_dest().get_index() + 1)
            for mark in self.document.get_toc()
        ]


def typeset(jobs):
    """Each job's name with its PDF."""
    with closing(Press(len(jobs))) as press:
        for name, job in jobs.items():
            press.submit({name: job})
        return list(press.pdfs())
