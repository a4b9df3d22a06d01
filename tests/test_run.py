"""`loopeq run`: its arguments, its profiles, and its lock."""

import os
import signal
import subprocess
import sys
import time

import pytest
import reference

import loopeq
from loopeq.pipeline.locking import sole_run

TABLE = "results/tables/2d.csv"
RUN = [sys.executable, "-m", "loopeq", "run"]


def test_a_live_run_keeps_its_lock_and_a_killed_one_needs_no_unlock(tmp_path, monkeypatch, capfd):
    monkeypatch.chdir(tmp_path)
    arguments = ["--cores", "1", "--config", "max_length_2d=10", "shard_loops=30", TABLE]
    with subprocess.Popen([*RUN, *arguments], start_new_session=True) as first:
        try:
            while not any(tmp_path.glob(".snakemake/incomplete/*")):
                assert first.poll() is None
                time.sleep(0.02)
            os.killpg(first.pid, signal.SIGSTOP)
            assert loopeq.run(*arguments) == 2
            assert f"is alive in {tmp_path} (process {first.pid} on" in capfd.readouterr().err
        finally:
            os.killpg(first.pid, signal.SIGKILL)
    assert any(tmp_path.glob(".snakemake/locks/*"))
    assert loopeq.run(*arguments) == 0
    last_row = (tmp_path / TABLE).read_text().splitlines()[-1]
    assert last_row.startswith(f"10,{len(reference.loops(2, 10))},")
    assert [path.name for path in tmp_path.glob("results/tables/*")] == ["2d.csv"]


@pytest.fixture
def lock(tmp_path):
    path = tmp_path / ".snakemake/locks/0.output.lock"
    path.parent.mkdir(parents=True)
    path.write_text(TABLE)
    return path


def test_locks_that_loopeq_run_did_not_leave_are_kept(tmp_path, lock):
    for _ in range(2):
        with sole_run(tmp_path):
            assert lock.exists()


def test_a_live_snakemake_keeps_its_locks_even_after_a_killed_run(tmp_path, lock):
    (tmp_path / ".snakemake/loopeq.running").touch()
    (tmp_path / "snakemake").write_text("print(flush=True); input()")
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "snakemake"], cwd=tmp_path, **pipes) as other:
        other.stdout.readline()
        with sole_run(tmp_path):
            assert lock.exists()
        other.communicate(b"\n")


def plan(folder, *arguments):
    command = [*RUN, "--dry-run", *arguments]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=True)
    return done.stdout + done.stderr


def test_a_shipped_profile_is_found_by_name_and_a_target_may_follow_a_config_file(tmp_path):
    (tmp_path / "small.yaml").write_text("max_length_2d: 8")
    output = plan(tmp_path, "--profile=slurm", "--configfile", "small.yaml", TABLE)
    assert "workflow/profiles/slurm" in output
    assert TABLE in output
    assert "results/tables/3d.csv" not in output


def test_a_users_own_profile_comes_before_a_shipped_one(tmp_path):
    (tmp_path / "slurm").mkdir()
    (tmp_path / "slurm/config.yaml").write_text("default-resources: {mine: 17}")
    assert "mine=17" in plan(tmp_path, "--profile", "slurm", "--config", "max_length_2d=8", TABLE)
