"""Read the words of a user's file or arguments, each with the place where it stands."""

import json
import logging
import os
import re
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from loopeq.errors import InputError, quoted
from loopeq.parsing.brackets import NotationError
from loopeq.parsing.decoding import decoded, plain
from loopeq.parsing.notation import word_of, words_of
from loopeq.parsing.titles import ASSIGNMENT, is_title, named_column

Word = str | Iterable[int | str]
"""A word in any notation, or its steps."""
Words = str | os.PathLike[str] | Iterable[Word]
"""A file of words, or the words themselves."""

# A spreadsheet's errors, such as #NAME? for a cell that began with a minus sign, are not comments.
_COMMENT = re.compile(
    r'(?:^"|)#(?!N/A\b|[A-Z/0]+[!?])[^\n]*|\(\*(?:(?!\*\)|\(\*)[\s\S])*+\*\)', re.MULTILINE
)
_JSON_OBJECT = re.compile(r'\s*\{\s*"[^"\n]*"\s*:')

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
        from loopeq.storage.parquet import read_table

        table = read_table(path, columns=["loop"])
        if not table.num_columns:
            raise InputError(f"{path} is not a table of loops: it has no column `loop`.")
        return listed_entries(table["loop"].to_pylist(), f"{path}, row")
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
    first = next((n for n, line in enumerate(lines) if not is_title(line)), len(lines))
    titles, body = lines[:first], lines[first:]
    if body and (assignment := ASSIGNMENT.match(body[0])):
        body[0] = body[0][assignment.end() :]
    column = named_column(titles, body)
    try:
        found = list(words_of("\n".join(column or body), first + 1))
    except NotationError as error:
        raise InputError(f"{path}, line {error.line}: {error}") from None
    if found:
        _report_skipped(path, lines, first, {number for number, _ in found})
    if found and column:
        logger.warning("%s: read the column of words, and skipped the other columns.", path)
    return [Entry(f"{path}, line {number}", word) for number, word in found]


def _report_skipped(path: Path, lines: list[str], titles: int, read: set[int]) -> None:
    for number, line in enumerate(map(str.strip, lines), 1):
        if number <= titles and line.strip(' \t,;"'):
            logger.warning("%s, line %d: skipped the title %s.", path, number, quoted(line))
        elif line == '""' and number not in read:
            logger.warning("%s, line %d: skipped an empty cell. The empty word is 1.", path, number)
