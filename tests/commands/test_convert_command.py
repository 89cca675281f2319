import json

import pytest

from aerounits.cli import main


@pytest.mark.parametrize(
    ("words", "line"),
    [
        ("250 kt km/h", "250 kt = 463 km/h"),
        ("-40 C F", "-40 °C = -40 °F"),
        ("1 rec20:KNT m/s", "1 kt ≈ 0.5144444 m/s"),
    ],
)
def test_the_answer_shows_how_the_units_were_read(capsys, words, line):
    assert main(["convert", *words.split()]) == 0
    assert capsys.readouterr().out == f"{line}\n"


def test_json(capsys):
    assert main(["convert", "1", "kt", "m/s", "--format", "json"]) == 0
    assert json.loads(capsys.readouterr().out) == {
        "from": "knot",
        "to": "metre-per-second",
        "value": "0.51444444444444444444",
        "exact": False,
        "fraction": "463/900",
    }


@pytest.mark.parametrize(
    ("words", "cause"),
    [("1 gallon L", "imperial-gallon"), ("1,5 m ft", "decimal comma"), ("250 kt to km/h", "with no 'to'")],
)
def test_a_refusal_exits_with_2_and_prints_no_number(capsys, words, cause):
    assert main(["convert", *words.split()]) == 2
    printed = capsys.readouterr()
    assert (printed.out, cause in printed.err) == ("", True)
