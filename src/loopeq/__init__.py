"""Loop equations of SU(2) lattice Yang-Mills theory."""
