"""Sparse elimination over GF(p)."""
