"""The jobs of the tables, for every group: the rows that they make, and the parts of a rank."""

import sys
import weakref
from dataclasses import replace
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest
from scipy import sparse
from table_jobs import FIELD, ROOT, Wildcards, run, tables

import loopeq
from loopeq.algebra.distinct_rows import distinct_rows
from loopeq.algebra.exact.degree_expansion import modulo
from loopeq.algebra.modular.generic_rank import GenericRank
from loopeq.algebra.polynomials import PolynomialMatrix
from loopeq.errors import CheckError, InputError
from loopeq.gauge.groups import group_named
from loopeq.gauge.table_shares import Batch, Share
from loopeq.lattice.canonical import canonical_keys
from loopeq.lattice.enumeration import enumerate_loops
from loopeq.lattice.keys import columns_of, find
from loopeq.lattice.odd_links import BINS, odd_link_bins
from loopeq.lattice.packed import packed
from loopeq.lattice.sets import LoopSet
from loopeq.lattice.shapes import is_plane_type
from loopeq.lattice.vector_canonical import keys_of_words
from loopeq.lattice.words import reduced, reverse
from loopeq.pipeline.jobs.binned_relations import shard_relations
from loopeq.pipeline.jobs.rank_parts import Count
from loopeq.pipeline.planning.span_jobs import SpanJobs, unused_code
from loopeq.runtime.kernel_primitives.hashing import RowTable
from loopeq.runtime.sources import imported_files
from loopeq.storage import echelon_tables, parquet, row_groups
from loopeq.storage.echelon_tables import Echelon, StoredEchelons, write_pivots
from loopeq.storage.equation_tables import EquationFiles, write_equations
from loopeq.storage.loop_tables import Families, read_set, write_loops
from loopeq.storage.records import read_records

FIRST, SECOND = (ROOT / f"tests/released/{commit}/results" for commit in ("f738feb", "b4f79a5"))
RANKS = GenericRank(65539, 1)


@pytest.fixture(autouse=True)
def elsewhere(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def rank(*matrices):
    return RANKS.echelon(RANKS.images(PolynomialMatrix.stacked(matrices)), "rows")[0].rows.height


def test_the_vector_search_gives_the_keys_of_the_plain_one():
    rng, words = np.random.default_rng(0), ["", "abAB" * 10, "a" * 20 + "b" + "A" * 20 + "B"]
    for letters in ["aAbB", "aAbBcC", "aAbBcCdD"] * 500:
        out, tail = ("".join(rng.choice(list(letters), rng.integers(n))) for n in (21, 5))
        words.append(
            reduced(tail + out + "".join(rng.permutation(list(reverse(out)))) + reverse(tail))
        )
    for dimension, length in ((2, 16), (3, 12), (4, 12)):
        for loop in LoopSet.up_to(dimension, length).words:
            place = rng.integers(len(loop))
            words += [reverse(loop[place:] + loop[:place]), loop[place:] + loop[:place]]
    assert np.array_equal(keys_of_words(np.array(list(map(packed, words)))), canonical_keys(words))


@pytest.mark.parametrize(
    ("name", "dimension", "length"),
    [(name, *size) for name in ("SU2", "SU3", "SUinf") for size in ((2, 16), (3, 14), (4, 12))]
    + [("U2", 2, 14), ("U2", 3, 12)],
)
def test_fewer_sd_equations_span_the_same_as_all_the_cuts(name, dimension, length):
    """The cuts are in turn held to a plain program, in test_direct.py and test_group_tables.py."""
    group = group_named(name)
    loops = LoopSet.up_to(dimension, length, group.form)
    lengths, direct = group.form.lengths(loops.keys), group.direct_equations(loops)
    every = direct.matrix.take(direct.distinct[np.array(direct.kinds(direct.distinct)) == "sd"])
    widths = {n: int((lengths <= n).sum()) for n in range(length + 1)}
    own = range(4 if group.nested else length, length + 1, 2)
    shares = [Share(n, shard, 3, widths) for n in own for shard in range(3)]
    batches = [b for share in shares for task in group.table_tasks(loops, share) for b in task()]
    made = [batch.matrix for batch in batches if batch.kind == "sd" and not batch.implied]
    assert rank(*made) == rank(every) == rank(every, *made)
    distinct = distinct_rows(PolynomialMatrix.stacked(made))
    assert len(distinct) < (0.85 if dimension == 2 else 1.0) * len(every)


@pytest.mark.parametrize(("dimension", "length"), [(2, 8), (2, 18), (3, 14), (4, 14)])
def test_the_relations_of_connections_span_the_same_as_all_the_cuts(dimension, length):
    """So do those of plane type. A symmetry that was missed would repeat many rows."""
    loops = LoopSet.up_to(dimension, length)
    lengths, direct = loops.form.lengths(loops.keys), group_named("SU2").direct_equations(loops)
    every = direct.matrix.take(direct.distinct[np.array(direct.kinds(direct.distinct)) == "trace"])
    widths = {n: int((lengths <= n).sum()) for n in range(length + 1)}
    shares = [Share(n, shard, 3, widths) for n in range(4, length + 1, 2) for shard in range(3)]
    batches = list(shard_relations(loops, shares, 1))
    for batch in filter(lambda batch: len(batch.matrix), batches):
        assert lengths[batch.matrix.columns].max() == batch.length
        assert set(odd_link_bins(loops.keys, batch.matrix.columns, BINS)) == {batch.bin}
    made = PolynomialMatrix.stacked([batch.matrix for batch in batches])
    assert len(made) <= 1.5 * len(every)
    for members in (lengths >= 0, is_plane_type(loops.keys, dimension)):
        own, others = (m.take(np.flatnonzero(m.within(members))) for m in (made, every))
        assert rank(own) == rank(others) == rank(own, others)


def test_an_index_made_by_threads_finds_each_loop_and_no_other():
    keys = LoopSet.up_to(2, 18).keys
    order = np.random.default_rng(0).permutation(len(keys))
    found = find(columns_of(keys[:20_000], threads=3), keys[order])
    assert np.array_equal(found, np.where(order < 20_000, order, -1))
    wide = np.tile(keys, 3)
    assert np.array_equal(RowTable(wide[:20_000], threads=3).find(wide[order]), found)


@pytest.mark.parametrize(("memory_mb", "threads"), [(None, 1), (400_000, 2), (16_000, 64)])
def test_a_shard_gets_the_cores_that_the_memory_leaves_idle(memory_mb, threads):
    plan = SpanJobs({"shard_loops": 100_000}, lambda: memory_mb)
    workflow = SimpleNamespace(global_resources={"_cores": SimpleNamespace(value=64)})
    job = Wildcards(prefix="suinf/", dimension=3, span="20", shards=64)
    assert plan.shard_threads("equations", workflow)(job) == threads


@pytest.mark.parametrize(("dimension", "length"), [(2, 16), (3, 14), (4, 12)])
def test_the_sharded_tables_of_su2_are_the_papers(dimension, length):
    direct, indirect, span = tables("su2", dimension, length, 200 * dimension)
    assert span.is_split
    loops, equations = sorted(Path("results/loops").rglob("*.*")), Path("results/equations")
    given = {"family": "plane", "lengths": [length], "staged": False, "field": FIELD}
    given["kinds"] = ["sd", "trace", "all"]
    run("rank", [*loops, *equations.rglob("*.*")], ["plane.json"], **given)
    plane = pd.DataFrame(read_records([Path("plane.json")]))
    for found, name in ((direct, ""), (indirect, "-indirect"), (plane, "-plane")):
        published = pd.read_csv(ROOT / f"workflow/published/{dimension}d{name}.csv")
        shared = [column for column in ("length", "source") if column in found]
        assert len(published.merge(found)) == len(published.merge(found[shared])) > 0


@pytest.mark.parametrize("group", ["su2", "su3"])
def test_threads_change_no_file_and_the_plan_and_the_field_no_count(group, tmp_path, monkeypatch):
    second = FIELD | {"prime": 65537, "seed": 7, "confirm": True}
    monkeypatch.setattr("loopeq.algebra.modular.generic_rank.DENSE_LIMIT", 0)
    changes = [{}, {"threads": 3}, {"shard_loops": 10**4}, {"staged": True}, {"field": second}]
    counts, contents = [], []
    for number, change in enumerate(changes):
        (folder := tmp_path / str(number)).mkdir()
        monkeypatch.chdir(folder)
        counts.append(
            [t.to_csv() for t in tables(group, 2, 14, **{"shard_loops": 50} | change)[:2]]
        )
        contents.append({file: file.read_bytes() for file in Path().rglob("*.*")})
    assert contents[0] == contents[1]
    assert all(own == counts[0] for own in counts)


@pytest.mark.parametrize("group", ["su2", "u1", "su3", "suinf"])
def test_a_fingerprint_leaves_out_no_code_that_its_job_runs(group):
    """A kernel's file counts as run if the kernel is called, and so do the kernels it imports."""
    tables(group, 2, 10, 100)  # Compiling reads every module.
    ran = set()

    def note(frame, event, _):
        if event == "call" and frame.f_code.co_name != "<module>":
            kernel = frame.f_locals.get("function") if "jit" in frame.f_code.co_filename else None
            ran.add(Path(getattr(kernel, "__code__", frame.f_code).co_filename))

    unused = unused_code(Wildcards(prefix="" if group == "su2" else f"{group}/"))
    own = {"group": group, "dimension": 2, "lengths": [4, 6, 8, 10], "shard": 0, "shards": 1}
    jobs = [("enumerate", [], ["a"]), ("equations", ["a"], ["b", "c"][: 1 + (group == "su2")])]
    for script, inputs, outputs in jobs:
        ran.clear()
        sys.setprofile(note)
        try:
            run(script, inputs, outputs, **own)
        finally:
            sys.setprofile(None)
        hashed = set(imported_files(ROOT / f"scripts/{script}.py", unused))
        package = {file for file in ran if file.is_relative_to(ROOT / "src")}
        assert len(package) > 5 and package <= hashed


def test_the_shards_of_a_length_have_about_as_many_loops():
    shards = [np.concatenate(list(enumerate_loops(2, 22, shard, 4))) for shard in range(4)]
    assert sum(map(len, shards)) == 1374414 - 185537  # from the paper
    assert max(map(len, shards)) < 1.3 * sum(map(len, shards)) / 4


@pytest.mark.parametrize(("dimension", "length"), [(2, 14), (3, 12), (4, 12)])
def test_the_loops_of_a_trace_relation_lie_in_one_bin(dimension, length):
    loops = LoopSet.up_to(dimension, length)
    bins = odd_link_bins(loops.keys, np.arange(len(loops.keys), dtype=np.int32), BINS)
    named = dict(zip(["1", *loops.words], bins, strict=True))
    system = loopeq.equations(dimension, max_length=length, raw=True)
    found = [{named[w] for w in row.terms} for row in system if row.kind == "trace"]
    assert {len(own) for own in found} == {1}
    assert len(set.union(*found)) > 5


def test_each_relation_that_the_release_stored_has_its_bin_today():
    keys = read_set(sorted(SECOND.glob("loops/2d/*/*"))).keys
    checked = set()
    for path in SECOND.glob("equations/2d/*/trace-*"):
        file, about = parquet.open_shard(path)
        for number, (_, _, own_bin, _) in enumerate(about["index"]):
            columns = file.read_row_group(number)["column"].to_numpy().copy()
            assert set(odd_link_bins(keys, columns, BINS)) == {own_bin}
            checked.add(own_bin)
    assert len(checked) > 5


def test_relations_of_format_1_have_no_bins_and_all_go_to_one_part():
    earlier, later = (
        next(FIRST.glob("equations/2d/*/trace-*")),
        next(SECOND.glob("equations/2d/14/t*")),
    )
    [part] = EquationFiles([earlier, later]).trace_parts(14)
    terms = len(pd.read_parquet(earlier)) + len(pd.read_parquet(later))
    assert sum(batch.height for batch in part) == terms


@pytest.mark.parametrize(
    ("results", "group"), [(FIRST, ""), *((SECOND, group) for group in ("", "u1", "su3", "suinf"))]
)
def test_the_equations_of_the_releases_give_their_tables(results, group):
    families = Families(sorted((results / "loops" / group).glob("2d/*/*")))
    files = EquationFiles(sorted((results / "equations" / group).glob("2d/*/*")))
    stored = pd.read_csv(results / "tables" / group / "2d.csv").drop(columns="ratio")
    assert stored.alle.max() >= 7
    for row in stored.to_dict("records"):
        count = Count.of_family(families, "all", row["length"], RANKS, staged=False)
        count.of_files(files, RANKS.prime)
        assert count.record == row


@pytest.mark.parametrize("results", [FIRST, SECOND])
def test_the_relations_of_the_releases_join_those_of_a_longer_length_of_today(results):
    """The paper gives S[14] these counts."""
    tables("su2", 2, 14, 140)
    mixed = [*results.glob("equations/2d/04-12/*"), *Path("results/equations/2d/14").iterdir()]
    count = Count(14, np.ones(585, bool), RANKS)
    count.of_files(EquationFiles(mixed), RANKS.prime)
    assert count.record == {"length": 14, "loops": 584, "sde": 279, "tre": 72, "alle": 316}


def test_the_joined_counts_are_those_that_the_release_stored():
    tables("su3", 2, 12, 140)
    folder = Path("results/ranks/su3/2d/all")
    inputs = [folder / "04-10.json", folder / "04-10-from-04-10.json"]
    run("join_counts", inputs, ["joined.json"], group="su3", field=FIELD)
    assert read_records([Path("joined.json")]) == read_records([SECOND / "ranks/su3/2d/04-10.json"])


def test_long_rows_are_stored_whole_and_in_their_own_field(tmp_path, monkeypatch):
    """Together they are far more than a row group holds."""
    monkeypatch.setattr(row_groups, "LARGEST_GROUP", 64)
    monkeypatch.setattr(echelon_tables, "_GROUP", 16)
    lengths = np.array([1, 15, 16, 48, 3, 2, 40, 1, 1, 30, 3])
    dense = (np.arange(50) < lengths[:, None]) * np.arange(1, 12)[:, None]
    rows, path = modulo(sparse.csr_array(dense), 65537).rows, tmp_path / "rows.parquet"
    contents = set()
    for step in (1, 4, 11):
        cut = [rows.take(slice(k, k + step)) for k in range(0, 13, step)]
        write_pivots(path, [Echelon(4, prime, 50, cut) for prime in (65537, 65539)])
        contents.add(path.read_bytes())
    first, second = StoredEchelons(path).images(4)
    assert len(contents) == 1
    assert all(map(np.array_equal, [*first.rows, *second.rows], [*rows, *rows]))


def test_a_batch_that_would_shift_the_later_row_groups_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(row_groups, "LARGEST_GROUP", 5)
    loops, matrix = LoopSet.up_to(2, 12), loopeq.equations(2, max_length=12, raw=True).matrix
    with pytest.raises(CheckError, match=r"sd\.parquet has \d+ entries, and a row group holds 5"):
        write_equations(tmp_path / "sd.parquet", [Batch(12, "sd", matrix)], 0, "SU2", True)
    assert not list(tmp_path.iterdir())
    write_loops(tmp_path / "loops.parquet", [loops.keys[1:]], 2)
    assert np.array_equal(read_set([tmp_path / "loops.parquet"]).keys, loops.keys)


def stored(rows):
    """Store the rows as SD equations and as trace relations."""
    matrix = PolynomialMatrix.from_rows(rows, 2)
    matrix = replace(matrix, coefficients=np.pad(matrix.coefficients, [(0, 0), (0, 1)]))
    batches = [Batch(14, kind, matrix) for kind in ("sd", "trace")]
    write_equations(Path("rows.parquet"), batches, 0, "SU2", True)
    return EquationFiles([Path("rows.parquet")])


def test_a_coefficient_that_does_not_fit_is_refused():
    with pytest.raises(CheckError, match="16 bits"):
        stored([{0: (2**15,), 1: (1,)}])


def test_a_job_holds_one_field_at_a_time(monkeypatch):
    monkeypatch.setattr("loopeq.algebra.modular.generic_rank.DENSE_LIMIT", 0)
    files = EquationFiles(sorted(SECOND.glob("equations/2d/*/sd*")))
    count, held = Count(14, np.ones(585, bool), GenericRank(65539, 1, True)), []

    def echelon(prime):
        assert not any(values() is not None for values in held)
        found = count.of_files(files, prime, ["sd"])
        held.extend(weakref.ref(block.values) for block in found.blocks)
        return found

    write_pivots(Path("sd.parquet"), map(echelon, count.ranks.primes))
    pivots = StoredEchelons(Path("sd.parquet"))
    assert [(m.field.prime, m.rows.height) for m in pivots.images(14)] == [
        (65539, 279),
        (65537, 279),
    ]
    with pytest.raises(InputError, match=r"sd\.parquet has no rows of length 14 modulo 65543"):
        pivots.batches(14, 65543)


def test_a_part_fails_when_its_two_fields_differ(monkeypatch):
    """The determinant is 3 · 21846 + 1 = 65539."""
    monkeypatch.setattr("loopeq.algebra.modular.generic_rank.DENSE_LIMIT", 0)
    files = stored([{0: (3,), 1: (1,)}, {0: (-1,), 1: (21846,)}])
    count = Count(14, np.ones(2, bool), GenericRank(65539, 1, True))
    for kind, name in (("sd", "SDE"), ("trace", "TrE"), ("all", "AllE")):
        with pytest.raises(CheckError, match=f"{name} at 14 is 1 modulo 65539, 2 modulo 65537"):
            write_pivots(Path("out"), (count.of_files(files, p, [kind]) for p in (65539, 65537)))
    assert not Path("out").exists()
