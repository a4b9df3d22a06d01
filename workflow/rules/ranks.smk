rule rank:
    """Count the loops of S[L], or its plane-type loops, and their independent direct equations."""
    input:
        shard_files("loops"),
        shard_files("equations", "sd-"),
        shard_files("equations", "trace-"),
    output:
        "results/ranks/{dimension}d/{family}/{span}.json",
        "results/ranks/{dimension}d/{family}/{span}.parquet",
    log:
        "results/logs/rank/{dimension}d-{family}-{span}.log",
    conda:
        ENVIRONMENT
    threads: lambda wildcards: spans_of(wildcards)[-1].threads(wildcards.family)
    resources:
        mem_mb=memory_for("rank"),
        runtime=minutes_for("rank"),
    params:
        job=settings("rank", lengths=span_lengths, field=FIELD),
    shell:
        script_command("rank")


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
        job=settings("project", pairs=projected_pairs, field=FIELD),
    shell:
        script_command("project")
