"""The command exact."""

from loopeq.api.exact_values import exact
from loopeq.cli.options import WORD_HELP, Commands, add_output, command


def add(commands: Commands) -> None:
    """Add the command that solves the 2D theory."""
    summary = "print the exact 2D value of each word, as a number or in λ and the plaquette u"
    parser = command(commands, "exact", exact, summary, "abABabAB", "--coupling 2.4 abAB aabAAB")
    parser.add_argument("words", nargs="+", metavar="WORD", help=WORD_HELP)
    parser.add_argument(
        "--coupling", metavar="λ", help="print 15 digits at this value, such as 2.4 or 12/5"
    )
    parser.add_argument("--group", default="SU2", metavar="G", help="the gauge group: SU2")
    add_output(parser)
