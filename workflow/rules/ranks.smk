rule rank:
    """Count the loops of S[L] and their independent direct equations, and keep echelon rows."""
    input:
        shard_files("loops"),
        shard_files("equations", "sd-"),
        shard_files("equations", "trace-"),
    output:
        "results/ranks/{dimension}d/all/{span}.json",
        "results/ranks/{dimension}d/all/{span}.parquet",
    log:
        "results/logs/rank/{dimension}d-{span}.log",
    conda:
        ENVIRONMENT
    threads: lambda wildcards: spans_of(wildcards)[-1].threads
    resources:
        mem_mb=memory_for("rank"),
        runtime=minutes_for("rank"),
    params:
        job=settings("rank", family="all", lengths=span_lengths, field=FIELD),
    shell:
        script_command("rank")


use rule rank as rank_plane with:
    output:
        "results/ranks/{dimension}d/plane/{span}.json",
    log:
        "results/logs/rank/{dimension}d-plane-{span}.log",
    params:
        job=settings("rank", family="plane", lengths=span_lengths, field=FIELD),


rule project:
    """Count the equations that S[source] implies among the loops of a shorter length."""
    input:
        shard_files("loops"),
        "results/ranks/{dimension}d/all/{source}.parquet",
    output:
        "results/ranks/{dimension}d/{family}/{target}-from-{source}.json",
    log:
        "results/logs/project/{dimension}d-{family}-{target}-from-{source}.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=memory_for("project"),
        runtime=minutes_for("project"),
    params:
        job=settings("project", pairs=SPANS.projected_pairs, field=FIELD),
    shell:
        script_command("project")
