rule enumerate:
    """List a share of a group's canonical loops or operators of one length."""
    output:
        "results/loops/{prefix}{dimension}d/{span}/{shard}-of-{shards}.parquet",
    log:
        "results/logs/enumerate/{prefix}{dimension}d-{span}-{shard}-of-{shards}.log",
    priority: SPANS.priority
    conda:
        ENVIRONMENT
    threads: SPANS.shard_threads("enumerate", workflow)
    resources:
        mem_mb=memory_for("enumerate"),
        runtime=minutes_for("enumerate"),
    params:
        job=settings("enumerate", unused=unused_code, group=group_of, lengths=span_lengths),
    shell:
        script_command("enumerate")
