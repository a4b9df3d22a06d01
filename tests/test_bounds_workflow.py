"""The rules for bounds, and the config entries that ask for them."""

import re
import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest
import yaml

import loopeq
from loopeq.bootstrap.outcome import Bounds
from loopeq.figures.band_plots import Points, bounds_figure
from loopeq.figures.saving import save
from loopeq.gauge.su2.theory import SU2
from loopeq.pipeline.bound_entries import coupling_names
from loopeq.pipeline.config import load_config

ROOT = Path(__file__).parents[1]


def test_the_workflow_gives_the_rows_of_the_api(tmp_path):
    (tmp_path / "my paths.txt").write_text("1\nabAB\n")
    config = {
        "sets": {
            "one": {"dimension": 2, "paths": "my paths.txt", "symmetrize": True},
            "two": {"dimension": 2, "level": 2},
        },
        "bounds": {
            "wide": {"set": "one", "couplings": [3], "new_loops": True},
            "narrow": {"set": "two", "couplings": [2.4, "1/3"], "beside": ["wide"]},
        },
    }
    (tmp_path / "small.yaml").write_text(yaml.safe_dump(config))
    options = ["-s", ROOT / "Snakefile", "--cores", "2", "--configfile", "small.yaml"]
    command = [sys.executable, "-m", "snakemake", "results/figures/bounds-narrow.png", *options]
    subprocess.run(command, cwd=tmp_path, check=True)
    expected = {
        "wide": loopeq.bounds(2, level=1, coupling=3, new_loops=True),
        "narrow": loopeq.bounds(2, level=2, coupling=["1/3", 2.4]),
    }
    for name, rows in expected.items():
        table = pd.read_csv(tmp_path / f"results/tables/bounds-{name}.csv")
        pd.testing.assert_frame_equal(table, pd.DataFrame(rows), atol=1e-7, rtol=0)
    assert (tmp_path / "results/figures/bounds-narrow.pdf").read_bytes().startswith(b"%PDF")


def test_a_range_of_couplings_is_exact_and_holds_its_end():
    names = coupling_names(load_config(ROOT, {})["bounds"]["case-iv"])
    assert names == [f"{tenths / 10}" for tenths in range(2, 51, 2)]


@pytest.mark.parametrize("example", sorted(ROOT.glob("config/examples/bounds-*.yaml")))
def test_each_example_is_a_valid_config_that_has_the_target_it_names(example):
    config = load_config(ROOT, yaml.safe_load(example.read_bytes()))
    target = re.search(r"results/\w+/bounds-(\S+)\.\w+ ", example.read_text(encoding="utf-8"))
    assert target[1] in config["bounds"]


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ({"couplings": [1, 0]}, "couplings: The coupling must be positive"),
        ({"couplings": []}, "couplings: .* is not a list"),
        ({"couplings": {"from": 2, "to": 1, "step": 1}}, "couplings: The range"),
        ({"couplings": {"from": 1, "to": 2, "step": 1e-9}}, "couplings: The range"),
        ({"couplings": {"from": 1, "to": 2, "steps": 1}}, "couplings"),
        ({"indirect": ["all"]}, "indirect: The indirect method"),
        ({"positivity": ["mirror"]}, "positivity.0: 'mirror' is not"),
        ({"beside": ["case-v"]}, "beside: 'case-v' is not another entry"),
        ({"coupling": [1]}, "Did you mean couplings"),
    ],
)
def test_a_bad_entry_is_refused_by_its_key(entry, cause):
    with pytest.raises(loopeq.InputError, match=cause):
        load_config(ROOT, {"bounds": {"case-iv": entry}})


def test_the_exact_curve_has_its_strong_and_weak_coupling_limits():
    assert SU2.plaquette_2d(1e3) == pytest.approx(1e-3, rel=1e-5)
    assert 1 - SU2.plaquette_2d(1e-3) == pytest.approx(3e-3 / 8, rel=1e-3)


def test_a_figure_owns_up_to_missing_bounds_and_takes_a_label_as_text(tmp_path):
    rows = [Bounds(k, 4 / k, "abAB", 0.8 / k, 0.9 / k, 7, 0, "optimal") for k in range(1, 7)]
    rows[2] = rows[2]._replace(upper=None, gap=None, status="failed")
    figure = bounds_figure({"set": rows}, 3, Points(r"_$\nonsense$", [2], [0.42]))
    save(figure, [tmp_path / "figure.png"])
    labels = [text.get_text() for text in figure.axes[0].get_legend().get_texts()]
    assert labels == ["7 equations (1 of 12 bounds not reached)", r"_$\nonsense$"]
