RANKED = {"lengths": span_lengths, "staged": SPANS.is_staged, "field": FIELD}


rule rank:
    """Count the loops of S[L] and their independent direct equations, and keep echelon rows."""
    input:
        shard_files("loops"),
        SPANS.equation_files("sd", "trace"),
    output:
        "results/ranks/{prefix}{dimension}d/parts/{span}-all.json",
        "results/ranks/{prefix}{dimension}d/all/{span}.parquet",
    log:
        "results/logs/rank/{prefix}{dimension}d-{span}.log",
    conda:
        ENVIRONMENT
    threads: SPANS.threads
    resources:
        mem_mb=memory_for("rank"),
        runtime=minutes_for("rank"),
    params:
        job=settings("rank", family="all", kinds=SPANS.ranked_kinds, **RANKED),
    shell:
        script_command("rank")


# At a long length, SDE is found beside the other two ranks.
use rule rank as eliminate_sd with:
    input:
        shard_files("loops"),
        SPANS.equation_files("sd"),
    output:
        "results/ranks/{prefix}{dimension}d/parts/{span}-sd.json",
    log:
        "results/logs/eliminate_sd/{prefix}{dimension}d-{span}.log",
    resources:
        mem_mb=memory_for("eliminate_sd"),
        runtime=minutes_for("eliminate_sd"),
    params:
        job=settings("rank", family="all", kinds=["sd"], **RANKED),


rule join_ranks:
    """Gather in one file the direct counts of a span."""
    input:
        SPANS.rank_parts,
    output:
        "results/ranks/{prefix}{dimension}d/all/{span}.json",
    log:
        "results/logs/join_ranks/{prefix}{dimension}d-{span}.log",
    localrule: True
    conda:
        ENVIRONMENT
    params:
        job=settings("join_ranks", field=FIELD),
    shell:
        script_command("join_ranks")


use rule rank as rank_plane with:
    output:
        "results/ranks/{dimension}d/plane/{span}.json",
    log:
        "results/logs/rank/{dimension}d-plane-{span}.log",
    resources:
        mem_mb=memory_for("rank_plane"),
        runtime=minutes_for("rank_plane"),
    params:
        job=settings("rank", family="plane", kinds=["sd", "trace", "all"], **RANKED),


rule project:
    """Count the equations that S[source] implies among the loops of a shorter length."""
    input:
        shard_files("loops"),
        "results/ranks/{prefix}{dimension}d/all/{source}.parquet",
    output:
        "results/ranks/{prefix}{dimension}d/{family}/{target}-from-{source}.json",
    log:
        "results/logs/project/{prefix}{dimension}d-{family}-{target}-from-{source}.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=memory_for("project"),
        runtime=minutes_for("project"),
    params:
        job=settings("project", pairs=SPANS.projected_pairs, field=FIELD),
    shell:
        script_command("project")


rule join_counts:
    """Gather in one file a span's direct counts, and its projections onto every shorter length."""
    input:
        SPANS.counts_of_span,
    output:
        "results/ranks/{prefix}{dimension}d/{span}.json",
    log:
        "results/logs/join_counts/{prefix}{dimension}d-{span}.log",
    localrule: True
    conda:
        ENVIRONMENT
    params:
        job=settings("join_counts", group=group_of, field=FIELD),
    shell:
        script_command("join_counts")
