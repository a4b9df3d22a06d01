"""Plots, fits and drawings of loops."""
