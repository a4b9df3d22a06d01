"""Trace pairs and relations are stored by *bin*, so a job reads only its own part of a file."""

BINS = 64


def part_bins(part: int, parts: int) -> range:
    """Return the bins of one of some even parts."""
    return range(BINS * part // parts, BINS * (part + 1) // parts)
