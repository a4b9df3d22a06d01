"""Do the jobs of the tables in this process, as the plan lists them. That spares their starts."""

import runpy
from pathlib import Path

import pandas as pd

from loopeq.pipeline.jobs.job import Job
from loopeq.pipeline.planning.span_jobs import SpanJobs

ROOT = Path(__file__).parents[1]
FIELD = {"prime": 2147483647, "seed": 1, "confirm": False}


class Wildcards(dict):
    __getattr__ = dict.__getitem__


def run(script, inputs, outputs, threads=1, **params):
    outputs = list(map(Path, outputs))
    for output in outputs:
        output.parent.mkdir(parents=True, exist_ok=True)
    main = runpy.run_path(str(ROOT / f"scripts/{script}.py"))["main"]
    main(Job(list(map(Path, inputs)), outputs, threads, params))


def _equations(plan, job, given):
    span, loops = plan.spans_of(job)[-1], plan.shard_files("loops")(job)
    given = given | {"shards": span.shards}
    outputs = [span.files("equations")]
    if span.theory.has_file_for_each_kind:
        outputs = [span.files("equations", f"{kind}-") for kind in ("sd", "trace")]
    for shard, file in enumerate(span.files("loops")):
        run("enumerate", [], [file], shard=shard, **given)
    for shard, files in enumerate(zip(*outputs, strict=True)):
        run("equations", loops, files, shard=shard, **given)


def _rank(plan, job, count, given):
    loops, parts = plan.shard_files("loops")(job), plan.rank_parts(job)
    *sd, whole = parts
    if sd:
        run("rank", loops + plan.equation_files("sd")(job), sd, family="all", kinds=["sd"], **given)
    inputs, echelon = plan.equation_files("sd", "trace")(job), count.replace(".json", ".parquet")
    own = {"family": "all", "kinds": plan.ranked_kinds(job)}
    run("rank", loops + inputs, [whole, echelon], **own, **given)
    run("join_ranks", parts, [count], **given)


def tables(group, dimension, length, shard_loops, threads=1, staged=False, field=FIELD):
    """Return the direct table, that of projections from two links more, and the last span."""
    prefix = "" if group == "su2" else f"{group}/"
    key = f"{prefix.replace('/', '_')}max_length_{dimension}d"
    plan = SpanJobs({key: length, "shard_loops": shard_loops, "depths": [2]})
    table = Wildcards(prefix=prefix, dimension=dimension)
    counts, projections = plan.rank_files(table), plan.projection_files(table)
    given = {"group": group, "dimension": dimension, "field": field, "threads": threads}
    for count, projection in zip(counts, projections, strict=True):
        target, _, source = Path(projection).stem.partition("-from-")
        job = Wildcards(table, span=source, target=target)
        own = given | {"lengths": plan.span_lengths(job), "staged": staged}
        _equations(plan, job, own)
        _rank(plan, job, count, own)
        inputs = [*plan.shard_files("loops")(job), count.replace(".json", ".parquet")]
        run("project", inputs, [projection], family="all", pairs=plan.projected_pairs(job), **own)
    run("tabulate", counts, ["direct.csv"], max_length=length)
    run("tabulate_indirect", counts + projections, ["indirect.csv"], max_length=length, depths=[2])
    return pd.read_csv("direct.csv"), pd.read_csv("indirect.csv"), plan.spans_of(job)[-1]
