TABLES = expand(
    "results/tables/{dimension}d{family}{kind}.csv",
    dimension=DIMENSIONS,
    family=["", "-plane"],
    kind=["", "-indirect"],
)


wildcard_constraints:
    table="d|d-plane",


rule tabulate:
    """Write the table of loops and direct equations."""
    input:
        SPANS.rank_files,
    output:
        "results/tables/{dimension}{table}.csv",
    log:
        "results/logs/tabulate/{dimension}{table}.log",
    localrule: True
    conda:
        ENVIRONMENT
    params:
        job=settings("tabulate", max_length=lambda wildcards: max_length(wildcards.dimension)),
    shell:
        script_command("tabulate")


rule tabulate_indirect:
    """Write the table of projected equations."""
    input:
        SPANS.rank_files,
        SPANS.projection_files,
    output:
        "results/tables/{dimension}{table}-indirect.csv",
    log:
        "results/logs/tabulate_indirect/{dimension}{table}.log",
    localrule: True
    conda:
        ENVIRONMENT
    params:
        job=settings(
            "tabulate_indirect",
            max_length=lambda wildcards: max_length(wildcards.dimension),
            depths=SPANS.depths,
        ),
    shell:
        script_command("tabulate_indirect")
