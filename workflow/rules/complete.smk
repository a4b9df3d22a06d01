TABLES.append("results/tables/2d-complete.csv")

# A length is bounded if a longer one is there to be projected onto it.
LAST_BOUNDED = max(4, max_length(2) - 2)


rule count_ceiling:
    """Bound the number of equations of the 2D S[L] by the rank of the explicit solutions."""
    input:
        shard_files("loops"),
    output:
        "results/ranks/{dimension,2}d/ceiling/{span}.json",
    log:
        "results/logs/count_ceiling/{dimension}d-{span}.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=growing(lambda wildcards: 600 + spans_of(wildcards)[-1].loops // 300),
        runtime=growing(lambda wildcards: 10 + spans_of(wildcards)[-1].loops // 50_000),
    params:
        job=settings("count_ceiling"),
    shell:
        script_command("count_ceiling")


rule tabulate_complete:
    """Set the most equations that projection found beside the most that there can be."""
    input:
        "results/tables/2d.csv",
        "results/tables/2d-indirect.csv",
        f"results/ranks/2d/ceiling/04-{min(spans_up_to(2, 4)[0].lengths[-1], LAST_BOUNDED):02}.json",
        [f"results/ranks/2d/ceiling/{span.name}.json" for span in spans_up_to(2, LAST_BOUNDED)[1:]],
    output:
        "results/tables/2d-complete.csv",
    log:
        "results/logs/tabulate_complete.log",
    localrule: True
    conda:
        ENVIRONMENT
    params:
        job=settings("tabulate_complete"),
    shell:
        script_command("tabulate_complete")
