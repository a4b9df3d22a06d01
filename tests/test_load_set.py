"""Each way to name a set gives its loops, and an impossible set is refused with its cause."""

from pathlib import Path
from types import SimpleNamespace

import psutil
import pyarrow as pa
import pytest
import reference

import loopeq
from loopeq import InputError
from loopeq.storage.parquet import write_table

CASE_IV = Path(__file__).parents[1] / "config/sets/case-iv.txt"


def rectangle(width):
    return "a" * width + "b" + "A" * width + "B"


def test_repeats_backtracks_and_tails_leave_a_set_of_loops_unchanged():
    words = ["baBA", "abAB", "1", "aA", "b" * 30 + "aabAAB" + "B" * 30, (2, 1, 1, -1, -2, -1)]
    assert loopeq.loops(2, loops=words) == ["abAB", "aabAAB"]


def test_open_paths_give_their_gram_loops():
    paths = ["aab", "aba", "baa", "Baabb"]
    gram = {reference.canonical(reference.back(p) + q) for p in paths for q in paths}
    assert loopeq.loops(2, paths=iter(paths)) == sorted(gram - {"1"}, key=reference.order)


def test_sets_have_the_sizes_in_the_paper():
    assert loopeq.loops(2, max_length=10) == reference.loops(2, 10)
    assert len(loopeq.loops(3, paths=CASE_IV, symmetrize=True)) == 1215
    assert len(loopeq.loops(2, level=3)) == 8335


def test_the_longest_loop_allowed_has_42_links():
    assert loopeq.loops(2, loops=[rectangle(20)]) == [rectangle(20)]
    assert loopeq.loops(2, paths=["a" * 20 + "b", "b" + "a" * 20]) == [rectangle(20)]
    assert loopeq.loops(2, paths=["a" * 50 + "ab", "a" * 50 + "ba"]) == ["abAB"]


def test_an_error_in_a_file_names_its_line(tmp_path):
    path = tmp_path / "loops.txt"
    path.write_text("loop\nabAB\n\nabAb\n")
    with pytest.raises(InputError) as error:
        loopeq.loops(2, loops=path)
    assert str(error.value) == (
        f'{path}, line 4: "abAb" does not close (it ends at (0, 2)). For open paths use --paths.'
    )


@pytest.mark.parametrize(
    ("dimension", "options", "message"),
    [
        (5, {"max_length": 8}, "must be 2, 3 or 4, not 5"),
        (2, {}, "exactly one of"),
        (2, {"max_length": 8, "level": 1}, "exactly one of"),
        (2, {"max_length": 8, "symmetrize": True}, "Only paths"),
        (2, {"max_length": 7}, "even and at least 4, not 7"),
        (2, {"max_length": 44}, "past the limit of 42"),
        (4, {"max_length": 30}, "GB of memory"),
        (2, {"level": 0}, "from 1 up, not 0"),
        (2, {"level": 6}, "48 links, past the limit of 42"),
        (4, {"level": 5}, "paths of level 5 in 4D need about"),
        (2, {"loops": "no such file"}, "Cannot read no such file"),
        (2, {"loops": []}, "holds no words"),
        (2, {"loops": ["1", "aA"]}, "every word cancels"),
        (2, {"loops": ["abAB", "acAC"]}, 'word 2: "acAC" steps along axis c'),
        (2, {"loops": [rectangle(21)]}, "has 44 links, past the limit of 42"),
        (2, {"paths": ["ab"]}, "two different paths"),
        (2, {"paths": ["ab", "aB"]}, "ends at (1, -1), but the first path ends at (1, 1)"),
        (2, {"paths": ["1", "baB"]}, "A lone 1 is the empty path"),
        (2, {"paths": ["a" * 21 + "b", "b" + "a" * 21]}, "Gram loop of 44 links"),
        (2, {"paths": [rectangle(10)], "symmetrize": True}, "Gram loop of 44 links"),
    ],
)
def test_a_bad_set_is_refused_with_its_cause(dimension, options, message):
    with pytest.raises(InputError) as error:
        loopeq.loops(dimension, **options)
    assert message in str(error.value)


def test_too_many_pairs_of_paths_for_the_machine_are_refused(monkeypatch):
    monkeypatch.setattr(psutil, "virtual_memory", lambda: SimpleNamespace(total=10**6))
    with pytest.raises(InputError, match="Gram loops of 553 paths need about"):
        loopeq.loops(3, paths=CASE_IV, symmetrize=True)


def test_a_stored_table_is_read_if_it_is_whole_and_holds_loops(tmp_path):
    path, words = tmp_path / "table.parquet", pa.array(["abAB", "aabAAB"], pa.large_string())
    write_table(path, {"loop": "large_string"}, [[words]])
    assert loopeq.loops(2, loops=path) == ["abAB", "aabAAB"]
    path.write_bytes(path.read_bytes()[:-9])
    with pytest.raises(InputError, match=r"table\.parquet is cut short"):
        loopeq.loops(2, loops=path)
    write_table(path, {"other": "large_string"}, [[words]])
    with pytest.raises(InputError, match="no column `loop`"):
        loopeq.loops(2, loops=path)
