"""Sparse linear algebra over GF(p) and over the polynomials in one variable."""
