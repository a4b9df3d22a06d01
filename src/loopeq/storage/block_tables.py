"""Positivity blocks on disk, so that the jobs of all couplings share them."""

from pathlib import Path

from scipy import sparse

from loopeq.bootstrap.positivity import Block, Positivity
from loopeq.runtime.arrow import arrow_array, numbers
from loopeq.storage.parquet import open_shard, write_table

_SCHEMA = {"entry": "int64", "column": "int64", "coefficient": "int64"}


def write_positivity(path: Path, matrices: Positivity, observable: str) -> None:
    """Store the blocks as triplets, numbering their entries row by row and block by block."""
    entries = sparse.vstack([block.entries for block in matrices.blocks], format="coo")
    triplets = [arrow_array(part.astype("int64")) for part in (*entries.coords, entries.data)]
    shapes = [(block.kind, block.size) for block in matrices.blocks]
    facts = {"loops": matrices.loops, "held": matrices.held, "observable": observable}
    write_table(path, _SCHEMA, [triplets], (), blocks=shapes, **facts)


def read_positivity(path: Path) -> tuple[Positivity, str]:
    """Return the blocks, and the loop that is to be bounded."""
    file, about = open_shard(path)
    rows, columns, values = map(numbers, file.read(use_threads=False).columns)
    shape = sum(size**2 for _, size in about["blocks"]), 1 + len(about["loops"])
    entries = sparse.csr_array((values, (rows, columns)), shape)
    blocks, start = [], 0
    for kind, size in about["blocks"]:
        blocks.append(Block(kind, entries[start : start + size**2]))
        start += size**2
    return Positivity(about["loops"], blocks, about["held"]), about["observable"]
