rule equations:
    """Write a share of SU(2)'s SD equations of one length, and of its trace relations."""
    input:
        shard_files("loops"),
    output:
        "results/equations/{dimension}d/{span}/sd-{shard}-of-{shards}.parquet",
        "results/equations/{dimension}d/{span}/trace-{shard}-of-{shards}.parquet",
    log:
        "results/logs/equations/{dimension}d-{span}-{shard}-of-{shards}.log",
    priority: SPANS.priority
    conda:
        ENVIRONMENT
    threads: SPANS.shard_threads("equations", workflow)
    resources:
        mem_mb=memory_for("equations"),
        runtime=minutes_for("equations"),
    params:
        job=settings("equations", unused=unused_code, lengths=span_lengths),
    shell:
        script_command("equations")


# For the other groups, one file holds a share of both kinds of equations.
use rule equations as cut_operators with:
    output:
        "results/equations/{prefix}{dimension}d/{span}/{shard}-of-{shards}.parquet",
    log:
        "results/logs/equations/{prefix}{dimension}d-{span}-{shard}-of-{shards}.log",
    wildcard_constraints:
        prefix="|".join(f"{group}/" for group in GROUPS),
