"""The command line. Exit status: 0 success, 1 a fault or an audit finding, 2 bad usage or input."""

import argparse
import gc
import io
import os
import sys
from collections.abc import Sequence
from typing import NoReturn

from aerounits.commands import audit, build, check, convert, export, init, serve, translate, upgrade
from aerounits.faults import FaultsError, UsageError
from aerounits.version import VERSION

COMMANDS = {
    "build": build,
    "serve": serve,
    "init": init,
    "check": check,
    "audit": audit,
    "export": export,
    "translate": translate,
    "upgrade": upgrade,
    "convert": convert,
}


def run() -> NoReturn:
    """The program. Most of its objects live to the end, so collecting them often, or on exit, is wasted."""
    gc.set_threshold(1_000_000)
    status = main()
    gc.freeze()
    sys.exit(status)


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Windows would otherwise fail on ș or ≈ when output goes to a file.
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    words = list(sys.argv[1:] if arguments is None else arguments)
    if not words or (words[0].startswith("-") and words[0] not in ("-h", "--help", "--version")):
        words.insert(0, "build")
    options = _parser().parse_args(words)
    try:
        status: int = options.run(options)
    except FaultsError as error:
        count = len(error.faults)
        print(f"{error}\n{count} fault{'s' if count > 1 else ''}", file=sys.stderr)
        return 1
    except UsageError as error:
        print(f"aerounits: {error}", file=sys.stderr)
        return 2
    except BrokenPipeError:
        # The reader, such as `head`, has seen enough; keep Python from complaining as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    except KeyboardInterrupt:
        return 130
    return status


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="aerounits", description="Build the Aviation Units Handbook.")
    parser.add_argument("--version", action="version", version=f"aerounits {VERSION}")
    commands = parser.add_subparsers(required=True, metavar="command")
    for name, command in COMMANDS.items():
        added = commands.add_parser(
            name, help=command.SUMMARY, description=command.SUMMARY, allow_abbrev=False
        )
        command.add_arguments(added)
        added.set_defaults(run=command.run)
    return parser
