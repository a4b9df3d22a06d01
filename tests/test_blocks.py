"""Symmetry blocks lose nothing of a matrix, and assume no symmetry that it lacks."""

import numpy as np
import pytest
from building import load_set
from scipy.linalg import eigh

from loopeq.bootstrap.positivity import positivity
from loopeq.bootstrap.sectors import PathGroup
from loopeq.lattice.paths import level_paths, symmetries, symmetrized


def cycle(path, letters, images):
    """The images of a path under the powers of one symmetry."""
    table = str.maketrans(letters + letters.upper(), images + images.swapcase())
    paths = [path]
    while (image := paths[-1].translate(table)) != path:
        paths.append(image)
    return paths


def sizes(matrices, kind):
    return sorted(block.size for block in matrices.blocks if block.kind == kind)


@pytest.mark.parametrize(
    ("dimension", "paths", "order"),
    [
        (2, level_paths(2, 2), 16),
        (3, symmetrized(["", "abAB", "abcABC"], 3), 96),
        (4, level_paths(4, 1), 768),
        (3, symmetrized(["a", "baB", "bcaBC"], 3), 8),
        (2, ["", *cycle("aabAAB", "ab", "bA")], 4),
        (3, ["", *cycle("aabAAB", "abc", "bca")], 3),
        (4, ["", *cycle("aabcAABC", "abcd", "bcdA")], 8),
        (2, ["", "abAB", "aabAAB"], 1),
    ],
)
def test_blocks_have_the_eigenvalues_of_an_invariant_matrix(dimension, paths, order):
    group = PathGroup.of(paths, symmetries(dimension))
    assert len(group.images) == order
    noise = np.random.default_rng(1).normal(size=(len(paths), len(paths)))
    matrix = sum((noise + noise.T)[np.ix_(image, image)] for image in group.images) / order
    found = []
    for rows, sparse_basis in group.sectors():
        basis = sparse_basis.toarray()
        found.extend(eigh(matrix[rows] @ basis, basis[rows], eigvals_only=True))
    distances = abs(np.subtract.outer(found, np.linalg.eigvalsh(matrix)))
    assert distances.min(axis=0).max() < 1e-9
    assert distances.min(axis=1).max() < 1e-9


def test_level_3_splits_into_the_ten_representations_of_its_group():
    matrices = positivity(load_set(2, level=3), ["hermitian"])
    assert sizes(matrices, "hermitian") == [45, 45, 46, 46, 52, 52, 53, 54, 98, 98]


def test_link_reflection_keeps_to_the_set_unless_new_loops_are_allowed():
    loop_set = load_set(2, level=2)
    within, beyond = positivity(loop_set), positivity(loop_set, new_loops=True)
    assert within.loops == loop_set.words
    assert len(beyond.loops) > len(loop_set)
    assert sum(sizes(within, "link")) < sum(sizes(beyond, "link")) == sum(sizes(within, "site"))


def test_a_reflected_entry_outside_the_set_is_a_new_variable():
    matrices = positivity(load_set(2, paths=["", "abAB"]), ["site"])
    assert matrices.loops == ["abAB", "aabAAB"]
    largest = max(matrices.blocks, key=lambda block: block.size)
    assert largest.entries.toarray().tolist() == [[1, 0, 0], [0, 1, 0], [0, 1, 0], [0, 0, 1]]
