"""The workflow for groups other than SU(2): config, stored files, sharded tables and figures."""

import re
import subprocess
import sys
from fractions import Fraction
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import reference_groups
from table_jobs import FIELD, Wildcards, run, tables

import loopeq
from loopeq.bootstrap.program.problem import split
from loopeq.errors import InputError
from loopeq.gauge.groups import group_named
from loopeq.gauge.su2.theory import SU2
from loopeq.gauge.unitary.cutting import sd_cuts
from loopeq.gauge.unitary.term_rows import summed
from loopeq.gauge.unitary.trace_relations import cut_arcs
from loopeq.lattice.mirrors import PathList
from loopeq.lattice.operators.operator_keys import unpacked
from loopeq.lattice.paths import distinct_paths
from loopeq.lattice.sets import LoopSet
from loopeq.pipeline.config.entry_values import listed_numbers
from loopeq.pipeline.config.loading import load_config
from loopeq.pipeline.planning.plan import Theory, check_table
from loopeq.pipeline.planning.span_jobs import unused_code
from loopeq.runtime.sources import imported_files
from loopeq.storage.block_tables import read_positivity, write_positivity
from loopeq.storage.operator_tables import read_operator_set, write_operator_set
from loopeq.storage.records import read_rows

ROOT = Path(__file__).parents[1]
SU3 = group_named("SU3")


@pytest.fixture(autouse=True)
def elsewhere(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def snakemake(*arguments):
    command = [sys.executable, "-m", "snakemake", "-s", ROOT / "Snakefile", "--cores", "1"]
    return subprocess.run([*command, *arguments], capture_output=True, text=True)


@pytest.mark.parametrize("name", ["U1", "SU3", "SUinf"])
def test_sharded_tables_agree_with_the_plain_reference_and_with_the_commands(name):
    direct, indirect, span = tables(name.lower(), 2, 14, 10)
    assert span.shards > 1 and span.is_split == (name == "SU3")
    sd, trace = reference_groups.direct_equations(name, 2, 10)
    ranks = map(reference_groups.rank, (sd, trace, sd + trace))
    assert direct.iloc[3, :5].tolist() == [10, len(reference_groups.members(name, 2, 10)), *ranks]

    whole = loopeq.equations(2, max_length=14, group=name)
    assert direct.iloc[-1][["loops", "alle"]].tolist() == [len(whole.loops), len(whole)]
    kinds = loopeq.equations(2, max_length=12, group=name, indirect=2).kinds
    assert indirect.iloc[-1].tolist() == [12, 14, len(kinds), list(kinds).count("indirect")]

    operators = pd.read_parquet(f"results/loops/{name.lower()}/2d")
    assert sorted(operators.loop) == sorted(whole.loops)
    assert [(operators.length <= n).sum() for n in direct.length] == direct.loops.tolist()


@pytest.mark.parametrize("name", ["U1", "U2", "SU3"])
@pytest.mark.parametrize(("dimension", "length"), [(2, 14), (3, 12), (4, 10)])
def test_the_filter_of_cuts_loses_no_equation_even_in_a_set_with_holes(name, dimension, length):
    group = group_named(name)
    keys = LoopSet.up_to(dimension, length, group.form).keys
    kept = np.random.default_rng(1).random(len(keys)) < 0.95
    for loops in (LoopSet.of_keys(dimension, [k], group.form) for k in (keys, keys[kept])):
        terms = sd_cuts(group, unpacked(loops.keys), dimension, length).terms
        own = group.form.keys_of(terms)
        every = summed(terms.tags, own, loops.find(own), len(loops.keys)).matrix
        direct = group.direct_equations(loops)
        rows = [row for row in direct.distinct if direct.kinds(row[None]) == ["sd"]]
        assert len(rows) > 5
        assert {str(direct.matrix.row(row)) for row in rows} == {
            str(every.row(row)) for row in range(len(every))
        }


def test_cuts_at_the_two_ends_of_a_shared_link_are_made_once():
    """Only the cuts at the start of a trace have no earlier end to stand for them."""
    twice, product = (unpacked(SU3.form.keys([word])) for word in ("abABabAB", "abAB|abAB"))
    assert len(sd_cuts(SU3, twice, 2, 8).origins.tags) == 8 + 1
    assert len(cut_arcs(product, 2).tags) == 1


def test_the_workflow_bounds_a_set_of_su3_as_the_api_does():
    settings = "sets={mine: {dimension: 2, level: 1, group: su(3)}}"
    bounds = "bounds={mine: {set: mine, betas: [6]}}"
    done = snakemake("results/tables/bounds-mine.csv", "--config", settings, bounds)
    assert done.returncode == 0, done.stderr
    table = pd.read_csv("results/tables/bounds-mine.csv")
    expected = loopeq.bounds(2, level=1, coupling="3/2", group="SU3")
    columns = ["coupling", "beta", "lower", "upper", "status"]
    pd.testing.assert_frame_equal(
        table[columns], pd.DataFrame(expected)[columns], check_dtype=False, atol=1e-7
    )
    assert table.lower[0] < SU3.plaquette_2d(np.array([1.5]))[0] < table.upper[0] < 1


def test_a_set_of_another_group_has_a_row_with_no_filter():
    stages = ["loops.parquet", "enlarged.parquet"]
    run("gather", [], stages[:1], entry={"dimension": 2, "max_length": 8, "group": "SU3"})
    run("enlarge", stages[:1], stages[1:])
    for stage in stages:
        run("project_set", [stages[0], stage], [f"{stage}.json"], set="mine", field=FIELD)
    run("tabulate_sets", [f"{stage}.json" for stage in stages], ["sets.csv"])
    (row,) = read_rows(Path("sets.csv"))
    system = loopeq.equations(2, max_length=8, group="SU3", indirect="enlarge")
    assert (int(row["loops"]), int(row["enlarged_equations"])) == (len(system.loops), len(system))
    assert row["filtered"] == row["filtered_equations"] == ""
    with pytest.raises(InputError, match="filter is known only for SU"):
        run("filter", stages, ["filtered.parquet"])


def test_stored_operators_and_blocks_keep_their_group_and_parts():
    loops = LoopSet.of_lists(2, [PathList(distinct_paths(["", "abAB", "baBA"]))], form=SU3.form)
    for name in ("SU3", "U2"):
        write_operator_set(Path(name), loops, group_named(name))
    stored, group = read_operator_set([Path("SU3")])
    assert group is SU3 and stored.words == loops.words
    with pytest.raises(InputError, match=r"U2 is of U\(2\), but SU3 is of SU\(3\)"):
        read_operator_set([Path("SU3"), Path("U2")])

    matrices, path = split(loops, SU3)[0], Path("blocks.parquet")
    write_positivity(path, matrices, {"abAB": Fraction(1)}, SU3)
    parts = [block.part for block in read_positivity(path, SU3)[0].blocks]
    assert parts == [block.part for block in matrices.blocks]
    assert {"singlet", "adjoint"} <= set(parts)
    with pytest.raises(InputError, match="blocks of SU3, not of SU2"):
        read_positivity(path, SU2)


def test_a_group_has_one_spelling_and_may_come_from_a_set_file():
    Path("set.yaml").write_text("group: SU(∞)\nlists: [[1, abAB]]", encoding="utf-8")
    given = {"mine": {"dimension": 2, "file": "set.yaml"}, "case-i": {"group": "su2"}}
    sets = load_config(ROOT, {"sets": given | {"case-ii": {"group": "u(1)"}}})["sets"]
    assert [sets[name].get("group") for name in (*given, "case-ii")] == ["SUinf", None, "U1"]


@pytest.mark.parametrize(
    ("own", "entry", "cause"),
    [
        ({"level": 1, "group": "SO3"}, {}, 'sets.mine.group: There is no group "SO3"'),
        ({"level": 1, "group": 3}, {}, "sets.mine.group: 3 is not a group"),
        ({"preset": "small", "group": "SU5"}, {}, r"sets.mine: SU\(5\) has no preset small"),
        ({"file": "set.yaml", "group": "U1"}, {}, r"line 1: the set is for SU\(3\), not U\(1\)"),
        ({"file": "set.yaml"}, {}, "bounds.mine: The method filter is known only for SU"),
        ({"level": 1, "group": "U1"}, {"indirect": ["complete"]}, "indirect: The method complete"),
        ({"level": 1, "group": "U1"}, {"beside": ["case-iv"]}, "case-iv has another group"),
    ],
)
def test_a_bad_group_or_method_is_refused_with_the_config(own, entry, cause):
    Path("set.yaml").write_text("group: SU3\nindirect: filter\nlists: [[1, abAB]]")
    bounds = {"mine": {"set": "mine", "betas": [1], **entry}}
    with pytest.raises(InputError, match=cause):
        load_config(ROOT, {"sets": {"mine": {"dimension": 3, **own}}, "bounds": bounds})


def test_a_table_that_is_too_large_is_refused():
    with pytest.raises(InputError, match=r"su3_max_length_4d=30 means about .* The limit is"):
        load_config(ROOT, {"su3_max_length_4d": 30})
    with pytest.raises(InputError, match=r"u1_max_length_3d=18 .* but this run has 0.7 GB"):
        check_table(load_config(ROOT), Theory("u1", 3), 700)


def test_the_default_target_adds_no_table_of_another_group_to_those_asked_for():
    done = snakemake("--dry-run", "all", "su3_tables")
    assert done.returncode == 0, done.stderr
    made = re.findall(r"output: results/tables/(\w+)/\dd", done.stdout + done.stderr)
    assert made == ["su3"] * 6


@pytest.mark.parametrize(
    "script",
    ["enumerate", "equations", "rank", "project", "count_patterns", "count_ceiling"],
)
def test_the_table_jobs_of_su2_hold_no_code_of_another_group(script):
    unused = unused_code(Wildcards()) if script in ("enumerate", "equations") else ()
    folders = {file.parent.name for file in imported_files(ROOT / f"scripts/{script}.py", unused)}
    assert "lattice" in folders and not folders & {"unitary", "operators"}


def test_the_default_betas_meet_the_published_values():
    config = load_config(ROOT)
    assert Fraction("5.7") in listed_numbers(config["su3_betas_4d"], "β")
    assert {1, Fraction(2, 3)} <= set(listed_numbers(config["suinf_betas_2d"], "β"))
