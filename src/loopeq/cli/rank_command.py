"""The command rank."""

import loopeq
from loopeq.cli.options import Commands, add_output, command, whole_number
from loopeq.exports.output import check_output, write_lines


def add(commands: Commands) -> None:
    """Add the command rank."""
    summary = "print the rank of a sparse matrix modulo a prime"
    parser = command(commands, "rank", _rank, summary, "matrix.sms --threads 2")
    parser.add_argument(
        "file", metavar="FILE", help="an SMS or Matrix Market file, perhaps compressed; - is stdin"
    )
    parser.add_argument(
        "--prime", type=whole_number, metavar="P", help="a prime below 2^32 (default 2147483647)"
    )
    parser.add_argument("--threads", type=whole_number, default=1, metavar="N", help="(default 1)")
    add_output(parser)


def _rank(file: str, prime: int | None, threads: int, output: str) -> None:
    check_output(output, [file])
    write_lines(output, [loopeq.rank(file, prime=prime, threads=threads)])
