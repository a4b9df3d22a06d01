"""Programs, commands and configs written for each release still work, and its files open whole.

The right answers are what that release wrote: see released/README.md.
"""

import csv
import inspect
import json
import os
import re
import runpy
import shlex
import shutil
from decimal import Decimal
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import reference

import loopeq
from loopeq.cli.main import main
from loopeq.exports.bound_table import read_bounds
from loopeq.gauge.su2.theory import SU2
from loopeq.storage.block_tables import read_positivity
from loopeq.storage.echelon_tables import StoredEchelons
from loopeq.storage.equation_tables import KINDS, TERMS, EquationFiles
from loopeq.storage.loop_tables import read_set
from loopeq.storage.parquet import read_table
from loopeq.storage.receipts import checked_digest, read_receipt
from loopeq.storage.records import read_records
from loopeq.storage.stored_lemmas import read_lemmas
from loopeq.storage.stored_systems import read_system

RELEASED = Path(__file__).parent / "released"
FIRST, SECOND = RELEASED / "f738feb", RELEASED / "b4f79a5"
INTERFACE = json.loads((SECOND / "interface.json").read_text())
BOUND, GAP = re.compile(r"-?\d\.\d{8,}(e-\d+)?\b"), re.compile(r"\d\.\de[-+]\d\d")
COMMENT = re.compile(r"#|%(?!%)|\(\*|.*\\par$")
REWORDED = re.compile("No method is proven|lam is the coupling")
STARTS = {".pdf": b"%PDF", ".png": b"\x89PNG", ".svg": b"<?xml"}


def files(*patterns):
    """Run a test on each released file that matches."""
    found = {pattern: sorted(RELEASED.glob(pattern)) for pattern in patterns}
    assert all(found.values()), found
    paths = [path for matches in found.values() for path in matches]
    return pytest.mark.parametrize("path", paths, ids=lambda path: str(path.relative_to(RELEASED)))


@pytest.fixture(params=[FIRST, SECOND], ids=lambda path: path.name)
def release(request):
    return request.param


@pytest.fixture
def in_a_copy(release, tmp_path, monkeypatch):
    shutil.copytree(release, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)


def holds_in_order(words, some):
    rest = iter(words)
    return all(word in rest for word in some)


def assert_says_the_same(new, old, name):
    """Comments, JSON keys and later columns may be added, and a bound's last digits may move."""
    if name.endswith(".json"):
        before, after = json.loads(old) | {"note": ""}, json.loads(new) | {"note": ""}
        assert {key: after[key] for key in before} == before, name
        return
    if name.endswith(".csv"):
        width = len(old.partition("\n")[0].split(","))
        tables = ([row[:width] for row in csv.reader(text.splitlines())] for text in (new, old))
        new, old = ("\n".join(map(",".join, rows)) for rows in tables)
    comments = [re.findall(r"\w+", line) for line in filter(COMMENT.match, new.splitlines())]
    for line in filter(COMMENT.match, old.splitlines()):
        words = re.findall(r"\w+", line)
        assert REWORDED.search(line) or any(holds_in_order(c, words) for c in comments), line
    new, old = (
        [line for line in GAP.sub("gap", text).splitlines() if not COMMENT.match(line)]
        for text in (new, old)
    )
    assert [BOUND.sub("x", line) for line in new] == [BOUND.sub("x", line) for line in old], name
    numbers = [[float(x[0]) for x in BOUND.finditer("\n".join(lines))] for lines in (new, old)]
    assert numbers[0] == pytest.approx(numbers[1], abs=1e-13 if "exact" in name else 1e-5), name


def test_a_program(release, in_a_copy, capsys):
    runpy.run_path("program.py")
    old = (release / "outputs/program.txt").read_text(encoding="utf-8")
    assert_says_the_same(capsys.readouterr().out, old, "program.txt")


def test_a_script_of_commands(release, in_a_copy, capsys):
    shutil.rmtree("outputs")
    shutil.rmtree("certificates", ignore_errors=True)
    Path("outputs").mkdir()
    for line in Path("commands.sh").read_text().splitlines():
        command, _, redirected = line.partition(" > ")
        try:
            status = main(shlex.split(command)[1:])
        except SystemExit as stop:
            status = stop.code
        printed = capsys.readouterr().out
        assert (status, bool(printed)) == (0, bool(redirected)), line
        if redirected:
            Path(redirected).write_text(printed, encoding="utf-8")
        written = Path(line.split()[-1])
        assert written.read_bytes().startswith(STARTS.get(written.suffix, b"")), line
    for old in (release / "outputs").iterdir():
        if old.name != "program.txt" and old.suffix != ".yaml":  # A search may find other paths.
            texts = (path.read_text(encoding="utf-8") for path in (Path("outputs", old.name), old))
            assert_says_the_same(*texts, old.name)
    proofs = [list(folder.glob("certificates/*/*.json.gz")) for folder in (Path(), release)]
    assert len(proofs[0]) == len(proofs[1])


@pytest.mark.parametrize("name", INTERFACE["options"])
def test_every_option_and_argument_is_still_there(name, capsys):
    with pytest.raises(SystemExit):
        main([name, "--help"])
    options = set(re.findall(r"--?[\w-]+", capsys.readouterr().out))
    assert set(INTERFACE["options"][name].split()) <= options
    parameters = inspect.signature(getattr(loopeq, name)).parameters
    positional = INTERFACE["positional"][name].split()
    assert list(parameters)[: len(positional)] == positional
    assert set(INTERFACE["keywords"][name].split()) <= set(parameters)


def test_every_config_key_and_target_is_still_there(tmp_path, monkeypatch, capfd):
    monkeypatch.chdir(tmp_path)
    targets = ["all", "bands", "creutz", "group_tables", "group_bands"]
    targets += [f"{g}_{kind}" for g in ("u1", "su3", "suinf") for kind in ("tables", "bands")]
    assert loopeq.run("--list-target-rules", "--configfile", SECOND / "defaults.yaml") == 0
    assert set(targets) <= set("".join(capfd.readouterr()).split())


def run_again(release, tables, *options):
    """Delete some tables of a copy, have the workflow make them, and list the logs."""
    paths = [Path(f"results/tables/{table}.csv") for table in tables]
    for path in paths:
        path.unlink()
    assert loopeq.run("--cores", "1", *paths, *options) == 0
    for path in paths:
        assert_says_the_same(path.read_text(), (release / path).read_text(), path.name)
    return [path.relative_to("results/logs") for path in Path("results/logs").rglob("*.log")]


def test_a_config_gives_the_same_tables_among_old_results_and_no_proof_is_lost(release, in_a_copy):
    first, second = ["2d", "2d-indirect", "bounds-mine"], ["su3/2d", "bounds-strong"]
    logs = run_again(release, first if release == FIRST else second)
    assert any(log.is_relative_to("bound") for log in logs)
    kept = {path.read_bytes() for path in Path("results").rglob("*.json.gz")}
    assert {path.read_bytes() for path in release.glob("results/**/*.json.gz")} <= kept


def test_old_results_that_are_kept_by_their_dates_give_the_same_tables(release, in_a_copy):
    """SU(2)'s ranks are read. Those of other groups are taken again, from the old equations."""
    for path in Path().rglob("*"):
        os.utime(path, (10**9, 10**9))
    tables = ["2d", "2d-indirect"] + ["su3/2d", "u1/2d-indirect"] * (release == SECOND)
    logs = run_again(release, tables, "--rerun-triggers", "mtime")
    computed = {log.parts[:2] for log in logs if not log.parts[0].startswith("tabulate")}
    rules = "rank", "join_ranks", "project"
    assert logs and computed <= {(rule, g) for rule in rules for g in ("su3", "u1")}


def test_every_certificate_verifies_and_proves_what_it_did(monkeypatch):
    monkeypatch.chdir(SECOND)
    lines = Path("claims.txt").read_text(encoding="utf-8").splitlines()
    paths = [line.partition(": ")[0] for line in lines]
    assert sorted(paths) == sorted(map(str, Path().rglob("*.json.gz")))
    claim = re.compile(r"(\S+ in \dD at coupling [\d/]+).*?: (.* [<>]=) (\S+)$")
    for old, new in zip(lines, loopeq.verify(*paths), strict=True):
        (*said, bound), (*says, same) = (claim.search(text).groups() for text in (old, new))
        assert says == said
        gain = (Decimal(same) - Decimal(bound)) * (1 if said[1].endswith(">=") else -1)
        assert 0 <= gain <= Decimal("1e-8")  # A small bound now has more digits.


def test_every_result_still_matches_its_receipt(monkeypatch):
    monkeypatch.chdir(SECOND)
    results = [p for p in Path("results").rglob("*.*") if p.is_file() and "receipts" not in p.parts]
    assert len(results) == 78
    for path in results:
        assert read_receipt(path) and checked_digest(path), path


@files("*/results/**/*.parquet")
def test_a_table_opens_whole(path):
    stored = pd.read_parquet(path)
    assert read_table(path).to_pandas()[list(stored)].equals(stored)


def test_what_passes_between_jobs_opens_whole(release):
    """The paper gives S[12] 119 loops and 51 direct equations."""
    results = release / "results"
    loops = read_set(list(results.glob("loops/2d/04-12/*")))
    assert loops.words == reference.loops(2, 12)
    equations = EquationFiles(sorted(results.glob("equations/2d/04-12/*")))
    parts = [batch.read(TERMS) for kind in KINDS for batch in equations.batches(kind, 12)]
    terms = pd.read_parquet(results / "equations/2d/04-12")[list(TERMS)].to_numpy()
    assert sorted(np.vstack([*map(np.column_stack, parts)]).tolist()) == sorted(terms.tolist())
    [echelon] = StoredEchelons(results / "ranks/2d/all/04-12.parquet").images(12)
    assert (echelon.rows.height, echelon.width) == (51, 120)


def test_stored_loops_and_equations_open_as_the_manual_shows(release):
    loops = pd.read_parquet(release / "results/loops/2d")
    assert loops[loops.length <= 12].loop.tolist() == reference.loops(2, 12)
    terms = pd.read_parquet(release / "results/equations/2d")
    terms["loop"] = pd.Series(["1", *loops.loop])[terms.column].to_numpy()
    equations = terms[terms.length <= 12].groupby("row")
    rows = [{t.loop: (t.c0, t.c1) for t in row.itertuples()} for _, row in equations]
    assert reference.rank(rows) == 51


@files("*/results/loops/**/*.parquet", "*/results/sets/*/*.parquet", "*/results/*/*/loops.parquet")
def test_a_stored_list_opens_as_a_set(path):
    folders = {"su3": "SU3", "strong": "SU3", "u1": "U1", "suinf": "SUinf"}
    group = next((folders[part] for part in path.parts[-4:] if part in folders), "SU2")
    assert set(loopeq.loops(2, loops=path, group=group)) == set(pd.read_parquet(path).loop)


@files("*/outputs/loops.txt", "*/outputs/equations.json", "*/outputs/equations.*.columns")
def test_an_export_opens_as_a_set(path):
    assert loopeq.loops(2, loops=path) == reference.loops(2, 10)


@files("*/outputs/su3.json", "*/outputs/su3.*.columns")
def test_an_export_of_operators_opens_as_a_set(path):
    listed = (SECOND / "outputs/loops-su3.txt").read_text().split()
    assert loopeq.loops(2, loops=path, group="SU3") == listed


@files("*/outputs/*.mtx", "*/outputs/*.sms")
def test_an_export_opens_as_a_matrix(path):
    assert loopeq.rank(path) == {"equations": 7, "su3": 9}[path.stem]


@files("*/outputs/*.yaml")
def test_a_set_file_has_the_loops_that_it_states(path):
    stated = re.search(r"(\d+) (loops|operators)", path.read_text(encoding="utf-8"))
    assert len(loopeq.loops(2, file=path)) == int(stated[1])


@files("*/results/*/*/equations-*.json", "*/outputs/equations.json", "b*/outputs/[sc]*.json")
def test_a_system_opens_whole(path):
    system, stored = read_system(path), json.loads(path.read_text())
    assert (system.dimension, list(system.loops)) == (2, stored["loops"])
    assert (system.method, system.group.name) == (stored["method"], stored.get("group", "SU2"))
    found = [{"kind": e.kind, "terms": {w: list(p) for w, p in e.terms.items()}} for e in system]
    assert found == stored["equations"]


@files("*/results/*/*/derivations-*.json")
def test_the_derivations_of_a_system_open_whole(path):
    system = read_system(path.with_name(path.name.replace("derivations", "equations")))
    assert len(read_lemmas(path)) == len(system)


@files("*/results/ranks/**/*.json")
def test_ranks_open_whole(path):
    stored = json.loads(path.read_text())["records"]
    for new, old in zip(read_records([path]), stored, strict=True):
        assert new.items() >= old.items()


def test_blocks_open_whole(release):
    path = release / "results/bounds/mine/blocks.parquet"
    matrices, _ = read_positivity(path, SU2)
    assert list(matrices.loops) == loopeq.loops(2, loops=path.with_name("loops.parquet"))
    assert sum(abs(block.entries[block.places.ravel()]).sum() for block in matrices.blocks) == sum(
        abs(pd.read_parquet(path).coefficient)
    )


@files("*/results/bounds/**/*.csv", "*/results/tables/bounds-*.csv", "*/outputs/bounds*.csv")
def test_bounds_open_whole(path):
    with path.open(newline="") as file:
        stored = list(csv.reader(file))[1:]
    rows = list(read_bounds(path))
    assert rows
    for row, (coupling, beta, name, lower, upper, count, gap, status) in zip(
        rows, stored, strict=True
    ):
        assert (row.coupling, row.beta, row.gap) == (float(coupling), float(beta), float(gap))
        assert (row.observable, row.equations, row.status) == (name, int(count), status)
        assert (row.decimal("lower"), row.decimal("upper")) == (Decimal(lower), Decimal(upper))
