"""A mistake in an edited template is reported at its line."""

import pytest

from support.copies import minimal_folder


@pytest.mark.slow
@pytest.mark.parametrize(
    ("slip", "message"),
    [
        ('{{ t("site.notise") }}', "there is no message 'site.notise'; did you mean 'site.notice'?"),
        ("{{ table.captoin }}", "has no attribute 'captoin'"),
    ],
)
def test_a_slip_is_blamed_on_the_template(tmp_path, slip, message):
    folder = minimal_folder(tmp_path, "languages: [en]\nstates: []\n")
    folder.write("templates/parts/table.html", f"<p>\n{slip}</p>\n")
    (fault,) = folder.faults()
    assert fault.startswith("templates/parts/table.html:2: ")
    assert fault.endswith(message)
