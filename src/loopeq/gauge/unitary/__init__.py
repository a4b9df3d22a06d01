"""U(N), SU(N) and SU(∞): one engine, which a few numbers and identities set to a group."""
