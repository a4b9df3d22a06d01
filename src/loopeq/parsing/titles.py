"""What may stand before the first word of a file: titles, a table's header, an assignment."""

import csv
import re

from loopeq.lattice.words import LETTERS

ASSIGNMENT = re.compile(r"\s*[\w$]+(\[\d+\])?\s*:?=\s*(?=[{\[]|List\[)")
"""The start of `paths = {...}` or `Out[3]= {...}`."""

_SYNTAX = re.compile(r"\b(?:[Ww]|List) ?(?=[\[(])|(?<=\d)[eE][+-]\d+")
"""Letters that belong in a word without being steps: a head, or the exponent of a number."""
_BEGINS_AS_WORD = re.compile(
    r"""[\s"']*([a-dA-D]{4,}\b|\w*[\[({]([\s,]*+-?[1-4a-dA-D]\b){2}|\#[A-Z])"""
)
_NUMBERED_STEP = re.compile(r"(?<![\w.])[1-4](?![\w.])")
_COLUMN_NAME = re.compile(r"\s*(loop|path|word)s?\s*", re.IGNORECASE)


def is_title(line: str) -> bool:
    """Say whether a line plainly is no word, as most of its letters are not steps."""
    if ASSIGNMENT.match(line) or _BEGINS_AS_WORD.match(line) or _closes_in_other_letters(line):
        return False
    # pandas gives the header 0 to a column without a name.
    if line.strip(' \t"') == "0" or not re.search(r"[\w()\[\]{}]", line):
        return True
    letters = [c for c in _SYNTAX.sub("", line) if c.isalpha() or c in "=:"]
    steps = sum(letter in LETTERS for letter in letters)
    numbered = len(_NUMBERED_STEP.findall(line))
    return len(letters) - steps > steps + (numbered if numbered > 1 else 0)


def named_column(titles: list[str], body: list[str]) -> list[str] | None:
    """Return the column `loop`, `path` or `word`, if the last title heads a wider table."""
    header = next((line for line in reversed(titles) if line.strip(' \t,;"')), "")
    for delimiter in ",;\t":
        names = _cells(header, delimiter)
        chosen = [index for index, name in enumerate(names) if _COLUMN_NAME.fullmatch(name)]
        # Unnamed cells to the right are padding, under which the steps of a word may run on.
        if len(chosen) == 1 and (chosen[0] or any(name.strip() for name in names[1:])):
            rows = [_cells(line, delimiter) if line.strip() else [""] * len(names) for line in body]
            if all(len(row) == len(names) for row in rows):
                return [row[chosen[0]] or ("1" if any(row) else "") for row in rows]
    return None


def _cells(line: str, delimiter: str) -> list[str]:
    try:
        return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
    except csv.Error:
        return []


def _closes_in_other_letters(line: str) -> bool:
    """Recognise xyXY or x,y,-x,-y: a word on axes that are not ours, rather than a title."""
    steps = re.findall(r"(-?)([^\W\d_])", _SYNTAX.sub("", line))
    word = "".join(letter.swapcase() if sign else letter for sign, letter in steps)
    return word != word.swapcase() and sorted(word) == sorted(word.swapcase())
