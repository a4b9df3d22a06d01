"""Read the words of a user's file or arguments, each with the place where it stands."""

import json
import logging
import os
import re
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from loopeq.errors import InputError
from loopeq.formats.brackets import NotationError
from loopeq.formats.decoding import decoded, plain
from loopeq.formats.notation import quoted, word_of, words_of
from loopeq.lattice.words import LETTERS

Word = str | Iterable[int | str]
"""A word in any notation, or its steps."""
Words = str | os.PathLike[str] | Iterable[Word]
"""A file of words, or the words themselves."""

_COMMENT = re.compile(r'(?:^"|)#[^\n]*|\(\*(?:[^*]|\*(?!\)))*+\*\)', re.MULTILINE)
_ASSIGNMENT = re.compile(r"\s*[\w$]+(\[\d+\])?\s*:?=\s*(?=[{\[]|List\[)")
_JSON_OBJECT = re.compile(r'\s*\{\s*"[^"\n]*"\s*:')
_HEAD = re.compile(r"\b(?:[Ww]|List) ?(?=[\[(])")
_WORD_FIRST = re.compile(r"""[\s"']*([a-dA-D]{4,}\b|\w*[\[({]([\s,]*-?[1-4a-dA-D]\b){2})""")
_NUMBERED_STEP = re.compile(r"(?<![\w.])[1-4](?![\w.])")

logger = logging.getLogger(__name__)


class Entry(NamedTuple):
    """A word as letters, and where the user wrote it."""

    place: str
    word: str

    def error(self, cause: str) -> InputError:
        """Return the error that blames this word."""
        return InputError(f"{self.place}: {quoted(self.word or '1')} {cause}")


def read_words(source: Words) -> list[Entry]:
    """Read a file, if `source` is a string or a path, or else each of its words."""
    if isinstance(source, str | os.PathLike):
        entries, name = _file_entries(Path(source)), str(source)
    else:
        entries, name = listed_entries(source), "The list"
    if not entries:
        raise InputError(f"{name} holds no words. Write one a line, such as abAB.")
    return entries


def listed_entries(words: Iterable[Word], label: str = "word") -> list[Entry]:
    """Read words that come one by one. A lone string is one word."""
    entries = []
    for number, word in enumerate([words] if isinstance(words, str) else words, 1):
        place = f"{label} {number}"
        if isinstance(word, Iterable) and not isinstance(word, str):
            word = "{" + ",".join(map(str, word)) + "}"
        try:
            entries.append(Entry(place, word_of(plain(str(word)))))
        except NotationError as error:
            raise InputError(f"{place}: {error}") from None
    return entries


def _file_entries(path: Path) -> list[Entry]:
    try:
        data = path.read_bytes()
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from None
    if data.startswith(b"PAR1"):
        from loopeq.formats.parquet import read_table

        loops = read_table(path, columns=["loop"])["loop"].to_pylist()
        return listed_entries(loops, f"{path}, row")
    text = decoded(data, str(path))
    if _JSON_OBJECT.match(text):
        return listed_entries(_json_words(text, path), f"{path}, word")
    return _text_entries(text, path)


def _json_words(text: str, path: Path) -> list[Word]:
    """Return the list under "loops" or "paths" in a JSON object, such as the JSON export."""
    try:
        document = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(f"{path} is not valid JSON: {error}.") from None
    lists = [document[key] for key in ("loops", "paths") if isinstance(document.get(key), list)]
    if len(lists) != 1:
        raise InputError(f'{path}: a JSON object needs one list of words, "loops" or "paths".')
    return lists[0]


def _text_entries(text: str, path: Path) -> list[Entry]:
    lines = _COMMENT.sub(lambda comment: "\n" * comment[0].count("\n") or " ", text).split("\n")
    first = next((n for n, line in enumerate(lines) if not _is_title(line)), len(lines))
    if first < len(lines) and (assignment := _ASSIGNMENT.match(lines[first])):
        lines[first] = lines[first][assignment.end() :]
    try:
        found = list(words_of("\n".join(lines[first:]), first + 1))
    except NotationError as error:
        raise InputError(f"{path}, line {error.line}: {error}") from None
    for number, line in enumerate(lines[:first] if found else [], 1):
        if line.strip(' \t,;"'):
            logger.warning("%s, line %d: skipped the title %s.", path, number, quoted(line.strip()))
    return [Entry(f"{path}, line {number}", word) for number, word in found]


def _is_title(line: str) -> bool:
    """Say whether a line plainly is no word, as most of its letters are not steps."""
    if _ASSIGNMENT.match(line) or _WORD_FIRST.match(line) or _closes_in_other_letters(line):
        return False
    if line.strip(' \t"') == "0":  # The header that pandas gives to a column without a name.
        return True
    if not re.search(r"""[\w()\[\]{}]|^\s*(""|'')\s*$""", line):
        return True
    letters = [c for c in _HEAD.sub("", line) if c.isalpha() or c in "=:"]
    steps = sum(letter in LETTERS for letter in letters)
    numbered = len(_NUMBERED_STEP.findall(line))
    return len(letters) - steps > steps + (numbered if numbered > 1 else 0)


def _closes_in_other_letters(line: str) -> bool:
    """Recognise xyXY or x,y,-x,-y: a word on axes that are not ours, rather than a title."""
    steps = re.findall(r"(-?)([^\W\d_])", _HEAD.sub("", line))
    word = "".join(letter.swapcase() if sign else letter for sign, letter in steps)
    return word != word.swapcase() and sorted(word) == sorted(word.swapcase())
