"""The ways to write a word: abAB, a b A B, a,b,-a,-b, W[a,b,-a,-b], {1, 2, -1, -2} and the like.

Anything that could be two words, or a word and a row number, is refused and never joined.
"""

import re
from collections.abc import Iterator

from loopeq.errors import quoted
from loopeq.parsing.brackets import Item, NotationError, rows

_NUMBER = re.compile(r"[+-]?\s*[0-9]+(\.[0-9]*)?([eE][+-]?[0-9]+)?")
_LETTER = re.compile(r"[+-]?\s*[a-zA-Z]")
_RUN = re.compile(r"([+-]?[a-dA-D])+")
_BACKWARDS = re.compile(r"-(.)")
_EMPTY = re.compile(r"1(\.0*)?")
_NUMBERED = {1: "a", 2: "b", 3: "c", 4: "d", -1: "A", -2: "B", -3: "C", -4: "D"}
_STEPS = "Steps are a b c d or 1 2 3 4, and a capital or a minus sign steps back."


def words_of(text: str, line: int = 1) -> Iterator[tuple[int, str]]:
    """Yield (line, word) for each word of a text, whose rows are words or lists of words."""
    for row in rows(text, line):
        while row and not row[-1].text:  # The empty cells of a spreadsheet.
            row.pop()
        if len(row) == 1:
            yield from _item_words(row[0])
        elif row:
            yield row[0].line, _word(row)


def word_of(text: str, line: int = 1) -> str:
    """Read a text that is one word. No text at all is the empty word."""
    found = [word for _, word in words_of(text, line)]
    if len(found) > 1:
        raise NotationError(line, f"{quoted(text)} is {len(found)} words, not one.")
    return "".join(found)


def _item_words(item: Item) -> Iterator[tuple[int, str]]:
    """Yield the word that an item is, or the words that it lists."""
    if item.kind == "string":
        yield item.line, word_of(item.text, item.line)
    elif item.kind == "atom":
        yield item.line, "" if _EMPTY.fullmatch(item.text) else _letters(item)
    elif all(map(_is_step, item.items)):
        yield item.line, _joined(item.items)
    elif item.text[0] in "Ww":
        yield item.line, _word(item.items)
    else:
        yield from _listed_words(item.items)


def _listed_words(items: list[Item]) -> Iterator[tuple[int, str]]:
    found = [word for item in items for word in _item_words(item)]
    for item in items:
        if item.kind == "atom" and _NUMBER.fullmatch(item.text) and item.text != "1":
            raise NotationError(item.line, f"the step {quoted(item.text)} is in a list of words.")
    yield from found


def _word(items: list[Item]) -> str:
    """Read items that must make a single word."""
    if len(items) > 1 and all(map(_is_step, items)):
        return _joined(items)
    found = [word for item in items for _, word in _item_words(item)]
    if len(found) != 1:
        raise NotationError(
            items[0].line,
            "this is more than one word, or more than one column. Write one word a line, or put "
            "a list of them in braces.",
        )
    return found[0]


def _is_step(item: Item) -> bool:
    return item.kind != "open" and bool(
        _NUMBER.fullmatch(item.text) or _LETTER.fullmatch(item.text)
    )


def _joined(steps: list[Item]) -> str:
    """Join single steps, which must all be written and separated in one way."""
    word = "".join(map(_letters, steps))
    if len({bool(_NUMBER.fullmatch(step.text)) for step in steps}) > 1:
        raise NotationError(
            steps[0].line, "numbers and letters are mixed. Write a word alone, in one or the other."
        )
    for step in steps[1:]:
        if len(step.separator) > 1:
            raise NotationError(step.line, f"a step is missing before {quoted(step.text)}.")
        if step.separator != steps[1].separator:
            raise NotationError(
                step.line,
                f"the separator changes before {quoted(step.text)}, so this may be two words. "
                "Separate all steps in one way, and write one word a line.",
            )
    return word


def _letters(item: Item) -> str:
    """Spell one numbered step, or a run of lettered ones."""
    text = "".join(item.text.split())
    if _NUMBER.fullmatch(text):
        axis = float(text)
        if axis not in _NUMBERED:
            raise NotationError(item.line, f"there is no axis {quoted(text)}. {_STEPS}")
        return _NUMBERED[int(axis)]
    if not _RUN.fullmatch(text):
        stray = re.search(r"[^a-dA-D+-]|[+-](?![a-dA-D])", text)
        culprit = f" ({quoted(stray[0])} is no step)" if stray and len(text) > 1 else ""
        raise NotationError(item.line, f"{quoted(text)} is not a word{culprit}. {_STEPS}")
    return _BACKWARDS.sub(lambda step: step[1].swapcase(), text).replace("+", "")
