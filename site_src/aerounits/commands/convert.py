"""`aerounits convert`."""

import argparse
import json
import re

from aerounits.faults import UsageError

SUMMARY = "convert an amount exactly, as in: aerounits convert 250 kt km/h"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    # argparse may take -1e3 for an option, and has no public setting for this.
    vars(parser)["_negative_number_matcher"] = re.compile(r"-\.?\d")
    parser.add_argument("amount", metavar="AMOUNT", help="a number, with a decimal point")
    parser.add_argument(
        "source", metavar="FROM", help="a symbol, an expression, a name, or a code after its system (aixm:KT)"
    )
    parser.add_argument("target", metavar="TO", help="likewise")
    parser.add_argument("surplus", nargs="*", default=(), help=argparse.SUPPRESS)
    parser.add_argument("--format", choices=("text", "json"), default="text", help="default: text")


def run(options: argparse.Namespace) -> int:
    from aerounits.lookup import UnitError
    from aerounits.lookup.built_in import built_in_names
    from aerounits.lookup.conversion import converted, read_amount
    from aerounits.measure.rounding import fullest_figure
    from aerounits.render.csv_file import download_figure, machine_number

    if options.surplus:
        raise UsageError(
            "give an amount and two units, with no 'to', and quote a unit that has a space: "
            "aerounits convert 25 'ft lbf' J"
        )
    names = built_in_names()
    try:
        result = converted(names, read_amount(options.amount), options.source, options.target)
    except UnitError as error:
        raise UsageError(str(error)) from None
    if options.format == "json":
        shown = download_figure(result.value)
        answer = {
            "from": result.source,
            "to": result.target,
            "value": machine_number(shown.decimal),
            "exact": shown.exact,
            "fraction": str(result.value.ratio) if result.value.is_rational else None,
        }
        print(json.dumps(answer, ensure_ascii=False))
        return 0
    symbols = {unit_id: unit.symbol for unit_id, unit in names.dataset.units.items()}
    source, target = (symbols.get(each) or each for each in (result.source, result.target))
    shown = fullest_figure(result.value)
    print(options.amount, source, "=" if shown.exact else "≈", machine_number(shown.decimal), target)
    return 0
