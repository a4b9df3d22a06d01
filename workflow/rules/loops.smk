rule enumerate:
    """List the canonical loops of one length that start with a range of prefixes."""
    output:
        "results/loops/{dimension}d/{span}/{shard}-of-{shards}.parquet",
    log:
        "results/logs/enumerate/{dimension}d-{span}-{shard}-of-{shards}.log",
    priority: SPANS.priority
    conda:
        ENVIRONMENT
    resources:
        mem_mb=memory_for("enumerate"),
        runtime=minutes_for("enumerate"),
    params:
        job=settings("enumerate", lengths=span_lengths),
    shell:
        script_command("enumerate")
