"""Files as people really save them give the same words as a clean file, or one clear error."""

import json
import textwrap

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from loopeq import InputError
from loopeq.parsing.word_files import listed_entries, read_words

P, R = "abAB", "aabAAB"


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    path = tmp_path_factory.mktemp("words") / "loops.txt"

    def words(content):
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return [entry.word for entry in read_words(path)]

    return words


def numbers(word):
    return [("abcd".index(s.lower()) + 1) * (1 if s.islower() else -1) for s in word]


def signed(word):
    return [s if s.islower() else "-" + s.lower() for s in word]


def joined(separator, steps):
    return separator.join(map(str, steps))


BRACKETED = [
    lambda word: f"W[{joined(',', signed(word))}]",
    lambda word: f"w[{joined(', ', numbers(word))}]",
    lambda word: f"{{{joined(', ', numbers(word))}}}",
    lambda word: f"({joined(',', numbers(word))})",
    lambda word: json.dumps(numbers(word)),
    lambda word: f'w["{word}"]',
]
BARE = [
    lambda word: word or "1",
    lambda word: " ".join(word) or "1",
    lambda word: joined(",", signed(word)) or "1",
    lambda word: joined(" ", numbers(word)) if len(word) > 1 else word or "1",
    lambda word: joined("\t", numbers(word)) if len(word) > 1 else word or "1",
]
words = st.text("aAbBcCdD", max_size=44)
encodings = st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])


@pytest.mark.parametrize(
    "text",
    [
        *["abAB", "a,b,-a,-b", "W[a,b,-a,-b]", "w[1,2,-1,-2]", "(1,2,-1,-2)", "ab-a-b", "w(abAB)"],
        *["a b A B", "{1, 2, -1, -2}", "1 2 -1 -2", "1;2;-1;-2", "+1 +2 -1 -2", "W[{1,2,-1,-2}]"],
        *["a, b, − a, − b", "1 2 –1 –2", "𝑎𝑏𝐴𝐵", "\u00a0abAB\u200b", "“abAB”", "['a','b','A','B']"],
        *["1.0 2.0 -1.0 -2.0", "1.000e+00 2.000e+00 -1.000e+00 -2.000e+00", "[ 1  2 -1 -2]"],
    ],
)
def test_every_notation_means_the_plaquette_in_a_file_and_as_an_argument(read, text):
    assert read(text) == [P] == [entry.word for entry in listed_entries([text])]


@pytest.mark.parametrize(
    ("text", "word"), [("1", ""), ("{}", ""), ("[]", ""), ("W[]", ""), ("a", "a"), ("{1}", "a")]
)
def test_the_empty_word_and_a_single_step(read, text, word):
    assert read(text) == [word]


@settings(deadline=None, max_examples=200)
@given(
    st.lists(st.tuples(words, st.sampled_from(BRACKETED + BARE)), min_size=1, max_size=6),
    st.sampled_from(["", "loop", "My loops (λ = 2.4)", "# abAB", "Wilson loops\n======"]),
    st.sampled_from(["", " ", "  # é", "\n", ",,"]),
    st.sampled_from(["\n", "\r\n", "\r", "\r\r\n"]),
    st.sampled_from("-−–"),
    encodings,
)
def test_a_word_a_line_survives_saving(read, written, title, trailer, end, minus, encoding):
    lines = [title, *(spell(word).replace("-", minus) + trailer for word, spell in written)]
    content = "\n".join(lines).replace("\n", end).encode(encoding)
    assert read(content) == [word for word, _ in written]


@settings(deadline=None)
@given(st.lists(words, min_size=1, max_size=6), st.sampled_from(BRACKETED), st.integers(8, 80))
def test_one_list_may_be_wrapped_anywhere(read, listed, spell, width):
    text = "{" + ", ".join(map(spell, listed)) + "}"
    assert (
        read(textwrap.fill(text, width, break_long_words=False, break_on_hyphens=False)) == listed
    )
    assert read(json.dumps(list(map(numbers, listed)), indent=width % 3)) == listed


@pytest.mark.parametrize(
    "content",
    [
        '(* Created with the Wolfram Language *)\n{"abAB", "aab\\\nAAB"}\n',
        "loops = {abAB,\n aab\\\nAAB};",
        "Out[3]= {{1, 2, -1, -2}, {1, 1, 2, \n   -1, -1, -2}}",
        "{{{1, 2, -1, -2}}, {{1, 1, 2, -1, -1, -2}}}",
        '[\n  "abAB",\n  "aabAAB"\n]',
        '{"format": 1,\n "loops": ["abAB", "aabAAB"]}',
        "[(1, 2, -1, -2), (1, 1, 2, -1, -1, -2)]",
        'sep=;\n"word"\n"1,2,-1,-2"\n""\n"W[a,a,b,-a,-a,-b]"\n',
        '"W[""a"",""b"",""A"",""B""]"\n"{""a"", ""a"", ""b"", ""A"", ""A"", ""B""}"',
        "0\nabAB\naabAAB\n",
        ",loop\n0,abAB\n1,aabAAB\n",
        'length;Loop;comment\n4;"1;2;-1;-2";square\n;;\n6;aabAAB;\n',
        "path,,,,,\n1,2,-1,-2,,\n,,,,,\n1,1,2,-1,-1,-2\n",
        '"# loops, by length"\nabAB\naabAAB\n\x1a',
        "Schleifen für 2D\n1 2 –1 –2\naabAAB".encode("cp1252"),
        "# 表\nabAB\naabAAB".encode("cp932"),
    ],
)
def test_the_output_of_other_programs(read, content):
    assert read(content) == [P, R]


def test_nothing_is_skipped_without_a_note(read, caplog):
    assert read("\nMy loops\nlength,loop\n4,abAB\n") == read('abAB\n""\n') == [P]
    notes = [message.split("loops.txt")[1] for message in caplog.messages]
    assert notes == [
        ', line 2: skipped the title "My loops".',
        ', line 3: skipped the title "length,loop".',
        ": read the column of words, and skipped the other columns.",
        ", line 2: skipped an empty cell. The empty word is 1.",
    ]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("abAX\nabAB", 'line 1: "abAX" is not a word ("X" is no step)'),
        ("xyXY\nabAB", 'line 1: "xyXY" is not a word'),
        ("1 2 -l -2\nabAB", 'line 1: "-l" is not a word'),
        ("abAB plaquette\naabAAB", 'line 1: "plaquette" is not a word'),
        ("Loop[1,2,-1,-2]\nabAB", 'line 1: "Loop" is not a word'),
        ("#NAME?\nabAB", 'line 1: "#NAME?" is not a word'),
        ("abAB\n\nthe end", 'line 3: "the" is not a word'),
        ("1 5 -1 -5\nabAB", 'line 1: there is no axis "5"'),
        ("0 1 0 -1", 'line 1: there is no axis "0"'),
        ("abAB, aabAAB", "line 1: this is more than one word"),
        ("1,abAB", "line 1: this is more than one word"),
        ("1 a b A B", "line 1: numbers and letters are mixed"),
        ("{1 2 -1 -2, 2 1 -2 -1}", "line 1: the separator changes"),
        ("a b A B\ta b A B", "line 1: the separator changes"),
        ("1,2,,-1,-2", "line 1: a step is missing"),
        ("{1, 2, abAB}", 'line 1: the step "2" is in a list of words'),
        ("abAB\n{{1,2,-1,-2},\n{1,2", 'line 3: "{" is never closed'),
        ("(* a\nb *)\r\n{1,2,-1,-2]", 'line 3: "]" has no opening bracket'),
        ('{"ab\\\nAB",\n"abAx"}', 'line 3: "abAx" is not a word'),
        ('abAB\n"abAB', 'line 2: the quote " is never closed'),
        ("abAB\nab\x1bAB", r'line 2: "ab\u001bAB" is not a word'),
        ("[" * 5000, "line 1: the brackets are nested too deeply"),
        ('{"loops": ["abAB"', "is not valid JSON"),
        ('{"other": []}', 'one list of words, "loops" or "paths"'),
        ("only a title\n# and a comment", "holds no words"),
        (b"abAB\nab\0AB", "line 2: this is binary data"),
        (b"PK\x03\x04abAB", "a spreadsheet"),
        ("abAB".encode("utf-16")[:-1], "UTF-16 text but is broken"),
    ],
)
def test_an_error_names_the_file_the_line_and_the_cause(read, content, message):
    with pytest.raises(InputError, match=r"loops\.txt") as error:
        read(content)
    assert message in str(error.value)


fragments = st.lists(
    st.sampled_from([*"aAbBx1250-−+.,; \t\n\r\\\"'{}[]()#*=:", "W[", "(*", "*)", P, "loop"])
)


@settings(deadline=None, max_examples=500)
@given(st.one_of(st.binary(), st.text(), fragments.map("".join)))
def test_any_file_gives_words_or_a_message_of_one_printable_line(read, content):
    try:
        found = read(content)
    except InputError as error:
        assert str(error).isprintable()
        assert "loops.txt" in str(error)
    else:
        assert found
        assert set("".join(found)) <= set("aAbBcCdD")


@settings(deadline=None, max_examples=200)
@given(st.text("aAbB", min_size=4), st.sampled_from(BRACKETED + BARE), st.data())
def test_a_stray_letter_in_the_first_word_is_never_skipped(read, word, spell, data):
    text = spell(word)
    at = data.draw(st.integers(0, len(text)))
    with pytest.raises(InputError, match="line 1"):
        read(f"{text[:at]}x{text[at:]}\nabAB")
