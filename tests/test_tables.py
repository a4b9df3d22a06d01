"""The workflow's ranks in 3D and 4D against the paper, and its rules for patterns."""

import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest
import reference
import reference_patterns

from loopeq.storage.records import read_records

pytestmark = pytest.mark.xdist_group("tables")

PUBLISHED = Path(__file__).parents[1] / "workflow/published"
CONFIG = ["max_length_2d=14", "max_length_3d=12", "max_length_4d=12", "shard_loops=6000"]


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    folder = tmp_path_factory.mktemp("tables")
    targets = [f"results/tables/{name}.csv" for name in ("3d", "4d", "patterns")]
    command = [sys.executable, "-m", "loopeq", "run", "--cores=2", *targets, "--config", *CONFIG]
    subprocess.run(command, cwd=folder, check=True)
    return folder / "results"


@pytest.mark.parametrize("name", ["3d", "4d", "3d-indirect", "4d-indirect"])
def test_the_ranks_are_those_of_the_paper(results, name):
    published = pd.read_csv(PUBLISHED / f"{name}.csv")
    published = published[published.get("source", published.length) <= 12]
    assert len(published.merge(pd.read_csv(results / f"tables/{name}.csv"))) == len(published) == 3


@pytest.mark.parametrize(("dimension", "equations"), [(3, 347), (4, 547)])
def test_the_dumbbell_gives_all_that_the_paper_finds_for_length_12(results, dimension, equations):
    *_, record = read_records([results / f"ranks/{dimension}d/patterns/04-12.json"])
    assert (record["length"], record["dumbbell"]) == (12, equations)


def test_the_table_of_patterns_has_their_share_of_the_papers_indirect_equations(results):
    loops = reference.loops(2, 12)
    direct = reference.sd_equations(loops, 2) + reference.trace_relations(loops, 2)
    added = reference.rank(direct + reference_patterns.pattern_equations(2, 12)) - 51
    table = pd.read_csv(results / "tables/patterns.csv", index_col=["dimension", "length"])
    row = table.loc[(2, 12), ["source", "indirect", "both", "share"]]
    assert row.tolist() == [14, 53 - 51, added, added / 2]
    assert added > 0
