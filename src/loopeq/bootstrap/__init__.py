"""Bootstrap bounds: positivity matrices, their symmetry blocks, and the semidefinite program."""
