"""The comparison with the paper, and the fits of growth."""
