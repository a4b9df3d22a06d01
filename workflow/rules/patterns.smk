TABLES.append("results/tables/patterns.csv")


rule count_patterns:
    """Count the equations of S[L] that the direct ones and the two patterns give together."""
    input:
        shard_files("loops"),
        "results/ranks/{dimension}d/all/{span}.parquet",
    output:
        "results/ranks/{dimension}d/patterns/{span}.json",
    log:
        "results/logs/count_patterns/{dimension}d-{span}.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=memory_for("project"),
        runtime=minutes_for("project"),
    params:
        job=settings("count_patterns", lengths=span_lengths, field=FIELD),
    shell:
        script_command("count_patterns")


rule tabulate_patterns:
    """Write the share of the indirect equations that the patterns explain at each length."""
    input:
        expand("results/tables/{dimension}d-indirect.csv", dimension=DIMENSIONS),
        [
            f"results/ranks/{dimension}d/patterns/{span.name}.json"
            for dimension in DIMENSIONS
            for span in spans_up_to(dimension, max_length(dimension) - 2)
        ],
    output:
        "results/tables/patterns.csv",
    log:
        "results/logs/tabulate_patterns.log",
    localrule: True
    conda:
        ENVIRONMENT
    params:
        job=settings("tabulate_patterns", dimensions=DIMENSIONS),
    shell:
        script_command("tabulate_patterns")
