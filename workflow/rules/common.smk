# What all rules share: how a script is called, and which files and resources a job has.

import json
import os
import re
import sys

from loopeq.lattice.limits import loops_up_to
from loopeq.lattice.words import DIMENSIONS
from loopeq.pipeline.config import set_file
from loopeq.pipeline.fingerprints import fingerprint
from loopeq.pipeline.plan import spans

ENVIRONMENT = str(ROOT / "envs/environment.yaml")
SCRIPTS = ROOT / "scripts"
FIELD = {key: config[key] for key in ("prime", "seed", "confirm")}

# These reach a job through its environment: in its command, they would repeat it after a move.
USES_CONDA = any(m.name == "CONDA" for m in workflow.deployment_settings.deployment_method)
os.environ.update(
    LOOPEQ_PYTHON="python" if USES_CONDA else sys.executable, LOOPEQ_SCRIPTS=str(SCRIPTS)
)


wildcard_constraints:
    dimension="[234]",
    span=r"\d\d(-\d\d)?",
    source=r"\d\d(-\d\d)?",
    target=r"\d\d(-\d\d)?",
    shard=r"\d+",
    shards=r"\d+",
    family="all|plane",
    set="|".join(map(re.escape, config["sets"])) or "(?!)",
    method=r"none|patterns|filter|enlarge|\d+",


def script_command(name):
    """Make the shell command that runs a rule's script.

    Snakemake's `script:` starts more slowly, and repeats a job when only a comment was edited.
    """
    return (
        f'"$LOOPEQ_PYTHON" "$LOOPEQ_SCRIPTS/{name}.py"'
        + " --params {params.job:q} --threads {threads}"
        + " --log {log:q} --output {output:q} --input {input:q}"
    )


def settings(name, **values):
    """Make a rule's `job` param: its wildcards, these values, and a hash of its script's code.

    A value may be a function of the wildcards. A change in any of them repeats the job.
    """

    def as_json(wildcards):
        given = {k: v(wildcards) if callable(v) else v for k, v in values.items()}
        code = fingerprint(SCRIPTS / f"{name}.py")
        return json.dumps({**dict(wildcards.items()), **given, "code": code}, sort_keys=True)

    return as_json


def growing(request):
    """Make a resource that doubles with each retry, from a number or a function of wildcards."""
    return lambda wildcards, attempt: 2 ** (attempt - 1) * (
        request(wildcards) if callable(request) else request
    )


def by_input_size(base, per_megabyte):
    """Make a growing resource for a job on a set, whose size is not known until it is listed."""
    return lambda wildcards, input, attempt: 2 ** (attempt - 1) * int(
        base + per_megabyte * input.size_mb
    )


def max_length(dimension):
    return config[f"max_length_{dimension}d"]


def spans_up_to(dimension, length):
    return spans(int(dimension), int(length), config["shard_loops"])


def spans_of(wildcards):
    """List the spans up to the one that a job works on."""
    name = wildcards.get("span") or wildcards.source
    return spans_up_to(wildcards.dimension, name[-2:])


def span_lengths(wildcards):
    return list(spans_of(wildcards)[-1].lengths)


def span_columns(wildcards):
    """List (length, first column, column after the last) for each length of a job's span."""
    dimension = int(wildcards.dimension)
    return [
        (n, 1 + loops_up_to(dimension, n - 2), 1 + loops_up_to(dimension, n))
        for n in span_lengths(wildcards)
    ]


def memory_for(stage):
    return growing(lambda wildcards: spans_of(wildcards)[-1].memory_mb(stage))


def minutes_for(stage):
    return growing(lambda wildcards: spans_of(wildcards)[-1].minutes(stage))


def shard_files(folder, prefix=""):
    """Make an input function: the shards in a folder, of every span up to the job's."""
    return lambda wildcards: [
        f"results/{folder}/{span.dimension}d/{span.name}/{prefix}{shard:02}-of-{span.shards:02}.parquet"
        for span in spans_of(wildcards)
        for shard in range(span.shards)
    ]


def depths_of(family):
    """List each k of "from S[L+k]". All of S[L] already says more about its plane-type loops."""
    return sorted({*config["depths"], *([0] if family == "plane" else [])})


def rank_files(dimension, family):
    return [
        f"results/ranks/{dimension}d/{family}/{span.name}.json"
        for span in spans_up_to(dimension, max_length(dimension))
    ]


def projection_files(dimension, family):
    short, *longer = spans_up_to(dimension, max_length(dimension))
    pairs = [(short.name, short.name)] + [
        (f"{span.lengths[0] - depth:02}", span.name)
        for span in longer
        for depth in depths_of(family)
        if span.lengths[0] - depth >= 4
    ]
    return [f"results/ranks/{dimension}d/{family}/{a}-from-{b}.json" for a, b in pairs]


def projected_pairs(wildcards):
    """List the (L, L+k) of a job: one pair, or all pairs of the short lengths."""
    lengths = span_lengths(wildcards)
    if len(lengths) == 1:
        return [(int(wildcards.target), lengths[0])]
    return [(a, b) for b in lengths for a in lengths if a <= b]


def family_of(wildcards):
    return "plane" if wildcards.table.endswith("-plane") else "all"


def set_files(wildcards):
    return [str(file)] if (file := set_file(config["sets"][wildcards.set], ROOT)) else []
