"""The command bounds."""

from typing import Any

from loopeq.api.bounding import bounds
from loopeq.cli.options import WORD_HELP, Commands, add_indirect, add_output, add_set, command
from loopeq.errors import CheckError
from loopeq.exports.bound_table import unsolved


def add(commands: Commands) -> None:
    """Add the command that bounds a loop."""
    parser = command(
        commands,
        "bounds",
        _bounds,
        "bound the average of a loop, from positivity and the equations of a set of paths",
        "-D 2 --level 2 --coupling 1 2 12/5",
        "-D 2 --level 2 --indirect enlarge --coupling 2 --observable aabAAB",
        "-D 2 --level 2 --coupling 2 --sdpa lower -o lower.dat-s",
    )
    add_set(parser)
    add_indirect(parser)
    option = parser.add_argument
    option(
        "--coupling",
        nargs="+",
        action="extend",
        required=True,
        metavar="λ",
        help="values of λ = 4/β, such as 2.4 or 12/5",
    )
    option("--observable", default="abAB", metavar="WORD", help=f"{WORD_HELP} (default: abAB)")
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
    option(
        "--sdpa",
        choices=("lower", "upper"),
        help="solve nothing, and write the program of that bound in SDPA's sparse format",
    )
    add_output(parser)


def _bounds(**options: Any) -> None:
    if message := unsolved(bounds(**options)):
        raise CheckError(message)
