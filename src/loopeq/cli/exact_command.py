"""The command exact."""

from loopeq.api.exact_values import exact
from loopeq.cli.options import WORD_HELP, Commands, add_group, add_output, command


def add(commands: Commands) -> None:
    """Add the command that solves the 2D theory."""
    summary = "print the exact 2D value of each word, as a number or in λ and the plaquette u"
    examples = "abABabAB", "--coupling 2.4 abAB aabAAB", "--group SU3 --coupling 1 abAB"
    parser = command(commands, "exact", exact, summary, *examples)
    parser.add_argument("words", nargs="+", metavar="WORD", help=WORD_HELP)
    parser.add_argument(
        "--coupling", metavar="λ", help="print 15 digits at this value, such as 2.4 or 12/5"
    )
    add_group(parser, "SU2; any other has only the plaquette")
    add_output(parser)
