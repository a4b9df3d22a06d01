rule eliminate_sd:
    """Find independent rows that span the SD equations of S[L]."""
    input:
        shard_files("equations", "sd-"),
    output:
        "results/pivots/{dimension}d/{span}/sd.parquet",
    log:
        "results/logs/eliminate_sd/{dimension}d-{span}.log",
    conda:
        ENVIRONMENT
    threads: SPANS.threads
    resources:
        mem_mb=memory_for("eliminate_sd"),
        runtime=minutes_for("eliminate_sd"),
    params:
        job=settings("eliminate", kind="sd", columns=span_columns, field=FIELD),
    shell:
        script_command("eliminate")


rule eliminate_traces:
    """Do the same for a part of the trace relations, which shares no loop with the other parts."""
    input:
        shard_files("equations", "trace-"),
    output:
        "results/pivots/{dimension}d/{span}/trace-{shard}-of-{shards}.parquet",
    log:
        "results/logs/eliminate_traces/{dimension}d-{span}-{shard}-of-{shards}.log",
    conda:
        ENVIRONMENT
    threads: SPANS.shard_threads(workflow)
    resources:
        mem_mb=memory_for("eliminate_traces"),
        runtime=minutes_for("eliminate_traces"),
    params:
        job=settings("eliminate", kind="trace", columns=span_columns, field=FIELD),
    shell:
        script_command("eliminate")


rule rank:
    """Count the loops of S[L] and their independent direct equations, and keep echelon rows."""
    input:
        SPANS.rank_inputs,
    output:
        "results/ranks/{dimension}d/all/{span}.json",
        "results/ranks/{dimension}d/all/{span}.parquet",
    log:
        "results/logs/rank/{dimension}d-{span}.log",
    conda:
        ENVIRONMENT
    threads: SPANS.threads
    resources:
        mem_mb=memory_for("rank"),
        runtime=minutes_for("rank"),
    params:
        job=settings("rank", family="all", lengths=span_lengths, field=FIELD),
    shell:
        script_command("rank")


use rule rank as rank_plane with:
    input:
        SPANS.loops_and_equations,
    output:
        "results/ranks/{dimension}d/plane/{span}.json",
    log:
        "results/logs/rank/{dimension}d-plane-{span}.log",
    resources:
        mem_mb=memory_for("rank_plane"),
        runtime=minutes_for("rank_plane"),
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
