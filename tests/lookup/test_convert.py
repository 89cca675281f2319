"""Expected values are from the legal definitions, or from Pint."""

import doctest
import sys
from decimal import Decimal
from fractions import Fraction

import pytest

import aerounits
from aerounits import AmbiguousUnitError, UnitError, UnknownUnitError, UnlikeQuantitiesError, convert, unit
from support import ROOT
from support.command import run


@pytest.mark.parametrize(
    ("amount", "source", "target", "expected"),
    [
        (250, "kt", "km/h", "463"),
        (1, "knot", "metres per second", "463/900"),
        (10, "Nautical Miles", "km", "18.52"),
        (3000, "picioare", "mètres", "914.4"),
        (2, "noeuds", "NM/h", "2"),
        (0.1, "ft", "m", "0.03048"),
        (Decimal("1013.25"), "mb", "Pa", "101325"),
        ("1e3", "lbs", "kg", "453.59237"),
        (Fraction(1, 3), "h", "min", "20"),
        (1, "ft²", "m^2", "0.09290304"),
        (1, "ft lbf", "J", "1.3558179483314004"),
        (1, "ft lbf", "N m", "1.3558179483314004"),
        (12, "in lbf", "lbf ft", "1"),
        (1, "kg m^2 s^-2", "J", "1"),
        (1, "μm", "mm", "0.001"),
        (15, "°C", "°F", "59"),
        (-40, "C", "F", "-40"),
        (0, "°C", "mK", "273150"),
        (10, "Δ°C", "Δ°F", "18"),
        (10, "Δ°C", "K", "10"),
        (1, "°C/km", "°F/km", "1.8"),
        (1, "abcoulomb", "C", "10"),
        (5, "'", "m", "1.524"),
        (250, "ucum:[kn_i]", "AIXM:KM_H", "463"),
        (1, "wmo:200", "m", "1852"),
        (1, "rec20:KNT", "wikidata:Q180154", "1.852"),
    ],
)
def test_exact_answers(amount, source, target, expected):
    assert convert(amount, source, target) == aerounits.Conversion(Fraction(expected), exact=True)


@pytest.mark.parametrize(
    ("source", "target", "about"),
    [("inHg", "Pa", 3386.389), ("°", "rad", 0.0174532925), ("u", "kg", 1.660539e-27)],
)
def test_what_rests_on_a_convention_pi_or_a_measurement_is_not_exact(source, target, about):
    result = convert(1, source, target)
    assert (float(result.value), result.exact) == (pytest.approx(about, rel=1e-6, abs=0), False)


@pytest.mark.parametrize(
    ("source", "target", "error", "words"),
    [
        ("gallons", "L", AmbiguousUnitError, "'us-gallon' or 'imperial-gallon'"),
        ("km", "miles", AmbiguousUnitError, "'nautical-mile' or 'statute-mile'"),
        ("nm", "km", AmbiguousUnitError, "'nautical-mile' or '1e-9 metre'"),
        ("nm/h", "km/h", AmbiguousUnitError, "'nm' has more"),
        ("tons", "kg", AmbiguousUnitError, "short-ton"),
        ("kt", "kg", UnlikeQuantitiesError, "speed, the other mass"),
        ("lb", "N", UnlikeQuantitiesError, "mass, the other force"),
        ("N·m", "J", UnlikeQuantitiesError, "torque, the other energy"),
        ("N m", "J", UnlikeQuantitiesError, "torque, the other energy"),
        ("kW h", "daN m", UnlikeQuantitiesError, "energy, the other torque"),
        ("ozf in", "eV", UnlikeQuantitiesError, "torque, the other energy"),
        ("ft lb", "N m", UnlikeQuantitiesError, "did you mean 'pound-force' in place of 'pound'"),
        ("bar", "kg/cm^2", UnlikeQuantitiesError, "did you mean 'kilogram-force'"),
        ("ft-lb", "N m", UnknownUnitError, "with a space between"),
        ("gal/h", "L/h", UnknownUnitError, "write 'us-gallon' or 'imperial-gallon'"),
        ("lb/US gal", "kg/L", UnknownUnitError, "'US gal' cannot stand in an expression; write 'us-gallon'"),
        ("Gy", "mSv", UnlikeQuantitiesError, "dose equivalent"),
        ("°C", "Δ°F", UnlikeQuantitiesError, "a temperature reading"),
        ("knto", "km/h", UnknownUnitError, "unknown unit 'knto'"),
        ("KIAS", "KTAS", UnknownUnitError, "'KIAS' says more than a unit"),
        ("psi", "bara", UnknownUnitError, "'bara' says more than a unit"),
        ("psig", "bar", UnknownUnitError, "'psig' says more than a unit"),
        ("kg/m/s", "Pa s", UnknownUnitError, "bracket"),
        ("0 m", "m", UnknownUnitError, "greater than zero"),
        ("", "m", UnknownUnitError, "missing"),
        ("aixm:SM", "m", UnknownUnitError, "not the statute-mile, whose code is 'MI'"),
        ("ucum:ft", "m", UnknownUnitError, "not the foot, whose code is '[ft_i]'"),
        ("aixm:SM", "m", UnknownUnitError, "it is a level in tens of metres"),
        ("FL", "m", UnknownUnitError, "flight-level"),
        ("M", "km", UnknownUnitError, "mach scale"),
        ("aixm:FL", "ft", UnknownUnitError, "flight-level"),
        ("iso:m", "m", UnknownUnitError, "use one of: ucum"),
    ],
)
def test_refusals_are_typed_and_name_their_cause(source, target, error, words):
    with pytest.raises(error) as refusal:
        convert(1, source, target)
    assert words in str(refusal.value)


@pytest.mark.parametrize("amount", ["1,5", "", float("nan"), float("inf"), Decimal("NaN"), "1e9999", -300])
def test_an_amount_that_is_no_temperature_is_refused(amount):
    with pytest.raises(UnitError):
        convert(amount, "°C", "K")


def test_each_choice_of_an_ambiguity_can_be_used():
    with pytest.raises(AmbiguousUnitError) as refusal:
        convert(1, "nm", "m")
    assert [convert(1, each, "m").value for each in refusal.value.choices] == [1852, Fraction(1, 10**9)]


def test_every_row_of_table_c_1_converts_as_it_is_written(dataset):
    for row in dataset.factors.values():
        expected = dataset.system.convert(Fraction(1), row.source, row.target).number
        assert convert(1, row.source, row.target).value == expected, row


def test_no_id_name_or_symbol_leads_to_another_unit(dataset):
    for unit_id, record in dataset.units.items():
        assert unit(unit_id).id == unit_id
        for name in {record.symbol or unit_id, *(form for forms in record.names.values() for form in forms)}:
            try:
                found = [unit(name).id]
            except AmbiguousUnitError as refusal:
                found = refusal.choices
            assert unit_id in found, name


def test_a_unit_is_described():
    knot = unit("knot")
    assert (knot.symbol, knot.names) == ("kt", {"ro": "nod", "en": "knot", "fr": "nœud"})
    assert (knot.size, knot.size_unit, knot.exact) == (Fraction(1852, 3600), "m/s", True)
    assert knot.status == {"si": "outside", "annex5": "alternative"}
    assert (knot.source["id"], knot.source["chapter"]) == ("annex5", "1")
    assert (knot.codes["ucum"], knot.codes["rec20"]) == ("[kn_i]", "KNT")
    assert unit("qudt:KN") == unit("noduri") == knot
    with pytest.raises(AmbiguousUnitError):
        unit("nm")
    with pytest.raises(UnknownUnitError, match="no record"):
        unit("kg/NM")


def test_a_program_loads_nothing_of_the_site_builder(tmp_path):
    program = (
        "import sys, aerounits; aerounits.unit('kt'); aerounits.convert(1, 'kt', 'm/s'); print(*sys.modules)"
    )
    loaded = set(
        run(sys.executable, "-c", program, cwd=tmp_path, PYTHONPATH=str(ROOT / "site_src")).stdout.split()
    )
    assert "aerounits.lookup.conversion" in loaded
    builder = {f"aerounits.{layer}" for layer in ("language", "render", "typeset", "sections", "publish")}
    assert loaded & {*builder, "jinja2", "markdown", "typst", "openpyxl"} == set()


def test_the_manuals_examples_are_true():
    failed, tried = doctest.testfile(str(ROOT / "docs/programs.md"), module_relative=False, encoding="utf-8")
    assert (failed, tried > 0) == (0, True)
