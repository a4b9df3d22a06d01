"""The commands bounds, verify and paths."""

import sys
from typing import Any

from loopeq.api.bounding import bounds
from loopeq.api.searching import paths
from loopeq.api.verifying import verify
from loopeq.cli.options import (
    Commands,
    Parser,
    add_dimension,
    add_group,
    add_indirect,
    add_output,
    add_set,
    command,
    whole_number,
)
from loopeq.errors import CheckError, InputError
from loopeq.exports.bound_table import unfinished, unsolved


def add(commands: Commands) -> None:
    """Add the commands about bounds."""
    _add_bounds(commands)
    summary = "check certificates of bounds, and print each claim that is proved"
    parser = command(commands, "verify", _verify, summary, "proofs/*.json.gz")
    parser.add_argument("files", nargs="+", metavar="FILE", help="JSON, plain or gzipped")
    _add_paths(commands)


def _add_task(parser: Parser) -> None:
    """Add what is bounded, where, and with how many threads."""
    choice = parser.add_mutually_exclusive_group(required=True).add_argument
    several: dict[str, Any] = {"nargs": "+", "action": "extend"}
    choice("--coupling", metavar="λ", help="values of λ, such as 2.4 or 12/5", **several)
    choice("--beta", metavar="β", help="values of β = N²/λ, or 1/λ for SUinf", **several)
    parser.add_argument(
        "--observable",
        default="abAB",
        metavar="W",
        help='a word, or a sum such as "2 w(abAB) - w(aabAAB)/3" (default: abAB)',
    )
    parser.add_argument(
        "--threads", type=whole_number, metavar="N", help="(default: all that may be used)"
    )


def _add_bounds(commands: Commands) -> None:
    parser = command(
        commands,
        "bounds",
        _bounds,
        "bound the average of a loop, from positivity and the equations of a set of paths",
        "-D 2 --level 2 --coupling 1 2 12/5",
        "-D 4 --preset small --beta 2.3 --certificates proofs",
        "-D 2 --group SU3 --level 1 --beta 6",
        "-D 2 --level 2 --indirect enlarge --coupling 2 --observable aabAAB",
        "-D 2 --level 2 --coupling 2 --sdpa lower -o lower.dat-s",
    )
    add_set(parser)
    add_indirect(parser)
    _add_task(parser)
    option = parser.add_argument
    option(
        "--positivity",
        metavar="KINDS",
        help="a comma list of hermitian, site, diagonal and link (default: all that apply)",
    )
    option(
        "--new-loops",
        action="store_true",
        help="let link reflection bring in loops outside the set, and use their equations too",
    )
    option("--certificates", metavar="DIR", help="write the proof of each bound into DIR")
    for name, form in (("sdpa", "in SDPA's sparse format"), ("sdpb", "as SDPB's pmp.json")):
        about = f"solve nothing, and write the program of that bound {form}"
        option(f"--{name}", choices=("lower", "upper"), help=about)
    option("--digits", type=whole_number, default=60, metavar="N", help="for --sdpb (default 60)")
    add_output(parser)


def _add_paths(commands: Commands) -> None:
    parser = command(
        commands,
        "paths",
        paths,
        "search for the paths that narrow a band most, and print them as a set file",
        "-D 2 --coupling 1 --size 100 -o mine.yaml",
        "-D 3 --beta 2 --size 1500 --observable aabAAB --start small",
    )
    add_dimension(parser)
    add_group(parser, "what the file of --start states, or else SU2")
    _add_task(parser)
    option = parser.add_argument
    option("--size", type=whole_number, required=True, metavar="M", help="the most free loops")
    option("--start", metavar="FILE", help="a set file of any group, or a preset, to go on from")
    add_indirect(parser)
    add_output(parser)


def _bounds(**options: Any) -> None:
    rows = bounds(**options)
    if note := unfinished(rows):
        print(f"loopeq: {note}", file=sys.stderr)
    if message := unsolved(rows):
        raise CheckError(message)


def _verify(files: list[str]) -> int:
    """Check every file. A false certificate counts for more than a file that is none."""
    statuses = []
    for file in files:
        try:
            print(f"{file}: {verify(file)[0]}", flush=True)
        except (CheckError, InputError) as error:
            print(f"loopeq: {error}", file=sys.stderr)
            statuses.append(1 if isinstance(error, CheckError) else 2)
    return min(statuses, default=0)
