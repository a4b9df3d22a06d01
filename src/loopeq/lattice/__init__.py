"""Words on the hypercubic lattice: canonical form, enumeration, counting, paths."""
