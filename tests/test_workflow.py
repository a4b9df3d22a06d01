"""The workflow end to end on a small config, then which jobs each kind of change or fault reruns.

It runs from a copy of the project, so that a test can edit the code, in a folder with spaces.
"""

import os
import re
import resource
import shutil
import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest
import reference

from loopeq.runtime.jit.code_cache import cache_folder
from loopeq.runtime.system.cores import usable_cores

pytestmark = pytest.mark.xdist_group("workflow")

ROOT = Path(__file__).parents[1]
CONFIG = """
max_length_2d: 14
shard_loops: 25
depths: [2]
sets:
  {case-i: null, case-ii: null, case-iii: null, case-iv: null, closed-4d: null,
   mine: {dimension: 2, loops: "my loops; $(x).txt"}, other: {dimension: 2, max_length: 8}}
"""
TABLES = [f"results/tables/2d{name}.csv" for name in ("", "-indirect", "-plane", "-plane-indirect")]
SETS = "results/tables/sets.csv"
PARTS = {"eliminate_sd", "join_ranks"}
RANKS = {*PARTS, "rank", "rank_plane", "project", "tabulate", "tabulate_indirect"}


class Project:
    def __init__(self, folder):
        self.code, self.work = folder / "the code", folder / "my work"

    def run(self, *arguments, check=True, **options):
        command = [
            sys.executable,
            "-m",
            "snakemake",
            "-s",
            self.code / "Snakefile",
            "--cores",
            "64",
        ]
        done = subprocess.run(
            [*command, *arguments],
            cwd=self.work,
            env={**os.environ, "PYTHONPATH": str(self.code / "src")} if "-n" in arguments else None,
            capture_output=True,
            text=True,
            **options,
        )
        assert (done.returncode == 0) == check, done.stderr
        return done.stdout + done.stderr

    def planned(self, *config):
        """Map each rule that would run to the outputs of its jobs."""
        plan = self.run("-n", *TABLES, SETS, *(["--config", *config] if config else []))
        jobs = {}
        for rule, output in re.findall(r"rule (\w+):\n(?:    input: .*\n)?    output: (.*)", plan):
            jobs.setdefault(rule, []).append(output)
        return jobs


@pytest.fixture(scope="module")
def finished(tmp_path_factory):
    project = Project(tmp_path_factory.mktemp("finished"))
    for name in ("src", "scripts", "workflow", "config", "envs"):
        shutil.copytree(ROOT / name, project.code / name)
    shutil.copy(ROOT / "Snakefile", project.code)
    (project.work / "config").mkdir(parents=True)
    (project.work / "config/config.yaml").write_text(CONFIG)
    (project.work / "my loops; $(x).txt").write_text("\n".join(reference.loops(2, 12)))
    project.log = project.run(*TABLES, SETS)
    return project


@pytest.fixture
def project(finished, tmp_path):
    """A copy of the finished run, moved elsewhere."""
    shutil.copytree(finished.code.parent, tmp_path / "moved")
    return Project(tmp_path / "moved")


def edit(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new, 1))


def started(log):
    return re.findall(r"^localrule (\w+):", log, re.MULTILINE)


@pytest.mark.parametrize("table", TABLES)
def test_the_tables_agree_with_the_published_ones(finished, table):
    published = pd.read_csv(ROOT / "workflow/published" / Path(table).name)
    source = published.get("source", published.length)
    published = published[(source <= 14) & (source <= published.length + 2)]
    assert len(published.merge(pd.read_csv(finished.work / table))) == len(published) >= 3


def test_the_shards_of_longer_loops_have_the_higher_priority(finished):
    for rule in ("enumerate", "equations"):
        job = rf"rule {rule}:\n(?:    .*\n)*?    wildcards: .*(\d\d), shard=.*\n    priority: (\d+)"
        found = {(int(span), int(rank)) for span, rank in re.findall(job, finished.log)}
        assert found == {(10, 10), (12, 12), (14, 14)}


def test_the_table_of_sets(finished):
    mine = pd.read_csv(finished.work / SETS, index_col="name").loc["mine"]
    larger = len(reference.enlarged(reference.loops(2, 12), 2))
    assert list(mine[["loops", "direct", "enlarged", "enlarged_equations"]]) == [
        119,
        51,
        larger,
        53,
    ]


def test_pandas_alone_shows_the_loops_and_equations_of_several_shards(finished):
    assert len(list(finished.work.glob("results/equations/2d/14/sd-*"))) == 4
    words = ["1", *pd.read_parquet(finished.work / "results/loops/2d").loop]
    assert words[1:] == reference.loops(2, 14)
    terms = pd.read_parquet(finished.work / "results/equations/2d")
    for kind, generate in (("sd", reference.sd_equations), ("trace", reference.trace_relations)):
        stored = [
            {words[term.column]: (term.c0, term.c1) for term in row.itertuples()}
            for _, row in terms[terms.kind == kind].groupby("row")
        ]
        expected = generate(words[1:], 2)
        assert (
            reference.rank(stored) == reference.rank(expected) == reference.rank(stored + expected)
        )


def test_a_local_run_keeps_within_the_machine(finished):
    assert f"Provided cores: {min(64, usable_cores())}" in finished.log
    assert re.search(r"Provided resources: mem_mb=\D*\d+", finished.log)
    own = finished.run("-f", TABLES[0], "--resources", "mem_mb=1234")
    assert re.search(r"Provided resources: mem_mb=\D*1234\b", own)


def test_a_bad_config_stops_before_any_job_with_one_line(finished):
    message = finished.run("--config", "max_length_2d=40", check=False)
    assert re.search(r"^config: max_length_2d=40 means .* GB", message, re.MULTILINE)
    assert "Traceback" not in message and "Building DAG" not in message


def test_no_change_runs_nothing_even_after_a_move_or_an_edit_to_comments_and_plots(project):
    edit(
        project.code / "src/loopeq/algebra/modular/rank.py",
        "Count the independent rows.",
        "Count them.",
    )
    edit(project.code / "src/loopeq/lattice/packed.py", "@inlined", "# A remark.\n@inlined")
    edit(project.code / "scripts/rank.py", "def main", "# A remark.\ndef main")
    edit(project.code / "src/loopeq/paper/growth_figures.py", "\ndef ", "\nCHANGED = 1\ndef ")
    shutil.rmtree(project.work / ".snakemake")
    shutil.rmtree(project.work / "results/ranks/2d/parts")
    for path in [*project.work.glob("results/loops/*/*/*"), *project.work.glob("*.txt")]:
        os.utime(path, (2**32, 2**32))
    assert project.planned() == {}


def test_a_longer_maximum_adds_only_the_new_length(finished):
    jobs = finished.planned("max_length_2d=16")
    assert jobs.keys() == RANKS | {"enumerate", "equations"}
    for rule in jobs.keys() - {"tabulate", "tabulate_indirect"}:
        assert all(re.search(r"[/-]16[/.-]", output) for output in jobs[rule])


def test_a_shorter_maximum_rewrites_only_the_tables(project):
    shutil.rmtree(project.work / ".snakemake")
    assert project.planned("max_length_2d=12").keys() == {"tabulate", "tabulate_indirect"}
    project.run(TABLES[0], "--config", "max_length_2d=8")
    assert list(pd.read_csv(project.work / TABLES[0]).length) == [4, 6, 8]


@pytest.mark.parametrize("change", ["seed=2", "prime=65537", "confirm=true"])
def test_a_new_field_repeats_only_the_ranks(finished, change):
    assert finished.planned(change).keys() == RANKS | {"project_set", "tabulate_sets"}


def test_new_depths_add_only_projections_and_another_groups_length_nothing(finished):
    jobs = finished.planned("depths=[2,4]", "su3_max_length_2d=8")
    assert jobs.keys() == {"project", "tabulate_indirect"}
    assert {re.search(r"\d+-from-\d+", file)[0] for file in jobs["project"]} == {
        "08-from-12",
        "10-from-14",
    }


def test_other_shards_of_one_length_repeat_all_that_reads_them(finished):
    """At 30, length 14 has 2 shards and no longer 4. The shorter lengths keep theirs."""
    jobs = finished.planned("shard_loops=30")
    assert jobs.keys() == RANKS | {"enumerate", "equations"}
    for rule in jobs.keys() - {"tabulate", "tabulate_indirect"}:
        assert all(re.search(r"[/-]14[/.-]", output) for output in jobs[rule])


def test_an_edit_to_another_group_or_to_the_families_repeats_no_table(project):
    for name in ("unitary/cut_filter", "su2/families/chains"):
        with (project.code / f"src/loopeq/gauge/{name}.py").open("a") as file:
            file.write("CHANGED = 1\n")
    assert not project.planned().keys() & (RANKS | {"enumerate", "equations"})


def test_confirm_in_the_smallest_field_gives_the_same_rank(project):
    project.run("results/ranks/2d/all/12.json", "--config", "prime=65537", "confirm=true")
    assert '"alle": 51' in (text := (project.work / "results/ranks/2d/all/12.json").read_text())
    assert '"confirm": true' in text


def test_an_edited_set_file_repeats_only_that_set_even_with_an_older_date(project):
    edit(project.work / "my loops; $(x).txt", "abAB\n", "")
    os.utime(project.work / "my loops; $(x).txt", (0, 0))
    outputs = [output for outputs in project.planned().values() for output in outputs]
    assert len(outputs) == 7
    assert all("/mine/" in output or output == SETS for output in outputs)


def test_jobs_whose_inputs_come_out_the_same_are_skipped_unless_forced(project):
    edit(project.work / "my loops; $(x).txt", "abAB\n", "baBA\n")
    os.utime(project.work / "my loops; $(x).txt", (2**32, 2**32))
    assert started(project.run(SETS, "--forcerun", "tabulate_sets")) == ["gather", "tabulate_sets"]


def test_an_edit_to_a_stage_repeats_it_and_those_after_it(project):
    edit(
        project.code / "src/loopeq/algebra/modular/in_memory/pivot_selection.py",
        "_CANDIDATES = ",
        "_CANDIDATES = 0.1 + ",
    )
    assert project.planned().keys() == RANKS | {"project_set", "tabulate_sets"}
    edit(project.code / "src/loopeq/gauge/su2/direct/double_traces.py", "code = 0", "code = 1")
    # A set names a group, and so its jobs depend on the group's equations.
    sets = {"gather", "enlarge", "filter", "project_set", "tabulate_sets"}
    assert project.planned().keys() == RANKS | sets | {"equations"}


def test_no_stale_kernel_survives_an_edit_to_its_callee(project, tmp_path):
    program = "from loopeq.runtime.kernel_primitives.hashing import *\n"
    program += "print(bins_of(np.arange(9)[:, None], 64))"
    paths = {"PYTHONPATH": str(project.code / "src"), "NUMBA_CACHE_DIR": str(tmp_path / "cache")}

    def result():
        return subprocess.check_output([sys.executable, "-c", program], env=os.environ | paths)

    before = result()
    assert list((tmp_path / "cache").rglob("*.code"))
    edit(project.code / "src/loopeq/runtime/kernel_primitives/bits.py", "0x2545F491", "0x3545F491")
    assert result() != before
    assert (
        ROOT not in cache_folder(ROOT / "src/loopeq/runtime/kernel_primitives/hashing.py").parents
    )


def test_damaged_edited_and_unvouched_files_are_made_again_and_none_is_lost(project, finished):
    shard = "results/equations/2d/14/sd-01-of-04.parquet"
    os.truncate(project.work / shard, 500)
    leftover = project.work / shard.replace("sd-", ".partial-1-sd-")
    leftover.touch()
    edit(project.work / TABLES[0], ",51,", ",52,")
    (project.work / "results/receipts/tables/sets.csv.json").unlink()
    log = project.run(TABLES[0], SETS)
    assert f"{shard} is cut short or altered" in log and f"{TABLES[0]} is cut short or" in log
    assert sorted(started(log)) == ["equations", "tabulate", "tabulate_sets"]
    assert not leftover.exists()
    for name in (shard, TABLES[0], SETS):
        assert (project.work / name).read_bytes() == (finished.work / name).read_bytes()
    replaced = project.work / "results/replaced/tables"
    assert ",52," in (replaced / "2d.csv").read_text() and (replaced / "sets.csv").exists()


def test_a_run_that_lost_a_part_of_a_rank_repeats_only_that_part(project, finished):
    part, whole = "results/ranks/2d/parts/14-sd.json", "results/ranks/2d/all/14.json"
    for name in (part, whole):
        (project.work / name).unlink()
    assert started(project.run(whole)) == ["eliminate_sd", "join_ranks"]
    for name in (part, whole):
        assert (project.work / name).read_bytes() == (finished.work / name).read_bytes()


def test_a_job_refuses_an_edited_table_when_its_rule_may_not_run(project):
    edit(project.work / TABLES[0], ",51,", ",52,")
    figure = "results/figures/growth-2d.png"
    log = project.run(figure, "--allowed-rules", "plot", check=False)
    assert f"{TABLES[0]} is cut short or altered" in log


def test_a_write_with_no_room_leaves_nothing_that_looks_finished(project):
    def no_room():
        resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, 100_000))

    target = "results/loops/2d/20/00-of-01.parquet"
    assert "File too large" in project.run(target, check=False, preexec_fn=no_room)
    assert not list(project.work.glob("results/loops/2d/20/*"))
