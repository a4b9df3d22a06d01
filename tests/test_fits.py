"""The fits, on the paper's counts and on counts made from known parameters."""

from math import isnan, pi
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from table_jobs import run

from loopeq.paper import fits

PUBLISHED = Path(__file__).parents[1] / "workflow/published"


def test_the_joint_fit_gives_the_papers_parameters():
    fit = fits.paper_fit(2, pd.read_csv(PUBLISHED / "2d.csv"))
    assert (round(fit.A, 4), round(fit.c, 3), round(fit.delta, 3)) == (0.0212, 42.134, 1.706)


@pytest.mark.parametrize("dimension", [2, 3, 4])
def test_both_fits_recover_the_parameters_of_an_exact_ansatz(dimension):
    length = np.arange(8.0, 20, 2)
    loops = 0.03 * (2 * dimension - 1) ** length / length ** (1 + dimension / 2)
    table = pd.DataFrame({"length": length, "loops": loops, "alle": loops * (1 - 3 / length**0.7)})
    joint, windows = fits.paper_fit(dimension, table), fits.ratio_fits(dimension, table)
    assert abs(joint.A - 0.03) < 1e-9
    assert [fit.first_length for fit in windows] == [8, 10, 12, 14]
    for fit in [joint, *windows]:
        assert (fit.c, fit.delta, fit.delta_error) == pytest.approx((3, 0.7, 0), abs=1e-6)


def test_lengths_without_equations_do_not_enter():
    table = pd.read_csv(PUBLISHED / "3d.csv")
    short = pd.DataFrame({"length": [4, 6], "loops": [1, 4], "alle": [0, 0]})
    assert fits.paper_fit(3, pd.concat([short, table])).c == fits.paper_fit(3, table).c


@pytest.mark.parametrize("dimension", [2, 3, 4])
def test_long_counts_extrapolate_to_the_predicted_exponent_and_amplitude(dimension):
    fit = fits.extrapolation(dimension, 60)
    assert abs(fit.alpha - (1 + dimension / 2)) < fit.alpha_error < 1e-4
    assert abs(fit.A - fits.limit_amplitude(dimension)) < fit.A_error < 1e-5 * fit.A


def test_the_limit_in_two_dimensions():
    assert fits.limit_amplitude(2) == pytest.approx(9 / (128 * pi))


@pytest.mark.parametrize("lengths", [0, 1, 2])
def test_too_few_lengths_give_a_note(lengths):
    table = pd.read_csv(PUBLISHED / "4d.csv")[:lengths]
    noted = [fit for fit in fits.all_fits(4, table) if fit.note]
    assert [fit.method for fit in noted] == ["paper", "log-ratio"]
    assert all("raise max_length_4d" in fit.note and isnan(fit.c) for fit in noted)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("dimension", [2, 3, 4])
def test_three_lengths_are_enough(dimension):
    fit = fits.paper_fit(dimension, pd.read_csv(PUBLISHED / f"{dimension}d.csv")[:3])
    assert np.isfinite([fit.A, fit.c, fit.delta, fit.A_error, fit.c_error, fit.delta_error]).all()


def test_another_group_gets_the_fits_of_its_ratio_alone(tmp_path):
    length = np.arange(8, 18, 2)
    table = pd.DataFrame({"length": length, "loops": 1e9, "alle": 1e9 * (1 - 2 / length**0.5)})
    table.to_csv(tmp_path / "3d.csv")
    run("fit", [tmp_path / "3d.csv"], [tmp_path / "fits.csv"], dimensions=[3], group="su3")
    found = pd.read_csv(tmp_path / "fits.csv")
    assert list(found.method) == ["log-ratio"] * 3 and list(found.first_length) == [8, 10, 12]
    assert np.allclose(found.c, 2) and np.allclose(found.delta, 0.5)
    assert fits.ratio_fits(3, table[:2], "su3")[0].note.endswith("raise su3_max_length_3d")
