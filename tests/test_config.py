"""The config's layers and checks, and the plan that follows from it."""

from pathlib import Path

import pytest
import yaml

from loopeq.errors import InputError
from loopeq.pipeline.config import load_config
from loopeq.pipeline.machine import check_fit
from loopeq.pipeline.plan import spans

ROOT = Path(__file__).parents[1]


@pytest.fixture(autouse=True)
def elsewhere(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_the_shipped_config_the_schema_and_the_manual_are_in_step():
    shipped = yaml.safe_load((ROOT / "config/config.yaml").read_text())
    keys = yaml.safe_load((ROOT / "workflow/schemas/config.schema.yaml").read_text())["properties"]
    assert shipped.keys() == keys.keys()
    for key, about in keys.items():
        assert key in ("sets", "bounds") or shipped[key] == about["default"]
        assert f"`{key}`" in (ROOT / "docs/workflow.md").read_text()


@pytest.mark.parametrize(
    "example", sorted(ROOT.glob("config/examples/*.yaml")), ids=lambda p: p.stem
)
def test_every_example_is_valid(example):
    given = yaml.safe_load(example.read_text())
    assert load_config(ROOT, given).keys() >= given.keys()


def test_the_folders_config_overrides_the_defaults_and_the_command_line_overrides_both():
    Path("config").mkdir()
    Path("config/config.yaml").write_text("seed: 5\nmax_length_2d: '8'\n", encoding="utf-16")
    config = load_config(ROOT, {"seed": 7, "confirm": "true", "depths": ["2"]})
    assert [config[k] for k in ("seed", "max_length_2d", "confirm", "depths")] == [7, 8, True, [2]]
    assert config["max_length_3d"] == 16


@pytest.mark.parametrize(
    ("content", "message"),
    [("# λ".encode("cp1253"), "Save it as UTF-8"), (b"a: 1\nb: c: d", "not YAML: .* at line 2")],
)
def test_an_unreadable_config_file_gets_its_cause(content, message):
    Path("config").mkdir()
    Path("config/config.yaml").write_bytes(content)
    with pytest.raises(InputError, match=message):
        load_config(ROOT, {})


def test_null_removes_a_set_with_its_default_bounds_and_a_new_source_replaces_the_old():
    config = load_config(ROOT, {"sets": {"case-iv": "null", "case-i": {"level": "2"}}})
    assert "case-iv" not in config["sets"]
    assert config["bounds"] == {}
    assert config["sets"]["case-i"] == {"dimension": 2, "level": 2}
    assert load_config(ROOT, {"sets": "null"})["sets"] == {}


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"max_length_2d": 13}, "max_length_2d: 13 is not an even length"),
        ({"max_length_3d": 12.0}, "max_length_3d: 12.0 is not"),
        ({"max_lenght_2d": 12}, "unknown key max_lenght_2d. Did you mean max_length_2d"),
        ({"prime": 2**31 + 1}, "prime: 2147483649 is not a prime"),
        ({"prime": 101}, "prime: 101 is not between"),
        ({"depths": [3]}, "depths.0: 3 is not an even number"),
        ({"confirm": "maybe"}, "confirm: 'maybe' is not true or false"),
        ({"sets": {"x": {"dimension": 2}}}, "sets.x needs exactly one of"),
        ({"sets": {"x": {"dimension": 5, "level": 1}}}, "sets.x.dimension: 5 is not 2, 3 or 4"),
        ({"sets": {"x": {"dimension": 2, "levle": 1}}}, "unknown key sets.x.levle"),
        ({"sets": {"x": {"dimension": 2, "loops": "no.txt"}}}, "sets.x: there is no file no.txt"),
        ({"bounds": {"x": {"set": "case-i", "couplings": [1]}}}, "bounds.x.set: case-i is not"),
    ],
)
def test_a_bad_value_is_refused_by_its_key(given, message):
    with pytest.raises(InputError, match=message):
        load_config(ROOT, given)


@pytest.mark.parametrize("name", ["../up", "a/b", "a b", "$(touch x)", "x\n", "..", "-x", "{set}"])
@pytest.mark.parametrize("key", ["sets", "bounds"])
def test_a_name_cannot_lead_out_of_results_or_into_a_command(key, name):
    entry = {"dimension": 2, "level": 1} if key == "sets" else {"set": "case-iv", "couplings": [1]}
    with pytest.raises(InputError, match=f"{key}: .* is not a name"):
        load_config(ROOT, {key: {name: entry}})


def test_a_run_that_cannot_fit_is_refused_with_its_key_and_estimate():
    config = load_config(ROOT, {"max_length_2d": 26})
    check_fit(config, None)
    with pytest.raises(
        InputError, match=r"max_length_2d=26 means .* GB, but this run has 20\.0 GB"
    ):
        check_fit(config, 20_000)
    with pytest.raises(InputError, match=r"max_length_2d=40 .* The limit is"):
        check_fit({**config, "max_length_2d": 40}, None)


@pytest.mark.parametrize("dimension", [2, 3, 4])
def test_a_longer_maximum_only_adds_spans(dimension):
    longest = spans(dimension, 24, 100_000)
    assert [length for span in longest for length in span.lengths] == list(range(4, 26, 2))
    for maximum in range(4, 24, 2):
        shorter = spans(dimension, maximum, 100_000)
        assert shorter == longest[: len(shorter)]
