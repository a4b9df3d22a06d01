"""The commands canon, count, loops and draw."""

import loopeq
from loopeq.cli.options import (
    WORD_HELP,
    Commands,
    add_dimension,
    add_output,
    add_set,
    command,
    whole_number,
)
from loopeq.exports.output import check_output, write_lines


def add(commands: Commands) -> None:
    """Add the commands about loops."""
    summary = "print the canonical form of each word"
    parser = command(commands, "canon", _canon, summary, 'baBA "W[b,a,a,-b,-a,-a]"')
    parser.add_argument("words", nargs="+", metavar="WORD", help=WORD_HELP)
    add_output(parser)

    summary = "count the loops of each length that use exactly N axes, without listing them"
    parser = command(commands, "count", _count, summary, "-D 4 --max-length 20")
    add_dimension(parser)
    parser.add_argument(
        "--max-length", type=whole_number, required=True, metavar="L", help="the last length"
    )
    add_output(parser)

    summary = "list the canonical loops of a set"
    parser = command(commands, "loops", loopeq.loops, summary, "-D 2 --max-length 8")
    add_set(parser)
    add_output(parser)

    parser = command(commands, "draw", loopeq.draw, "draw loops", "abAB abcABC -o loops.png")
    parser.add_argument("words", nargs="+", metavar="WORD", help=WORD_HELP)
    parser.add_argument("-o", "--output", required=True, metavar="FILE", help="a PDF, PNG or SVG")


def _canon(words: list[str], output: str) -> None:
    from loopeq.parsing.set_choice import canonical_loops

    check_output(output)
    write_lines(output, canonical_loops(words))


def _count(dimension: int, max_length: int, output: str) -> None:
    check_output(output)
    counts = loopeq.count(dimension, max_length=max_length)
    rows = [f"{dimension},{length},{number}" for length, number in counts.items()]
    write_lines(output, ["dimension,length,loops", *rows])
