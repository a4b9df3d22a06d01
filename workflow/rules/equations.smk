rule equations:
    """Cut a share of the loops of one length: SD equations, and pairs for the trace relations."""
    input:
        shard_files("loops"),
    output:
        "results/equations/{dimension}d/{span}/sd-{shard}-of-{shards}.parquet",
        "results/pairs/{dimension}d/{span}/{shard}-of-{shards}.parquet",
    log:
        "results/logs/equations/{dimension}d-{span}-{shard}-of-{shards}.log",
    priority: SPANS.priority
    conda:
        ENVIRONMENT
    threads: SPANS.shard_threads(workflow)
    resources:
        mem_mb=memory_for("equations"),
        runtime=minutes_for("equations"),
    params:
        job=settings("equations", columns=span_columns),
    shell:
        script_command("equations")


rule regroup:
    """Meet the pairs of a bucket of double traces, across shards and lengths: trace relations."""
    input:
        shard_files("pairs"),
    output:
        "results/equations/{dimension}d/{span}/trace-{shard}-of-{shards}.parquet",
    log:
        "results/logs/regroup/{dimension}d-{span}-{shard}-of-{shards}.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=memory_for("regroup"),
        runtime=minutes_for("regroup"),
    params:
        job=settings("regroup", columns=span_columns),
    shell:
        script_command("regroup")
