"""Exact rows of polynomials, found modulo primes and lifted."""
