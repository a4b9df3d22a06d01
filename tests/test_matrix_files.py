"""`loopeq rank` on SMS and Matrix Market files."""

import numpy as np
import pytest
from scipy import io, sparse

import loopeq
from loopeq.errors import InputError

SMS = "3 3 M\n1 1 2\n1 2 -4\n2 1 -1\n2 2 2\n3 3 5\n0 0 0\n"
MARKET = "%%MatrixMarket matrix coordinate integer general\n% a note\n3 3 5\n" + SMS[6:-6]


def rank_of(tmp_path, content, **options):
    path = tmp_path / "matrix"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return loopeq.rank(path, **options)


@pytest.mark.parametrize("text", [SMS, MARKET])
@pytest.mark.parametrize("threads", [1, 2])
@pytest.mark.parametrize(
    "saved",
    [
        str.encode,
        lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
        lambda text: text.replace("\n", "\r").encode(),
        lambda text: text.encode("utf-16"),
        lambda text: text.replace("\n1 ", "\n\n  1\t").rstrip().encode(),
    ],
)
def test_a_file_is_read_however_it_was_saved(tmp_path, text, saved, threads):
    assert rank_of(tmp_path, saved(text), threads=threads) == 2


@pytest.mark.parametrize(
    ("entries", "expected"),
    [
        ("", 0),
        ("1 1 65537\n", 0),
        (f"1 1 {65537 * 10**40}\n2 2 -{10**40}\n", 1),
        ("1 1 3\n1 1 -3\n", 0),
        ("1 1 65536\n1 1 1\n2 2 +1\n", 1),
        ("1999999999 2000000000 1\n", 1),
        ("1 1 1\n1 2 1\n1999999999 1 2\n1999999999 2 2\n", 1),
        ("1 2 1\n1 1 3\n2 1 3\n2 2 1\n", 1),
        ("1 1 1\n2 1 1\n1 2 1\n2 2 1\n", 1),
        ("1 1 1\n2 2 1\n1 1 -1\n", 1),
    ],
)
def test_entries_are_integers_modulo_the_prime(tmp_path, entries, expected):
    assert rank_of(tmp_path, f"2000000000 2000000000 M\n{entries}0 0 0", prime=65537) == expected


@pytest.mark.parametrize("stored", [np.array, sparse.coo_array])
@pytest.mark.parametrize("kind", [int, float])
def test_every_layout_that_scipy_writes(tmp_path, stored, kind):
    symmetric = np.array([[0, 1, 1], [1, 0, 0], [1, 0, 0]], kind)
    io.mmwrite(tmp_path / "m.mtx", stored(symmetric), symmetry="symmetric")
    assert loopeq.rank(tmp_path / "m.mtx") == 2


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "line 1: expected"),
        (SMS[:-6], "is cut short"),
        (SMS + "1 3 1\n", "line 7: '0 0 0' is not an entry"),
        (SMS.replace("3 3 5", "3 4 5"), "line 6: '3 4 5' is not an entry of a 3 by 3 matrix"),
        (SMS.replace("-4", "0.5"), "line 3: '1 2 0.5'"),
        (SMS.replace("1 2 -4", "1 2-4"), "line 3"),
        (SMS.replace("1 2 -4", f"{2**64 + 1} 2 1"), "line 3"),
        (MARKET[:-6], "has 4 entries, but its header says 5"),
        (MARKET.replace("integer", "real").replace("-4", "0.5"), "not integers"),
    ],
)
def test_a_bad_file_gets_its_line_and_cause(tmp_path, content, message):
    with pytest.raises(InputError, match=message):
        rank_of(tmp_path, content)
